/**
 * Wraps a project's own adapter, so that an exception or a malformed result gives a message that
 * names the adapter, the file and the field. Built-in adapters are checked by the tests instead.
 */
import { inspect } from 'node:util';
import type { LanguageAdapter, ParseOptions } from '../model/adapter.ts';
import { findExample, findSourceFile, type SearchArea } from './text-origin.ts';
import {
  ADAPTER_FIELDS,
  GRAMMAR_FIELD,
  RESULTS,
  RUNNER_COMMANDS,
} from './validation/adapter-shapes.ts';
import type { Shape } from './validation/shape.ts';
import { createTripwire, throwIfTripwire } from './validation/tripwire.ts';
import {
  type AdapterSource,
  type Call,
  createValidator,
  type Validator,
} from './validation/validator.ts';

export interface ValidationOptions extends Omit<AdapterSource, 'id'> {
  /** The files and folders that hold the project's pages and libraries, likeliest first. */
  inputs: readonly string[];
}

/** A file as `modules` is told of it. */
interface LibraryFile {
  path: string;
  library: string;
}

const ASYNC_METHODS = new Set(['standardInventory', 'standardHistory', 'findVersion']);
const MAX_QUOTED_LENGTH = 60;
const BRIEFLY = {
  depth: 1,
  maxArrayLength: 3,
  maxStringLength: MAX_QUOTED_LENGTH,
  breakLength: Infinity,
  compact: true,
};

function quoteStart(text: string): string {
  const [firstLine = ''] = text.trim().split('\n', 1);
  return `\`${firstLine.slice(0, MAX_QUOTED_LENGTH)}\``;
}

function describeText(
  area: SearchArea,
  text: string,
  options: ParseOptions,
  file?: LibraryFile,
): string {
  if (options.head) return `for the signature ${quoteStart(text)} from an inventory`;
  if (!file && text.trim() === '') return 'for an empty text';

  const path = options.fragment ? undefined : findSourceFile(area, text, file?.path);
  if (path) return `for ${path}`;
  if (file) return `for ${file.path} in the library \`${file.library}\``;
  const place = findExample(area, text);
  return place ? `for the example at ${place}` : `for the text that starts ${quoteStart(text)}`;
}

function callWith(method: string, args: readonly unknown[]): Call {
  const describeInput = (): string => {
    const written = args.map((argument) => inspect(argument, BRIEFLY));
    return `for the arguments (${written.join(', ')})`;
  };
  return { method, describeInput };
}

/** Calls a method with its own `this`. */
function callMethod(owner: object, name: string, args: readonly unknown[]): unknown {
  const method: unknown = Reflect.get(owner, name);
  if (typeof method !== 'function') throw new TypeError(`\`${name}\` is not a function`);
  const result: unknown = Reflect.apply(method, owner, args);
  // A promise from a synchronous method is reported as malformed, and then nothing awaits it.
  if (result instanceof Promise) result.catch(() => undefined);
  return result;
}

/** Returns the validated result of `run`, and turns an exception into a message. */
function attempt(validator: Validator, call: Call, shape: Shape, run: () => unknown): unknown {
  try {
    return validator.validate(run(), shape, call);
  } catch (exception) {
    throw validator.errorFor(exception, call);
  }
}

