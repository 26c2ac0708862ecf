/**
 * Compares `langtour api` with the compiler's own `mojo doc`, in both directions:
 *
 *     node tools/compare-mojo-doc.ts PACKAGE [DOC.json | -I SEARCH_PATH...]
 *
 * A symbol agrees if both have its path, with the same overloads, argument names and conventions.
 * Each difference is printed, and the exit status is 1 if fewer than 99.5% agree.
 */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import {
  type JsonObject,
  listOf,
  overloadsOf,
  rootOf,
  textOf,
  withoutStars,
} from '../src/languages/mojo/description-json.ts';
import { append } from '../src/model/multimap.ts';
import type { ApiFile } from '../src/model/symbol.ts';

/** For each dotted path, the argument list of each overload. */
type Symbols = Map<string, string[]>;

interface Argument {
  name: string;
  convention: string;
}

const MIN_AGREEMENT = 0.995;
const MAX_OUTPUT_BYTES = 2 ** 30;
const LAUNCHER = `${import.meta.dirname}/../bin/langtour.js`;
const CHILD_KEYS = ['packages', 'modules', 'structs', 'traits', 'functions', 'aliases', 'fields'];
const RENAMED_CONVENTIONS = new Map([
  ['borrowed', 'imm'],
  ['read', 'imm'],
  ['inout', 'mut'],
  ['owned', 'var'],
]);

function outputOf(command: string, args: string[]): string {
  return execFileSync(command, args, {
    encoding: 'utf8',
    maxBuffer: MAX_OUTPUT_BYTES,
    stdio: 'pipe',
  });
}

function argumentList(args: readonly Argument[]): string {
  // The compiler moves an `out` argument to the end.
  const ordered = [
    ...args.filter(({ convention }) => convention !== 'out'),
    ...args.filter(({ convention }) => convention === 'out'),
  ];
  const texts = ordered.map(
    ({ name, convention }) =>
      `${RENAMED_CONVENTIONS.get(convention) ?? convention} ${withoutStars(name)}`,
  );
  return `(${texts.join(', ')})`;
}

/** Reads the JSON file that the options name, or else runs `mojo doc` with them. */
function readMojoDoc(folder: string, options: readonly string[]): JsonObject {
  const json = options[0]?.endsWith('.json')
    ? readFileSync(options[0], 'utf8')
    : outputOf('mojo', ['doc', ...options, resolve(folder)]);
  return rootOf(JSON.parse(json));
}

function mojoDocSymbols(root: JsonObject): Symbols {
  const symbols: Symbols = new Map();
  const visit = (decl: JsonObject, parentPath: readonly string[]): void => {
    const isInitModule = decl.kind === 'module' && decl.name === '__init__';
    const path = isInitModule ? parentPath : [...parentPath, textOf(decl.name)];
    if (decl.kind !== 'module' && decl.kind !== 'package') {
      for (const overload of overloadsOf(decl)) {
        append(symbols, path.join('.'), argumentList(argumentsOf(overload)));
      }
    }
    for (const child of CHILD_KEYS.flatMap((key) => listOf(decl[key]))) visit(child, path);
  };
  visit(root, []);
  return symbols;
}

function argumentsOf(overload: JsonObject): Argument[] {
  return listOf(overload.args).map(({ name, convention }) => ({
    name: textOf(name),
    convention: textOf(convention),
  }));
}

function langtourSymbols(folder: string, name: string): Symbols {
  const json = outputOf(process.execPath, [LAUNCHER, 'api', resolve(folder), '--name', name]);
  const api = JSON.parse(json) as ApiFile;
  const symbols: Symbols = new Map();
  for (const { kind, path, parameters } of api.symbols) {
    if (kind === 'module' || kind === 'package') continue;
    append(symbols, path.join('.'), argumentList(parameters));
  }
  return symbols;
}

/** Prints each difference and a summary. Returns whether enough symbols agree. */
function compare(theirs: Symbols, ours: Symbols): boolean {
  const overloadsAt = (symbols: Symbols, path: string): string =>
    symbols.get(path)?.toSorted().join(' ') ?? 'absent';

  let agreeing = 0;
  for (const path of new Set([...theirs.keys(), ...ours.keys()])) {
    const expected = overloadsAt(theirs, path);
    const found = overloadsAt(ours, path);
    if (expected === found) agreeing++;
    else console.log(`${path}\n  mojo doc: ${expected}\n  langtour: ${found}`);
  }

  const share = ({ size }: Symbols): string =>
    `${agreeing} of ${size} (${((100 * agreeing) / size).toFixed(2)}%)`;
  console.log(
    `Of the symbols in mojo doc, ${share(theirs)} agree. Of those in langtour, ${share(ours)} do.`,
  );
  return agreeing > 0 && agreeing >= MIN_AGREEMENT * Math.max(theirs.size, ours.size);
}

const [folder, ...options] = process.argv.slice(2);
if (folder === undefined) {
  console.error('Usage: node tools/compare-mojo-doc.ts PACKAGE [DOC.json | -I SEARCH_PATH...]');
  process.exit(2);
}
const root = readMojoDoc(folder, options);
const libraryName = textOf(root.name) || basename(folder);
const passed = compare(mojoDocSymbols(root), langtourSymbols(folder, libraryName));
process.exitCode = passed ? 0 : 1;
