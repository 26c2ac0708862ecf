import { describe, expect, test } from 'vitest';
import { GEOMETRY, GREETINGS, HYLO_STANDARD, MOJO_STANDARD, page, resolverOf } from '../samples.ts';

const resolver = resolverOf([GEOMETRY, MOJO_STANDARD, GREETINGS, HYLO_STANDARD]);

describe('a block without a name', () => {
  test('sees its own declarations first, then the latest earlier ones, and none that come later', () => {
    const blocks = page(resolver, 'mojo', [
      'f()',
      'def f(): ...',
      'def f(): ...',
      'f()',
      'f()\ndef f(): ...',
    ]);
    expect(blocks.map(({ to }) => to('f'))).toEqual([[], [], [], ['2:1'], ['4:2']]);
  });

  test('sees earlier imports, and then depends on their block', () => {
    const [first, second] = page(resolver, 'mojo', ['from geometry import Circle', 'Circle()']);
    expect(first!.dependsOnContext).toBe(false);
    expect(second!.dependsOnContext).toBe(true);
    expect(second!.to('Circle')).toEqual(['geometry.shapes.Circle']);
    expect(second!.libraries).toEqual(['geometry']);
  });

  test('does not depend on an earlier block for names that it has anyway', () => {
    expect(
      page(resolver, 'mojo', ['from std.collections import List', 'List()'])[1]!.dependsOnContext,
    ).toBe(false);
    expect(
      page(resolver, 'hylo', ['import Greetings', 'import Greetings\ngreet("a")'])[1]!
        .dependsOnContext,
    ).toBe(false);
  });

  test("prefers the page's declaration to the prelude's", () => {
    expect(page(resolver, 'mojo', ['struct List: ...', 'List()'])[1]!.to('List')).toEqual(['0:1']);
  });

  test('means by a variable the last one before the use', () => {
    expect(
      page(resolver, 'mojo', ['var x = 1', 'print(x)\nvar x = x\nprint(x)'])[1]!.to('x'),
    ).toEqual(['0:1', '0:1', '1:2']);
  });

  test('sees no other language', () => {
    expect(
      page(resolver, 'mojo', [{ language: 'hylo', text: 'fun f() {}' }, 'f()'])[1]!.links,
    ).toEqual([]);
  });

  test('needs an earlier file that would share its module, and cannot run if it would not', () => {
    const [, hylo] = page(resolver, 'hylo', [
      { path: 'A.hylo', text: 'fun f() {}' },
      'public fun main() { f() }',
    ]);
    const [, mojo] = page(resolver, 'mojo', [
      { path: 'a.mojo', text: 'def f(): ...' },
      'def main():\n    f()',
    ]);
    expect(hylo).toMatchObject({ needs: [0], dependsOnContext: false, entry: true });
    expect(mojo).toMatchObject({ needs: [], dependsOnContext: true });
  });
});

describe('named blocks', () => {
  test('of one module see each other, and a module on the page wins over a library', () => {
    const blocks = page(resolver, 'hylo', [
      { program: 'one', path: 'Hello.hylo', text: 'public fun main() { greet("a") }' },
      { program: 'one', path: 'Greet.hylo', text: 'fun greet(_ name: String) {}' },
      {
        path: 'Sources/Hello/Hello.hylo',
        text: 'import Greetings\npublic fun main() { greet("a") }',
      },
      { path: 'Sources/Greetings/Greetings.hylo', text: 'public fun greet(_ name: String) {}' },
    ]);
    expect(blocks[0]!.to('greet')).toEqual(['1:1']);
    expect(blocks[2]!.to('greet')).toEqual(['3:1']);
    expect(blocks[2]).toMatchObject({
      needs: [3],
      module: 'Hello',
      imports: [{ name: 'Greetings', target: { kind: 'local', unit: 3 } }],
    });
    expect(blocks.flatMap(({ warnings }) => warnings)).toEqual([]);
  });

  test('that repeat a name count as the latest earlier one, else the next', () => {
    const [use, file] = [
      { path: 'main.mojo', text: 'from lib import f' },
      { path: 'lib.mojo', text: 'def f(): ...' },
    ];
    const blocks = page(resolver, 'mojo', [use, file, file, use, file]);
    expect(blocks[0]!.to('f')).toEqual(['1:1']);
    expect(blocks[3]!.to('f')).toEqual(['2:1']);
  });

  test('do not see blocks without a name, nor the files of another program', () => {
    const blocks = page(resolver, 'mojo', [
      'def f(): ...',
      { program: 'p', path: 'lib.mojo', text: 'def g(): ...' },
      { path: 'main.mojo', text: 'from lib import g\nf()' },
    ]);
    expect(blocks[2]!.links).toEqual([]);
  });

  test('need what they import, directly or not, with the packages around it', () => {
    const blocks = page(resolver, 'mojo', [
      { path: 'pkg/__init__.mojo', text: '' },
      { path: 'pkg/a.mojo', text: 'def f():\n    from .b import g' },
      { path: 'pkg/b.mojo', text: 'from geometry import Circle\ndef g(): ...' },
      { path: 'unused.mojo', text: '' },
      'from pkg.a import f\ndef main():\n    f()',
    ]);
    expect(blocks[4]).toMatchObject({
      needs: [0, 1, 2],
      dependsOnContext: false,
      libraries: ['geometry'],
    });
  });
});

test("code in a doc comment sees its declaration's scope", () => {
  const circle = resolver.catalog.symbols.find(({ name }) => name === 'Circle')!;
  const [block] = page(resolver, 'mojo', ['Circle.unit()\nVector2(1)'], circle.id);
  expect(block!.to('unit')).toEqual(['geometry.shapes.Circle.unit']);
  expect(block!.to('Vector2')).toEqual(['geometry.vector.Vector2']);
  expect(block!.dependsOnContext).toBe(true);
});

test('a block that is marked as unchecked is linked and gives no warnings', () => {
  const [block] = page(resolver, 'mojo', [
    { text: 'from geometry import Circle, Sqare', unchecked: true },
  ]);
  expect(block!.to('Circle')).toEqual(['geometry.shapes.Circle']);
  expect(block!.warnings).toEqual([]);
});
