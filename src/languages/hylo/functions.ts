/** Functions, methods, initializers, subscripts, properties and lambdas: all that has parameters or a body. */
import type { Effect } from '../../model/symbol.ts';
import type { Declaration, Expression, Item, Parameter, Scope, Word } from '../../model/syntax.ts';
import { local, localBinding } from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { declared, type Head, isMember } from './declarations.ts';
import { expression, typeExpression } from './expressions.ts';
import { genericClause, whereClause } from './generics.ts';
import { entityName } from './operands.ts';
import { signatureOf } from './signature.ts';
import { functionBody, scope } from './statements.ts';

/** The passing conventions. What `yielded` and `auto` do depends on the variant of the bundle that a call picks. */
export const EFFECTS: ReadonlyMap<string, Effect> = new Map([
  ['let', 'read'],
  ['inout', 'mutate'],
  ['sink', 'consume'],
  ['set', 'initialize'],
  ['yielded', 'depends'],
  ['auto', 'depends'],
]);

/** The name of a subscript that has none of its own. */
export const UNNAMED_SUBSCRIPT = 'subscript';

export function passed(convention: string): Pick<Parameter, 'convention' | 'effect'> {
  return { convention, effect: EFFECTS.get(convention) ?? 'read' };
}

export function receiver(convention: string): Parameter {
  return { name: 'self', receiver: true, ...passed(convention) };
}

function takeConvention(cursor: Cursor): string | undefined {
  return EFFECTS.has(cursor.token.text) && !cursor.isName() ? cursor.keyword() : undefined;
}

/** A parameter's type with what precedes it: `inout T`, `@autoclosure () -> T`, `lazy T`. */
export function passedType(cursor: Cursor): { convention?: string; type: Expression } {
  if (cursor.file.dialect === 'new' && cursor.is('lazy') && !/^[,)=]$/.test(cursor.peek().text)) {
    cursor.keyword();
  }
  const convention = takeConvention(cursor);
  if (cursor.token.kind === 'attribute') cursor.keyword();
  return { convention, type: typeExpression(cursor) };
}

/** With one word, the original dialect makes it the label too and the new one has none; `_` before the name asks for the opposite. */
function labelOf(cursor: Cursor, written: Word | undefined, name: string): string | undefined {
  if (written && written.name !== '_') return written.name;
  return (cursor.file.dialect === 'new') === Boolean(written) ? name : undefined;
}

function parameter(cursor: Cursor, implied: string): Parameter | undefined {
  const { start } = cursor.token;
  const written = cursor.isWord() && cursor.isName(cursor.peek()) ? cursor.word() : undefined;
  const word = cursor.name();
  if (!word) return undefined;
  // An implicit parameter, `x?: T`, is one that a call may leave out.
  const implicit = cursor.take('?') ? cursor.opaque(word.span.end) : undefined;
  const { convention = implied, type } = cursor.take(':')
    ? passedType(cursor)
    : { type: undefined };
  const fallback = cursor.take('=') ? expression(cursor) : implicit;
  const label = labelOf(cursor, written, word.name);
  return {
    name: word.name,
    nameSpan: word.span,
    span: cursor.from(start),
    ...passed(convention),
    type,
    default: fallback,
    label: label === undefined ? undefined : { name: label, use: 'required' },
  };
}

/** `implied` is the convention of those that name none. */
export function parameterList(cursor: Cursor, implied = 'let'): Parameter[] {
  const parameters: Parameter[] = [];
  if (!cursor.is('(')) cursor.expected('`(`');
  else {
    cursor.list(() => {
      const one = parameter(cursor, implied);
      if (one) parameters.push(one);
      else while (!cursor.atEnd() && !cursor.is(',')) cursor.skip();
    });
  }
  return parameters;
}

function captures(cursor: Cursor): Item[] {
  const items: Item[] = [];
  if (cursor.is('[')) cursor.list(() => cursor.take('...') || localBinding(cursor, items));
  return items;
}

