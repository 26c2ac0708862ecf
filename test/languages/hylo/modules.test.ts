import { expect, it } from 'vitest';
import { hylo } from '../../../src/languages/hylo/adapter.ts';
import { parse } from './syntax-tree.ts';

const files = (...paths) => paths.map((path) => ({ path, text: '', parsed: parse('') }));
const layout = (paths, library) =>
  hylo.modules(files(...paths), { name: 'Shapes', standard: false, example: false, ...library });

it('makes one module of a library, whatever its folders', () => {
  expect(layout(['A.hylo', 'Core/B.hylo'])).toMatchObject([
    { path: ['Shapes'], files: ['A.hylo', 'Core/B.hylo'], prelude: false },
  ]);
});

it('calls a standard library by its name, or `Hylo` if it has none but `Sources`', () => {
  expect(layout(['A.hylo'], { standard: true })).toMatchObject([
    { path: ['Shapes'], prelude: true },
  ]);
  expect(layout(['A.hylo'], { standard: true, name: 'Sources' })).toMatchObject([
    { path: ['Hylo'], prelude: true },
  ]);
});

it('makes a module of each folder in an example', () => {
  expect(layout(['A.hylo', 'Sources/Greetings/B.hylo', 'C.hylo'], { example: true })).toMatchObject(
    [
      { path: ['Main'], files: ['A.hylo', 'C.hylo'] },
      { path: ['Greetings'], files: ['Sources/Greetings/B.hylo'] },
    ],
  );
});

it.each([
  [
    ['Sources/A/x.hylo', 'Sources/A/in/y.hylo', 'Sources/B/z.hylo', 'tools/t.hylo'],
    ['Sources/A', 'Sources/B'],
  ],
  [['Sources/x.hylo', 'Sources/in/y.hylo'], ['Sources']],
  [
    ['Geometry/x.hylo', 'Text/y.hylo'],
    ['Geometry', 'Text'],
  ],
  [['x.hylo', 'in/y.hylo'], ['.']],
])('finds the libraries among %j', (paths, found) =>
  expect(hylo.findLibraries(paths).map(({ path }) => path)).toEqual(found),
);

it("recognises the compiler's standard library", () => {
  expect(hylo.findLibraries(['StandardLibrary/Sources/Core/Bool.hylo', 'Docs/x.hylo'])).toEqual([
    { path: 'StandardLibrary/Sources', name: 'Hylo', standard: true },
  ]);
});

it('compiles files as one module, and no file name passes for an option', () => {
  expect(
    hylo.runner.commands({ files: files('-O.hylo', 'B.hylo'), entry: 'B.hylo', libraries: [] }),
  ).toEqual([['hc', './-O.hylo', './B.hylo', '-o', './langtour-program'], ['./langtour-program']]);
});

it('declines a program of several modules, which `hc` cannot compile', () => {
  expect(hylo.runner.skipReason(files('App/A.hylo'), ['L'])).toContain('several modules');
  expect(hylo.runner.skipReason(files('A.hylo', 'L/B.hylo'), [])).toContain('several modules');
  expect(hylo.runner.skipReason(files('A.hylo', 'B.hylo', 'data/a.txt'), [])).toBeUndefined();
});
