/** Types, traits, aliases and namespaces, and the declarations that add to a type from outside. */
import type { MappedText } from '../../model/mapped-text.ts';
import type { SymbolKind } from '../../model/symbol.ts';
import type {
  Argument,
  Declaration,
  Expression,
  Extension,
  Item,
  Parameter,
  Word,
} from '../../model/syntax.ts';
import { local } from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { declared, entry, type Head, type Place } from './declarations.ts';
import { declarationDoc } from './doc-comment.ts';
import { expression, typeExpression } from './expressions.ts';
import { parameterList, passed, receiver } from './functions.ts';
import { genericClause, type Generics, traitList, whereClause } from './generics.ts';
import { argumentList } from './operands.ts';
import { signatureOf } from './signature.ts';

const KINDS = new Map<string, SymbolKind>([
  ['enum', 'enum'],
  ['trait', 'trait'],
  ['namespace', 'namespace'],
]);
const MEMBERWISE = 'memberwise init';

/** A fault in the head does not cost the members, if their brace is on its line. */
function members(cursor: Cursor, place: Place): Item[] {
  const items: Item[] = [];
  if (!cursor.is('{') && !cursor.file.headOnly) cursor.expected('`{`');
  while (!cursor.is('{') && !cursor.atEnd() && !cursor.token.first) cursor.skip();
  if (cursor.is('{')) cursor.group(() => entry(cursor, place, items));
  return items;
}

/** Gives a memberwise initializer one labelled `sink` parameter for each stored property. */
function fillMemberwise(items: readonly Item[]): void {
  const declarations = items.filter((item) => item.node === 'declaration');
  const initializer = declarations.find(({ signature }) => signature?.text === MEMBERWISE);
  for (const { kind, name, type, signature, static: shared } of initializer ? declarations : []) {
    if (kind !== 'field' || shared || signature?.text.startsWith('property')) continue;
    initializer?.parameters?.push({
      name,
      label: { name, use: 'required' },
      ...passed('sink'),
      type,
    });
  }
}

export function memberwiseInitializer(cursor: Cursor, head: Head): Declaration | undefined {
  cursor.keyword();
  const { start, end } = cursor.token;
  if (!cursor.expect('init')) return undefined;
  const signature = signatureOf(cursor, head.signatureStart);
  const common = declared(
    cursor,
    head,
    'initializer',
    { name: 'init', span: { start, end } },
    signature,
  );
  return { ...common, parameters: [receiver('set')] };
}

/** A union or a function type has no declaration, so an alias of one stands for itself, with the members of its extensions. */
function isStructural(type: Expression): boolean {
  return (
    type.node === 'opaque' ||
    (type.node === 'call' && type.callee.node === 'name' && type.callee.name === 'Union')
  );
}

/** The labels of a named tuple resolve like fields, but have no entries of their own. */
function tupleField({ label, value, span }: Argument): Declaration[] {
  return label
    ? [{ ...local(label, span, value), kind: 'field', visibility: 'public', synthetic: true }]
    : [];
}

/** The rest of an alias, or of an associated type or value, which may have bounds and a default. */
function alias(cursor: Cursor, head: Head, word: Word, generics: Generics): Declaration {
  const { typeParameters, constraints } = generics;
  const conformances = traitList(cursor);
  whereClause(cursor, generics);
  const defined = cursor.take('=');
  const isTuple =
    defined && head.place !== 'trait' && cursor.is('{') && cursor.afterGroup().kind !== 'operator';
  const elements = isTuple ? argumentList(cursor, typeExpression) : undefined;
  const value = defined && !isTuple ? typeExpression(cursor) : undefined;
  if (!defined && head.place !== 'trait') cursor.expected('`=`');
  const common = {
    ...declared(cursor, head, 'alias', word, signatureOf(cursor, head.signatureStart)),
    typeParameters,
    conformances,
  };
  for (const element of elements ?? []) constraints.push(element.value);
  if (elements) return { ...common, constraints, members: elements.flatMap(tupleField) };
  if (!value) return { ...common, constraints, requirement: head.place === 'trait' || undefined };
  // A default says nothing of what a conforming type chooses.
  if (head.place === 'trait' || isStructural(value)) {
    return { ...common, constraints: [...constraints, value] };
  }
  return { ...common, constraints, value };
}

export function aliasDeclaration(cursor: Cursor, head: Head): Declaration | undefined {
  cursor.keyword();
  const word = cursor.name();
  return word && alias(cursor, head, word, genericClause(cursor));
}

