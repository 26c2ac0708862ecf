import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  DALE_MODULES,
  example,
  GEOMETRY,
  library,
  MOJO_STANDARD,
  page,
  resolverOf,
} from './samples.ts';

describe('Mojo imports', () => {
  const resolver = resolverOf([GEOMETRY, MOJO_STANDARD]);
  const within = (files: Record<string, string>) =>
    resolverOf([library('p', { '__init__.mojo': '', ...files }), MOJO_STANDARD]);

  test.each([
    'from geometry import Vector2\nVector2(1)',
    'from geometry import *\nVector2(1)',
    'from geometry.shapes import Vector2\nVector2(1)',
    'import geometry.vector\ngeometry.vector.Vector2(1)',
    'import geometry.vector as v\nv.Vector2(1)',
    'from geometry import vector\nvector.Vector2(1)',
    'def f():\n    from geometry import Vector2\n    Vector2(1)',
  ])('lead to the declaration: %j', (text) => {
    const { to, warnings, links } = example(resolver, 'mojo', text);
    expect(to('Vector2').at(-1)).toBe('geometry.vector.Vector2');
    expect(links.at(-1)!.span.start).toBe(text.lastIndexOf('Vector2'));
    expect(warnings).toEqual([]);
  });

  test('a renamed import binds the new name alone', () => {
    const { to } = example(resolver, 'mojo', 'from geometry import Circle as C\nC()\nCircle()');
    expect(to('C')).toEqual(['geometry.shapes.Circle']);
    expect(to('Circle')).toEqual(['geometry.shapes.Circle']);
  });

  test("a function's import ends with it", () => {
    expect(
      example(resolver, 'mojo', 'def f():\n    from geometry import *\ndef g():\n    Circle()').to(
        'Circle',
      ),
    ).toEqual([]);
  });

  test('the standard library is imported with or without its root', () => {
    for (const path of ['std.collections', 'collections']) {
      expect(example(resolver, 'mojo', `from ${path} import Queue`).to('Queue')).toEqual([
        'std.collections.queue.Queue',
      ]);
    }
  });

  test('a name from an unknown module hides that of the prelude', () => {
    expect(example(resolver, 'mojo', 'from elsewhere import List\nList()').to('List')).toEqual([]);
  });

  test('a later wildcard hides an earlier one and the prelude, but not a listed name', () => {
    const both = within({ 'a.mojo': 'def print(): ...\n', 'b.mojo': 'def print(): ...\n' });
    expect(
      example(both, 'mojo', 'from p.a import *\nfrom p.b import *\nprint()').to('print'),
    ).toEqual(['p.b.print']);
    expect(
      example(both, 'mojo', 'from p.a import print\nfrom p.b import *\nprint()').to('print'),
    ).toEqual(['p.a.print', 'p.a.print']);
  });

  test('a cycle of wildcards passes on every name', () => {
    const cycle = within({
      'a.mojo': 'from .b import *\ndef f(): ...\n',
      'b.mojo': 'from .a import *\ndef g(): ...\n',
    });
    const { to, warnings } = example(
      cycle,
      'mojo',
      'from p.a import g, missing\nfrom p.b import f',
    );
    expect(to('f')).toEqual(['p.a.f']);
    expect(to('g')).toEqual(['p.b.g']);
    expect(warnings).toEqual(['not-exported missing']);
  });

  test('in any graph of wildcard imports, a result does not depend on earlier lookups', async () => {
    const module = fc.record({
      imports: fc.array(fc.nat(4), { maxLength: 3 }),
      declares: fc.boolean(),
    });
    await fc.assert(
      fc.property(fc.array(module, { minLength: 5, maxLength: 5 }), (modules) => {
        // Hidden modules, so that building the catalog does not fill their caches.
        const files = Object.fromEntries(
          modules.map(({ imports, declares }, index) => [
            `_m${index}.mojo`,
            imports.map((other) => `from ._m${other} import *\n`).join('') +
              (declares ? `def f(mut x${index}: Int): ...\n` : ''),
          ]),
        );
        const call = (index: number) =>
          `from p._m${index} import f\n${modules.map((_, label) => `f(x${label}=v${label})\n`).join('')}`;
        const fresh = () => resolverOf([library('p', { '__init__.mojo': '', ...files })]);
        const shared = fresh();
        const indices = [...modules.keys()];
        expect(indices.map((index) => example(shared, 'mojo', call(index)).marked)).toEqual(
          indices.map((index) => example(fresh(), 'mojo', call(index)).marked),
        );
      }),
      { seed: 3, numRuns: 40 },
    );
  });
});

describe('Dale imports', () => {
  const resolver = resolverOf([DALE_MODULES]);

  test('an import brings what its module imported, and namespaces merge', () => {
    const { to } = example(resolver, 'dale', '(import shapes) (twice (util.clamp (util.area)))');
    expect(to('twice')).toEqual(['base.twice']);
    expect(to('clamp')).toEqual(['base.util.clamp']);
    expect(to('area')).toEqual(['shapes.util.area']);
    expect(to('util')).toEqual(['base.util', 'shapes.util']);
  });

  test('a selective import brings only the names that it lists', () => {
    const { to } = example(
      resolver,
      'dale',
      '(import shapes (util.area)) (util.area) (util.edge) (nudge a b)',
    );
    expect(to('area')).toEqual(['shapes.util.area', 'shapes.util.area']);
    expect(to('edge')).toEqual([]);
    expect(to('nudge')).toEqual([]);
  });

  test('a namespace is open inside its own form and inside using-namespace', () => {
    const { to } = example(
      resolver,
      'dale',
      '(import base) (namespace util (clamp 1)) (using-namespace util (clamp 2)) (clamp 3)',
    );
    expect(to('clamp')).toEqual(['base.util.clamp', 'base.util.clamp']);
  });

  test('a direct import wins over a transitive one', () => {
    const own = library('own', {
      'own.dt': '(module own) (def twice (fn extern int ((n int)) n))',
    });
    expect(
      example(resolverOf([DALE_MODULES, own]), 'dale', '(import own) (import shapes) (twice 1)').to(
        'twice',
      ),
    ).toEqual(['own.twice']);
  });

  test('an included file contributes its declarations and imports, once even in a cycle', () => {
    const [main] = page(resolver, 'dale', [
      {
        path: 'main.dt',
        text: '(include "part.dt") (def main (fn extern-c int (void) (twice (one))))',
      },
      {
        path: 'part.dt',
        text: '(include "main.dt")\n(import base)\n(def one (fn intern int (void) 1))',
      },
    ]);
    expect(main!.to('one')).toEqual(['1:3']);
    expect(main!.to('twice')).toEqual(['base.twice']);
    expect(main!.needs).toEqual([1]);
  });
});
