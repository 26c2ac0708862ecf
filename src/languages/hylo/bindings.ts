/** Patterns, and the `let`, `var`, `inout` and `sink let` declarations that are made of them. */
import type { Span } from '../../model/source.ts';
import type { Declaration, Expression, Item, Word } from '../../model/syntax.ts';
import type { Cursor } from './cursor.ts';
import { expression, typeExpression } from './expressions.ts';

const INTRODUCERS = new Set(['let', 'var', 'inout', 'sink', 'set']);

export interface Binding {
  names: Word[];
  /** The pattern is one name, which stands for the whole value. */
  whole: boolean;
  type?: Expression;
  value?: Expression;
  /** Other uses of names in the pattern. */
  uses: Item[];
}

export function atBinding(cursor: Cursor): boolean {
  return INTRODUCERS.has(cursor.token.text);
}

export function local(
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

/** How many tokens from here the `(` of a pattern such as `.some(let x)` or `Shape.circle(let r)` is; 0 if this is none. */
function extractorLength(cursor: Cursor): number {
  let ahead = cursor.isName() ? 1 : 0;
  while (cursor.peek(ahead).text === '.' && cursor.isWord(cursor.peek(ahead + 1))) ahead += 2;
  return cursor.peek(ahead).text === '(' && !cursor.peek(ahead).spaced ? ahead : 0;
}

function extractor(cursor: Cursor, length: number): Expression | undefined {
  const { start } = cursor.token;
  const end = cursor.index + length;
  let head: Expression | undefined = cursor.is('.')
    ? undefined
    : { node: 'name', ...cursor.word() };
  cursor.chain(() => {
    while (cursor.index < end && cursor.link() && cursor.take('.')) {
      head = { node: 'member', ...cursor.word(), base: head, whole: cursor.from(start) };
    }
  });
  return head;
}

/** Adds the names that a pattern binds to `into`. A bare name binds only under an introducer; elsewhere it is a value to match. */
export function pattern(cursor: Cursor, into: Binding, binds: boolean): void {
  if (atBinding(cursor)) {
    const inner = cursor.nested(() => bindingPattern(cursor));
    for (const name of inner?.names ?? []) into.names.push(name);
    for (const use of inner ? usesOf(inner) : []) into.uses.push(use);
    return;
  }
  const length = extractorLength(cursor);
  const head = length > 0 ? extractor(cursor, length) : undefined;
  if (head) into.uses.push(head);
  if (cursor.is('(')) {
    cursor.list(() => {
      if (cursor.isWord() && cursor.peek().text === ':') cursor.moveTo(cursor.index + 2);
      pattern(cursor, into, binds);
    });
  } else if (cursor.is('_')) cursor.next();
  else if (binds && cursor.isName()) {
    into.names.push(cursor.word());
    cursor.take('?');
  } else if (binds && cursor.token.kind === 'operator') cursor.expected('a name');
  else into.uses.push(expression(cursor));
}

/** `let (a, b): T`, without a value. */
export function bindingPattern(cursor: Cursor): Binding {
  if (atBinding(cursor) && cursor.keyword() === 'sink') cursor.take('let');
  const binding: Binding = { names: [], whole: false, uses: [] };
  const before = cursor.index;
  if (cursor.token.kind === 'word' && !cursor.isName()) cursor.expected('a name');
  else pattern(cursor, binding, true);
  binding.whole = binding.names.length === 1 && cursor.index === before + 1;
  if (cursor.take(':')) binding.type = typeExpression(cursor);
  return binding;
}

function usesOf({ uses, type, value }: Binding): Item[] {
  return [...uses, ...(type ? [type] : []), ...(value ? [value] : [])];
}

/** Adds a binding's variables to `into`, after whatever it uses. */
export function declare(binding: Binding, span: Span, into: Item[]): Declaration[] {
  const { names, whole, type, value } = binding;
  const variables = names.map((name) =>
    whole ? local(name, span, type, value) : local(name, span),
  );
  if (!whole) for (const use of usesOf(binding)) into.push(use);
  for (const variable of variables) into.push(variable);
  return variables;
}

/** A binding in a body, a condition or a capture list. */
export function localBinding(cursor: Cursor, into: Item[]): void {
  const { start } = cursor.token;
  const binding = bindingPattern(cursor);
  if (cursor.take('=')) binding.value = expression(cursor);
  declare(binding, cursor.from(start), into);
}
