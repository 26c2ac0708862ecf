/** Parses the declarations that have a body: functions, structs, traits and extensions. */
import type { SymbolKind } from '../../model/symbol.ts';
import type { Declaration, Expression, Item } from '../../model/syntax.ts';
import type { Cursor } from './cursor.ts';
import { applyDecorators, hidesDeclaration } from './decorators.ts';
import { CONSTRUCTORS } from './dialect.ts';
import { takeDocstring } from './docstring.ts';
import { readOperators } from './expressions.ts';
import {
  readFunctionHead,
  readParameters,
  readWhereClauses,
  skipElseMessage,
} from './function-head.ts';
import { generatedMembers } from './generated-members.ts';
import { PRECEDENCE } from './operators.ts';
import { signatureOf } from './signature.ts';
import { readBlock, type StatementContext } from './statements.ts';

/** Reads a name, and starts its declaration. */
function readDeclaredName(cursor: Cursor, kind: SymbolKind, start: number): Declaration {
  const { name, span: nameSpan } = cursor.readName();
  const span = cursor.spanFrom(start);
  return { node: 'declaration', kind, name, nameSpan, span, visibility: 'public' };
}

/** Reads the colon after a head. A fragment may omit it, since prose often shows a head alone. */
function readColon(cursor: Cursor): void {
  const isBareHead = cursor.file.fragment && cursor.atLineEnd();
  if (!isBareHead) cursor.expect(':');
}

export function readFunction(cursor: Cursor, context: StatementContext, items: Item[]): void {
  const { index: firstToken, file } = cursor;
  const { within, indent, start } = context;
  if (cursor.is('async') || cursor.is('__async')) cursor.readKeyword();
  const keyword = cursor.readKeyword();
  const declaration = readDeclaredName(cursor, 'function', start);
  // Whether a plain `def` can raise depends on the release.
  if (keyword === 'fn') declaration.raises = false;

  cursor.attempt(() => readSignature(cursor, firstToken, declaration));
  if (!declaration.parameters) {
    // After a syntax error in the signature, the name still shadows others. The body is skipped,
    // because without the parameters none of its names can be resolved with certainty.
    items.push({ ...declaration, kind: 'variable', hidden: true });
    cursor.skipBlock(indent);
    return;
  }

  applyDecorators(declaration, context.decorators);
  if (within === 'struct' || within === 'trait') {
    declaration.kind = declaration.name === '__init__' ? 'initializer' : 'method';
    if (!declaration.static) markReceiver(cursor, declaration);
  }
  declaration.doc = takeDocstring(cursor, indent + 1);
  if (within === 'trait' && !hasImplementation(cursor, indent, declaration)) {
    declaration.requirement = true;
  }

  if (file.bodies) declaration.body = readBlock(cursor, indent, 'function');
  else cursor.skipBlock(indent);
  declaration.span = cursor.spanFrom(start);
  items.push(declaration);
}

/** Reads all that follows a function's name, through the colon, into its declaration. */
function readSignature(cursor: Cursor, firstToken: number, declaration: Declaration): void {
  const head = readFunctionHead(cursor, 'declaration');
  const { typeParameters, parameters, type, constraints, raises, errorType } = head;
  if (raises) declaration.raises = true;
  if (errorType) declaration.errorType = errorType;
  declaration.signature = signatureOf(cursor, firstToken, cursor.index);
  declaration.parameters = parameters;
  declaration.type = type;
  if (typeParameters.length > 0) declaration.typeParameters = typeParameters;
  if (constraints.length > 0) declaration.constraints = constraints;
  readColon(cursor);
}

