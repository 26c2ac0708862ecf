/** Ranks the viable overloads of a call by the types of its arguments, as far as those are known. */
import type { Argument, Expression } from '../../model/syntax.ts';
import { signatureScopeOf, takesArgument } from '../graph/declarations.ts';
import { type Entity, isNominal, type Scope } from '../graph/entity.ts';
import type { Type, ViableOverload } from '../graph/values.ts';
import { evaluateType, typeOf } from './evaluate.ts';
import { hierarchyOf, initializersOf } from './members.ts';
import { isOptional, parameterTypeAt } from './overloads.ts';

/** The score of an overload that cannot take the type of one of the arguments. */
export const INCOMPATIBLE = -1;

/**
 * How an argument fits a parameter.
 * - `identical`: the types have generic arguments and all are the same, or a literal prefers it.
 * - `same`: the types are the same, once the function's own generic parameters are inferred.
 * - `perhaps`: they are one generic type, but it is not known with which arguments.
 * - `related`: they are one generic type with other arguments.
 * - `conforms`: the parameter takes any type with some traits, and the argument's has them.
 * - `generic`: the parameter takes many types.
 * - `unknown`: one of the two types is unknown.
 * - `converted`: it would take an implicit conversion.
 */
type Fit = keyof typeof POINTS;

const POINTS = {
  identical: 3,
  same: 2,
  perhaps: 1,
  related: 1,
  conforms: 0,
  generic: 0,
  unknown: 0,
  converted: 0,
  impossible: -Infinity,
};

/** Returns the overloads with the highest score. A score of 0 means that no type confirms them. */
export function rankByTypes(
  overloads: readonly ViableOverload[],
  args: readonly Argument[],
  scope: Scope,
): { best: ViableOverload[]; score: number } {
  const pointsByArgument = args.map(({ value }, index) =>
    pointsOf(overloads.map((overload) => fitOf(value, scope, overload, index))),
  );
  const scores = overloads.map((_, position) => {
    const sum = pointsByArgument.reduce((total, points) => total + (points[position] ?? 0), 0);
    return Math.max(sum, INCOMPATIBLE);
  });
  const score = scores.reduce((highest, next) => Math.max(highest, next), INCOMPATIBLE);
  return { best: overloads.filter((_, index) => scores[index] === score), score };
}

/** Scores one argument for each overload. Where its type leaves doubt, the rivals are tied. */
function pointsOf(fits: readonly Fit[]): number[] {
  const isDoubtful = fits.includes('perhaps') && !fits.includes('identical');
  const genericMayWin = isDoubtful || fits.includes('related');
  // An overload that takes the argument as it is wins over one that would convert it.
  const avoidsConversion = fits.includes('conforms') && fits.includes('converted');
  return fits.map((fit) => {
    const isGeneric = fit === 'generic' || fit === 'conforms';
    if (isGeneric && (genericMayWin || avoidsConversion)) return 1;
    if (fit === 'unknown' && avoidsConversion) return 1;
    return isDoubtful ? Math.min(POINTS[fit], 1) : POINTS[fit];
  });
}

/** Whether no argument rules the overload out, and one of a declared type matches it. */
export function matchesDeclaredType(
  overload: ViableOverload,
  args: readonly Argument[],
  scope: Scope,
): boolean {
  const points = args.map(({ value }, index) => POINTS[fitOf(value, scope, overload, index)]);
  const matching = args.filter((_, index) => (points[index] ?? 0) > 0);
  return (
    points.every((point) => point >= 0) &&
    matching.some(({ value }) => !typeOf(value, scope)?.entity.primitive)
  );
}

function fitOf(argument: Expression, scope: Scope, overload: ViableOverload, index: number): Fit {
  const declared = overload.parameters[index]?.type;
  if (declared?.node === 'opaque' && declared.oneOf) {
    const signatureScope = signatureScopeOf(overload.entity);
    const fits = declared.oneOf.map((type) =>
      fitOfType(argument, scope, evaluateType(type, signatureScope)),
    );
    return fits.reduce((best, fit) => (POINTS[fit] > POINTS[best] ? fit : best), 'impossible');
  }
  return fitOfType(argument, scope, parameterTypeAt(overload, index));
}

function fitOfType(argument: Expression, scope: Scope, expected: Type | undefined): Fit {
  if (!expected) return 'unknown';
  if (!isConcrete(expected)) return conforms(argument, expected, scope) ? 'conforms' : 'generic';
  const alsoFits = argument.node === 'literal' ? argument.alsoFits : undefined;
  const preference = alsoFits?.indexOf(expected.entity.name) ?? -1;
  if (preference >= 0) return preference === 0 ? 'identical' : 'same';

  const actual = typeOf(argument, scope);
  if (!actual || !isConcrete(actual)) return 'unknown';

  if (isSameType(actual, expected)) {
    // Aliases of one generic type may differ in constants that are not tracked.
    const isSameAlias = expected.alias && expected.alias === actual.alias && !isOpen(expected);
    return isSameAlias ? 'identical' : fitOfGenericArguments(actual, expected);
  }
  return mayConvert(actual, expected, scope) ? 'converted' : 'impossible';
}

/** Whether the argument's type has every trait of a generic parameter. A literal's may change. */
function conforms(argument: Expression, { entity }: Type, scope: Scope): boolean {
  const actual =
    entity.generic && argument.node !== 'literal' ? typeOf(argument, scope) : undefined;
  if (!actual || !isNominal(actual.entity)) return false;
  const bounds = hierarchyOf(entity, scope.file).slice(1);
  const traits = hierarchyOf(actual.entity, scope.file).map(([trait]) => trait);
  return bounds.length > 0 && bounds.every(([bound]) => traits.includes(bound));
}

/** Whether it is an alias with parameters of its own, which each use may give differently. */
function isOpen({ alias }: Type): boolean {
  return Boolean(alias?.declaration.typeParameters?.length);
}

function fitOfGenericArguments(actual: Type, expected: Type): Fit {
  const fits = [...expected.bindings].map(([parameter, wanted]): Fit => {
    if (!wanted.constant && !isConcrete(wanted)) return 'same';
    if (wanted.entity.generic) return 'same';
    const given = actual.bindings.get(parameter);
    if (!given || given.entity.generic || !(given.constant || isConcrete(given))) return 'perhaps';
    if (wanted.constant) return fitOfConstant(given.entity, wanted.entity);
    if (!isSameType(given, wanted)) return 'related';
    return wanted.bindings.size === 0 ? 'identical' : fitOfGenericArguments(given, wanted);
  });
  const worst = (['related', 'perhaps', 'same'] as const).find((fit) => fits.includes(fit));
  return worst ?? (fits.length > 0 ? 'identical' : 'same');
}

/** Two constants are known to differ if both are integers, or both are members of one type. */
function fitOfConstant(given: Entity, wanted: Entity): Fit {
  if (given === wanted) return 'identical';
  const areSiblings = given.owner && given.owner === wanted.owner && isNominal(given.owner);
  return areSiblings || (given.primitive && wanted.primitive) ? 'related' : 'perhaps';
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
