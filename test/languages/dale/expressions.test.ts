import { expect, it } from 'vitest';
import { nodesOf, parse, usedNames, uses } from './syntax-tree.ts';

it('takes core forms, linkages and primitive types as keywords, not names', () => {
  const text = '(def n (var auto size (if true (cast x size) (sizeof T))))';
  expect(parse(text).keywords.map(({ name }) => name)).toEqual([
    'def',
    'var',
    'auto',
    'size',
    'if',
    'true',
    'cast',
    'size',
    'sizeof',
  ]);
  expect(usedNames(text)).toEqual(['x', 'T']);
});

it('tells types, values and procedures of one name apart', () => {
  expect(uses('(time (cast time time))').map(({ role }) => role)).toEqual([
    'callee',
    'value',
    'type',
  ]);
});

it('takes a call through a local function pointer as a use of that variable', () => {
  const roles = uses(
    '(def f (fn intern int ((find (p (fn int (void)))) (count int)) (find) (count)))',
  ).map(({ role }) => role);
  expect(roles).toEqual(['value', 'callee']);
});

it('splits dotted names, and takes a leading dot to mean the top level', () => {
  expect(uses('(std.macros.f .g)')).toMatchObject([
    { name: 'std', role: 'namespace' },
    { name: 'macros', role: 'namespace' },
    { name: 'f', role: 'callee' },
    { name: 'g', root: true },
  ]);
});

it('reads fields through pointers, and in struct literals', () => {
  const fields = (text) =>
    uses(text)
      .filter(({ node }) => node === 'member')
      .map(({ base, name }) => `${base.name}.${name}`);
  expect(fields('(@:@ a x) (: (@ b) y) (offsetof P z)')).toEqual(['a.x', 'b.y', 'P.z']);
  expect(fields('(let ((a (const P) ((x 1) (y 2)))) (P ((z 3))))')).toEqual(['P.x', 'P.y', 'P.z']);
});

it('binds the variables of `let` and `for`, and links the macros themselves', () => {
  const text =
    '(let ((a int 1) (b \\ a)) (for (i \\ 0) (< i b) (incv i) 0) (for (setv a 0) true 0 0))';
  const variables = nodesOf(parse(text).items).filter(({ node }) => node === 'declaration');
  expect(variables.map(({ name }) => name)).toEqual(['a', 'b', 'i']);
  expect(usedNames(text)).toEqual(['let', 'a', 'for', '<', 'i', 'b', 'incv', 'i', 'for', 'a']);
});

it('does not take labels as names', () => {
  expect(usedNames('(label begin) (goto end)')).toEqual([]);
});

it("uses a macro's parameters in quoted code only through `uq`", () => {
  const text = '(def m (macro intern (a) (qq f a (uq a))))';
  expect(uses(text).map(({ name, span }) => [name, span.start])).toEqual([
    ['qq', 26],
    ['f', 29],
    ['a', text.lastIndexOf('a')],
  ]);
});

it('ignores imports and definitions in quoted code', () => {
  const { items } = parse(
    '(def m (macro extern (void) (qq do (import other) (def f (fn extern int (void) 0)))))',
  );
  expect(items).toHaveLength(1);
  expect(nodesOf(items).map(({ node }) => node)).not.toContain('import');
});

it("says when a call may mean one of the compiler's own operators", () => {
  const calls = nodesOf(parse('(+ a b) (+ a b c) (add a b)').items).filter(
    ({ node }) => node === 'call',
  );
  expect(calls.map(({ builtin }) => builtin)).toEqual([true, undefined, undefined]);
});

it('skips bodies when only declarations matter', () => {
  expect(
    parse('(def f (fn extern int (void) (g)))', { bodies: false }).items[0].body,
  ).toBeUndefined();
});
