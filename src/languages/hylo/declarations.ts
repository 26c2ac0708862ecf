/** What all declarations share: documentation, attributes, modifiers and visibility. */
import type { MappedText } from '../../model/mapped-text.ts';
import type { Span } from '../../model/source.ts';
import type { SymbolKind } from '../../model/symbol.ts';
import type { Declaration, Item, Visibility, Word } from '../../model/syntax.ts';
import { atBinding, bindingPattern, declare, localBinding } from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { declarationDoc } from './doc-comment.ts';
import { expression, takeOperator } from './expressions.ts';
import { functionDeclaration } from './functions.ts';
import { signatureOf } from './signature.ts';
import { skipDirective } from './statements.ts';
import {
  aliasDeclaration,
  enumCase,
  extension,
  given,
  memberwiseInitializer,
  typeDeclaration,
} from './types.ts';

/** Where a declaration stands. `type` is also the body of an extension or a conformance. */
export type Place = 'file' | 'namespace' | 'type' | 'trait' | 'body';

/** All that precedes a declaration's keyword. */
export interface Head {
  place: Place;
  start: number;
  /** The index of the first token after the access modifier. */
  signatureStart: number;
  access?: Visibility;
  static: boolean;
  attributes: string[];
  doc?: Span[];
}

const ACCESS = new Map<string, Visibility>([
  ['public', 'public'],
  ['internal', 'module'],
  ['module', 'module'],
  ['private', 'private'],
]);
const INTRODUCERS = new Set([
  'type',
  'struct',
  'enum',
  'trait',
  'namespace',
  'typealias',
  'case',
  'extension',
  'conformance',
  'given',
  'fun',
  'init',
  'subscript',
  'property',
  'memberwise',
  'import',
  'operator',
  'static',
  'indirect',
  ...ACCESS.keys(),
]);
/** An initial value of more tokens than this is left out of a variable's signature. */
const SHORT_VALUE = 12;

export function isMember(place: Place): boolean {
  return place === 'type' || place === 'trait';
}

/** Whether a declaration starts here. A keyword of the other dialect starts one too, if another word follows it. */
export function atDeclaration(cursor: Cursor): boolean {
  const { kind, text } = cursor.token;
  if (kind === 'attribute' || atBinding(cursor)) return true;
  if (!INTRODUCERS.has(text)) return false;
  const after = cursor.peek();
  if (text === 'fun' || text === 'type') return after.text !== '(' && after.text !== '[';
  return (
    !cursor.isName() ||
    (cursor.isWord(after) && !after.first && !/^(?:as[!*]?|else|in|where)$/.test(after.text))
  );
}

function readHead(cursor: Cursor, place: Place): Head {
  const { start, doc } = cursor.token;
  const head: Head = {
    place,
    start,
    signatureStart: cursor.index,
    static: false,
    attributes: [],
    doc,
  };
  for (;;) {
    const { kind, text, start: from } = cursor.token;
    head.doc ??= cursor.token.doc;
    if (kind === 'attribute') {
      cursor.keyword();
      if (cursor.is('(') && !cursor.token.first) cursor.skip();
      head.attributes.push(cursor.file.text.slice(from, cursor.from(from).end));
    } else if (ACCESS.has(text)) head.access = ACCESS.get(cursor.keyword());
    else if (cursor.take('static')) head.static = true;
    else if (!cursor.take('indirect')) return head;
    if (!head.static && text !== 'indirect') head.signatureStart = cursor.index;
  }
}

/**
 * A top-level declaration is visible throughout its module, however it is marked, and a requirement wherever its
 * trait is. The new compiler lets a whole module see a type's unmarked members.
 */
function visibilityOf(cursor: Cursor, { place, access }: Head): Visibility {
  if (place === 'body') return 'private';
  if (place === 'trait' || access === 'public') return 'public';
  return place === 'file' || cursor.file.dialect === 'new' ? 'module' : (access ?? 'private');
}

