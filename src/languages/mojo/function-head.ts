/**
 * Parses the head of a function: its parameters, effects, result and constraints. A `uses` argument
 * collects the expressions that have no field in the tree, so that their names still resolve.
 */
import type { Expression, Item, Parameter } from '../../model/syntax.ts';
import { startsExpression } from './atoms.ts';
import type { Cursor } from './cursor.ts';
import { CONVENTIONS, type Dialect } from './dialect.ts';
import { readArguments, readDisjunction, readExpression, readOperators } from './expressions.ts';
import { PRECEDENCE } from './operators.ts';
import { NAME, STRING } from './tokens.ts';

export interface FunctionHead {
  typeParameters: Parameter[];
  parameters: Parameter[];
  type?: Expression;
  constraints: Item[];
  /** True if it says `raises`. */
  raises?: boolean;
  /** The type after `raises`. It is among `constraints` too. */
  errorType?: Expression;
}

/** The keywords that may stand between a function's parameters and its result. */
const EFFECT_KEYWORDS = new Set([
  'raises',
  'capturing',
  'escaping',
  'thin',
  'unified',
  'abi',
  'register_passable',
]);

/** Reads all that follows a function's name, up to its colon. */
export function readFunctionHead(
  cursor: Cursor,
  form: 'declaration' | 'type' | 'lambda',
): FunctionHead {
  const constraints: Item[] = [];
  const namesOptional = form === 'type';
  const typeParameters = cursor.is('[') ? readParameters(cursor, constraints, namesOptional) : [];
  if (!cursor.is('(') && form !== 'lambda') cursor.expected('`(`');
  const parameters = cursor.is('(') ? readParameters(cursor, constraints, namesOptional) : [];
  const head: FunctionHead = { typeParameters, parameters, constraints };

  readEffects(cursor, head);
  if (cursor.take('->')) {
    if (cursor.takeKeyword('ref') && cursor.is('[')) readBracketedUses(cursor, constraints);
    const type = readExpression(cursor);
    if (form === 'declaration' && cursor.takeKeyword('as')) {
      parameters.push(readNamedResult(cursor, type));
    } else {
      head.type = type;
    }
  }
  readWhereClauses(cursor, constraints);
  return head;
}

/** Reads the name in `-> T as name`, which is how Mojo 24.5 wrote `out name: T`. */
function readNamedResult(cursor: Cursor, type: Expression): Parameter {
  const { name, span } = cursor.readName();
  return {
    name,
    nameSpan: span,
    span,
    convention: 'out',
    effect: 'initialize',
    result: true,
    type,
  };
}

/**
 * Reads `[…]` or `(…)`, from its opening bracket. With `namesOptional`, as in a function type, a
 * parameter may be a bare type.
 */
export function readParameters(cursor: Cursor, uses: Item[], namesOptional = false): Parameter[] {
  const compileTime = cursor.is('[');
  const closer = compileTime ? ']' : ')';
  const parameters: Parameter[] = [];
  let labelUse: 'optional' | 'required' = 'optional';
  let positionalOnlyEnd = 0;
  let inferredEnd = 0;

  cursor.advance();
  while (!cursor.is(closer)) {
    if (cursor.take('/')) {
      positionalOnlyEnd = parameters.length;
    } else if (cursor.take('//')) {
      inferredEnd = parameters.length;
    } else if (compileTime && cursor.is('(') && cursor.peek(2) === '->') {
      // In `[() -> m: Int]`, the parentheses are an empty list of input parameters.
      cursor.moveTo(cursor.index + 2);
    } else if (cursor.is('*') && (cursor.peek() === ',' || cursor.peek() === closer)) {
      cursor.advance();
      labelUse = 'required';
    } else if (cursor.take('...')) {
      // Prose and release notes shorten a list with `...`, which then accepts any arguments.
      if (!cursor.file.fragment && !namesOptional) cursor.expected('a parameter in place of `...`');
      parameters.push({ name: '', convention: 'ref', effect: 'depends', variadic: 'positional' });
    } else {
      const parameter = readParameter(cursor, uses, { compileTime, namesOptional });
      if (parameter.variadic) labelUse = 'required';
      else if (parameter.effect === 'initialize') parameter.result = true;
      else if (parameter.name) parameter.label = { name: parameter.name, use: labelUse };
      parameters.push(parameter);
    }
    // Until early 2024, result parameters followed an arrow: `[n: Int -> m: Int]`.
    const hasMore = cursor.take(',') || (compileTime && cursor.take('->'));
    if (!hasMore) break;
  }
  cursor.expectListEnd(closer);

  for (const parameter of parameters.slice(0, inferredEnd)) parameter.inferred = true;
  for (const parameter of parameters.slice(inferredEnd, positionalOnlyEnd)) {
    parameter.label = undefined;
  }
  return parameters;
}

