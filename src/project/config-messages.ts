/** Turns Zod's issues with a config into messages for its author. */
import type { z } from 'zod';
import { nearest } from '../model/suggestion.ts';
import { type KeyPath, keysAt } from './config-schema.ts';

type Issue = z.core.$ZodIssue;

export interface ConfigMessage {
  path: KeyPath;
  message: string;
}

/** What each of Zod's type names is called in a message. */
const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  array: 'a list',
  object: 'a set of `key: value` lines',
  record: 'a set of `key: value` lines',
  boolean: '`true` or `false`',
  number: 'a number',
  int: 'a whole number',
};

/** An edit distance that exceeds the length of every known key. */
const ANY_DISTANCE = 24;

/** Returns a text such as `libraries[0].path`. */
function formatPath(path: KeyPath): string {
  return path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .replace(/^\./, '');
}

/**
 * Suggests the known key that `key` misspells, else one that it shortens or extends, else the least
 * different one.
 */
function nearestKey(key: string, known: readonly string[]): string | undefined {
  const misspelt = nearest(key, known);
  if (misspelt !== undefined) return misspelt;

  const stem = (name: string): string => name.toLowerCase().slice(0, 3);
  const related = known.filter(
    (name) => stem(name) === stem(key) || key.toLowerCase().includes(name.toLowerCase()),
  );
  const candidates = related.length > 0 ? related : known;
  return nearest(key, candidates, Math.max(key.length, ANY_DISTANCE)) ?? known[0];
}

function explainUnknownKeys(keys: readonly string[], path: KeyPath): ConfigMessage[] {
  const known = keysAt(path);
  return keys
    .filter((key) => !known.includes(key))
    .map((key) => ({
      path: [...path, key],
      message: `Unknown key \`${key}\`. The nearest known one is \`${nearestKey(key, known)}\`.`,
    }));
}

function explainBadValue(issue: Issue, path: KeyPath): string {
  const subject = path.length > 0 ? `\`${formatPath(path)}\`` : 'The config';
  if (path.at(-1) === 'accent') return `${subject} must be a colour in quotes, such as "#0b6e5f".`;

  // Zod's own messages read "Invalid input: expected string, received undefined".
  const isDefaultTypeError = issue.code === 'invalid_type' && issue.message.startsWith('Invalid');
  const expected = isDefaultTypeError ? TYPE_NAMES[issue.expected] : undefined;
  if (expected) {
    const isMissing = issue.message.endsWith('undefined');
    return `${subject} ${isMissing ? 'is missing: it ' : ''}must be ${expected}.`;
  }

  // The schema's own messages start with "must", and continue the sentence.
  const separator = issue.message.startsWith('must') ? ' ' : ': ';
  return `${subject}${separator}${issue.message}.`;
}

/** Returns the messages for one issue. `prefix` is the path of the union that holds it, if any. */
export function explainIssue(issue: Issue, prefix: KeyPath = []): ConfigMessage[] {
  const path = [...prefix, ...issue.path];
  if (issue.code === 'unrecognized_keys') return explainUnknownKeys(issue.keys, path);

  if (issue.code === 'invalid_union') {
    // An unknown key or a nested error in one alternative says more than the union's own message.
    const specific = issue.errors
      .flat()
      .filter((inner) => inner.code === 'unrecognized_keys' || inner.path.length > 1);
    const [first] = specific.flatMap((inner) => explainIssue(inner, path));
    if (first) return [first];
  }
  return [{ path, message: explainBadValue(issue, path) }];
}
