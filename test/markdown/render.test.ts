import { describe, expect, test } from 'vitest';
import { render, renderMdx } from './rendering.ts';

describe('headings', () => {
  test('get distinct ids, and an id that the author chose comes first', () => {
    const { headings } = render('## Use\n## Use\n## Other {#use}\n## `a.b()` é\n## ?');
    expect(headings.map(({ id }) => id)).toEqual(['use-1', 'use-2', 'use', 'ab-é', 'section']);
  });

  test.each(['## A {#x}', '## A \\{#x\\}', '## A {/* #x */}', '<h2 id="x">A</h2>'])(
    'take their id from %s in MDX',
    (text) => {
      expect(renderMdx(text)).toMatchObject({ headings: [{ id: 'x', text: 'A' }], reported: [] });
    },
  );

  test('link to themselves without script', () => {
    expect(render('## A').whole).toContain(
      '<a class="heading-anchor" href="#a" aria-label="Link to this section: A"></a></h2>',
    );
  });

  test('start at level 2 and skip no level', () => {
    expect(render('### A\n##### B\n### C').headings.map(({ depth }) => depth)).toEqual([2, 3, 2]);
    expect(
      render('# A\n## B\n# C', { headingShift: 3 }).headings.map(({ depth }) => depth),
    ).toEqual([4, 5, 4]);
  });

  test('that became the title are left out with the shared one above, and stay link targets', () => {
    const { html, anchors } = render('# Dale\n## Setup\n### Building', { omitHeading: 1 });
    expect(html).toBe('<span id="dale"></span><h2 id="building">Building</h2>');
    expect(anchors).toEqual(['dale', 'setup', 'building']);
  });

  test('take a prefix, and so do the links to them', () => {
    expect(render('## A\n[a](#a) [b](#b)', { idPrefix: 'p-' }).html).toBe(
      '<h2 id="p-a">A</h2><p><a href="#p-a">a</a> <a href="#b">b</a></p>',
    );
  });
});

describe('GFM', () => {
  test('tables scroll within a region that the keyboard reaches', () => {
    expect(render('| a |\n|--:|\n| 1 |').html).toBe(
      '<div class="table-scroll" tabindex="0" role="group" aria-label="Table"><table><thead><tr>' +
        '<th scope="col" class="align-right">a</th></tr></thead><tbody><tr><td class="align-right">1</td></tr></tbody></table></div>',
    );
  });

  test('footnotes are numbered by first use, link both ways, and are left out if unused', () => {
    const { html, anchors, document } = render(
      'A[^b] B[^a] C[^b]\n\n[^a]: First\n[^b]: Second\n[^c]: Unused\n\n    ```\n    x\n    ```',
    );
    expect(html).toMatch(/>1<\/a>.*>2<\/a>.*>1<\/a>.*Second.*href="#user-content-fnref-b".*First/);
    expect(html).not.toContain('Unused');
    expect(anchors).toEqual(
      expect.arrayContaining(['user-content-fn-a', 'user-content-fnref-b-2']),
    );
    expect(document.blocks).toEqual([]);
  });

  test('tasks, struck text and bare URLs are read', () => {
    expect(render('- [x] ~~a~~ www.b.org').html).toBe(
      '<ul><li class="task"><input type="checkbox" disabled checked aria-label="Done"> <del>a</del> <a href="http://www.b.org">www.b.org</a></li></ul>',
    );
  });

  test('the plain text has one line for each block', () => {
    expect(render('## A `b`\nOne\ntwo\n\n- x\n- y\n\n```\ncode\n```').text).toBe(
      'A b\nOne two\nx\ny',
    );
  });
});

describe('links and images', () => {
  test('go through the hooks with the place of their target, in raw HTML too', () => {
    const text =
      'é😀 [a](one) ![b](two) [c][d]\n\n> <p>\n> <a href="four"><img src="five" srcset="six 2x"></a></p>\n\n[d]: three';
    const seen: string[] = [];
    const hook = (target: string, span: { start: number; end: number }) => {
      seen.push(text.slice(span.start, span.end));
      return `/${target}`;
    };
    const { html } = render(text, { hooks: { link: hook, image: hook } });
    expect(seen).toEqual(['one', 'two', 'three', 'four', 'five', 'six 2x']);
    expect(html).toContain('<a href="/four"><img src="/five" srcset="/six 2x"');
  });

  test('that the hooks refuse leave their text', () => {
    expect(
      render('[a](x) ![b](y)', { hooks: { link: () => undefined, image: () => undefined } }).html,
    ).toBe('<p>a b</p>');
  });

  test.each([
    '[a](javascript:alert(1))',
    '[a](JaVa&#x09;Script:x)',
    '<a href=" javascript:x">a</a>',
    '[a](data:text/html,x)',
    '[a][b]\n\n[b]: vbscript:x',
  ])('that would run script are dropped: %s', (text) => {
    expect(render(text).html).toBe('<p>a</p>');
  });

  test('an image for one theme says so', () => {
    expect(render('![a](b.png#gh-dark-mode-only)').html).toContain(
      '<img src="b.png" alt="a" class="only-dark"',
    );
  });
});

