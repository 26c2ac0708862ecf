/** Recognises a declaration and picks its parser. Variables and imports are parsed here. */
import type { Import, Item } from '../../../model/syntax.ts';
import { KEYWORD_AFTER_OPERAND } from '../lexer/tokens.ts';
import { parseAlias } from './aliases.ts';
import { atBinding, declareVariables, parseBindingPattern, parseLocalBinding } from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { skipDirective } from './directives.ts';
import { parseExpression } from './expressions.ts';
import { parseExtension, parseGiven } from './extensions.ts';
import { parseFunction } from './functions.ts';
import {
  ACCESS_MODIFIERS,
  baseDeclaration,
  type Container,
  type Head,
  holdsMembers,
  parseHead,
} from './heads.ts';
import { takeOperator } from './operators.ts';
import { signatureFrom } from './signature.ts';
import { parseEnumCase, parseMemberwiseInitializer, parseTypeDeclaration } from './types.ts';

const DECLARATION_KEYWORDS = new Set([
  ...'type struct enum trait namespace typealias case extension conformance given'.split(' '),
  ...'fun init subscript property memberwise import operator static indirect'.split(' '),
  ...ACCESS_MODIFIERS.keys(),
]);
/** The keywords before which `given` is only a modifier, as in `given let x`. */
const GIVEN_BINDINGS = new Set(['let', 'var', 'inout', 'sink']);
/** A variable's signature leaves out a value that has more tokens than this, with its `=`. */
const MAX_VALUE_TOKENS = 12;

export function atDeclaration(cursor: Cursor): boolean {
  const { kind, text } = cursor.token;
  if (kind === 'attribute' || atBinding(cursor)) return true;
  if (!DECLARATION_KEYWORDS.has(text)) return false;

  const next = cursor.peek();
  // Before a bracket, `fun` starts a lambda and `type` a call.
  if (text === 'fun' || text === 'type') return next.text !== '(' && next.text !== '[';
  if (!cursor.isName()) return true;
  // A word that this dialect does not reserve starts a declaration if another word follows it.
  return cursor.isWord(next) && !next.startsLine && !KEYWORD_AFTER_OPERAND.test(next.text);
}

/**
 * Parses one entry of a file or of a type's body. After a syntax error, it skips to the next line
 * that starts a declaration.
 */
export function parseEntry(cursor: Cursor, container: Container, into: Item[]): void {
  if (cursor.take(';') || skipDirective(cursor)) return;
  if (cursor.file.fragment && cursor.take('...')) return;

  const startIndex = cursor.index;
  const errorCount = cursor.file.errors.length;
  if (atEntry(cursor, container)) parseDeclaration(cursor, container, into);
  else cursor.reportExpected('a declaration');
  if (cursor.index === startIndex) cursor.skip();

  if (cursor.file.errors.length === errorCount) return;
  while (!cursor.atEnd() && !(cursor.token.startsLine && atEntry(cursor, container))) cursor.skip();
}

/** Among members, `value n` declares an associated value. Elsewhere `value` is a plain name. */
function atEntry(cursor: Cursor, container: Container): boolean {
  if (atDeclaration(cursor)) return true;
  return holdsMembers(container) && cursor.is('value') && cursor.isName(cursor.peek());
}

export function parseDeclaration(cursor: Cursor, container: Container, into: Item[]): void {
  const head = parseHead(cursor, container);
  if (cursor.is('given') && GIVEN_BINDINGS.has(cursor.peek().text)) cursor.takeKeyword();

  if (!atBinding(cursor)) {
    const item = parseByKeyword(cursor, head, into);
    if (item) into.push(item);
  } else if (container === 'body') {
    parseLocalBinding(cursor, into);
  } else {
    parseVariables(cursor, head, into);
  }
}

function parseByKeyword(cursor: Cursor, head: Head, into: Item[]): Item | undefined {
  switch (cursor.token.text) {
    case 'fun':
    case 'init':
    case 'subscript':
    case 'property':
      return parseFunction(cursor, head);
    case 'type':
    case 'struct':
    case 'enum':
    case 'trait':
    case 'namespace':
      return parseTypeDeclaration(cursor, head);
    case 'typealias':
    case 'value':
      return parseAlias(cursor, head);
    case 'extension':
    case 'conformance':
      return parseExtension(cursor, head);
    case 'given':
      return parseGiven(cursor, head, into);
    case 'case':
      return parseEnumCase(cursor, head);
    case 'memberwise':
      return parseMemberwiseInitializer(cursor, head);
    case 'import':
      return parseImport(cursor, head);
    case 'operator':
      skipOperatorDeclaration(cursor);
      return undefined;
    default:
      cursor.reportExpected('a declaration');
      return undefined;
  }
}

/** Parses a binding that declares global variables or fields, which have signatures and docs. */
function parseVariables(cursor: Cursor, head: Head, into: Item[]): void {
  const keywords = `${head.static ? 'static ' : ''}${cursor.token.text}`;
  const binding = parseBindingPattern(cursor);
  const valueStart = cursor.index;
  const withoutValue = signatureFrom(cursor, head.signatureStart);
  if (cursor.take('=')) binding.value = parseExpression(cursor);
  const showsValue = !binding.type && cursor.index - valueStart <= MAX_VALUE_TOKENS;
  const signature = showsValue ? signatureFrom(cursor, head.signatureStart) : withoutValue;

  const variables = declareVariables(binding, cursor.spanFrom(head.start), into);
  const [firstName] = binding.names;
  if (!firstName) return;

  const kind = holdsMembers(head.container) ? 'field' : 'variable';
  const shared = baseDeclaration(cursor, head, kind, firstName, signature);
  for (const variable of variables) {
    const { name, nameSpan } = variable;
    const own = binding.isSingleName ? signature : { text: `${keywords} ${name}`, segments: [] };
    Object.assign(variable, shared, { name, nameSpan, signature: own });
  }
}

function parseImport(cursor: Cursor, head: Head): Import | undefined {
  cursor.takeKeyword();
  const module = cursor.expectName();
  if (!module) return undefined;
  return { node: 'import', span: cursor.spanFrom(head.start), module: [module], binds: 'all' };
}

/** `operator infix+ : addition` sets a precedence and declares no symbol. */
function skipOperatorDeclaration(cursor: Cursor): void {
  cursor.takeKeyword();
  if (cursor.isWord() && cursor.peek().kind === 'operator') cursor.takeKeyword();
  const operator = takeOperator(cursor);
  if (!operator) cursor.reportExpected('a notation and an operator, such as `infix+`');
  if (cursor.take(':')) cursor.expectName();
}
