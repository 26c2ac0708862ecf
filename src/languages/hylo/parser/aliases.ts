/** Type aliases, and the associated types and values of a trait. */
import type { Argument, Declaration, Expression, Word } from '../../../model/syntax.ts';
import { parseArguments } from './arguments.ts';
import { localVariable } from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { parseType } from './expressions.ts';
import {
  type Generics,
  parseConformances,
  parseGenericClause,
  parseWhereClause,
} from './generics.ts';
import { baseDeclaration, type Head } from './heads.ts';
import { signatureFrom } from './signature.ts';

type AliasTarget = Pick<Declaration, 'constraints' | 'members' | 'requirement' | 'value'>;

/** Parses a declaration that starts with `typealias` or `value`. */
export function parseAlias(cursor: Cursor, head: Head): Declaration | undefined {
  cursor.takeKeyword();
  const word = cursor.expectName();
  if (!word) return undefined;
  const generics = parseGenericClause(cursor);
  return parseAliasAfterName(cursor, head, word, generics);
}

/** Parses what follows the name and generic parameters of an alias: its bounds and its target. */
export function parseAliasAfterName(
  cursor: Cursor,
  head: Head,
  word: Word,
  generics: Generics,
): Declaration {
  const conformances = parseConformances(cursor);
  parseWhereClause(cursor, generics);
  const target = parseTarget(cursor, head, generics);
  const signature = signatureFrom(cursor, head.signatureStart);
  return {
    ...baseDeclaration(cursor, head, 'alias', word, signature),
    typeParameters: generics.typeParameters,
    conformances,
    ...target,
  };
}

/** Parses `= Type`. A target that the alias must not resolve to is kept among the constraints. */
function parseTarget(cursor: Cursor, head: Head, { constraints }: Generics): AliasTarget {
  const inTrait = head.container === 'trait';
  if (!cursor.take('=')) {
    if (!inTrait) cursor.reportExpected('`=`');
    return { constraints, requirement: inTrait || undefined };
  }

  if (!inTrait && atLoneTupleType(cursor)) {
    const elements = parseArguments(cursor, parseType);
    const types = elements.map(({ value }) => value);
    return { constraints: [...constraints, ...types], members: elements.flatMap(tupleField) };
  }

  const value = parseType(cursor);
  // In a trait the target is only a default, and a conforming type may choose another.
  if (inTrait || isStructural(value)) return { constraints: [...constraints, value] };
  return { constraints, value };
}

function atLoneTupleType(cursor: Cursor): boolean {
  return cursor.is('{') && cursor.peek(cursor.distancePastGroup()).kind !== 'operator';
}

/**
 * Whether a type has no declaration, as a union or a function type has none. An alias of such a
 * type is a type of its own, with the members of its extensions.
 */
function isStructural(type: Expression): boolean {
  if (type.node === 'opaque') return true;
  return type.node === 'call' && type.callee.node === 'name' && type.callee.name === 'Union';
}

/** A tuple's label resolves like a field, but has no entry of its own in the reference. */
function tupleField({ label, value, span }: Argument): Declaration[] {
  if (!label) return [];
  const variable = localVariable(label, span, value);
  return [{ ...variable, kind: 'field', visibility: 'public', synthetic: true }];
}
