import { describe, expect, it } from 'vitest';
import { fenced, homeOf } from './site.ts';

const FIVE = 'one\ntwo\nthree\nfour\nfive\n';

describe('mdBook', () => {
  const book = (page: string, files = {}) =>
    homeOf({ 'docs/index.md': page, ...files }, { id: 'mdbook' });

  it.each([
    ['', 'one two three four five'],
    [':2', 'two'],
    ['::2', 'one two'],
    [':4:', 'four five'],
    [':2:3', 'two three'],
    [':4:90', 'four five'],
  ])('takes the lines `%s`', async (range, expected) => {
    const page = await book(fenced('text', `{{#include ../n.txt${range}}}`), { 'n.txt': FIVE });
    expect(page.texts('pre')).toEqual([expected.replaceAll(' ', '\n')]);
  });

  it('takes an anchor without the anchors inside it, and keeps a list item together', async () => {
    const file =
      'a\n/* ANCHOR: all */\nb\n//// ANCHOR: x\nc\n// ANCHOR_END: x\n// ANCHOR_END: all\nd';
    const page = await book('- ```c\n  {{#include f.c:all}}\n  e\n  ```', { 'docs/f.c': file });
    expect(page.texts('pre')).toEqual(['b\nc\ne']);
  });

  it('includes in an attribute, and from an included file relative to that file', async () => {
    const page = await book('<a href="{{#include ../parts/url.txt}}/tea">Tea</a>', {
      'parts/url.txt': 'https://{{#include host.txt}}\n',
      'parts/host.txt': 'example.org\n',
    });
    expect(page.all('a')[0]?.href).toBe('https://example.org/tea');
  });

  it('shows an escaped helper, and drops a title', async () => {
    const page = await book('{{#title Tea}}Write `\\{{#include a.rs}}`.');
    expect(page.texts('p')).toEqual(['Write {{#include a.rs}}.']);
    expect(page.reported).toEqual([]);
  });

  it('copies but hides the rest of a rustdoc include, and fences a playground', async () => {
    const text = `${fenced('rust', '{{#rustdoc_include a.rs:2}}')}{{#playground a.rs editable}}`;
    const page = await book(text, { 'docs/a.rs': 'fn main() {\nbrew();\n}\n' });
    expect(page.texts('pre')).toEqual(['brew();', 'fn main() {\nbrew();\n}']);
    expect(page.all('pre')[0]?.['data-copy']).toBe('fn main() {\nbrew();\n}');
  });

  it('warns of a missing file, anchor or line, and leaves the helper as text', async () => {
    const text = '{{#include no.txt}}\n{{#include a.txt:brow}}\n{{#include a.txt:9}}';
    const page = await book(text, { 'docs/a.txt': 'ANCHOR: brew\n' });
    expect(page.site.diagnostics.map(({ severity, line }) => [severity, line])).toEqual([
      ['warning', 1],
      ['warning', 2],
      ['warning', 3],
    ]);
    expect(page.messages[1]).toBe('`docs/a.txt` has no anchor `brow`. Did you mean `brew`?');
    expect(page.text).toContain('{{#include no.txt}}');
  });
});

describe('VitePress', () => {
  const site = (page: string, files = {}) =>
    homeOf({ 'docs/index.md': page, ...files }, { id: 'vitepress' });

  it('makes a block of a snippet, with its regions, marks, language and label', async () => {
    const page = await site('Text\n<<< @/a.txt#pour{2 js:line-numbers} [Pouring]\nMore', {
      'docs/a.txt': 'x\n  // #region pour\n  a\n  // #endregion\ny\n<!-- #region pour -->\n  b\n',
    });
    expect(page.texts('pre')).toEqual(['a\nb']);
    expect(page.texts('mark')).toEqual(['b']);
    expect(page.all('figure')[0]).toMatchObject({ 'data-language': 'js', 'data-numbered': '' });
    expect(page.texts('.file-name')).toEqual(['Pouring']);
  });

  it("names a snippet's tab after its file, and only once", async () => {
    const page = await site('::: code-group\n<<< ./a.js\n<<< ./a.js [Again]\n:::', {
      'docs/a.js': 'a',
    });
    expect(page.all('.tab').map((tab) => tab['data-label'])).toEqual(['a.js', 'Again']);
    expect(page.texts('.file-name')).toEqual([]);
  });

  it('leaves a snippet in code alone, and fences one that holds a fence', async () => {
    const page = await site(`${fenced('md', '<<< ./no.js')}<<< ../a.md`, { 'a.md': '```\nx\n```' });
    expect(page.texts('pre')).toEqual(['<<< ./no.js', '```\nx\n```']);
    expect(page.reported).toEqual([]);
  });

  it('includes a range, a region or a section, without front matter', async () => {
    const part = '---\na: 1\n---\n## Tea\n\nGreen\n\n### Leaf\n\n## Milk\n';
    const page = await site(
      '# K\n\n<!--@include: ../p.md#tea-->\n\n<!-- @include: ../n.txt{4,} -->\n\n<!--@include: ../p.md-->',
      { 'p.md': part, 'n.txt': FIVE },
    );
    expect(page.texts('p')).toEqual(['Green', 'four\nfive', 'Green']);
    expect(page.all('[id]').map(({ id }) => id)).toEqual(['leaf', 'tea', 'leaf-1', 'milk']);
  });

  it('follows an included link from its own file', async () => {
    const page = await site('<!--@include: ./sub/part.md-->', {
      'docs/sub/part.md': '[Next](./next.md) [Gone](./gone.md)',
      'docs/sub/next.md': '# Right',
      'docs/next.md': '# Wrong',
    });
    expect(page.all('a').map(({ href }) => href)).toEqual(['/sub/next/']);
    expect(page.reported).toEqual(['docs/sub/part.md:1:26 broken-link']);
  });
});

