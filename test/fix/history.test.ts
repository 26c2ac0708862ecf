import { describe, expect, test, vi } from 'vitest';
import { createOwnHistory } from '../../src/pipeline/own-history.ts';
import { readProject } from '../../src/project/project.ts';
import { writeProject } from '../support/project.ts';
import { check, fenced, fix, read } from './fixing.ts';

type Files = Record<string, string>;

/** `versions` holds the library's files in 1.0, 2.0 and so on. The last is the present one. */
function projectOf(versions: Files[], code: string, others: Files = {}, language = 'mojo') {
  const earlier = versions.slice(1).map((_, at) => `{ name: "${at + 1}.0", path: v${at} }`);
  const config = `version: "${versions.length}.0"\nversions: [${earlier}]\n`;
  const files: Files = {
    'langtour.yaml': `pages: docs\nlibraries: [{ path: geo }]\n${config}`,
    'docs/a.md': fenced(code).replace('mojo', language),
    ...others,
  };
  for (const [at, version] of versions.entries()) {
    const folder = at === earlier.length ? 'geo' : `v${at}/geo`;
    if (language === 'mojo') files[`${folder}/__init__.mojo`] = '';
    for (const [name, text] of Object.entries(version)) {
      files[`${folder}/${name}.${language}`] = text;
    }
  }
  return writeProject(files);
}

/** Returns the messages before `--fix`, and the code after it. */
async function outcome(...project: Parameters<typeof projectOf>) {
  const root = projectOf(...project);
  const { diagnostics } = await check(await readProject(root));
  await fix(root);
  const code = read(root, 'docs/a.md').split('\n').slice(1, -2).join('\n');
  return { said: diagnostics.map(({ message }) => message).join('\n'), code };
}

const def = (name: string, summary = 'Measures a vector.', parameters = 'x: Int') =>
  `def ${name}(${parameters}) -> Int:\n    ${summary && `"""${summary}"""`}\n    return 1\n\n`;
const struct = (name: string, method = 'get', summary = 'A shared pointer.') =>
  `struct ${name}:\n    """${summary}"""\n    var count: Int\n\n` +
  '    def __init__(out self):\n        self.count = 0\n\n' +
  def(method, 'Returns the value.', 'self').replace(/^(?=.)/gm, '    ');

describe('a certain change is named and fixed', () => {
  test('a renamed type, with its uses and its renamed method', async () => {
    const versions = [
      { ptr: struct('Arc') },
      { ptr: struct('ArcPointer') },
      { ptr: struct('ArcPointer', 'value') },
    ];
    const code = 'from geo.ptr import Arc\n\ndef main():\n    var a = Arc()\n    print(a.get())';
    expect(await outcome(versions, code)).toEqual({
      said: '`geo.ptr` has no `Arc`. `Arc` was renamed `ArcPointer` in 2.0.',
      code: code.replaceAll('Arc', 'ArcPointer').replace('get', 'value'),
    });
  });

  test('a method that was renamed before its type was', async () => {
    const versions = [
      { ptr: struct('Arc') },
      { ptr: struct('Arc', 'value') },
      { ptr: struct('ArcPointer', 'value') },
    ];
    const { said } = await outcome(versions, 'from geo.ptr import ArcPointer\nArcPointer().get()');
    expect(said).toContain('`get` was renamed `value` in 2.0.');
  });

  test('a chain of renames and moves', async () => {
    const versions = [{ a: def('size') }, { a: def('length') }, { a: def('norm') }];
    const moved = { a: '', b: def('norm') };
    expect(await outcome([...versions, moved], 'from geo.a import size\nsize(1)')).toEqual({
      said:
        '`geo.a` has no `size`. `size` was renamed `length` in 2.0, ' +
        'then was renamed `norm` in 3.0, then moved to `geo.b` in 4.0.',
      code: 'from geo.b import norm\nnorm(1)',
    });
  });

  test.each([
    ['from geo.a import size as s, keep\ns(1)', 'from geo.a import norm as s, keep\ns(1)'],
    ['from geo import a\na.size(1)', 'from geo import a\na.norm(1)'],
    [
      'from geo.a import *\ndef main():\n    size(1)',
      'from geo.a import *\ndef main():\n    norm(1)',
    ],
  ])('a rename in %j', async (before, after) => {
    const keep = def('keep', 'Stays.');
    const { code } = await outcome([{ a: def('size') + keep }, { a: def('norm') + keep }], before);
    expect(code).toBe(after);
  });

  test('a renamed module', async () => {
    expect(await outcome([{ a: def('f') }, { b: def('f') }], 'from geo.a import f')).toEqual({
      said: '`geo` has no module `a`. `geo.a` moved to `geo.b` in 2.0.',
      code: 'from geo.b import f',
    });
  });

  test('a module that was split', async () => {
    const versions = [{ a: def('f') + def('g') }, { b: def('f'), c: def('g') }];
    expect(await outcome(versions, 'from geo.a import f, g')).toEqual({
      said: expect.stringContaining('removed in 2.0. What is left of it is in `geo.b`, `geo.c`.'),
      code: 'from geo.b import f\nfrom geo.c import g',
    });
  });

  test('a re-export that was dropped', async () => {
    const versions = [{ __init__: 'from .a import f\n', a: def('f') }, { a: def('f') }];
    expect(await outcome(versions, 'from geo import f')).toEqual({
      said: '`geo` has no `f`. Since 2.0, `f` is imported from `geo.a`.',
      code: 'from geo.a import f',
    });
  });

  test.each([
    ['a deprecation', `@deprecated("Use \`norm\` instead.")\n${def('size', 'Old.')}`],
    ['an alias', 'comptime size = norm\n\n'],
  ])('a name that %s had replaced', async (_, old) => {
    const versions = [{ a: old + def('norm') }, { a: def('norm') }];
    expect(await outcome(versions, 'from geo.a import size')).toEqual({
      said: '`geo.a` has no `size`. `size` was replaced by `norm` in 2.0.',
      code: 'from geo.a import norm',
    });
  });

  test("a name that Hylo's import of a whole module gave", async () => {
    const fun = (name: string) => ({ a: `/// Measures.\npublic fun ${name}() {}\n` });
    const code = 'import geo\n\npublic fun main() {\n  size()\n}';
    const config = 'pages: docs\nversion: "2.0"\nversions: [{ name: "1.0", path: v0 }]\n';
    const libraries = 'libraries: [{ path: geo }, { path: std, name: Hylo, standard: true }]\n';
    const files = { 'langtour.yaml': config + libraries, 'std/a.hylo': 'public type Int {}\n' };
    expect(await outcome([fun('size'), fun('norm')], code, files, 'hylo')).toEqual({
      said: expect.stringContaining('`size` was renamed `norm` in 2.0.'),
      code: code.replace('size', 'norm'),
    });
  });
});

