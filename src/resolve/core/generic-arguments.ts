/** Reads the compile-time arguments in brackets, as in `List[Int]` or `parse[Int, 10](text)`. */
import type { Argument, Expression, Item, Parameter } from '../../model/syntax.ts';
import { topCandidates } from '../graph/candidates.ts';
import { genericParameterNamed, signatureScopeOf } from '../graph/declarations.ts';
import { type Entity, isNominal, isTrait, type Scope } from '../graph/entity.ts';
import type { GenericArguments, Type } from '../graph/values.ts';
import { expectType } from './calls.ts';
import { evaluate, evaluateType, primitiveType, resolveName } from './evaluate.ts';
import { matchArguments } from './overloads.ts';
import { createType } from './types.ts';

/** How many aliases of aliases are followed to find a constant. */
const MAX_ALIASES = 8;

/** Binds the generic parameters of `owner` to the types and constants that are written. */
export function bindGenericArguments(
  owner: Entity,
  given: GenericArguments,
  parameters: readonly Parameter[] = owner.declaration.typeParameters ?? [],
): Map<Entity, Type> {
  const matched = matchArguments(parameters, given.arguments, { allowMissing: true });
  const bindings = new Map<Entity, Type>();
  for (const [index, { value }] of given.arguments.entries()) {
    const parameter = matched?.[index];
    if (!parameter || parameter.variadic) continue;
    const generic = genericParameterNamed(owner, parameter.name);
    const argument =
      generic && (evaluateType(value, given.scope) ?? constantOf(value, given.scope));
    if (generic && argument) bindings.set(generic, argument);
  }
  return bindings;
}

/** Returns the parameters that an alias such as `Row = Matrix[_, 1]` leaves for its users. */
export function openParametersOf({ entity, alias }: Type): Parameter[] | undefined {
  const definition = alias?.declaration.value;
  if (!alias || definition?.node !== 'call' || alias.declaration.typeParameters) return undefined;
  const scope = signatureScopeOf(alias);
  const [named] = topCandidates(resolveName(definition.callee, scope));
  const written = definition.arguments.filter(({ spread }) => !spread);
  const matched = matchGenericArguments(entity, { arguments: written, scope });
  if (named !== entity || !matched) return undefined;

  const isPlaceholder = ({ value }: Argument): boolean =>
    value.node === 'name' && value.name === '_';
  const given = matched.filter((_, index) => !written[index] || !isPlaceholder(written[index]));
  return entity.declaration.typeParameters?.filter((parameter) => !given.includes(parameter));
}

/** Returns the types that are listed for the variadic parameter of `owner`, if it has one. */
export function variadicArgumentsOf(owner: Entity, given: GenericArguments): Type['parts'] {
  const isVariadic = owner.declaration.typeParameters?.some(({ variadic }) => variadic);
  if (!isVariadic || given.arguments.some(({ spread }) => spread)) return undefined;
  const matched = matchGenericArguments(owner, given);
  const listed = given.arguments.filter((_, index) => matched?.[index]?.variadic);
  return matched && listed.map(({ value }) => evaluateType(value, given.scope));
}

function matchGenericArguments(
  { declaration }: Entity,
  given: GenericArguments,
): (Parameter | undefined)[] | undefined {
  return matchArguments(declaration.typeParameters ?? [], given.arguments, { allowMissing: true });
}

/** Expects of each argument, such as `.uint8`, the type that all these declarations ask for. */
export function expectGenericArguments(owners: readonly Entity[], given: GenericArguments): void {
  const typeAt = (index: number): Type | undefined => {
    const types = owners.flatMap((owner) => {
      const parameter = matchGenericArguments(owner, given)?.[index];
      return parameter ? [evaluateType(parameter.type, signatureScopeOf(owner))] : [];
    });
    const [first] = types;
    return types.every((type) => type?.entity === first?.entity) ? first : undefined;
  };
  given.arguments.forEach(({ value }, index) =>
    expectType(value, () => typeAt(index), given.scope),
  );
}

/** Identifies an integer, a named constant or a compile-time parameter. Others are unknown. */
function constantOf(expression: Expression, scope: Scope, depth = 0): Type | undefined {
  if (expression.node === 'literal') {
    const { integer } = expression;
    if (integer === undefined) return undefined;
    return { ...primitiveType(String(integer), scope), constant: true };
  }

  const found = resolveName(expression, scope);
  const [entity] = topCandidates(found);
  if (entity?.kind !== 'alias' || entity.parameter?.variadic) return undefined;
  if (entity.generic) {
    const bound = found?.receiver ? found.receiver.bindings.get(entity) : createType(entity);
    return bound && { ...bound, constant: true };
  }

  const { value, typeParameters } = entity.declaration;
  const scopeOfValue = signatureScopeOf(entity);
  // An inventory may define a constant as itself.
  const isReference =
    value && (topCandidates(resolveName(value, scopeOfValue))[0] ?? entity) !== entity;
  if (typeParameters?.length || found?.receiver?.bindings.size) return undefined;
  if (!value || !(isReference || value.node === 'literal')) {
    return { ...createType(entity), constant: true };
  }
  return depth < MAX_ALIASES ? constantOf(value, scopeOfValue, depth + 1) : undefined;
}

/** Whether a function may be called with these compile-time arguments, or with none. */
export function acceptsGenericArguments(
  callable: Entity,
  given: GenericArguments | undefined,
): boolean {
  const matched = given ? matchGenericArguments(callable, given) : [];
  if (!matched) return false;
  if (given?.arguments.some(({ spread }) => spread)) return true;

  const fits = given?.arguments.every(({ value }, index) =>
    fitsParameter(value, given.scope, matched[index], callable),
  );
  const { typeParameters = [] } = callable.declaration;
  return (
    fits !== false &&
    typeParameters.every((parameter) => matched.includes(parameter) || mayOmit(parameter, callable))
  );
}

/** A parameter with a trait as its bound takes a type, and one with a type takes a constant. */
function fitsParameter(
  argument: Expression,
  scope: Scope,
  parameter: Parameter | undefined,
  callable: Entity,
): boolean {
  const bound = evaluateType(parameter?.type, signatureScopeOf(callable))?.entity;
  // Evaluating a member without a base would settle it before its type is expected.
  if (!bound || (argument.node === 'member' && !argument.base)) return true;
  const value = evaluate(argument, scope);
  if (value?.kind === 'instance') return !isTrait(bound) || parameter?.type?.node === 'call';
  return !(value?.kind === 'type' && isNominal(value.type.entity) && isNominal(bound));
}

/** Whether it has a default, or is named in a type from which the compiler could infer it. */
function mayOmit(parameter: Parameter, { declaration }: Entity): boolean {
  if (parameter.default || parameter.variadic || parameter.inferred) return true;
  const { typeParameters = [], parameters = [] } = declaration;
  return [...parameters, ...typeParameters].some(({ type }) => mayName(type, parameter.name));
}

function mayName(item: Item | undefined, name: string): boolean {
  switch (item?.node) {
    case undefined:
      return false;
    case 'name':
      return item.name === name;
    case 'member':
      return mayName(item.base, name);
    case 'literal':
      return item.parts?.some((part) => mayName(part, name)) ?? false;
    case 'call':
      return mayName(item.callee, name) || item.arguments.some(({ value }) => mayName(value, name));
    default:
      return true;
  }
}
