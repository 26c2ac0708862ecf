/**
 * Compares langtour's links and warnings with Mojo's language server, on any programs:
 *
 *     node tools/mojo-compare/main.ts PROGRAMS... [-I SEARCH_PATH]... [OPTIONS]
 *
 *     --breaks SEED    Also break each program, and count the breaks that both of them report
 *     --rounds N       How many times to break each program (default: 1)
 *     --release V      Judge as a project that pins this release (default: as one that pins none)
 *     --std FOLDER     Use these sources of the standard library in place of the shipped table
 *     --server FILE    The language server (default: `mojo-lsp-server`, on the PATH)
 *     --cache FOLDER   Where the server's answers are kept (default: .cache/mojo-compare)
 *     --cached         Leave out whatever the cache has no answer for
 *
 * Each difference is printed, and then the totals. Programs that the server rejects are left out.
 * The exit status is 1 if there is a wrong link or a false warning.
 */
import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { SourceFile } from '../../src/model/source.ts';
import { messageOf } from '../../src/system/usage-error.ts';
import { BREAK_KINDS, chooseBreaks, seededRandom } from './breaks.ts';
import { type ComparedName, compareLinks } from './links.ts';
import { createAsk } from './server.ts';
import {
  librariesIn,
  programsAt,
  resolveProgram,
  resolversWith,
  standardLibraryAt,
} from './sources.ts';
import { judgeBreaks, type RejectedBreak, warningsOf } from './verdicts.ts';

interface Totals {
  accepted: number;
  leftOut: number;
  falseWarnings: number;
  names: ComparedName[];
  breaks: RejectedBreak[];
}

const USAGE = 'Usage: node tools/mojo-compare/main.ts PROGRAMS... [-I SEARCH_PATH] [--breaks SEED]';

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      include: { type: 'string', short: 'I', multiple: true, default: [] },
      breaks: { type: 'string' },
      rounds: { type: 'string', default: '1' },
      release: { type: 'string' },
      std: { type: 'string' },
      server: { type: 'string', default: 'mojo-lsp-server' },
      cache: { type: 'string', default: `${import.meta.dirname}/../../.cache/mojo-compare` },
      cached: { type: 'boolean', default: false },
    },
  });
  if (positionals.length === 0) throw new Error('Name a program, or a folder of programs.');
  const seed = Number(values.breaks ?? 0);
  const rounds = values.breaks === undefined ? 0 : Number(values.rounds);
  if (!Number.isInteger(seed) || !Number.isInteger(rounds)) {
    throw new Error('`--breaks` and `--rounds` take whole numbers.');
  }
  return { ...values, seed, rounds, paths: positionals.map((path) => resolve(path)) };
}

function print({ path }: SourceFile, line: number, text: string): void {
  console.log(`${relative('.', path)}:${line} ${text.split('\n')[0]}`);
}

function printNames(program: SourceFile, names: readonly ComparedName[]): void {
  for (const { outcome, line, name, ours } of names) {
    if (outcome === 'unlinked') print(program, line, `unlinked ${name.name}: ${name.hover}`);
    if (outcome === 'wrong') print(program, line, `wrong ${name.name}: ${name.hover} <> ${ours}`);
  }
}

async function compare(options: ReturnType<typeof readOptions>): Promise<Totals> {
  const searchPaths = options.include.map((path) => resolve(path));
  const libraries = searchPaths.flatMap(librariesIn);
  const ask = createAsk({
    command: options.server,
    searchPaths,
    importable: libraries.flatMap(({ files }) => files),
    cacheFolder: options.cache,
    cachedOnly: options.cached,
  });
  const standard = options.std === undefined ? [] : [standardLibraryAt(resolve(options.std))];
  const resolverFor = resolversWith([...standard, ...libraries], options.release);

  const totals: Totals = { accepted: 0, leftOut: 0, falseWarnings: 0, names: [], breaks: [] };
  for (const program of options.paths.flatMap(programsAt)) {
    const answer = await ask(program, 'names');
    if (!answer || answer.errors.length > 0) {
      const [error] = answer?.errors ?? [];
      print(program, error?.line ?? 1, `left out: ${error?.message ?? 'no answer'}`);
      totals.leftOut++;
      continue;
    }
    totals.accepted++;

    const resolver = await resolverFor(program);
    const unit = resolveProgram(program.text, resolver);
    const names = compareLinks(program, answer.names, unit, resolver);
    printNames(program, names);
    totals.names.push(...names);
    for (const { line, code, message } of warningsOf(program.text, resolver)) {
      // The compiler accepts deprecated code too, so such a warning does not contradict it.
      const isFalse = code !== 'deprecated';
      print(program, line, `${isFalse ? 'false warning ' : ''}${code}: ${message}`);
      if (isFalse) totals.falseWarnings++;
    }

    const random = seededRandom(options.seed + program.text.length);
    for (let round = 0; round < options.rounds; round++) {
      const breaks = chooseBreaks(program.text, answer.names, random);
      for (const rejected of await judgeBreaks(program, breaks, ask, resolver)) {
        const { kind, error, reported } = rejected;
        if (!reported) print(program, error.line, `missed ${kind}: ${error.message}`);
        totals.breaks.push(rejected);
      }
    }
  }
  return totals;
}

function share(part: number, whole: number): string {
  return whole === 0 ? 'none' : `${part} of ${whole} (${((100 * part) / whole).toFixed(2)}%)`;
}

function shareReported(breaks: readonly RejectedBreak[]): string {
  return share(breaks.filter(({ reported }) => reported).length, breaks.length);
}

/** Prints the totals, and returns whether nothing is wrong. */
function summarize({ accepted, leftOut, falseWarnings, names, breaks }: Totals): boolean {
  const count = (outcome: ComparedName['outcome']): number =>
    names.filter((name) => name.outcome === outcome).length;
  const undocumented = count('undocumented');
  console.log(`\nPrograms: ${accepted} accepted, ${leftOut} left out`);
  console.log(`Names linked rightly: ${share(count('right'), names.length - undocumented)}`);
  console.log(`Names linked wrongly: ${count('wrong')}`);
  console.log(`Private names, which have no entry to link to: ${undocumented}`);
  console.log(`False warnings: ${falseWarnings}`);
  if (breaks.length > 0) {
    console.log(`Rejected breaks reported at their line: ${shareReported(breaks)}`);
    for (const kind of BREAK_KINDS) {
      console.log(`  ${kind}: ${shareReported(breaks.filter((one) => one.kind === kind))}`);
    }
  }
  return count('wrong') === 0 && falseWarnings === 0;
}

try {
  const totals = await compare(readOptions());
  process.exitCode = summarize(totals) ? 0 : 1;
} catch (error) {
  console.error(`${messageOf(error)}\n${USAGE}`);
  process.exitCode = 2;
}