function readParameter(
  cursor: Cursor,
  uses: Item[],
  list: { compileTime: boolean; namesOptional: boolean },
): Parameter {
  const { start, file } = cursor;
  const inferred = list.compileTime && cursor.is('inferred') && cursor.peekKind() === NAME;
  if (inferred) cursor.readKeyword();

  let convention: string | undefined;
  if (atConvention(cursor)) {
    convention = cursor.readKeyword();
    if (cursor.is('[')) readBracketedUses(cursor, uses);
  }
  const variadic = readStars(cursor);
  if (variadic && !convention && atConvention(cursor)) convention = cursor.readKeyword();
  const hasName = !list.namesOptional || cursor.peek() === ':';
  const word = hasName ? cursor.readName() : undefined;
  // Until May 2023, `inout x` was written `x&`.
  if (word && cursor.take('&')) convention = 'inout';
  convention ??= defaultConvention(file.dialect, variadic);

  const effect = CONVENTIONS.get(convention) ?? 'read';
  const parameter: Parameter = { name: word?.name ?? '', convention, effect };
  if (word) parameter.nameSpan = word.span;
  if (variadic) parameter.variadic = variadic;
  if (inferred) parameter.inferred = true;

  if (!word || cursor.take(':')) parameter.type = readExpression(cursor);
  readWhereClauses(cursor, uses);
  if (cursor.take('=')) parameter.default = readExpression(cursor);
  readWhereClauses(cursor, uses);
  parameter.span = cursor.spanFrom(start);
  return parameter;
}

/** A convention's keyword is also a valid name, as in `mut: Bool`, so the next token decides. */
function atConvention(cursor: Cursor): boolean {
  if (!CONVENTIONS.has(cursor.text)) return false;
  const next = cursor.peek();
  if (next === '[') return cursor.is('ref') || cursor.is('out');
  return cursor.peekKind() === NAME || next === '*' || next === '**';
}

function readStars(cursor: Cursor): Parameter['variadic'] {
  if (cursor.take('*')) return 'positional';
  if (cursor.take('**')) return 'labelled';
  return undefined;
}

function defaultConvention(dialect: Dialect, variadic: Parameter['variadic']): string {
  // A dialect is named after its default convention, but `**kwargs` is always owned.
  if (variadic !== 'labelled') return dialect;
  return dialect === 'imm' ? 'var' : 'owned';
}

function readEffects(cursor: Cursor, head: FunctionHead): void {
  const uses = head.constraints;
  while (atEffect(cursor)) {
    if (cursor.is('{')) {
      readCaptures(cursor, uses);
    } else if (cursor.takeKeyword('raises')) {
      head.errorType = readErrorType(cursor);
      head.raises = true;
      if (head.errorType) uses.push(head.errorType);
    } else {
      cursor.readKeyword();
      if (cursor.is('[') || cursor.is('(')) readBracketedUses(cursor, uses);
    }
  }
}

function atEffect(cursor: Cursor): boolean {
  return EFFECT_KEYWORDS.has(cursor.text) || cursor.is('{');
}

/** Reads the type after `raises`, if there is one. */
function readErrorType(cursor: Cursor): Expression | undefined {
  if (!startsExpression(cursor) || atEffect(cursor) || cursor.is('where')) return undefined;
  cursor.inErrorType = true;
  const type = readOperators(cursor, PRECEDENCE.bitwiseOr);
  cursor.inErrorType = false;
  return type;
}

/** Reads a closure's capture list, such as `{mut a, var b^, imm}`. */
function readCaptures(cursor: Cursor, uses: Item[]): void {
  cursor.advance();
  while (!cursor.is('}')) {
    if (CONVENTIONS.has(cursor.text)) cursor.readKeyword();
    if (cursor.kind === NAME) uses.push({ node: 'name', ...cursor.readName() });
    cursor.take('^');
    if (!cursor.take(',')) break;
  }
  cursor.expect('}');
}

function readBracketedUses(cursor: Cursor, uses: Item[]): void {
  for (const { value } of readArguments(cursor)) uses.push(value);
}

/** Reads any `where` clauses, each with its optional message. */
export function readWhereClauses(cursor: Cursor, uses: Item[]): void {
  while (cursor.takeKeyword('where')) {
    uses.push(readDisjunction(cursor));
    skipElseMessage(cursor);
  }
}

/** Moves past the `else "message"` that may follow a constraint. */
export function skipElseMessage(cursor: Cursor): void {
  const atMessage = cursor.is('else') && (cursor.peekKind() === STRING || cursor.peek() === '(');
  if (!atMessage) return;
  cursor.readKeyword();
  readDisjunction(cursor);
}
