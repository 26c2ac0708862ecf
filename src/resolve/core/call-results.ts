/**
 * Infers what calls, operators and loops produce, with the generic arguments that they imply. If
 * several overloads remain, the result is what all of them agree on.
 */
import type { Argument, Call, Operation } from '../../model/syntax.ts';
import { topCandidates } from '../graph/candidates.ts';
import {
  genericParameterNamed,
  genericParametersOf,
  signatureScopeOf,
} from '../graph/declarations.ts';
import { type Entity, isTrait, rulesOf, type Scope } from '../graph/entity.ts';
import type {
  CallResolution,
  GenericArguments,
  Type,
  TypeValue,
  Value,
  ViableOverload,
} from '../graph/values.ts';
import {
  type CallSite,
  callSiteOf,
  resolveCall,
  resolveImplicitCall,
  resolveOperation,
} from './calls.ts';
import { evaluate, evaluateType, typeOf } from './evaluate.ts';
import { findMember, memberType, substitute } from './members.ts';
import { matchArguments, parameterTypeAt } from './overloads.ts';
import { commonType, createType, instanceOf, unify } from './types.ts';

/** Evaluates a callee with brackets of any shape: a call, a subscript or generic arguments. */
export function valueOfCall(call: Call, scope: Scope): Value | undefined {
  const [firstArgument] = call.arguments;
  if (firstArgument && isTypeWrapper(call, scope)) return evaluate(firstArgument.value, scope);

  const callee = evaluate(call.callee, scope);
  const resolution = resolveCall(call, scope);
  if (!callee) return undefined;
  if (!resolution) return applyGenericArguments(callee, call, scope);

  const site = { args: call.arguments, scope };
  if (callee.kind === 'type') return instanceOf(constructedType(callee.type, resolution, site));
  const genericArguments = callee.kind === 'declarations' ? callee.genericArguments : undefined;
  return instanceOf(commonType(resultTypes(resolution, site, genericArguments)));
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
      return { ...callee, genericArguments: { arguments: call.arguments, scope } };
    }
  }
}

function instantiateType(callee: TypeValue, call: Call, scope: Scope): Value | undefined {
  const { template } = callee;
  if (template) {
    const bindings = bindGenericArguments(template.owner, { arguments: call.arguments, scope });
    const type = substitute(template.type, template.receiver, bindings);
    return type && { kind: 'type', type };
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
  if (!isGeneric || type.self || type.bindings.size > 0) return type;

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
function resultTypes(
  { found: { receiver }, best }: Pick<CallResolution, 'found' | 'best'>,
  site: CallSite,
  genericArguments?: GenericArguments,
): (Type | undefined)[] {
  return best.map((overload) => {
    const { entity } = overload;
    if (entity.kind === 'case' || entity.kind === 'initializer') return receiver;
    const declared = declaredResultType(entity);
    if (!declared || !dependsOnCall(declared)) return declared;

    const explicit = genericArguments ? bindGenericArguments(entity, genericArguments) : [];
    const bindings = new Map([...(receiver?.bindings ?? []), ...explicit]);
    inferFromArguments(overload, site, bindings);
    return substitute(declared, receiver, bindings);
  });
}

function declaredResultType(callable: Entity): Type | undefined {
  const { type, parameters } = callable.declaration;
  const annotation = type ?? parameters?.find(({ result }) => result)?.type;
  return evaluateType(annotation, signatureScopeOf(callable));
}

/** Whether a type may contain something that the receiver or the arguments determine. */
function dependsOnCall({ entity, base, self, bindings }: Type): boolean {
  return Boolean(entity.generic || base || self) || bindings.size > 0;
}

/** Binds the generic parameters of `owner` to the types that are written in brackets. */
function bindGenericArguments(owner: Entity, given: GenericArguments): Map<Entity, Type> {
  const { typeParameters = [] } = owner.declaration;
  const matched = matchArguments(typeParameters, given.arguments, { allowMissing: true });

  const bindings = new Map<Entity, Type>();
  for (const [index, { value }] of given.arguments.entries()) {
    const parameter = matched?.[index];
    if (!parameter || parameter.variadic) continue;
    const generic = genericParameterNamed(owner, parameter.name);
    const type = generic && evaluateType(value, given.scope);
    if (generic && type) bindings.set(generic, type);
  }
  return bindings;
}

/** Adds to `bindings` the generic parameters that follow from the types of the arguments. */
function inferFromArguments(
  overload: ViableOverload,
  { args, scope }: CallSite,
  bindings: Map<Entity, Type>,
): void {
  const inferFrom = ({ value }: Argument, index: number): void => {
    const pattern = parameterTypeAt(overload, index);
    const mayBindParameter = pattern && (pattern.entity.generic || pattern.bindings.size > 0);
    if (!mayBindParameter) return;
    const actual = typeOf(value, scope);
    if (actual) unify(pattern, actual, bindings);
  };

  // Literals come last, because they convert to the type that the other arguments determine.
  for (const [index, argument] of args.entries()) {
    if (argument.value.node !== 'literal') inferFrom(argument, index);
  }
  for (const [index, argument] of args.entries()) {
    if (argument.value.node === 'literal') inferFrom(argument, index);
  }
}

export function typeOfOperation(operation: Operation, scope: Scope): Type | undefined {
  // In `2 * vector`, the literal may be converted, or the operator of `vector` may be called.
  const [first, second] = operation.operands;
  if (first?.node === 'literal' && second) {
    const haveSameType = typeOf(first, scope)?.entity === typeOf(second, scope)?.entity;
    if (!haveSameType) return undefined;
  }
  const resolution = resolveOperation(operation, scope);
  return resolution && commonType(resultTypes(resolution, callSiteOf(operation, scope)));
}

/** Returns the type of a loop variable over a collection, by the language's `protocol` rule. */
export function elementTypeOf(collection: Type | undefined, scope: Scope): Type | undefined {
  if (!collection) return undefined;
  const { iterate, next, subscript, element } = rulesOf(scope.file).protocol ?? {};

  if (iterate !== undefined) {
    const iterators = methodResultTypes(collection, iterate, scope);
    return commonType(iterators.flatMap((iterator) => methodResultTypes(iterator, next, scope)));
  }

  const declared = element === undefined ? undefined : memberType(collection, element, scope.file);
  if (declared || subscript === undefined) return declared;

  const found = findMember(collection, subscript, scope.file);
  if (!found) return undefined;
  const best = topCandidates(found).map((entity) => ({ entity, parameters: [] }));
  return commonType(resultTypes({ found, best }, { args: [], scope }));
}

/** Returns the possible results of calling a method without arguments. */
function methodResultTypes(
  receiver: Type | undefined,
  method: string | undefined,
  scope: Scope,
): (Type | undefined)[] {
  const site = { args: [], scope };
  const resolution = resolveImplicitCall(receiver, method, site);
  return resolution ? resultTypes(resolution, site) : [undefined];
}
