import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fence, showPage } from './page.ts';

const TWO_FILES =
  '// In `Hello.hylo`\npublic fun main() {\n  greet()\n}\n\n// In `Greet.hylo`\nfun greet() {}';

describe('files', () => {
  it('are split at the comments that name them', async () => {
    const { texts } = await showPage(fence('hylo', TWO_FILES));
    expect(texts('.file-name')).toEqual(['Hello.hylo', 'Greet.hylo']);
    expect(texts('pre')).toEqual(['public fun main() {\n  greet()\n}', 'fun greet() {}']);
  });

  it('are not split at a comment that only mentions one', async () => {
    const code = 'x = 1\n# main.mojo\n# In main.mojo we go on\n    # In `a.mojo`';
    expect((await showPage(fence('mojo', code))).texts('pre')).toEqual([code]);
  });

  it('take a title without a source extension as a caption', async () => {
    const { texts, units } = await showPage(fence('mojo title="Step 1.2"', 'x = 1'));
    expect(texts('.caption')).toEqual(['Step 1.2']);
    expect(units[0]!.input.path).toBeUndefined();
  });

  it('have exactly the code as their text, whatever it is and however it is marked', async () => {
    const word = fc.constantFrom(
      'merge(',
      'a',
      ',',
      ')',
      ' ',
      '\t',
      '\n',
      '\n\n',
      '<b>',
      '&amp;',
      '"',
      '#',
      '//',
      '~~',
      'é🔥',
      'Vec(1)',
      '.scale(2)',
      '{',
    );
    const options = fc.subarray([
      '{1-2}',
      'ins={2}',
      'del={3-9}',
      '"a,"',
      '/[ac]\\W+/',
      'showLineNumbers',
      'wrap',
      'expect=error',
      'graph',
    ]);
    const language = fc.constantFrom('mojo', 'hylo', 'dale', 'json', 'output', 'unknown');
    await fc.assert(
      fc.asyncProperty(
        language,
        options,
        fc.string({ unit: word, minLength: 1, maxLength: 30 }),
        async (label, meta, rest) => {
          const code = `from geo import Vec, merge\nvar a = Vec(1)\n${rest}`;
          const { texts } = await showPage(fence([label, ...meta].join(' '), code));
          expect(texts('pre')).toEqual([code]);
        },
      ),
      { seed: 4, numRuns: 300 },
    );
  });

  it('keep hostile titles, labels and outputs inert', async () => {
    const attack = '<img src=x onerror=alert(1)>';
    const { all, texts } = await showPage(
      fence(`mojo graph title="${attack}/\\"a.mojo" {"${attack}":1}`, `x = 1\n%# "${attack}`) +
        fence(`output title='${attack}'`, `</pre>${attack}`),
    );
    expect([...all('img'), ...all('[onerror]')]).toEqual([]);
    expect(texts('pre')).toEqual(['x = 1', `</pre>${attack}`]);
  });
});

describe('links', () => {
  it('lead to the reference, and to declarations in other files', async () => {
    const library = await showPage(fence('mojo', 'from geo import Vec\nVec(1).scale(2)'));
    expect(library.all('[data-card]').at(-1)).toMatchObject({
      text: 'scale',
      href: '/geo/vector/Vec/scale',
    });
    expect(library.uses).toContainEqual({
      symbol: expect.stringContaining('scale'),
      anchor: 'Ex-1',
    });
    const { all, anchors } = await showPage(fence('hylo', TWO_FILES), { idPrefix: 'p-' });
    expect(all('a').find(({ text }) => text === 'greet')).toMatchObject({ href: '#p-Ex-1-greet' });
    expect(all('[id]').find(({ id }) => id === 'p-Ex-1-greet')).toMatchObject({ text: 'greet' });
    expect(anchors).toContain('p-Ex-1-greet');
  });

  it('are coloured by what they lead to', async () => {
    const { texts } = await showPage(
      fence('mojo', 'from geo import Vec, take\nvar a: Vec = Vec(1)'),
    );
    expect(texts('.t')).toEqual(['Vec', 'Vec', 'Vec']);
    expect(texts('.f')).toEqual(['take']);
  });

  it('lead to a different id for each declaration of one name', async () => {
    const { all } = await showPage(
      fence('mojo', 'def f(n: Int):\n    return n\ndef g(n: Int):\n    return n'),
    );
    expect(
      all('a')
        .filter(({ text }) => text === 'n')
        .map(({ href }) => href),
    ).toEqual(['#Ex-1-n', '#Ex-1-n-2']);
  });

  it('lead from a keyword to its lesson', async () => {
    const keywordHref = (language: string, keyword: string) =>
      keyword === 'mut' ? `/${language}/mut/` : undefined;
    const { all } = await showPage(fence('mojo', 'def f(mut n: Int): pass # mut'), { keywordHref });
    expect(all('a')).toMatchObject([{ text: 'mut', href: '/mojo/mut/' }]);
  });

  it('can be skipped with one link that leads past the code', async () => {
    const { all, html } = await showPage(
      fence('mojo', 'from geo import Vec\nVec(1)') + fence('text', 'plain'),
    );
    expect(all('.skip')).toMatchObject([{ href: '#Ex-1--end' }]);
    expect(all('a')[0]!.class).toBe('skip');
    expect(html.indexOf('id="Ex-1--end"')).toBeGreaterThan(html.indexOf('</pre>'));
  });
});

