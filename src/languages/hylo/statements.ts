import type { Expression, Item, Scope } from '../../model/syntax.ts';
import {
  atBinding,
  type Binding,
  bindingPattern,
  declare,
  localBinding,
  pattern,
} from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { atDeclaration, declaration } from './declarations.ts';
import { expression } from './expressions.ts';

export function scope(cursor: Cursor, start: number, items: Item[]): Scope {
  return { node: 'scope', span: cursor.from(start), items };
}

/** Adds the statements between the braces here to `into`. */
function block(cursor: Cursor, into: Item[] = []): Item[] {
  if (cursor.is('{')) cursor.group(() => statement(cursor, into));
  else cursor.expected('`{`');
  return into;
}

/** In `return .none()`, the function's result says whose member is meant. */
function returned(value: Item, type: Expression | undefined): Item {
  const head = value.node === 'call' ? value.callee : value;
  if (!type || head.node !== 'member' || head.base) return value;
  return {
    node: 'opaque',
    span: value.node === 'call' ? value.span : head.whole,
    parts: [value],
    type,
  };
}

/** A function's block, in which a lone expression is returned too. */
export function functionBody(cursor: Cursor, result: Expression | undefined, into: Item[]): Item[] {
  const [outer, count] = [cursor.result, into.length];
  cursor.result = result;
  block(cursor, into);
  cursor.result = outer;
  const only = into.length === count + 1 ? into[count] : undefined;
  if (only) into[count] = returned(only, result);
  return into;
}

/** A block, in one scope with what `head` puts before it. */
function guarded(cursor: Cursor, head?: (cursor: Cursor, into: Item[]) => void): Scope {
  const { start } = cursor.token;
  const items: Item[] = [];
  if (head) cursor.nested(() => head(cursor, items));
  return scope(cursor, start, block(cursor, items));
}

function conditions(cursor: Cursor, into: Item[]): void {
  do {
    if (atBinding(cursor)) localBinding(cursor, into);
    else into.push(expression(cursor));
  } while (cursor.take(','));
}

/** The branches of an `if` and of its `else if`s, side by side. */
export function conditional(cursor: Cursor, into: Item[] = []): Item[] {
  while (cursor.take('if')) {
    into.push(guarded(cursor, conditions));
    if (!cursor.take('else')) return into;
  }
  into.push(guarded(cursor));
  return into;
}

function matchCase(cursor: Cursor, into: Item[]): void {
  const { start } = cursor.token;
  if (cursor.file.dialect === 'new') cursor.take('case');
  if (atBinding(cursor)) declare(bindingPattern(cursor), cursor.from(start), into);
  else {
    const binding: Binding = { names: [], whole: false, uses: [] };
    pattern(cursor, binding, false);
    declare(binding, cursor.from(start), into);
  }
  if (cursor.take('where')) into.push(expression(cursor));
}

/** The subject of a `match`, then its cases. */
export function match(cursor: Cursor): Item[] {
  cursor.keyword();
  const subject = cursor.nested(() => expression(cursor));
  const items: Item[] = subject ? [subject] : [];
  if (cursor.is('{')) {
    cursor.group(() => cursor.take(';') || items.push(guarded(cursor, matchCase)));
  } else cursor.expected('`{`');
  return items;
}

function loopHead(cursor: Cursor, into: Item[]): void {
  const { start } = cursor.token;
  const binding = bindingPattern(cursor);
  if (cursor.expect('in')) {
    const from = cursor.token.start;
    const collection = expression(cursor);
    binding.value = { node: 'element', span: cursor.from(from), collection };
  }
  declare(binding, cursor.from(start), into);
  if (cursor.take('where')) into.push(expression(cursor));
}

/** The condition of a `do … while` sees what the body declares. */
function doLoop(cursor: Cursor): Scope {
  const { start } = cursor.token;
  const items = block(cursor);
  if (cursor.take('while')) items.push(expression(cursor));
  return scope(cursor, start, items);
}

/**
 * Passes `#if os(Linux)`, `#else` and the like, so that every branch is read. The compiler does not even parse a branch
 * that is meant for another compiler or version, so such a conditional is passed whole.
 */
export function skipDirective(cursor: Cursor): boolean {
  if (!/^#(?:if|elseif|else|endif)$/.test(cursor.token.text)) return false;
  let foreign = false;
  if (/^#(?:else)?if$/.test(cursor.keyword())) {
    do {
      while (cursor.token.kind === 'operator') cursor.next();
      foreign ||= /^(?:compiler|compiler_version|hylo_version)$/.test(cursor.token.text);
      if (cursor.isWord()) cursor.next();
      if (cursor.is('(') && !cursor.token.first) cursor.skip();
    } while (cursor.is('&&') || cursor.is('||'));
  }
  for (let open = foreign ? 1 : 0; open > 0 && !cursor.atEnd(); cursor.skip()) {
    open += cursor.is('#if') ? 1 : cursor.is('#endif') ? -1 : 0;
  }
  return true;
}

/** Reads a statement that starts with a keyword of control flow, if this is one. */
function controlFlow(cursor: Cursor, into: Item[]): boolean {
  if (cursor.isName()) return false;
  if (cursor.is('if')) conditional(cursor, into);
  else if (cursor.take('while')) into.push(guarded(cursor, conditions));
  else if (cursor.take('for')) into.push(guarded(cursor, loopHead));
  else if (cursor.take('do')) into.push(doLoop(cursor));
  else if (cursor.is('{')) into.push(guarded(cursor));
  else if (cursor.take('return') || cursor.take('yield')) {
    const hasValue =
      !cursor.token.first && !cursor.atEnd() && !cursor.is(';') && !cursor.is('#endif');
    if (hasValue) into.push(returned(expression(cursor), cursor.result));
  } else return cursor.take('break') || cursor.take('continue');
  return true;
}

/** Adds one statement to `into`. `top`: it stands outside any function, as it may in an example. */
export function statement(cursor: Cursor, into: Item[], top = false): void {
  if (cursor.take(';') || skipDirective(cursor) || controlFlow(cursor, into)) return;
  if (atDeclaration(cursor)) {
    const binds = atBinding(cursor);
    declaration(cursor, top ? 'file' : 'body', into);
    if (binds && cursor.take('else')) into.push(guarded(cursor));
    return;
  }
  const { start } = cursor.token;
  const target = expression(cursor);
  into.push(cursor.take('=') ? cursor.opaque(start, [target, expression(cursor)]) : target);
}
