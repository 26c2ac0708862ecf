/**
 * Compares `langtour api` with the compiler's own `mojo doc`, both ways:
 *
 *     node tools/compare-mojo-doc.ts PACKAGE [DOC.json | -I SEARCH_PATH...]
 *
 * A symbol agrees if both have its path, with the same overloads, argument names and conventions. Each difference is
 * printed, and the exit status is 1 below 99.5%.
 */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { type Described, isRecord, listOf, textOf } from '../src/languages/mojo/described.ts';
import type { ApiFile } from '../src/model/symbol.ts';

/** For each dotted path, the arguments of each overload. */
type Symbols = Map<string, string[]>;

const TARGET = 0.995;
const OLD_WORDS = new Map([
  ['borrowed', 'imm'],
  ['read', 'imm'],
  ['inout', 'mut'],
  ['owned', 'var'],
]);

function add(
  symbols: Symbols,
  path: readonly string[],
  list: readonly { name: string; convention: string }[],
): void {
  const texts = list.map(
    ({ name, convention }) =>
      `${OLD_WORDS.get(convention) ?? convention} ${name.replace(/^\*+/, '')}`,
  );
  // The compiler moves an `out` argument to the end.
  const ordered = [
    ...texts.filter((text) => !text.startsWith('out ')),
    ...texts.filter((text) => text.startsWith('out ')),
  ];
  symbols.set(
    path.join('.'),
    [...(symbols.get(path.join('.')) ?? []), `(${ordered.join(', ')})`].sort(),
  );
}

function collect(decl: Described, parent: readonly string[], symbols: Symbols): Symbols {
  const path =
    decl.kind === 'module' && decl.name === '__init__' ? parent : [...parent, textOf(decl.name)];
  if (decl.kind !== 'module' && decl.kind !== 'package') {
    for (const { args } of 'overloads' in decl ? listOf(decl.overloads) : [decl]) {
      add(
        symbols,
        path,
        listOf(args).map(({ name, convention }) => ({
          name: textOf(name),
          convention: textOf(convention),
        })),
      );
    }
  }
  for (const key of [
    'packages',
    'modules',
    'structs',
    'traits',
    'functions',
    'aliases',
    'fields',
  ]) {
    for (const child of listOf(decl[key])) collect(child, path, symbols);
  }
  return symbols;
}

const run = (command: string, list: string[]): string =>
  execFileSync(command, list, { encoding: 'utf8', maxBuffer: 1 << 30, stdio: 'pipe' });

const [folder, ...rest] = process.argv.slice(2);
if (folder === undefined) {
  console.error('Usage: node tools/compare-mojo-doc.ts PACKAGE [DOC.json | -I SEARCH_PATH...]');
  process.exit(2);
}
const description = rest[0]?.endsWith('.json')
  ? readFileSync(rest[0], 'utf8')
  : run('mojo', ['doc', ...rest, resolve(folder)]);
const json: unknown = JSON.parse(description);
const root = isRecord(json) && isRecord(json.decl) ? json.decl : {};
const theirs = collect(root, [], new Map());

const launcher = `${import.meta.dirname}/../bin/langtour.js`;
const name = textOf(root.name) || basename(folder);
const api = JSON.parse(
  run(process.execPath, [launcher, 'api', resolve(folder), '--name', name]),
) as ApiFile;
const ours: Symbols = new Map();
for (const { kind, path, parameters } of api.symbols) {
  if (kind !== 'module' && kind !== 'package') add(ours, path, parameters);
}

let agreeing = 0;
for (const path of new Set([...theirs.keys(), ...ours.keys()])) {
  const [expected, found] = [theirs, ours].map(
    (symbols) => symbols.get(path)?.join(' ') ?? 'absent',
  );
  if (expected === found) agreeing++;
  else console.log(`${path}\n  mojo doc: ${expected}\n  langtour: ${found}`);
}
const share = ({ size }: Symbols): string =>
  `${agreeing} of ${size} (${((100 * agreeing) / size).toFixed(2)}%)`;
console.log(
  `Of the symbols in mojo doc, ${share(theirs)} agree. Of those in langtour, ${share(ours)} do.`,
);
process.exitCode = agreeing > 0 && agreeing >= TARGET * Math.max(theirs.size, ours.size) ? 0 : 1;
