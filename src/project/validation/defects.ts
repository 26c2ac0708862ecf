/** Compares a value with its shape. The walk is iterative, so a tree of any depth is safe. */
import { LIMITS } from '../../model/limits.ts';
import { choice, isMissing, type Shape, span, tolerated } from './shape.ts';
import { isTripwire } from './tripwire.ts';

/** A property of an object, or an element of a list. */
export interface Field {
  holder: object;
  key: string | number;
  shape: Shape;
  /** The field whose value is `holder`. */
  parent?: Field;
  /** The number of syntax nodes above the field. */
  depth: number;
}

export interface Defect {
  type: 'wrong-type' | 'outside-text' | 'too-deep';
  field: Field;
  value: unknown;
  /** True if langtour can go on with the value as it is. */
  tolerated: boolean;
  /** The defect to report instead, if `field` is inside a value that is no object at all. */
  cause?: Defect;
}

type Properties = Record<string | number, unknown>;

/** The resolver recurses, and overflows the stack somewhat beyond this. It also ends a cycle. */
export const MAX_DEPTH = 4 * LIMITS.nesting;

function isObject(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null;
}

/** Checks the value itself, and not what it contains. */
function hasType(value: unknown, shape: Shape): boolean {
  switch (shape.type) {
    case 'choice':
      return typeof value === 'string' && shape.values.includes(value);
    case 'list':
      return isObject(value) && Symbol.iterator in value;
    case 'dictionary':
    case 'node':
    case 'object':
      return isObject(value) && !Array.isArray(value) && !(value instanceof Promise);
    case 'number':
      return Number.isInteger(value);
    default:
      return typeof value === shape.type;
  }
}

function isOutsideText({ start, end }: Properties, textLength: number): boolean {
  if (typeof start !== 'number' || typeof end !== 'number') return false;
  return start < 0 || end < start || end > textLength;
}

/** Returns the shape that a node's `node` field selects, or else the part that all nodes share. */
export function variantOf(
  shape: Shape & { type: 'node' },
  node: object,
): Shape & { type: 'object' } {
  const variants = shape.variants();
  const name: unknown = Reflect.get(node, 'node');
  const variant = typeof name === 'string' && Object.hasOwn(variants, name) && variants[name];
  if (variant && variant.type === 'object') return variant;

  const shared = { node: choice(...Object.keys(variants)), span: tolerated(span) };
  return { type: 'object', name: shape.name, fields: Object.entries(shared) };
}

/** Returns the key and shape of everything inside a value that has the right type. */
function contentsOf(value: object, shape: Shape): [Field['key'], Shape][] {
  switch (shape.type) {
    case 'list':
      return Array.isArray(value) ? Array.from(value.keys(), (key) => [key, shape.element]) : [];
    case 'dictionary':
      return Object.keys(value).map((key) => [key, shape.element]);
    case 'object':
      return shape.fields;
    case 'node':
      return variantOf(shape, value).fields;
    default:
      return [];
  }
}

/**
 * Reads a field. A falsy value in an optional field counts as absent, because JavaScript parsers
 * often write `null` or `condition && value`. An iterator is replaced by an array of its elements,
 * because it can be read only once.
 */
function read({ holder, key, shape }: Field): unknown {
  const value: unknown = Reflect.get(holder, key);
  if (isTripwire(value)) return value;

  const isAbsent = shape.optional && !value && value !== undefined && !hasType(value, shape);
  if (isAbsent) {
    Reflect.set(holder, key, undefined);
    return undefined;
  }
  if (shape.type === 'list' && value instanceof Iterator) {
    const elements = [...value];
    return Reflect.set(holder, key, elements) ? elements : value;
  }
  return value;
}

/** Returns the value that a wrong value counts as, if there is one. */
function substituteFor(value: unknown, shape: Shape): object | string | undefined {
  if (shape.fallback !== undefined) return shape.fallback;
  const isTolerated = shape.tolerates?.(value) === true;
  if (shape.type === 'list') {
    const lacksBrackets =
      shape.optional && shape.element.type === 'string' && typeof value === 'string';
    if (lacksBrackets) return [value];
    return isTolerated ? [] : undefined;
  }
  if (!hasType({}, shape)) return undefined;
  // Reading a field of a number or a string does not throw, so these act like an empty object.
  return isTolerated || !isMissing(value) ? {} : undefined;
}

/**
 * Yields each defect in a field's value, in the order of the tree. Spans must lie within
 * `textLength`. The caller must stop, or replace the value, at a defect that is not tolerated.
 */
export function* findDefects(root: Field, textLength = Infinity): Generator<Defect> {
  const pending: { field: Field; cause?: Defect }[] = [{ field: root }];
  const enter = (parent: Field, holder: object, cause?: Defect): void => {
    const depth = parent.shape.type === 'node' ? parent.depth + 1 : parent.depth;
    for (const [key, shape] of contentsOf(holder, parent.shape).toReversed()) {
      pending.push({ field: { holder, key, shape, parent, depth }, cause });
    }
  };

  for (let next = pending.pop(); next; next = pending.pop()) {
    const { field, cause } = next;
    const { holder, key, shape, depth } = field;
    const value = read(field);
    if (isTripwire(value) || (value === undefined && shape.optional)) continue;

    if (!hasType(value, shape)) {
      const substitute = substituteFor(value, shape);
      const isReplaced = substitute !== undefined && Reflect.set(holder, key, substitute);
      const isTolerated = isReplaced || shape.tolerates?.(value) === true;
      const defect: Defect = { type: 'wrong-type', field, value, tolerated: isTolerated, cause };
      yield defect;
      if (isReplaced && isObject(substitute)) enter(field, substitute, defect);
    } else if (shape.type === 'node' && depth >= MAX_DEPTH) {
      yield { type: 'too-deep', field, value, tolerated: false };
    } else if (isObject(value)) {
      const isSpan = shape.type === 'object' && shape.isSpan;
      if (isSpan && isOutsideText(value, textLength)) {
        yield { type: 'outside-text', field, value, tolerated: true };
      }
      enter(field, value);
    }
  }
}
