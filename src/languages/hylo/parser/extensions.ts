/** The declarations that add to a type from outside: `extension`, `conformance` and `given`. */
import type { MappedText } from '../../../model/mapped-text.ts';
import type { Expression, Extension, Item, Parameter, Word } from '../../../model/syntax.ts';
import { declarationDoc } from '../doc-comments/doc-comment.ts';
import { localVariable } from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression, parseType } from './expressions.ts';
import {
  type Generics,
  parseConformances,
  parseGenericClause,
  parseWhereClause,
} from './generics.ts';
import type { Head } from './heads.ts';
import { signatureFrom } from './signature.ts';
import { parseMembers } from './types.ts';

/** The type that is extended, the traits that it gains, and the conditions for that. */
interface Target extends Generics {
  subject: Expression;
  conformances: Expression[];
}

/** Parses `extension T { … }` or `conformance T: Trait { … }`. */
export function parseExtension(cursor: Cursor, head: Head): Extension {
  const keyword = cursor.takeKeyword();
  const generics = parseGenericClause(cursor);
  const subject = parseType(cursor);
  const conformances = parseConformances(cursor);
  parseWhereClause(cursor, generics);
  const signature = signatureFrom(cursor, head.signatureStart);
  const members = parseMembers(cursor, 'type');

  const written = { ...generics, subject, conformances };
  const mayExtendTrait = keyword === 'extension' && cursor.file.dialect === 'new';
  const target = mayExtendTrait ? retargetToTrait(written) : written;
  return extensionOf(cursor, head, target, signature, members);
}

/**
 * Parses `given <T> => Type is Trait { … }`, which is a conformance, or `given name: Type = value`,
 * which is a variable. If a conformance has a name, a variable of that name is added to `into`.
 */
export function parseGiven(cursor: Cursor, head: Head, into: Item[]): Item {
  cursor.takeKeyword();
  let word: Word | undefined;
  if (cursor.isName() && cursor.atLabel()) {
    word = cursor.takeWord();
    cursor.advance();
  }
  const generics = parseGenericClause(cursor);
  if (generics.typeParameters) cursor.expect('=>');
  const subject = parseType(cursor);

  if (cursor.take('=')) {
    const value = parseExpression(cursor);
    if (!word) return cursor.opaqueFrom(head.start, [subject, value]);
    return localVariable(word, cursor.spanFrom(head.start), subject, value);
  }

  if (!cursor.is('is')) cursor.reportExpected('`is`');
  const conformances = parseConformances(cursor);
  const signature = signatureFrom(cursor, head.signatureStart);
  const members = cursor.is('{') ? parseMembers(cursor, 'type') : [];
  if (word) into.push(localVariable(word, cursor.spanFrom(head.start)));
  return extensionOf(cursor, head, { ...generics, subject, conformances }, signature, members);
}

/** In the new dialect, `extension T : Trait` and `extension <T is Trait> T` both extend `Trait`. */
function retargetToTrait(target: Target): Target {
  const { subject, conformances, typeParameters, constraints } = target;
  if (subject.node !== 'name') return target;

  const [trait, ...otherTraits] = conformances;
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
      constraints: otherTraits,
    };
  }

  const bound = typeParameters?.find(({ name }) => name === subject.name)?.type;
  return bound ? { ...target, subject: bound, constraints: [...constraints, subject] } : target;
}

function extensionOf(
  cursor: Cursor,
  head: Head,
  target: Target,
  signature: MappedText,
  members: Item[],
): Extension {
  // Both compilers let an importer use an extension's public members, whatever its own modifier.
  const isPublic =
    head.access === 'public' ||
    members.some((member) => member.node === 'declaration' && member.visibility === 'public');
  return {
    node: 'extension',
    span: cursor.spanFrom(head.start),
    visibility: isPublic ? 'public' : 'module',
    signature,
    doc: declarationDoc(cursor.file.text, head.doc),
    ...target,
    members,
  };
}
