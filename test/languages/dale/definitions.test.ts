import { describe, expect, it } from 'vitest';
import { dale } from '../../../src/languages/dale/adapter.ts';
import { declarations, nodesOf, parse, paths } from './syntax-tree.ts';

describe('definitions', () => {
  it('gives each its kind, and keeps `intern` ones in their module', () => {
    const found = declarations(`
      (def f (fn extern-c int (void) 0)) (def m (macro intern (a) a))
      (def S (struct extern ((x int)))) (def v (var intern int 1))`);
    expect(found.map(({ path, kind, visibility }) => `${path} ${kind} ${visibility}`)).toEqual([
      'f function public',
      'm macro module',
      'S struct public',
      'S.x field public',
      'v variable module',
    ]);
  });

  it('puts the head on one line, without comments or body', () => {
    const [f] = declarations(
      '(def f\n  (fn (attr inline) extern int ((a   int) ; first\n (b (p char)))\n  (g a)))',
    );
    expect(f.signature.text).toBe('(def f (fn (attr inline) extern int ((a int) (b (p char)))))');
  });

  it('reads effects from `ref` and `rv-ref`', () => {
    const [f] = declarations(
      '(def f (fn extern void ((a (ref T)) (b (ref (const T))) (c (rv-ref T)) (d (p T)) ...)))',
    );
    expect(
      f.parameters.map(({ name, convention, effect }) => `${name} ${convention} ${effect}`),
    ).toEqual(['a ref mutate', 'b ref read', 'c rv-ref consume', 'd value read', '... value read']);
    expect(f.parameters.at(-1).variadic).toBe('positional');
  });

  it('keeps overloads apart, but merges a prototype with its definition', () => {
    const text = `#| Doubles. |# (def f (fn extern int ((n int))))
      (def f (fn extern int ((n float)) 0))
      (def f (fn extern int ((m int)) (* m 2)))
      (def S (struct opaque)) (def S (struct extern ((x int))))`;
    expect(declarations(text).map(({ signature, doc }) => [signature.text, doc?.summary])).toEqual([
      ['(def f (fn extern int ((n float))))', undefined],
      ['(def f (fn extern int ((m int))))', 'Doubles.'],
      ['(def S (struct extern))', undefined],
      ['(x int)', undefined],
    ]);
  });

  it('nests in `namespace`, but not in `using-namespace` or `do`', () => {
    expect(paths('(namespace a (using-namespace b (do (def v (var extern int)))))')).toEqual([
      'a',
      'a.v',
    ]);
  });

  it('puts a definition with a dotted name in that namespace', () => {
    const found = declarations('#| @var a.b.v\nCounts. |# (def a.b.v (var extern int))');
    expect(found.map(({ path }) => path)).toEqual(['a', 'a.b', 'a.b.v']);
    expect(found[2].doc.summary).toBe('Counts.');
  });

  it('takes `main` as the entry point only outside namespaces', () => {
    const main = '(def main (fn extern-c int (void) 0))';
    expect(parse(main).entry?.name).toBe('main');
    expect(parse(`(namespace n ${main})`).entry).toBeUndefined();
  });
});

describe('the `cto` attribute', () => {
  const compileTimeOnlyNames = (text) =>
    declarations(text)
      .filter(({ compileTimeOnly }) => compileTimeOnly)
      .map(({ name }) => name);

  it('is read on either side of the linkage', () => {
    const text = `
      (def a (fn (attr cto) extern int (void)))
      (def b (fn extern (attr inline cto) int (void)))
      (def c (fn extern int (void)))`;
    expect(paths(text)).toEqual(['a', 'b', 'c']);
    expect(compileTimeOnlyNames(text)).toEqual(['a', 'b']);
  });

  it("covers a module's functions, but not those that its macros generate", () => {
    const text = `(module m (attr cto)) (def f (fn extern int (void) 0))
      (def gen (macro extern (void) (qq do #| @fn g |# (def g (fn extern int (void) 0)))))`;
    expect(paths(text)).toEqual(['f', 'gen', 'g']);
    expect(compileTimeOnlyNames(text)).toEqual(['f']);
  });
});

describe('standard macros that define things', () => {
  it('reads enums, variants, concepts and constants', () => {
    const found = declarations(`
      (def-enum Suit extern int (hearts (spades 4)))
      (def-variant Shape (Dot (Circle ((radius float)))))
      (std.concepts.def-concept Sized (refines Type) (T) true)
      (def-concept-macro Box intern ((T Sized)) (qq do))
      (make-macro-constant LIMIT 8)`);
    expect(found.map(({ path, kind }) => `${kind} ${path}`)).toEqual([
      'enum Suit',
      'case Suit.hearts',
      'case Suit.spades',
      'enum Shape',
      'case Shape.Dot',
      'case Shape.Circle',
      'concept Sized',
      'macro Box',
      'macro LIMIT',
    ]);
    expect(found[6].conformances).toMatchObject([{ name: 'Type' }]);
    expect(found[7].visibility).toBe('module');
  });

  it('declares what `mfor` repeats once, and says for which types', () => {
    expect(
      declarations('(mfor T (int float) (def twice (fn extern T ((a T)) (+ a a))))'),
    ).toMatchObject([{ name: 'twice', badges: ['T: int, float'] }]);
  });

  it('marks a file as incomplete if it calls an unknown macro', () => {
    expect(parse('(bind-all a b)').incomplete).toBe(true);
    expect(parse('(def v (var extern int))').incomplete).toBeUndefined();
  });
});

describe('modules and imports', () => {
  it('reads whole and selective imports, and includes', () => {
    const [whole, some, include] = nodesOf(
      parse('(import a) (import b (f ns.g)) (include "c.dt")').items,
    );
    expect(whole).toMatchObject({ binds: 'all', module: [{ name: 'a' }] });
    expect(some.names.map(({ path }) => path.map(({ name }) => name))).toEqual([
      ['f'],
      ['ns', 'g'],
    ]);
    expect(include).toMatchObject({ node: 'include', path: 'c.dt' });
  });

  it('reports a second module form', () => {
    expect(parse('(module a)\n(module b)').problems).toMatchObject([
      { code: 'multiple-entry', span: { start: 19, end: 20 } },
    ]);
  });
});

it('gives signatures that differ only in layout one canonical text', () => {
  expect(dale.canonicalSignature('(def f ( fn extern\n int ((a  int))))')).toBe(
    '(def f (fn extern int ((a int))))',
  );
});
