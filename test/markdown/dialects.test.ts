import { describe, expect, test } from 'vitest';
import { render, renderFor, renderMdx } from './rendering.ts';

type Rendered = ReturnType<typeof render>;
const topicsOf = ({ diagnostics }: Rendered) => diagnostics.map(({ topic }) => topic);

describe('mdBook', () => {
  test.each([
    [String.raw`\\(t = m / 2\\)`, '<math><mrow><mi>t</mi>'],
    [String.raw`- Sum: \\[\\sum_i x\_i\\]`, '<math display="block"'],
    [String.raw`\\(\\text{LANE\_COUNT} + \text{a_b}\\)`, '<mtext>LANE_COUNT</mtext>'],
    [String.raw`\\[\\begin{cases} 1 \\\\ 2 \\end{cases}\\]`, '</mtr><mtr>'],
  ])('reads the formula %s', (text, expected) => {
    expect(render(text)).toMatchObject({ html: expect.stringContaining(expected), reported: [] });
  });

  test('a formula that is not TeX is shown as written, with a note', () => {
    expect(render(String.raw`a \\(\nosuch\\)`)).toMatchObject({
      html: String.raw`<p>a <code class="math-source">\nosuch</code></p>`,
      reported: ['1:3 not-carried-over'],
    });
  });

  test('terms have definitions and anchors', () => {
    const page = 'Tea pot\n  : Holds tea.';
    expect(renderFor('mdbook', page).html).toBe(
      '<dl><dt><span id="tea-pot"></span>Tea pot</dt><dd>Holds tea.</dd></dl>',
    );
    expect(render(page).html).not.toContain('<dl>');
  });

  test.each(['<div class="warning">\n\nHot\n\n</div>', '```admonish warning\nHot\n```'])(
    '%j is an aside',
    (text) => {
      expect(renderFor('mdbook', `${text}\n\nAfter`).html).toBe(
        '<div class="aside aside-caution" role="note"><p class="aside-title">Warning</p><p>Hot</p></div><p>After</p>',
      );
    },
  );

  test('a title is left out, and another helper is shown, each with a note', () => {
    const page = renderFor('mdbook', '{{#title Tea}}\n\n{{#quiz a.toml}} \\{{#title Tea}}');
    expect(page.html).toBe('<p>{{#quiz a.toml}} {{#title Tea}}</p>');
    expect(topicsOf(page)).toEqual(['page title', 'template tag']);
  });
});

describe('VitePress', () => {
  const vitepress = (text: string) => renderFor('vitepress', text);

  test('a code group is tabs', () => {
    const { html } = render('::: code-group\n```sh [one]\na\n```\n\n```js\nb\n```\n:::');
    expect(html).toContain('<div class="tabs"><div class="tab" data-label="one">');
    expect(html).toContain('<div class="tab" data-label="js">');
  });

  test.each([
    ['::: details More {open}\na\n:::', '<details class="details" open><summary>More</summary>'],
    ['::: tip {no-title}\na\n:::', 'role="note"><p>a</p>'],
    [':::: raw\n::: v-pre\n{{ a }}\n:::\n::::', '<p>{{ a }}</p>'],
    ['<span v-pre>{{ a }}</span>', '<span>{{ a }}</span>'],
    ['---\nsize: 2\n---\n{{ $frontmatter.size }} cups', '<p>2 cups</p>'],
    ['[[toc]]\n\n## Tea', '<ul><li><a href="#tea">Tea</a></li></ul>'],
    [
      '## Tea <Badge type="warning" text="New" />',
      'id="tea">Tea <span class="badge badge-caution"',
    ],
    [':tada: <https://a.org/:tada:/>', '🎉 <a href="https://a.org/:tada:/">'],
  ])('reads %j', (text, expected) => {
    expect(vitepress(text)).toMatchObject({
      html: expect.stringContaining(expected),
      reported: [],
    });
  });

  test('Vue is left out, with notes', () => {
    const page = vitepress(
      '<script setup>\nimport Pot from "./Pot.vue"\n</script>\n\n' +
        'A{{ n }} <Pot>b</Pot> <button @click="n++">c</button>\n\n<style>\na {}\n</style>',
    );
    expect(page.html).toBe('<p>A b <button>c</button></p>');
    expect(topicsOf(page)).toEqual([
      'Vue block',
      'Vue expression',
      'Vue component',
      'Vue expression',
      'Vue block',
    ]);
  });

  test("a heading also has VitePress's id", () => {
    expect(vitepress('## 1. Use a.b :tada:').anchors).toContain('_1-use-a-b');
  });
});

