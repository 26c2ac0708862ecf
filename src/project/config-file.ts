import { join } from 'node:path';
import { type Document, isMap, isNode, isPair, isScalar, parseDocument, visit } from 'yaml';
import type { z } from 'zod';
import { type Position, positionAt } from '../model/source.ts';
import { nearest } from '../model/suggestion.ts';
import { readText } from '../system/files.ts';
import { messageOf, UsageError } from '../system/usage-error.ts';
import { configSchema, keysAt, type Options } from './config-schema.ts';
import { findEntry } from './walk.ts';

type KeyPath = readonly PropertyKey[];

export interface Settings {
  options: Options;
  /** The name of the config file, if there is one. */
  file?: string;
  /** Where the file has a key. */
  positionOf(path: KeyPath): Position;
  /** An error that points at a key of the config. */
  errorAt(path: KeyPath, message: string): UsageError;
}

/** `accent` is not among them: in `accent: #0b6e5f` YAML sees a comment, and the author must be told. */
const MAY_BE_EMPTY = new Set<unknown>(
  [...keysAt([]), ...keysAt(['libraries', 0])].filter((key) => key !== 'accent'),
);
const NUMERIC_KEYS = new Set<unknown>(['seconds', 'outputBytes']);
const EXPECTED: Record<string, string> = {
  string: 'text',
  array: 'a list',
  object: 'a set of `key: value` lines',
  record: 'a set of `key: value` lines',
  boolean: '`true` or `false`',
  number: 'a number',
  int: 'a whole number',
};

/** Without a closing `---`, and with plain spaces where text copied from a web page has no-break ones. Positions stay. */
function tidied(text: string): string {
  return text
    .replace(/^[ \u00A0-]*(?:\w+\u00A0?:[ \u00A0]*)?/gm, (start) => start.replaceAll('\u00A0', ' '))
    .replace(/\n---\s*$/, '\n');
}

/** YAML forbids indenting with tabs, which some editors do unasked; a tab is read as the width that parses. */
function parseYaml(text: string): { document: Document; text: string } {
  const widths = /^ *\t/m.test(text) ? [2, 4, 8] : [];
  const texts = [
    text,
    ...widths.map((width) =>
      text.replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', ' '.repeat(width))),
    ),
  ];
  const attempts = texts.map((each) => ({
    document: parseDocument(each, { prettyErrors: false }),
    text: each,
  }));
  return (
    attempts.find(({ document }) => document.errors.length === 0) ??
    attempts[Math.min(1, widths.length)] ??
    parseYaml('')
  );
}

/** Keeps `version: 1.10` as written, and treats a key with no value as absent. */
function valueOf(document: Document): unknown {
  visit(document, {
    Pair(_, { key, value }) {
      const isEmpty = value === null || (isScalar(value) && value.value === null);
      return isEmpty && isScalar(key) && MAY_BE_EMPTY.has(key.value) ? visit.REMOVE : undefined;
    },
    Scalar(_, scalar, ancestors) {
      const pair = ancestors.at(-1);
      const numeric = isPair(pair) && isScalar(pair.key) && NUMERIC_KEYS.has(pair.key.value);
      if (typeof scalar.value === 'number' && !numeric) scalar.value = scalar.source;
    },
  });
  return document.toJS() ?? {};
}

function offsetOf(document: Document, path: KeyPath): number {
  for (let length = path.length; length > 0; length--) {
    const parent = document.getIn(path.slice(0, length - 1), true);
    const key = isMap(parent)
      ? parent.items.find((pair) => String(pair.key) === path[length - 1])?.key
      : undefined;
    const node = key ?? document.getIn(path.slice(0, length), true);
    if (isNode(node) && node.range) return node.range[0];
  }
  return 0;
}

function spell(path: KeyPath): string {
  return path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .replace(/^\./, '');
}

