/** Turns declarations as the compiler prints them into signatures that are valid source code. */
import { parse } from '../../src/languages/mojo/parse.ts';

const MAX_CONSTANT_LENGTH = 400;
/** Notation that only the compiler uses, and what source code has in its place. */
const REWRITES: [pattern: RegExp, replacement: string][] = [
  // A leading `(function) `, and the default value `*?` of a variadic.
  [/^\(\w+\) | = \*\?/g, ''],
  [/\b_Self\b/g, 'Self'],
  // `*Ts.values` becomes `*Ts`.
  [/\*(\w+)\.values\b/g, '*$1'],
  // A `*` marker after `*args: T` is redundant.
  [/([( ]\*\w+: [^,]+), \*,/g, '$1,'],
  // A default that the compiler computes becomes `_`.
  [/Int\(\(get_alignof \w+, _current_target\(\)\)\)/g, '_'],
  // `Int(1)` becomes `1`.
  [/\bInt\((-?\d+)\)/g, '$1'],
  // `T(Copyable & Movable)` becomes `T`.
  [/\b([A-Z]\w*)\((?:[A-Z]\w+able|AnyType)(?: & \w+)*\)/g, '$1'],
  // `origin["field"]` before a closing bracket becomes `origin`.
  [/\b(\w+?)(?:_is_mut)?\["\w+"\](?=[\])])/g, '$1'],
];
/** The constraint of a constant, between its type and its value. */
const CONSTANT_CONSTRAINT = / where .*? = /;
const METATYPE_ANNOTATION = /: Any(?:Struct|Trait)\[.*\] = /;
/** Captures `Name` in `: AnyStruct[Name[…]] = `. */
const GENERIC_STRUCT_ANNOTATION = /: AnyStruct\[([A-Z]\w*)\[.*\] = /;
const MLIR_NOTATION = /[#!]\w|\$|::/;
const OVERLOAD = /^```mojo\n(\(function\) .*)/gm;
const TRAIT_LIST = /^# Traits: (.*)/m;
/** ` (where …)` after a trait, with up to two more levels of parentheses inside. */
const TRAIT_CONDITION = / \(where (?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/g;

export function parses(signature: string): boolean {
  return parse(signature, { bodies: false, head: 'top' }).problems.length === 0;
}

/**
 * Converts one printed head. Constraints and long values are dropped, and a head that still does
 * not parse is reduced to its keyword and name.
 */
export function toSignature(printed: string, name: string): string {
  let head = printed.split('\n')[0] ?? '';
  for (const [pattern, replacement] of REWRITES) head = head.replace(pattern, replacement);
  if (head.startsWith('comptime')) return constantSignature(head, name);

  const withoutConstraints = head.replace(/ where .*/, '');
  if (parses(withoutConstraints)) return withoutConstraints;
  if (parses(head)) return head;
  return head.startsWith('def') ? `def ${name}(...)` : `${head.split(' ')[0]} ${name}`;
}

/** Drops the value of a constant if it is long, or is no source code. */
export function constantSignature(head: string, name: string): string {
  const brief = head.replace(CONSTANT_CONSTRAINT, ' = ').replace(METATYPE_ANNOTATION, ' = ');
  const isReadable = brief.length <= MAX_CONSTANT_LENGTH && !MLIR_NOTATION.test(brief);
  if (isReadable && parses(brief)) return brief;

  const struct = GENERIC_STRUCT_ANNOTATION.exec(head)?.[1];
  const declared = `${head.split(' ')[0]} ${name}`;
  return struct ? `${declared} = ${struct}[...]` : declared;
}

/**
 * Returns the signature of each overload in a hover. For anything but a function, it converts the
 * first line of code, and adds the traits of a struct.
 */
export function signaturesIn(hover: string, name: string): string[] {
  const head = hover.split('\n')[1] ?? '';
  const overloads = [...hover.matchAll(OVERLOAD)].map(([, printed = '']) => printed);
  const heads = overloads.length > 0 ? overloads : [head];
  const signatures = heads.map((printed) => toSignature(printed, name));

  const traits = traitsIn(hover);
  if (!traits) return [...new Set(signatures)];
  return signatures.map((signature) => {
    const withTraits = `${signature}(${traits})`;
    return parses(withTraits) ? withTraits : signature;
  });
}

function traitsIn(hover: string): string {
  const list = TRAIT_LIST.exec(hover)?.[1] ?? '';
  return list.replace(TRAIT_CONDITION, '').replace(/AnyType(?:, |$)/, '');
}
