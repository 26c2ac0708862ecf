/** Finds the members of a type: its own, those of its extensions and those of its traits. */
import { append } from '../../model/multimap.ts';
import type { Expression } from '../../model/syntax.ts';
import { type Candidates, type LookupResult, topCandidates } from '../graph/candidates.ts';
import {
  allMembers,
  genericParameterNamed,
  genericParametersOf,
  membersOf,
  signatureScopeOf,
} from '../graph/declarations.ts';
import {
  type Entity,
  type File,
  graphOf,
  isCallable,
  isTrait,
  type ModuleGraph,
  type Scope,
} from '../graph/entity.ts';
import type { Bindings, Type } from '../graph/values.ts';
import { evaluateType, resolveName, valueOfLookup } from './evaluate.ts';
import { createType } from './types.ts';

const initializers = new WeakMap<readonly Entity[], Entity[]>();

/** Returns the members of a type with this name, as the file `from` sees them, private or not. */
export function findMember(receiver: Type, name: string, from: File): LookupResult | undefined {
  // Only overloads add up across extensions and traits. Any other member shadows theirs.
  const own = membersOf(receiver.entity).get(name);
  if (own && !own.some(isCallable)) return { candidates: [own], receiver };
  const generic = own ? undefined : genericParameterNamed(receiver.entity, name);
  if (generic) return { candidates: [[generic]], receiver };

  const candidates: Entity[][] = [];
  for (const owners of hierarchyWithAlias(receiver, from)) {
    let group: Entity[] | undefined;
    for (const owner of owners) {
      const members = membersOf(owner).get(name);
      if (members) group = group?.concat(members) ?? members;
    }
    if (group) candidates.push(group);
  }
  return candidates.length > 0 ? { candidates, receiver } : undefined;
}

/** Returns the initializers that a type and its extensions declare. */
export function initializersOf(type: Type, from: File): Entity[] {
  const owners = hierarchyOf(type.entity, from)[0] ?? [];
  let found = initializers.get(owners);
  if (!found) {
    found = owners.flatMap(allMembers).filter(({ kind }) => kind === 'initializer');
    initializers.set(owners, found);
  }
  return found;
}

/**
 * Returns everything that gives members to a type, by precedence. The first group is the type and
 * its extensions. Each later group is a trait and its extensions, the nearest trait first.
 */
export function hierarchyOf(entity: Entity, from: File): Candidates {
  const cached = from.hierarchies.get(entity);
  if (cached) return cached;

  // All files share the hierarchy of a library's type, unless their page extends a part of it.
  const declaringFile = entity.scope.file;
  const isInOtherLibraryFile = declaringFile !== from && declaringFile.unit === undefined;
  const shared = isInOtherLibraryFile ? hierarchyOf(entity, declaringFile) : undefined;
  const hierarchy =
    shared && !isExtendedOnPage(shared, from) ? shared : buildHierarchy(entity, from);
  from.hierarchies.set(entity, hierarchy);
  return hierarchy;
}

function isExtendedOnPage(hierarchy: Candidates, { pageContext }: File): boolean {
  return hierarchy.some(([type]) => type && pageContext?.extensionsOf(type).length);
}

function buildHierarchy(entity: Entity, from: File): Candidates {
  const groups: Entity[][] = [];
  // The set is a queue too: the loop also visits the traits that it adds.
  const types = new Set([entity]);
  for (const type of types) {
    const group = [
      type,
      ...libraryExtensionsOf(type, graphOf(from)),
      ...(from.pageContext?.extensionsOf(type) ?? []),
    ];
    groups.push(group);
    for (const owner of group) {
      for (const trait of directTraitsOf(owner)) types.add(trait);
    }
  }
  return groups;
}

/** The extensions of the alias that named a type come first, and the alias's traits come last. */
function hierarchyWithAlias({ entity, alias }: Type, from: File): Candidates {
  const ofType = hierarchyOf(entity, from);
  if (!alias) return ofType;
  const ofAlias = hierarchyOf(alias, from);
  return [...ofAlias.slice(0, 1), ...ofType, ...ofAlias.slice(1)];
}

