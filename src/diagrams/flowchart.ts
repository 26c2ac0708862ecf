/**
 * Respells a flowchart in the part of Mermaid's syntax that the renderer reads rightly. Given the
 * rest, such as `A-->B` without spaces, it would draw a different chart and report nothing.
 */
import { converter, parse, wcagContrast } from 'culori';
import { plainLabel } from './labels.ts';

export interface Respelled {
  text: string;
  /** The statements that the drawing will not show. */
  dropped: string[];
}

/** Each shape's opening and closing marks. Longer ones come first. */
const SHAPES = [
  ['(((', ')))'],
  ['([', '])'],
  ['((', '))'],
  ['[[', ']]'],
  ['[(', ')]'],
  ['[/', '\\]'],
  ['[\\', '/]'],
  ['[/', '/]'],
  ['[\\', '\\]'],
  ['{{', '}}'],
  ['>', ']'],
  ['[', ']'],
  ['(', ')'],
  ['{', '}'],
] as const;
/** The marks for the names in `A@{ shape: … }`. Any other shape is drawn as a rectangle. */
const NAMED_SHAPES: [RegExp, string, string][] = [
  [/^(rounded|event)$/, '(', ')'],
  [/^(stadium|pill|terminal)$/, '([', '])'],
  [/^(circ|circle)$/, '((', '))'],
  [/^(diam|diamond|decision|question)$/, '{', '}'],
  [/^(hex|hexagon|prepare)$/, '{{', '}}'],
  [/^(cyl|cylinder|db|database)$/, '[(', ')]'],
];

/** Text up to a `;` or a line end that is outside quotes and is not that of an entity. */
const STATEMENT = /(?:"[^"]*"|[#&]\w+;|[^;\n])+/g;
const NODE_ID = /^[\p{L}\p{N}_]+(?:[-./][\p{L}\p{N}_]+)*/u;
/** A whole link, such as `-->`, `<-.->`, `===` or `--x`, and its `|label|`. */
const LINK =
  /^(?:\w+@)?([<ox]?)(-{2,}[->ox]|={2,}[=>ox]|-\.+-[>ox]?|~{3,})\s*(?:\|("[^"]*"|[^|]*)\|)?/;
/** A link with its label inside, such as `-- yes -->`. */
const LABELLED_LINK = /^([<ox]?)(?:--|==|-\.)(.+?)(-{2,}[->ox]|={2,}[=>ox]|\.+-[>ox]?)/s;
const STYLE = /^(style|classDef|class|linkStyle)\s+(\S+(?:\s*,\s*[\w-]+(?=[\s,]))*)\s+(.+)$/s;

interface Chart {
  /** The renderer's id for each of the author's. */
  ids: Map<string, string>;
  /** Each node with its shape, by the renderer's id. The last declaration counts. */
  nodes: Map<string, string>;
  /** The subgraph in which each node was first named. */
  homes: Map<string, Group>;
  groups: Group[];
  groupCount: number;
  open: Group[];
  links: string[];
  styles: string[];
}

interface Group {
  id: string;
  lines: string[];
  children: Group[];
}

/** What is left of a statement. */
interface Reader {
  rest: string;
}

function take(reader: Reader, pattern: RegExp): RegExpExecArray | undefined {
  const match = pattern.exec(reader.rest) ?? undefined;
  if (match) reader.rest = reader.rest.slice(match[0].length).trimStart();
  return match;
}

function idOf({ ids }: Chart, name: string): string {
  const id = ids.get(name) ?? `n${ids.size}`;
  ids.set(name, id);
  return id;
}

function readShape(reader: Reader, name: string): string | undefined {
  const data = take(reader, /^@\{((?:"[^"]*"|[^"}])*)\}/)?.[1];
  if (data !== undefined) {
    const shape = /shape:\s*"?([\w-]+)/.exec(data)?.[1] ?? '';
    const [, open = '[', close = ']'] = NAMED_SHAPES.find(([names]) => names.test(shape)) ?? [];
    return open + plainLabel(/label:\s*("[^"]*"|[^,]*)/.exec(data)?.[1] ?? name) + close;
  }

  for (const [open, close] of SHAPES) {
    if (!reader.rest.startsWith(open)) continue;
    const inside = reader.rest.slice(open.length);
    const quoted = /^\s*"[^"]*"\s*/.exec(inside)?.[0];
    const end = quoted?.length ?? inside.indexOf(close);
    const runsPastItsEnd = !quoted && inside.slice(0, end).includes(']');
    if (end < 0 || runsPastItsEnd || !inside.startsWith(close, end)) continue;
    reader.rest = inside.slice(end + close.length).trimStart();
    const label = plainLabel(inside.slice(0, end));
    // The renderer has no parallelogram.
    const isParallelogram = /^\[[/\\]$/.test(open) && open.charAt(1) === close.charAt(0);
    return isParallelogram ? `[${label}]` : open + label + close;
  }
  return undefined;
}

