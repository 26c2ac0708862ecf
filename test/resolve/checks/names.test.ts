import { describe, expect, test } from 'vitest';
import { examplesWith, HYLO_STANDARD, library, MOJO_STANDARD } from '../samples.ts';
import { messages, pageWarnings, program, warnings } from './stale-code.ts';

describe('in a whole program', () => {
  test('an undeclared name gets an import, or else a guess', () => {
    expect(messages(program('_ = Itme()', '_ = Queue()', '_ = nothing'))).toEqual([
      '`Itme` is not declared. Did you mean `Item`?',
      '`Queue` is not declared. Write `from std.collections import Queue`.',
      '`nothing` is not declared. Declare it, import it, or correct the name.',
    ]);
  });

  test('only the first hundred undeclared names are judged', () => {
    expect(warnings(program(...Array<string>(300).fill('print(nothing)')))).toHaveLength(100);
  });

  test('a local ends with its block', () => {
    expect(warnings(program('if True:', '    var n = 1', 'print(n)'))).toEqual(['unknown-name n']);
  });

  test('a named import from an unknown module declares only its names', () => {
    const text = `from other import known\n${program('known()', 'unknown()')}`;
    expect(warnings(text)).toEqual(['unknown-name unknown']);
  });

  test("the compiler's own names are accepted", () => {
    expect(warnings(program('_ = type_of(1)', '_ = __mlir_type[`!kgen.none`]'))).toEqual([]);
  });
});

describe('a name may exist', () => {
  test.each([
    ['in a fragment', ['def f():\n    helper()']],
    ['behind an unknown wildcard', [`from other import *\n${program('helper()')}`]],
    ["behind an earlier block's wildcard", ['from other import *', program('helper()')]],
    ["in the rest of an excerpt's file", [{ text: program('helper()'), excerpt: true }]],
    ['in a later block', [program('helper()'), 'def helper():\n    pass']],
    ['in code that is left out', [`# ...\n${program('helper()')}`]],
    ['in code with a syntax error', [program('helper()', ') (')]],
  ])('%s', (_, blocks) => {
    expect(pageWarnings(...blocks)).toEqual([]);
  });

  test('in a standard library that the project lacks', () => {
    expect(examplesWith().hylo('public fun main() { print(1) }').warnings).toEqual([]);
  });

  test('in a file that the library lacks', () => {
    const files = { 'A.hylo': 'public fun print(_ n: Int) {}', 'B.hylo': 'public type Text {}' };
    const { hylo } = examplesWith(library('Hylo', files, true));
    expect(hylo('public fun main() { _ = Int8() }').warnings).toEqual([]);
  });

  test('under conditional compilation', () => {
    const { hylo } = examplesWith(HYLO_STANDARD);
    expect(hylo('public fun main() {\n beep()\n}').warnings).toEqual(['unknown-name beep']);
    expect(hylo('public fun main() {\n#if os(Plan9)\n beep()\n#endif\n}').warnings).toEqual([]);
  });
});

describe('an import', () => {
  const kit = library('kit', {
    '__init__.mojo': 'from std.collections import Unlisted\n',
    'memory/__init__.mojo': 'from .memory import unsafe_memcpy\n',
    'memory/memory.mojo': 'def unsafe_memcpy(): ...\n',
  });
  const { mojo } = examplesWith(MOJO_STANDARD, kit);

  test('is not offered a module in place of a function', () => {
    expect(mojo('from kit.memory import memcpy').problems[0]?.message).toBe(
      '`kit.memory` has no `memcpy`. Did you mean `unsafe_memcpy`?',
    );
  });

  test('finds a name that the module imports from another library, declared or not', () => {
    expect(mojo('from kit import Unlisted').warnings).toEqual([]);
  });
});

describe('in Dale', () => {
  const { dale } = examplesWith(library('dale', { 'drt.dt': '(module drt)' }, true));
  const main = (body: string) => `(def main (fn extern-c int (void) ${body} 0))`;
  const MACRO = '(def declare (macro intern (name) name))';

  test('an unknown callee is reported, but not its arguments, which may be syntax', () => {
    expect(dale(main('(frobnicate left right)')).warnings).toEqual(['unknown-name frobnicate']);
  });

  test('a macro may declare a name that it is given', () => {
    expect(dale(MACRO, main('(declare n) n m2')).warnings).toEqual(['unknown-name m2']);
  });

  test("a macro's arguments are counted", () => {
    expect(dale(MACRO, main('(declare a b)')).warnings).toEqual(['no-matching-call b']);
  });

  test('a macro at the top level may declare anything', () => {
    expect(dale(MACRO, '(declare n)', main('other')).warnings).toEqual([]);
  });
});
