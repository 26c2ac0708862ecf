/** The wording of the messages about an adapter's defects and exceptions. */
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { LIMITS } from '../../model/limits.ts';
import type { Span } from '../../model/source.ts';
import { relativePath } from '../../system/files.ts';
import { PACKAGE_ROOT } from '../../system/package.ts';
import { type Defect, type Field, MAX_DEPTH, variantOf } from './defects.ts';
import type { Shape } from './shape.ts';

/** Matches the file, line and column of each frame in a stack trace. */
const STACK_FRAME = /^ +at (?:.* \()?(?:async )?(file:\/\/.+?|\/.+?|\w:\\.+?):(\d+:\d+)\)?$/gm;
/** The query with which adapter-modules.ts imports an adapter. */
const RELOAD_QUERY = /\?[^/]*$/;
const MAX_QUOTED_LENGTH = 40;
/** How many steps are kept at each end of a long path. */
const PATH_END_STEPS = 6;

function describeValue(value: unknown): string {
  if (value === undefined) return 'missing';
  if (value instanceof Promise) return 'a promise';
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value === 'function') return 'a function';
  const written = typeof value === 'string' ? JSON.stringify(value) : String(value);
  const isLong = written.length > MAX_QUOTED_LENGTH;
  return `\`${isLong ? `${written.slice(0, MAX_QUOTED_LENGTH)}…` : written}\``;
}

function quoteAll(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(', ');
}

function describeShape(shape: Shape): string {
  switch (shape.type) {
    case 'choice':
      return `one of ${quoteAll(shape.values)}`;
    case 'list':
      return 'an array, which may be empty';
    case 'dictionary':
      return 'an object';
    case 'node':
      return 'an object with a `node` field';
    case 'object': {
      const required = shape.fields.filter(([, field]) => !field.optional).map(([key]) => key);
      return required.length > 0 ? `an object with ${quoteAll(required)}` : 'an object';
    }
    default:
      return `a ${shape.type}`;
  }
}

/** Returns the name of the exported type that declares the field. */
function declaringType(field: Field): string {
  for (let child = field; child.parent; child = child.parent) {
    const { shape } = child.parent;
    if (shape.type === 'object') return shape.name;
    if (shape.type === 'node') return variantOf(shape, child.holder).name;
  }
  return 'LanguageAdapter';
}

/** Returns the field's path below the root, such as `items[2].doc`, without a long middle. */
function pathOf(field: Field): string {
  const steps: string[] = [];
  for (let at = field; at.parent; at = at.parent) {
    steps.push(typeof at.key === 'number' ? `[${at.key}]` : `.${at.key}`);
  }
  steps.reverse();

  const surplus = steps.length - 2 * PATH_END_STEPS;
  if (surplus > PATH_END_STEPS) steps.splice(PATH_END_STEPS, surplus, '…');
  return steps.join('').replace(/^\./, '');
}

function describeProblem({ type, field, value }: Defect): string {
  switch (type) {
    case 'wrong-type':
      return `is ${describeValue(value)}. It must be ${describeShape(field.shape)}`;
    case 'outside-text': {
      const { start, end } = value as Span;
      return `runs from ${start} to ${end}. It must be a range of offsets within the parsed text`;
    }
    case 'too-deep':
      return (
        `is nested more than ${MAX_DEPTH} nodes deep, or contains itself. ` +
        `Stop at a depth of ${LIMITS.nesting}, and report \`syntax\``
      );
  }
}

/** Says which field is wrong, and what it must be. */
export function describeDefect(found: Defect): string {
  const defect = found.cause ?? found;
  const path = pathOf(defect.field);
  const subject = path === '' ? 'The result' : `\`${path}\``;
  return `${subject} ${describeProblem(defect)}. See the type \`${declaringType(defect.field)}\`.`;
}

/** Returns the innermost place in an error's stack that is not in langtour's own code. */
function placeInAdapter(error: unknown, root: string): string | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  for (const [, location = '', position] of stack.matchAll(STACK_FRAME)) {
    const file = location.replace(RELOAD_QUERY, '');
    const path = file.startsWith('file:') ? fileURLToPath(file) : file;
    const isOurs = /^(src|bin)\//.test(relativePath(PACKAGE_ROOT, path));
    if (!isOurs) return `${relativePath(root, path)}:${position}`;
  }
  return undefined;
}

/** Says what a method threw, and from which line of the adapter. */
export function describeException(error: unknown, method: string, root: string): string {
  const place = placeInAdapter(error, root);
  const isPrintable = error instanceof Error || typeof error !== 'object';
  const thrown = isPrintable ? String(error) : inspect(error, { breakLength: Infinity });
  const remedy =
    method === 'parse'
      ? 'Make `parse` recover from bad input, and list it in `problems`.'
      : `Make \`${method}\` return a result.`;
  return `${thrown}${place ? ` (at ${place})` : ''}\n  ${remedy}`;
}
