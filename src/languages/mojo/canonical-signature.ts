import { LIMITS } from '../../model/limits.ts';
import { CONSTRUCTORS } from './dialect.ts';
import { stringValue } from './docstring.ts';
import { CELLS, END, LINE, NUMBER, STRING, tokenize } from './tokens.ts';

/** A token, or a bracket with the comma-separated entries that it holds. */
type Part = string | Group;
interface Group {
  opener: string;
  entries: Part[][];
  /** Whether a comma follows the last entry. */
  trailing?: boolean;
}

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const RENAMED = new Map([
  ['__async', 'async'],
  ['__del__', '__deinit__'],
  ['__type_of', 'type_of'],
  ['__origin_of', 'origin_of'],
  ['__lifetime_of', 'origin_of'],
]);
const CONVENTIONS = new Map([
  ['borrowed', ''],
  ['read', ''],
  ['imm', ''],
  ['inout', 'mut'],
  ['mut', 'mut'],
  ['owned', 'var'],
  ['deinit', 'var'],
  ['var', 'var'],
]);
/** What may stand before and after parentheses that only serve to break a line. */
const BEFORE_WRAPPED = new Set<Part | undefined>([undefined, '->', '=', ':', 'where', 'else']);
const AFTER_WRAPPED = new Set<Part | undefined>([undefined, '=', 'where', 'else']);

const groupOf = (part: Part | undefined, opener: string): Group | undefined =>
  typeof part === 'object' && part.opener === opener ? part : undefined;
