/** Sums up the tables of all releases as the history that `releases/history.ts` reads. */
import { parse } from '../../src/languages/mojo/parse.ts';
import {
  ABSENT,
  ANY_MODULE,
  type HistoryData,
  PRELUDE,
  RENAMED,
} from '../../src/languages/mojo/releases/history-data.ts';
import {
  detailsOf,
  MODULE_ROW,
  type Row,
  type Table,
} from '../../src/languages/mojo/releases/table.ts';

/** What one release says of a name. */
interface State {
  /** Equal for two releases if they accept the same calls. */
  shape: string;
  deprecated: boolean;
}

const FIRST_SHAPE = 'a'.charCodeAt(0);
const LETTERS = 26;
const callShapes = new Map<string, string>();

export function historyOf(tables: readonly Table[]): HistoryData {
  const states = new Map<string, Map<string, (State | undefined)[]>>();
  const renames: Record<string, string> = {};
  for (const [release, table] of tables.entries()) {
    for (const [owner, name, row] of namesIn(table)) {
      const names = states.get(owner) ?? new Map<string, (State | undefined)[]>();
      const byRelease = names.get(name) ?? tables.map(() => undefined);
      byRelease[release] = merged(byRelease[release], row);
      states.set(owner, names.set(name, byRelease));

      const heads = row?.heads?.map(detailsOf) ?? [];
      const [first] = heads;
      if (first?.deprecated && heads.every(({ renamed }) => renamed)) {
        renames[`${owner}.${name}`] = first.deprecated;
      }
    }
  }

  const history: HistoryData = { [RENAMED]: renames };
  for (const [owner, names] of [...states].sort(([a], [b]) => (a < b ? -1 : 1))) {
    history[owner] = Object.fromEntries([...names].map(([name, list]) => [name, encode(list)]));
  }
  return history;
}

/** Yields each name under each of its owners. It has a row only where its calls are described. */
function* namesIn(table: Table): Generator<[owner: string, name: string, row?: Row]> {
  const isPackage = (path: string): boolean => table[path]?.[MODULE_ROW]?.kind === 'package';
  for (const [path, rows] of Object.entries(table)) {
    const dot = path.lastIndexOf('.');
    const [parent, lastName] = [path.slice(0, Math.max(dot, 0)), path.slice(dot + 1)];
    if (lastName.startsWith('_') && !rows[MODULE_ROW]) continue;
    for (const [name, row] of Object.entries(rows)) {
      if (!rows[MODULE_ROW]) {
        yield [lastName, name, row];
      } else if (name === MODULE_ROW) {
        if (parent && !row.hidden) yield [parent, lastName];
      } else if (!name.startsWith('_')) {
        yield [ANY_MODULE, name, row];
        for (const parameter of parametersOfStruct(row)) yield [name, parameter];
        if (row.prelude) yield [PRELUDE, name];
        for (const owner of [path, ...(row.from ?? [])].filter(isPackage)) yield [owner, name];
      }
    }
  }
}

/** Code uses a struct's parameters as its members. */
function parametersOfStruct({ kind, heads: [head] = [] }: Row): string[] {
  if (kind !== 'struct' || !head) return [];
  const [type] = parse(detailsOf(head).text, { bodies: false, head: 'top' }).items;
  return type?.node === 'declaration' ? (type.typeParameters ?? []).map(({ name }) => name) : [];
}

/** Several modules may declare one name. */
function merged(state: State | undefined, row: Row | undefined): State {
  const heads = row?.heads?.map(detailsOf) ?? [];
  const isCallable = ['function', 'method', 'initializer'].includes(row?.kind ?? '');
  const shapes = isCallable ? heads.map(({ text }) => callShape(text)) : [];
  const isDeprecated = heads.length > 0 && heads.every((head) => head.deprecated !== undefined);
  return {
    shape: [...new Set([...(state?.shape.split('\n') ?? ['']), ...shapes])].sort().join('\n'),
    deprecated: isDeprecated && (state?.deprecated ?? true),
  };
}

/** Describes the calls that a signature accepts, and whether they raise. */
function callShape(signature: string): string {
  let shape = callShapes.get(signature);
  if (shape === undefined) {
    const [head] = parse(signature, { bodies: false, head: 'member' }).items;
    const { parameters = [], raises = false } = head?.node === 'declaration' ? head : {};
    const passed = parameters.filter(({ receiver, result }) => !receiver && !result);
    const forms = passed.map((one) => [one.label, one.variadic, one.default !== undefined]);
    shape = JSON.stringify([forms, raises]);
    callShapes.set(signature, shape);
  }
  return shape;
}

function encode(states: readonly (State | undefined)[]): string {
  const shapes = [...new Set(states.flatMap((state) => state?.shape ?? []))];
  const letters = states.map((state) => {
    if (!state) return ABSENT;
    const letter = String.fromCharCode(FIRST_SHAPE + (shapes.indexOf(state.shape) % LETTERS));
    return state.deprecated ? letter.toUpperCase() : letter;
  });
  return letters.join('');
}
