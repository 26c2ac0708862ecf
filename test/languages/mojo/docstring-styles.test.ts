import { describe, expect, test } from 'vitest';
import { named } from './outline.ts';

function docOf(docstring: string) {
  const indented = `"""${docstring}\n"""`.replace(/^(?=.)/gm, '    ');
  return named(`def f():\n${indented}\n    pass`, 'f').doc!;
}
const bodyOf = (docstring: string) => docOf(docstring).body.text;
const sectionsOf = (docstring: string) =>
  docOf(`Pours.\n\n${docstring}`).sections.map(({ title, body, items }) => [
    title,
    items?.map((item) => `${item.name}=${item.body.text}`) ?? body?.text,
  ]);
const exampleOf = (text: string) => sectionsOf(`Example:\n${text.replace(/^/gm, '    ')}`)[0]?.[1];

describe('an example without a fence', () => {
  test.each([
    'var cups = 2\n\nif cups:\n    pour[Int](cups)  # Pour them all out now.',
    '# Fill it first\nkettle.fill(\n    litres=2,\n)',
    'half(4) -> 2\nhalf(6) -> 3',
    '>>> twice(2)\n4\n\n>>> twice(5)\n10',
  ])('is code: %j', (code) => expect(exampleOf(code)).toBe(`\`\`\`\n${code}\n\`\`\``));

  test.each([
    '`pour(2)` fills two cups.',
    'pour(2) fills two cups.',
    'for a large pot, use more water',
    '- pour(2)\n- pour(3)',
    '# A heading\n\nThen pour it.',
    'Pour it (slowly).',
    '[The guide](https://example.org)',
  ])('stays prose: %j', (prose) => expect(exampleOf(prose)).toBe(prose));

  test.each(['pour[2](cups)', 'var cups = 2\npour[2](cups)'])(
    'loses the full stop after %j',
    (code) => expect(exampleOf(`${code}.`)).toBe(`\`\`\`\n${code}\n\`\`\``),
  );

  test('may stand between sentences', () => {
    expect(exampleOf('Two cups:\npour(2)\n\nThat is all.')).toBe(
      'Two cups:\n```\npour(2)\n```\n\nThat is all.',
    );
  });

  test('is code elsewhere only if it is indented under a colon', () => {
    expect(bodyOf('Use it so:\n    pour(2)\n\nx = 1')).toBe(
      'Use it so:\n```\npour(2)\n```\n\nx = 1',
    );
  });
});

test('a closing fence may have a full stop', () => {
  expect(sectionsOf('Example:\n```mojo\npour()\n```.\n\nReturns:\n    Tea.')).toEqual([
    ['Example', '```mojo\npour()\n```'],
    ['Returns', 'Tea.'],
  ]);
});

describe('errors', () => {
  test('are items, with or without bullets', () => {
    expect(
      sectionsOf('Raises:\n    Dry: no water,\n        or: little\n    - `A / io.B`: hot'),
    ).toEqual([['Raises', ['Dry=no water,\nor: little', 'A / io.B=hot']]]);
  });

  test('are a list if they are several sentences, and prose if one', () => {
    expect(sectionsOf('Raises:\n    If dry.\n    If hot.')[0]?.[1]).toBe('- If dry.\n- If hot.');
    expect(sectionsOf('Raises:\n    If dry: always.')[0]?.[1]).toBe('If dry: always.');
  });
});

describe('reStructuredText', () => {
  test('an admonition is an aside, which ends the summary', () => {
    const doc = docOf('Pours.\n.. warning:: Hot\n   water.\n\n   >>> pour()\n\nMore.');
    expect(doc.summary).toBe('Pours.');
    expect(doc.body.text).toContain(
      '> [!warning]\n>\n> Hot\n> water.\n> \n> ```\n> >>> pour()\n> ```\n',
    );
  });

  test.each([
    ['.. code-block:: python\n   :linenos:\n\n   a\n     b', '```python\na\n  b\n```'],
    ['.. math:: a^2', '```math\na^2\n```'],
    ['Like so::\n\n    any words', 'Like so:\n```\nany words\n```'],
    ['.. image:: a.png', '```text unread-directive=image\n.. image:: a.png\n```'],
  ])('%j is a block', (written, markdown) => {
    expect(bodyOf(`Pours.\n\n${written}`)).toBe(`Pours.\n\n${markdown}`);
  });

  test('fields are sections', () => {
    const fields = ':param Int cups: How\n    many.\n:type cups: Int\n:param hot: Yes.\n';
    expect(sectionsOf(`${fields}:returns: Tea.\n:raises Dry: Empty.`)).toEqual([
      ['Args', ['cups=How\nmany.', 'hot=Yes.']],
      ['Returns', 'Tea.'],
      ['Raises', ['Dry=Empty.']],
    ]);
  });
});

test("NumPy's underlined titles start sections, and others stay headings", () => {
  const text =
    'Parameters\n----------\na, b : Int\n    Cups.\n\nReturns\n-------\nInt\n    Rest.\n\nLore\n----\nOld.';
  expect(sectionsOf(text)).toEqual([
    ['Parameters', ['a=Cups.', 'b=Cups.']],
    ['Returns', ['Int=Rest.']],
  ]);
  expect(bodyOf(`Pours.\n\n${text}`)).toBe('Pours.\n\nLore\n----\nOld.');
});

test('a summary that is a title has no underline', () => {
  expect(docOf('Kettles\n=======\nMore.').summary).toBe('Kettles');
});

test('a summary has the URLs of its links, and no footnote marks', () => {
  const { summary } = docOf('A [sum][W] of `[w]`[^t] and a[i].\n\n[w]: https://a.org\n[^t]: Fast.');
  expect(summary).toBe('A [sum](https://a.org) of `[w]` and a[i].');
});

test.each(['Attributes', 'Fields'])('each entry under `%s:` is an item', (title) => {
  expect(sectionsOf(`${title}:\n    cups: How many.\n    heat: How hot.`)).toEqual([
    [title, ['cups=How many.', 'heat=How hot.']],
  ]);
});
