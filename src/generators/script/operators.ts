/** JavaScript's operators and member access, on values that may be unknown. */
import { type Place, type Scalar, scalar, unknown, type Value } from '../config/value.ts';
import { type Budget, spend } from './scope.ts';

const CHARACTERS_PER_STEP = 100;
const ENVIRONMENTS = new Set(['process.env', 'import.meta.env']);

/** Returns undefined if that is unknown. */
export function isTruthy(value: Value): boolean | undefined {
  if (value.kind === 'unknown' || value.kind === 'external') return undefined;
  return value.kind !== 'scalar' || Boolean(value.value);
}

export function isNullish(value: Value): boolean {
  return value.kind === 'scalar' && (value.value === undefined || value.value === null);
}

/** Returns the values of scalars, or undefined if any is something else. */
function scalarsOf(values: readonly Value[]): Scalar[] | undefined {
  const scalars = values.flatMap((value) => (value.kind === 'scalar' ? [value.value] : []));
  return scalars.length === values.length ? scalars : undefined;
}

/** Joins scalars into a string, whose length counts against the budget. */
export function joined(
  parts: readonly Value[],
  separator: string,
  place: Place,
  budget: Budget,
): Value {
  const texts = scalarsOf(parts)?.map(String);
  if (!texts) return unknown(place);
  const length = texts.reduce((sum, text) => sum + text.length + separator.length, 0);
  const isAffordable = spend(budget, texts.length + length / CHARACTERS_PER_STEP);
  return isAffordable ? scalar(texts.join(separator), place) : unknown(place);
}

export function binary(
  operator: string,
  operands: readonly Value[],
  place: Place,
  budget: Budget,
): Value {
  const scalars = scalarsOf(operands);
  if (!scalars) return unknown(place);
  const [left, right] = scalars;
  const areNumbers = typeof left === 'number' && typeof right === 'number';
  const areLooselyEqual = (left ?? null) === (right ?? null);
  switch (operator) {
    case '+':
      return areNumbers ? scalar(left + right, place) : joined(operands, '', place, budget);
    case '===':
      return scalar(left === right, place);
    case '!==':
      return scalar(left !== right, place);
    case '==':
      return scalar(areLooselyEqual, place);
    case '!=':
      return scalar(!areLooselyEqual, place);
    default:
      return unknown(place);
  }
}

/** A config is read as for a production build, with no other environment variable set. */
export function memberOf(object: Value, key: string, place: Place): Value {
  switch (object.kind) {
    case 'table':
      return (
        object.entries.get(key)?.value() ?? (object.gap ? unknown(place) : scalar(undefined, place))
      );
    case 'list': {
      const isWhole = key !== 'length' || object.items.every(({ kind }) => kind !== 'unknown');
      if (key === 'length' && isWhole) return scalar(object.items.length, place);
      return object.items[Number(key)] ?? unknown(place);
    }
    case 'external': {
      if (object.args) return unknown(place);
      if (ENVIRONMENTS.has(object.name)) {
        return scalar(key === 'NODE_ENV' ? 'production' : undefined, place);
      }
      if (key === 'default' && object.name === '') return object;
      return { ...object, place, name: object.name === '' ? key : `${object.name}.${key}` };
    }
    case 'scalar':
      // A URL is represented by its text.
      return key === 'href' || isNullish(object) ? object : unknown(place);
    default:
      return unknown(place);
  }
}
