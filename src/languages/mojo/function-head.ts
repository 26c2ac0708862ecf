import type { Expression, Item, Parameter } from '../../model/syntax.ts';
import { startsExpression } from './atoms.ts';
import type { Cursor } from './cursor.ts';
import { CONVENTIONS } from './dialect.ts';
import { readArguments, readExpression, readOperators } from './expressions.ts';
import { POWER } from './operators.ts';
import { CELLS, NAME, STRING } from './tokens.ts';

export interface FunctionHead {
  typeParameters: Parameter[];
  parameters: Parameter[];
  type?: Expression;
  constraints: Item[];
}

const EFFECT_WORDS = new Set([
  'raises',
  'capturing',
  'escaping',
  'thin',
  'unified',
  'abi',
  'register_passable',
]);

function readBracketedUses(cursor: Cursor, uses: Item[]): void {
  for (const { value } of readArguments(cursor)) uses.push(value);
}

/** A convention's word is also a fine name, as in `mut: Bool`. */
function atConvention(cursor: Cursor): boolean {
  if (!CONVENTIONS.has(cursor.text)) return false;
  const next = cursor.peek();
  return (
    cursor.peekKind() === NAME ||
    next === '*' ||
    next === '**' ||
    (next === '[' && (cursor.is('ref') || cursor.is('out')))
  );
}

/** Reads `where` clauses, each with its optional message. */
export function readWhere(cursor: Cursor, uses: Item[]): void {
  while (cursor.takeKeyword('where')) {
    uses.push(readOperators(cursor, POWER.or));
    readReason(cursor);
  }
}

export function readReason(cursor: Cursor): void {
  if (!cursor.is('else') || (cursor.peekKind() !== STRING && cursor.peek() !== '(')) return;
  cursor.keyword();
  readOperators(cursor, POWER.or);
}

function readParameter(
  cursor: Cursor,
  uses: Item[],
  list: { compileTime: boolean; unnamed: boolean },
): Parameter {
  const { start, file } = cursor;
  let written: string | undefined;
  const inferred =
    list.compileTime &&
    cursor.is('inferred') &&
    cursor.peekKind() === NAME &&
    cursor.takeKeyword('inferred');
  if (atConvention(cursor)) {
    written = cursor.keyword();
    if (cursor.is('[')) readBracketedUses(cursor, uses);
  }
  const variadic = cursor.take('*') ? 'positional' : cursor.take('**') ? 'labelled' : undefined;
  if (variadic && !written && atConvention(cursor)) written = cursor.keyword();
  const word = !list.unnamed || cursor.peek() === ':' ? cursor.word() : undefined;
  // Until May 2023, `x&` stood for `inout x`.
  if (word && cursor.take('&')) written = 'inout';

  const owning = file.dialect === 'imm' ? 'var' : 'owned';
  const convention = written ?? (variadic === 'labelled' ? owning : file.dialect);
  const parameter: Parameter = {
    name: word?.name ?? '',
    convention,
    effect: CONVENTIONS.get(convention) ?? 'read',
  };
  if (word) parameter.nameSpan = word.span;
  if (variadic) parameter.variadic = variadic;
  if (inferred) parameter.inferred = true;
  if (!word || cursor.take(':')) parameter.type = readExpression(cursor);
  readWhere(cursor, uses);
  if (cursor.take('=')) parameter.default = readExpression(cursor);
  readWhere(cursor, uses);
  parameter.span = cursor.since(start);
  return parameter;
}

