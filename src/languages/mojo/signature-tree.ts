/** A signature as a tree of tokens and brackets: the form that `canonical-signature.ts` edits. */
import { LIMITS } from '../../model/limits.ts';
import { stringValue } from './string-value.ts';
import { tokenize } from './tokenizer.ts';
import { CLOSERS, END, endAt, kindAt, LINE, NUMBER, startAt, STRING } from './tokens.ts';

/** The text of a token, or a pair of brackets with its contents. */
export type Part = string | Group;

export interface Group {
  opener: string;
  /** The comma-separated entries between the brackets. */
  entries: Part[][];
  /** Whether a comma follows the last entry. */
  trailingComma?: boolean;
}

/** The current spelling of each name that Mojo has changed. */
const RENAMED = new Map([
  ['__async', 'async'],
  ['__del__', '__deinit__'],
  ['__type_of', 'type_of'],
  ['__origin_of', 'origin_of'],
  ['__lifetime_of', 'origin_of'],
]);

/** Returns the part if it is a group with this opening bracket. */
export function asGroup(part: Part | undefined, opener: string): Group | undefined {
  return typeof part === 'object' && part.opener === opener ? part : undefined;
}

/** Builds the tree of a signature. Strings, numbers and renamed words each get one spelling. */
export function partsOf(signature: string): Part[] {
  const tokens = tokenize(signature);
  const topLevel: Part[] = [];
  const openGroups: Group[] = [];
  for (let index = 0; kindAt(tokens, index) !== END; index++) {
    const kind = kindAt(tokens, index);
    const start = startAt(tokens, index);
    const text = signature.slice(start, endAt(tokens, index));
    const group = openGroups.at(-1);
    const entry = group?.entries.at(-1) ?? topLevel;

    if (kind === STRING) {
      while (kindAt(tokens, index + 1) === STRING) index++;
      const value = stringValue(signature, { start, end: endAt(tokens, index) });
      entry.push(JSON.stringify(value));
    } else if (kind === NUMBER) {
      entry.push(canonicalNumber(text));
    } else if (CLOSERS.has(text) && openGroups.length < LIMITS.nesting) {
      const inner: Group = { opener: text, entries: [[]] };
      entry.push(inner);
      openGroups.push(inner);
    } else if (group && text === CLOSERS.get(group.opener)) {
      group.trailingComma = entry.length === 0;
      if (group.trailingComma) group.entries.pop();
      openGroups.pop();
    } else if (group && text === ',') {
      group.entries.push([]);
    } else if (kind !== LINE) {
      entry.push(RENAMED.get(text) ?? text);
    }
  }
  return topLevel;
}

/** Writes `1_000` as `1000`, `.5` as `0.5` and `1.` as `1.0`. */
function canonicalNumber(text: string): string {
  return text.toLowerCase().replaceAll('_', '').replace(/^\./, '0.').replace(/\.$/, '.0');
}

/** Writes parts with one space between them. */
export function textOf(parts: readonly Part[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : groupText(part))).join(' ');
}

function groupText({ opener, entries }: Group): string {
  return `${opener}${entries.map(textOf).join(', ')}${CLOSERS.get(opener)}`;
}
