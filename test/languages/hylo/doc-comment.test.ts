import { expect, it } from 'vitest';
import { hylo } from '../../../src/languages/hylo/adapter.ts';
import { offsetInOrigin } from '../../../src/model/mapped-text.ts';
import { declaration, parse } from './read.ts';

const source = (comment) =>
  `${comment
    .split('\n')
    .map((line) => `/// ${line}`.trimEnd())
    .join('\n')}\n@inline\npublic fun f() {}`;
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
  expect(
    sections(
      'Sum.\n- Parameters:\n  - a: One\n    thing.\n  - note: Two.\n- Returns: It.\n- Requires: `a > 0`\n  and more.',
    ),
  ).toEqual([
    ['parameters', 'Parameters', ['a=One\nthing.', 'note=Two.']],
    ['returns', 'Returns', 'It.'],
    ['other', 'Requires', '`a > 0`\nand more.'],
  ]);
});

it('reads sections that are headings', () => {
  expect(
    sections(
      'Sum.\n# Parameter a: One.\n# Parameter b: Two.\n# Generics:\n  - T: A type.\n# Preconditions:\n  - x\n  - y',
    ),
  ).toEqual([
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
  expect([own.summary, items[0].doc]).toEqual(['About it.', undefined]);
});

it('takes only the nearest comment, and no rule of slashes or trailing remark', () => {
  const { items } = parse('/// Far.\n\n/// Near.\nlet a = 1 /// Remark.\n////////\nlet b = 2');
  expect(items.map((item) => item.doc?.summary)).toEqual(['Near.', undefined]);
});

it("understands hylodoc's references", () => {
  expect(
    ['A.f(x:,y:)', '@Other.A.x', 'Int.infix+', 'a + b', 'a ` b'].map((text) =>
      hylo.docReference('double-backticks', text),
    ),
  ).toEqual(['A.f(x:y:)', 'Other.A.x', 'Int.infix+', undefined, undefined]);
  expect(hylo.docReference('brackets', 'A')).toBeUndefined();
});
