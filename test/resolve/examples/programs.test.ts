/** Which blocks and libraries make up an example's program. */
import { describe, expect, test } from 'vitest';
import {
  GEOMETRY,
  GREETINGS,
  HYLO_STANDARD,
  library,
  MOJO_STANDARD,
  page,
  resolverOf,
} from '../samples.ts';

const resolver = resolverOf([GEOMETRY, MOJO_STANDARD, GREETINGS, HYLO_STANDARD]);
const MAIN = 'public fun main() {}';

describe('a program with a name', () => {
  test("sees its own earlier blocks, and not the page's", () => {
    const blocks = page(resolver, 'mojo', [
      { program: 'p', text: 'def f(): ...' },
      'def f(): ...\ndef g(): ...',
      { program: 'p', text: 'f()\ng()' },
    ]);
    expect(blocks[2]!.to('f')).toEqual(['0:1']);
    expect(blocks[2]!.to('g')).toEqual([]);
  });

  test('is seen by the later blocks of the page', () => {
    const blocks = page(resolver, 'mojo', [{ program: 'p', text: 'def f(): ...' }, 'f()']);
    expect(blocks[1]!.to('f')).toEqual(['0:1']);
  });

  test('lets a block without a name use a later file of its module', () => {
    const [block] = page(resolver, 'hylo', [
      { program: 'p', text: 'public fun main() { f() }' },
      { program: 'p', path: 'F.hylo', text: 'fun f() {}' },
    ]);
    expect(block!.to('f')).toEqual(['1:1']);
    expect(block).toMatchObject({ needs: [1], dependsOnContext: false });
  });

  test('needs every file of its module, even one that is wrong on purpose', () => {
    const [block] = page(resolver, 'hylo', [
      { program: 'p', path: 'A.hylo', text: MAIN },
      { program: 'p', path: 'B.hylo', text: 'fun f() {}', unchecked: true },
    ]);
    expect(block!.needs).toEqual([1]);
  });
});

describe("in the page's folder", () => {
  test("a file sees the variables of its module's other files, wherever they stand", () => {
    const [block] = page(resolver, 'hylo', [
      { path: 'A.hylo', text: 'let b = a' },
      { path: 'B.hylo', text: '// The first letter.\nlet a = 1' },
    ]);
    expect(block!.to('a')).toEqual(['1:2']);
  });

  test('a block without a name does not see a later file', () => {
    const [block] = page(resolver, 'hylo', ['f()', { path: 'F.hylo', text: 'fun f() {}' }]);
    expect(block!.to('f')).toEqual([]);
  });

  test.each([
    ['with a name', { path: 'Main.hylo', text: 'public fun main() { f() }' }],
    ['without a name', 'public fun main() { f() }'],
  ])('a program %s leaves out other programs, and files that are wrong on purpose', (_, main) => {
    const blocks = page(resolver, 'hylo', [
      { path: 'Other.hylo', text: MAIN },
      { path: 'Wrong.hylo', text: 'fun g() {}', unchecked: true },
      { path: 'F.hylo', text: 'fun f() {}' },
      main,
    ]);
    expect(blocks[3]!.needs).toEqual([2]);
  });

  test('a program needs a module that it imports, even if that has an entry point', () => {
    const blocks = page(resolver, 'mojo', [
      { path: 'lib.mojo', text: 'def f(): ...\ndef main(): ...' },
      { path: 'app.mojo', text: 'from lib import f\ndef main(): ...' },
    ]);
    expect(blocks[1]).toMatchObject({ needs: [0], warnings: [] });
  });

  test('a Hylo program that imports a module with an entry point is reported', () => {
    const blocks = page(resolver, 'hylo', [
      { path: 'App/a.hylo', text: `import Lib\n${MAIN}` },
      { path: 'Lib/a.hylo', text: 'fun f() {}' },
      { path: 'Lib/b.hylo', text: MAIN },
    ]);
    expect(blocks.map(({ warnings }) => warnings)).toEqual([['multiple-entry main'], [], []]);
  });

  test('a file needs the package around it, and what its module-mates import', () => {
    const mojo = page(resolver, 'mojo', [
      { path: 'pkg/__init__.mojo', text: '' },
      { path: 'pkg/a.mojo', text: '' },
    ]);
    const hylo = page(resolver, 'hylo', [
      { path: 'Lib/a.hylo', text: '' },
      { path: 'App/a.hylo', text: 'import Lib' },
      { path: 'App/b.hylo', text: MAIN },
    ]);
    expect(mojo[1]!.needs).toEqual([0]);
    expect(hylo[2]!.needs).toEqual([0, 1]);
  });

  test('a program needs a module that it imports from its package', () => {
    const blocks = page(resolver, 'mojo', [
      { path: 'pkg/__init__.mojo', text: '' },
      { path: 'pkg/a.mojo', text: '' },
      { path: 'pkg/b.mojo', text: '' },
      'from pkg import b',
    ]);
    expect(blocks[3]!.needs).toEqual([0, 2]);
  });
});