describe('mutation marks', () => {
  const code = 'from geo import Vec, merge, take\nvar a = Vec(1)\ntake(merge(\n    a, a)^)';

  it('nest and run across lines, with a legend of the effects that occur', async () => {
    const { all, texts } = await showPage(fence('mojo', code));
    expect(all('[data-mutates]')).toMatchObject([
      { 'data-mutates': 'consume', text: 'merge(\n    a, a)^' },
      { 'data-mutates': 'mutate', text: 'a' },
    ]);
    expect(texts('[data-effect]')).toEqual(['mutated', 'consumed']);
  });

  it('are cut in two where they cross the end of a marked line', async () => {
    const { texts } = await showPage(fence('mojo {3}', code));
    expect(texts('.line')).toEqual(['take(merge(']);
    expect(texts('[data-mutates]')).toEqual(['merge(', '\n    a, a)^', 'a']);
  });
});

describe('notation', () => {
  it('hides lines, which still resolve and are copied', async () => {
    const { all, texts } = await showPage(
      fence('mojo', '%# from geo import Vec\ndef f():\n    %# var a = Vec(1)\n    a.scale(2)'),
    );
    expect(all('pre')).toMatchObject([
      {
        text: 'def f():\n    a.scale(2)',
        'data-copy': 'from geo import Vec\ndef f():\n    var a = Vec(1)\n    a.scale(2)',
      },
    ]);
    expect(texts('a')).toEqual(['scale']);
  });

  it('underlines errors and sets off their notes', async () => {
    const { texts, reported } = await showPage(
      fence(
        'hylo error-preview',
        'fun f(_ n: inout Int) { f(~~n~~) } //! error: no `~~&~~`\n//! more',
      ),
    );
    expect(texts('pre')).toEqual([
      'fun f(_ n: inout Int) { f(n) } //! error: no `~~&~~`\n//! more',
    ]);
    expect(texts('.error-span')).toEqual(['n']);
    expect(texts('.error-note')).toEqual(['//! error: no `~~&~~`', '//! more']);
    expect(texts('.status')).toEqual(['Wrong on purpose']);
    expect(reported).toEqual([]);
  });

  it('marks lines, numbers them, and marks text', async () => {
    const { all, texts } = await showPage(
      fence('text {"Why":1} ins={2} del={3-999999999} showLineNumbers=5 /(b)b/', 'a\nbb\n\nd'),
    );
    expect(all('.line').map((line) => [line.tag, line['data-n'], line['data-label']])).toEqual([
      ['mark', '5', 'Why'],
      ['ins', '6', undefined],
      ['del', '7', undefined],
      ['del', '8', undefined],
    ]);
    expect(texts('mark')).toEqual(['a', 'b']);
  });

  it('marks nothing for a pattern that is invalid or never ends', async () => {
    expect((await showPage(fence('text /(/ /(a+)+b/', 'a'.repeat(80)))).all('mark')).toEqual([]);
  });

  it("follows Docusaurus's comments", async () => {
    const { texts } = await showPage(
      fence('mojo', '# highlight-next-line\na\nb\n  # highlight-start\nc\nd\n  # highlight-end\ne'),
    );
    expect(texts('pre')).toEqual(['a\nb\nc\nd\ne']);
    expect(texts('mark')).toEqual(['a', 'c', 'd']);
  });

  it("follows Starlight's diffs in another language", async () => {
    const { texts } = await showPage(
      fence('diff lang="mojo"', '  def f():\n-     pass\n+     return'),
    );
    expect(texts('pre')).toEqual(['def f():\n    pass\n    return']);
    expect(texts('del')).toEqual(['    pass']);
    expect(texts('ins')).toEqual(['    return']);
  });
});

describe('the graph option', () => {
  it('shows the file tree, the modules and the entry module', async () => {
    const { texts, all, anchors } = await showPage(
      fence('hylo title="Sources/App/App.hylo"', 'import Kit\npublic fun main() { help() }') +
        fence('hylo title="Sources/Kit/Kit.hylo" graph', 'public fun help() {}'),
    );
    expect(texts('.example-tree')).toEqual(['Sources/App/App.hylo entry moduleKit/Kit.hylo']);
    expect(all('.graph-edge')).toMatchObject([{ 'aria-label': 'App → Kit' }]);
    for (const { href } of all('a')) {
      if (href!.startsWith('#') && !href!.endsWith('--end')) {
        expect(anchors).toContain(href!.slice(1));
      }
    }
  });
});

describe('Compiler Explorer', () => {
  it('gets a whole program with its hidden lines, in a URL that needs no escapes', async () => {
    const { all } = await showPage(
      fence('mojo', 'import std.os\ndef main():\n    %# var s = "é🔥 ???>>>~~~"\n    print(s)'),
    );
    const url = all('.explorer')[0]!.href!;
    const [, state] = /^https:\/\/godbolt\.org\/clientstate\/([A-Za-z\d=]+)$/.exec(url)!;
    expect(JSON.parse(atob(state!)).sessions).toMatchObject([
      {
        language: 'mojo',
        source: 'import std.os\ndef main():\n    var s = "é🔥 ???>>>~~~"\n    print(s)\n',
        executors: [{ compiler: { id: 'mojo_nightly' } }],
      },
    ]);
  });

  it.each([
    ['a fragment', fence('mojo', 'print(1)')],
    [
      "a program that imports the project's library",
      fence('mojo', 'from geo import Vec\ndef main(): pass'),
    ],
    [
      'a program that depends on another block',
      fence('mojo', 'def f(): pass') + fence('mojo', 'def main(): f()'),
    ],
    [
      'a program that imports an unknown package',
      fence('mojo', 'from elsewhere import f\ndef main(): f()'),
    ],
    ['several files', fence('hylo', TWO_FILES)],
  ])('is not offered for %s', async (_, page) => {
    expect((await showPage(page)).all('.explorer')).toEqual([]);
  });
});
