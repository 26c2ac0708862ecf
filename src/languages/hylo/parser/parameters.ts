import type { Expression, Parameter, Word } from '../../../model/syntax.ts';
import type { Dialect } from '../lexer/tokens.ts';
import { passedBy, takeConvention } from './conventions.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression, parseType } from './expressions.ts';

const ENDS_PARAMETER_TYPE = new Set([',', ')', '=']);

/** Parses `(a: T, _ b: inout U = x)`. A parameter that is broken is reported and left out. */
export function parseParameters(cursor: Cursor, defaultConvention = 'let'): Parameter[] {
  if (!cursor.is('(')) {
    cursor.reportExpected('`(`');
    return [];
  }
  const parameters: Parameter[] = [];
  cursor.list(() => {
    const parameter = parseParameter(cursor, defaultConvention);
    if (parameter) parameters.push(parameter);
    else skipToComma(cursor);
  });
  return parameters;
}

/** Parses a parameter's type with what precedes it: `inout T`, `@autoclosure () -> T`, `lazy T`. */
export function parseParameterType(cursor: Cursor): { convention?: string; type: Expression } {
  const mayBeLazy = cursor.file.dialect === 'new' && cursor.is('lazy');
  if (mayBeLazy && !ENDS_PARAMETER_TYPE.has(cursor.peek().text)) cursor.takeKeyword();
  const convention = takeConvention(cursor);
  if (cursor.token.kind === 'attribute') cursor.takeKeyword();
  return { convention, type: parseType(cursor) };
}

function skipToComma(cursor: Cursor): void {
  while (!cursor.atEnd() && !cursor.is(',')) cursor.skip();
}

function parseParameter(cursor: Cursor, defaultConvention: string): Parameter | undefined {
  const { start } = cursor.token;
  const hasTwoWords = cursor.isWord() && cursor.isName(cursor.peek());
  const writtenLabel = hasTwoWords ? cursor.takeWord() : undefined;
  const word = cursor.expectName();
  if (!word) return undefined;

  // A call may leave out an implicit parameter, `x?: T`, so it gets a placeholder as its default.
  const implicitValue = cursor.take('?') ? cursor.opaqueFrom(word.span.end) : undefined;
  const annotation = cursor.take(':') ? parseParameterType(cursor) : undefined;
  const defaultValue = cursor.take('=') ? parseExpression(cursor) : implicitValue;

  const label = labelOf(cursor.file.dialect, writtenLabel, word.name);
  return {
    name: word.name,
    nameSpan: word.span,
    span: cursor.spanFrom(start),
    ...passedBy(annotation?.convention ?? defaultConvention),
    type: annotation?.type,
    default: defaultValue,
    label: label === undefined ? undefined : { name: label, use: 'required' },
  };
}

/**
 * In the original dialect `x: T` has the label `x`, and `_ x: T` has none. In the new dialect it is
 * the other way round.
 */
function labelOf(dialect: Dialect, written: Word | undefined, name: string): string | undefined {
  if (!written) return dialect === 'original' ? name : undefined;
  if (written.name === '_') return dialect === 'new' ? name : undefined;
  return written.name;
}