/** Reads `A`, or `A & B`, and returns the renderer's ids. It is empty if there is no node. */
function readNodes(chart: Chart, reader: Reader): string[] {
  const ids: string[] = [];
  do {
    const name = take(reader, NODE_ID)?.[0];
    if (name === undefined) return [];
    const id = idOf(chart, name);
    const shape = readShape(reader, name) ?? chart.nodes.get(id) ?? `[${plainLabel(name)}]`;
    chart.nodes.set(id, shape);
    const group = chart.open.at(-1);
    if (group && !chart.homes.has(id)) chart.homes.set(id, group);
    const className = take(reader, /^:::(\w+(?:-\w+)*)/)?.[1];
    if (className) chart.styles.push(`class ${id} ${className.replaceAll('-', '_')}`);
    ids.push(id);
  } while (take(reader, /^&/));
  return ids;
}

/** Returns the link in the renderer's spelling, which is empty for an invisible one. */
function readLink(reader: Reader): string | undefined {
  const plain = take(reader, LINK);
  const labelled = plain ? undefined : take(reader, LABELLED_LINK);
  const line = plain?.[2] ?? labelled?.[3];
  if (line === undefined) return undefined;
  if (line.startsWith('~')) return '';

  const hasHead = /[>ox]$/.test(line);
  let arrow = hasHead ? '-->' : '---';
  if (line.includes('=')) arrow = hasHead ? '==>' : '===';
  if (line.includes('.')) arrow = hasHead ? '-.->' : '-.-';
  const label = plain?.[3] ?? labelled?.[2];
  const tail = (plain ?? labelled)?.[1] ? '<' : '';
  return tail + arrow + (label === undefined ? '' : `|${plainLabel(label)}|`);
}

/** Returns false if the statement is not a chain of nodes and links. */
function readChain(chart: Chart, statement: string): boolean {
  const reader = { rest: statement };
  let sources = readNodes(chart, reader);
  while (sources.length > 0 && reader.rest !== '') {
    const link = readLink(reader);
    if (link === undefined) return false;
    const targets = readNodes(chart, reader);
    for (const source of link ? sources : []) {
      for (const target of targets) chart.links.push(`${source} ${link} ${target}`);
    }
    sources = targets;
  }
  return sources.length > 0;
}

