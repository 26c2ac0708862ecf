/**
 * The renames in Mojo's release notes that no deprecation in a table records. The tables show in
 * which release each took place. A key is a top-level name, `Type.member`, or a module's path.
 */

/** The new name takes the old one's place with no other change. */
export const RENAMES: ReadonlyMap<string, string> = new Map([
  ['Arc', 'ArcPointer'],
  ['StaticIntTuple', 'IndexList'],
  ['str', 'String'],
  ['int', 'Int'],
  ['float', 'Float64'],
  ['bool', 'Bool'],
  ['sizeof', 'size_of'],
  ['alignof', 'align_of'],
  ['simdwidthof', 'simd_width_of'],
  ['bitwidthof', 'bit_width_of'],
  ['simdbitwidth', 'simd_bit_width'],
  ['simdbytewidth', 'simd_byte_width'],
  ['InlineArray', 'Array'],
  ['StringSlice', 'StringSpan'],
  ['UnsafeMaybeUninit', 'MaybeUninit'],
  ['SIMD.type', 'dtype'],
  ['SIMD.element_type', 'dtype'],
  ['SIMD.size', 'length'],
  ['DType.index', 'int'],
  ['std.sys.ffi', 'std.ffi'],
  ['std.hashlib', 'std.hash'],
]);

/** Code that uses the successor may need other changes too, so this is only advice. */
export const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ['Reference', 'Pointer'],
  ['AnyLifetime', 'Origin'],
  ['Formattable', 'Writable'],
  ['Formatter', 'Writer'],
  ['CollectionElement', 'Copyable'],
  ['Stringable', 'Writable'],
  ['Representable', 'Writable'],
]);
