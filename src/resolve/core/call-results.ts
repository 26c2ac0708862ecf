/**
 * Infers what calls produce, with the generic arguments that they imply. If several overloads
 * remain, the result is what all of them agree on.
 */
import type { Argument, Call } from '../../model/syntax.ts';
import { topCandidates } from '../graph/candidates.ts';
import { genericParametersOf, signatureScopeOf } from '../graph/declarations.ts';
import { type Entity, isNominal, isTrait, rulesOf, type Scope } from '../graph/entity.ts';
import type { CallResolution, Type, TypeValue, Value, ViableOverload } from '../graph/values.ts';
import { type CallSite, resolveCall } from './calls.ts';
import { typeOfIndexedPart } from './elements.ts';
import { evaluate, evaluateType, typeOf } from './evaluate.ts';
import {
  bindGenericArguments,
  expectGenericArguments,
  openParametersOf,
  variadicArgumentsOf,
} from './generic-arguments.ts';
import { isLiteral } from './literals.ts';
import { substitute } from './members.ts';
import { parameterTypeAt } from './overloads.ts';
import { commonType, createType, hasGenericParameter, instanceOf, unify } from './types.ts';

/** Evaluates a callee with brackets of any shape: a call, a subscript or generic arguments. */
export function valueOfCall(call: Call, scope: Scope): Value | undefined {
  const [firstArgument] = call.arguments;
  if (firstArgument && isTypeWrapper(call, scope)) return evaluate(firstArgument.value, scope);

  if (firstArgument && isTypeOf(call, scope)) return namedTypeOf(firstArgument, scope);

  const callee = evaluate(call.callee, scope);
  const resolution = resolveCall(call, scope);
  if (!callee) return undefined;
  const part = callee.kind === 'instance' ? typeOfIndexedPart(callee.type, call, scope) : undefined;
  if (part) return instanceOf(part);
  if (!resolution) return applyGenericArguments(callee, call, scope);

  const genericArguments = callee.kind === 'declarations' ? callee.genericArguments : undefined;
  const site = { args: call.arguments, scope, genericArguments };
  if (callee.kind === 'type') return instanceOf(constructedType(callee.type, resolution, site));
  return instanceOf(commonType(resultTypes(resolution, site)));
}

function isTypeOf({ callee }: Call, { file }: Scope): boolean {
  return callee.node === 'name' && callee.name === rulesOf(file).builtIns?.typeOf;
}

/** A value of which only a trait is known has some other type, which stays unknown. */
function namedTypeOf({ value }: Argument, scope: Scope): Value | undefined {
  const type = typeOf(value, scope);
  const isKnown = type && (isNominal(type.entity) || type.entity.generic || type.self);
  return isKnown ? { kind: 'type', type } : undefined;
}

function isTypeWrapper({ callee, brackets }: Call, { file }: Scope): boolean {
  if (callee.node !== 'name' || brackets === 'round') return false;
  return rulesOf(file).typeWrappers?.includes(callee.name) ?? false;
}

/** Evaluates brackets that call nothing, as in `List[Int]` or `parse[Int]`. */
function applyGenericArguments(callee: Value, call: Call, scope: Scope): Value | undefined {
  switch (callee.kind) {
    case 'instance':
      return undefined;
    case 'type':
      return instantiateType(callee, call, scope);
    case 'declarations': {
      const [entity] = topCandidates(callee.found);
      const isTypeMacro = entity?.kind === 'macro' && call.brackets === 'generic';
      if (isTypeMacro) return { kind: 'type', type: createType(entity) };
      const genericArguments = { arguments: call.arguments, scope };
      expectGenericArguments(topCandidates(callee.found), genericArguments);
      return { ...callee, genericArguments };
    }
  }
}

