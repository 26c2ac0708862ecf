import { type ApiNode, isType } from './api-tree.ts';
import { type Group, type Piece, print, splitBases, toTree } from './signature-tree.ts';

/** Words that a declaration can drop without harm to its callers. */
const BURDENS = new Set(['raises', 'throws']);

/** Marks the end of the parameters that can be passed by position. */
const LABELS_FOLLOW = '*';

/**
 * Whether all code that compiled against `before` still does against `after`, as far as signatures
 * show. Only changes known to be harmless pass.
 */
export function isCompatible(before: ApiNode, after: ApiNode): boolean {
  if (before.shape === after.shape) return true;
  if (
    before.entry.kind !== after.entry.kind ||
    before.entry.requirement ||
    after.entry.requirement
  ) {
    return false;
  }
  const kept = new Set(after.bases);
  if (!before.bases.every((base) => kept.has(base))) return false;
  if (before.entry.kind === 'trait' && after.bases.length > before.bases.length) return false;

  const renamed = toTree(withNewParameterNames(before, after));
  const head = isType(before) ? splitBases(renamed).head : renamed;
  if (print(head) === print(after.head)) return true;
  if (offersMore(before, head, after.head)) return true;
  const [old, now] = [splitDefault(head), splitDefault(after.head)];
  if (old.value && now.value && print(old.declared) === print(now.declared)) {
    const sort = literalSort(old.value);
    return before.entry.kind !== 'alias' || (sort !== undefined && sort === literalSort(now.value));
  }
  return acceptsAll(head, after.head);
}

/** A constant field that became a variable one, or a bundle with more variants: `{ let }` to `{ let inout }`. */
function offersMore(
  { entry }: ApiNode,
  before: readonly Piece[],
  after: readonly Piece[],
): boolean {
  if (
    entry.kind === 'field' &&
    print(before.map((piece) => (piece === 'let' ? 'var' : piece))) === print(after)
  ) {
    return true;
  }
  const split = (pieces: readonly Piece[]): [head: string, variants: readonly Piece[]] => {
    const last = pieces.at(-1);
    return typeof last === 'object' && last.open === '{'
      ? [print(pieces.slice(0, -1)), last.items.flat()]
      : [print(pieces), ['let']];
  };
  const [[oldHead, had], [newHead, has]] = [split(before), split(after)];
  return (
    entry.kind !== 'alias' && oldHead === newHead && had.every((variant) => has.includes(variant))
  );
}

/** A parameter's name is its own affair where calls do not write it. */
function withNewParameterNames(
  { entry: before, words }: ApiNode,
  { entry: after }: ApiNode,
): string[] {
  const names = new Map<string, string>();
  before.parameters.forEach(({ name }, index) => {
    const [label, now] = [before.labels?.[index], after.parameters[index]];
    if (now && label !== undefined && label !== name && label === after.labels?.[index]) {
      names.set(name, now.name);
    }
  });
  return words.map((word) => names.get(word) ?? word);
}

function splitDefault(pieces: readonly Piece[]): {
  declared: readonly Piece[];
  value?: readonly Piece[];
} {
  const at = pieces.indexOf('=');
  return at < 0
    ? { declared: pieces }
    : { declared: pieces.slice(0, at), value: pieces.slice(at + 1) };
}

function literalSort(value: readonly Piece[]): string | undefined {
  const text = print(value);
  if (/^(?:- )?\d\w*$/.test(text)) return 'integer';
  if (/^(?:- )?\d+ \. \d\w*$/.test(text)) return 'fraction';
  if (/^(?:true|false)$/i.test(text)) return 'boolean';
  return value.length === 1 && text.startsWith('"') ? 'string' : undefined;
}

/** Compares heads piece by piece. Only the lists up to the run-time parameters may grow: later ones are part of a type. */
function acceptsAll(before: readonly Piece[], after: readonly Piece[]): boolean {
  let at = 0;
  let inParameters = true;
  for (const piece of after) {
    while (
      typeof before[at] === 'string' &&
      BURDENS.has(String(before[at])) &&
      before[at] !== piece
    ) {
      at += 1;
    }
    const old = before[at];
    if (inParameters && typeof piece !== 'string') {
      const sameList = typeof old === 'object' && old.open === piece.open;
      if (!listAcceptsAll(sameList ? old : { open: piece.open, items: [] }, piece)) return false;
      at += Number(sameList);
      inParameters = piece.open !== '(';
    } else if (old === undefined || print([old]) !== print([piece])) {
      return false;
    } else {
      at += 1;
      if (piece === ':' || piece === '=') inParameters = false;
    }
  }
  return before.slice(at).every((piece) => typeof piece === 'string' && BURDENS.has(piece));
}

/** Old parameters keep their places and any default; new ones have a default, and come last or are passed by label. */
function listAcceptsAll(before: Group, after: Group): boolean {
  let at = 0;
  let byLabel = false;
  for (const item of after.items) {
    const now = splitDefault(item);
    const old = before.items[at] && splitDefault(before.items[at] ?? []);
    const text = print(now.declared);
    if (old && print(old.declared) === text) {
      if (old.value && !now.value) return false;
      at += 1;
    } else if ((old && !byLabel) || (!now.value && text !== LABELS_FOLLOW)) {
      return false;
    }
    byLabel ||= text.startsWith(LABELS_FOLLOW);
  }
  return at === before.items.length;
}
