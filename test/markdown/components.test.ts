import { describe, expect, test } from 'vitest';
import { render, renderMdx } from './rendering.ts';

const aside = (tone: string, title: string, body: string) =>
  `<div class="aside aside-${tone}" role="note"><p class="aside-title">${title}</p>${body}</div>`;

describe('asides', () => {
  test.each([
    ':::caution[Mind]\nText\n:::',
    ':::warning Mind\n\nText\n\n:::',
    '::: warning Mind\nText\n:::',
    ':::caution{title="Mind"}\nText\n:::',
    '> [!CAUTION] Mind\n> Text',
    '<Aside type="caution" title="Mind">Text</Aside>',
    '{% hint style="warning" title="Mind" %}\nText\n{% endhint %}',
    '{{< callout type="warning" title="Mind" >}}\nText\n{{< /callout >}}',
    'import Box from "@theme/Admonition";\n\n<Box type="caution" title="Mind">\n    Text\n</Box>',
  ])('are read from %j', (text) => {
    for (const format of ['md', 'mdx'] as const) {
      expect(render(text, { format })).toMatchObject({
        html: aside('caution', 'Mind', '<p>Text</p>'),
        reported: [],
        script: undefined,
      });
    }
  });

  test('have a title by their kind, or one with markup', () => {
    expect(render('> [!TIP]\n> a').html).toBe(aside('tip', 'Tip', '<p>a</p>'));
    expect(render(':::experiment\na\n:::').html).toBe(aside('note', 'Experiment', '<p>a</p>'));
    expect(render(':::note Why `x`?\n:::').html).toBe(aside('note', 'Why <code>x</code>?', ''));
  });

  test('nest, and work in lists', () => {
    expect(render(':::note\n:::tip\na\n:::\nb\n:::\nc').html).toBe(
      `${aside('note', 'Note', `${aside('tip', 'Tip', '<p>a</p>')}<p>b</p>`)}<p>c</p>`,
    );
    expect(render('- a\n\n  :::tip\n  b\n  :::\n- c').html).toBe(
      `<ul><li><p>a</p>${aside('tip', 'Tip', '<p>b</p>')}</li><li><p>c</p></li></ul>`,
    );
  });

  test('are not colons in prose', () => {
    expect(render('std::vector at 10:30, a:b[c] ::: d').text).toBe(
      'std::vector at 10:30, a:b[c] ::: d',
    );
  });
});

describe('tabs', () => {
  const tab = (label: string, body: string, more = '') =>
    `<div class="tab" data-label="${label}"${more}><p class="tab-label">${label}</p><p>${body}</p></div>`;

  test.each([
    '<Tabs>\n  <TabItem label="A">one</TabItem>\n  <TabItem label="B">two</TabItem>\n</Tabs>',
    '<Tabs values={[{ label: "A", value: "a" }, { label: "B", value: "b" }]}>\n<TabItem value="a">\n\none\n\n</TabItem>\n<TabItem value="b">two</TabItem>\n</Tabs>',
    '{% tabs %}\n{% tab title="A" %}\none\n{% endtab %}\n{% tab title="B" %}\ntwo\n{% endtab %}\n{% endtabs %}',
  ])('show every panel under its label, from %j', (text) => {
    expect(render(text).html).toBe(`<div class="tabs">${tab('A', 'one')}${tab('B', 'two')}</div>`);
  });

  test('keep their group and their default', () => {
    expect(
      renderMdx('<Tabs groupId="os" defaultValue="B"><TabItem value="B">two</TabItem></Tabs>').html,
    ).toBe(`<div class="tabs" data-sync="os">${tab('B', 'two', ' data-default')}</div>`);
  });
});

describe("Starlight's components", () => {
  test('a file tree tells folders, files and comments apart', () => {
    const { html } = renderMdx(
      '<FileTree>\n- src\n  - __init__.mojo the package\n  - **a.mojo**\n  - ...\n- out/\n</FileTree>',
    );
    expect(html).toBe(
      '<div class="file-tree"><ul><li class="tree-folder"><details open><summary><span class="tree-name">src</span></summary><ul>' +
        '<li class="tree-file"><span class="tree-name">__init__.mojo</span> <span class="tree-comment"> the package</span></li>' +
        '<li class="tree-file"><span class="tree-name"><strong>a.mojo</strong></span></li><li class="tree-more">…</li></ul></details></li>' +
        '<li class="tree-folder"><span class="tree-name">out/</span></li></ul></div>',
    );
  });

  test('steps, cards and badges need no script, under any imported name', () => {
    const { html, script, reported } = renderMdx(
      `import { Steps as S, CardGrid, Card, LinkCard, Badge, Icon } from '@astrojs/starlight/components';

<S>
1. One <Badge text="New" variant="tip" /><Icon name="star" />
</S>

<CardGrid>
  <Card title="A">a</Card>
  <LinkCard title="B" href="b" description="c" />
</CardGrid>`,
      { hooks: { link: (target) => `/${target}/` } },
    );
    expect(html).toBe(
      '<div class="steps"><ol><li>One <span class="badge badge-tip">New</span></li></ol></div><div class="card-grid">' +
        '<div class="card"><p class="card-title">A</p><p>a</p></div><div class="card link-card"><p class="card-title"><a href="/b/">B</a></p><p>c</p></div></div>',
    );
    expect({ script, reported }).toEqual({
      script: undefined,
      reported: ['4:42 not-carried-over'],
    });
  });
});

describe('template tags', () => {
  test("Jekyll's comments vanish, with all that they hold", () => {
    const { html, document } = render(
      'a {% comment %}b{% endcomment %}c\n\n{%- comment -%}\n# Old\n```\nx\n```\n{%- endcomment -%}\nd',
    );
    expect(html).toBe('<p>a c</p><p>d</p>');
    expect(document.blocks).toEqual([]);
  });

  test('raw text keeps its tags, and so does code', () => {
    expect(render('{% raw %}{% hint %}{% endraw %} `{% raw %}` {% if x %}').text).toBe(
      '{% hint %} {% raw %} {% if x %}',
    );
  });

  test('they may be inside a link', () => {
    expect(
      render('[a]({{ site.baseurl }}/x/) [b]({% link y.md %}) [c]({{< relref "z" >}})').html.match(
        /(?<=href=")[^"]+/g,
      ),
    ).toEqual(['/x/', '/y.md', 'z']);
  });

  test('highlight tags make a code block', () => {
    expect(render('{% highlight hylo %}\nlet a\n{% endhighlight %}').document.blocks).toMatchObject(
      [{ language: 'hylo', code: { text: 'let a' } }],
    );
  });

  test('an unknown shortcode shows its children, with a note', () => {
    expect(render('a\n\n{{< fancy >}}\n*b*\n{{< /fancy >}}')).toMatchObject({
      html: '<p>a</p><p><em>b</em></p>',
      reported: ['3:1 not-carried-over'],
    });
  });
});

test('details get a summary, and DocCardList the pages below', () => {
  expect(render('<details>\n\nText\n\n</details>').html).toBe(
    '<details class="details"><summary>Details</summary><p>Text</p></details>',
  );
  const childPages = () => [{ label: 'A', url: '/a/' }];
  expect(renderMdx('<DocCardList />', { hooks: { childPages } }).html).toContain(
    '<p class="card-title"><a href="/a/">A</a></p>',
  );
});
