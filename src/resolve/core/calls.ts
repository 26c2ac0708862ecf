/** What a call calls, and what it gives. */
import type { Argument, Call, Expression, Item, Operation } from '../../model/syntax.ts';
import { extentOf } from '../../model/syntax.ts';
import { genericNamed, genericsOf, headOf } from './declarations.ts';
import {
  adapterOf,
  type Entity,
  filterTiers,
  type Found,
  isCallable,
  isTrait,
  type Scope,
} from './entity.ts';
import { evaluate, typeNamed, typeOf, valueOfFound } from './evaluate.ts';
import { initializersOf, memberOf, substitute } from './members.ts';
import { exactTypes, favoured, type Fit, fitOf, matchArguments } from './overloads.ts';
import { commonType, instance, type Type, typeFor, unify, type Value } from './types.ts';

export interface Invocation {
  /** `named`: the callee's name means the fits. Else it is a type to initialize, or a value with a call operator. */
  form: 'named' | 'initializer' | 'operator';
  found: Found;
  /** Those of the likeliest tier that labels and number allow. */
  fits: Fit[];
  /** Of those, the ones that the arguments' types favour. */
  best: Fit[];
}

type Generics = Extract<Value, { is: 'names' }>['generics'];

/** Tells a member without a base, such as `.zero` or `.random(in: r)`, which type its place asks for. */
export function expect(expression: Item, type: () => Type | undefined, scope: Scope): void {
  const head = expression.node === 'call' ? expression.callee : expression;
  if (head.node !== 'member' || head.base) return;
  const expected = type();
  if (expected) scope.file.expected.set(head, expected);
}

/**
 * The farther overloads that are as likely as the nearest, when no type speaks for those. What a macro generates may not
 * exist for the arguments at all, and a library's overload adds to the standard ones without hiding them.
 */
function rivalsOf(nearest: readonly Fit[], farther: Fit[]): Fit[] {
  if (nearest.every(({ entity }) => entity.declaration.generated)) return farther;
  return nearest.every(({ entity }) => entity.symbol)
    ? farther.filter(({ entity }) => entity.symbol?.prelude)
    : [];
}

function choose(
  form: Invocation['form'],
  found: Found,
  given: readonly Argument[],
  scope: Scope,
  builtin = false,
): Invocation {
  const isMeant = (fit: Fit | undefined): fit is Fit =>
    fit !== undefined &&
    (!builtin || exactTypes(fit, given, scope)?.some(({ entity }) => !entity.primitive) === true);
  const fitting = (entity: Entity): Fit | undefined =>
    isCallable(entity)
      ? fitOf(entity, given, found.onValue === true || entity.kind === 'initializer')
      : undefined;
  const tiers = found.tiers
    .map((tier) => tier.map(fitting).filter(isMeant))
    .filter((fits) => fits.length > 0);
  const first = tiers[0] ?? [];
  const wantedAt = (index: number): Type | undefined =>
    commonType(
      first.map(({ entity, parameters }) =>
        substitute(typeNamed(parameters[index]?.type, headOf(entity)), found.receiver),
      ),
    );
  given.forEach(({ value }, index) => expect(value, () => wantedAt(index), scope));
  if (tiers.length <= 1 && first.length <= 1) return { form, found, fits: first, best: first };
  for (const [index, fits] of tiers.entries()) {
    const { best, score } = favoured(fits, given, scope);
    if (score < 0) continue;
    const rivals =
      score === 0 && given.length > 0 ? rivalsOf(best, tiers.slice(index + 1).flat()) : [];
    if (rivals.length === 0) return { form, found, fits, best };
    return {
      form,
      found,
      fits: [...fits, ...rivals],
      best: favoured([...fits, ...rivals], given, scope).best,
    };
  }
  return { form, found, fits: first, best: first };
}

/** Undefined where the brackets call nothing, as with compile-time arguments, or where the callee is unknown. */
export function invocationOf(call: Call, scope: Scope): Invocation | undefined {
  const { invocations } = scope.file;
  const invocation = invocations.get(call) ?? invoke(call, scope);
  if (invocation) invocations.set(call, invocation);
  return invocation;
}