describe('references', () => {
  const reference = (form: string, text: string) => ({ href: `/${form}/${text.split(' ')[0]}` });

  test('are told apart by form', () => {
    const hrefs = render('[`A`] `B` ``C`` [.D] [.E.__init__] x[F] \\[G] [`H`](h)', {
      hooks: { reference },
    }).html.match(/(?<=href=")[^"]+/g);
    expect(hrefs).toEqual([
      '/explicit/A',
      '/code/B',
      '/double-backticks/C',
      '/brackets/.D',
      '/brackets/.E.__init__',
      'h',
    ]);
  });

  test('lose their brackets only when they resolve', () => {
    expect(render('[`A`] [.b.C the text]', { hooks: { reference } }).html).toBe(
      '<p><a class="symbol" href="/explicit/A"><code>A</code></a> <a class="symbol" href="/brackets/.b.C">the text</a></p>',
    );
    expect(render('[`A`] [b]').html).toBe('<p>[<code>A</code>] [b]</p>');
  });
});

describe('raw HTML', () => {
  test('may hold Markdown, and is balanced', () => {
    expect(render('<div class="a">\n\n*b* <i>c\n\n</div></span>\n\n</i>d').html).toBe(
      '<div class="a"><p><em>b</em> <i>c</i></p></div><p>d</p>',
    );
  });

  test('does not include text that only looks like a tag', () => {
    expect(render('Array<T>, Pair<A, B> and cd <folder> or <output>').text).toBe(
      'Array<T>, Pair<A, B> and cd <folder> or <output>',
    );
  });

  test('has its obsolete tags and attributes replaced', () => {
    expect(render('<center><a name="x"></a><tt>a</tt></center>').html).toBe(
      '<div class="align-center"><a id="x"></a><code>a</code></div>',
    );
  });

  test('in untrusted text is shown as text', () => {
    const { html } = render(
      '<script>x</script>\n\na <img src=x onerror=y> [b](file:///c) <A b={1} /> {% include d %}',
      {
        trusted: false,
      },
    );
    expect(html.replace(/<\/?p>/g, '')).not.toContain('<');
    expect(html).toContain('&lt;img src=x onerror=y&gt; b ');
  });
});

describe('maths', () => {
  test('becomes MathML without styles', () => {
    const { html } = render(
      '$x_1$\n\n$$\n\\begin{aligned} a &= \\color{red}{b} \\end{aligned}\n$$\nafter',
    );
    expect(html).toMatch(
      /^<p><math><msub>.*<div class="math" tabindex="0".*<math display="block".*mathcolor.*<p>\s*after<\/p>$/s,
    );
    expect(html).not.toContain(' style=');
  });

  test('is not prices, variables of the shell or an unclosed sign', () => {
    expect(render('$5 or **$6**, $HOME/$USER, `$a$` \\$b$\n\n$$\n\n# End').html).toMatch(
      /^<p>\$5 or <strong>\$6<\/strong>, \$HOME\/\$USER, <code>\$a\$<\/code> \$b\$<\/p><p>\$\$<\/p><h2/,
    );
  });

  test('that is invalid, or would link, shows its source', () => {
    expect(render('$\\frac{<a$').html).toBe('<p><code class="math-source">\\frac{&lt;a</code></p>');
    expect(render('$\\href{javascript:x}{y}$', { trusted: false }).html).not.toContain('href=');
  });

  test('may hold braces in MDX', () => {
    expect(renderMdx('$\\frac{a}{b}$')).toMatchObject({
      html: expect.stringContaining('<mfrac>'),
      reported: [],
    });
  });
});

test('the split layout puts each example beside the prose that leads it', () => {
  expect(render('## A\none\n```\n1\n```\ntwo\n```\n2\n```\nend', { layout: 'split' }).html).toBe(
    '<div class="row"><div class="row-lead"><h2 id="a">A</h2><p>one</p></div><div class="row-code"><pre>1</pre></div></div>' +
      '<div class="row"><div class="row-lead"><p>two</p></div><div class="row-code"><pre>2</pre></div><div class="row-rest"><p>end</p></div></div>',
  );
});