/** The part that every kind of declaration has. Call it once the declaration has been read. */
export function declared(
  cursor: Cursor,
  head: Head,
  kind: SymbolKind,
  word: Word,
  signature: MappedText,
): Declaration {
  return {
    node: 'declaration',
    kind,
    name: word.name,
    nameSpan: word.span,
    span: cursor.from(head.start),
    signature,
    visibility: visibilityOf(cursor, head),
    doc: declarationDoc(cursor.file.text, head.doc),
    attributes: head.attributes.length > 0 ? head.attributes : undefined,
    static: head.static || undefined,
  };
}

function variables(cursor: Cursor, head: Head, into: Item[]): void {
  if (head.place === 'body') return localBinding(cursor, into);
  const introducer = `${head.static ? 'static ' : ''}${cursor.token.text}`;
  const binding = bindingPattern(cursor);
  const valueStart = cursor.index;
  let signature = signatureOf(cursor, head.signatureStart);
  if (cursor.take('=')) binding.value = expression(cursor);
  if (!binding.type && cursor.index - valueStart <= SHORT_VALUE) {
    signature = signatureOf(cursor, head.signatureStart);
  }
  const kind = isMember(head.place) ? 'field' : 'variable';
  const [first, ...others] = declare(binding, cursor.from(head.start), into);
  if (!first) return;
  const shared = declared(
    cursor,
    head,
    kind,
    { name: first.name, span: first.nameSpan },
    signature,
  );
  for (const variable of [first, ...others]) {
    const { name, nameSpan } = variable;
    const own = binding.whole ? signature : { text: `${introducer} ${name}`, segments: [] };
    Object.assign(variable, shared, { name, nameSpan, signature: own });
  }
}

function importDeclaration(cursor: Cursor, head: Head): Item | undefined {
  cursor.keyword();
  const module = cursor.name();
  return (
    module && { node: 'import', span: cursor.from(head.start), module: [module], binds: 'all' }
  );
}

/** `operator infix+ : addition` sets a precedence and declares no symbol. */
function operatorDeclaration(cursor: Cursor): undefined {
  cursor.keyword();
  if (cursor.isWord() && cursor.peek().kind === 'operator') cursor.keyword();
  if (!takeOperator(cursor)) cursor.expected('a notation and an operator, such as `infix+`');
  if (cursor.take(':')) cursor.name();
  return undefined;
}

function introduced(cursor: Cursor, head: Head, into: Item[]): Item | undefined {
  switch (cursor.token.text) {
    case 'fun':
    case 'init':
    case 'subscript':
    case 'property':
      return functionDeclaration(cursor, head);
    case 'type':
    case 'struct':
    case 'enum':
    case 'trait':
    case 'namespace':
      return typeDeclaration(cursor, head);
    case 'typealias':
    case 'value':
      return aliasDeclaration(cursor, head);
    case 'extension':
    case 'conformance':
      return extension(cursor, head);
    case 'given':
      return given(cursor, head, into);
    case 'case':
      return enumCase(cursor, head);
    case 'memberwise':
      return memberwiseInitializer(cursor, head);
    case 'import':
      return importDeclaration(cursor, head);
    case 'operator':
      return operatorDeclaration(cursor);
    default:
      cursor.expected('a declaration');
      return undefined;
  }
}

export function declaration(cursor: Cursor, place: Place, into: Item[]): void {
  const head = readHead(cursor, place);
  if (cursor.is('given') && /^(?:let|var|inout|sink)$/.test(cursor.peek().text)) cursor.keyword();
  if (atBinding(cursor)) return variables(cursor, head, into);
  const item = introduced(cursor, head, into);
  if (item) into.push(item);
}

/** Reads one entry of a file or of a type's body. After a fault, it passes all up to the next line that starts a declaration. */
export function entry(cursor: Cursor, place: Place, into: Item[]): void {
  if (cursor.take(';') || skipDirective(cursor) || (cursor.file.fragment && cursor.take('...'))) {
    return;
  }
  const before = cursor.index;
  const starts = (): boolean =>
    atDeclaration(cursor) ||
    (isMember(place) && cursor.is('value') && cursor.isName(cursor.peek()));
  const faults = cursor.file.faults.length;
  if (starts()) declaration(cursor, place, into);
  else cursor.expected('a declaration');
  if (cursor.index === before) cursor.skip();
  if (cursor.file.faults.length > faults) {
    while (!cursor.atEnd() && !(cursor.token.first && starts())) cursor.skip();
  }
}