/** Reads `[…]` or `(…)` from its opening bracket. `unnamed`: as in a function type, a parameter may be a bare type. */
export function readParameters(cursor: Cursor, uses: Item[], unnamed = false): Parameter[] {
  const compileTime = cursor.is('[');
  const closer = compileTime ? ']' : ')';
  const parameters: Parameter[] = [];
  let use: 'optional' | 'required' = 'optional';
  let [positional, inferred] = [0, 0];
  cursor.advance();
  while (!cursor.is(closer)) {
    if (cursor.take('/')) positional = parameters.length;
    else if (cursor.take('//')) inferred = parameters.length;
    else if (compileTime && cursor.is('(') && cursor.peek(2) === '->') {
      cursor.moveTo(cursor.at + 2 * CELLS);
    } else if (cursor.is('*') && (cursor.peek() === ',' || cursor.peek() === closer)) {
      cursor.advance();
      use = 'required';
    } else if (cursor.take('...')) {
      // Prose and release notes elide parameters so. What a call passes is then anyone's guess.
      if (!cursor.file.fragment && !unnamed) cursor.expected('a parameter in place of `...`');
      parameters.push({ name: '', convention: 'ref', effect: 'depends', variadic: 'positional' });
    } else {
      const parameter = readParameter(cursor, uses, { compileTime, unnamed });
      if (parameter.variadic) use = 'required';
      else if (parameter.effect === 'initialize') parameter.result = true;
      else if (parameter.name) parameter.label = { name: parameter.name, use };
      parameters.push(parameter);
    }
    // Until early 2024, result parameters followed an arrow: `[n: Int -> m: Int]`, `[() -> m: Int]`.
    if (!cursor.take(',') && !(compileTime && cursor.take('->'))) break;
  }
  if (!cursor.take(closer)) cursor.expected(`\`,\` or \`${closer}\``);
  for (const parameter of parameters.slice(0, inferred)) parameter.inferred = true;
  for (const parameter of parameters.slice(inferred, positional)) parameter.label = undefined;
  return parameters;
}

/** Reads a closure's `{mut a, var b^, imm}`. */
function readCaptures(cursor: Cursor, uses: Item[]): void {
  cursor.advance();
  while (!cursor.is('}')) {
    if (CONVENTIONS.has(cursor.text)) cursor.keyword();
    if (cursor.kind === NAME) uses.push({ node: 'name', ...cursor.word() });
    cursor.take('^');
    if (!cursor.take(',')) break;
  }
  cursor.expect('}');
}

function readEffects(cursor: Cursor, uses: Item[]): void {
  while (EFFECT_WORDS.has(cursor.text) || cursor.is('{')) {
    if (cursor.is('{')) readCaptures(cursor, uses);
    else if (cursor.keyword() !== 'raises') {
      if (cursor.is('[') || cursor.is('(')) readBracketedUses(cursor, uses);
    } else if (
      startsExpression(cursor) &&
      !EFFECT_WORDS.has(cursor.text) &&
      !cursor.is('where') &&
      !cursor.is('{')
    ) {
      cursor.inErrorType = true;
      uses.push(readOperators(cursor, POWER.bitwise));
      cursor.inErrorType = false;
    }
  }
}

/** Reads all that follows a function's name, up to its colon. */
export function readFunctionHead(
  cursor: Cursor,
  form: 'declaration' | 'type' | 'lambda',
): FunctionHead {
  const constraints: Item[] = [];
  const typeParameters = cursor.is('[') ? readParameters(cursor, constraints, form === 'type') : [];
  if (!cursor.is('(') && form !== 'lambda') cursor.expected('`(`');
  const parameters = cursor.is('(') ? readParameters(cursor, constraints, form === 'type') : [];
  const head: FunctionHead = { typeParameters, parameters, constraints };
  readEffects(cursor, constraints);
  if (cursor.take('->')) {
    if (cursor.takeKeyword('ref') && cursor.is('[')) readBracketedUses(cursor, constraints);
    const type = readExpression(cursor);
    if (form === 'declaration' && cursor.takeKeyword('as')) {
      // 24.5 named a result with `-> T as name`.
      const { name, span } = cursor.word();
      parameters.push({
        name,
        nameSpan: span,
        span,
        convention: 'out',
        effect: 'initialize',
        result: true,
        type,
      });
    } else head.type = type;
  }
  readWhere(cursor, constraints);
  return head;
}
