/** Reads and validates `langtour.yaml`, and lets later errors point at its keys. */
import { join } from 'node:path';
import { type Position, positionAt } from '../model/source.ts';
import { readText } from '../system/files.ts';
import { messageOf, UsageError } from '../system/usage-error.ts';
import { explainIssue } from './config-messages.ts';
import { configSchema, type KeyPath, type Options } from './config-schema.ts';
import { offsetOf, parseYaml, toPlainValue } from './config-yaml.ts';
import { findConfigFile } from './detection.ts';

/** The config as the author wrote it, without defaults. */
export interface Settings {
  options: Options;
  /** The name of the config file, if there is one. */
  file?: string;
  /** Returns the position of a key in the file. */
  positionOf(path: KeyPath): Position;
  /** Makes an error that points at a key of the config. */
  errorAt(path: KeyPath, message: string): UsageError;
}

/** The integration's options have no file and no positions. */
function errorInOverrides(_: KeyPath, message: string): UsageError {
  return new UsageError(`langtour options: ${message}`);
}

/** Throws one error that has a line for each problem. */
function validate(value: unknown, errorAt: Settings['errorAt']): Options {
  const result = configSchema.safeParse(value);
  if (result.success) return result.data;
  const lines = result.error.issues
    .flatMap((issue) => explainIssue(issue))
    .map(({ path, message }) => errorAt(path, message).message);
  throw new UsageError(lines.join('\n'));
}

function readConfigFile(root: string, file: string): Settings {
  const errorInFile = ({ line, column }: Position, message: string): UsageError =>
    new UsageError(`${file}:${line}:${column} ${message}`);

  const source = readText(join(root, file), file);
  if (typeof source !== 'string') throw errorInFile(source, source.message);

  const { document, text } = parseYaml(source);
  const notYaml = (offset: number, cause: string, remedy: string): UsageError =>
    errorInFile(positionAt(text, offset), `This is not YAML: ${cause}. ${remedy}`);
  const [syntaxError] = document.errors;
  if (syntaxError) {
    const remedy = 'Check the indentation, and put text with `:`, `*` or `#` in quotes.';
    throw notYaml(syntaxError.pos[0], syntaxError.message, remedy);
  }

  let value: unknown;
  try {
    value = toPlainValue(document);
  } catch (error) {
    throw notYaml(0, messageOf(error), 'Put text that starts with `*` in quotes.');
  }

  const positionOf = (path: KeyPath): Position => positionAt(text, offsetOf(document, path));
  const errorAt = (path: KeyPath, message: string): UsageError =>
    errorInFile(positionOf(path), message);
  return { options: validate(value, errorAt), file, positionOf, errorAt };
}

/** Reads the project's `langtour.yaml`, if any. Keys in `overrides` replace the file's. */
export function readSettings(root: string, overrides: object = {}): Settings {
  const overridden = validate(overrides, errorInOverrides);
  const file = findConfigFile(root);
  if (!file) {
    const positionOf = (): Position => ({ line: 1, column: 1 });
    return { options: overridden, positionOf, errorAt: errorInOverrides };
  }

  const fromFile = readConfigFile(root, file);
  return {
    ...fromFile,
    options: { ...fromFile.options, ...overridden },
    errorAt(path, message) {
      const isOverridden = Object.hasOwn(overridden, path[0] ?? '');
      return isOverridden ? errorInOverrides(path, message) : fromFile.errorAt(path, message);
    },
  };
}

/** Calls `read`. If that throws a `UsageError`, the error gets the position of the key `path`. */
export function withKeyPosition<Result>(
  settings: Settings,
  path: KeyPath,
  read: () => Result,
): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof UsageError ? settings.errorAt(path, error.message) : error;
  }
}
