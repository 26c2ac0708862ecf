import { type GraphEdge, type GraphNode, renderGraph } from '../graphs/svg.ts';
import { attribute, type Html, html, NO_HTML } from '../model/html.ts';
import type { Anchors } from './anchors.ts';
import type { ExampleBlock } from './block.ts';
import type { ExampleContext } from './context.ts';
import type { Unit } from './units.ts';

/** The files of the program that a block is part of: a program of its own, or the nearest entry point that needs it. */
function membersOf(block: ExampleBlock, units: readonly Unit[]): Unit[] {
  const index = units.findIndex((unit) => unit.block === block);
  const unit = units[index];
  if (!unit) return [];
  if (unit.input.program !== undefined) {
    const parts = units.filter(
      ({ input }) => input.program === unit.input.program && input.language === unit.input.language,
    );
    return [...new Map(parts.map((part) => [part.input.path ?? part, part])).values()];
  }
  const needsIt = ({ resolved }: Unit): boolean => resolved.entry && resolved.needs.includes(index);
  const root = unit.resolved.entry
    ? unit
    : (units.slice(0, index).findLast(needsIt) ?? units.slice(index).find(needsIt) ?? unit);
  return [...new Set([root, ...root.resolved.needs.flatMap((needed) => units[needed] ?? [])])];
}

interface TreeFile {
  segments: string[];
  label: Html;
}

function renderTree(files: readonly TreeFile[], className?: string): Html {
  const folders = Map.groupBy(
    files.filter(({ segments }) => segments.length > 1),
    ({ segments }) => segments[0] ?? '',
  );
  const branches = Array.from(folders, ([name, inside]) => {
    const below = inside.map(({ segments, label }) => ({ segments: segments.slice(1), label }));
    return html`<li><span class="folder">${name}/</span>${renderTree(below)}</li>`;
  });
  const leaves = files
    .filter(({ segments }) => segments.length === 1)
    .map(({ label }) => html`<li>${label}</li>`);
  return html`<ul${attribute('class', className)}>${leaves}${branches}</ul>`;
}

/** The file tree and the module graph that the `graph` option asks for. */
export function renderModuleMap(
  block: ExampleBlock,
  units: readonly Unit[],
  anchors: Anchors,
  context: ExampleContext,
): Html {
  const members = membersOf(block, units);
  if (members.length === 0) return NO_HTML;
  const { strings } = context;
  const pathOf = ({ input }: Unit): string =>
    input.path ?? `main${block.adapter?.extensions[0] ?? ''}`;
  const moduleOf = (unit: Unit): string => unit.resolved.module || 'main';

  const nodes = new Map<string, GraphNode>();
  const edges: GraphEdge[] = [];
  const addModule = (unit: Unit): string => {
    const id = `example ${moduleOf(unit)}`;
    const node = { id, label: moduleOf(unit), href: `#${anchors.ofFile(unit)}` };
    if (unit.resolved.entry) {
      nodes.set(id, { ...node, role: 'entry', description: strings.entryModule });
    } else if (!nodes.has(id)) nodes.set(id, node);
    return id;
  };
  for (const unit of members) {
    const from = addModule(unit);
    for (const { name, target } of unit.resolved.imports) {
      const imported = target?.kind === 'local' ? units[target.unit] : undefined;
      const to = imported ? addModule(imported) : `library ${name}`;
      const href = target?.kind === 'symbol' ? context.symbolLink(target.symbols)?.href : undefined;
      if (!imported) nodes.set(to, { id: to, label: name, href, role: 'external' });
      edges.push({ from, to });
    }
  }

  // A package that only holds other modules is in the tree, and would stand apart in the graph.
  const connected = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const holders = new Set(members.map((unit) => moduleOf(unit).replace(/\.?[^.]*$/, '')));
  const drawn = [...nodes.values()].filter(
    ({ id, label, role }) => role === 'entry' || connected.has(id) || !holders.has(label),
  );

  const files = members.map((unit): TreeFile => {
    const segments = pathOf(unit).split('/');
    const remark = unit.resolved.entry && html` <small>${strings.entryModule}</small>`;
    const label = html`<a href="#${anchors.ofFile(unit)}">${segments.at(-1)}</a>${remark}`;
    return { segments, label };
  });
  const graph = renderGraph({ label: strings.exampleGraph, nodes: drawn, edges });
  return html`<div class="example-map">${renderTree(files, 'example-tree')}${graph}</div>`;
}
