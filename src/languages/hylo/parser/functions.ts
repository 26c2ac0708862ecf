/**
 * Functions, methods, initializers, subscripts, properties and lambdas.
 *
 * A method or a subscript may be a *bundle*: one declaration with a *variant* of its body for each
 * way of passing the receiver, as in `{ let { … } inout { … } }`.
 */
import type { SymbolKind } from '../../../model/symbol.ts';
import type { Declaration, Expression, Item, Scope, Word } from '../../../model/syntax.ts';
import { localVariable, parseLocalBinding } from './bindings.ts';
import { isConvention, selfParameter, takeConvention } from './conventions.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression, parseType } from './expressions.ts';
import { parseGenericClause, parseWhereClause } from './generics.ts';
import { baseDeclaration, type Head, holdsMembers } from './heads.ts';
import { takeWordOrOperatorName } from './names.ts';
import { parseParameters } from './parameters.ts';
import { signatureFrom } from './signature.ts';
import { parseFunctionBody } from './statements.ts';

/** Parses a declaration that starts with `fun`, `init`, `subscript` or `property`. */
export function parseFunction(cursor: Cursor, head: Head): Declaration | undefined {
  const { start, end } = cursor.token;
  const keyword = cursor.takeKeyword();
  const word = parseFunctionName(cursor, { name: keyword, span: { start, end } });
  if (!word) return undefined;

  // The capture list may come before or after the generic parameters.
  const capturesBefore = parseCaptures(cursor);
  const generics = parseGenericClause(cursor);
  const capturesAfter = parseCaptures(cursor);
  const parameters = keyword === 'property' ? undefined : parseParameters(cursor);
  const writtenConvention = parseReceiverConvention(cursor);
  const type = parseResultType(cursor);
  parseWhereClause(cursor, generics);

  const variants = peekVariants(cursor);
  const isBundle = variants.length > 0;
  const variantList = isBundle ? ` { ${variants.join(' ')} }` : '';
  const signature = signatureFrom(cursor, head.signatureStart, variantList);

  const body = [...capturesBefore, ...capturesAfter];
  const isImplemented = isBundle ? cursor.peek(2).text === '{' : cursor.is('{');
  if (isBundle) parseBundleBody(cursor, body);
  else if (isImplemented) parseFunctionBody(cursor, type, body);

  const isMember = holdsMembers(head.container);
  if (parameters && isMember && !head.static) {
    const convention = receiverConventionOf(keyword, writtenConvention, variants);
    parameters.unshift(selfParameter(convention));
  }
  return {
    ...baseDeclaration(cursor, head, kindOf(keyword, isMember), word, signature),
    ...generics,
    parameters,
    type,
    requirement: (head.container === 'trait' && !isImplemented) || undefined,
    body: cursor.file.bodies ? body : undefined,
  };
}

/** Parses `fun [captures] (parameters) -> Result { … }`. */
export function parseLambda(cursor: Cursor): Scope {
  const { start } = cursor.token;
  cursor.takeKeyword();
  const items = parseCaptures(cursor);
  for (const { name, nameSpan, span, type, default: value } of parseParameters(cursor)) {
    if (nameSpan && span) items.push(localVariable({ name, span: nameSpan }, span, type, value));
  }
  parseReceiverConvention(cursor);
  const resultType = cursor.nested(() => parseResultType(cursor));
  if (resultType) items.push(resultType);
  parseFunctionBody(cursor, resultType, items);
  return cursor.scopeFrom(start, items);
}

/** Parses `spawn [captures] expression` or `spawn [captures] -> Result { … }`. */
export function parseSpawn(cursor: Cursor): Scope {
  const { start } = cursor.token;
  cursor.takeKeyword();
  const items = parseCaptures(cursor);
  takeConvention(cursor);
  cursor.nested(() => {
    if (cursor.take('->')) items.push(parseType(cursor));
    if (!cursor.is('{')) items.push(parseExpression(cursor));
  });
  if (cursor.is('{')) parseFunctionBody(cursor, undefined, items);
  return cursor.scopeFrom(start, items);
}

/** An initializer is named by its keyword, and so is a subscript that has no name. */
function parseFunctionName(cursor: Cursor, keyword: Word): Word | undefined {
  if (keyword.name === 'init' || (keyword.name === 'subscript' && !cursor.isName())) return keyword;
  const isOperator = cursor.peek().kind === 'operator' && cursor.token.text.endsWith('fix');
  return isOperator ? takeWordOrOperatorName(cursor) : cursor.expectName();
}

function parseCaptures(cursor: Cursor): Item[] {
  const items: Item[] = [];
  if (!cursor.is('[')) return items;
  cursor.list(() => {
    if (!cursor.take('...')) parseLocalBinding(cursor, items);
  });
  return items;
}

/**
 * Parses the convention after the parameters. At the start of a line, `let` or `inout` begins the
 * next declaration instead, unless a result type or a body follows.
 */
function parseReceiverConvention(cursor: Cursor): string | undefined {
  const next = cursor.peek().text;
  if (cursor.token.startsLine && next !== '->' && next !== '{') return undefined;
  return takeConvention(cursor);
}

function parseResultType(cursor: Cursor): Expression | undefined {
  // Examples of planned syntax use `throws`.
  if (cursor.isOnSameLine('throws')) cursor.takeKeyword();
  // Subscripts of the original dialect put `:` before their type.
  return cursor.take('->') || cursor.take(':') ? parseType(cursor) : undefined;
}

/** Returns the conventions of the bundle that opens here, or none if the braces hold statements. */
function peekVariants(cursor: Cursor): string[] {
  if (!cursor.is('{')) return [];
  const variants = new Set<string>();
  const closerAhead = cursor.token.closerIndex - cursor.index;
  let ahead = 1;
  while (ahead < closerAhead) {
    const { text } = cursor.peek(ahead);
    const opensVariantBody = text === '{' && isConvention(cursor.peek(ahead - 1).text);
    if (isConvention(text)) variants.add(text);
    else if (!opensVariantBody && text !== ';') return [];
    ahead = opensVariantBody ? cursor.distancePastGroup(ahead) : ahead + 1;
  }
  return [...variants];
}

/** The variants of a bundle return different types, so their bodies get no result type. */
function parseBundleBody(cursor: Cursor, into: Item[]): void {
  cursor.group(() => {
    if (cursor.is('{')) {
      const { start } = cursor.token;
      const items: Item[] = [];
      parseFunctionBody(cursor, undefined, items);
      into.push(cursor.scopeFrom(start, items));
    } else if (!cursor.take(';')) {
      cursor.takeKeyword();
    }
  });
}

function receiverConventionOf(
  keyword: string,
  written: string | undefined,
  variants: readonly string[],
): string {
  if (keyword === 'init') return 'set';
  if (written) return written;
  if (variants.length > 1) return 'yielded';
  // A method with one variant always has its effect, but any subscript may also just be read.
  const [variant = 'let'] = variants;
  return keyword === 'fun' || variant === 'let' ? variant : 'yielded';
}

function kindOf(keyword: string, isMember: boolean): SymbolKind {
  switch (keyword) {
    case 'init':
      return 'initializer';
    case 'subscript':
      return 'subscript';
    case 'property':
      return isMember ? 'field' : 'variable';
    default:
      return isMember ? 'method' : 'function';
  }
}