/** The convention after the parameters. On a later line, `let` and `inout` start a binding unless a result or a body follows. */
function receiverConvention(cursor: Cursor): string | undefined {
  return cursor.token.first && !/^(?:->|\{)$/.test(cursor.peek().text)
    ? undefined
    : takeConvention(cursor);
}

/** Subscripts of the original dialect put `:` before their type. Examples of planned syntax have `throws`. */
function resultType(cursor: Cursor): Expression | undefined {
  if (cursor.is('throws') && !cursor.token.first) cursor.keyword();
  return cursor.take('->') || cursor.take(':') ? typeExpression(cursor) : undefined;
}

/** The variants between the braces here, as in `{ let { … } inout { … } }`; none if the braces hold statements. */
function variantsAhead(cursor: Cursor): string[] {
  const variants = new Set<string>();
  if (!cursor.is('{')) return [];
  for (let ahead = 1; cursor.index + ahead < cursor.token.partner; ahead++) {
    const { text, partner } = cursor.peek(ahead);
    if (EFFECTS.has(text)) variants.add(text);
    else if (text === '{' && EFFECTS.has(cursor.peek(ahead - 1).text)) {
      ahead = partner - cursor.index;
    } else if (text !== ';') return [];
  }
  return [...variants];
}

/** The variants of a bundle return different types, so none is expected of them. */
function bundleBody(cursor: Cursor, into: Item[]): void {
  cursor.group(() => {
    const { start } = cursor.token;
    if (cursor.is('{')) into.push(scope(cursor, start, functionBody(cursor, undefined, [])));
    else if (!cursor.take(';')) cursor.keyword();
  });
}

/** A method with one variant always has that effect. A subscript that can do more than read may also just be read. */
function bundleConvention(variants: readonly string[], projects: boolean): string {
  const [only = 'let'] = variants;
  return variants.length > 1 || (projects && only !== 'let') ? 'yielded' : only;
}

function functionName(cursor: Cursor, introducer: Word): Word | undefined {
  if (introducer.name === 'init' || (introducer.name === 'subscript' && !cursor.isName())) {
    return introducer;
  }
  return cursor.peek().kind === 'operator' && /fix$/.test(cursor.token.text)
    ? entityName(cursor)
    : cursor.name();
}

/** A declaration that starts with `fun`, `init`, `subscript` or `property`. A property is a `field` to its users. */
export function functionDeclaration(cursor: Cursor, head: Head): Declaration | undefined {
  const { start, end } = cursor.token;
  const introducer = cursor.keyword();
  const word = functionName(cursor, { name: introducer, span: { start, end } });
  if (!word) return undefined;
  const early = captures(cursor);
  const generics = genericClause(cursor);
  const body = [...early, ...captures(cursor)];
  const explicit = introducer === 'property' ? undefined : parameterList(cursor);
  const written = receiverConvention(cursor);
  const type = resultType(cursor);
  whereClause(cursor, generics);
  const variants = variantsAhead(cursor);
  const signature = signatureOf(
    cursor,
    head.signatureStart,
    variants.length > 0 ? ` { ${variants.join(' ')} }` : '',
  );
  const implemented = cursor.is('{') && (variants.length === 0 || cursor.peek(2).text === '{');
  if (variants.length > 0) bundleBody(cursor, body);
  else if (implemented) functionBody(cursor, type, body);

  const convention =
    introducer === 'init' ? 'set' : (written ?? bundleConvention(variants, introducer !== 'fun'));
  const member = isMember(head.place);
  const parameters =
    explicit && (member && !head.static ? [receiver(convention), ...explicit] : explicit);
  const kind =
    introducer === 'init'
      ? 'initializer'
      : introducer === 'subscript'
        ? 'subscript'
        : introducer === 'property'
          ? member
            ? 'field'
            : 'variable'
          : member
            ? 'method'
            : 'function';
  return {
    ...declared(cursor, head, kind, word, signature),
    ...generics,
    parameters,
    type,
    requirement: (head.place === 'trait' && !implemented) || undefined,
    body: cursor.file.bodies ? body : undefined,
  };
}

export function lambda(cursor: Cursor): Scope {
  const { start } = cursor.token;
  cursor.keyword();
  const items = captures(cursor);
  for (const { name, nameSpan, span, type, default: fallback } of parameterList(cursor)) {
    if (nameSpan && span) items.push(local({ name, span: nameSpan }, span, type, fallback));
  }
  receiverConvention(cursor);
  const result = cursor.nested(() => resultType(cursor));
  if (result) items.push(result);
  return scope(cursor, start, functionBody(cursor, result, items));
}

/** `spawn [captures] expression`, or with a result type and a block. */
export function spawn(cursor: Cursor): Scope {
  const { start } = cursor.token;
  cursor.keyword();
  const items = captures(cursor);
  takeConvention(cursor);
  cursor.nested(() => {
    if (cursor.take('->')) items.push(typeExpression(cursor));
    if (!cursor.is('{')) items.push(expression(cursor));
  });
  return scope(cursor, start, cursor.is('{') ? functionBody(cursor, undefined, items) : items);
}
