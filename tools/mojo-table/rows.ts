/** What both ways of making a table share: adding rows, and reading advice and names from text. */
import {
  type DetailedHead,
  detailsOf,
  type Head,
  MODULE_ROW,
  type Row,
  type Table,
} from '../../src/languages/mojo/releases/table.ts';

/** Captures the name in "use `name` instead", with or without brackets after it. */
const ADVISED_NAME = /\b(?:use|renamed to) [`']([\w.]+)(?:[[(][^`']*)?[`']/i;
const TYPE_NAME = /\b_*[A-Z]\w*/g;

export function addRow(table: Table, owner: string, name: string, row: Row): void {
  const rows = table[owner] ?? {};
  table[owner] = rows;
  const heads = [...(rows[name]?.heads ?? []), ...(row.heads ?? [])];
  const distinct = new Map(heads.map((head) => [detailsOf(head).text, head]));
  rows[name] = { ...row, heads: distinct.size > 0 ? [...distinct.values()] : undefined };
}

export function addModule(table: Table, path: string, kind: 'package' | 'module'): void {
  addRow(table, path, MODULE_ROW, { kind, hidden: flag(path.includes('._')) });
}

/** Returns a value that JSON leaves out if the condition is false. */
export function flag(condition: boolean | undefined): true | undefined {
  return condition || undefined;
}

export function toHead(details: DetailedHead): Head {
  const fields = Object.values(details).filter((value) => value !== undefined);
  return fields.length === 1 ? details.text : details;
}

/** Returns the name that a deprecation's message recommends, or else an empty string. */
export function advisedName(message: string): string {
  return ADVISED_NAME.exec(message)?.[1] ?? '';
}

/** Returns the words in a row's signatures that may be the names of types. */
export function typeNamesIn({ heads = [] }: Row): string[] {
  return heads.flatMap((head) => detailsOf(head).text.match(TYPE_NAME) ?? []);
}
