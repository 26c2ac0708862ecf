import { describe, expect, it } from 'vitest';
import { read } from '../../../src/languages/dale/forms/reader.ts';
import { LIMITS } from '../../../src/model/limits.ts';
import { parse, paths } from './syntax-tree.ts';

const tokens = (text) =>
  read(text).root.forms[0].forms.map(({ kind, text: token }) => `${kind} ${token}`);
const codes = (text, options) => parse(text, options).problems.map(({ code }) => code);

describe('tokens', () => {
  it('lets names hold nearly any character', () => {
    expect(tokens("(@:@ <= malloc' a|b - -x)")).toEqual(
      ['@:@', '<=', "malloc'", 'a|b', '-', '-x'].map((name) => `symbol ${name}`),
    );
  });

  it('reads delimiters after `#\\` as characters', () => {
    expect(tokens('(#\\( #\\) #\\; #\\" #\\SPACE)')).toEqual(
      ['(', ')', ';', '"', 'SPACE'].map((name) => `character #\\${name}`),
    );
  });

  it('reads numbers, and strings with escapes, brackets and line breaks', () => {
    expect(tokens('(-1 0xFF 1.5 "a\\"); \n(b")')).toEqual([
      'number -1',
      'number 0xFF',
      'number 1.5',
      'string "a\\"); \n(b"',
    ]);
  });

  it('skips line comments and nested block comments', () => {
    expect(tokens('(a ; b)\n #| c #| ) |# d |# e)')).toEqual(['symbol a', 'symbol e']);
  });
});

describe('recovery', () => {
  it('keeps the definitions after one that is never closed, and points at that one', () => {
    const text = [
      '(namespace n',
      '  (def a (fn extern int (void)',
      '    (f 1))',
      '  (def b (var extern int)))',
      '(def c (var extern int))',
    ].join('\n');
    expect(paths(text)).toEqual(['n', 'n.a', 'n.b', 'c']);
    expect(parse(text).problems).toMatchObject([
      { code: 'syntax', span: { start: text.indexOf('(def a') } },
    ]);
  });

  it('keeps the definitions after a string that is never closed', () => {
    expect(
      paths('(def a (fn extern int (void)\n  (f "x)))\n(def b (fn extern int (void) (f "y")))'),
    ).toEqual(['a', 'b']);
  });

  it('skips a bracket that closes nothing', () => {
    const text = '(def a (var extern int)))\n(def b (var extern int))';
    expect(paths(text)).toEqual(['a', 'b']);
    expect(codes(text)).toEqual(['syntax']);
  });

  it.each([
    '#| open',
    '(def f)',
    '(def f (fn public int (void)))',
    '(def f (fn extern int))',
    '(import)',
    '(include x)',
    '(module)',
  ])('reports %s', (text) => expect(codes(text)).toEqual(['syntax']));

  it('takes nesting up to the limit, and skips what is deeper', () => {
    const nested = (depth) =>
      `${'(f '.repeat(depth)}${')'.repeat(depth)}\n(def after (var extern int))`;
    expect(codes(nested(LIMITS.nesting))).toEqual([]);
    expect(codes(nested(100_000))).toEqual(['syntax']);
    expect(paths(nested(100_000))).toEqual(['after']);
  });

  it.each(['(namespace a ', '(qq ', '(let ((a \\ ', '(def a (fn intern int (void) ', '(p ', '#| '])(
    'reports endless `%s` without overflowing',
    (opening) => expect(codes(opening.repeat(20_000))).toContain('syntax'),
  );

  it.each(['qq ', 'core ', 'qq core '])('counts each `%s` in a flat list as nesting', (heads) => {
    const text = `(${heads.repeat(2000)})\n(def after (var extern int))`;
    expect(codes(text)).toEqual(['syntax']);
    expect(paths(text)).toEqual(['after']);
  });
});

describe('telling Dale from other blocks', () => {
  it.each([
    '$ dalec hello.dt\n$ ./a.out',
    'make install',
    'Direction is north',
    'a: 0; b: 1',
    '> (+ 1 2)\nint',
    'printf("hi");',
  ])('reports a syntax error in %j', (text) =>
    expect(codes(text, { fragment: true })).toContain('syntax'),
  );

  it.each([
    '(setv x 1) ; note',
    '(def a (var auto int))\n...\n(f a)',
    '(def {name} (var {linkage} {type} [{value}]))',
  ])('accepts %j', (text) => expect(codes(text, { fragment: true })).toEqual([]));
});
