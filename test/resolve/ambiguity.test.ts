/** A name that two modules bring in has no one meaning, so nothing may be concluded from it. */
import { describe, expect, test } from 'vitest';
import { example, HYLO_STANDARD, library, resolverOf } from './samples.ts';

describe('a name that two Hylo modules declare', () => {
  const source = `
public type Box {
  public var size: Int
  var secret: Int
  public init() {}
  public fun fill(_ n: inout Int) {}
}
public trait Shape { fun area() -> Int }
public typealias Count = Int
public let origin: Int = 0
`;
  const resolver = resolverOf([
    HYLO_STANDARD,
    library('A', { 'a.hylo': source }),
    library('B', { 'b.hylo': source }),
  ]);
  const withOne = (code: string) => example(resolver, 'hylo', `import A\n${code}`);
  const withBoth = (code: string) => example(resolver, 'hylo', `import A\nimport B\n${code}`);

  test.each([
    ['a declared type', 'let box: Box\nbox.size', 'size', 'A.Box.size'],
    ['an initializer', 'Box().size', 'size', 'A.Box.size'],
    ['a trait', 'fun f<T: Shape>(_ x: T) { x.area() }', 'area', 'A.Shape.area'],
    ['an alias', 'let n: Count\nn.abs()', 'abs', 'Hylo.Int.abs'],
    ['a variable', 'origin.abs()', 'abs', 'Hylo.Int.abs'],
  ])('gives no member link through %s', (_, code, member, target) => {
    expect(withOne(code).to(member)).toEqual([target]);
    expect(withBoth(code).to(member)).toEqual([]);
  });

  test('gives no marks and no warnings', () => {
    const code = 'let box = Box()\nbox.fill(n)\nbox.secret';
    expect(withOne(code)).toMatchObject({
      marked: ['mutate n'],
      warnings: ['missing-mutation-mark n', 'not-visible secret'],
    });
    expect(withBoth(code)).toMatchObject({ marked: [], warnings: [] });
  });

  test("has one meaning again after its module's name", () => {
    expect(withBoth('B.Box().size').to('size')).toEqual(['B.Box.size']);
  });
});

test('a struct that two Dale modules declare gives no field link', () => {
  const resolver = resolverOf([
    library('modules', {
      'a.dt': '(module a) (def Point (struct extern ((x int))))',
      'b.dt': '(module b) (def Point (struct extern ((x int))))',
    }),
  ]);
  const use = '(def f (fn intern int ((q (p Point))) (@:@ q x)))';
  expect(example(resolver, 'dale', `(import a) ${use}`).to('x')).toEqual(['a.Point.x']);
  expect(example(resolver, 'dale', `(import a) (import b) ${use}`).to('x')).toEqual([]);
});

test("a struct that each platform's file of one module declares is not ambiguous", () => {
  const source = '(module a) (def Point (struct extern ((x int))))';
  const resolver = resolverOf([library('modules', { 'linux/a.dt': source, 'osx/a.dt': source })]);
  const { to } = example(
    resolver,
    'dale',
    '(import a) (def f (fn intern int ((q (p Point))) (@:@ q x)))',
  );
  expect(to('x')).toEqual(['a.Point.x']);
});

test('functions of one name from two modules are overloads, and a label chooses among them', () => {
  const resolver = resolverOf([
    HYLO_STANDARD,
    library('A', { 'a.hylo': 'public fun make(width: Int) -> String {}' }),
    library('B', { 'b.hylo': 'public fun make(count: Int) -> Int {}' }),
  ]);
  const { to } = example(resolver, 'hylo', 'import A\nimport B\nmake(count: 1).abs()');
  expect(to('make')).toEqual(['B.make']);
  expect(to('abs')).toEqual(['Hylo.Int.abs']);
});
