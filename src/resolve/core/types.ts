/** As much of a type system as finding members takes. Whatever is not certain is undefined. */
import type { Argument } from '../../model/syntax.ts';
import type { Entity, Found, Scope } from './entity.ts';

/** Compile-time parameters, and the types that they stand for. */
export type Bindings = ReadonlyMap<Entity, Type>;

export interface Type {
  /** A declared type or trait, a compile-time parameter, an associated type or an alias of several traits. */
  entity: Entity;
  bindings: Bindings;
  /** It was written as the enclosing type, so the receiver's type replaces it. */
  self?: boolean;
  /** The type whose associated type this is. */
  base?: Type;
  /** The alias that named it, which may have extensions of its own. */
  alias?: Entity;
  /** The number of types in it. */
  size: number;
}

export type Value =
  /** `template`: brackets may still bind the parameters of `owner`, in `type`. */
  | { is: 'type'; type: Type; template?: { owner: Entity; type: Type; receiver?: Type } }
  | { is: 'instance'; type: Type }
  /** Functions, namespaces or a module. `generics` are the compile-time arguments given so far. */
  | { is: 'names'; found: Found; generics?: { arguments: readonly Argument[]; scope: Scope } };

const NO_BINDINGS: Bindings = new Map();

/** Aliases can double a type's size at each step. Past this, its arguments are forgotten. */
const LARGEST_TYPE = 48;

export function typeFor(entity: Entity, bindings: Bindings = NO_BINDINGS): Type {
  let size = 1;
  for (const bound of bindings.values()) size += bound.size;
  return size > LARGEST_TYPE
    ? { entity, bindings: NO_BINDINGS, size: 1 }
    : { entity, bindings, size };
}

export function instance(type: Type | undefined): Value | undefined {
  return type && { is: 'instance', type };
}

/** Binds the parameters in `pattern` that are still free to what stands in their place in `actual`. */
export function unify(pattern: Type, actual: Type, bindings: Map<Entity, Type>): void {
  if (pattern.entity.generic) {
    if (!bindings.has(pattern.entity)) bindings.set(pattern.entity, actual);
  } else if (pattern.entity === actual.entity) {
    for (const [parameter, inner] of pattern.bindings) {
      const counterpart = actual.bindings.get(parameter);
      if (counterpart) unify(inner, counterpart, bindings);
    }
  }
}

/** What all of these types agree on. */
export function commonType(types: readonly (Type | undefined)[]): Type | undefined {
  const [first] = types;
  if (!first || types.length === 1) return first;
  if (!types.every((type) => type?.entity === first.entity)) return undefined;
  const bindings = new Map<Entity, Type>();
  for (const parameter of first.bindings.keys()) {
    const shared = commonType(types.map((type) => type?.bindings.get(parameter)));
    if (shared) bindings.set(parameter, shared);
  }
  return { ...first, ...typeFor(first.entity, bindings) };
}
