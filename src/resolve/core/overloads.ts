/**
 * Compares one call with its overloads, in two steps. An overload is viable if it accepts the
 * number and the labels of the arguments. The viable ones are then ranked by the arguments' types,
 * as far as those are known.
 */
import type { Argument, Parameter } from '../../model/syntax.ts';
import { signatureScopeOf, takesArgument } from '../graph/declarations.ts';
import { type Entity, isNominal, type Scope } from '../graph/entity.ts';
import type { Type, ViableOverload } from '../graph/values.ts';
import { evaluateType, typeOf } from './evaluate.ts';
import { initializersOf } from './members.ts';

/** The score of an overload that cannot take the type of one of the arguments. */
export const INCOMPATIBLE = -1;

/**
 * Returns the overload with a parameter for each argument, or undefined if it is not viable.
 * `hasImplicitReceiver` is true for `list.append(1)`, and false for `List.append(list, 1)`.
 */
export function matchOverload(
  entity: Entity,
  args: readonly Argument[],
  hasImplicitReceiver: boolean,
): ViableOverload | undefined {
  const declared = entity.declaration.parameters?.filter(
    ({ receiver, result }) => !result && !(receiver && hasImplicitReceiver),
  );
  if (!declared) return undefined;

  // A receiver that is passed explicitly may be labelled with its name.
  const [first] = declared;
  if (first?.receiver && !first.label) {
    declared[0] = { ...first, label: { name: first.name, use: 'optional' } };
  }
  const parameters = matchArguments(declared, args);
  return parameters && { entity, parameters };
}

/**
 * Returns the parameter for each argument. Returns undefined if an argument has no parameter, or,
 * unless `allowMissing` is set, if a required parameter has no argument.
 */
export function matchArguments(
  declared: readonly Parameter[],
  args: readonly Argument[],
  { allowMissing = false } = {},
): ViableOverload['parameters'] | undefined {
  const matched: ViableOverload['parameters'] = [];
  const filled = new Set<Parameter>();
  let position = 0;
  let hasSpread = false;

  for (const { label, spread } of args) {
    // A spread fills any number of parameters, so from there on positions are unknown.
    hasSpread ||= spread === true;
    if (hasSpread && !label) {
      matched.push(undefined);
      continue;
    }

    if (!label) position = nextPositional(declared, position, filled);
    const parameter = label ? findLabelled(declared, label.name, filled) : declared[position];
    if (!parameter) return undefined;
    if (!parameter.variadic) filled.add(parameter);
    matched.push(parameter);
  }

  if (allowMissing || hasSpread) return matched;
  const isComplete = declared.every((parameter) => filled.has(parameter) || isOptional(parameter));
  return isComplete ? matched : undefined;
}

function isOptional(parameter: Parameter): boolean {
  return Boolean(parameter.default || parameter.variadic);
}

/** Returns the unfilled parameter with this label, or else one that takes any label. */
function findLabelled(
  declared: readonly Parameter[],
  label: string,
  filled: ReadonlySet<Parameter>,
): Parameter | undefined {
  const exact = declared.find(
    (parameter) => parameter.label?.name === label && !parameter.variadic && !filled.has(parameter),
  );
  return exact ?? declared.find(({ variadic }) => variadic === 'labelled');
}

/** Returns the index of the next parameter that a positional argument can fill, or the length. */
function nextPositional(
  declared: readonly Parameter[],
  start: number,
  filled: ReadonlySet<Parameter>,
): number {
  for (let index = start; index < declared.length; index++) {
    const parameter = declared[index];
    if (parameter && !filled.has(parameter) && isPositional(parameter)) return index;
  }
  return declared.length;
}

function isPositional({ inferred, variadic, label }: Parameter): boolean {
  if (inferred) return false;
  return variadic ? variadic !== 'labelled' : label?.use !== 'required';
}

/** Returns the overloads with the highest score, which is the number of `exactArgumentTypes`. */
export function rankByTypes(
  overloads: readonly ViableOverload[],
  args: readonly Argument[],
  scope: Scope,
): { best: ViableOverload[]; score: number } {
  const scores = overloads.map(
    (overload) => exactArgumentTypes(overload, args, scope)?.length ?? INCOMPATIBLE,
  );
  const score = scores.reduce((highest, next) => Math.max(highest, next), INCOMPATIBLE);
  return { best: overloads.filter((_, index) => scores[index] === score), score };
}

/**
 * Returns the types of the arguments that match their parameters without a conversion, or undefined
 * if an argument cannot be converted either. Unknown and generic types count neither way.
 */
export function exactArgumentTypes(
  overload: ViableOverload,
  args: readonly Argument[],
  scope: Scope,
): Type[] | undefined {
  const exact: Type[] = [];
  for (const [index, { value }] of args.entries()) {
    const expected = parameterTypeAt(overload, index);
    if (!expected || !isConcrete(expected)) continue;
    const actual = typeOf(value, scope);
    if (!actual || !isConcrete(actual)) continue;

    if (isSameType(actual, expected)) exact.push(actual);
    else if (!mayConvert(actual, expected, scope)) return undefined;

    // Aliases of one generic type differ in untracked constants, so the same alias counts twice.
    if (expected.alias && expected.alias === actual.alias) exact.push(actual);
  }
  return exact;
}

/** Returns the declared type of the parameter that takes the argument at this index. */
export function parameterTypeAt(overload: ViableOverload, index: number): Type | undefined {
  return evaluateType(overload.parameters[index]?.type, signatureScopeOf(overload.entity));
}

/** A macro that names a type, such as a container's, tells types apart as a struct does. */
function isConcrete({ entity }: Type): boolean {
  return isNominal(entity) || entity.kind === 'macro';
}

/** Compares by name, because the examples of a lesson often declare one type several times. */
function isSameType(a: Type, b: Type): boolean {
  return a.entity.name === b.entity.name;
}

/** Whether the compiler or an initializer might convert `from` to `to` implicitly. */
function mayConvert(from: Type, to: Type, scope: Scope): boolean {
  if (from.entity.primitive || to.entity.primitive) {
    return from.entity.primitive === to.entity.primitive;
  }
  return initializersOf(to, scope.file).some((initializer) => mayTakeOnly(initializer, from));
}

/** Whether an initializer might accept one unlabelled argument of this type. */
function mayTakeOnly(initializer: Entity, argument: Type): boolean {
  const [first, ...rest] = initializer.declaration.parameters?.filter(takesArgument) ?? [];
  if (!first || first.label?.use === 'required' || !rest.every(isOptional)) return false;

  const expected = evaluateType(first.type, signatureScopeOf(initializer));
  return !expected || !isConcrete(expected) || isSameType(expected, argument);
}
