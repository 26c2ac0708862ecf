import type { DocComment } from '../../model/doc-comment.ts';
import type { SymbolKind } from '../../model/symbol.ts';
import type { Declaration, Expression, Item, Parameter } from '../../model/syntax.ts';
import { bindNames, variable } from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { applyDecorators, generatedMembers } from './decorators.ts';
import { CONSTRUCTORS } from './dialect.ts';
import { readDocstring } from './docstring.ts';
import { readExpression, readExpressions, readOperators } from './expressions.ts';
import { readFunctionHead, readParameters, readReason, readWhere } from './function-head.ts';
import { POWER } from './operators.ts';
import { constantSignature, signatureOf } from './signature.ts';
import { type Place, readAssigned, readSuite } from './statements.ts';
import { LINE, NAME, STRING } from './tokens.ts';

/** Reads a string that is a statement of its own, on this line or on the next if that is indented at least so far. */
export function takeDocstring(cursor: Cursor, leastIndent: number): DocComment | undefined {
  const ahead = cursor.kind === LINE ? 1 : 0;
  if (ahead === 1 && cursor.nextIndent() < leastIndent) return undefined;
  if (cursor.peekKind(ahead) !== STRING || cursor.peekKind(ahead + 1) > LINE) return undefined;
  if (ahead === 1) cursor.advance();
  const doc = readDocstring(cursor.file.source, { start: cursor.start, end: cursor.end });
  cursor.advance();
  return doc;
}

function declare(cursor: Cursor, kind: SymbolKind, start: number): Declaration {
  const { name, span } = cursor.word();
  return {
    node: 'declaration',
    kind,
    name,
    nameSpan: span,
    span: cursor.since(start),
    visibility: 'public',
  };
}

/** Finds a method's receiver, and moves it to the front. */
function markReceiver(cursor: Cursor, name: string, parameters: Parameter[]): boolean {
  const constructs = CONSTRUCTORS.has(name);
  // Early initializers had no `self`, and returned the value.
  const index = parameters.findIndex((parameter) =>
    constructs ? parameter.name === 'self' || parameter.result : !parameter.result,
  );
  const receiver = parameters[index];
  // A bare head has lost its `@staticmethod`, so there only the name tells.
  if (!receiver || receiver.variadic || (cursor.file.head && receiver.name !== 'self')) {
    return false;
  }
  parameters.unshift(...parameters.splice(index, 1));
  receiver.receiver = true;
  receiver.label = receiver.result = undefined;
  if (constructs && receiver.effect === 'mutate') {
    receiver.effect = 'initialize';
    if (cursor.file.dialect !== 'borrowed') receiver.convention = 'out';
  }
  return true;
}

/** Whether the body of a trait's method, which starts at the cursor, is more than a placeholder. */
function hasImplementation(cursor: Cursor, { indent }: Place, { type }: Declaration): boolean {
  if (cursor.atLineEnd() && cursor.nextIndent() <= indent) return false;
  const first = cursor.atLineEnd() ? cursor.peek() : cursor.text;
  // `pass` was a placeholder too, before traits could give defaults.
  return (
    first !== '...' && !(first === 'pass' && (type !== undefined || cursor.file.dialect !== 'imm'))
  );
}

export function readFunction(cursor: Cursor, place: Place, items: Item[]): void {
  const { at, file } = cursor;
  if (cursor.keyword().endsWith('async')) cursor.keyword();
  const declaration = declare(cursor, 'function', place.start);
  const readHead = (): void => {
    const { typeParameters, parameters, type, constraints } = readFunctionHead(
      cursor,
      'declaration',
    );
    declaration.signature = signatureOf(cursor, at, cursor.at);
    declaration.parameters = parameters;
    declaration.type = type;
    if (typeParameters.length > 0) declaration.typeParameters = typeParameters;
    if (constraints.length > 0) declaration.constraints = constraints;
    // Prose often shows a head alone.
    if (!(file.fragment && cursor.atLineEnd())) cursor.expect(':');
  };
  if (!cursor.attempt(readHead) && !declaration.parameters) {
    // The name still hides others, but without its parameters nothing in the body can be resolved with certainty.
    items.push({ ...declaration, kind: 'variable', hidden: true });
    cursor.skipBlock(place.indent);
    return;
  }
  applyDecorators(declaration, place.decorators);
  if (place.within === 'struct' || place.within === 'trait') {
    declaration.kind = declaration.name === '__init__' ? 'initializer' : 'method';
    if (
      !declaration.static &&
      !markReceiver(cursor, declaration.name, declaration.parameters ?? [])
    ) {
      declaration.static = true;
    }
  }
  declaration.doc = takeDocstring(cursor, place.indent + 1);
  if (place.within === 'trait' && !hasImplementation(cursor, place, declaration)) {
    declaration.requirement = true;
  }
  if (file.bodies) declaration.body = readSuite(cursor, place.indent, 'function');
  else cursor.skipBlock(place.indent);
  declaration.span = cursor.since(place.start);
  items.push(declaration);
}

