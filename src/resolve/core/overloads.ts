/** Which overloads a call's arguments fit. */
import type { Argument, Parameter } from '../../model/syntax.ts';
import { headOf } from './declarations.ts';
import { type Entity, isNominal, type Scope } from './entity.ts';
import { typeNamed, typeOf } from './evaluate.ts';
import { initializersOf } from './members.ts';
import type { Type } from './types.ts';

export interface Fit {
  entity: Entity;
  /** The parameter of each argument; undefined past a spread. */
  parameters: (Parameter | undefined)[];
}

/** The parameter that takes each argument, or undefined if labels or number rule the list out. `partial` lets any go without. */
export function matchArguments(
  declared: readonly Parameter[],
  given: readonly Argument[],
  partial = false,
): Fit['parameters'] | undefined {
  const taken = new Set<Parameter>();
  const matched: Fit['parameters'] = [];
  let next = 0;
  let spread = false;
  for (const { label, spread: unpacks } of given) {
    spread ||= unpacks === true;
    let parameter: Parameter | undefined;
    if (label) {
      parameter =
        declared.find(
          (one) => one.label?.name === label.name && !one.variadic && !taken.has(one),
        ) ?? declared.find(({ variadic }) => variadic === 'labelled');
    } else if (!spread) {
      const isPassed = (one: Parameter): boolean =>
        taken.has(one) ||
        one.inferred === true ||
        one.variadic === 'labelled' ||
        (one.label?.use === 'required' && !one.variadic);
      for (parameter = declared[next]; parameter && isPassed(parameter);) {
        parameter = declared[++next];
      }
    }
    if (!parameter && (label || !spread)) return undefined;
    if (parameter && !parameter.variadic) taken.add(parameter);
    matched.push(parameter);
  }
  return partial || spread || declared.every((one) => taken.has(one) || one.default || one.variadic)
    ? matched
    : undefined;
}

/** `withReceiver`: the receiver is not among the arguments. */
export function fitOf(
  entity: Entity,
  given: readonly Argument[],
  withReceiver: boolean,
): Fit | undefined {
  const passed = entity.declaration.parameters?.filter(
    ({ receiver, result }) => !result && !(receiver && withReceiver),
  );
  const first = passed?.[0];
  if (passed && first?.receiver && !first.label) {
    passed[0] = { ...first, label: { name: first.name, use: 'optional' } };
  }
  const parameters = passed && matchArguments(passed, given);
  return parameters && { entity, parameters };
}

/** A macro that names a type, such as a container's, tells types apart as well as a declared type does. */
function isConcrete({ entity }: Type): boolean {
  return isNominal(entity) || entity.kind === 'macro';
}

/** Lessons declare one type again and again, so the name decides. */
function isSameType(a: Type, b: Type): boolean {
  return a.entity.name === b.entity.name;
}

/** Whether the compiler or an initializer could make a `wanted` of one `actual`. */
function mayConvert(actual: Type, wanted: Type, scope: Scope): boolean {
  if (actual.entity.primitive || wanted.entity.primitive) {
    return actual.entity.primitive === wanted.entity.primitive;
  }
  return initializersOf(wanted, scope.file).some((initializer) => {
    const [first, ...rest] =
      initializer.declaration.parameters?.filter(({ receiver, result }) => !receiver && !result) ??
      [];
    if (
      !first ||
      first.label?.use === 'required' ||
      rest.some((one) => !one.default && !one.variadic)
    ) {
      return false;
    }
    const from = typeNamed(first.type, headOf(initializer));
    return !from || !isConcrete(from) || isSameType(from, actual);
  });
}

/** The types of the arguments that are just what their parameters ask for; undefined if one cannot be passed at all. */
export function exactTypes(
  { entity, parameters }: Fit,
  given: readonly Argument[],
  scope: Scope,
): Type[] | undefined {
  const exact: Type[] = [];
  for (const [index, { value }] of given.entries()) {
    const wanted = typeNamed(parameters[index]?.type, headOf(entity));
    const actual = wanted && isConcrete(wanted) ? typeOf(value, scope) : undefined;
    if (!wanted || !actual || !isConcrete(actual)) continue;
    if (isSameType(actual, wanted)) exact.push(actual);
    else if (!mayConvert(actual, wanted, scope)) return undefined;
    // Aliases of one generic type differ in arguments that are not tracked, so the same alias counts twice.
    if (wanted.alias && wanted.alias === actual.alias) exact.push(actual);
  }
  return exact;
}

/** The fits that the arguments' types favour. `score` counts their exact types, and is -1 if none of them takes the arguments. */
export function favoured(
  fits: readonly Fit[],
  given: readonly Argument[],
  scope: Scope,
): { best: Fit[]; score: number } {
  const scores = fits.map((fit) => exactTypes(fit, given, scope)?.length ?? -1);
  const score = scores.reduce((most, one) => Math.max(most, one), -1);
  return { best: fits.filter((_, index) => scores[index] === score), score };
}
