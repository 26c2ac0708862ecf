/**
 * Compares one call with its overloads. An overload is viable if it accepts the number and the
 * labels of the arguments. ranking.ts chooses among the viable ones.
 */
import type { Argument, Parameter } from '../../model/syntax.ts';
import { signatureScopeOf } from '../graph/declarations.ts';
import type { Entity } from '../graph/entity.ts';
import type { Type, ViableOverload } from '../graph/values.ts';
import { evaluateType } from './evaluate.ts';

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

export function isOptional(parameter: Parameter): boolean {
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

/** Returns the declared type of the parameter that takes the argument at this index. */
export function parameterTypeAt(overload: ViableOverload, index: number): Type | undefined {
  return evaluateType(overload.parameters[index]?.type, signatureScopeOf(overload.entity));
}
