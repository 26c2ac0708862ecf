/** Primary expressions: literals, names, bracketed forms and those that start with a keyword. */
import type { Span } from '../../../model/source.ts';
import type { Argument, Expression, Item, Literal } from '../../../model/syntax.ts';
import { matchBrackets } from '../lexer/brackets.ts';
import { tokenize } from '../lexer/tokenize.ts';
import { NOTATIONS, type Token } from '../lexer/tokens.ts';
import { parseArguments } from './arguments.ts';
import { isConvention } from './conventions.ts';
import { Cursor } from './cursor.ts';
import { parseExpression, parseType } from './expressions.ts';
import { parseLambda, parseSpawn } from './functions.ts';
import { parseWhereClause } from './generics.ts';
import { parseMember, parseNameUse } from './names.ts';
import { parseParameterType } from './parameters.ts';
import { parseIf, parseMatch } from './statements.ts';

/** The standard type of each kind of literal token. */
const LITERAL_TYPES = new Map([
  ['integer', 'Int'],
  ['float', 'Float64'],
  ['string', 'String'],
]);
const OPERAND_STARTS = new Set(['(', '[', '.', '&', 'true', 'false', 'if', 'match', 'fun']);

export function startsOperand(cursor: Cursor, token: Token = cursor.token): boolean {
  return cursor.isName(token) || LITERAL_TYPES.has(token.kind) || OPERAND_STARTS.has(token.text);
}

export function parsePrimary(cursor: Cursor): Expression {
  const { start, kind, text, closerIndex, interpolations } = cursor.token;
  const literalType = LITERAL_TYPES.get(kind);
  if (literalType) {
    cursor.advance();
    const parts = interpolations?.flatMap((span) => parseInterpolation(cursor, span) ?? []);
    return literalFrom(cursor, start, literalType, parts);
  }
  if (closerIndex >= 0) return parseBracketed(cursor);
  if (text === '.') return parseMember(cursor, start);
  if (text === '_' || kind === 'pound') {
    cursor.advance();
    return literalFrom(cursor, start);
  }
  if (cursor.isName() || atKeywordCall(cursor) || NOTATIONS.has(text)) {
    return { node: 'name', ...parseNameUse(cursor) };
  }
  return parseKeywordExpression(cursor);
}

function literalFrom(cursor: Cursor, start: number, type?: string, parts?: Item[]): Literal {
  return { node: 'literal', span: cursor.spanFrom(start), type, parts };
}

/** Hylo's own language tour calls `type(of:)` and `spawn(…)` as functions. */
function atKeywordCall(cursor: Cursor): boolean {
  const next = cursor.peek();
  return (cursor.is('type') || cursor.is('spawn')) && next.text === '(' && !next.spaceBefore;
}

/**
 * Parses the code in a string's `${…}`. Code that does not parse gives undefined and no error,
 * because both compilers still take it as plain text.
 */
function parseInterpolation(cursor: Cursor, { start, end }: Span): Expression | undefined {
  const { tokens, errors } = tokenize(cursor.file.text.slice(0, end), start);
  const inner = new Cursor({ ...cursor.file, keywords: [], errors }, matchBrackets(tokens, errors));
  inner.depth = cursor.depth + 1;
  const value = parseExpression(inner);
  return errors.length === 0 && inner.atEnd() ? value : undefined;
}

function parseKeywordExpression(cursor: Cursor): Expression {
  const { start, text } = cursor.token;
  if (isConvention(text)) return parseQualified(cursor);
  switch (text) {
    case 'true':
    case 'false':
      cursor.advance();
      return literalFrom(cursor, start, 'Bool');
    case 'any':
    case 'some':
    case 'remote':
    case 'try':
      return parseQualified(cursor);
    case 'if':
      return cursor.opaqueFrom(start, parseIf(cursor));
    case 'match':
      return cursor.opaqueFrom(start, parseMatch(cursor));
    case 'fun':
      return literalFrom(cursor, start, undefined, [parseLambda(cursor)]);
    case 'spawn':
      return cursor.opaqueFrom(start, [parseSpawn(cursor)]);
    default:
      cursor.reportExpected('an expression');
      return cursor.opaqueFrom(start);
  }
}

