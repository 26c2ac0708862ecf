/** Builds, unifies and intersects types. graph/values.ts defines them. */
import type { Entity } from '../graph/entity.ts';
import type { Bindings, Type, Value } from '../graph/values.ts';

const NO_BINDINGS: Bindings = new Map();

/** Each alias in a chain can double a type's size. A larger type loses its type arguments. */
const MAX_TYPE_SIZE = 48;

export function createType(entity: Entity, bindings: Bindings = NO_BINDINGS): Type {
  let size = 1;
  for (const argument of bindings.values()) size += argument.size;
  if (size > MAX_TYPE_SIZE) return { entity, bindings: NO_BINDINGS, size: 1 };
  return { entity, bindings, size };
}

/** Returns a value of this type, or undefined if the type is unknown. */
export function instanceOf(type: Type | undefined): Value | undefined {
  return type && { kind: 'instance', type };
}

/**
 * Infers generic parameters: unifying `List[T]` with `List[Int]` adds `T` to `Int` to `bindings`.
 * A parameter that is bound already keeps its type.
 */
export function unify(pattern: Type, actual: Type, bindings: Map<Entity, Type>): void {
  if (pattern.entity.generic) {
    if (!bindings.has(pattern.entity)) bindings.set(pattern.entity, actual);
  } else if (pattern.entity === actual.entity) {
    for (const [parameter, patternArgument] of pattern.bindings) {
      const actualArgument = actual.bindings.get(parameter);
      if (actualArgument) unify(patternArgument, actualArgument, bindings);
    }
  }
}

/**
 * Returns what all of these types agree on. `List[Int]` and `List[String]` give a `List` of an
 * unknown type. Different types, or any unknown one, give undefined.
 */
export function commonType(types: readonly (Type | undefined)[]): Type | undefined {
  const [first] = types;
  if (!first || types.length === 1) return first;
  if (!types.every((type) => type?.entity === first.entity)) return undefined;

  const bindings = new Map<Entity, Type>();
  for (const parameter of first.bindings.keys()) {
    const shared = commonType(types.map((type) => type?.bindings.get(parameter)));
    if (shared) bindings.set(parameter, shared);
  }
  return { ...first, ...createType(first.entity, bindings) };
}