describe('a doubtful change gives advice and no fix', () => {
  const IMPORT = 'from geo.a import size\nsize(1)';
  const removed = `@deprecated("Use \`norm\` and square it.")\n${def('size', 'Old.')}`;

  test.each([
    [
      'summaries that differ in the name',
      [{ a: def('size', 'Returns the size.') }, { a: def('rank', 'Returns the rank.') }],
      '`size` was probably renamed `rank` in 2.0.',
    ],
    [
      'no summaries',
      [{ a: def('size', '') }, { a: def('size_in_bits', '') }],
      '`size` was probably renamed `size_in_bits` in 2.0.',
    ],
    [
      'one doubtful step in a chain',
      [{ a: def('size', '') }, { a: def('size_of', '') }, { a: '', b: def('size_of', '') }],
      'was probably renamed `size_of` in 2.0, then moved to `geo.b` in 3.0.',
    ],
    [
      'a namesake with another purpose',
      [{ a: def('size') }, { a: '', b: def('size', 'Counts the files.') }],
      '`size` probably moved to `geo.b` in 2.0.',
    ],
    [
      'two equal namesakes',
      [{ a: def('size') }, { a: '', b: def('size'), c: def('size') }],
      '`size` probably moved to `geo.b` in 2.0.',
    ],
    [
      'a deprecation that asks for more',
      [{ a: removed + def('norm') }, { a: def('norm') }],
      '`size` was removed in 2.0. Its deprecation said: "Use `norm` and square it."',
    ],
    [
      'a removal, though a name is spelled alike',
      [{ a: def('size') }, { a: def('sizes', 'Lists.', 'a: Bool') }],
      '`geo.a` has no `size`. `size` was removed in 2.0.',
    ],
  ])('%s', async (_, versions, advice) => {
    expect(await outcome(versions, IMPORT)).toEqual({
      said: expect.stringContaining(advice),
      code: IMPORT,
    });
  });

  test('a keyword argument', async () => {
    const versions = ['up', 'down'].map((label) => ({ a: def('f', 'Sorts.', `${label}: Bool`) }));
    const code = 'from geo.a import f\nf(up=True)';
    expect(await outcome(versions, code)).toEqual({
      said: '`f` takes no argument `up`. `up` was probably renamed `down` in 2.0.',
      code,
    });
  });

  test('an example that has a meaning of its own for the new name', async () => {
    const code = 'from geo.a import size\nvar norm = size(1)';
    expect(await outcome([{ a: def('size') }, { a: def('norm') }], code)).toMatchObject({ code });
  });
});

describe('the release note', () => {
  const versions = [{ a: def('size') }, { a: def('norm') }];
  const said = async (notes: string) =>
    (await outcome(versions, 'from geo.a import size', { 'CHANGELOG.md': notes })).said;

  test("is the passage of that version's notes that has both names", async () => {
    const notes =
      '# Changes\n\n## 2.0\n\n- `size` is faster.\n- `norm` is the name\n  of `size()`.\n\n' +
      '## 1.0\n\n- Added `size`, like `norm`.\n';
    expect(await said(notes)).toMatch(/in 2\.0\. See CHANGELOG\.md:7\.$/);
  });

  test('is not a passage that only uses the names', async () => {
    expect(await said('## 2.0\n\n- `size` and `norm` are faster.\n')).toMatch(/in 2\.0\.$/);
  });

  test('is not a passage that has the names as ordinary words', async () => {
    expect(await said('## 2.0\n\n- A small size is now the norm.\n')).toMatch(/in 2\.0\.$/);
  });
});

test('a name that no version had still gets a guess from spelling', async () => {
  const { said } = await outcome(
    [{ a: def('norm') }, { a: def('norm') }],
    'from geo.a import nrom',
  );
  expect(said).toContain('Did you mean `norm`?');
});

test('no version is read until a name is missing', async () => {
  const project = await readProject(projectOf([{ a: def('f') }, { a: def('f') }], 'pass'));
  const latest = vi.fn(() => ({ libraries: [], symbols: [] }));
  const history = createOwnHistory(project, latest);
  expect(latest).not.toHaveBeenCalled();
  history('mojo', ['geo'], 'g');
  expect(latest).toHaveBeenCalledOnce();
});
