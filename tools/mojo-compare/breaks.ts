/** Breaks programs as a library's next release would, at places that a seed chooses. */
import { parse } from '../../src/languages/mojo/parse.ts';
import type { Span } from '../../src/model/source.ts';
import type { Call, Declaration, Item } from '../../src/model/syntax.ts';
import type { ServerName } from './server.ts';

export const BREAK_KINDS = [
  'method',
  'field',
  'keyword',
  'local',
  'type',
  'argument count',
  'raises',
] as const;

export type BreakKind = (typeof BREAK_KINDS)[number];

/** An edit within one line. */
interface Edit {
  kind: BreakKind;
  span: Span;
  text: string;
}

export interface Break extends Edit {
  /** The function that it is in, where the compiler's errors are put down to it. */
  within: Span;
}

const RENAMED_SUFFIX = 'Old';
/** The fields of the tree that refer to nodes which are also elsewhere in it. */
const REPEATED_NODES = new Set(['partOf', 'caught', 'samples', 'oneOf']);
const VARIABLE_HOVER = /^\((?:variable|argument)\) /;
const TYPE_HOVER = /^(?:struct |\(trait\) |comptime [A-Z][a-z])/;

/** Returns a function that gives numbers from 0 up to 1: the generator Mulberry32. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/**
 * Chooses at most one break in each function, so that one compilation can judge them all. Each kind
 * that a function allows is equally likely.
 */
export function chooseBreaks(
  text: string,
  names: readonly ServerName[],
  random: () => number,
): Break[] {
  const pick = <Choice>(choices: readonly Choice[]): Choice | undefined =>
    choices[Math.floor(random() * choices.length)];
  const renames = names.flatMap((name) => renameOf(name, text) ?? []);

  return functionsIn(parse(text, { bodies: true }).items).flatMap((declaration) => {
    const { span: within } = declaration;
    const edits = [
      ...renames.filter(({ span }) => span.start >= within.start && span.end <= within.end),
      ...callsIn(declaration.body).flatMap((call) => editsOfCall(call, text)),
      ...droppedRaises(declaration, text),
    ];
    const ofOneKind = pick([...Map.groupBy(edits, ({ kind }) => kind).values()]);
    const edit = pick(ofOneKind ?? []);
    return edit ? [{ ...edit, within }] : [];
  });
}

/** Every line keeps its number. */
export function applyBreaks(text: string, breaks: readonly Break[]): string {
  return breaks
    .toSorted((a, b) => b.span.start - a.span.start)
    .reduce(
      (all, edit) => all.slice(0, edit.span.start) + edit.text + all.slice(edit.span.end),
      text,
    );
}

function functionsIn(items: readonly Item[]): Declaration[] {
  return items.flatMap((item) => {
    if (item.node !== 'declaration') return [];
    return item.body ? [item] : functionsIn(item.members ?? []);
  });
}

function callsIn(tree: unknown): Call[] {
  if (typeof tree !== 'object' || tree === null) return [];
  const inner = Object.entries(tree).flatMap(([key, child]) =>
    REPEATED_NODES.has(key) ? [] : callsIn(child),
  );
  return 'node' in tree && tree.node === 'call' ? [tree as Call, ...inner] : inner;
}

function rename(kind: BreakKind, name: string, start: number): Edit {
  return { kind, span: { start, end: start + name.length }, text: name + RENAMED_SUFFIX };
}

function renameOf({ name, start, hover, declares }: ServerName, text: string): Edit | undefined {
  if (declares || name === 'self' || name === 'Self') return undefined;
  if (text[start - 1] === '.') {
    if (hover.startsWith('(function) ')) return rename('method', name, start);
    return hover.startsWith('(field) ') ? rename('field', name, start) : undefined;
  }
  if (VARIABLE_HOVER.test(hover)) return rename('local', name, start);
  return TYPE_HOVER.test(hover) ? rename('type', name, start) : undefined;
}

/** Renames each keyword, adds an argument, and removes the last one. */
function editsOfCall({ brackets, arguments: args, span }: Call, text: string): Edit[] {
  if (brackets !== 'round') return [];
  const edits = args.flatMap(({ label }) =>
    label ? [rename('keyword', label.name, label.span.start)] : [],
  );

  const kind = 'argument count';
  const [first] = args;
  const listStart = (first?.label ?? first)?.span.start ?? span.end - 1;
  edits.push({ kind, span: { start: listStart, end: listStart }, text: first ? '0, ' : '0' });

  const last = args.at(-1);
  if (!last) return edits;
  const removed = { start: args.at(-2)?.span.end ?? listStart, end: last.span.end };
  const isWithinLine = !text.slice(removed.start, span.end).includes('\n');
  if (isWithinLine) edits.push({ kind, span: removed, text: '' });
  return edits;
}

function droppedRaises({ nameSpan, span }: Declaration, text: string): Edit[] {
  const rest = text.slice(nameSpan.end, span.end);
  const head = rest.slice(0, rest.indexOf(':\n') + 1);
  const raises = /(?<=\)) raises(?=:| ->)/.exec(head);
  if (!raises) return [];
  const start = nameSpan.end + raises.index;
  return [{ kind: 'raises', span: { start, end: start + raises[0].length }, text: '' }];
}
