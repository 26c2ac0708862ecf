import { describe, expect, test } from 'vitest';
import { render, renderFor } from './rendering.ts';

const mkdocs = (text: string, ...extensions: string[]) => renderFor('mkdocs', text, ...extensions);
const aside = (tone: string, title: string, body: string): string =>
  `<div class="aside aside-${tone}" role="note"><p class="aside-title">${title}</p>${body}</div>`;
const labelsOf = (html: string): string[] =>
  Array.from(html.matchAll(/data-label="([^"]*)"/g), ([, label = '']) => label);

describe('admonitions', () => {
  test.each([
    ['!!! tip\n    Stir.', aside('tip', 'Tip', '<p>Stir.</p>')],
    ['!!! bug "A *bad* one"\n\n    Stir.', aside('danger', 'A <em>bad</em> one', '<p>Stir.</p>')],
    ['!!! Note inline end\n\tStir.', aside('note', 'Note', '<p>Stir.</p>')],
    ['!!! note ""\n    Stir.', '<div class="aside aside-note" role="note"><p>Stir.</p></div>'],
    ['??? faq\n    Stir.', '<details class="details"><summary>Faq</summary><p>Stir.</p></details>'],
    [
      '???+ note "Why"\n    Stir.',
      '<details class="details" open><summary>Why</summary><p>Stir.</p></details>',
    ],
    ['/// tip | `a`\nStir.\n///', aside('tip', '<code>a</code>', '<p>Stir.</p>')],
    [
      '/// admonition | Hot\n    type: warning\n\nStir.\n///',
      aside('caution', 'Hot', '<p>Stir.</p>'),
    ],
  ])('are read from %j, with or without MkDocs', (text, expected) => {
    expect(mkdocs(text).html).toBe(expected);
    expect(render(text).html).toBe(expected);
  });

  test('nest, and end where the indentation does', () => {
    const page = 'Before\n!!! note\n\n    !!! tip\n\n        In\n\n    Out\n\nAfter';
    const inner = aside('tip', 'Tip', '<p>In</p>');
    expect(mkdocs(page).html).toBe(
      `<p>Before</p>${aside('note', 'Note', `${inner}<p>Out</p>`)}<p>After</p>`,
    );
  });

  test.each(['- ', '1. ', '1.  '])('keep the position of code, in the list item %j', (marker) => {
    const indent = ' '.repeat(marker.length);
    const lines = ['!!! tip', '', '    ```py', '    if a:', '        b()', '    ```'];
    const page = `${marker}Item\n\n${lines.map((line) => indent + line).join('\n')}`;
    const { document, html } = mkdocs(page);
    expect(html).toContain(aside('tip', 'Tip', '<pre>if a:\n    b()</pre>'));
    expect(document.blocks[0]?.code.segments[0]?.from).toBe(page.indexOf('if a'));
  });

  test('stay apart from a list beside them', () => {
    expect(mkdocs('+ one\n!!! tip\n    Stir.').html).toBe(
      `<ul><li>one</li></ul>${aside('tip', 'Tip', '<p>Stir.</p>')}`,
    );
  });

  test('are left alone in code, and as an exclamation', () => {
    expect(mkdocs('a\n\n    !!! tip\n    === "C"').html).toContain('!!! tip\n=== &quot;C&quot;');
    expect(render('!!! wow\n\nNext').html).toBe('<p>!!! wow</p><p>Next</p>');
    expect(render('/// Returns\n///').html).toBe('<p>/// Returns\n///</p>');
  });

  test('are read from labels, with the callouts extension', () => {
    const page = 'TIP: **Mind**\nStir.';
    expect(mkdocs(page, 'callouts').html).toBe(aside('tip', 'Mind', '<p>Stir.</p>'));
    expect(mkdocs('>? NOTE: Stir.', 'callouts').html).toContain('<summary>Note</summary>');
    expect(mkdocs(page).html).not.toContain('aside');
  });
});

describe('content tabs', () => {
  test('that follow one another are a group, until `===!`', () => {
    const page = '=== "C"\n    a\n\n===+ ":simple-go: `Go`"\n\n    b\n\n===! "D"\n    c';
    const { html } = mkdocs(page);
    expect(labelsOf(html)).toEqual(['C', 'Go', 'D']);
    expect(html.match(/class="tabs"/g)).toHaveLength(2);
    expect(html).toContain('data-label="Go" data-default>');
  });

  test('may be blocks, and hold other blocks', () => {
    const { html } = mkdocs('//// tab | A\n/// note\na\n///\n////\n\n/// tab | B\nb\n///\nAfter');
    expect(labelsOf(html)).toEqual(['A', 'B']);
    expect(html).toMatch(/<p>b<\/p><\/div><\/div><p>After<\/p>$/);
  });
});

