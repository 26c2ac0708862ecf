import { expect, it } from 'vitest';
import { type ModuleGraph, renderGraph } from '../../src/graphs/svg.ts';

const draw = (graph: ModuleGraph) => renderGraph(graph).toString();

it('draws linked boxes, and arrows that say what they join', () => {
  const nodes = [
    { id: 'a', label: 'app', href: '/app/' },
    { id: 'b', label: 'lib' },
  ];
  const svg = draw({
    label: 'Imports',
    nodes,
    edges: [
      { from: 'a', to: 'b', kind: 'reexport' },
      { from: 'a', to: 'b' },
      { from: 'b', to: 'gone' },
    ],
  });
  expect(svg).toContain('<a class="graph-node" href="/app/">');
  expect(svg.match(/data-kind="\w+" role="img" aria-label="[^"]*"/g)).toEqual([
    'data-kind="reexport" role="img" aria-label="app → lib"',
  ]);
});

it('takes any names, and cycles', () => {
  const ids = ['__proto__', 'constructor', '"><script>'];
  const svg = draw({
    label: '<b>',
    nodes: ids.map((id) => ({ id, label: id })),
    edges: ids.map((from, at) => ({ from, to: ids[(at + 1) % 3]! })),
  });
  expect(svg).not.toMatch(/<script|<b>|NaN/);
  expect(svg.match(/<rect /g)).toHaveLength(3);
});

it('turns a long chain top down, to fit the page', () => {
  const nodes = Array.from({ length: 12 }, (_, at) => ({
    id: `module${at}`,
    label: `module${at}`,
  }));
  const svg = draw({
    label: '',
    nodes,
    edges: nodes.slice(1).map(({ id }, at) => ({ from: `module${at}`, to: id })),
  });
  expect(Number(/<svg width="(\d+)"/.exec(svg)![1])).toBeLessThan(200);
});

it('keeps an arrow that passes the boxes inside the picture', () => {
  const nodes = ['a', 'b', 'c', 'd'].map((id) => ({ id, label: id }));
  const svg = draw({
    label: '',
    nodes,
    edges: ['ab', 'bc', 'cd', 'ac', 'ad'].map(([from, to]) => ({ from: from!, to: to! })),
  });
  const height = Number(/height="(\d+)"/.exec(svg)![1]);
  const ys = [...svg.matchAll(/ d="([^"]*)"/g)].flatMap(([, path]) =>
    [...path!.matchAll(/-?\d+ (-?\d+)/g)].map(([, y]) => Number(y)),
  );
  expect(Math.min(...ys)).toBeGreaterThan(0);
  expect(Math.max(...ys)).toBeLessThan(height);
});