function traitsOf(composition: Expression): Expression[] {
  return composition.node === 'operation' && composition.method === '__and__'
    ? composition.operands.flatMap(traitsOf)
    : [composition];
}

/** Reads `(A, B & C, D where condition, not E)`. */
function readConformances(cursor: Cursor, conformances: Expression[], uses: Item[]): void {
  if (!cursor.take('(')) return;
  while (!cursor.is(')')) {
    const refused = cursor.takeKeyword('not');
    const traits = traitsOf(readOperators(cursor, POWER.bitwise));
    const never = refused || (cursor.is('where') && cursor.peek() === 'False');
    for (const trait of traits) {
      (never || trait.node === 'opaque' ? uses : conformances).push(trait);
    }
    readWhere(cursor, uses);
    readReason(cursor);
    if (!cursor.take(',')) break;
  }
  cursor.expect(')');
}

/** A struct, a trait or an extension. A fault in its head does not cost its members. */
export function readType(cursor: Cursor, place: Place, items: Item[]): void {
  const { at, file } = cursor;
  const keyword = cursor.keyword();
  const declaration = declare(cursor, keyword === 'trait' ? 'trait' : 'struct', place.start);
  const conformances: Expression[] = [];
  const constraints: Item[] = [];
  let end = cursor.at;
  cursor.attempt(() => {
    if (cursor.is('[')) declaration.typeParameters = readParameters(cursor, constraints);
    end = cursor.at;
    readConformances(cursor, conformances, constraints);
    readWhere(cursor, constraints);
    end = cursor.at;
    if (!(file.fragment && cursor.atLineEnd())) cursor.expect(':');
  });
  const signature = signatureOf(cursor, at, end);
  const doc = takeDocstring(cursor, place.indent + 1);
  const members = readSuite(cursor, place.indent, keyword === 'trait' ? 'trait' : 'struct');
  const parts = {
    span: cursor.since(place.start),
    signature,
    doc,
    conformances,
    constraints,
    members,
  };
  if (keyword === '__extension') {
    const { name, nameSpan, typeParameters } = declaration;
    items.push({
      node: 'extension',
      subject: { node: 'name', name, span: nameSpan },
      visibility: 'public',
      typeParameters,
      ...parts,
    });
    return;
  }
  applyDecorators(Object.assign(declaration, parts), place.decorators);
  members.push(...generatedMembers(declaration, place.decorators));
  items.push(declaration);
}

/** What follows `var`, `let`, `ref`, `alias` or `comptime`. */
export function readBinding(cursor: Cursor, place: Place, items: Item[]): void {
  const { at } = cursor;
  const keyword = cursor.keyword();
  const constant = keyword === 'alias' || keyword === 'comptime';
  const kind = constant ? 'alias' : place.within === 'struct' ? 'field' : 'variable';
  if (cursor.kind !== NAME || cursor.peek() === ',' || cursor.is('_')) {
    const pattern = readExpressions(cursor);
    if (cursor.take(':')) items.push(readExpression(cursor));
    if (cursor.take('=')) items.push(readAssigned(cursor, items));
    for (const item of bindNames(pattern, cursor.lastEnd)) {
      if (item.node === 'declaration' && place.within !== 'function') {
        Object.assign(item, { kind, signature: { text: `${keyword} ${item.name}`, segments: [] } });
        applyDecorators(item, place.decorators);
      }
      items.push(item);
    }
    return;
  }
  const word = cursor.word();
  const declaration: Declaration = { ...variable(word, word.span), kind };
  const constraints: Item[] = [];
  let [headEnd, value] = [cursor.at, 0];
  const whole = cursor.attempt(() => {
    if (cursor.is('[')) declaration.typeParameters = readParameters(cursor, constraints);
    if (cursor.take(':')) declaration.type = readExpression(cursor);
    readWhere(cursor, constraints);
    headEnd = cursor.at;
    if (!cursor.take('=')) return;
    value = cursor.at;
    declaration.value = readAssigned(cursor, items);
  });
  declaration.span = cursor.since(place.start);
  if (constraints.length > 0) declaration.constraints = constraints;
  items.push(declaration);
  if (place.within === 'function') return;
  declaration.signature =
    whole && constant && value > 0
      ? constantSignature(cursor, at, value)
      : signatureOf(cursor, at, headEnd);
  applyDecorators(declaration, place.decorators);
  if (place.within === 'trait' && value === 0) declaration.requirement = true;
  if (cursor.atLineEnd()) declaration.doc = takeDocstring(cursor, place.indent);
}