/** `type` starts a record in the original dialect, an alias in the new one, and an associated type in a trait of either. */
export function typeDeclaration(cursor: Cursor, head: Head): Declaration | undefined {
  const keyword = cursor.keyword();
  const word = cursor.name();
  if (!word) return undefined;
  const generics = genericClause(cursor);
  if (keyword === 'type' && (head.place === 'trait' || cursor.is('='))) {
    return alias(cursor, head, word, generics);
  }
  if (keyword === 'enum' && cursor.is('(')) generics.constraints.push(typeExpression(cursor));
  const conformances = traitList(cursor);
  whereClause(cursor, generics);
  const signature = signatureOf(cursor, head.signatureStart);
  const items = members(cursor, keyword === 'trait' || keyword === 'namespace' ? keyword : 'type');
  fillMemberwise(items);
  return {
    ...declared(cursor, head, KINDS.get(keyword) ?? 'struct', word, signature),
    ...generics,
    conformances,
    members: items,
  };
}

/** A case is as visible as its enum, and takes its payload by `sink`. */
export function enumCase(cursor: Cursor, head: Head): Declaration | undefined {
  cursor.keyword();
  const word = cursor.name();
  if (!word) return undefined;
  const parameters =
    cursor.is('(') && !cursor.token.first ? parameterList(cursor, 'sink') : undefined;
  const constraints = cursor.take('=') ? [expression(cursor)] : undefined;
  const common = declared(cursor, head, 'case', word, signatureOf(cursor, head.signatureStart));
  return { ...common, visibility: 'public', static: true, parameters, constraints };
}

interface Extended extends Generics {
  subject: Expression;
  conformances: Expression[];
}

/** Both compilers let an importer use the public members of any extension, whatever its own modifier. */
function extend(
  cursor: Cursor,
  head: Head,
  extended: Extended,
  signature: MappedText,
  items: Item[],
): Extension {
  const open =
    head.access === 'public' ||
    items.some((item) => item.node === 'declaration' && item.visibility === 'public');
  const doc = declarationDoc(cursor.file.text, head.doc);
  const visibility = open ? 'public' : 'module';
  return {
    node: 'extension',
    span: cursor.from(head.start),
    visibility,
    signature,
    doc,
    ...extended,
    members: items,
  };
}

/** In the new dialect, `extension T : Trait` and `extension <T is Trait> T` both extend the trait. */
function traitExtension(extended: Extended): Extended {
  const {
    subject,
    conformances: [trait],
    typeParameters = [],
    constraints,
  } = extended;
  if (subject.node !== 'name') return extended;
  if (trait) {
    const parameter: Parameter = {
      name: subject.name,
      nameSpan: subject.span,
      convention: 'type',
      effect: 'read',
      type: trait,
    };
    return {
      subject: trait,
      conformances: [],
      typeParameters: [parameter],
      constraints: extended.conformances.slice(1),
    };
  }
  const bound = typeParameters.find(({ name }) => name === subject.name)?.type;
  return bound ? { ...extended, subject: bound, constraints: [...constraints, subject] } : extended;
}

/** `extension T`, or `conformance T: Trait`. */
export function extension(cursor: Cursor, head: Head): Extension {
  const keyword = cursor.keyword();
  const generics = genericClause(cursor);
  const written = { ...generics, subject: typeExpression(cursor), conformances: traitList(cursor) };
  whereClause(cursor, written);
  const extended =
    keyword === 'extension' && cursor.file.dialect === 'new' ? traitExtension(written) : written;
  const signature = signatureOf(cursor, head.signatureStart);
  return extend(cursor, head, extended, signature, members(cursor, 'type'));
}

/** `given <T> => Type is Trait { … }` is a conformance; `given name: Type = value` is a variable. */
export function given(cursor: Cursor, head: Head, into: Item[]): Item | undefined {
  cursor.keyword();
  const word = cursor.isName() && cursor.peek().text === ':' ? cursor.word() : undefined;
  if (word) cursor.next();
  const generics = genericClause(cursor);
  if (generics.typeParameters) cursor.expect('=>');
  const subject = typeExpression(cursor);
  if (cursor.take('=')) {
    const value = expression(cursor);
    return word
      ? local(word, cursor.from(head.start), subject, value)
      : cursor.opaque(head.start, [subject, value]);
  }
  if (!cursor.is('is')) cursor.expected('`is`');
  const extended = { ...generics, subject, conformances: traitList(cursor) };
  const signature = signatureOf(cursor, head.signatureStart);
  const items = cursor.is('{') ? members(cursor, 'type') : [];
  if (word) into.push(local(word, cursor.from(head.start)));
  return extend(cursor, head, extended, signature, items);
}
