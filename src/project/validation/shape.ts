/**
 * A small language for describing values at run time. Zod is not used here because it recurses,
 * which a deep syntax tree would overflow, and because it copies or rejects a value as a whole.
 */

export type Shape = (
  | { type: 'string' | 'number' | 'boolean' }
  | { type: 'choice'; values: readonly string[] }
  | { type: 'list' | 'dictionary'; element: Shape }
  | { type: 'object'; name: string; fields: [key: string, shape: Shape][]; isSpan?: boolean }
  | { type: 'node'; name: string; variants: () => Record<string, Shape> }
) & {
  optional?: boolean;
  /** Returns true for a wrong value that langtour can go on with, as release 0.1.0 did. */
  tolerates?(value: unknown): boolean;
  /** Takes the place of a wrong value, with a warning. */
  fallback?: string;
};

type OptionalShape = Shape & { optional: true };
type RequiredShape = Shape & { optional?: false };

/** A shape for each field of `Type`, so that the compiler rejects a table that is out of date. */
export type Fields<Type> = {
  [Key in keyof Required<Type>]: undefined extends Type[Key] ? OptionalShape : RequiredShape;
};

export const isMissing = (value: unknown): boolean => value === undefined || value === null;
const always = (): boolean => true;

export const string: RequiredShape = { type: 'string' };
/** The name of a word or a parameter. An empty one matches nothing, and so does no harm. */
export const identifier: RequiredShape = { type: 'string', fallback: '' };
export const number: RequiredShape = { type: 'number', tolerates: always };
export const boolean: RequiredShape = { type: 'boolean', tolerates: always };

export function optional(shape: Shape): OptionalShape {
  return { ...shape, optional: true };
}

/** Marks a value that langtour only compares or prints, so that a wrong one gives a warning. */
export function tolerated(
  shape: RequiredShape,
  tolerates: (value: unknown) => boolean = always,
): RequiredShape {
  return { ...shape, tolerates };
}

export function choice(...values: string[]): RequiredShape {
  return { type: 'choice', values, tolerates: always };
}

/** A `kind`. An unknown one is shown by its name, so it must at least be a string. */
export function kind(...values: string[]): RequiredShape {
  return tolerated(choice(...values), (value) => typeof value === 'string');
}

export function list(element: Shape): RequiredShape {
  return { type: 'list', element };
}

/** An object with any keys. */
export function dictionary(element: Shape): RequiredShape {
  return { type: 'dictionary', element };
}

/** `name` is the exported type that documents the object, which messages refer the reader to. */
export function object<Type>(name: string, fields: Fields<Type>): RequiredShape {
  return { type: 'object', name, fields: Object.entries(fields) };
}

/** One of several objects, chosen by its `node` field. `variants` is lazy because trees recurse. */
export function node(name: string, variants: () => Record<string, Shape>): RequiredShape {
  return { type: 'node', name, variants };
}

/** A `Span`, which must also lie within the parsed text. */
export const span: RequiredShape = {
  type: 'object',
  name: 'Span',
  fields: [
    ['start', number],
    ['end', number],
  ],
  isSpan: true,
};
