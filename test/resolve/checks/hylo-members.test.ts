import { describe, expect, test } from 'vitest';
import { examplesWith, HYLO_STANDARD } from '../samples.ts';

const { hylo } = examplesWith(HYLO_STANDARD);
const main = (...lines: string[]) => ['public fun main() {', ...lines, '}'].join('\n');

describe('a tuple', () => {
  const PAIR = 'let t = (width: 1, 2)';

  test.each([
    [[PAIR, '_ = t.2'], '2'],
    [[PAIR, '_ = t.height'], 'height'],
    [['var t: {Int, Int}', '_ = t.2'], '2'],
    [['let (width: w, depth: d) = (width: 1, height: 2)'], 'depth'],
  ])('lacks what %j asks for', (lines, name) => {
    expect(hylo(main(...lines)).warnings).toEqual([`unknown-member ${name}`]);
  });

  test.each([
    [[PAIR, '_ = t.1', '_ = t.width', '_ = t.copy()']],
    [['let t = (1, ...)', '_ = t.5']],
    [['let (width: w, height: (depth: d, _)) = (width: 1, height: (depth: 2, 3))']],
  ])('may have what %j asks for', (lines) => {
    expect(hylo(main(...lines)).warnings).toEqual([]);
  });
});

test('an existential has only the members of its trait, but a bound can be refined', () => {
  const traits = 'trait Named { fun name() }\ntrait Shape: Named { fun area() }';
  const uses = ['s.area()', 's.name()', 's.volume()'];
  expect(hylo(traits, main('let s: any Shape', ...uses)).warnings).toEqual([
    'unknown-member volume',
  ]);
  expect(hylo(traits, 'fun f<T: Shape>(s: T) {', ...uses, '}', main()).warnings).toEqual([]);
});

describe('a private member', () => {
  const BOX = 'type Box {\n  public memberwise init\n  fun open() {}\n}';

  test('is reported outside its type, in a whole program', () => {
    expect(hylo(BOX, main('Box().open()')).warnings).toEqual(['not-visible open']);
  });

  test.each([
    ['in a fragment', [BOX, 'Box().open()']],
    ['in an extension', [BOX, 'extension Box { fun peek() { self.open() } }', main()]],
    ['in the new dialect', [BOX.replace('type', 'struct'), main('Box().open()')]],
  ])('is accepted %s', (_, lines) => {
    expect(hylo(...lines).warnings).toEqual([]);
  });
});