function invoke(call: Call, scope: Scope): Invocation | undefined {
  const callee = call.brackets === 'generic' ? undefined : evaluate(call.callee, scope);
  if (!callee) return undefined;
  const isRound = call.brackets === 'round';
  if (callee.is === 'names') {
    const calls = isRound || callee.found.tiers[0]?.some(({ kind }) => kind === 'subscript');
    return calls ? choose('named', callee.found, call.arguments, scope, call.builtin) : undefined;
  }
  if (callee.is === 'type') {
    if (!isRound) return undefined;
    const tiers = filterTiers([initializersOf(callee.type, scope.file)], isCallable) ?? [];
    return choose('initializer', { tiers, receiver: callee.type }, call.arguments, scope);
  }
  const { protocol } = adapterOf(scope.file).rules;
  return invokeMethod(
    callee.type,
    isRound ? protocol?.call : protocol?.subscript,
    call.arguments,
    scope,
  );
}

function invokeMethod(
  receiver: Type | undefined,
  name: string | undefined,
  given: readonly Argument[],
  scope: Scope,
): Invocation | undefined {
  const found = receiver && name !== undefined ? memberOf(receiver, name, scope.file) : undefined;
  return (
    found &&
    choose(
      'operator',
      { tiers: filterTiers(found.tiers, isCallable) ?? [], receiver, onValue: true },
      given,
      scope,
    )
  );
}

/** The types that compile-time arguments give to the parameters of `owner`. */
function bindGenerics(owner: Entity, generics: Generics): Map<Entity, Type> {
  const bindings = new Map<Entity, Type>();
  if (!generics) return bindings;
  const matched = matchArguments(owner.declaration.typeParameters ?? [], generics.arguments, true);
  for (const [index, { value }] of generics.arguments.entries()) {
    const parameter = matched?.[index];
    const generic =
      parameter && !parameter.variadic ? genericNamed(owner, parameter.name) : undefined;
    const type = generic && typeNamed(value, generics.scope);
    if (generic && type) bindings.set(generic, type);
  }
  return bindings;
}

/** Adds what the arguments imply. Literals come last, since they take the type that the others ask for. */
function infer(
  { entity, parameters }: Fit,
  given: readonly Argument[],
  scope: Scope,
  bindings: Map<Entity, Type>,
): Map<Entity, Type> {
  for (const literals of [false, true]) {
    for (const [index, { value }] of given.entries()) {
      const pattern =
        (value.node === 'literal') === literals
          ? typeNamed(parameters[index]?.type, headOf(entity))
          : undefined;
      const actual =
        pattern && (pattern.entity.generic || pattern.bindings.size > 0)
          ? typeOf(value, scope)
          : undefined;
      if (pattern && actual) unify(pattern, actual, bindings);
    }
  }
  return bindings;
}

function resultsOf(
  { found, best }: Invocation,
  given: readonly Argument[],
  scope: Scope,
  generics?: Generics,
): (Type | undefined)[] {
  return best.map((fit) => {
    const { entity } = fit;
    const { type, parameters } = entity.declaration;
    if (entity.kind === 'case' || entity.kind === 'initializer') return found.receiver;
    const result = typeNamed(
      type ?? parameters?.find((parameter) => parameter.result)?.type,
      headOf(entity),
    );
    if (
      !result ||
      (!result.entity.generic && !result.base && !result.self && result.bindings.size === 0)
    ) {
      return result;
    }
    const bindings = new Map([
      ...(found.receiver?.bindings ?? []),
      ...bindGenerics(entity, generics),
    ]);
    return substitute(result, found.receiver, infer(fit, given, scope, bindings));
  });
}

function isBound({ entity, bindings }: Type): boolean {
  return genericsOf(entity).some((generic) => bindings.has(generic));
}