function instantiateType(callee: TypeValue, call: Call, scope: Scope): Value | undefined {
  const { template } = callee;
  if (template) {
    const { owner, receiver } = template;
    const given = { arguments: call.arguments, scope };
    expectGenericArguments([owner], given);
    const type = substitute(template.type, receiver, bindGenericArguments(owner, given));
    if (!type) return undefined;
    const parts = type.entity === owner ? variadicArgumentsOf(owner, given) : undefined;
    return { kind: 'type', type: parts ? createType(owner, type.bindings, parts) : type };
  }

  const open = openParametersOf(callee.type);
  if (open?.length) {
    const { entity, bindings } = callee.type;
    const added = bindGenericArguments(entity, { arguments: call.arguments, scope }, open);
    return { kind: 'type', type: createType(entity, new Map([...bindings, ...added])) };
  }

  // Square brackets after a type that has all its arguments make another type, such as an array.
  const { entity, bindings } = callee.type;
  const isComplete = genericParametersOf(entity).every((parameter) => bindings.has(parameter));
  return isComplete && call.brackets !== 'generic' ? undefined : callee;
}

/** Returns the type that an initializer call creates, inferring `Box[Int]` for `Box(1)`. */
function constructedType(type: Type, { best }: CallResolution, site: CallSite): Type | undefined {
  const { entity } = type;
  if (isTrait(entity)) return undefined;
  const isGeneric = Boolean(entity.declaration.typeParameters?.length);
  if (!isGeneric || type.self || type.bindings.size > 0 || type.parts) return type;

  const inferred = best.map((overload) => {
    const bindings = new Map<Entity, Type>();
    inferFromArguments(overload, site, bindings);
    return createType(entity, bindings);
  });
  // An initializer that determines none of the type's parameters cannot be the one that is called.
  const common = commonType(inferred.filter(hasTypeArguments));
  return { ...(common ?? type), alias: type.alias };
}

function hasTypeArguments({ entity, bindings }: Type): boolean {
  return genericParametersOf(entity).some((parameter) => bindings.has(parameter));
}

/** Returns the result type of each of the best overloads. */
export function resultTypes(
  { found: { receiver, onValue }, best }: Pick<CallResolution, 'found' | 'best'>,
  site: CallSite,
): (Type | undefined)[] {
  const { genericArguments } = site;
  return best.map((overload) => {
    const { entity } = overload;
    if (entity.kind === 'case' || entity.kind === 'initializer') return receiver;
    const declared = declaredResultType(entity);
    if (!declared || !dependsOnCall(declared)) return declared;

    const explicit = genericArguments ? bindGenericArguments(entity, genericArguments) : [];
    const bindings = new Map([...(receiver?.bindings ?? []), ...explicit]);
    inferFromArguments(overload, site, bindings);
    // A value's type is settled before the call, even where it is not known here.
    for (const generic of onValue && receiver ? genericParametersOf(receiver.entity) : []) {
      if (!receiver?.bindings.has(generic)) bindings.delete(generic);
    }
    return substitute(declared, receiver, bindings);
  });
}

function declaredResultType(callable: Entity): Type | undefined {
  const { type, parameters } = callable.declaration;
  const annotation = type ?? parameters?.find(({ result }) => result)?.type;
  return evaluateType(annotation, signatureScopeOf(callable));
}

/** Whether a type may contain something that the receiver or the arguments determine. */
function dependsOnCall({ entity, base, self, bindings, parts }: Type): boolean {
  return Boolean(entity.generic || base || self || parts) || bindings.size > 0;
}

/** Adds to `bindings` the generic parameters that follow from the types of the arguments. */
function inferFromArguments(
  overload: ViableOverload,
  { args, scope }: CallSite,
  bindings: Map<Entity, Type>,
): void {
  const isOpenAt = (index: number): boolean => {
    const pattern = parameterTypeAt(overload, index);
    return pattern !== undefined && hasGenericParameter(pattern);
  };
  const inferFrom = ({ value }: Argument, index: number): void => {
    const pattern = parameterTypeAt(overload, index);
    const actual = isOpenAt(index) ? typeOf(value, scope) : undefined;
    if (pattern && actual) unify(pattern, actual, bindings);
  };

  // Literals come last, because they convert to the type that the other arguments determine.
  const literals = args.map(({ value }) => isLiteral(value, scope));
  for (const [index, argument] of args.entries()) {
    if (!literals[index]) inferFrom(argument, index);
  }
  // An argument of unknown type may have determined another type than the literal's own.
  const isUnknown = ({ value }: Argument, index: number): boolean =>
    isOpenAt(index) && !literals[index] && !typeOf(value, scope);
  if (literals.includes(true) && args.some(isUnknown)) return;
  for (const [index, argument] of args.entries()) {
    if (literals[index]) inferFrom(argument, index);
  }
}