/** A slip of the pen, else a key that this one shortens or extends, else the least different. */
function nearestKey(key: string, known: readonly string[]): string | undefined {
  const stem = (name: string): string => name.toLowerCase().slice(0, 3);
  const related = known.filter(
    (name) => stem(name) === stem(key) || key.toLowerCase().includes(name.toLowerCase()),
  );
  return (
    nearest(key, known) ??
    nearest(key, related.length > 0 ? related : known, Math.max(key.length, 24)) ??
    known[0]
  );
}

function explain(
  issue: z.core.$ZodIssue,
  prefix: KeyPath = [],
): { path: KeyPath; message: string }[] {
  const path = [...prefix, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    const known = keysAt(path);
    return issue.keys
      .filter((key) => !known.includes(key))
      .map((key) => {
        return {
          path: [...path, key],
          message: `Unknown key \`${key}\`. The nearest known one is \`${nearestKey(key, known)}\`.`,
        };
      });
  }
  if (issue.code === 'invalid_union') {
    const inner = issue.errors
      .flat()
      .filter((each) => each.code === 'unrecognized_keys' || each.path.length > 1);
    const [precise] = inner.flatMap((each) => explain(each, path));
    if (precise) return [precise];
  }
  const subject = path.length > 0 ? `\`${spell(path)}\`` : 'The config';
  const wanted =
    issue.code === 'invalid_type' && issue.message.startsWith('Invalid')
      ? EXPECTED[issue.expected]
      : undefined;
  if (path.at(-1) === 'accent') {
    return [{ path, message: `${subject} must be a colour in quotes, such as "#0b6e5f".` }];
  }
  if (wanted) {
    return [
      {
        path,
        message: `${subject} ${issue.message.endsWith('undefined') ? 'is missing: it ' : ''}must be ${wanted}.`,
      },
    ];
  }
  return [
    {
      path,
      message: issue.message.startsWith('must')
        ? `${subject} ${issue.message}.`
        : `${subject}: ${issue.message}.`,
    },
  ];
}

function validate(value: unknown, errorAt: Settings['errorAt']): Options {
  const result = configSchema.safeParse(value);
  if (result.success) return result.data;
  const faults = result.error.issues.flatMap((issue) => explain(issue));
  throw new UsageError(
    faults.map(({ path, message }) => errorAt(path, message).message).join('\n'),
  );
}

/** Reads the project's `langtour.yaml`, if any. Keys in `overrides` replace the file's. */
export function readSettings(root: string, overrides: object = {}): Settings {
  const inOptions: Settings['errorAt'] = (_, message) =>
    new UsageError(`langtour options: ${message}`);
  const given = validate(overrides, inOptions);
  const file = findEntry(root, ['langtour.yaml', 'langtour.yml']);
  if (!file) {
    return { options: given, positionOf: () => ({ line: 1, column: 1 }), errorAt: inOptions };
  }

  const read = readText(join(root, file), file);
  if (typeof read !== 'string') {
    throw new UsageError(`${file}:${read.line}:${read.column} ${read.message}`);
  }
  const { document, text } = parseYaml(tidied(read));
  const at = (offset: number, message: string): UsageError => {
    const { line, column } = positionAt(text, offset);
    return new UsageError(`${file}:${line}:${column} ${message}`);
  };
  const [error] = document.errors;
  if (error) {
    throw at(
      error.pos[0],
      `This is not YAML: ${error.message}. Check the indentation, and put text with \`:\`, \`*\` or \`#\` in quotes.`,
    );
  }
  let value: unknown;
  try {
    value = valueOf(document);
  } catch (cause) {
    throw at(
      0,
      `This is not YAML: ${messageOf(cause)}. Put text that starts with \`*\` in quotes.`,
    );
  }
  const inFile: Settings['errorAt'] = (path, message) => at(offsetOf(document, path), message);
  const errorAt: Settings['errorAt'] = (path, message) =>
    (Object.hasOwn(given, path[0] ?? '') ? inOptions : inFile)(path, message);
  const positionOf: Settings['positionOf'] = (path) => positionAt(text, offsetOf(document, path));
  return { options: { ...validate(value, inFile), ...given }, file, positionOf, errorAt };
}