function constructed(
  type: Type,
  { best }: Invocation,
  given: readonly Argument[],
  scope: Scope,
): Type | undefined {
  if (isTrait(type.entity)) return undefined;
  if (!type.entity.declaration.typeParameters?.length || type.self || type.bindings.size > 0) {
    return type;
  }
  // An initializer from which the type's parameters do not follow cannot be the one that is called.
  const inferred = commonType(
    best.map((fit) => typeFor(type.entity, infer(fit, given, scope, new Map()))).filter(isBound),
  );
  return { ...(inferred ?? type), alias: type.alias };
}

export function valueOfCall(call: Call, scope: Scope): Value | undefined {
  const wraps =
    call.callee.node === 'name' &&
    adapterOf(scope.file).rules.typeWrappers?.includes(call.callee.name);
  if (wraps && call.brackets !== 'round' && call.arguments[0]) {
    return evaluate(call.arguments[0].value, scope);
  }
  const callee = evaluate(call.callee, scope);
  const invocation = invocationOf(call, scope);
  if (!callee) return undefined;
  if (invocation) {
    if (callee.is === 'type') {
      return instance(constructed(callee.type, invocation, call.arguments, scope));
    }
    return instance(
      commonType(
        resultsOf(
          invocation,
          call.arguments,
          scope,
          callee.is === 'names' ? callee.generics : undefined,
        ),
      ),
    );
  }
  const generics = { arguments: call.arguments, scope };
  if (callee.is === 'names') {
    const macro = callee.found.tiers[0]?.[0];
    return macro?.kind === 'macro' && call.brackets === 'generic'
      ? { is: 'type', type: typeFor(macro) }
      : { ...callee, generics };
  }
  if (callee.is === 'instance') return undefined;
  const { template } = callee;
  const isPartial = genericsOf(callee.type.entity).some(
    (generic) => !callee.type.bindings.has(generic),
  );
  // Square brackets on a type that has all its arguments make another type of it, such as an array.
  if (!template) return call.brackets === 'generic' || isPartial ? callee : undefined;
  const type = substitute(template.type, template.receiver, bindGenerics(template.owner, generics));
  return type && { is: 'type', type };
}

export function operandsAsArguments(operands: readonly Expression[]): Argument[] {
  return operands.map((value) => ({ value, span: extentOf(value) }));
}

export function invocationOfOperation(
  { method, operands: [first, ...rest] }: Operation,
  scope: Scope,
): Invocation | undefined {
  return invokeMethod(typeOf(first, scope), method, operandsAsArguments(rest), scope);
}

export function operationResult(operation: Operation, scope: Scope): Type | undefined {
  const [first, second] = operation.operands;
  // A literal takes the type of the other operand, whose own operator may be the one that is called.
  if (
    first?.node === 'literal' &&
    second &&
    typeOf(first, scope)?.entity !== typeOf(second, scope)?.entity
  ) {
    return undefined;
  }
  const invocation = invocationOfOperation(operation, scope);
  return (
    invocation &&
    commonType(resultsOf(invocation, operandsAsArguments(operation.operands.slice(1)), scope))
  );
}

export function elementOf(collection: Type | undefined, scope: Scope): Type | undefined {
  const { iterate, next, subscript, element } = adapterOf(scope.file).rules.protocol ?? {};
  const results = (receiver: Type | undefined, name: string | undefined): (Type | undefined)[] => {
    const invocation = invokeMethod(receiver, name, [], scope);
    return invocation ? resultsOf(invocation, [], scope) : [undefined];
  };
  if (iterate !== undefined) {
    return commonType(results(collection, iterate).flatMap((iterator) => results(iterator, next)));
  }
  const named =
    collection && element !== undefined ? memberOf(collection, element, scope.file) : undefined;
  const value = named && valueOfFound(named);
  if (value?.is === 'type') return value.type;
  const found =
    collection && subscript !== undefined ? memberOf(collection, subscript, scope.file) : undefined;
  const best = (found?.tiers[0] ?? []).map((entity) => ({ entity, parameters: [] }));
  return found && commonType(resultsOf({ form: 'operator', found, fits: best, best }, [], scope));
}
