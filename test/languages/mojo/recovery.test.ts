import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mojo } from '../../../src/languages/mojo/adapter.ts';
import { LIMITS } from '../../../src/model/limits.ts';
import { declarations, parse } from './outline.ts';

const visibleNames = (text: string) =>
  declarations(text)
    .filter(({ hidden }) => !hidden)
    .map(({ name }) => name);

describe('a syntax error loses only its own statement', () => {
  test.each([
    ['an unclosed bracket', 'def a(x: Int:\n  pass\n', []],
    ['an unclosed bracket in a body', 'def a():\n  f(1, [2\n', ['a']],
    ['a stray bracket', 'def a():\n  f(1))\n', ['a']],
    ['an unclosed string', 'comptime a = "oops\n', ['a']],
    ['a missing colon', 'def a()\n  pass\n', ['a']],
    ['a broken struct head', 'struct A(B C):\n  def m(self): pass\n', ['A', 'm']],
    ['words that are not Mojo', 'class A:\n  def m(self): pass\n', []],
    ['a merge conflict', '<<<<<<< HEAD\n', []],
  ])('%s', (_, broken, kept) => {
    const text = `def first(): pass\n${broken}def last(): pass\n`;
    expect(visibleNames(text)).toEqual(['first', ...kept, 'last']);
    expect(parse(text).problems).toMatchObject([{ code: 'syntax' }]);
  });

  test('the message names what was found, with its position', () => {
    expect(parse('def f(a b): pass').problems).toMatchObject([
      { span: { start: 8, end: 9 }, message: expect.stringContaining('found `b`') },
    ]);
  });
});

/** Counts the nodes on the longest path down a tree. */
function height(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const tallestChild = Object.values(value)
    .map(height)
    .reduce((a, b) => Math.max(a, b), 0);
  return 'node' in value ? tallestChild + 1 : tallestChild;
}

describe('nesting', () => {
  const shapes: [string, (depth: number) => string][] = [
    ['parentheses', (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`],
    ['lists', (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}`],
    ['calls', (depth) => `${'f('.repeat(depth)}${')'.repeat(depth)}`],
    ['members', (depth) => `a${'.b'.repeat(depth)}`],
    ['prefix operators', (depth) => `${'not '.repeat(depth)}a`],
    ['lines with blocks', (depth) => `${'if a: '.repeat(depth)}pass`],
    [
      'blocks',
      (depth) =>
        Array.from(
          { length: Math.min(depth, 1000) },
          (_, level) => `${' '.repeat(level)}def f():\n`,
        ).join(''),
    ],
  ];

  test.each(shapes)('%s may go 200 deep', (_, shape) => {
    expect(parse(shape(200), { fragment: true }).problems).toEqual([]);
  });

  test.each([
    ...shapes,
    ['function types', (depth) => `var f: ${'def() -> '.repeat(depth)}A`],
    ['assignments', (depth) => `(${'a := '.repeat(depth)}1)`],
    ['comprehensions', (depth) => `${'['.repeat(depth)}a${' for a in b]'.repeat(depth)}`],
    ['chains within chains', () => `${'('.repeat(100)}a${`${'.b'.repeat(100)})`.repeat(100)}`],
  ] satisfies typeof shapes)('%s past the limit give a syntax problem', (_, shape) => {
    const { items, problems } = parse(shape(20_000), { fragment: true });
    expect(problems[0]?.message).toContain(`${LIMITS.nesting} levels`);
    expect(height(items)).toBeLessThanOrEqual(LIMITS.nesting + 1);
  });

  test('a long sum or a long row of conditions does not count as deep nesting', () => {
    const { items, problems } = parse(
      `a${' + a'.repeat(20_000)}\nb${' if c else b'.repeat(20_000)}`,
      { fragment: true },
    );
    expect(problems).toEqual([]);
    expect(height(items)).toBeLessThan(50);
  });
});

const SAMPLE = `"""Module.

Example:
\`\`\`mojo
%# import a
\`\`\`
"""
from .a import (b as c, d)
comptime N[T: A]: Int where T.ok = 1 + 2
@fieldwise_init
@deprecated("no")
struct S[T: A & B, //, n: Int = 3](C, D where n > 0):
    """Summary.

    Parameters:
        T: A \\\\ type 🔥.
    """
    var x: List[Self.T]
    def f(mut self, /, *a: Int, out r: def(Int) thin -> T) raises E {var x^}:
        for i, j in zip(a[1:], [k for k in b if k]):
            with g(t"{i} {j!r}", z=\`a b\`^) as h: r = lambda (q: Int): .red
        match r:
            case .Some(v) | [v, *_]: return {1: 2.5e3}
`;

/** Lists the spans in a tree, and the source ranges of its mapped text. */
function spansIn(value: unknown): { start: number; end: number }[] {
  if (typeof value !== 'object' || value === null) return [];
  if ('from' in value && 'length' in value) {
    return [{ start: Number(value.from), end: Number(value.from) + Number(value.length) }];
  }
  return 'start' in value && 'end' in value
    ? [value as { start: number; end: number }]
    : Object.values(value).flatMap(spansIn);
}

test('no edit of a file makes the parser throw, or point outside the text', async () => {
  expect(parse(SAMPLE).problems).toEqual([]);
  const insertion = fc.oneof(
    fc.constantFrom(...SAMPLE.split(/\b|(?=\W)/), '"""', '\\', '\n', '\t', 't"{'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const edits = fc.array(
    fc.tuple(fc.nat(SAMPLE.length), fc.oneof(fc.nat(6), fc.nat(SAMPLE.length)), insertion),
    { maxLength: 5 },
  );
  await fc.assert(
    fc.property(edits, fc.boolean(), fc.boolean(), (changes, bodies, fragment) => {
      const text = changes.reduce(
        (result, [at, removed, added]) => result.slice(0, at) + added + result.slice(at + removed),
        SAMPLE,
      );
      const spans = spansIn(parse(text, { bodies, fragment }));
      const outside = spans.filter(
        ({ start, end }) => !(start >= 0 && start <= end && end <= text.length),
      );
      expect(outside).toEqual([]);
      expect(mojo.canonicalSignature!(text)).toBeTypeOf('string');
    }),
    { seed: 3492, numRuns: 600 },
  );
});

test('skipping bodies changes no declaration', () => {
  const withoutBodies = (bodies: boolean) =>
    JSON.stringify(parse(SAMPLE, { bodies }).items, (key, value) =>
      key === 'body' && Array.isArray(value) ? undefined : value,
    );
  expect(withoutBodies(false)).toBe(withoutBodies(true));
});

test('a method that is indented with a tab among spaces is a syntax error', () => {
  const text = 'struct S:\n    def a(self):\n        pass\n\tdef b(self):\n\t\tpass\n';
  const { problems } = mojo.parse(text, { bodies: false });
  expect(problems.map(({ code, span }) => [code, span.start])).toEqual([
    ['syntax', text.indexOf('def b')],
  ]);
});

test('one declaration may be indented with tabs and the next with spaces', () => {
  const text = 'struct S:\n\tvar x: Int\ndef f():\n    pass\n';
  expect(mojo.parse(text, { bodies: false }).problems).toEqual([]);
});