describe('attribute lists', () => {
  test.each([
    ['![a](b.png){ width="300" }', '<img src="b.png" alt="a" width="300"'],
    ['[Go](a.md){ .md-button }', 'class="md-button button button-secondary">Go</a>'],
    ['[](){#here}', '<a id="here"></a>'],
    ['Text\n{ #here .big }', '<p id="here" class="big">Text\n</p>'],
    ['* a\n{#here}\n\n    b', '<li><p id="here">a\n</p><p>b</p></li>'],
    ['## Title {: #here }', '<h2 id="here">Title</h2>'],
  ])('are read from %j', (text, expected) => {
    expect(mkdocs(text).html).toContain(expected);
  });

  test.each(['f(){a}', 'A set {1, 2}', '(a){ b c }'])('are not in %j', (text) => {
    expect(mkdocs(text).html).toBe(`<p>${text}</p>`);
  });
});

test('Markdown follows a tag with `markdown`, and a grid of cards is made from a list', () => {
  expect(mkdocs('<div markdown>\n*a*\n</div>\n*b*').html).toBe(
    '<div><p><em>a</em></p></div><p><em>b</em></p>',
  );
  expect(mkdocs('<div class="grid cards" markdown>\n\n- a\n- b\n\n</div>').html).toBe(
    '<div class="grid cards card-grid"><div class="card"><p>a</p></div><div class="card"><p>b</p></div></div>',
  );
});

test.each([
  ['++ctrl+page-up++', '<span class="keys"><kbd>Ctrl</kbd>+<kbd>Page Up</kbd></span>'],
  ['==a *b*==', '<mark>a <em>b</em></mark>'],
  ['`#!python len(a)`', '<code>len(a)</code>'],
  ['H~2~O and x^2^', 'H<sub>2</sub>O and x<sup>2</sup>'],
])('%j is inline markup only in MkDocs', (text, expected) => {
  expect(mkdocs(text, 'pymdownx.tilde', 'pymdownx.caret').html).toBe(`<p>${expected}</p>`);
  expect(render(text).html).not.toBe(`<p>${expected}</p>`);
});

test('operators are not inline markup', () => {
  const text = 'a == b == c, C++ or C++, i++ and ++j, a[i][j] at 1:100:2';
  expect(mkdocs(text).html).toBe(`<p>${text}</p>`);
});

test('an icon is left out with a note, unless it stands for a word', () => {
  const { html, reported } = mkdocs(':material-clock:{ .lg } Soon :octicons-check-16:');
  expect(html).toBe('<p> Soon ✓</p>');
  expect(reported).toEqual(['1:1 not-carried-over']);
});

test('abbreviations are marked as whole words, outside code', () => {
  expect(mkdocs('GPU, GPUs, `GPU`\n\n*[GPU]: Graphics unit').html).toBe(
    '<p><abbr title="Graphics unit">GPU</abbr>, GPUs, <code>GPU</code></p>',
  );
});

test('single backslashes make a formula with arithmatex, or around what is clearly TeX', () => {
  expect(mkdocs('\\(a + b\\)', 'pymdownx.arithmatex').html).toContain('<math');
  expect(render('\\[\n\\frac{a}{b}\n\\]').html).toContain('<math display="block"');
  expect(render('\\(a + b\\)').html).toBe('<p>(a + b)</p>');
  expect(mkdocs('An \\[escape\\]', 'pymdownx.arithmatex').html).toBe('<p>An [escape]</p>');
});

test("a heading also has Python-Markdown's id", () => {
  const { anchors } = mkdocs('## Café & tea\n\n## Use\n\n## Use');
  expect(anchors).toEqual(['café--tea', 'cafe-tea', 'use', 'use-1', 'use_1']);
});

describe('references of mkdocstrings', () => {
  const generator = { id: 'mkdocs', name: 'MkDocs', folder: '.' } as const;
  const reference = (_form: string, name: string) =>
    name === 'tea.Pot' ? { href: '/pot/' } : undefined;
  const linked = (text: string): string => render(text, { generator, hooks: { reference } }).html;
  const link = (content: string): string => `<a class="symbol" href="/pot/">${content}</a>`;

  test.each([
    ['[tea.Pot][]', link('<code>tea.Pot</code>')],
    ['[`Pot`][tea.Pot]', link('<code>Pot</code>')],
    ['[a *big* pot][tea.Pot]', link('a big pot')],
    ['[Cup][tea.Cup]', '<code>Cup</code>'],
    ['[a cup][tea.Cup]', 'a cup (<code>tea.Cup</code>)'],
    ['[a][tea.Pot]\n\n[tea.pot]: /own/', '<a href="/own/">a</a>'],
  ])('are read from %j', (text, expected) => {
    expect(linked(text)).toBe(`<p>${expected}</p>`);
  });

  test('may name a heading of the page', () => {
    expect(linked('## Brew\n\n[Go on][brew]')).toContain('<a href="#brew">Go on</a>');
  });

  test('are made from a directive, whose options are not shown', () => {
    const paragraph = `<p class="api-link" id="tea.Pot">${link('<code>tea.Pot</code>')}</p>`;
    const options = '\n    options:\n      members: false\n\nAfter';
    expect(linked(`::: tea.Pot${options}`)).toBe(`${paragraph}<p>After</p>`);
    expect(linked(`## ::: tea.Pot${options}`)).toContain(`</h2>${paragraph}<p>After</p>`);
    expect(linked('::: tea')).toBe('<p class="api-link" id="tea"><code>tea</code></p>');
  });
});
