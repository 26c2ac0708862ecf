import { describe, expect, test } from 'vitest';
import { examplesWith, HYLO_STANDARD } from '../samples.ts';
import { program, warnings } from './stale-code.ts';

describe('use-after-transfer', () => {
  const afterItem = (lines: string[]) => warnings(program('var item = Item()', ...lines));

  test.each([
    ['a second transfer', ['discard(item^)', 'discard(item^)']],
    ['a field', ['var other = item^', 'print(item.size)']],
    ['a method in a later branch', ['discard(item^)', 'if True:', '    item.grow(1)']],
    [
      'all branches',
      ['if True:', '    discard(item^)', 'else:', '    discard(item^)', 'look(item)'],
    ],
    [
      'the branch that goes on',
      ['if True:', '    return', 'else:', '    discard(item^)', 'look(item)'],
    ],
  ])('is reported for %s', (_, lines) => {
    expect(afterItem(lines)).toEqual(['use-after-transfer item']);
  });

  test.each([
    ['a copy', ['discard(item)', 'look(item)']],
    ['a transfer to a parameter that only reads', ['look(item^)', 'look(item)']],
    ['a new value', ['discard(item^)', 'item = Item()', 'look(item)']],
    ['one branch', ['if True:', '    discard(item^)', 'look(item)']],
    ['the other branch', ['if True:', '    discard(item^)', 'else:', '    look(item)']],
    ['one side of a condition', ['_ = discard(item^) if True else look(item)']],
    ['a question about its type', ['discard(item^)', 'print(type_of(item))']],
    ['code that is left out', ['discard(item^)', '...', 'look(item)']],
    ['a trivial type', ['var coin = Coin()', 'spend(coin^)', 'spend(coin^)']],
  ])('is not reported for %s', (_, lines) => {
    expect(afterItem(lines)).toEqual([]);
  });

  test('needs no sigil in Hylo', () => {
    const { hylo } = examplesWith(HYLO_STANDARD);
    const eaten = 'fun eat(_ n: sink Int) {}\npublic fun main() {\n var n = 1\n eat(n)';
    expect(hylo(eaten, 'print(n) }').warnings).toEqual(['use-after-transfer n']);
    const branches = 'if true { eat(m) } else { eat(m) }';
    expect(hylo(eaten, 'var m = 2', branches, 'print(m) }').warnings).toEqual([
      'use-after-transfer m',
    ]);
    expect(hylo(eaten, '&n = 2', 'print(n) }').warnings).toEqual([]);
  });
});

describe('missing-raises', () => {
  test.each([
    [['risky()', 'risky()'], 'risky'],
    [['Item().load()'], 'load'],
    [['var item = Item()', 'print(item["a"])'], 'item'],
    [['raise "no"'], 'raise "no"'],
    [['try:', '    pass', 'except:', '    risky()'], 'risky'],
  ])('is reported once for %j', (lines, place) => {
    expect(warnings(program(...lines))).toEqual([`missing-raises ${place}`]);
  });

  test.each([
    ['inside `try`', ['try:', '    risky()', 'except:', '    pass']],
    ['in a nested function that raises', ['fn inner() raises:', '    risky()']],
    ['for an error type that is a parameter', ['attempt[Int]()']],
    ['for the target of an assignment', ['var item = Item()', 'item["a"] = 1']],
    ['for an operand that is not evaluated', ['print(type_of(risky()))']],
  ])('is not reported %s', (_, lines) => {
    expect(warnings(program(...lines))).toEqual([]);
  });

  test('is not reported in a plain `def`, which can raise in some releases', () => {
    expect(warnings('from shop import risky\ndef main():\n    risky()')).toEqual([]);
  });
});
