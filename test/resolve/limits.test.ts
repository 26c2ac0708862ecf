import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  DALE_MODULES,
  example,
  GEOMETRY,
  GREETINGS,
  HYLO_STANDARD,
  library,
  MOJO_STANDARD,
  page,
  resolverOf,
} from './samples.ts';

const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));

test('a name is followed through 3,000 re-exports', () => {
  const chain = times(3000, (index) => [
    `m${index}.mojo`,
    index < 2999 ? `from .m${index + 1} import f` : 'def f(): ...',
  ]);
  const resolver = resolverOf([
    library('p', { '__init__.mojo': '', ...Object.fromEntries(chain) }),
  ]);
  expect(example(resolver, 'mojo', 'from p.m0 import f').to('f')).toEqual(['p.m2999.f']);
});

test('60 modules that all import each other resolve', () => {
  const modules = times(60, (index) => [
    `m${index}.mojo`,
    `${times(60, (other) => `from .m${other} import *\n`).join('')}def f${index}(): ...`,
  ]);
  const resolver = resolverOf([
    library('p', { '__init__.mojo': '', ...Object.fromEntries(modules) }),
  ]);
  const { to, warnings } = example(resolver, 'mojo', 'from p.m0 import f59, nothing');
  expect(to('f59')).toEqual(['p.m59.f59']);
  expect(warnings).toEqual(['not-exported nothing']);
});

test('aliases that form a long chain, a cycle or an ever larger type overflow nothing', () => {
  const chain = times(2000, (index) => `comptime A${index} = A${index + 1}\n`).join('');
  const doubling = times(60, (index) => `comptime D${index + 1} = P[D${index}, D${index}]\n`).join(
    '',
  );
  const text = `A0().f()\n${chain}comptime B = C\ncomptime C = B\nB().f()\nstruct P[X: T, Y: T]:\n    def g(self) -> Self: ...\n${doubling}D60().g()`;
  const { to } = example(resolverOf(), 'mojo', text);
  expect(to('A0')).toEqual(['0:2']);
  expect(to('f')).toEqual([]);
  expect(to('g').length).toEqual(1);
});

test('a type is carried along 2,000 variables', () => {
  const text = `from geometry import *\nvar v0 = Circle()\n${times(2000, (index) => `var v${index + 1} = v${index}\n`).join('')}v2000.centre`;
  expect(example(resolverOf([GEOMETRY]), 'mojo', text).to('centre')).toEqual([
    'geometry.shapes.Circle.centre',
  ]);
});

test('a name with hundreds of meanings stays plain', () => {
  const overloads = (count: number) =>
    `${times(count, (index) => `def f(x${index}: Int): ...\n`).join('')}f(1)`;
  expect(
    [500, 600].map((count) => example(resolverOf(), 'mojo', overloads(count)).to('f').length),
  ).toEqual([1, 0]);
});

test('traits that refine each other cause no endless loop', () => {
  const { to } = example(
    resolverOf(),
    'hylo',
    'trait A: B {}\ntrait B: A { fun f() }\ntype T: A {}\nlet t: T\nt.f()\nt.g()',
  );
  expect(to('f')).toEqual(['0:2']);
});

test('includes that nest too deep are an error', () => {
  const parts = times(40, (index) => [`p${index}.dt`, `(include "p${index + 1}.dt")`]);
  const { diagnostics } = resolverOf([
    library('m', { 'm.dt': '(module m) (include "p0.dt")', ...Object.fromEntries(parts) }),
  ]);
  expect(diagnostics.map(({ code, file }) => `${code} ${file}`)).toEqual([
    'limit-exceeded m/p31.dt',
  ]);
});

test('whatever is cut from a source, links stay inside it, in order and without overlap', async () => {
  const libraries = [GEOMETRY, MOJO_STANDARD, GREETINGS, HYLO_STANDARD, DALE_MODULES];
  const resolver = resolverOf(libraries);
  const sources = libraries.flatMap(({ language, files }) =>
    files.map(({ text }) => ({ language, text })),
  );
  await fc.assert(
    fc.property(
      fc.constantFrom(...sources),
      fc.nat(400),
      fc.nat(400),
      ({ language, text }, from, to) => {
        const spliced = text.slice(0, from) + text.slice(to);
        const { links, marks, problems } = page(resolver, language, [text, spliced])[1]!;
        const overlapping = links.filter(
          ({ span }, index) => span.start < (links[index - 1]?.span.end ?? 0),
        );
        const outside = [...links, ...marks, ...problems].filter(
          ({ span }) => span.start > span.end || span.end > spliced.length,
        );
        expect(overlapping).toEqual([]);
        expect(outside).toEqual([]);
      },
    ),
    { seed: 8, numRuns: 300 },
  );
});
