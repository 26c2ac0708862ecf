/** How a call's arguments are matched to parameters, by number and by label. */
import { describe, expect, test } from 'vitest';
import { examplesWith, HYLO_STANDARD, MOJO_STANDARD } from './samples.ts';

const { mojo, hylo } = examplesWith(MOJO_STANDARD, HYLO_STANDARD);

describe('a parameter with a default', () => {
  test.each(['grow(a)', 'grow(a, 2)', 'grow(a, 2, 3)', 'grow(a, limit=3)', 'grow(size=a)'])(
    'may be given or left out in Mojo: %s',
    (call) => {
      const { marked } = mojo('def grow(mut size: Int, by: Int = 1, limit: Int = 9): ...', call);
      expect(marked).toEqual(['mutate a']);
    },
  );

  test('may be left out if it is keyword-only', () => {
    const { marked } = mojo('def grow(mut size: Int, *, by: Int = 1): ...', 'grow(a)');
    expect(marked).toEqual(['mutate a']);
  });

  test.each(['grow(&a)', 'grow(&a, by: 2)', 'grow(&a, limit: 3)'])(
    'may be given or left out in Hylo: %s',
    (call) => {
      const { marked } = hylo('fun grow(_ size: inout Int, by: Int = 1, limit: Int = 9) {}', call);
      expect(marked).toEqual(['mutate &a']);
    },
  );

  test('lets a call choose its overload over one that needs more arguments', () => {
    const { to } = mojo('def f(a: Int, b: String): ...', 'def f(a: Int, b: Int = 0): ...', 'f(x)');
    expect(to('f')).toEqual(['0:2']);
  });

  test('keeps its overload a candidate, so that overloads which disagree give no mark', () => {
    const { marked } = mojo('def f(mut a: Int): ...', 'def f(a: String, b: Int = 0): ...', 'f(x)');
    expect(marked).toEqual([]);
  });

  test('does not excuse a parameter without one', () => {
    const { marked } = mojo('def f(mut a: Int, b: Int, c: Int = 0): ...', 'f(x)', 'f(y, c=1)');
    expect(marked).toEqual([]);
  });

  test("does not stop an initializer from converting a call's argument", () => {
    const { to } = mojo(
      'struct Path:',
      '    @implicit',
      '    def __init__(out self, text: String, absolute: Int = 0): ...',
      'def open(descriptor: Int): ...',
      'def open(path: Path): ...',
      'open("a.txt")',
    );
    expect(to('open')).toEqual(['0:5']);
  });
});

describe('a variadic parameter', () => {
  test('takes no arguments, or any number', () => {
    const { marked } = mojo('def f(mut a: Int, mut *rest: Int): ...', 'f(x)', 'f(p, q, r)');
    expect(marked).toEqual(['mutate x', 'mutate p', 'mutate q', 'mutate r']);
  });

  test('cannot be given by its name', () => {
    expect(mojo('def f(mut *rest: Int): ...', 'f(rest=x)').marked).toEqual([]);
  });

  test('for keywords takes unknown keywords, and no positional argument', () => {
    const { marked } = mojo('def f(mut a: Int, **options: Int): ...', 'f(x, p=1, q=2)', 'f(y, 1)');
    expect(marked).toEqual(['mutate x']);
  });
});

describe('a label', () => {
  test('that the function lacks, or that is given twice, fits nothing', () => {
    const { marked } = mojo('def f(mut a: Int, b: Int = 0): ...', 'f(x, c=1)', 'f(y, a=z)');
    expect(marked).toEqual([]);
  });

  test('is required for a keyword-only parameter', () => {
    const { marked } = mojo('def f(mut a: Int, *, b: Int): ...', 'f(x, 1)', 'f(y, b=1)');
    expect(marked).toEqual(['mutate y']);
  });

  test('is required in Hylo, where an argument without one passes over a labelled default', () => {
    const { to, marked } = hylo(
      'fun f(by: Int) {}',
      'fun f(times: Int = 1, _ a: inout Int) {}',
      'f(&x)',
    );
    expect(to('f')).toEqual(['0:2']);
    expect(marked).toEqual(['mutate &x']);
  });

  test('may name the receiver of a method that is called on its type', () => {
    const { marked } = mojo('struct S:', '    def clear(mut self): ...', 'S.clear(self=s)');
    expect(marked).toEqual(['mutate s']);
  });
});

describe('an unpacked argument', () => {
  const declaration = 'def f(mut a: Int, mut b: Int, mut c: Int): ...';

  test('may fill any parameters, so only the arguments before it are marked', () => {
    expect(mojo(declaration, 'f(x, *rest)').marked).toEqual(['mutate x']);
    expect(mojo(declaration, 'f(*rest, y)').marked).toEqual([]);
  });

  test('does not excuse a label that the function lacks', () => {
    expect(mojo(declaration, 'f(x, *rest, d=1)').marked).toEqual([]);
  });
});

test('a named result takes no argument', () => {
  const { marked } = mojo('def f(mut a: Int, out result: Int): ...', 'f(x)', 'f(y, z)');
  expect(marked).toEqual(['mutate x']);
});
