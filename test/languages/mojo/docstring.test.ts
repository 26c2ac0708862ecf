import { expect, test } from 'vitest';
import { mojo } from '../../../src/languages/mojo/adapter.ts';
import { offsetInOrigin } from '../../../src/model/mapped-text.ts';
import { named, parse } from './outline.ts';

const functionWith = (docstring: string) =>
  `def f():\n${docstring.replace(/^(?=.)/gm, '    ')}\n    pass`;
const docOf = (docstring: string) => named(functionWith(docstring), 'f').doc!;
const sectionsOf = (docstring: string) =>
  docOf(docstring).sections.map(({ kind, title, body, items }) => [
    kind,
    title,
    items?.map((item) => `${item.name}=${item.body.text}`) ?? body?.text,
  ]);

test('sections are set apart from the body, whose first paragraph is the summary', () => {
  const docstring = `"""Scales a
vector.

More.

Parameters:
    T: The type.

Args:
    by: The factor,
        never: zero.
    *rest: Others.

Returns:
    Nothing.

Afterword.

Time Complexity:
    Low.
"""`;
  expect(docOf(docstring)).toMatchObject({
    summary: 'Scales a vector.',
    body: { text: 'Scales a\nvector.\n\nMore.\n\nAfterword.' },
  });
  expect(sectionsOf(docstring)).toEqual([
    ['type-parameters', 'Parameters', ['T=The type.']],
    ['parameters', 'Args', ['by=The factor,\nnever: zero.', 'rest=Others.']],
    ['returns', 'Returns', 'Nothing.'],
    ['other', 'Time Complexity', 'Low.'],
  ]);
});

test('an example may be indented or not, and nothing in its code starts a section', () => {
  const code = '```mojo\nArgs:\n    x: Int\n```';
  expect(sectionsOf(`"""S.\n\nExamples:\n\n${code}\n"""`)).toEqual([['other', 'Examples', code]]);
  expect(sectionsOf(`"""S.\n\nExample:\n${code.replace(/^/gm, '    ')}\n"""`)).toEqual([
    ['other', 'Example', code],
  ]);
});

test('a sentence that ends in a colon is no section', () => {
  expect(docOf('"""S.\n\nFor example:\n\n- one\n"""').sections).toEqual([]);
});

test('backslashes and quotes are unescaped, unless the string is raw', () => {
  expect(docOf('"""$$\\\\pi$$ \\"a\\" \\n."""').body.text).toBe('$$\\pi$$ "a" \\n.');
  expect(docOf('r"""$$a \\\\ b$$"""').body.text).toBe('$$a \\\\ b$$');
});

test('names and text map back to the source', () => {
  const text = functionWith('"""🔥 \\\\ here.\n\nArgs:\n    **named: There.\n"""');
  const { body, sections } = named(text, 'f').doc!;
  expect(offsetInOrigin(body, body.text.indexOf('here'))).toBe(text.indexOf('here'));
  expect(sections[0]!.items![0]!.span.start).toBe(text.indexOf('named'));
});

test('a field or a constant has its docstring after it, and a module after its imports', () => {
  const text = `import a
"""Module."""
comptime N = 1
"""Constant."""
struct S:
  var x: Int
  """Field."""
  var y: Int
"""Stray."""`;
  expect(parse(text).doc?.summary).toBe('Module.');
  expect(named(text, 'N').doc?.summary).toBe('Constant.');
  expect(named(text, 'x').doc?.summary).toBe('Field.');
  expect(named(text, 'y').doc).toBeUndefined();
});

test.each([
  ['.Name', '.Name'],
  ['..mod.A.method link text', '..mod.A.method'],
  ['pkg.mod.A', 'pkg.mod.A'],
  ['Int', undefined],
  ['DType.int8', undefined],
  ['self.x', undefined],
  ['.5', undefined],
  ['.red, .green', undefined],
  ['a.b + 1', undefined],
])('[%s] refers to %s', (text, name) => {
  expect(mojo.docReference!('brackets', text)).toBe(name);
});