function openGroup(chart: Chart, head: string): void {
  const [, name = head, title = head] = /^([^\s["]+)\s*\[(.*)\]$/s.exec(head) ?? [];
  // No author's id has a line break, so this one is free for a subgraph without a name.
  const id = idOf(chart, name || `\n${chart.ids.size}`);
  const group = { id, lines: [`subgraph ${id} [${plainLabel(title)}]`], children: [] };
  const siblings = chart.open.at(-1)?.children ?? chart.groups;
  siblings.push(group);
  chart.groupCount += 1;
  chart.open.push(group);
}

/** The theme's text may be light or dark, so a fill gets a text colour, and only a fill does. */
function readableStyle(properties: string): string {
  const others = properties.split(',').filter((each) => !/^\s*color\s*:/.test(each));
  const fill = parse(/(?:^|,)\s*fill\s*:\s*([^,\s]+)/.exec(properties)?.[1]?.toLowerCase() ?? '');
  if (!fill || (converter('rgb')(fill).alpha ?? 1) < 0.5) return others.join(',');
  if (/(?:^|,)\s*color\s*:/.test(properties)) return properties;
  const isDark = wcagContrast(fill, 'white') > wcagContrast(fill, 'black');
  return `${properties},color:${isDark ? '#fff' : '#000'}`;
}

function respellStyle(chart: Chart, [, keyword, list = '', value = '']: RegExpExecArray): string[] {
  const names = list.split(',').map((name) => name.trim());
  const ids = names.map((name) => idOf(chart, name)).join(',');
  if (keyword === 'style') return [`style ${ids} ${readableStyle(value)}`];
  if (keyword === 'class') return [`class ${ids} ${value.replaceAll('-', '_')}`];
  if (keyword === 'linkStyle') return [`linkStyle ${names.join(',')} ${value}`];
  return names.map((name) => `classDef ${name.replaceAll('-', '_')} ${readableStyle(value)}`);
}

/** Returns false if the statement is not understood. */
function readStatement(chart: Chart, statement: string): boolean {
  const style = STYLE.exec(statement);
  if (style) chart.styles.push(...respellStyle(chart, style));
  else if (/^subgraph\b/.test(statement)) openGroup(chart, statement.replace(/^\w+\s*/, ''));
  else if (statement === 'end') chart.open.pop();
  else if (/^direction\s+\w\w$/.test(statement)) chart.open.at(-1)?.lines.push(statement);
  else return readChain(chart, statement);
  return true;
}

/** Each node is declared once, in its subgraph. A link may also name a subgraph. */
function write(chart: Chart, direction: string): string {
  const groupIds = (groups: readonly Group[]): string[] =>
    groups.flatMap(({ id, children }) => [id, ...groupIds(children)]);
  for (const id of groupIds(chart.groups)) chart.nodes.delete(id);

  const nodesByGroup = Map.groupBy(chart.nodes, ([id]) => chart.homes.get(id));
  const nodesIn = (group?: Group): string[] =>
    (nodesByGroup.get(group) ?? []).map(([id, shape]) => id + shape);
  const linesOf = (group: Group): string[] => [
    ...group.lines,
    ...nodesIn(group),
    ...group.children.flatMap(linesOf),
    'end',
  ];
  const body = [...nodesIn(), ...chart.groups.flatMap(linesOf), ...chart.links, ...chart.styles];
  return [`flowchart ${direction}`, ...body].join('\n');
}

/** Throws if a statement is not understood, or past `maxElements` nodes, subgraphs and links. */
export function respellFlowchart(source: string, maxElements: number): Respelled {
  const [header = '', ...statements] = (source.match(STATEMENT) ?? []).map((each) => each.trim());
  const chart: Chart = {
    ids: new Map(),
    nodes: new Map(),
    homes: new Map(),
    groups: [],
    groupCount: 0,
    open: [],
    links: [],
    styles: [],
  };
  const dropped: string[] = [];

  const [, direction = 'TB', sameLine = ''] = /^\S+\s*(TB|TD|BT|LR|RL)?(.*)/s.exec(header) ?? [];
  for (const statement of [sameLine.trim(), ...statements].filter(Boolean)) {
    if (/^click\s/.test(statement)) dropped.push(statement);
    else if (!readStatement(chart, statement)) {
      throw new Error(`\`${statement}\` is not understood`);
    }
    if (chart.links.length + chart.nodes.size + chart.groupCount > maxElements) {
      throw new Error(`it has more than ${maxElements} nodes and links`);
    }
  }
  return { text: write(chart, direction), dropped };
}
