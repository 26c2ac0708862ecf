/** The file tree and the module graph that a block's `graph` option asks for. */
import { type GraphEdge, type GraphNode, type ModuleGraph, renderGraph } from '../graphs/svg.ts';
import { attribute, type Html, html, NO_HTML } from '../model/html.ts';
import type { ImportedModule } from '../model/resolution.ts';
import type { Anchors } from './anchors.ts';
import type { ExampleBlock } from './block.ts';
import type { ExampleContext } from './context.ts';
import { type Unit, withNeededUnits } from './units.ts';

interface TreeFile {
  /** The file's path below the folder that is being rendered. */
  segments: string[];
  label: Html;
}

/** The last name of a dotted module path, with the dot before it. */
const LAST_NAME = /\.?[^.]*$/;

/** Returns the units of the same `program=` or multi-file block, with the last for each path. */
function unitsOfSameProgram(
  { input: { program, language } }: Unit,
  units: readonly Unit[],
): Unit[] {
  const parts = units.filter(
    ({ input }) => input.program === program && input.language === language,
  );
  const lastByPath = new Map(parts.map((part) => [part.input.path ?? part, part]));
  return [...lastByPath.values()];
}

/** Returns the latest earlier entry point that needs a unit, else the next one that does. */
function entryThatNeeds(index: number, units: readonly Unit[]): Unit | undefined {
  const needsIt = ({ resolved }: Unit): boolean => resolved.entry && resolved.needs.includes(index);
  return units.slice(0, index).findLast(needsIt) ?? units.slice(index).find(needsIt);
}

/** Returns the files of the program that a block is part of. */
function programUnits(block: ExampleBlock, units: readonly Unit[]): Unit[] {
  const index = units.findIndex((unit) => unit.block === block);
  const unit = units[index];
  if (!unit) return [];
  if (unit.input.program !== undefined) return unitsOfSameProgram(unit, units);

  const root = unit.resolved.entry ? unit : (entryThatNeeds(index, units) ?? unit);
  return [...new Set(withNeededUnits(root, units))];
}

function moduleOf(unit: Unit): string {
  return unit.resolved.module || 'main';
}

/** Leaves out each package that only contains other modules. The file tree shows those already. */
function withoutIsolatedPackages(
  nodes: readonly GraphNode[],
  edges: readonly GraphEdge[],
  members: readonly Unit[],
): GraphNode[] {
  const connected = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const packages = new Set(members.map((unit) => moduleOf(unit).replace(LAST_NAME, '')));
  return nodes.filter(
    ({ id, label, role }) => role === 'entry' || connected.has(id) || !packages.has(label),
  );
}

function importGraph(
  members: readonly Unit[],
  units: readonly Unit[],
  anchors: Anchors,
  context: ExampleContext,
): ModuleGraph {
  const { strings } = context;
  const nodes = new Map<string, GraphNode>();
  const edges: GraphEdge[] = [];

  /** A module may have several files. Its node links to the entry point, else to the first. */
  function addExampleModule(unit: Unit): string {
    const label = moduleOf(unit);
    const id = `example ${label}`;
    const node = { id, label, href: `#${anchors.ofFile(unit)}` };
    if (unit.resolved.entry) {
      nodes.set(id, { ...node, role: 'entry', description: strings.entryModule });
    } else if (!nodes.has(id)) {
      nodes.set(id, node);
    }
    return id;
  }

  function addImportedModule({ name, target }: ImportedModule): string {
    const unit = target?.kind === 'local' ? units[target.unit] : undefined;
    if (unit) return addExampleModule(unit);

    const id = `library ${name}`;
    const href = target?.kind === 'symbol' ? context.symbolLink(target.symbols)?.href : undefined;
    nodes.set(id, { id, label: name, href, role: 'external' });
    return id;
  }

  for (const unit of members) {
    const from = addExampleModule(unit);
    for (const imported of unit.resolved.imports) {
      const to = addImportedModule(imported);
      edges.push({ from, to });
    }
  }

  const drawn = withoutIsolatedPackages([...nodes.values()], edges, members);
  return { label: strings.exampleGraph, nodes: drawn, edges };
}

function renderTree(files: readonly TreeFile[], className?: string): Html {
  const direct = files.filter(({ segments }) => segments.length === 1);
  const nested = files.filter(({ segments }) => segments.length > 1);
  const byFolder = Map.groupBy(nested, ({ segments }) => segments[0] ?? '');

  const fileItems = direct.map(({ label }) => html`<li>${label}</li>`);
  const folderItems = Array.from(byFolder, ([name, contents]) => {
    const below = contents.map(({ segments, label }) => ({ segments: segments.slice(1), label }));
    return html`<li><span class="folder">${name}/</span>${renderTree(below)}</li>`;
  });
  return html`<ul${attribute('class', className)}>${fileItems}${folderItems}</ul>`;
}

/** Renders the tree and the graph of a block's program. The files in them get ids in `anchors`. */
export function renderModuleMap(
  block: ExampleBlock,
  units: readonly Unit[],
  anchors: Anchors,
  context: ExampleContext,
): Html {
  const members = programUnits(block, units);
  if (members.length === 0) return NO_HTML;

  const graph = renderGraph(importGraph(members, units, anchors, context));

  const defaultPath = `main${block.adapter?.extensions[0] ?? ''}`;
  const files = members.map((unit): TreeFile => {
    const segments = (unit.input.path ?? defaultPath).split('/');
    const remark = unit.resolved.entry && html` <small>${context.strings.entryModule}</small>`;
    const label = html`<a href="#${anchors.ofFile(unit)}">${segments.at(-1)}</a>${remark}`;
    return { segments, label };
  });
  return html`<div class="example-map">${renderTree(files, 'example-tree')}${graph}</div>`;
}
