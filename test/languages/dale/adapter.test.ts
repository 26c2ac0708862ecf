import { expect, it } from 'vitest';
import { dale } from '../../../src/languages/dale/adapter.ts';
import { createLanguages } from '../../../src/model/languages.ts';
import { createResolver } from '../../../src/resolve/create-resolver.ts';

const files = Object.entries({
  'base.dt': '(module base) (def Point (struct extern ((x int))))',
  'part.dt': '(once part) (def included (fn extern int (void) 0))',
  'shapes.dt': `(module shapes) (import base) (include "part.dt")
    (def-enum Side extern int (left right))
    (namespace flat (def area (fn extern int (void) 0)))
    (def + (fn extern Point ((a Point) (b Point)) a))
    (def merge (fn extern void
      ((into (ref Point)) (from (rv-ref Point)) (by (ref (const int)))) 0))
    (def early (fn (attr cto) extern int (void) 0))
    (def secret (fn intern int (void) 0))`,
}).map(([path, text]) => ({ path, text }));

const resolver = createResolver({
  libraries: [{ key: 'l', name: 'l', language: 'dale', standard: false, folder: 'src', files }],
  inventories: [],
  languages: createLanguages([dale]),
});

function resolve(text) {
  const [{ links, marks, problems }] = resolver.resolveExamples(
    [{ language: 'dale', text, block: 0 }],
    {},
  );
  return {
    symbols: links.flatMap(({ target }) =>
      target.kind === 'symbol' ? [resolver.symbol(target.symbols[0]).path.join('/')] : [],
    ),
    marks: marks.map(({ span, effect }) => `${effect} ${text.slice(span.start, span.end)}`),
    codes: problems.map(({ code }) => code),
  };
}

const program = (body, imports = '(import shapes)') =>
  resolve(`${imports} (def main (fn extern-c int (void) ${body}))`);

it('links what a module declares, includes and imports', () => {
  const { symbols } = program('(included) right (flat.area) (def v (var auto Point)) (@: v x)');
  expect(symbols).toEqual([
    'shapes',
    'shapes/included',
    'shapes/Side/right',
    'shapes/flat',
    'shapes/flat/area',
    'base/Point',
    'base/Point/x',
  ]);
});

it("selects among a module's own names, and still brings in what it imports", () => {
  expect(program('(included) (sizeof Point)', '(import shapes (early))').symbols).toEqual([
    'shapes',
    'shapes/early',
    'base/Point',
  ]);
});

it("links an operator only where the arguments rule out the compiler's own", () => {
  const symbolsIn = (sum) => program(`(def v (var auto Point)) ${sum}`).symbols;
  expect(symbolsIn('(+ v v)')).toContain('shapes/+');
  expect(symbolsIn('(+ 1 2)')).not.toContain('shapes/+');
  expect(symbolsIn('(+ (@: v x) unknown)')).not.toContain('shapes/+');
  expect(symbolsIn('(# + int int)')).not.toContain('shapes/+');
});

it('marks `ref` and `rv-ref` arguments, also inside `let` and `and`', () => {
  expect(program('(let ((a Point) (b Point)) (and true (merge a (move b) 1)))').marks).toEqual([
    'mutate a',
    'consume (move b)',
  ]);
});

it('reports an `intern` name, and a `cto` call from run-time code only', () => {
  expect(program('(secret) (early)').codes).toEqual(['not-visible', 'cto-at-runtime']);
  const compileTimeCalls = resolve(
    '(import shapes) (def m (macro intern (void) (early))) (def v (var intern int (early)))',
  );
  expect(compileTimeCalls.codes).toEqual([]);
});
