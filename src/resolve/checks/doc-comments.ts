/** `doc-mismatch`: a doc comment describes a parameter that its declaration lacks. */
import type { Problem } from '../../model/diagnostic.ts';
import { nearest } from '../../model/suggestion.ts';
import type { Parameter, Word } from '../../model/syntax.ts';
import { allMembers } from '../graph/declarations.ts';
import { type Entity, isCallable, isNominal, isTrait } from '../graph/entity.ts';

/** A comment may write a variadic parameter as `*args` or `**kwargs`. */
const VARIADIC_PREFIX = /^\*+/;

export function checkDocComment(entity: Entity): Problem[] {
  const { doc, synthetic } = entity.declaration;
  if (!doc || synthetic || entity.extension || !canHaveParameters(entity)) return [];
  const described = describedParameters(entity);
  if (described.length === 0) return [];

  const allowed = describableNames(entity);
  const describedNames = new Set(described.map(({ name }) => name));
  const undescribed = parametersOf(entity)
    .filter(({ name, receiver }) => !receiver && !describedNames.has(name))
    .map(({ name }) => name);
  return described
    .filter(({ name }) => !allowed.has(name) && !allowed.has(name.replace(VARIADIC_PREFIX, '')))
    .map((word) => noSuchParameter(word, entity, nearest(word.name, undescribed)));
}

function canHaveParameters(entity: Entity): boolean {
  const { parameters, typeParameters = [] } = entity.declaration;
  if (parameters || typeParameters.length > 0) return true;
  return isNominal(entity) || isTrait(entity);
}

function describedParameters({ kind, declaration }: Entity): Word[] {
  // An alias of a function type describes the parameters of that type, which it does not declare.
  const sections = declaration.doc?.sections.filter(
    (section) =>
      section.kind === 'type-parameters' || (section.kind === 'parameters' && kind !== 'alias'),
  );
  return sections?.flatMap(({ items }) => items ?? []) ?? [];
}

/**
 * Besides its own parameters, a type's comment may describe its members and the parameters of its
 * initializers, and a member's comment may describe the generic parameters of its type.
 */
function describableNames(entity: Entity): Set<string> {
  const members = isCallable(entity) ? [] : allMembers(entity);
  const initializers = members.filter(({ kind }) => kind === 'initializer');
  const parameters = [
    ...parametersOf(entity),
    ...(entity.owner?.declaration.typeParameters ?? []),
    ...initializers.flatMap(parametersOf),
  ];
  return new Set([
    ...parameters.flatMap(({ name, label }) => [name, label?.name ?? name]),
    ...members.map(({ name }) => name),
  ]);
}

function parametersOf({ declaration }: Entity): Parameter[] {
  const { typeParameters = [], parameters = [] } = declaration;
  return [...typeParameters, ...parameters];
}

function noSuchParameter({ name, span }: Word, entity: Entity, suggestion?: string): Problem {
  const remedy = suggestion
    ? `Did you mean \`${suggestion}\`?`
    : 'Remove it from the doc comment, or add it to the declaration.';
  const message = `\`${entity.name}\` has no parameter \`${name}\`. ${remedy}`;
  return { code: 'doc-mismatch', span, message };
}
