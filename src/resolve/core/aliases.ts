/**
 * Evaluates entities of the kind `alias`: type aliases, constants, generic parameters and
 * associated types. Their syntax does not say whether they are a type or a constant.
 */
import { LIMITS } from '../../model/limits.ts';
import type { Expression } from '../../model/syntax.ts';
import { signatureScopeOf } from '../graph/declarations.ts';
import { type Entity, isNominal } from '../graph/entity.ts';
import type { Type, Value } from '../graph/values.ts';
import { evaluate, evaluateType } from './evaluate.ts';
import { substitute, traitsIn } from './members.ts';
import { createType, instanceOf } from './types.ts';

/** `receiver` is the type that the alias was accessed on, if it is a member. */
export function valueOfAlias(alias: Entity, receiver: Type | undefined): Value | undefined {
  if (alias.parameter?.variadic) return undefined;
  const { type: annotation, value: definition } = alias.declaration;

  // `size: Int` is a constant, whereas `T: Copyable` is a type.
  const annotated = evaluateType(annotation, signatureScopeOf(alias));
  if (annotated && isNominal(annotated.entity)) {
    return instanceOf(specialize(annotated, alias, receiver));
  }

  if (definition) return valueOfDefinition(definition, alias, receiver);
  const type = abstractType(alias, receiver);
  return type && { kind: 'type', type };
}

/** Returns the type of a generic parameter or an associated type, which has no definition. */
function abstractType(alias: Entity, receiver: Type | undefined): Type | undefined {
  const size = 1 + (receiver?.size ?? 0);
  if (size > LIMITS.nesting) return undefined;
  if (alias.generic) return specialize(createType(alias), alias, receiver);
  return { ...createType(alias), base: receiver, size };
}

function valueOfDefinition(
  definition: Expression,
  alias: Entity,
  receiver: Type | undefined,
): Value | undefined {
  const scope = signatureScopeOf(alias);
  const value = evaluate(definition, scope);
  if (!value) {
    // An alias of `A & B` is a type of its own, which has the members of both traits.
    const combinesTraits =
      definition.node === 'operation' && traitsIn(definition, scope).length > 0;
    return combinesTraits ? { kind: 'type', type: createType(alias) } : undefined;
  }
  if (value.kind === 'declarations') return value;

  const type = specialize(value.type, alias, receiver);
  if (!type) return undefined;
  if (value.kind === 'instance') return instanceOf(type);

  const template = alias.declaration.typeParameters?.length
    ? { owner: alias, type: { ...value.type, alias }, receiver }
    : value.template;
  return { kind: 'type', type: { ...type, alias }, template };
}

/** Applies the receiver's type arguments, and drops the alias's own parameters as still unknown. */
function specialize(type: Type, alias: Entity, receiver: Type | undefined): Type | undefined {
  return receiver || alias.declaration.typeParameters?.length ? substitute(type, receiver) : type;
}
