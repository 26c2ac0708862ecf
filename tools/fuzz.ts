/** Mutates real files and feeds them to a parser, looking for a throw, a hang or a position out of range. */
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import type { SourceFile } from '../src/model/source.ts';
import { walk } from '../src/project/walk.ts';
import { readFiles, readText, statOf } from '../src/system/files.ts';
import { mutate, pick, type Random, seeded, shrink } from './fuzz/mutations.ts';
import { type Target, TARGETS } from './fuzz/targets.ts';
import { trial } from './fuzz/trial.ts';

const USAGE = `Usage: node tools/fuzz.ts TARGET FOLDER... [--seconds 60] [--seed 1] [--case N]

TARGET is one of ${TARGETS.map(({ name }) => name).join(', ')}. Its files are taken from the folders, which are only read.
Each kind of fault is reported once, with a shrunken input. --case makes one numbered case again.
Exit status: 0 without a fault, 1 with one, 2 on bad usage.`;

/** Processor time for one case, in milliseconds. A usual case takes a hundredth of it. */
const SLOW = 3000;
const NEIGHBOURS = 2;
/** Longer files are cut to a window of whole lines, which finds more in the same time. */
const WINDOW = 12_000;

function refuse(reason: string): never {
  console.error(`${reason}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments(): {
  target: Target;
  folders: string[];
  seconds: number;
  seed: number;
  only?: number;
} {
  const options = {
    seconds: { type: 'string', default: '60' },
    seed: { type: 'string', default: '1' },
    case: { type: 'string' },
  } as const;
  try {
    const {
      values,
      positionals: [name, ...folders],
    } = parseArgs({ options, allowPositionals: true });
    const target = TARGETS.find((candidate) => candidate.name === name);
    if (!target) refuse(name ? `There is no target \`${name}\`.` : 'Name a target.');
    for (const [option, value] of Object.entries(values)) {
      if (!/^\d+$/.test(value)) refuse(`--${option} takes a whole number, not \`${value}\`.`);
    }
    for (const folder of folders) {
      if (!statOf(folder)?.isDirectory()) refuse(`\`${folder}\` is not a folder.`);
    }
    const only = values.case === undefined ? undefined : Number(values.case);
    return { target, folders, seconds: Number(values.seconds), seed: Number(values.seed), only };
  } catch (error) {
    return refuse(error instanceof Error ? error.message : String(error));
  }
}

function excerpt(text: string, random: Random): string {
  if (text.length <= WINDOW) return text;
  const start = random(3) === 0 ? 0 : text.lastIndexOf('\n\n', random(text.length - WINDOW)) + 1;
  return text.slice(start, text.indexOf('\n', start + WINDOW) + 1 || undefined);
}

const { target, folders, seconds, seed, only } = readArguments();
const paths = folders.flatMap((folder) =>
  walk(folder)
    .paths.filter(target.takes)
    .map((path) => join(folder, path)),
);
const corpus = readFiles(paths, (path) => readText(path, path)).files;
if (corpus.length === 0) refuse(`The folders hold no readable file for \`${target.name}\`.`);
const byFolder = Map.groupBy(corpus, ({ path }) => dirname(path));
const kinds = new Set<string>();
let findings: string | undefined;
let failures = 0;

function runCase(number: number): void {
  const random = seeded(seed, number);
  const original = pick(random, corpus);
  const siblings = byFolder.get(dirname(original.path)) ?? [original];
  const others = new Set(
    Array.from({ length: NEIGHBOURS }, () => pick(random, siblings)).filter(
      (file) => file !== original,
    ),
  );
  const neighbours = [...others].map(({ path, text }): SourceFile => ({
    path: basename(path),
    text: excerpt(text, random),
  }));
  const path = basename(original.path);
  const attempt = (text: string): ReturnType<typeof trial> =>
    trial(() => target.exercise({ path, text }, neighbours), SLOW);
  const text = mutate(excerpt(original.text, random), random, pick(random, corpus).text);
  const fault = attempt(text);
  if (!fault) return;
  failures++;
  const isSlow = fault.kind === 'hang' || fault.kind === 'slow';
  if (kinds.has(fault.kind) && !isSlow) return;
  kinds.add(fault.kind);
  // Slow cases all look alike, so each is kept, and shrinking one would cost seconds for every cut.
  const smallest = isSlow
    ? text
    : shrink(text, (candidate) => attempt(candidate)?.kind === fault.kind, 300);
  const saved = join(
    (findings ??= mkdtempSync(join(tmpdir(), 'langtour-fuzz-'))),
    `${number}-${path}`,
  );
  writeFileSync(saved, smallest);
  console.log(
    `Case ${number}, from ${original.path}:\n${fault.detail}\nInput (${smallest.length} characters): ${saved}\n`,
  );
}

const started = performance.now();
let cases = 0;
// Stopping a hang skips its `finally` blocks, so no later case could be trusted.
do {
  runCase(only ?? cases);
  cases++;
} while (only === undefined && !kinds.has('hang') && performance.now() - started < seconds * 1000);

const elapsed = Math.round((performance.now() - started) / 1000);
const busy = Math.round(process.threadCpuUsage().user / 1e6);
console.log(
  `${target.name}, seed ${seed}: ${cases} cases from ${corpus.length} files, ${failures} failed.`,
);
console.log(`It took ${elapsed} s, with ${busy} s of processor time.`);
process.exitCode = failures > 0 ? 1 : 0;