describe('Jekyll, Hugo and GitBook', () => {
  test.each(['{: .warning }\nHot', 'Hot\n{: .warning }', '> Hot\n{: .prompt-warning }'])(
    '%j is an aside',
    (text) => {
      expect(render(`Before\n\n${text}`).html).toBe(
        '<p>Before</p><div class="aside aside-caution" role="note"><p class="aside-title">Warning</p><p>Hot</p></div>',
      );
    },
  );

  test.each([
    ['{: .note-title }\n> Mind\n>\n> Hot', '<p class="aside-title">Mind</p><p>Hot</p>'],
    ['## Tea\n{: #drink .no_toc }', '<h2 id="drink">Tea</h2>'],
    ['1. Contents\n{:toc}\n\n## Tea', '<ul><li><a href="#tea">Tea</a></li></ul><h2'],
    ['{% raw %}{{ a }} {: .b }{% endraw %}', '<p>{{ a }} {: .b }</p>'],
    ['{{</* a b="c" */>}}', '<p>{{&lt; a b=&quot;c&quot; &gt;}}</p>'],
    ['[a]({{< ref path="b.md" lang="en" >}})', '<a href="b.md">a</a>'],
    ['<div>\n{{< badge "New" >}}\n</div>', '<span class="badge badge-default">New</span>'],
    ['{{< cards >}}\n    {{< card title="A" >}}\n{{< /cards >}}', '<p class="card-title">A</p>'],
  ])('read %j', (text, expected) => {
    expect(render(text)).toMatchObject({ html: expect.stringContaining(expected), reported: [] });
  });

  test('a tag or a variable that is not run has a note, unless it is in code', () => {
    const page = renderFor('jekyll', '{% if a %} {{ b }} [c]({{ d }}/e) `{{ f }}`\n\n    {{ g }}');
    expect(page.html).toBe('<p>{% if a %} {{ b }} c <code>{{ f }}</code></p><pre>{{ g }}</pre>');
    expect(page.diagnostics.map(({ column }) => column)).toEqual([1, 12, 24]);
  });

  test("GitBook's updates keep their dates, and its summaries are link targets", () => {
    const page =
      '{% update date="2020-01-02" %}\n<details><summary>Hot tea</summary></details>\n\n{% endupdate %}';
    const { html, anchors } = renderFor('gitbook', page);
    expect(html).toContain('<p class="card-title">2020-01-02</p>');
    expect(anchors).toEqual(['hot-tea']);
  });

  test("a heading also has GitBook's id", () => {
    expect(renderFor('gitbook', '## 1. Boil & pour').anchors).toContain('id-1.-boil-and-pour');
  });
});

test.each([render, renderMdx])('a badge is no part of the id of its heading', (read) => {
  expect(read('## Slices :badge[Beta]{variant=tip}').html).toBe(
    '<h2 id="slices">Slices <span class="badge badge-tip">Beta</span></h2>',
  );
});

test.each([
  [
    '**注意：**先烧水，再按**「开」**键。',
    '<strong>注意：</strong>先烧水，再按<strong>「开」</strong>键。',
  ],
  ['**차(tea)**를 **`a`**는', '<strong>차(tea)</strong>를 <strong><code>a</code></strong>는'],
  ['**水**和**茶**', '<strong>水</strong>和<strong>茶</strong>'],
  ['See <a href=https://a.org/b?c=d>this</a>.', 'See <a href="https://a.org/b?c=d">this</a>.'],
  ['<p>The <title> tag, <b>then</b></p>', 'The &lt;title&gt; tag, <b>then</b>'],
  ['A <script> tag, `</script>`', 'A &lt;script&gt; tag, <code>&lt;/script&gt;</code>'],
])('%j is read as its author meant it', (text, expected) => {
  expect(render(text).html).toBe(`<p>${expected}</p>`);
});

describe('videos', () => {
  test.each([
    '{{< youtube abcdefghijk >}}',
    '{{< youtube id="abcdefghijk" >}}',
    '{{ youtube abcdefghijk }}',
    '<YouTube id="abcdefghijk" />',
    '<iframe src="https://www.youtube-nocookie.com/embed/abcdefghijk?rel=0"></iframe>',
  ])('%s has a link to its page', (text) => {
    expect(render(text).html).toContain(
      '<a class="embed-link" href="https://www.youtube.com/watch?v=abcdefghijk">View on youtube.com</a>',
    );
  });

  test("of the site's own have controls, and no link", () => {
    expect(render('![Tea](a.mp4)').html).toBe(
      '<p><video src="a.mp4" title="Tea" controls></video></p>',
    );
  });
});

test('in untrusted text, only harmless tags with no attributes work', () => {
  const untrusted = (text: string): string => render(text, { trusted: false }).html;
  expect(untrusted('x<sub>*i*</sub><br/><kbd>K</kbd>')).toBe(
    '<p>x<sub><em>i</em></sub><br><kbd>K</kbd></p>',
  );
  expect(untrusted('List<b> <i id=a>c</i> <a>d</a>')).toBe(
    '<p>List&lt;b&gt; &lt;i id=a&gt;c&lt;/i&gt; &lt;a&gt;d&lt;/a&gt;</p>',
  );
  expect(untrusted('[a](b){: onclick="c" }')).not.toMatch(/<a [^>]*onclick/);
});
