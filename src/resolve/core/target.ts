/** Turns the entities that a name resolves to into the one place that it links to. */
import type { Target } from '../../model/resolution.ts';
import type { CatalogSymbol } from '../../model/symbol.ts';
import { membersOf } from '../graph/declarations.ts';
import type { Entity } from '../graph/entity.ts';
import type { ViableOverload } from '../graph/values.ts';
import { extendedTypeOf } from './members.ts';

/** Returns undefined if the entities are undocumented, or are not all in one place. */
export function targetOf(entities: readonly Entity[]): Target | undefined {
  const [first] = entities;
  if (!first) return undefined;

  const isOnPage = entities.some(({ scope }) => scope.file.module.library.origin === 'page');
  if (isOnPage) {
    const { module } = first.scope.file;
    const areInOneModule = entities.every(({ scope }) => scope.file.module === module);
    return areInOneModule ? localTargetOf(linkedEntity(first)) : undefined;
  }

  if (entities.length === 1 && first.symbol) return { kind: 'symbol', symbols: [first.symbol.id] };
  const symbols = symbolsOf(entities).map(({ id }) => id);
  return symbols.length > 0 ? { kind: 'symbol', symbols } : undefined;
}

/**
 * Returns the target of the label of a call's argument: the parameter if it is declared on the
 * page, or else the entry that describes it. A label that only `**options` takes has none.
 */
export function labelTargetOf(
  label: string,
  index: number,
  overloads: readonly ViableOverload[],
): Target | undefined {
  const [first] = overloads;
  const parameter = first?.parameters[index];
  const isDeclared = overloads.every(({ parameters }) => parameters[index]?.label?.name === label);
  if (!first || !parameter || !isDeclared) return undefined;

  // The parameters of a generated initializer are the fields of its type.
  const { declaration, owner } = first.entity;
  const fields = declaration.synthetic && owner ? membersOf(owner).get(label) : undefined;
  if (fields) return targetOf(fields);

  const target = targetOf(overloads.map(({ entity }) => entity));
  if (target?.kind === 'symbol') return { ...target, parameter: parameter.name };
  const span = overloads.length === 1 ? parameter.nameSpan : undefined;
  return target && span && { ...target, span, declares: 'variable' };
}

/** Returns the symbols of the documented entities, or none unless they are one overload set. */
export function symbolsOf(entities: readonly Entity[]): CatalogSymbol[] {
  const distinct = new Set(entities.map((entity) => linkedEntity(entity).symbol));
  const symbols = [...distinct].filter((symbol) => symbol !== undefined);
  const [first] = symbols;
  return first && symbols.every((symbol) => isSameOverloadSet(symbol, first)) ? symbols : [];
}

/** Whether two symbols share one entry in the reference. */
export function isSameOverloadSet(a: CatalogSymbol, b: CatalogSymbol): boolean {
  return a.parent === b.parent && a.name === b.name && a.library === b.library;
}

/** A member that the compiler synthesizes has no source, so it links to its type. */
function linkedEntity(entity: Entity): Entity {
  const { owner } = entity;
  if (entity.symbol || !owner || !entity.declaration.synthetic) return entity;
  return owner.extension ? (extendedTypeOf(owner) ?? entity) : owner;
}

function localTargetOf({ module, scope, declaration, kind }: Entity): Target | undefined {
  const file = module ? module.files[0] : scope.file;
  if (file?.unit === undefined) return undefined;

  // A module links to its whole file. Anything else needs a name in the text.
  const span = declaration.nameSpan;
  const hasName = span.end > span.start;
  return module || hasName ? { kind: 'local', unit: file.unit, span, declares: kind } : undefined;
}
