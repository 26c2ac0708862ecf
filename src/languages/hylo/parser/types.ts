/** Declarations of types, traits and namespaces, and the members that only a type can have. */
import type { SymbolKind } from '../../../model/symbol.ts';
import type { Declaration, Item } from '../../../model/syntax.ts';
import { parseAliasAfterName } from './aliases.ts';
import { passedBy, selfParameter } from './conventions.ts';
import type { Cursor } from './cursor.ts';
import { parseEntry } from './declarations.ts';
import { parseExpression, parseType } from './expressions.ts';
import { parseConformances, parseGenericClause, parseWhereClause } from './generics.ts';
import { baseDeclaration, type Container, type Head } from './heads.ts';
import { parseParameters } from './parameters.ts';
import { signatureFrom } from './signature.ts';

const KINDS = new Map<string, SymbolKind>([
  ['enum', 'enum'],
  ['trait', 'trait'],
  ['namespace', 'namespace'],
]);

/**
 * Parses a declaration that starts with `type`, `struct`, `enum`, `trait` or `namespace`. `type`
 * starts a struct in the original dialect, an alias in the new one, and an associated type in a
 * trait of either.
 */
export function parseTypeDeclaration(cursor: Cursor, head: Head): Declaration | undefined {
  const keyword = cursor.takeKeyword();
  const word = cursor.expectName();
  if (!word) return undefined;
  const generics = parseGenericClause(cursor);
  if (keyword === 'type' && (head.container === 'trait' || cursor.is('='))) {
    return parseAliasAfterName(cursor, head, word, generics);
  }

  const hasRawType = keyword === 'enum' && cursor.is('(');
  if (hasRawType) generics.constraints.push(parseType(cursor));
  const conformances = parseConformances(cursor);
  parseWhereClause(cursor, generics);
  const signature = signatureFrom(cursor, head.signatureStart);

  const container = keyword === 'trait' || keyword === 'namespace' ? keyword : 'type';
  const members = parseMembers(cursor, container);
  addMemberwiseParameters(members);
  return {
    ...baseDeclaration(cursor, head, KINDS.get(keyword) ?? 'struct', word, signature),
    ...generics,
    conformances,
    members,
  };
}

/** Parses the members in braces. After an error, it looks for the `{` on the rest of the line. */
export function parseMembers(cursor: Cursor, container: Container): Item[] {
  if (!cursor.is('{') && !cursor.file.headOnly) cursor.reportExpected('`{`');
  while (!cursor.is('{') && !cursor.atEnd() && !cursor.token.startsLine) cursor.skip();

  const members: Item[] = [];
  if (cursor.is('{')) cursor.group(() => parseEntry(cursor, container, members));
  return members;
}

/** Parses a `case`, which is as visible as its enum and takes its payload by `sink`. */
export function parseEnumCase(cursor: Cursor, head: Head): Declaration | undefined {
  cursor.takeKeyword();
  const word = cursor.expectName();
  if (!word) return undefined;
  const parameters = cursor.isOnSameLine('(') ? parseParameters(cursor, 'sink') : undefined;
  const constraints = cursor.take('=') ? [parseExpression(cursor)] : undefined;

  const signature = signatureFrom(cursor, head.signatureStart);
  const base = baseDeclaration(cursor, head, 'case', word, signature);
  return { ...base, visibility: 'public', static: true, parameters, constraints };
}

/** Parses `memberwise init`. Its parameters are added once all members of the type are known. */
export function parseMemberwiseInitializer(cursor: Cursor, head: Head): Declaration | undefined {
  cursor.takeKeyword();
  const { start, end } = cursor.token;
  if (!cursor.expect('init')) return undefined;

  const word = { name: 'init', span: { start, end } };
  const signature = signatureFrom(cursor, head.signatureStart);
  const base = baseDeclaration(cursor, head, 'initializer', word, signature);
  return { ...base, parameters: [selfParameter('set')] };
}

/** Gives a memberwise initializer one labelled `sink` parameter for each stored property. */
function addMemberwiseParameters(members: readonly Item[]): void {
  const declarations = members.filter((member) => member.node === 'declaration');
  const initializer = declarations.find(({ signature }) => signature?.text === 'memberwise init');
  if (!initializer?.parameters) return;

  for (const { name, type } of declarations.filter(isStoredProperty)) {
    const label = { name, use: 'required' } as const;
    initializer.parameters.push({ name, label, ...passedBy('sink'), type });
  }
}

function isStoredProperty(member: Declaration): boolean {
  const isComputed = member.signature?.text.startsWith('property');
  return member.kind === 'field' && !member.static && !isComputed;
}