const isName = (part: Part | undefined): boolean =>
  typeof part === 'string' && /^[\p{L}_`]/u.test(part);

function partsOf(signature: string): Part[] {
  const cells = tokenize(signature);
  const open: Group[] = [{ opener: '', entries: [[]] }];
  for (let at = 0, group; cells[at] !== END && (group = open.at(-1)); at += CELLS) {
    const span = { start: cells[at + 1] ?? 0, end: cells[at + 2] ?? 0 };
    const text = signature.slice(span.start, span.end);
    const entry = group.entries.at(-1) ?? [];
    if (cells[at] === STRING) {
      while (cells[at + CELLS] === STRING) span.end = cells[(at += CELLS) + 2] ?? 0;
      entry.push(JSON.stringify(stringValue(signature, span)));
    } else if (cells[at] === NUMBER) {
      entry.push(text.toLowerCase().replaceAll('_', '').replace(/^\./, '0.').replace(/\.$/, '.0'));
    } else if (CLOSERS.has(text) && open.length <= LIMITS.nesting) {
      const inner: Group = { opener: text, entries: [[]] };
      entry.push(inner);
      open.push(inner);
    } else if (text === CLOSERS.get(group.opener)) {
      group.trailing = entry.length === 0;
      if (group.trailing) group.entries.pop();
      open.pop();
    } else if (text === ',' && open.length > 1) group.entries.push([]);
    else if (cells[at] !== LINE) entry.push(RENAMED.get(text) ?? text);
  }
  return open[0]?.entries[0] ?? [];
}

function textOf(parts: readonly Part[]): string {
  const groupText = ({ opener, entries }: Group): string =>
    `${opener}${entries.map(textOf).join(', ')}${CLOSERS.get(opener)}`;
  return parts.map((part) => (typeof part === 'string' ? part : groupText(part))).join(' ');
}

/** In `ref [...]`, a value stands for its origin. */
function originsIn(entry: Part[]): Part[][] {
  return (
    (entry.length === 2 && entry[0] === 'origin_of'
      ? groupOf(entry[1], '(')?.entries
      : undefined) ?? [entry]
  );
}

/** Respells what may occur anywhere, in function types too. */
function respell(parts: readonly Part[], inBrackets: boolean): Part[] {
  const result: Part[] = [];
  for (let index = 0; index < parts.length; index++) {
    const [part = '', next] = [parts[index], parts[index + 1]];
    if (typeof part === 'object') {
      const respelled = part.entries.map((entry) => respell(entry, true));
      const entries = result.at(-1) === 'ref' ? respelled.flatMap(originsIn) : respelled;
      const wrapper =
        part.opener === '(' && BEFORE_WRAPPED.has(result.at(-1)) && AFTER_WRAPPED.has(next);
      const [first = [], second] = entries;
      if ((result.at(-1) === 'ref' || result.at(-1) === 'capturing') && textOf([part]) === '[_]') {
        continue;
      }
      if (wrapper && entries.length === 1 && !part.trailing) {
        for (const inner of first) result.push(inner);
      } else if (wrapper && second && result.at(-1) === 'where') {
        for (const inner of [...first, 'else', ...second]) result.push(inner);
      } else result.push({ ...part, entries });
    } else if (
      inBrackets &&
      index === 0 &&
      CONVENTIONS.has(part) &&
      (isName(next) || next === '*' || next === '**')
    ) {
      // `**kwargs` was always owned, and only later had to say so.
      if (CONVENTIONS.get(part) && next !== '**') result.push(CONVENTIONS.get(part) ?? part);
    } else if (part === 'Self' && next === '.') index++;
    else if (part === '->' && next === 'None' && AFTER_WRAPPED.has(parts[index + 2])) index++;
    else if (
      part === ':' &&
      next === 'Self' &&
      result.at(-1) === 'self' &&
      index + 2 === parts.length
    ) {
      index++;
    } else if (part === 'fn' && (isName(next) || typeof next === 'object')) result.push('def');
    else result.push(part);
  }
  return result;
}

/** Callers see no difference between `out result: T`, `-> T as result` and `-> T`. */
function respellFunction(parts: Part[]): void {
  const name = parts[parts.indexOf('def') + 1];
  const list = groupOf(
    parts.find((part) => groupOf(part, '(')),
    '(',
  );
  if (!list) return;
  if (parts.includes('as')) parts.splice(parts.indexOf('as'), 2);
  if (typeof name === 'string' && CONSTRUCTORS.has(name)) {
    const receiver = list.entries.find(
      ([convention, argument]) =>
        (convention === 'mut' || convention === 'out') && argument === 'self',
    );
    if (receiver) {
      list.entries = [
        ['out', ...receiver.slice(1)],
        ...list.entries.filter((entry) => entry !== receiver),
      ];
    } else if (textOf(parts.slice(-2)) === '-> Self') {
      list.entries.unshift(['out', 'self']);
      parts.length -= 2;
    }
    return;
  }
  const result = list.entries.find(
    ([convention, argument, colon]) => convention === 'out' && isName(argument) && colon === ':',
  );
  if (!result) return;
  list.entries = list.entries.filter((entry) => entry !== result);
  if (list.entries.at(-1)?.join() === '*') list.entries.pop();
  const clauses = parts.splice(parts.includes('where') ? parts.indexOf('where') : parts.length);
  for (const part of ['->', ...result.slice(3), ...clauses]) parts.push(part);
}

/** Conformances are a set, whether `,` or `&` joins them. */
function respellType(parts: Part[]): void {
  const at = groupOf(parts[2], '[') ? 3 : 2;
  const list = groupOf(parts[at], '(');
  if (!list) return;
  const traits = list.entries
    .map(textOf)
    .flatMap((entry) => (/ where |[[(]/.test(entry) ? [entry] : entry.split(' & ')));
  list.entries = traits
    .map((trait) => trait.replace(/^(\S+) where False\b/, 'not $1'))
    .sort()
    .map((trait) => [trait]);
  if (list.entries.length === 0) parts.splice(at, 1);
}

/** Inside `struct Pair[T: A]`, `Pair[T]` is `Self`. */
function withSelf(
  parts: readonly Part[],
  name: Part | undefined,
  parameters: string | undefined,
): Part[] {
  const result: Part[] = [];
  for (const [index, part] of parts.entries()) {
    const given = groupOf(part, '[')
      ?.entries.map((entry) => textOf(entry).replace('Self . ', ''))
      .join();
    if (given !== undefined && given === parameters && result.at(-1) === name) {
      result[result.length - 1] = 'Self';
    } else if (typeof part === 'string') {
      result.push(part === name && !parameters && parts[index - 1] !== '.' ? 'Self' : part);
    } else {
      result.push({
        ...part,
        entries: part.entries.map((entry) => withSelf(entry, name, parameters)),
      });
    }
  }
  return result;
}

/** `owner` is the signature of the type that a member belongs to. */
export function canonicalSignature(signature: string, owner = ''): string {
  const [keyword, name, list] = partsOf(owner);
  const parameters = groupOf(list, '[')
    ?.entries.filter((entry) => entry.includes(':'))
    .map((entry) => textOf(entry.slice(0, entry.indexOf(':'))))
    .join();
  const parts = respell(
    keyword === 'struct' ? withSelf(partsOf(signature), name, parameters) : partsOf(signature),
    false,
  );
  if (parts[0] === 'alias') parts[0] = 'comptime';
  else if (parts[0] === 'def' || parts[0] === 'async') respellFunction(parts);
  else if (parts[0] === 'struct' || parts[0] === 'trait') respellType(parts);
  return textOf(parts);
}
