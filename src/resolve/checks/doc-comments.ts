import type { Problem } from '../../model/diagnostic.ts';
import { nearest } from '../../model/suggestion.ts';
import type { Parameter } from '../../model/syntax.ts';
import { allMembers } from '../core/declarations.ts';
import { type Entity, isCallable, isNominal, isTrait } from '../core/entity.ts';

function parametersOf({
  declaration: { typeParameters = [], parameters = [] },
}: Entity): Parameter[] {
  return [...typeParameters, ...parameters];
}

/** A type's comment may also describe its fields or what its initializers take, and a member's the parameters of its type. */
function describableNames(entity: Entity): Set<string> {
  const members = isCallable(entity) ? [] : allMembers(entity);
  const outer = entity.owner?.declaration.typeParameters ?? [];
  const initializers = members.filter(({ kind }) => kind === 'initializer');
  const parameters = [...parametersOf(entity), ...outer, ...initializers.flatMap(parametersOf)];
  return new Set([
    ...parameters.flatMap(({ name, label }) => [name, label?.name ?? name]),
    ...members.map(({ name }) => name),
  ]);
}

/** Finds the parameters that a doc comment describes and its declaration lacks. */
export function checkDocComment(entity: Entity): Problem[] {
  const { doc, parameters, synthetic } = entity.declaration;
  const hasParameters =
    parameters !== undefined ||
    isNominal(entity) ||
    isTrait(entity) ||
    entity.declaration.typeParameters?.length;
  if (!doc || synthetic || entity.extension || !hasParameters) return [];
  const isChecked = (kind: string): boolean =>
    kind === 'type-parameters' || (kind === 'parameters' && entity.kind !== 'alias');
  const items = doc.sections.flatMap((section) =>
    isChecked(section.kind) ? (section.items ?? []) : [],
  );
  if (items.length === 0) return [];
  const known = describableNames(entity);
  const described = new Set(items.map(({ name }) => name));
  const undescribed = parametersOf(entity)
    .filter(({ name, receiver }) => !receiver && !described.has(name))
    .map(({ name }) => name);
  return items
    .filter(({ name }) => !known.has(name) && !known.has(name.replace(/^\*+/, '')))
    .map(({ name, span }) => {
      const meant = nearest(name, undescribed);
      const remedy = meant
        ? `Did you mean \`${meant}\`?`
        : 'Remove it from the doc comment, or add it to the declaration.';
      return {
        code: 'doc-mismatch',
        span,
        message: `\`${entity.name}\` has no parameter \`${name}\`. ${remedy}`,
      };
    });
}
