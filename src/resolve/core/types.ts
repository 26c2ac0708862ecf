/** Builds, unifies and intersects types. graph/values.ts defines them. */
import type { Entity } from '../graph/entity.ts';
import type { Bindings, Type, Value } from '../graph/values.ts';

const NO_BINDINGS: Bindings = new Map();

/** Each alias in a chain can double a type's size. A larger type loses its type arguments. */
const MAX_TYPE_SIZE = 64;

export function createType(
  entity: Entity,
  bindings: Bindings = NO_BINDINGS,
  parts?: Type['parts'],
): Type {
  let size = 1;
  for (const argument of bindings.values()) size += argument.size;
  for (const part of parts ?? []) size += part?.size ?? 1;
  if (size > MAX_TYPE_SIZE) return { entity, bindings: NO_BINDINGS, size: 1 };
  return { entity, bindings, parts, size };
}

/** Whether a generic parameter occurs anywhere in a type. */
export function hasGenericParameter({ entity, bindings, parts = [] }: Type): boolean {
  const inner = [...bindings.values(), ...parts];
  return entity.generic === true || inner.some((type) => type && hasGenericParameter(type));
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
    for (const [index, patternPart] of pattern.parts?.entries() ?? []) {
      const actualPart = actual.parts?.[index];
      if (patternPart && actualPart) unify(patternPart, actualPart, bindings);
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
  const haveSameLength = types.every((type) => type?.parts?.length === first.parts?.length);
  const parts = haveSameLength
    ? first.parts?.map((_, index) => commonType(types.map((type) => type?.parts?.[index])))
    : undefined;
  const alias = types.every((type) => type?.alias === first.alias) ? first.alias : undefined;
  return { ...first, parts: undefined, ...createType(first.entity, bindings, parts), alias };
}
