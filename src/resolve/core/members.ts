/** The members of a type: its own, its extensions' and its traits'. */
import { append } from '../../model/multimap.ts';
import type { Expression } from '../../model/syntax.ts';
import { allMembers, genericNamed, genericsOf, headOf, membersOf } from './declarations.ts';
import {
  type Entity,
  type File,
  type Found,
  isCallable,
  isTrait,
  type Scope,
  type Tiers,
  type World,
} from './entity.ts';
import { denote, typeNamed, valueOfFound } from './evaluate.ts';
import { type Bindings, type Type, typeFor } from './types.ts';

/** The type that an extension adds to. An alias that gives a type its arguments keeps its extensions to itself. */
export function subjectOf(extension: Entity): Entity | undefined {
  const written = extension.extension?.subject;
  if (!written) return undefined;
  const type = typeNamed(written, headOf(extension));
  if (type?.alias?.declaration.value?.node === 'call') return type.alias;
  if (type) return type.entity.generic ? undefined : type.entity;
  const named = denote(written, headOf(extension))?.tiers[0]?.[0];
  return named?.kind === 'alias' ? named : undefined;
}

/** The type that a type's or an extension's members belong to, as seen from inside. */
export function selfTypeOf(container: Entity): Type | undefined {
  const entity = container.extension ? subjectOf(container) : container;
  if (!entity) return undefined;
  const aliased =
    entity.kind === 'alias' &&
    container.extension &&
    typeNamed(container.extension.subject, headOf(container));
  const type =
    aliased ||
    typeFor(entity, new Map(genericsOf(entity).map((generic) => [generic, typeFor(generic)])));
  return { ...type, self: true };
}

export function indexExtensions(files: Iterable<File>, index: Map<Entity, Entity[]>): void {
  for (const { extensions } of files) {
    for (const extension of extensions) {
      const subject = subjectOf(extension);
      if (subject) append(index, subject, extension);
    }
  }
}

export function libraryExtensionsOf(subject: Entity, world: World): readonly Entity[] {
  if (!world.extensions) {
    const files = world.libraries.flatMap(({ modules }) =>
      modules.flatMap((module) => module.files),
    );
    indexExtensions(files, (world.extensions = new Map()));
    // A subject's name may have been sought among members while the index was still partial.
    for (const { lineages } of files) lineages.clear();
  }
  return world.extensions.get(subject) ?? [];
}

/** The traits, or aliases of traits, that a bound or a conformance names. */
export function traitsIn(expression: Expression, scope: Scope): Entity[] {
  if (expression.node === 'operation') {
    return expression.operands.flatMap((operand) => traitsIn(operand, scope));
  }
  const entity = typeNamed(expression, scope)?.entity;
  return entity && (isTrait(entity) || (entity.kind === 'alias' && !entity.generic))
    ? [entity]
    : [];
}

function directTraits(entity: Entity): Entity[] {
  const { conformances = [], type, value } = entity.declaration;
  const bounds = entity.kind === 'alias' ? [value ?? type, ...conformances] : conformances;
  return bounds.flatMap((bound) => (bound ? traitsIn(bound, headOf(entity)) : []));
}

function traceLineage(entity: Entity, viewer: File): Tiers {
  const { world } = viewer.module.library;
  const reached = new Set([entity]);
  const tiers: Entity[][] = [];
  for (const type of reached) {
    const holders = [
      type,
      ...libraryExtensionsOf(type, world),
      ...(viewer.surroundings?.extensionsOf(type) ?? []),
    ];
    tiers.push(holders);
    for (const holder of holders) for (const trait of directTraits(holder)) reached.add(trait);
  }
  return tiers;
}

/** All that gives members to a type: first it and its extensions, then a tier for each trait, nearest first. */
export function lineageOf(entity: Entity, viewer: File): Tiers {
  let tiers = viewer.lineages.get(entity);
  if (tiers) return tiers;
  const home = entity.scope.file;
  // Examples share what the library knows of its types, unless their page extends one.
  if (home !== viewer && home.unit === undefined) tiers = lineageOf(entity, home);
  if (!tiers || tiers.some(([type]) => type && viewer.surroundings?.extensionsOf(type).length)) {
    tiers = traceLineage(entity, viewer);
  }
  viewer.lineages.set(entity, tiers);
  return tiers;
}

export function memberOf(receiver: Type, name: string, viewer: File): Found | undefined {
  const own = membersOf(receiver.entity).get(name);
  if (own && !own.some(isCallable)) return { tiers: [own], receiver };
  const generic = own ? undefined : genericNamed(receiver.entity, name);
  if (generic) return { tiers: [[generic]], receiver };
  const lineage = lineageOf(receiver.entity, viewer);
  const ofAlias = receiver.alias && lineageOf(receiver.alias, viewer);
  const tiers: Entity[][] = [];
  for (const holders of ofAlias
    ? [...ofAlias.slice(0, 1), ...lineage, ...ofAlias.slice(1)]
    : lineage) {
    let tier: Entity[] | undefined;
    for (const holder of holders) {
      const members = membersOf(holder).get(name);
      if (members) tier = tier?.concat(members) ?? members;
    }
    if (tier) tiers.push(tier);
  }
  return tiers.length > 0 ? { tiers, receiver } : undefined;
}

const initializers = new WeakMap<readonly Entity[], Entity[]>();

export function initializersOf(type: Type, viewer: File): Entity[] {
  const holders = lineageOf(type.entity, viewer)[0] ?? [];
  let found = initializers.get(holders);
  if (!found) {
    initializers.set(
      holders,
      (found = holders.flatMap(allMembers).filter(({ kind }) => kind === 'initializer')),
    );
  }
  return found;
}

/** A type as a signature has it, for one receiver and one call. A parameter that nothing binds makes it unknown. */
export function substitute(
  type: Type | undefined,
  receiver: Type | undefined,
  bindings?: Bindings,
): Type | undefined {
  if (!type) return undefined;
  if (type.self && receiver) return receiver;
  if (type.entity.generic) return bindings?.get(type.entity) ?? receiver?.bindings.get(type.entity);
  if (type.base) {
    const base = substitute(type.base, receiver, bindings);
    const associated = base && memberOf(base, type.entity.name, base.entity.scope.file);
    const value = associated && valueOfFound(associated);
    return value?.is === 'type' ? value.type : undefined;
  }
  if (type.bindings.size === 0) return type;
  const replaced = new Map<Entity, Type>();
  for (const [parameter, inner] of type.bindings) {
    const bound = substitute(inner, receiver, bindings);
    if (bound) replaced.set(parameter, bound);
  }
  return { ...typeFor(type.entity, replaced), alias: type.alias };
}
