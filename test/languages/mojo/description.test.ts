import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDescription } from '../../../src/languages/mojo/description.ts';
import { detectDialect } from '../../../src/languages/mojo/dialect.ts';
import { declarations, named, parse } from './outline.ts';

const packageOf = (...modules: object[]) => ({
  version: '1.2.0',
  decl: { kind: 'package', name: 'geo', modules, unknownField: [1] },
});
const sourceOf = (module: object) =>
  readDescription(packageOf({ kind: 'module', name: 'm', ...module }))!.files.find(
    ({ path }) => path === 'm.mojo',
  )!.text;
const overload = (fields: object) => ({
  functions: [{ kind: 'function', name: 'f', overloads: [{ name: 'f', ...fields }] }],
});

test('a function keeps its conventions, markers, effects and documentation', () => {
  const text = sourceOf(
    overload({
      signature: 'def f(…) where (n > 0)',
      raises: true,
      summary: 'Says """hi""" \\.',
      deprecated: 'Use "g".',
      raisesDoc: 'Never.\n',
      parameters: [{ name: 'n', type: 'Int', passingKind: 'inferred' }],
      args: [
        {
          name: 'a',
          type: 'Int',
          convention: 'imm',
          passingKind: 'pos',
          description: 'The first,\n    and more.',
        },
        { name: 'b', type: 'String', convention: 'mut', passingKind: 'kw' },
        { name: '**c', type: 'Int', convention: 'var', passingKind: 'kw', default: '*?' },
      ],
      returns: { type: 'ref[b] String', doc: 'It.' },
    }),
  );
  const { signature, doc, deprecated } = named(text, 'f');
  expect(signature!.text).toBe(
    'def f[n: Int, //](a: Int, /, *, mut b: String, var **c: Int) ' +
      'raises -> ref[b] String where (n > 0)',
  );
  expect(doc!.summary).toBe('Says """hi""" \\.');
  expect(deprecated).toBe('Use "g".');
  expect(
    doc!.sections.map(({ title, items, body }) => [title, items?.[0]?.body.text ?? body!.text]),
  ).toEqual([
    ['Args', 'The first,\nand more.'],
    ['Returns', 'It.'],
    ['Raises', 'Never.'],
  ]);
});

test('the older format is read too', () => {
  const method = overload({
    isDef: false,
    returnType: 'Int',
    args: [
      { name: 'self', type: 'Self', inout: true },
      { name: 'x', type: '!kgen<$0>', owned: true },
    ],
  });
  const text = sourceOf({
    structs: [
      {
        name: 'S',
        parentTraits: ['AnyType', 'Sized'],
        fields: [{ name: 'n', type: 'Int' }],
        ...method,
      },
    ],
  });
  expect(declarations(text).map(({ signature }) => signature!.text)).toEqual([
    'struct S(Sized)',
    'var n: Int',
    'fn f(inout self, owned x: `!kgen<$0>`) -> Int',
  ]);
});

test("a module imports the package's types that it uses, but not standard namesakes", () => {
  const { files } = readDescription(
    packageOf(
      { kind: 'module', name: 'types', structs: [{ name: 'Point' }, { name: 'List' }] },
      {
        kind: 'module',
        name: 'use',
        ...overload({
          args: [{ name: 'a', type: 'List[Point]', path: '/std/collections/list/List' }],
        }),
      },
    ),
  )!;
  expect(files.map(({ path }) => path)).toEqual(['__init__.mojo', 'types.mojo', 'use.mojo']);
  expect(files[2]!.text.match(/^from .*/gm)).toEqual(['from geo.types import Point']);
});

test.each([
  { json: null },
  { json: [] },
  { json: { schema: 1, symbols: [] } },
  { json: { decl: { kind: 'struct', name: 'S' } } },
])('$json is not a description', ({ json }) => {
  expect(readDescription(json)).toBeUndefined();
});

test('a module whose name leads out of the library is dropped', () => {
  const { files } = readDescription(packageOf({ kind: 'module', name: '../x' }))!;
  expect(files.map(({ path }) => path)).toEqual(['__init__.mojo']);
});

test('whatever its fields hold, a function comes out as one well-formed declaration', async () => {
  const tricky = [
    '"""',
    '\\',
    'a # b',
    'x\ndef g():',
    'def',
    '`',
    'Int',
    '*',
    'a, b',
    'ref',
    'out',
  ];
  const odd = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom(...tricky));
  const argument = fc.record({
    name: odd,
    type: odd,
    default: odd,
    convention: odd,
    description: odd,
  });
  const functionFields = fc.record({
    name: odd,
    summary: odd,
    deprecated: odd,
    returnType: odd,
    args: fc.array(argument, { maxLength: 2 }),
  });

  const isWellFormed = fc.property(functionFields, (fields) => {
    const text = sourceOf(overload(fields));
    expect(parse(text).problems).toEqual([]);
    expect(declarations(text)).toHaveLength(1);
  });
  await fc.assert(isWellFormed, { seed: 3492, numRuns: 500 });
});

test('the dialect is the one whose default convention the description uses', () => {
  const { files } = readDescription(
    packageOf({
      kind: 'module',
      name: 'm',
      ...overload({ args: [{ name: 'a', type: 'Int', convention: 'read' }] }),
    }),
  )!;
  expect(detectDialect(files)).toBe('read');
});
