import { describe, expect, it } from 'vitest';
import { fence, readPage, showPage } from './page.ts';

const MAIN = 'def main():\n    pass';

/** Returns the paths of the files of each program on a page. */
const paths = (markdown: string, options = {}) =>
  readPage(markdown, options).programs.map(({ files }) => files.map(({ path }) => path));

describe('problems', () => {
  it("point at the author's line and column", () => {
    const quoted = '> - ```mojo\n>   %# x = "🔥"; from geo import Vex\n>   ```\n';
    expect(readPage(quoted).reported).toEqual(['page.md:2:33 not-exported']);

    const twoFiles = fence('mojo', '# In `a.mojo`\nx = 1\n\n# In `b.mojo`\nfrom geo import Vex');
    expect(readPage(twoFiles).reported).toEqual(['page.md:6:17 not-exported']);
  });

  it.each(['check=false', 'expect=error', 'error-preview', 'no-parse', 'del={1}'])(
    'are not reported under %s',
    (option) => {
      expect(readPage(fence(`mojo ${option}`, 'from geo import Vex')).reported).toEqual([]);
    },
  );
});

describe('an unlabelled block', () => {
  const code = 'from geo import Vex';

  it('is in the configured language, indented or not', () => {
    const unlabelled = { language: 'mojo', guessed: false };
    expect(readPage(`${fence('', code)}    ${code}\n`, { unlabelled }).reported).toEqual([
      'page.md:2:17 not-exported',
      'page.md:5:21 not-exported',
    ]);
  });

  it('is in a guessed language only if it parses as such, and gives no warnings', () => {
    const { blocks, reported } = readPage(fence('', code) + fence('', '$ mojo run a.mojo'), {
      unlabelled: { language: 'mojo', guessed: true },
    });
    expect(blocks.map(({ language }) => language)).toEqual(['mojo', undefined]);
    expect(reported).toEqual([]);
  });
});

describe('programs', () => {
  it('are the blocks with an entry point, each with the named files that it needs', () => {
    const page =
      fence('mojo title="a.mojo"', 'def f(): pass') +
      fence('mojo title="b.mojo"', 'x = 1') +
      fence('mojo', 'from a import f\ndef main(): f()');
    expect(paths(page)).toEqual([['main.mojo', 'a.mojo']]);
  });

  it('take the latest earlier file of a name', () => {
    const version = (n: number) => fence('mojo title="a.mojo"', `def f(): return ${n}`);
    const { programs } = readPage(
      version(1) + version(2) + fence('mojo', 'from a import f\ndef main(): f()') + version(3),
    );
    expect(programs[0]!.files[1]!.text).toBe('def f(): return 2\n');
  });

  it('say why they are not run', () => {
    const { programs } = readPage(
      fence('mojo', 'def f(): pass') +
        fence('mojo', 'def main(): f()') +
        fence('mojo no-test', MAIN) +
        fence('mojo', MAIN),
    );
    expect(programs.map(({ skipped }) => skipped)).toEqual([
      'it depends on an earlier unnamed block',
      'it is marked `no-test`',
      undefined,
    ]);
  });

  it('leave out deleted lines, and bring data files of the same program', () => {
    const page =
      fence('mojo program=p del={2}', 'def main():\n    old()\n    pass') +
      fence('json program=p title="d.json"', '{}');
    expect(readPage(page).programs[0]!.files).toEqual([
      { path: 'main.mojo', text: `${MAIN}\n` },
      { path: 'd.json', text: '{}\n' },
    ]);
  });

  it('have no file outside their folder', () => {
    const titles = ['../../a.mojo', '/etc/b.mojo', 'C:\\\\..\\\\c.mojo', '--d.mojo'];
    expect(paths(titles.map((title) => fence(`mojo title="${title}"`, MAIN)).join(''))).toEqual([
      ['a.mojo'],
      ['etc/b.mojo'],
      ['C_/c.mojo'],
      ['_-d.mojo'],
    ]);
  });

  it('exist in other languages only where a runner is configured', () => {
    const page =
      fence('js', '1') +
      fence('js program=p title="main.js"', '2') +
      fence('js program=p title="lib.js"', '3') +
      fence('sh', 'ls');
    expect(paths(page)).toEqual([]);
    expect(paths(page, { runnerLabels: ['JS'] })).toEqual([['main'], ['main.js', 'lib.js']]);
  });

  it('in other languages get the named files that they mention', () => {
    const page =
      fence('js title="a.js"', 'old') +
      fence('js title="a.js"', 'import "./b.js"') +
      fence('js title="c.js"', '3') +
      fence('js', 'require("./a")');
    const { programs } = readPage(page + fence('js title="b.js"', '2'), { runnerLabels: ['js'] });
    expect(programs[3]!.files.map(({ text }) => text.trim())).toEqual([
      'require("./a")',
      'import "./b.js"',
      '2',
    ]);
  });

  it('expect the output block that follows their own files, and no other', () => {
    const outputs = (page: string) => readPage(page).programs.map(({ output }) => output?.text);
    const entry = fence('mojo', 'from a import f\ndef main(): f()');
    const imported = fence('mojo title="a.mojo"', 'def f(): pass');
    expect(outputs(`${fence('mojo', MAIN)}It prints:\n\n${fence('output', '1')}`)).toEqual(['1']);
    expect(outputs(entry + imported + fence('output', '1'))).toEqual(['1']);

    const separatedBy = (block: string) => fence('mojo', MAIN) + block + fence('output', '1');
    expect(outputs(separatedBy(fence('mojo', 'print(1)')))).toEqual([undefined]);
    expect(outputs(separatedBy(fence('sh', 'mojo --version')))).toEqual([undefined]);
  });
});

