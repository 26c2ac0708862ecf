/** What all declarations share: documentation, attributes, modifiers and visibility. */
import type { MappedText } from '../../../model/mapped-text.ts';
import type { Span } from '../../../model/source.ts';
import type { SymbolKind } from '../../../model/symbol.ts';
import type { Declaration, Visibility, Word } from '../../../model/syntax.ts';
import { declarationDoc } from '../doc-comments/doc-comment.ts';
import type { Cursor } from './cursor.ts';

/** What holds a declaration. `type` is also the body of an extension or a conformance. */
export type Container = 'file' | 'namespace' | 'type' | 'trait' | 'body';

/** All that precedes a declaration's keyword. */
export interface Head {
  container: Container;
  start: number;
  /** The index of the first token after the attributes and the access modifier. */
  signatureStart: number;
  access?: Visibility;
  static: boolean;
  attributes: string[];
  doc?: Span[];
}

export const ACCESS_MODIFIERS: ReadonlyMap<string, Visibility> = new Map([
  ['public', 'public'],
  ['internal', 'module'],
  ['module', 'module'],
  ['private', 'private'],
]);

export function holdsMembers(container: Container): boolean {
  return container === 'type' || container === 'trait';
}

export function parseHead(cursor: Cursor, container: Container): Head {
  const head: Head = {
    container,
    start: cursor.token.start,
    signatureStart: cursor.index,
    static: false,
    attributes: [],
    doc: undefined,
  };
  for (;;) {
    const { kind, text, doc } = cursor.token;
    head.doc ??= doc;
    if (cursor.take('indirect')) continue;

    if (kind === 'attribute') head.attributes.push(parseAttribute(cursor));
    else if (ACCESS_MODIFIERS.has(text)) head.access = ACCESS_MODIFIERS.get(cursor.takeKeyword());
    else if (cursor.take('static')) head.static = true;
    else return head;

    // `static` belongs to the signature, and so does all that follows it.
    if (!head.static) head.signatureStart = cursor.index;
  }
}

/** Returns the attribute as written, with its arguments. */
function parseAttribute(cursor: Cursor): string {
  const { start } = cursor.token;
  cursor.takeKeyword();
  if (cursor.isOnSameLine('(')) cursor.skip();
  return cursor.file.text.slice(start, cursor.spanFrom(start).end);
}

/** Returns the fields that every declaration has. Call it after the declaration's last token. */
export function baseDeclaration(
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
    span: cursor.spanFrom(head.start),
    signature,
    visibility: visibilityOf(cursor, head),
    doc: declarationDoc(cursor.file.text, head.doc),
    attributes: head.attributes.length > 0 ? head.attributes : undefined,
    static: head.static || undefined,
  };
}

function visibilityOf(cursor: Cursor, { container, access }: Head): Visibility {
  if (container === 'body') return 'private';
  // A trait's member is visible wherever the trait is.
  if (container === 'trait' || access === 'public') return 'public';
  // A whole module sees its top-level declarations, and in the new dialect their members too.
  if (container === 'file' || cursor.file.dialect === 'new') return 'module';
  return access ?? 'private';
}