describe('an earlier wildcard import', () => {
  test('brings its names to later blocks', () => {
    const [, block] = page(resolver, 'mojo', ['from geometry import *', 'Circle()']);
    expect(block!.to('Circle')).toEqual(['geometry.shapes.Circle']);
    expect(block!.dependsOnContext).toBe(true);
  });

  test('hides a declaration before it, and is hidden by one after it', () => {
    const wildcard = 'from geometry import *';
    const own = 'struct Circle: ...';
    const target = (...earlier: string[]) =>
      page(resolver, 'mojo', [...earlier, 'Circle()'])[2]!.to('Circle');
    expect(target(own, wildcard)).toEqual(['geometry.shapes.Circle']);
    expect(target(wildcard, own)).toEqual(['1:1']);
  });
});

test.each([
  ['imports from an unknown module', 'from unknown import List'],
  ['declares, though the prelude has it too', 'struct List: ...'],
])('a block depends on an earlier one for a name which that %s', (_, earlier) => {
  expect(page(resolver, 'mojo', [earlier, 'List()'])[1]!.dependsOnContext).toBe(true);
});

test('a program uses the libraries that its libraries import', () => {
  const layered = resolverOf([
    library('top', { '__init__.mojo': 'from middle import g\ndef f(): ...' }),
    library('middle', { '__init__.mojo': 'import bottom\ndef g(): ...' }),
    library('bottom', { '__init__.mojo': '' }),
    library('unused', { '__init__.mojo': '' }),
  ]);
  expect(page(layered, 'mojo', ['from top import f'])[0]!.libraries).toEqual([
    'bottom',
    'middle',
    'top',
  ]);
});

test('a block with a syntax error is not well formed, and gets no warning for it', () => {
  expect(page(resolver, 'mojo', ['def f(): ...', 'def ('])).toMatchObject([
    { wellFormed: true },
    { wellFormed: false, warnings: [] },
  ]);
});

test('a block in a language without an adapter gets no links', () => {
  expect(page(resolver, 'cobol', ['print(1)'])).toMatchObject([{ links: [], wellFormed: false }]);
});

test("a doc comment's scope does not count for a block in another language", () => {
  const circle = resolver.catalog.symbols.find(({ name }) => name === 'Circle')!;
  expect(page(resolver, 'hylo', ['Circle()'], circle.id)[0]!.links).toEqual([]);
});

describe("a Hylo block's dialect, in which `x: T` takes a label or none,", () => {
  const code = 'fun f(x: inout Int) {}\nf(&a)';

  test("follows the page's other blocks", () => {
    expect(page(resolver, 'hylo', ['type V {}', code])[1]!.marked).toEqual([]);
    expect(page(resolver, 'hylo', ['struct V {}', code])[1]!.marked).toEqual(['mutate &a']);
  });

  test("follows the project's library, where the page does not show it", () => {
    const original = resolverOf([library('Lib', { 'a.hylo': 'public type V {}' })]);
    const modern = resolverOf([library('Lib', { 'a.hylo': 'public struct V {}' })]);
    expect(page(original, 'hylo', ['fun f(x: inout Int) {}', 'f(x: &a)'])[1]!.marked).toEqual([
      'mutate &a',
    ]);
    expect(page(modern, 'hylo', ['fun f(x: inout Int) {}', 'f(&a)'])[1]!.marked).toEqual([
      'mutate &a',
    ]);
  });
});
