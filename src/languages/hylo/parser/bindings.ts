/** Patterns, and the `let`, `var`, `inout` and `sink let` bindings that are made of them. */
import type { Span } from '../../../model/source.ts';
import type { Declaration, Expression, Item, Word } from '../../../model/syntax.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression, parseType } from './expressions.ts';

const BINDING_KEYWORDS = new Set(['let', 'var', 'inout', 'sink', 'set']);

export interface Binding {
  names: Word[];
  /** The pattern is a single name, so that name has the binding's type and value. */
  isSingleName: boolean;
  type?: Expression;
  value?: Expression;
  /** The expressions in the pattern, such as an enum case or a value to match. */
  uses: Item[];
  /** The labels of the outermost tuple of the pattern. */
  labels?: Word[];
}

export function atBinding(cursor: Cursor): boolean {
  return BINDING_KEYWORDS.has(cursor.token.text);
}

export function localVariable(
  { name, span: nameSpan }: Word,
  span: Span,
  type?: Expression,
  value?: Expression,
): Declaration {
  return {
    node: 'declaration',
    kind: 'variable',
    name,
    nameSpan,
    span,
    visibility: 'private',
    type,
    value,
  };
}

/** Parses a binding in a body, a condition or a capture list, and adds its variables to `into`. */
export function parseLocalBinding(cursor: Cursor, into: Item[]): void {
  const { start } = cursor.token;
  const binding = parseBindingPattern(cursor);
  if (cursor.take('=')) binding.value = parseExpression(cursor);
  declareVariables(binding, cursor.spanFrom(start), into);
}

/** Parses `let (a, b): T`, up to any `=`. */
export function parseBindingPattern(cursor: Cursor): Binding {
  if (atBinding(cursor)) {
    const keyword = cursor.takeKeyword();
    if (keyword === 'sink') cursor.take('let');
  }

  const binding: Binding = { names: [], isSingleName: false, uses: [] };
  const patternStart = cursor.index;
  const atKeyword = cursor.token.kind === 'word' && !cursor.isName();
  if (atKeyword) cursor.reportExpected('a name');
  else parsePattern(cursor, binding, 'bind');
  binding.isSingleName = binding.names.length === 1 && cursor.index === patternStart + 1;

  if (cursor.take(':')) binding.type = parseType(cursor);
  return binding;
}

/** Parses the pattern of a `match` case. */
export function parseCasePattern(cursor: Cursor): Binding {
  if (atBinding(cursor)) return parseBindingPattern(cursor);
  const binding: Binding = { names: [], isSingleName: false, uses: [] };
  parsePattern(cursor, binding, 'match');
  return binding;
}

/** Adds a binding's variables to `into`, after the expressions that it uses, and returns them. */
export function declareVariables(binding: Binding, span: Span, into: Item[]): Declaration[] {
  const { names, isSingleName, type, value } = binding;
  const variables = names.map((name) =>
    isSingleName ? localVariable(name, span, type, value) : localVariable(name, span),
  );
  if (!isSingleName) {
    for (const use of usesOf(binding)) into.push(use);
  }
  for (const variable of variables) into.push(variable);
  return variables;
}

function usesOf(binding: Binding): Item[] {
  const { uses, type, value } = binding;
  return [...uses, type, value, ...labelUses(binding)].filter((use) => use !== undefined);
}

/** A label in a pattern is a member of the tuple that the binding spells out. */
function labelUses({ labels = [], type, value }: Binding): Item[] {
  const tuple = type ?? value;
  if (tuple?.node !== 'literal' && tuple?.node !== 'opaque') return [];
  const base: Expression = {
    node: 'opaque',
    span: tuple.span,
    parts: [],
    tupleLabels: tuple.tupleLabels,
  };
  return labels.map((label) => ({ node: 'member', ...label, base, whole: label.span }));
}

/** A bare name binds a variable under `let` or its like. Elsewhere it is a value to match. */
function parsePattern(cursor: Cursor, into: Binding, bareNames: 'bind' | 'match'): void {
  if (atBinding(cursor)) {
    const inner = cursor.nested(() => parseBindingPattern(cursor));
    if (!inner) return;
    for (const name of inner.names) into.names.push(name);
    for (const use of usesOf(inner)) into.uses.push(use);
    return;
  }

  const caseName = parseCaseName(cursor);
  if (caseName) into.uses.push(caseName);

  if (cursor.is('(')) {
    const labels: Word[] = [];
    into.labels ??= caseName ? [] : labels;
    cursor.list(() => {
      if (cursor.atLabel()) {
        labels.push(cursor.takeWord());
        cursor.advance();
      }
      parsePattern(cursor, into, bareNames);
    });
  } else if (cursor.is('_')) {
    cursor.advance();
  } else if (bareNames === 'bind' && cursor.isName()) {
    into.names.push(cursor.takeWord());
    cursor.take('?');
  } else if (bareNames === 'bind' && cursor.token.kind === 'operator') {
    cursor.reportExpected('a name');
  } else {
    into.uses.push(parseExpression(cursor));
  }
}

/** Parses what precedes the `(` in `.some(let x)` or `Shape.circle(let r)`, if that is here. */
function parseCaseName(cursor: Cursor): Expression | undefined {
  const length = caseNameLength(cursor);
  if (length === 0) return undefined;

  const { start } = cursor.token;
  const end = cursor.index + length;
  let name: Expression | undefined;
  if (!cursor.is('.')) name = { node: 'name', ...cursor.takeWord() };
  cursor.chain(() => {
    while (cursor.index < end && cursor.extendChain() && cursor.take('.')) {
      const word = cursor.takeWord();
      name = { node: 'member', ...word, base: name, whole: cursor.spanFrom(start) };
    }
  });
  return name;
}

/** Counts the tokens of the dotted name here. Returns 0 unless a `(` follows it directly. */
function caseNameLength(cursor: Cursor): number {
  let length = cursor.isName() ? 1 : 0;
  while (cursor.peek(length).text === '.' && cursor.isWord(cursor.peek(length + 1))) length += 2;
  const after = cursor.peek(length);
  return after.text === '(' && !after.spaceBefore ? length : 0;
}
