/**
 * The fuzzer. It mutates real files and feeds them to a parser, looking for an exception, a hang or
 * a position that is out of range. Run it without arguments for its usage.
 */
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { once } from '../src/model/once.ts';
import type { SourceFile } from '../src/model/source.ts';
import { walk } from '../src/project/walk.ts';
import { readFiles, readText } from '../src/system/files.ts';
import { caseGenerator, type FuzzCase } from './fuzz/cases.ts';
import { shrink } from './fuzz/mutations.ts';
import { exitWithUsage, readOptions } from './fuzz/options.ts';
import { type Failure, trial } from './fuzz/trial.ts';

/** The processor time that one case may take. A usual case takes a hundredth of it. */
const TIME_LIMIT_MS = 3000;
const MAX_SHRINK_ATTEMPTS = 300;

const { target, folders, seconds, seed, onlyCase } = readOptions();
const findingsFolder = once(() => mkdtempSync(join(tmpdir(), 'langtour-fuzz-')));
const reportedKinds = new Set<string>();

function readCorpus(): SourceFile[] {
  const paths = folders.flatMap((folder) => {
    const accepted = walk(folder).paths.filter(target.accepts);
    return accepted.map((path) => join(folder, path));
  });
  return readFiles(paths, (path) => readText(path, path)).files;
}

/** Runs a case, or a variant of it with another text. */
function run({ file, neighbours }: FuzzCase, text = file.text): Failure | undefined {
  return trial(() => target.exercise({ path: file.path, text }, neighbours), TIME_LIMIT_MS);
}

/** Prints a failure and saves its shrunken input, unless one of its kind has been reported. */
function report(fuzzCase: FuzzCase, { kind, detail }: Failure): void {
  const { number, origin, file } = fuzzCase;
  // Slow cases have one kind whatever their cause, so each is reported. Shrinking one would take
  // seconds for every cut.
  const isSlow = kind === 'hang' || kind === 'slow';
  if (reportedKinds.has(kind) && !isSlow) return;
  reportedKinds.add(kind);

  const failsAlike = (text: string): boolean => run(fuzzCase, text)?.kind === kind;
  const input = isSlow ? file.text : shrink(file.text, failsAlike, MAX_SHRINK_ATTEMPTS);
  const inputFile = join(findingsFolder(), `${number}-${file.path}`);
  writeFileSync(inputFile, input);
  console.log(`Case ${number}, from ${origin}:\n${detail}`);
  console.log(`Input (${input.length} characters): ${inputFile}\n`);
}

const corpus = readCorpus();
if (corpus.length === 0) exitWithUsage(`The folders hold no readable file for \`${target.name}\`.`);
const makeCase = caseGenerator(corpus, seed);

const started = performance.now();
const elapsedSeconds = (): number => (performance.now() - started) / 1000;
let cases = 0;
let failures = 0;
do {
  const fuzzCase = makeCase(onlyCase ?? cases);
  const failure = run(fuzzCase);
  cases++;
  if (failure) {
    failures++;
    report(fuzzCase, failure);
  }
  // Stopping a hang skips its `finally` blocks, so no later case could be trusted.
  if (failure?.kind === 'hang') break;
} while (onlyCase === undefined && elapsedSeconds() < seconds);

const wallSeconds = Math.round(elapsedSeconds());
const cpuSeconds = Math.round(process.threadCpuUsage().user / 1e6);
console.log(
  `${target.name}, seed ${seed}: ${cases} cases from ${corpus.length} files, ${failures} failed.`,
);
console.log(`It took ${wallSeconds} s, with ${cpuSeconds} s of processor time.`);
process.exitCode = failures > 0 ? 1 : 0;
