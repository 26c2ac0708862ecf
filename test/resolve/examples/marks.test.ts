/** Which expressions can get a mutation mark, and where the caller's `&` may stand. */
import { describe, expect, test } from 'vitest';
import { DALE_MODULES, examplesWith, HYLO_STANDARD, MOJO_STANDARD } from '../samples.ts';

const { mojo, hylo, dale } = examplesWith(MOJO_STANDARD, HYLO_STANDARD, DALE_MODULES);

describe('in Mojo', () => {
  const BUMP = 'def bump(mut n: Int): ...';
  const COUNTER = `
struct Counter:
    def add[by: Int](mut self): ...
    def __call__(mut self): ...
    def __getitem__(mut self, index: Int) -> Int: ...
    def __iadd__(mut self, n: Int): ...
    @staticmethod
    def reset(mut other: Int): ...
var c = Counter()`;

  test.each(['x', 'x.field', 'x[0]', 'x[0].field'])('the stored value `%s` is marked', (place) => {
    expect(mojo(BUMP, `bump(${place})`).marked).toEqual([`mutate ${place}`]);
  });

  test.each(['1', 'f()', 'f()[0]', 'x + 1', 'Int'])('the temporary `%s` is not marked', (value) => {
    expect(mojo(BUMP, `bump(${value})`).marked).toEqual([]);
  });

  test.each([
    ['a method with compile-time arguments', 'c.add[1]()'],
    ['a call of the value itself', 'c()'],
  ])('the receiver of %s is marked', (_, call) => {
    expect(mojo(COUNTER, call).marked).toEqual(['mutate c']);
  });

  test('a static method marks its argument, and not the value that it is called on', () => {
    expect(mojo(COUNTER, 'c.reset(n)').marked).toEqual(['mutate n']);
  });

  test('a subscript and an operator get no mark', () => {
    expect(mojo(COUNTER, 'c[0]', 'c += 1')).toMatchObject({ marked: [], warnings: [] });
  });

  test('a `ref` argument is not marked, since its origin decides', () => {
    expect(mojo('def look(ref n: Int): ...', 'look(x)').marked).toEqual([]);
  });

  test('marks come in the order of the text, the outer one first', () => {
    const { marked } = mojo(
      'def swap(mut a: Int, mut b: Int) -> Int: ...',
      'swap(all[swap(i, j)], all[k])',
    );
    expect(marked).toEqual(['mutate all[swap(i, j)]', 'mutate i', 'mutate j', 'mutate all[k]']);
  });
});

describe('in Hylo', () => {
  const BUMP = 'fun bump(_ n: inout Int) {}';

  test.each(['&x.field', '&x[0]', '&x[0].field'])('the sign covers all of `%s`', (place) => {
    expect(hylo(BUMP, `bump(${place})`)).toMatchObject({
      marked: [`mutate ${place}`],
      warnings: [],
    });
  });

  test.each(['x.field', 'x[0]'])('`%s` needs the sign', (place) => {
    expect(hylo(BUMP, `bump(${place})`).warnings).toEqual([`missing-mutation-mark ${place}`]);
  });

  test('a member without a base is a constant, and needs no sign', () => {
    expect(hylo(BUMP, 'bump(.zero)')).toMatchObject({ marked: [], warnings: [] });
  });

  test('the message for a `set` parameter says that it initializes', () => {
    const { problems } = hylo('fun fill(_ n: set Int) {}', 'fill(x)');
    expect(problems[0]!.message).toBe('`fill` initializes `x`. Write `&x`.');
  });

  test('the sign chooses the overload that mutates', () => {
    const { marked, warnings } = hylo(
      'fun f(_ a: Int) {}',
      'fun f(_ a: inout String) {}',
      'f(&x)',
      'f(y)',
    );
    expect(marked).toEqual(['mutate &x']);
    expect(warnings).toEqual([]);
  });

  test("an operator's sign may stand before a field or an element", () => {
    const { warnings } = hylo(
      'type V { var n: Int }',
      'fun f(_ v: inout V, _ all: inout Array<Int>) {',
      '  &v.n += 1',
      '  &all[0] += 1',
      '  v.n += 1',
      '}',
    );
    expect(warnings).toEqual(['missing-mutation-mark v.n']);
  });

  test('a method that is called without a receiver marks only its arguments', () => {
    const { marked } = hylo('type V {', '  fun f(_ n: inout Int) inout { f(&n) }', '}');
    expect(marked).toEqual(['mutate &n']);
  });

  test("a subscript's arguments are marked", () => {
    const { marked } = hylo('subscript at(_ n: inout Int): Int { inout {} }', 'at[&x]');
    expect(marked).toEqual(['mutate &x']);
  });
});

test("a call in a Dale macro's argument is syntax, and gets no mark", () => {
  const { marked } = dale(
    '(import shapes)',
    '(def m (macro intern (form) form))',
    '(m (nudge a b))',
  );
  expect(marked).toEqual([]);
});

test('a Dale function marks its arguments, though a macro of its name takes other ones', () => {
  const { marked } = dale(
    '(def bump (macro intern (a b) a))',
    '(def bump (fn intern void ((n (ref int))) 0))',
    '(bump x)',
  );
  expect(marked).toEqual(['mutate x']);
});
