/** The few functions and methods of JavaScript and Node.js whose results configs depend on. */
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type Entry,
  entryOf,
  type External,
  list,
  merged,
  type Place,
  scalar,
  stringOf,
  table,
  unknown,
  type Value,
} from '../config/value.ts';
import { isTruthy, joined } from './operators.ts';
import { type Module, spend } from './scope.ts';

export interface Call {
  args: readonly Value[];
  place: Place;
  module: Module;
}

/** A package's function that takes a config and returns it, such as `defineConfig` or `withPwa`. */
const CONFIG_WRAPPER = /^(?:define|with)[A-Z]\w*$/;
const NODE_MODULE = /^(?:node:)?(path|url)$/;

/** These take and return strings. Undefined is for arguments that they do not accept. */
const STRING_FUNCTIONS = new Map<string, (args: string[], module: Module) => string | undefined>([
  [
    'require.resolve',
    ([path = ''], module) => (path.startsWith('.') ? besideModule(module, path) : path),
  ],
  ['path.resolve', (paths, module) => besideModule(module, ...paths)],
  ['path.join', (paths) => join(...paths)],
  ['path.dirname', ([path = '']) => dirname(path)],
  ['url.fileURLToPath', ([url = '']) => pathOfUrl(url)],
  ['URL', ([url = '', base]) => (URL.canParse(url, base) ? new URL(url, base).href : undefined)],
]);

const STRING_METHODS = new Map<
  string,
  (text: string, args: string[]) => string | boolean | undefined
>([
  ['toString', (text) => text],
  ['toLowerCase', (text) => text.toLowerCase()],
  ['toUpperCase', (text) => text.toUpperCase()],
  ['trim', (text) => text.trim()],
  ['startsWith', (text, [start = '']) => text.startsWith(start)],
  ['endsWith', (text, [end = '']) => text.endsWith(end)],
  ['includes', (text, [part = '']) => text.includes(part)],
  [
    'replace',
    (text, [from = '', to = '']) => (to.includes('$') ? undefined : text.replace(from, to)),
  ],
]);

function besideModule(module: Module, ...paths: string[]): string {
  return resolve(dirname(module.absolutePath), ...paths);
}

function pathOfUrl(url: string): string | undefined {
  try {
    return fileURLToPath(url);
  } catch {
    return undefined;
  }
}

/** Applies a function of strings. The result is unknown if an argument is not a string. */
function onStrings(
  values: readonly Value[],
  { place, module }: Call,
  apply: (texts: string[]) => string | boolean | undefined,
): Value {
  const texts = values.flatMap((value) => stringOf(value) ?? []);
  const isAffordable = joined(values, '', place, module.budget).kind === 'scalar';
  const result = isAffordable && texts.length === values.length ? apply(texts) : undefined;
  return result === undefined ? unknown(place) : scalar(result, place);
}

export function callValue(callee: Value, call: Call): Value {
  if (callee.kind === 'function') return callee.call(call.args);
  return callee.kind === 'external' && !callee.args
    ? callExternal(callee, call)
    : unknown(call.place);
}

/** A call that is not understood keeps its arguments, which a generator's reader may want. */
function callExternal(callee: External, call: Call): Value {
  const { args, place, module } = call;
  const [first = scalar(undefined, place), second] = args;
  const nodeModule = NODE_MODULE.exec(callee.module)?.[1];
  const name = nodeModule ? `${nodeModule}.${callee.name}` : callee.name;

  const stringFunction = STRING_FUNCTIONS.get(name);
  if (stringFunction) return onStrings(args, call, (texts) => stringFunction(texts, module));
  if (CONFIG_WRAPPER.test(name) || name === 'Object.freeze') return first;
  if (name === 'mergeConfig' && second) return merged(first, second);
  if (name === 'createRequire') return { kind: 'external', place, module: '', name: 'require' };
  if (name === 'JSON.parse') return jsonFileOf(first, call);
  if (name === 'Boolean') {
    const truth = isTruthy(first);
    return truth === undefined ? unknown(place) : scalar(truth, place);
  }
  if (name.startsWith('Object.')) return callObjectFunction(name, first, call);

  const specifier = stringOf(first);
  if (name === 'require' && specifier) return module.load(specifier, place);
  return { ...callee, place, args };
}

/** Reads `JSON.parse(readFileSync(path))` as an import of that file. */
function jsonFileOf(text: Value, { place, module }: Call): Value {
  const isRead = text.kind === 'external' && text.name.endsWith('readFileSync');
  const written = isRead ? stringOf(text.args?.[0]) : undefined;
  if (!written?.endsWith('.json')) return unknown(place);
  const path = besideModule(module, pathOfUrl(written) ?? written);
  return module.load(`./${relative(besideModule(module), path)}`, place);
}

function callObjectFunction(name: string, subject: Value, { place, module }: Call): Value {
  if (name === 'Object.fromEntries' && subject.kind === 'list') {
    const entries = subject.items.flatMap((pair): [string, Entry][] => {
      const [key, value] = pair.kind === 'list' ? pair.items : [];
      const text = stringOf(key);
      return text !== undefined && value ? [[text, entryOf(value)]] : [];
    });
    const isWhole =
      spend(module.budget, subject.items.length) && entries.length === subject.items.length;
    return isWhole ? table(entries, place) : unknown(place);
  }
  if (subject.kind !== 'table' || subject.gap) return unknown(place);
  if (!spend(module.budget, subject.entries.size)) return unknown(place);

  const each = (convert: (key: Value, entry: Entry) => Value): Value => {
    const items = [...subject.entries].map(([key, entry]) =>
      convert(scalar(key, entry.place), entry),
    );
    return list(items, place);
  };
  if (name === 'Object.keys') return each((key) => key);
  if (name === 'Object.values') return each((_, entry) => entry.value());
  if (name === 'Object.entries') return each((key, entry) => list([key, entry.value()], key.place));
  return unknown(place);
}

export function callStringMethod(receiver: Value, name: string, call: Call): Value {
  const method = STRING_METHODS.get(name);
  if (!method) return unknown(call.place);
  return onStrings([receiver, ...call.args], call, ([text = '', ...args]) => method(text, args));
}

export function callListMethod(items: readonly Value[], name: string, call: Call): Value {
  const { args, place, module } = call;
  const [first = scalar(undefined, place)] = args;
  if (!spend(module.budget, items.length)) return unknown(place);

  const apply = (item: Value, index: number): Value =>
    item.kind === 'unknown'
      ? item
      : callValue(first, { ...call, args: [item, scalar(index, place)] });
  switch (name) {
    case 'map':
      return list(items.map(apply), place);
    case 'flatMap':
      return flattened(items.map(apply), call);
    case 'flat':
      return flattened(items, call);
    case 'concat':
      return flattened([list(items, place), ...args], call);
    case 'filter': {
      const kept = items.flatMap((item, index) => {
        const isBoolean = first.kind === 'external' && first.name === 'Boolean';
        const isKept = isBoolean ? isTruthy(item) !== false : isTruthy(apply(item, index));
        if (isKept === undefined) return [unknown(place)];
        return isKept ? [item] : [];
      });
      return list(kept, place);
    }
    case 'join':
      return joined(items, stringOf(first) ?? ',', place, module.budget);
    default:
      return unknown(place);
  }
}

function flattened(values: readonly Value[], { place, module }: Call): Value {
  const parts = values.map((value) => (value.kind === 'list' ? value.items : [value]));
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  return spend(module.budget, length) ? list(parts.flat(), place) : unknown(place);
}