function directTraitsOf(entity: Entity): Entity[] {
  const { conformances = [], type, value } = entity.declaration;
  // An alias has the traits that it is defined as. A generic parameter has those of its bound.
  const bound = entity.kind === 'alias' ? (value ?? type) : undefined;
  const expressions = bound ? [bound, ...conformances] : conformances;
  return expressions.flatMap((expression) => traitsIn(expression, signatureScopeOf(entity)));
}

/** Returns the traits, or aliases of traits, in a bound or a conformance such as `A & B`. */
export function traitsIn(expression: Expression, scope: Scope): Entity[] {
  if (expression.node === 'operation') {
    return expression.operands.flatMap((operand) => traitsIn(operand, scope));
  }
  const entity = evaluateType(expression, scope)?.entity;
  if (!entity) return [];
  const mayAliasTraits = entity.kind === 'alias' && !entity.generic;
  return isTrait(entity) || mayAliasTraits ? [entity] : [];
}

/** Returns the type or the alias that an extension adds members to, if that is known. */
export function extendedTypeOf(extension: Entity): Entity | undefined {
  const subject = extension.extension?.subject;
  if (!subject) return undefined;

  const scope = signatureScopeOf(extension);
  const type = evaluateType(subject, scope);
  if (!type) {
    const [named] = topCandidates(resolveName(subject, scope));
    return named?.kind === 'alias' ? named : undefined;
  }
  // Extending an alias of `List[Int]` must not extend every `List`.
  const aliasHasTypeArguments = type.alias?.declaration.value?.node === 'call';
  if (aliasHasTypeArguments) return type.alias;
  return type.entity.generic ? undefined : type.entity;
}

/** Adds the extensions in these files to `index`, each under the type that it extends. */
export function indexExtensions(files: Iterable<File>, index: Map<Entity, Entity[]>): void {
  for (const { extensions } of files) {
    for (const extension of extensions) {
      const extended = extendedTypeOf(extension);
      if (extended) append(index, extended, extension);
    }
  }
}

/** Returns the extensions of a type in all libraries of its language. */
export function libraryExtensionsOf(type: Entity, graph: ModuleGraph): readonly Entity[] {
  if (!graph.extensions) {
    const files = graph.libraries.flatMap(({ modules }) => modules).flatMap(({ files }) => files);
    // Resolving an extended type can lead back here, and then sees the index as far as it is built.
    graph.extensions = new Map();
    indexExtensions(files, graph.extensions);
    // The hierarchies that were cached meanwhile may lack extensions.
    for (const { hierarchies } of files) hierarchies.clear();
  }
  return graph.extensions.get(type) ?? [];
}

/** Returns the type that `Self` refers to inside a type, a trait or an extension. */
export function selfTypeOf(container: Entity): Type | undefined {
  const { extension } = container;
  const entity = extension ? extendedTypeOf(container) : container;
  if (!entity) return undefined;

  if (extension && entity.kind === 'alias') {
    const aliased = evaluateType(extension.subject, signatureScopeOf(container));
    if (aliased) return { ...aliased, self: true };
  }
  // Inside a generic type, each parameter is its own argument.
  const parameters = genericParametersOf(entity);
  const bindings = new Map(parameters.map((parameter) => [parameter, createType(parameter)]));
  return { ...createType(entity, bindings), self: true };
}

/**
 * Specializes a type from a signature for one receiver and one call, by replacing `Self`, generic
 * parameters and associated types. A generic parameter that neither of them binds becomes unknown.
 */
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
    return base && memberType(base, type.entity.name, base.entity.scope.file);
  }
  if (type.bindings.size === 0 && !type.parts) return type;

  const substituted = new Map<Entity, Type>();
  for (const [parameter, argument] of type.bindings) {
    const replacement = substitute(argument, receiver, bindings);
    if (replacement) substituted.set(parameter, replacement);
  }
  const parts = type.parts?.map((part) => substitute(part, receiver, bindings));
  return { ...createType(type.entity, substituted, parts), alias: type.alias };
}

/** Returns the type that a member such as `List.Element` names. */
export function memberType(receiver: Type, name: string, from: File): Type | undefined {
  const member = findMember(receiver, name, from);
  const value = member && valueOfLookup(member);
  return value?.kind === 'type' ? value.type : undefined;
}
