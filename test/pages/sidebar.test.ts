import { expect, test } from 'vitest';
import type { NavNode } from '../../src/model/site.ts';
import { plan } from './planning.ts';

const flat = (nodes: NavNode[]): NavNode[] =>
  nodes.flatMap((node) => [node, ...flat(node.children ?? [])]);

test.each([
  ['one folder', (page: number) => `page-${page}.md`],
  ['folders of 25', (page: number) => `part-${Math.floor(page / 25)}/page-${page}.md`],
])('with 20,000 pages in %s, small sidebars lead to every page in a few clicks', (_, pathOf) => {
  const { pages, placement } = plan(Array.from({ length: 20_000 }, (__, page) => pathOf(page)));
  // A breadth-first search over the sidebars' links counts the clicks from the home page.
  const steps = new Map([['/', 0]]);
  let largest = 0;
  for (const [url, count] of steps) {
    const nodes = flat(placement(url).nav);
    largest = Math.max(largest, nodes.length);
    for (const node of nodes) {
      if (node.url && !steps.has(node.url)) steps.set(node.url, count + 1);
    }
  }
  expect(largest).toBeLessThan(60);
  const farPages = pages.filter(({ url }) => (steps.get(url) ?? Infinity) > 5);
  expect(farPages).toEqual([]);
});

test('exactly one entry is current, and a small tour is shown whole', () => {
  const nodes = flat(plan(['a.md', 'b/c.md', 'd/e.md']).placement('/b/c/').nav);
  expect(nodes.map(({ url, current }) => (current ? `*${url}` : url))).toEqual([
    '/a/',
    '/b/',
    '*/b/c/',
    '/d/',
    '/d/e/',
  ]);
});