/** Marks a method's receiver and moves it to the front. A method without one becomes static. */
function markReceiver({ file }: Cursor, method: Declaration): void {
  const parameters = method.parameters ?? [];
  const isConstructor = CONSTRUCTORS.has(method.name);
  // In early Mojo an initializer has no `self`, and returns the value.
  const index = parameters.findIndex(({ name, result }) =>
    isConstructor ? name === 'self' || result : !result,
  );
  const receiver = parameters[index];
  // A signature alone lacks its `@staticmethod`, so there only the name `self` marks a receiver.
  if (!receiver || receiver.variadic || (file.head && receiver.name !== 'self')) {
    method.static = true;
    return;
  }

  parameters.splice(index, 1);
  parameters.unshift(receiver);
  receiver.receiver = true;
  receiver.result = undefined;
  receiver.label = undefined;
  if (isConstructor && receiver.effect === 'mutate') {
    receiver.effect = 'initialize';
    if (file.dialect !== 'borrowed') receiver.convention = 'out';
  }
}

/** Whether the body of a trait's method, which starts at the cursor, is more than a placeholder. */
function hasImplementation(cursor: Cursor, indent: number, method: Declaration): boolean {
  if (cursor.atLineEnd() && cursor.nextIndent() <= indent) return false;
  const first = cursor.atLineEnd() ? cursor.peek() : cursor.text;
  // Before traits had default methods, `pass` was a placeholder too.
  if (first === 'pass') return method.type === undefined && cursor.file.dialect === 'imm';
  return first !== '...';
}

/** Reads a struct, a trait or an extension. Its members are read even if its head has an error. */
export function readType(cursor: Cursor, context: StatementContext, items: Item[]): void {
  const { index: firstToken } = cursor;
  const { indent, start, decorators } = context;
  const keyword = cursor.readKeyword();
  const kind = keyword === 'trait' ? 'trait' : 'struct';
  const declaration = readDeclaredName(cursor, kind, start);

  const conformances: Expression[] = [];
  const constraints: Item[] = [];
  // After a syntax error, the signature ends with the last part that was read whole.
  let signatureEnd = cursor.index;
  cursor.attempt(() => {
    if (cursor.is('[')) declaration.typeParameters = readParameters(cursor, constraints);
    signatureEnd = cursor.index;
    readConformances(cursor, conformances, constraints);
    readWhereClauses(cursor, constraints);
    signatureEnd = cursor.index;
    readColon(cursor);
  });

  const signature = signatureOf(cursor, firstToken, signatureEnd);
  const doc = takeDocstring(cursor, indent + 1);
  const members = readBlock(cursor, indent, kind);
  const span = cursor.spanFrom(start);
  const fields = { span, signature, doc, conformances, constraints, members };

  if (keyword === '__extension') {
    const { name, nameSpan, typeParameters } = declaration;
    const subject: Expression = { node: 'name', name, span: nameSpan };
    items.push({ node: 'extension', subject, visibility: 'public', typeParameters, ...fields });
    return;
  }
  Object.assign(declaration, fields);
  applyDecorators(declaration, decorators);
  if (kind === 'struct' && !decorators.some(hidesDeclaration)) declaration.shownByAlias = true;
  members.push(...generatedMembers(declaration, decorators));
  items.push(declaration);
}

/** Reads `(A, B & C, D where condition, not E)`. A trait that is opted out of goes to `uses`. */
function readConformances(cursor: Cursor, conformances: Expression[], uses: Item[]): void {
  if (!cursor.take('(')) return;
  while (!cursor.is(')')) {
    const isNegated = cursor.takeKeyword('not');
    const composition = readOperators(cursor, PRECEDENCE.bitwiseOr);
    const optsOut = isNegated || (cursor.is('where') && cursor.peek() === 'False');
    for (const trait of traitsIn(composition)) {
      if (optsOut || trait.node === 'opaque') uses.push(trait);
      else conformances.push(trait);
    }
    readWhereClauses(cursor, uses);
    skipElseMessage(cursor);
    if (!cursor.take(',')) break;
  }
  cursor.expect(')');
}

/** Splits `A & B & C` into its traits. */
function traitsIn(composition: Expression): Expression[] {
  return composition.node === 'operation' && composition.method === '__and__'
    ? composition.operands.flatMap(traitsIn)
    : [composition];
}
