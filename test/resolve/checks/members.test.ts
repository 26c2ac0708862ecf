import { describe, expect, test } from 'vitest';
import { hylo } from '../../../src/languages/hylo/adapter.ts';
import { createLanguages } from '../../../src/model/languages.ts';
import { createResolver } from '../../../src/resolve/create-resolver.ts';
import { example, examplesWith, HYLO_STANDARD, library, MOJO_STANDARD } from '../samples.ts';
import { messages, pageWarnings, program, resolver, warnings } from './stale-code.ts';

describe('a type that is known in full', () => {
  test('reports a missing method or field, with a guess that is no fix', () => {
    const text = program('var item = Item()', 'item.grwo(1)', 'print(item.length)');
    expect(messages(text)).toEqual([
      '`Item` has no member `grwo`. Did you mean `grow`?',
      '`Item` has no member `length`. Correct the name, or remove it.',
    ]);
    const [problem] = example(resolver, 'mojo', text).problems;
    expect(problem?.fix).toBeUndefined();
    expect(problem?.missing).toMatchObject({ owner: ['shop', 'Item'], name: 'grwo' });
  });

  test('has the members of its traits', () => {
    expect(warnings(program('_ = Item().copy()'))).toEqual([]);
  });

  test('is checked in a fragment, and through a variable of an earlier block', () => {
    const first = 'from shop import Item\nvar item = Item()';
    expect(pageWarnings(first, 'item.shrink()')).toEqual(['unknown-member shrink']);
  });

  test('lacks operators and subscripts in Hylo, where only members implement them', () => {
    const { hylo: resolve } = examplesWith(HYLO_STANDARD);
    const text = 'public fun main() {\n let n = 1\n _ = *n\n _ = n[0]\n _ = n.abs()\n}';
    expect(resolve(text).warnings).toEqual(['unknown-member *n', 'unknown-member n']);
  });
});

describe('a type that something may extend is silent', () => {
  test.each([
    ['a dynamic member', 'def f(p: Proxy):\n    p.anything()'],
    ['an unknown trait', 'def f(p: Foreign):\n    p.anything()'],
    ['a condition on a generic parameter', 'def f[T: Copyable](p: T):\n    p.anything()'],
    ['an unknown wildcard', 'from other import *\ndef f(p: Item):\n    p.anything()'],
    ['a syntax error', 'def f(p: Item):\n    p.anything()\n    ) ('],
  ])('%s', (_, text) => {
    expect(warnings(`from shop import *\n${text}`)).toEqual([]);
  });

  test('a syntax error in its own file', () => {
    const broken = library('shop', { '__init__.mojo': 'struct Item:\n    var a: Int\n    ) (\n' });
    const { mojo } = examplesWith(MOJO_STANDARD, broken);
    expect(mojo('from shop import Item', 'def f(p: Item):', '    p.b').warnings).toEqual([]);
  });

  test('an extension inside a function', () => {
    const { hylo: resolve } = examplesWith(HYLO_STANDARD);
    const text =
      'public fun main() {\n extension Int { fun twice() {} }\n let n = 1\n n.twice()\n}';
    expect(resolve(text).warnings).toEqual([]);
  });

  test('an adapter that has not asked for the checks', () => {
    const languages = createLanguages([{ ...hylo, rules: { ...hylo.rules, checks: undefined } }]);
    const plain = createResolver({ libraries: [HYLO_STANDARD], inventories: [], languages });
    const text = 'public fun main() {\n let n = 1\n n.twice()\n print(1, 2, nothing)\n}';
    expect(example(plain, 'hylo', text).warnings).toEqual([]);
  });
});

describe("a lesson's own type", () => {
  const PET = 'struct Pet:\n    var age: Int\n';
  const USE = 'def f(pet: Pet):\n    pet.feed()\n';

  test('is checked if it is shown whole', () => {
    expect(pageWarnings(PET, USE)).toEqual(['unknown-member feed']);
  });

  test.each([
    ['dots among its members', [`${PET}    ...\n`, USE]],
    ['dots for a body', [`${PET}    def walk(self): ...\n`, USE]],
    ['a comment for the rest', [`${PET}    # ...\n${USE}`]],
    ['a second part', [PET, USE, 'struct Pet:\n    var name: String\n']],
    ['the member shown alone', [PET, 'def feed(self):\n    pass\n', USE]],
    ['no members', ['struct Pet:\n    pass\n', USE]],
    ['its fields left unsaid', ['struct Pet:\n    def age(self):\n        print(self.born)\n']],
  ])('is an outline with %s', (_, blocks) => {
    expect(pageWarnings(...blocks)).toEqual([]);
  });

  test('is checked from the inside in a whole program', () => {
    const text = `${PET}    def show(self):\n        print(self.aeg)\ndef main():\n    pass\n`;
    expect(warnings(text)).toEqual(['unknown-member aeg']);
  });
});

test('a variable of an earlier block is not trusted if the page reuses its name', () => {
  expect(pageWarnings('var x = String()', 'var x = 1', 'x.upper()')).toEqual([]);
});
