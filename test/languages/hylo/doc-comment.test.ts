import { expect, it } from 'vitest';
import { hylo } from '../../../src/languages/hylo/adapter.ts';
import { offsetInOrigin } from '../../../src/model/mapped-text.ts';
import { declaration, parse } from './syntax-tree.ts';

/** A function with `comment` as its doc comment. */
function source(comment) {
  const lines = comment.split('\n').map((line) => `/// ${line}`.trimEnd());
  return [...lines, '@inline', 'public fun f() {}'].join('\n');
}

const doc = (comment) => declaration(source(comment), 'f').doc;
const sections = (comment) =>
  doc(comment).sections.map(({ kind, title, body, items }) => [
    kind,
    title,
    body?.text ?? items.map(({ name, body: text }) => `${name}=${text.text}`),
  ]);

it('makes the first paragraph the summary', () => {
  expect(doc('Adds two\nnumbers.\n\nMore.\n\n    code')).toMatchObject({
    summary: 'Adds two numbers.',
    body: { text: 'Adds two\nnumbers.\n\nMore.\n\n    code' },
  });
});

it('reads sections that are list items', () => {
  const comment = [
    'Sum.',
    '- Parameters:',
    '  - a: One',
    '    thing.',
    '  - note: Two.',
    '- Returns: It.',
    '- Requires: `a > 0`',
    '  and more.',
  ].join('\n');
  expect(sections(comment)).toEqual([
    ['parameters', 'Parameters', ['a=One\nthing.', 'note=Two.']],
    ['returns', 'Returns', 'It.'],
    ['other', 'Requires', '`a > 0`\nand more.'],
  ]);
});

it('reads sections that are headings', () => {
  const comment = [
    'Sum.',
    '# Parameter a: One.',
    '# Parameter b: Two.',
    '# Generics:',
    '  - T: A type.',
    '# Preconditions:',
    '  - x',
    '  - y',
  ].join('\n');
  expect(sections(comment)).toEqual([
    ['parameters', 'Parameters', ['a=One.', 'b=Two.']],
    ['type-parameters', 'Generics', ['T=A type.']],
    ['other', 'Preconditions', '- x\n- y'],
  ]);
});

it('reads sections in lower case, and under lower headings', () => {
  const expected = [
    ['parameters', 'Parameters', ['a=One.']],
    ['returns', 'Returns', 'It.'],
  ];
  expect(sections('Sum.\n- parameter a: One.\n- returns: It.')).toEqual(expected);
  expect(sections('Sum.\n## Parameters\n- a: One.\n## Returns\nIt.\n## Background\nMore.')).toEqual(
    expected,
  );
});

it('keeps ordinary lists, fenced code and text after a section in the body', () => {
  const { body, sections: found } = doc(
    'Laws:\n- Symmetry: yes.\n```\n- Note: code\n```\n- Note: real.\n\nAfter.',
  );
  expect(found.map(({ title }) => title)).toEqual(['Note']);
  expect(body.text).toBe('Laws:\n- Symmetry: yes.\n```\n- Note: code\n```\n\nAfter.');
});

it('points at the source', () => {
  const comment = 'Sum.\n\n- Parameter `count`: How many.';
  const [{ span, body }] = doc(comment).sections[0].items;
  expect(source(comment).slice(span.start, span.end)).toBe('count');
  expect(offsetInOrigin(body, 0)).toBe(source(comment).indexOf('How'));
});

it('gives a file-level comment to the module, not to the next declaration', () => {
  const { doc: own, items } = parse('/// # File-level:\n///\n/// About it.\nfun f() {}');
  expect(own.summary).toBe('About it.');
  expect(items[0].doc).toBeUndefined();
});

it('takes only the nearest comment, and neither a line of slashes nor a trailing comment', () => {
  const { items } = parse('/// Far.\n\n/// Near.\nlet a = 1 /// Remark.\n////////\nlet b = 2');
  expect(items.map((item) => item.doc?.summary)).toEqual(['Near.', undefined]);
});

it("understands hylodoc's references", () => {
  const reference = (text) => hylo.docReference('double-backticks', text);
  expect(reference('A.f(x:,y:)')).toBe('A.f(x:y:)');
  expect(reference('@Other.A.x')).toBe('Other.A.x');
  expect(reference('Int.infix+')).toBe('Int.infix+');
  expect(reference('a + b')).toBeUndefined();
  expect(reference('a ` b')).toBeUndefined();
  expect(hylo.docReference('brackets', 'A')).toBeUndefined();
});