describe('MkDocs', () => {
  const site = (page: string, files = {}, settings = {}) =>
    homeOf({ 'docs/index.md': page, ...files }, { id: 'mkdocs', ...settings });

  it.each([
    [':4', 'four five'],
    ['::2', 'one two'],
    [':4:4,1:2', 'four one two'],
    [':-2:-1', 'four five'],
  ])('takes the lines `%s`', async (range, expected) => {
    const page = await site(fenced('text', `--8<-- "n.txt${range}"`), { 'n.txt': FIVE });
    expect(page.texts('pre')).toEqual([expected.replaceAll(' ', '\n')]);
  });

  it('reads the block form, sections and escapes, from the configured folders', async () => {
    const page = await site(
      fenced('text', '--8<--\na.py:brew\n; b.py\na.py\n--8<--\n;--8<-- "a.py"'),
      { 'inc/a.py': 'x\n# --8<-- [start:brew]\ny\n# --8<-- [end:brew]\n' },
      { includeFolders: ['inc'] },
    );
    expect(page.texts('pre')).toEqual(['y\nx\ny\n--8<-- "a.py"']);
  });

  it('notes a URL, which is never fetched', async () => {
    const page = await site('--8<-- "https://example.org/a.md"');
    expect(page.reported).toEqual(['docs/index.md:1:1 not-carried-over']);
  });

  it("reads include-markdown's delimiters, and notes an option that it lacks", async () => {
    const tag =
      '{%\n include-markdown "../a.md"\n start="<!--a-->" end="<!--b-->" heading-offset=1\n%}';
    const page = await site(tag, { 'a.md': 'No<!--a-->Yes<!--b-->No' });
    expect(page.texts('p')).toEqual(['Yes']);
    expect(page.reported).toEqual(['docs/index.md:1:1 not-carried-over']);
  });
});

describe('Liquid and shortcodes', () => {
  it("reads Jekyll's includes outside `raw`, and drops `raw` in code", async () => {
    const code = fenced('text', '{% raw %}\n{% include_relative no.txt %}\n{% endraw %}');
    const page = await homeOf(
      {
        'docs/index.md': `{% include_relative a.txt %} {% include b.md %}\n\n${code}`,
        'docs/a.txt': 'Tea',
        '_includes/b.md': 'time',
      },
      { id: 'jekyll' },
    );
    expect(page.texts('p')).toEqual(['Tea time']);
    expect(page.texts('pre')).toEqual(['{% include_relative no.txt %}']);
  });

  it("reads GitBook's reusable content", async () => {
    const files = {
      'docs/index.md': '{% include "../.gitbook/includes/a.md" %}',
      '.gitbook/includes/a.md': '---\ntitle: A\n---\nTea',
    };
    expect((await homeOf(files, { id: 'gitbook' })).texts('p')).toEqual(['Tea']);
  });

  it("unescapes Hugo's shortcodes in code", async () => {
    const text = `\`{{</* a b="c" */>}}\`\n\n${fenced('md', '{{%/* /note */%}}')}`;
    const page = await homeOf({ 'docs/index.md': text }, { id: 'hugo' });
    expect(page.texts('code')).toEqual(['{{< a b="c" >}}', '{{% /note %}}']);
  });
});

describe('the choice of syntax', () => {
  const files = {
    'docs/index.md': `\`{{#include a.txt}}\`\n\n${fenced('text', '{{#include a.txt}}')}`,
    'docs/a.txt': 'tea',
  };

  it('reads any in a project without a generator, unless it is quoted', async () => {
    expect((await homeOf(files)).texts('code')).toEqual(['{{#include a.txt}}', 'tea']);
  });

  it("leaves one generator's as text in another's project", async () => {
    expect((await homeOf(files, { id: 'starlight' })).text).not.toContain('tea');
  });
});
