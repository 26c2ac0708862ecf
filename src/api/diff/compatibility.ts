/** Decides whether a changed signature breaks its callers. */
import { type ApiNode, isType } from './api-tree.ts';
import { type Group, type Piece, print, splitBases, toTree } from './signature-tree.ts';

/** Keywords that a declaration can drop without harm to its callers. */
const DROPPABLE_KEYWORDS: ReadonlySet<string> = new Set(['raises', 'throws']);

/** Marks the end of the parameters that can be passed by position. */
const KEYWORD_ONLY_MARKER = '*';

/** Literals as `print` writes them, with a space between tokens. */
const INTEGER = /^(?:- )?\d\w*$/;
const FRACTION = /^(?:- )?\d+ \. \d\w*$/;
const BOOLEAN = /^(?:true|false)$/i;

/**
 * Whether all code that compiled against `before` still does against `after`, as far as signatures
 * show. Only changes known to be harmless pass.
 */
export function isCompatible(before: ApiNode, after: ApiNode): boolean {
  if (before.fingerprint === after.fingerprint) return true;
  const { kind } = before.entry;
  if (kind !== after.entry.kind) return false;
  // Conforming types must match a requirement exactly, so any change to it breaks them.
  if (before.entry.requirement || after.entry.requirement) return false;
  if (!basesAreCompatible(before, after)) return false;

  const oldTree = toTree(withNewParameterNames(before, after));
  const oldHead = isType(before) ? splitBases(oldTree).head : oldTree;
  if (print(oldHead) === print(after.head)) return true;
  if (kind === 'field' && becameVariable(oldHead, after.head)) return true;
  if (kind !== 'alias' && keepsAccessors(oldHead, after.head)) return true;

  const old = splitDefault(oldHead);
  const now = splitDefault(after.head);
  if (old.value && now.value && print(old.declared) === print(now.declared)) {
    // Only the value differs. An alias takes its type from its value.
    return kind !== 'alias' || areLiteralsOfOneType(old.value, now.value);
  }
  return acceptsOldCalls(oldHead, after.head);
}

/** A type may gain traits. A trait may not, since its conforming types would lack them. */
function basesAreCompatible(before: ApiNode, after: ApiNode): boolean {
  const newBases = new Set(after.bases);
  if (!before.bases.every((base) => newBases.has(base))) return false;
  return before.entry.kind !== 'trait' || after.bases.length <= before.bases.length;
}

/** Returns the old words, with the new name of each parameter that calls do not pass by name. */
function withNewParameterNames(before: ApiNode, after: ApiNode): string[] {
  const newNames = new Map<string, string>();
  before.entry.parameters.forEach(({ name }, index) => {
    const label = before.entry.labels?.[index];
    const newParameter = after.entry.parameters[index];
    const isNameInternal = label !== undefined && label !== name;
    if (newParameter && isNameInternal && label === after.entry.labels?.[index]) {
      newNames.set(name, newParameter.name);
    }
  });
  return before.words.map((word) => newNames.get(word) ?? word);
}

/** Whether the only change is from `let` to `var`. */
function becameVariable(before: readonly Piece[], after: readonly Piece[]): boolean {
  const asVariable = before.map((piece) => (piece === 'let' ? 'var' : piece));
  return print(asVariable) === print(after);
}

/** Whether the only change is a gain of accessors, as from `{ let }` to `{ let inout }`. */
function keepsAccessors(before: readonly Piece[], after: readonly Piece[]): boolean {
  const old = splitAccessors(before);
  const now = splitAccessors(after);
  return old.head === now.head && old.accessors.every((each) => now.accessors.includes(each));
}

/** A declaration that lists no accessors has `let` alone. */
function splitAccessors(pieces: readonly Piece[]): { head: string; accessors: readonly Piece[] } {
  const last = pieces.at(-1);
  return typeof last === 'object' && last.open === '{'
    ? { head: print(pieces.slice(0, -1)), accessors: last.items.flat() }
    : { head: print(pieces), accessors: ['let'] };
}

/** Splits `x: Int = 1` at its `=`. */
function splitDefault(pieces: readonly Piece[]): {
  declared: readonly Piece[];
  value?: readonly Piece[];
} {
  const equals = pieces.indexOf('=');
  return equals < 0
    ? { declared: pieces }
    : { declared: pieces.slice(0, equals), value: pieces.slice(equals + 1) };
}

function areLiteralsOfOneType(a: readonly Piece[], b: readonly Piece[]): boolean {
  const type = literalType(a);
  return type !== undefined && type === literalType(b);
}

function literalType(value: readonly Piece[]): string | undefined {
  const text = print(value);
  if (INTEGER.test(text)) return 'integer';
  if (FRACTION.test(text)) return 'fraction';
  if (BOOLEAN.test(text)) return 'boolean';
  return value.length === 1 && text.startsWith('"') ? 'string' : undefined;
}

function isDroppable(piece: Piece | undefined): boolean {
  return typeof piece === 'string' && DROPPABLE_KEYWORDS.has(piece);
}

/**
 * Compares two heads piece by piece. Lists may grow up to and including the run-time parameters.
 * A later list is part of a type, and must stay the same.
 */
function acceptsOldCalls(before: readonly Piece[], after: readonly Piece[]): boolean {
  let oldIndex = 0;
  let listsMayGrow = true;
  for (const piece of after) {
    while (isDroppable(before[oldIndex]) && before[oldIndex] !== piece) oldIndex += 1;
    const old = before[oldIndex];

    if (listsMayGrow && typeof piece !== 'string') {
      const hadList = typeof old === 'object' && old.open === piece.open;
      const oldList = hadList ? old : { open: piece.open, items: [] };
      if (!acceptsOldArguments(oldList, piece)) return false;
      if (hadList) oldIndex += 1;
      if (piece.open === '(') listsMayGrow = false;
    } else {
      if (old === undefined || print([old]) !== print([piece])) return false;
      oldIndex += 1;
      if (piece === ':' || piece === '=') listsMayGrow = false;
    }
  }
  return before.slice(oldIndex).every(isDroppable);
}

/**
 * Old parameters must keep their order and any default. A new one must have a default, and either
 * come last or be passed by label.
 */
function acceptsOldArguments(before: Group, after: Group): boolean {
  let oldIndex = 0;
  let isKeywordOnly = false;
  for (const item of after.items) {
    const now = splitDefault(item);
    const oldItem = before.items[oldIndex];
    const old = oldItem && splitDefault(oldItem);
    const declared = print(now.declared);

    if (old && print(old.declared) === declared) {
      if (old.value && !now.value) return false;
      oldIndex += 1;
    } else {
      const shiftsPositions = old !== undefined && !isKeywordOnly;
      const isRequired = !now.value && declared !== KEYWORD_ONLY_MARKER;
      if (shiftsPositions || isRequired) return false;
    }
    isKeywordOnly ||= declared.startsWith(KEYWORD_ONLY_MARKER);
  }
  return oldIndex === before.items.length;
}