/** Wraps the two methods together, because only `modules` is given the paths of parsed files. */
function wrapParseAndModules(
  adapter: LanguageAdapter,
  validator: Validator,
  area: SearchArea,
): object {
  const libraryFiles = new WeakMap<object, LibraryFile>();

  const parse = (text: string, options: ParseOptions): object => {
    let parsed: object;
    const describeInput = (): string => describeText(area, text, options, libraryFiles.get(parsed));
    const call = { method: 'parse', textLength: text.length, describeInput };
    try {
      const result = callMethod(adapter, 'parse', [text, options]);
      parsed = validator.validate(result, RESULTS.parse, call) as object;
    } catch (exception) {
      // The error waits until the result is used, when the file's path may be known.
      parsed = createTripwire(() => validator.errorFor(exception, call));
    }
    return parsed;
  };

  const modules = (...args: Parameters<LanguageAdapter['modules']>): unknown => {
    const [files, { name, example }] = args;
    for (const { path, parsed } of files) {
      if (!example) libraryFiles.set(parsed, { path, library: name });
      throwIfTripwire(parsed);
    }

    const describeInput = (): string => {
      if (!example) return `for the library \`${name}\``;
      return describeText(area, files[0]?.text ?? '', { bodies: true, fragment: true });
    };
    const call = { method: 'modules', describeInput };
    return attempt(validator, call, RESULTS.modules, () => callMethod(adapter, 'modules', args));
  };

  return { parse, modules };
}

function wrapMethod(owner: object, method: string, shape: Shape, validator: Validator): unknown {
  return (...args: unknown[]) =>
    attempt(validator, callWith(method, args), shape, () => callMethod(owner, method, args));
}

function wrapAsync(owner: object, method: string, shape: Shape, validator: Validator): unknown {
  const input = method === 'findVersion' ? "for the project's files" : 'for the standard library';
  const call = { method, describeInput: () => input };
  return async (...args: unknown[]) => {
    try {
      return validator.validate(await callMethod(owner, method, args), shape, call);
    } catch (exception) {
      throw validator.errorFor(exception, call);
    }
  };
}

/** Validates the adapter for each version once, so that it stays the same object. */
function wrapForVersion(
  adapter: LanguageAdapter,
  validator: Validator,
  options: ValidationOptions,
): LanguageAdapter['forVersion'] {
  const wrappers = new WeakMap<object, LanguageAdapter>();
  return (...args) => {
    let versioned: LanguageAdapter | undefined;
    try {
      versioned = adapter.forVersion?.(...args);
    } catch (exception) {
      throw validator.errorFor(exception, callWith('forVersion', args));
    }
    if (typeof versioned !== 'object' || versioned === null) return undefined;
    const wrapper = wrappers.get(versioned) ?? validateAdapter(versioned, options);
    wrappers.set(versioned, wrapper);
    return wrapper;
  };
}

/**
 * Returns a view of `original` whose properties can be replaced without changing it. The others are
 * read from it each time, so getters and private fields keep working.
 */
function overlay<Original extends object>(original: Original): Original {
  return new Proxy({} as Original, {
    get: (replaced, key) => Reflect.get(Object.hasOwn(replaced, key) ? replaced : original, key),
  });
}

/** Returns an adapter that behaves like the given one, and validates all that it returns. */
export function validateAdapter(
  adapter: LanguageAdapter,
  options: ValidationOptions,
): LanguageAdapter {
  const validator = createValidator({ ...options, id: adapter.id });
  const wrapper = overlay(adapter);

  const { runner, grammar } = adapter;
  if (runner && typeof runner === 'object') {
    const commands = wrapMethod(runner, 'commands', RUNNER_COMMANDS, validator);
    wrapper.runner = Object.assign(overlay(runner), { commands });
  }
  validator.validate(wrapper, ADAPTER_FIELDS);
  if (typeof grammar !== 'string') validator.validate(wrapper, GRAMMAR_FIELD);

  for (const [method, shape] of Object.entries(RESULTS)) {
    const original: unknown = Reflect.get(adapter, method);
    if (original === undefined || original === null) continue;
    const wrap = ASYNC_METHODS.has(method) ? wrapAsync : wrapMethod;
    Reflect.set(wrapper, method, wrap(adapter, method, shape, validator));
  }
  if (adapter.forVersion) wrapper.forVersion = wrapForVersion(adapter, validator, options);

  const area = { root: options.root, paths: options.inputs, extensions: wrapper.extensions };
  return Object.assign(wrapper, wrapParseAndModules(adapter, validator, area));
}
