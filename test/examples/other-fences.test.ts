import { describe, expect, it } from 'vitest';
import { fenceSpan } from '../../src/examples/block.ts';
import { fence, readPage, showPage } from './page.ts';

const MDBOOK = { id: 'mdbook', name: 'mdBook', folder: '.' } as const;

describe("other generators' fence options", () => {
  it.each([
    ['js{1,3-4}', 'a c d', undefined],
    ['js:line-numbers{2}', 'b', '1'],
    ['js{2}:line-numbers=7', 'b', '7'],
    ['js-vue:no-line-numbers {2} [a b]', 'b', undefined],
    ['js hl_lines="1 3-4" linenums="5 1 2"', 'a c d', '5'],
    ['{ .js .annotate hl_lines="2" }', 'b', undefined],
    ['js {linenos=table,hl_lines=[1,"3-4"],linenostart=9}', 'a c d', '9'],
    ['js {hl_lines=1 3-4,linenos=false}', 'a c d', undefined],
    ['js {linenos mark_lines="1 2"}', 'a b', '1'],
  ])('reads `%s`', async (info, marked, firstNumber) => {
    const page = await showPage(fence(info, 'a\nb\nc\nd'));
    expect(page.all('figure')[0]?.['data-language']).toBe('js');
    expect(page.texts('mark').join(' ')).toBe(marked);
    expect(page.all('.line')[0]?.['data-n']).toBe(firstNumber);
  });

  it.each(['js [a.js]', 'js {filename="a.js"}', '{.js title="a.js"}'])(
    'takes a title from `%s`',
    async (info) =>
      expect((await showPage(fence(info, 'a'))).texts('.file-name')).toEqual(['a.js']),
  );

  it("does not check what mdBook's flags say is wrong or ignored", () => {
    const infos = ['mojo,ignore', 'mojo, no_run, compile_fail', 'mojo,no_run'];
    const page = readPage(infos.map((info) => fence(info, 'from geo import No')).join(''));
    expect(page.reported).toEqual(['page.md:10:17 not-exported']);
  });

  it("resolves Modo's hidden block without showing it", async () => {
    const hidden = fence('mojo {doctest="a" global=true hide=true}', 'from geo import take');
    const page = await showPage(hidden + fence('mojo {doctest="a"}', 'take(v)'));
    expect(page.texts('pre')).toEqual(['take(v)']);
    expect(page.texts('[data-card]')).toEqual(['take']);
  });

  it('notes a block that markdown-exec would run, and underlines its whole fence', () => {
    const page = readPage('````` python  exec="yes"\nprint(1)\n`````');
    expect(page.reported).toEqual(['page.md:1:1 not-carried-over']);
    expect(fenceSpan(page.blocks[0]!.source)).toEqual({ start: 0, end: 24 });
  });
});

describe("mdBook's hidden lines", () => {
  it('start with `#` in Rust, where `##` is an escape', async () => {
    const code = '# use a;\n#\n#[derive(A)]\n## b';
    expect((await showPage(fence('rust', code), { generator: MDBOOK })).texts('pre')).toEqual([
      '#[derive(A)]\n# b',
    ]);
    expect((await showPage(fence('rust', code))).texts('pre')).toEqual([code]);
  });

  it("start with the book's prefix for a language, or with the block's", async () => {
    const generator = { ...MDBOOK, hiddenLines: { python: '~' } };
    const markdown = fence('python', '~ a\nb') + fence('python,hidelines=!!', '!!a\n~b');
    const page = await showPage(markdown, { generator });
    expect(page.texts('pre')).toEqual(['b', '~b']);
    expect(page.all('pre')[0]?.['data-copy']).toBe(' a\nb');
  });
});

describe('comments that instruct', () => {
  it('mark lines and are removed, but leave the rest of a comment', async () => {
    const code = 'a // [!code --]\nb # why [!code ++]\nc <!-- [!code error] [!code focus] -->';
    const page = await showPage(fence('js', code));
    expect(page.all('.line').map((line) => [line.tag, line.text, line['data-tone']])).toEqual([
      ['del', 'a', undefined],
      ['ins', 'b # why', undefined],
      ['mark', 'c', 'error'],
    ]);
  });

  it('apply to the following lines when alone, as many as they say', async () => {
    const code = '// [!code highlight:2]\na\nb\n// [!code word:tea:1]\ntea cup\ntea';
    const page = await showPage(fence('js', code));
    expect(page.texts('pre')).toEqual(['a\nb\ntea cup\ntea']);
    expect(page.texts('mark')).toEqual(['a', 'b', 'tea']);
  });

  it('stay in a string, and in a block of Markdown', async () => {
    const codes = ['f("[!code ++]")', 'a // [!code ++]'];
    const page = await showPage(fence('js', codes[0]) + fence('md', codes[1]));
    expect(page.texts('pre')).toEqual(codes);
  });

  it('number a line for the list that follows', async () => {
    const page = await showPage(fence('python', 'boil()  # (1)!\nf(2)!'));
    expect(page.texts('pre')).toEqual(['boil()\nf(2)!']);
    expect(page.all('[data-note]')).toMatchObject([{ text: 'boil()', 'data-note': '1' }]);
  });
});
