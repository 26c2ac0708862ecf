/** When the use of a private name is reported. */
import { describe, expect, test } from 'vitest';
import {
  example,
  examplesWith,
  GREETINGS,
  HYLO_STANDARD,
  library,
  page,
  resolverOf,
} from '../samples.ts';

describe('a private member of another module', () => {
  const withBox = (source: string) => library('Lib', { 'a.hylo': source });
  const USE = 'import Lib\nfun use(_ box: Box) { box.open() }';
  const warnings = (source: string) =>
    examplesWith(HYLO_STANDARD, withBox(source)).hylo(USE).warnings;
  const warningsWithoutStandard = (source: string) =>
    examplesWith(withBox(source)).hylo(USE).warnings;

  test('is reported and gets no link', () => {
    const { to, warnings } = examplesWith(withBox('public type Box { fun open() {} }')).hylo(USE);
    expect(warnings).toEqual(['not-visible open']);
    expect(to('open')).toEqual([]);
  });

  test('gives way to a public overload', () => {
    const source = 'public type Box {\n  fun open(_ n: Int) {}\n  public fun open() {}\n}';
    const { to, warnings } = examplesWith(withBox(source)).hylo(USE);
    expect(warnings).toEqual([]);
    expect(to('open')).toEqual(['Lib.Box.open']);
  });

  test("gives way to a public trait's requirement", () => {
    const source = 'public trait Lid { fun open() }\npublic type Box: Lid { fun open() {} }';
    expect(examplesWith(withBox(source)).hylo(USE).to('open')).toEqual(['Lib.Lid.open']);
  });

  test('is reported if all the traits of its type are known', () => {
    expect(warnings('public type Box: Copyable { fun open() {} }')).toEqual(['not-visible open']);
  });

  test.each([
    'public type Box: Copyable, Unknown { fun open() {} }',
    'public type Box { fun open() {} }\npublic conformance Box: Unknown {}',
  ])('is not reported if an unknown trait may require it: %j', (source) => {
    expect(warnings(source)).toEqual([]);
  });

  test('is excused only inside a conformance, if the standard traits are unknown too', () => {
    const inType = 'public type Box: Unknown { fun open() {} }';
    const inConformance = 'public type Box {}\npublic conformance Box: Unknown { fun open() {} }';
    expect(warningsWithoutStandard(inType)).toEqual(['not-visible open']);
    expect(warningsWithoutStandard(inConformance)).toEqual([]);
  });
});

test('a private standard name is reported in a whole program, and not in a fragment', () => {
  const { hylo } = examplesWith(library('Hylo', { 'a.hylo': 'fun helper() {}' }, true));
  expect(hylo('public fun main() { helper() }').warnings).toEqual(['not-visible helper']);
  expect(hylo('helper()').warnings).toEqual([]);
});

test('a private name is not reported if an earlier block imports an unknown module', () => {
  const blocks = page(resolverOf([GREETINGS]), 'hylo', [
    'import Unknown',
    'import Greetings\nwhisper()',
  ]);
  expect(blocks[1]!.warnings).toEqual([]);
});

test('an example in a doc comment may use the private members of its own module', () => {
  const resolver = resolverOf([GREETINGS, HYLO_STANDARD]);
  const card = resolver.catalog.symbols.find(({ name }) => name === 'Card')!;
  const [block] = page(resolver, 'hylo', ['Card().secret.abs()'], card.id);
  expect(block!.warnings).toEqual([]);
});

describe('on a page', () => {
  const resolver = resolverOf([GREETINGS]);
  const box = { path: 'Lib/a.hylo', text: 'public type Box { var size: Int }' };
  const use = 'fun f(_ box: Box) { box.size }';

  test('the files of one module share their private members', () => {
    const [, block] = page(resolver, 'hylo', [box, { path: 'Lib/b.hylo', text: use }]);
    expect(block!.warnings).toEqual([]);
    expect(block!.to('size')).toEqual(['0:1']);
  });

  test("an unnamed block may use an earlier one's private members, unless it imports it", () => {
    const other = { path: 'Other/a.hylo', text: '' };
    const after = (imports: string) =>
      page(resolver, 'hylo', [box, other, `${imports}\n${use}`])[2]!;
    expect(after('import Other\nimport Greetings').to('size')).toEqual(['0:1']);
    expect(after('import Lib').warnings).toEqual(['not-visible size']);
  });

  test('a file may not use private members of a module that it only knows indirectly', () => {
    const blocks = page(resolver, 'hylo', [
      box,
      { path: 'Shop/a.hylo', text: 'import Lib\npublic fun buy() -> Box {}' },
      { path: 'App/a.hylo', text: 'import Shop\nfun f() { buy().size }' },
    ]);
    expect(blocks[2]!.warnings).toEqual(['not-visible size']);
  });

  test("a Dale import may not list a file's `intern` name", () => {
    const [, block] = page(resolver, 'dale', [
      { path: 'lib.dt', text: '(module lib) (def helper (fn intern int (void) 0))' },
      '(import lib (helper))',
    ]);
    expect(block!.warnings).toEqual(['not-visible helper']);
  });

  test('importing a module hides the private names of each of its files', () => {
    const blocks = page(resolver, 'hylo', [
      box,
      { path: 'Lib/b.hylo', text: 'fun g() {}' },
      'import Lib\ng()',
    ]);
    expect(blocks[2]!.warnings).toEqual(['not-visible g']);
  });
});

describe('in Dale', () => {
  const resolver = resolverOf([
    library('modules', {
      'm.dt': `(module m)
(def helper (fn intern int (void) 0))
(def count (var intern int))
(def quote-it (macro extern (form) form))
(namespace n (def inner (fn intern int (void) 0)) (def outer (fn extern int (void) 0)))`,
    }),
  ]);
  const dale = (code: string) => example(resolver, 'dale', code);

  test.each(['(import m) (n.inner)', '(import m (n.inner))'])(
    "a namespace's `intern` function is reported: %s",
    (code) => {
      expect(dale(code).warnings).toEqual(['not-visible inner']);
    },
  );

  test('an `intern` variable is reported', () => {
    const { warnings } = dale('(import m) (def f (fn intern int (void) count))');
    expect(warnings).toEqual(['not-visible count']);
  });

  test('a private function says nothing of a type of the same name', () => {
    expect(dale('(import m) (def v (var intern helper))').warnings).toEqual([]);
  });

  test("a macro's arguments are syntax, and are not checked", () => {
    expect(dale('(import m) (quote-it (helper))').warnings).toEqual([]);
  });
});