/** Parses a keyword and the type or value that it qualifies: `any P`, `remote let T`, `try f()`. */
function parseQualified(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const keyword = cursor.takeKeyword();
  const parseOperand = keyword === 'try' ? parseExpression : parseType;
  const operand = cursor.nested(() => parseOperand(cursor));
  if (!operand) return cursor.opaqueFrom(start);
  if (keyword !== 'any') return operand;

  const constraints: Item[] = [];
  cursor.nested(() => parseWhereClause(cursor, { constraints }));
  return constraints.length > 0 ? cursor.opaqueFrom(start, [operand, ...constraints]) : operand;
}

function parseBracketed(cursor: Cursor): Expression {
  if (atFunctionType(cursor)) return parseFunctionType(cursor);
  if (cursor.is('[')) return parseCollection(cursor);
  if (cursor.is('{')) return parseTupleType(cursor);
  return parseParenthesized(cursor);
}

function atFunctionType(cursor: Cursor): boolean {
  const parametersAhead = cursor.is('[') ? cursor.distancePastGroup() : 0;
  if (cursor.peek(parametersAhead).text !== '(') return false;
  let arrowAhead = cursor.distancePastGroup(parametersAhead);
  if (isConvention(cursor.peek(arrowAhead).text)) arrowAhead++;
  return cursor.peek(arrowAhead).text === '->';
}

/** Parses `[Environment](inout A, label: B) inout -> R`. */
function parseFunctionType(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const environment = cursor.is('[') ? parseArguments(cursor, parseType) : [];
  const parameters = parseArguments(cursor, () => parseParameterType(cursor).type);
  if (isConvention(cursor.token.text)) cursor.takeKeyword();
  cursor.take('->');
  const result = cursor.nested(() => parseType(cursor));

  const parts = [...environment, ...parameters].map(({ value }) => value);
  return cursor.opaqueFrom(start, result ? [...parts, result] : parts);
}

/** Parses a buffer `[a, b]`, a map `[a: b]` or `[:]`, or a capture such as `[let x]`. */
function parseCollection(cursor: Cursor): Literal {
  const { start } = cursor.token;
  const parts: Expression[] = [];
  cursor.list(() => {
    if (!cursor.is(':')) parts.push(parseExpression(cursor));
    if (cursor.take(':') && !cursor.atEnd()) parts.push(parseExpression(cursor));
  });
  return { node: 'literal', span: cursor.spanFrom(start), parts };
}

/** Parses `{A, label: B}`. */
function parseTupleType(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const elements = parseArguments(cursor, parseType);
  const parts = elements.map(({ value }) => value);
  return { node: 'opaque', span: cursor.spanFrom(start), parts, tupleLabels: labelsOf(elements) };
}

/** Returns undefined if an element, such as `...`, may stand for several. */
function labelsOf(elements: readonly Argument[]): string[] | undefined {
  const isSketch = elements.some(
    ({ value }) =>
      (value.node === 'opaque' && value.parts.length === 0 && !value.tupleLabels) ||
      (value.node === 'operation' && value.method.endsWith('...')),
  );
  return isSketch ? undefined : elements.map(({ label }) => label?.name ?? '');
}

/** Parses a tuple, or one expression in parentheses. */
function parseParenthesized(cursor: Cursor): Expression {
  const { start, closerIndex } = cursor.token;
  const elements = parseArguments(cursor);
  const [first] = elements;
  const hasTrailingComma = cursor.tokens[closerIndex - 1]?.text === ',';
  if (first && elements.length === 1 && !first.label && !hasTrailingComma) return first.value;

  const parts = elements.map(({ value }) => value);
  return { node: 'literal', span: cursor.spanFrom(start), parts, tupleLabels: labelsOf(elements) };
}
