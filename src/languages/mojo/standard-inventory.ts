/**
 * Lists the names in Mojo's standard library with their URLs on the official site, from the table
 * that langtour ships. Examples link to these when a project lacks the library's sources.
 */
import type { ApiEntry, SymbolKind } from '../../model/symbol.ts';

/** A name, its kind, and the signature of each overload. */
export type TableRow = [name: string, kind: SymbolKind, ...signatures: string[]];

export interface TableSymbol {
  row: TableRow;
  /** The dotted paths of the packages that re-export it. */
  from?: string[];
  prelude?: boolean;
  members?: TableRow[];
}

interface TableModule {
  /** The dotted path. */
  path: string;
  kind: 'package' | 'module';
  symbols: TableSymbol[];
}

/** The shape of `standard-table.json`, which `tools/mojo-table/main.ts` writes. */
export interface StandardTable {
  /** The version of the compiler that the table describes. */
  version: string;
  /** Each package comes before its modules. */
  modules: TableModule[];
}

const OFFICIAL_DOCS = 'https://mojolang.org/docs/';

export async function standardInventory(): Promise<ApiEntry[]> {
  const { default: table } = await import('./standard-table.json', { with: { type: 'json' } });
  return entriesOf(table as StandardTable);
}

/** Expands a table into one entry for each module, symbol, member and overload. */
export function entriesOf({ modules }: StandardTable): ApiEntry[] {
  return modules.flatMap(moduleEntries);
}

function moduleEntries({ path: dottedPath, kind, symbols }: TableModule): ApiEntry[] {
  const path = dottedPath.split('.');
  const segments = path.map((name) => (name === 'index' ? 'index_' : name));
  const moduleUrl = `${OFFICIAL_DOCS}${segments.join('/')}/`;
  const entries = rowEntries(path.slice(0, -1), [path.at(-1) ?? '', kind, ''], moduleUrl);

  for (const { row, from = [], prelude, members = [] } of symbols) {
    const [name] = row;
    const url = urlOf(moduleUrl, row, symbols);
    const aliases = from.map((exporter) => [...exporter.split('.'), name]);
    entries.push(...rowEntries(path, row, url, { aliases, prelude }));
    for (const member of members) {
      entries.push(...rowEntries([...path, name], member, urlOf(url, member, [])));
    }
  }
  return entries;
}

function rowEntries(
  parentPath: readonly string[],
  [name, kind, ...signatures]: TableRow,
  url: string,
  overrides?: Partial<ApiEntry>,
): ApiEntry[] {
  const path = [...parentPath, name];
  return signatures.map((signature, overload) => ({
    id: `mojo:${path.join('.')}:${kind}:${overload}`,
    language: 'mojo',
    kind,
    name,
    path,
    aliases: [],
    signature,
    summary: '',
    parameters: [],
    source: { file: '', line: 1 },
    url,
    ...overrides,
  }));
}

/** The official site gives a type or a function a page, and a constant or a member an anchor. */
function urlOf(
  parentUrl: string,
  [name, kind]: TableRow,
  siblings: readonly TableSymbol[],
): string {
  if (kind === 'struct' || kind === 'trait') return `${parentUrl}${name}/`;
  if (kind === 'field') return `${parentUrl}#fields`;
  if (kind !== 'function') return `${parentUrl}#${name.toLowerCase()}`;

  // A function's page gets a suffix if only its case sets it apart from another page.
  const capitalized = name.charAt(0).toUpperCase() + name.slice(1).toLowerCase();
  const clashes =
    capitalized === 'Index' ||
    siblings.some(({ row: [other, otherKind] }) => otherKind === 'struct' && other === capitalized);
  return `${parentUrl}${name}${clashes ? '-function' : ''}/`;
}
