import { expect, test } from 'vitest';
import { render, renderFor, renderMdx } from './rendering.ts';

test.each([
  ['<div>\n<div>a</div>\n</div>\n```\nx\n```', '<div><div>a</div></div><pre>x</pre>'],
  [
    '<details>\n<summary>a</summary>\n```\nx\n```\n</details>',
    '<details class="details"><summary>a</summary><pre>x</pre></details>',
  ],
])('a fence may follow an end tag with no blank line, in %j', (page, expected) => {
  expect(render(page).html).toBe(expected);
});

test("under MkDocs, a list item's content is code only from eight spaces on", () => {
  const page = '- a\n\n      b\n';
  expect(renderFor('mkdocs', page).html).toBe('<ul><li><p>a</p><p>b</p></li></ul>');
  expect(renderFor('mkdocs', '- a\n\n        b\n').html).toContain('<pre>');
  expect(render(page).html).toContain('<pre>b</pre>');
});

test('under Docusaurus, a summary has Markdown in a `.md` file too', () => {
  const page = '<details>\n\n<summary>**New** pots</summary>\n\nText\n\n</details>';
  expect(renderFor('docusaurus', page).html).toContain('<summary><strong>New</strong> pots');
});

test("in MDX, angle brackets around a link's address are no part of it", () => {
  const { html } = renderMdx('[Tea](<https://example.org/Tea_(drink)>)');
  expect(html).toBe('<p><a href="https://example.org/Tea_(drink)">Tea</a></p>');
});

test("a card's description may style words, and has no other HTML", () => {
  const { html } = renderMdx('<Card title="A" description="Use <code>Pot</code> <img src=x>" />');
  expect(html).toContain('Use <code>Pot</code> &lt;img src=x&gt;');
});

test('a formula may stand between lines of three dollar signs', () => {
  const { html } = render('$$$\nx_1\n$$$');
  expect(html).toContain('<msub>');
  expect(html).not.toContain('$');
});

test('a row of buttons and a panel for each are tabs, under a generator', () => {
  const row = '<div><button>Tea</button> <button>Milk</button></div>';
  const page = `<div>\n${row}\n<div>\n\nSteep.\n\n</div>\n<div>Pour.</div>\n</div>`;
  const { html } = renderFor('mdbook', page);
  expect(html).toMatch(/data-label="Tea".*Steep.*data-label="Milk".*Pour/s);
  expect(renderFor('mdbook', `<div>${row}<div>One</div></div>`).html).toContain('<button>');
});

test('an empty summary gets a title', () => {
  expect(render('<details><summary></summary>a</details>').html).toContain('<summary>Details<');
});

test('under MkDocs, indented HTML after a blank line is not code while a tag is open', () => {
  const page = '<div>\n  <div>\n\n    <p>Tea</p>\n  </div>\n</div>\n\n    <p>Code</p>';
  const { html, document } = renderFor('mkdocs', page);
  expect(html).toContain('<p>Tea</p>');
  expect(document.blocks.map(({ code }) => code.text)).toEqual(['<p>Code</p>']);
});
