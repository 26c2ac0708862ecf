import { describe, expect, test } from 'vitest';
import {
  DALE_MODULES,
  example,
  GEOMETRY,
  GREETINGS,
  HYLO_STANDARD,
  MOJO_STANDARD,
  resolverOf,
} from '../samples.ts';

describe('Mojo', () => {
  const resolver = resolverOf([GEOMETRY, MOJO_STANDARD]);
  const marked = (code: string) =>
    example(resolver, 'mojo', `from geometry import *\n${code}`).marked;

  test('only the argument that is mutated is marked', () => {
    expect(marked('merge(a, b)')).toEqual(['mutate a']);
  });

  test('keyword arguments may come in any order', () => {
    expect(marked('merge(other=a, into=b)')).toEqual(['mutate b']);
  });

  test('a local function hides the imported one', () => {
    expect(
      marked(
        'def main():\n    def merge(x: Int, mut y: Int): ...\n    merge(a, b)\ndef later():\n    merge(c, d)',
      ),
    ).toEqual(['mutate b', 'mutate c']);
  });

  test('where overloads that fit disagree there is no mark, but their number of arguments can decide', () => {
    const overloads =
      'def f(mut a: Int): ...\ndef f(a: String): ...\ndef f(mut a: Int, b: Int): ...\n';
    expect(marked(`${overloads}f(x)\nf(y, z)`)).toEqual(['mutate y']);
  });

  test('a receiver is marked, also when it is passed as an argument, but not that of an initializer', () => {
    expect(marked('var v = Vector2(1)\nv.scale(2)\nVector2.scale(w, 2)\nv.__init__(3)')).toEqual([
      'mutate v',
      'mutate w',
    ]);
  });

  test('a value is consumed only when it is transferred', () => {
    expect(marked('def take(var s: String): ...\ntake(a)\ntake(b^)\ntake("c")')).toEqual([
      'consume b^',
    ]);
  });

  test('arguments that fit no overload, or follow an unpacked one, get no mark', () => {
    expect(marked('merge(a, b, c)\nmerge(*both)')).toEqual([]);
  });
});

describe('Hylo', () => {
  const resolver = resolverOf([GREETINGS, HYLO_STANDARD]);
  const resolve = (code: string) => example(resolver, 'hylo', `import Greetings\n${code}`);

  test('each convention has its effect, and a literal has none', () => {
    const { marked, warnings } = resolve(
      'var all = Array<Card>()\nfill(&c)\n&all.append(c)\n&all.append(1)',
    );
    expect(marked).toEqual(['initialize &c', 'mutate &all', 'consume c', 'mutate &all']);
    expect(warnings).toEqual([]);
  });

  test('an argument or an operand without its sign is reported, and a receiver, which compiles, is not', () => {
    const { warnings, problems } = resolve(
      'var n = 1\nvar c = Card()\nswap(&n, m)\nc.sign(by: "x")\nn += 1\n&n += 1',
    );
    expect(warnings).toEqual(['missing-mutation-mark m', 'missing-mutation-mark n']);
    expect(problems[0]!.message).toBe('`swap` mutates `m`. Write `&m`.');
  });

  test("a bundle mutates when the caller's sign says so", () => {
    const { marked, warnings } = resolve(
      'type V {\n  fun shift() -> V {\n    let {}\n    inout {}\n  }\n}\nvar v: V\nv.shift()\n&v.shift()',
    );
    expect(marked).toEqual(['mutate &v']);
    expect(warnings).toEqual([]);
  });
});

test('Dale marks a reference, and not a constant one', () => {
  expect(example(resolverOf([DALE_MODULES]), 'dale', '(import shapes) (nudge a b)').marked).toEqual(
    ['mutate a'],
  );
});
