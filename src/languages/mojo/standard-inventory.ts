/**
 * Lists the names in Mojo's standard library with their URLs on the official site, from the tables
 * that langtour ships. Examples link to these when a project lacks the library's sources.
 */
import type { InventoryEntry } from '../../model/library.ts';
import { History } from './releases/history.ts';
import type { ReleaseRange } from './releases/range.ts';
import { RELEASES } from './releases/releases.ts';
import { detailsOf, loadTable, MODULE_ROW, type Row, type Table } from './releases/table.ts';

export interface StandardLibrary {
  entries: InventoryEntry[];
  history: History;
}

/** What decides the entries of a table, beside its rows. */
export interface Viewpoint {
  history: Pick<History, 'varies' | 'isAlwaysDeprecated'>;
  /** False if the project's compiler may have names that the table lacks. */
  isExact: boolean;
  /** Set if the official site describes a later release than the table does. */
  older?: { badge: string; official: Table };
}

interface Place {
  path: string[];
  url: string;
  hidden?: boolean;
  /** The name of the type, for a member. */
  type?: string;
}

const OFFICIAL_DOCS = 'https://mojolang.org/docs/';

/** Loads the table of the newest release in a range. */
export async function loadStandardLibrary(range: ReleaseRange): Promise<StandardLibrary> {
  const latest = RELEASES.length - 1;
  const [table, { default: data }] = await Promise.all([
    loadTable(range.newest),
    import('./releases/tables/history.json', { with: { type: 'json' } }),
  ]);
  const release = RELEASES[range.newest];
  const history = new History(data, range, table);
  const viewpoint: Viewpoint = { history, isExact: !range.isBetween && !!release?.syntax };
  if (range.newest < latest) {
    const badge = `Mojo ${release?.version}; the linked page describes ${RELEASES[latest]?.version}`;
    viewpoint.older = { badge, official: await loadTable(latest) };
  }
  return { entries: entriesOf(table, viewpoint), history };
}

/** Expands a table into one entry for each module, symbol, member and overload. */
export function entriesOf(table: Table, viewpoint: Viewpoint): InventoryEntry[] {
  const { older } = viewpoint;
  const officialModule = moduleFinder(older?.official ?? table);
  const entries: InventoryEntry[] = [];

  for (const [module, { [MODULE_ROW]: moduleRow, ...rows }] of Object.entries(table)) {
    if (!moduleRow) continue;
    const path = module.split('.');
    const moduleUrl = urlOfModule(module, older?.official ?? table);
    const modulePlace = { path, url: moduleUrl, hidden: moduleRow.hidden };
    entries.push(...rowEntries({ ...moduleRow, complete: true }, modulePlace, viewpoint));

    for (const [name, row] of Object.entries(rows)) {
      const home = older ? officialModule(name, module) : module;
      const url =
        urlOfSymbol(name, home, older?.official ?? table) ?? urlOfExporter(row, moduleUrl);
      const place = { path: [...path, name], url, hidden: row.hidden };
      entries.push(...rowEntries(row, place, viewpoint));

      // A function may have the name of a module beside it, whose rows are not its members.
      if (table[`${module}.${name}`]?.[MODULE_ROW]) continue;
      for (const [member, memberRow] of Object.entries(table[`${module}.${name}`] ?? {})) {
        const anchor = memberRow.kind === 'field' ? 'fields' : member.toLowerCase();
        const memberUrl = url.includes('#') ? url : `${url}#${anchor}`;
        const hidden = row.hidden ?? memberRow.hidden;
        const memberPlace = { path: [...place.path, member], url: memberUrl, hidden, type: name };
        entries.push(...rowEntries(memberRow, memberPlace, viewpoint));
      }
    }
  }
  return entries;

  /** A declaration in a private module has no page, and links to a package that exports it. */
  function urlOfExporter({ from: [exporter] = [] }: Row, moduleUrl: string): string {
    return exporter ? urlOfModule(exporter, older?.official ?? table) : moduleUrl;
  }
}

function rowEntries(row: Row, place: Place, viewpoint: Viewpoint): InventoryEntry[] {
  const { kind, heads = [''], from = [], prelude } = row;
  const { path, url, type } = place;
  const { history, isExact, older } = viewpoint;
  const name = path.at(-1) ?? '';
  const isCallable = kind === 'function' || kind === 'method' || kind === 'initializer';
  const details = heads.map(detailsOf);
  const mayAcceptMore =
    isCallable &&
    (details.some(({ text }) => text.endsWith('(...)')) || history.varies(type, name));
  const isComplete = isExact && row.complete ? true : undefined;
  // An overload that the reference leaves out shares the entry of the others.
  const hidden = place.hidden ?? details.every((head) => head.hidden);

  return details.map((head, overload) => {
    const isDeprecated = head.deprecated !== undefined && history.isAlwaysDeprecated(type, name);
    const advice = head.deprecated && `Use \`${head.deprecated}\` instead.`;
    return {
      id: `mojo:${path.join('.')}:${kind}:${overload}`,
      language: 'mojo',
      kind,
      name,
      path,
      aliases: from.map((exporter) => [...exporter.split('.'), name]),
      signature: head.text,
      summary: '',
      parameters: [],
      source: { file: '', line: 1 },
      url,
      prelude,
      hidden,
      complete: mayAcceptMore || (isCallable && !isExact) ? false : isComplete,
      static: head.static,
      attributes: head.attributes,
      deprecated: isDeprecated ? advice : undefined,
      replacement: isDeprecated && head.renamed ? head.deprecated : undefined,
      badges: older && [older.badge],
    };
  });
}

/** Returns a function that finds where a table declares a name, preferring the given module. */
function moduleFinder(table: Table): (name: string, usual: string) => string | undefined {
  const declarations = Object.entries(table)
    .filter(([, rows]) => rows[MODULE_ROW])
    .flatMap(([module, rows]) => Object.keys(rows).map((name) => ({ module, name })))
    .filter(({ module, name }) => !table[module]?.[name]?.hidden);
  const byName = Map.groupBy(declarations, ({ name }) => name);
  return (name, usual) => {
    const modules = byName.get(name)?.map(({ module }) => module) ?? [];
    if (modules.includes(usual)) return usual;
    return modules.length === 1 ? modules[0] : undefined;
  };
}

/** A module that the official site lacks links to the nearest package that it has. */
function urlOfModule(module: string, official: Table): string {
  const path = module.split('.');
  const hasPage = (): boolean => {
    const row = official[path.join('.')]?.[MODULE_ROW];
    return row !== undefined && !row.hidden;
  };
  while (path.length > 1 && !hasPage()) path.pop();
  const segments = path.map((name) => (name === 'index' ? 'index_' : name));
  return `${OFFICIAL_DOCS}${segments.join('/')}/`;
}

/** The official site gives a type or a function a page, and a constant an anchor. */
function urlOfSymbol(name: string, module = '', official: Table): string | undefined {
  const rows = official[module];
  const kind = rows?.[name]?.kind;
  if (!rows || !kind || rows[MODULE_ROW]?.hidden) return undefined;
  const moduleUrl = urlOfModule(module, official);
  if (kind === 'struct' || kind === 'trait') return `${moduleUrl}${name}/`;
  if (kind !== 'function') return `${moduleUrl}#${name.toLowerCase()}`;

  // A function's page gets a suffix if only its case sets it apart from another page.
  const capitalized = name.charAt(0).toUpperCase() + name.slice(1).toLowerCase();
  const clashes = capitalized === 'Index' || rows[capitalized]?.kind === 'struct';
  return `${moduleUrl}${name}${clashes ? '-function' : ''}/`;
}