it('splits a block at `//In` without a space, but not at a doc comment', async () => {
  const { texts } = await showPage(
    fence('hylo', '//In `a.hylo`\nfun a() {}\n/// In `b.hylo`\n//In `c.hylo`\nfun c() {}'),
  );
  expect(texts('pre')).toEqual(['fun a() {}\n/// In `b.hylo`', 'fun c() {}']);
});

describe('include=', () => {
  const files = {
    'a.mojo': `from geo import Vec

@always_inline
def f(n: Int):
    pass

def f(s: String):
    pass

struct S:
    def g(self):
        pass

def main():
    var v = Vec(1)
    # region use
    v.scale(2)
    # ANCHOR: inner
    print(v.x)
    # ANCHOR_END: inner
    # endregion
`,
    'bad.mojo': '\nfrom geo import Vex\n',
    'notes.txt': 'one\ntwo\nthree\n',
  };
  const shown = async (target: string) =>
    (await showPage(fence(`include="${target}"`), { files })).texts('pre')[0];

  it('takes a file, a declaration with its overloads, a member, a region or lines', async () => {
    expect(await shown('notes.txt')).toBe('one\ntwo\nthree');
    expect(await shown('a.mojo#f')).toBe(
      '@always_inline\ndef f(n: Int):\n    pass\n\ndef f(s: String):\n    pass',
    );
    expect(await shown('a.mojo#S.g')).toBe('def g(self):\n    pass');
    expect(await shown('a.mojo#use')).toBe('v.scale(2)\nprint(v.x)');
    expect(await shown('notes.txt#L2-L3')).toBe('two\nthree');
  });

  it.each([
    ['region:r', 'endregion:r'],
    ['#region r', '#endregion'],
    ['begin: r', 'end: r'],
    ['BEGIN r', 'END r'],
    ['[START r]', '[END r]'],
    ['--8<-- [start:r]', '--8<-- [end:r]'],
    ['tag::r[]', 'end::r[]'],
  ])('takes the region between `%s` and `%s`', async (start, end) => {
    const marked = { 'r.mojo': `a()\n# ${start}\n# begin loop\nb()\n# end loop\n# ${end}\nc()\n` };
    expect((await showPage(fence('include="r.mojo#r"'), { files: marked })).texts('pre')).toEqual([
      '# begin loop\nb()\n# end loop',
    ]);
  });

  it('picks an overload by its labels', async () => {
    const overloads = { 'a.hylo': 'fun move(by n: Int) {}\nfun move(_ n: Int, to m: Int) {}\n' };
    const { texts } = await showPage(fence('include="a.hylo#move(_:to:)"'), { files: overloads });
    expect(texts('pre')).toEqual(['fun move(_ n: Int, to m: Int) {}']);
  });

  it('links an excerpt through the rest of its file, and copies the excerpt alone', async () => {
    const { all, texts } = await showPage(fence('mojo include="a.mojo#use"'), { files });
    expect(texts('[data-card]')).toEqual(['scale', 'x']);
    expect(all('[data-copy]')).toEqual([]);
  });

  it("resolves a library's code in its own module, apart from later examples", async () => {
    const { all, reported } = await showPage(
      fence('mojo include="geo/vector.mojo#Vec"') + fence('mojo', 'from geo import Vec\nVec(1)'),
    );
    expect(reported).toEqual([]);
    expect(all('a').find(({ text }) => text === 'twice')).toMatchObject({
      href: '/geo/scalars/twice',
    });
    expect(all('a').at(-1)).toMatchObject({ href: '/geo/vector/Vec' });
  });

  it('links what an excerpt of a library leaves out to the reference', async () => {
    const { all } = await showPage(fence('mojo include="geo/vector.mojo#take"'));
    expect(all('a')).toMatchObject([{ text: 'Vec', href: '/geo/vector/Vec' }]);
  });

  it('runs the whole file of an excerpt that shows the entry point or has an output', () => {
    expect(paths(fence('mojo include="a.mojo#f"'), { files })).toEqual([]);
    expect(paths(fence('mojo include="a.mojo#main"'), { files })).toHaveLength(1);

    const withOutput = fence('mojo include="a.mojo#use"') + fence('output', '4');
    const [program] = readPage(withOutput, { files }).programs;
    expect(program!.files[0]!.text).toContain('def main');
  });

  it('reports a problem in the included file, once', () => {
    expect(readPage(fence('mojo include="bad.mojo"').repeat(2), { files }).reported).toEqual([
      'bad.mojo:2:17 not-exported',
    ]);
  });

  it('reports what is missing, with the nearest name', () => {
    const { reported, problems } = readPage(
      fence('mojo include="gone.mojo"') + fence('mojo include="a.mojo#uses"'),
      { files },
    );
    expect(reported).toEqual(['page.md:1:1 missing-include', 'page.md:4:1 missing-include']);
    expect(problems[1]!.message).toBe(
      '`a.mojo` has no declaration or region `uses`. Did you mean `use`?',
    );
  });
});
