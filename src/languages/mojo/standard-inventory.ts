import type { ApiEntry, SymbolKind } from '../../model/symbol.ts';

/** A name, its kind, and the head of each overload. */
export type TableRow = [name: string, kind: SymbolKind, ...signatures: string[]];

export interface TableSymbol {
  row: TableRow;
  /** The packages that re-export it, dotted. */
  from?: string[];
  prelude?: boolean;
  members?: TableRow[];
}

/** The shape of `standard-table.json`, which `tools/mojo-table/main.ts` writes. */
export interface StandardTable {
  /** The compiler that it describes. */
  version: string;
  /** Parents first. */
  modules: { path: string; kind: 'package' | 'module'; symbols: TableSymbol[] }[];
}

const OFFICIAL = 'https://mojolang.org/docs/';

/** The official site gives each type and function a page, and each constant and member an anchor. */
function urlOf(parent: string, [name, kind]: TableRow, siblings: readonly TableSymbol[]): string {
  if (kind === 'struct' || kind === 'trait') return `${parent}${name}/`;
  if (kind === 'field') return `${parent}#fields`;
  if (kind !== 'function') return `${parent}#${name.toLowerCase()}`;
  const capitalized = name.charAt(0).toUpperCase() + name.slice(1).toLowerCase();
  const clashes =
    capitalized === 'Index' ||
    siblings.some(({ row }) => row[1] === 'struct' && row[0] === capitalized);
  return `${parent}${name}${clashes ? '-function' : ''}/`;
}

export function entriesOf({ modules }: StandardTable): ApiEntry[] {
  const entries: ApiEntry[] = [];
  const add = (
    parent: string[],
    [name, kind, ...signatures]: TableRow,
    url: string,
    more?: Partial<ApiEntry>,
  ): void => {
    const path = [...parent, name];
    signatures.forEach((signature, overload) =>
      entries.push({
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
        ...more,
      }),
    );
  };
  for (const module of modules) {
    const path = module.path.split('.');
    const page = `${OFFICIAL}${path.map((name) => (name === 'index' ? 'index_' : name)).join('/')}/`;
    add(path.slice(0, -1), [path.at(-1) ?? '', module.kind, ''], page);
    for (const { row, from = [], prelude, members = [] } of module.symbols) {
      const url = urlOf(page, row, module.symbols);
      add(path, row, url, {
        aliases: from.map((exporter) => [...exporter.split('.'), row[0]]),
        prelude,
      });
      for (const member of members) add([...path, row[0]], member, urlOf(url, member, []));
    }
  }
  return entries;
}

export async function standardInventory(): Promise<ApiEntry[]> {
  const { default: table } = await import('./standard-table.json', { with: { type: 'json' } });
  return entriesOf(table as StandardTable);
}
