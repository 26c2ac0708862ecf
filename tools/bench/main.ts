/**
 * The benchmark. It builds generated projects with langtour and with other site generators, prints
 * a Markdown table of the costs, and exits with 1 if langtour misses a target.
 */
import { appendFileSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { lessonFile, writeCorpus } from './corpus.ts';
import { devLatency } from './dev-latency.ts';
import { filesIn, folderBytes } from './files.ts';
import { type Generator, hugo, LANGTOUR, langtour, starlight } from './generators.ts';
import { type Cost, measure, medianCost } from './measure.ts';

interface Corpus {
  folder: string;
  pages: number;
}

interface Build extends Cost {
  pages: number;
  outputBytes: number;
}

// The sizes of the projects, in pages.
const SMALL = 200;
const MEDIUM = 2000;
const LARGE = 20_000;

const TARGETS = {
  /** How many times as fast as Starlight a cold build is, at least. */
  smallSpeedUp: 2,
  mediumSpeedUp: 8,
  /** Peak memory as a share of Starlight's, at most. */
  memoryShare: 0.5,
  /** The factor by which a cost grows with ten times the pages, at most. */
  growth: 11,
  /** The time of a rebuild as a share of a cold build's, at most. */
  rebuildShare: 0.35,
  saveToPageSeconds: 0.5,
  /** This applies to `api` only where `mojo doc` cannot be measured. */
  apiSeconds: 3,
};

const { values: flags } = parseArgs({
  options: {
    runs: { type: 'string', default: '3' },
    'no-peers': { type: 'boolean' },
    'no-large': { type: 'boolean' },
    'mojo-std': { type: 'string' },
    work: { type: 'string', default: join(tmpdir(), 'langtour-bench') },
  },
});
const runs = Number(flags.runs);
const workFolder = resolve(flags.work);
const results: { text: string; met: boolean }[] = [];

const remove = (path: string): Promise<void> => rm(path, { recursive: true, force: true });
const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;
const printRow = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

function printCost(work: string, generator: string, cost: Cost, output = ''): void {
  printRow(work, generator, `${cost.seconds.toFixed(2)} s`, megabytes(cost.bytes), output);
}

function expectAtLeast(what: string, value: number, bound: number): void {
  results.push({ text: `${what}: ${value.toFixed(2)} (at least ${bound})`, met: value >= bound });
}

function expectAtMost(what: string, value: number, bound: number): void {
  results.push({ text: `${what}: ${value.toFixed(2)} (at most ${bound})`, met: value <= bound });
}

async function freshCorpus(pages: number): Promise<Corpus> {
  const folder = join(workFolder, `corpus-${pages}`);
  await remove(folder);
  writeCorpus(folder, pages);
  return { folder, pages };
}

async function measureColdBuild(generator: Generator, pages: number): Promise<Build> {
  const { name, folder, commands, caches } = generator;
  // The large project takes minutes, so it is built once.
  const cost = await medianCost(pages === LARGE ? 1 : runs, async () => {
    await Promise.all(caches.map((cache) => remove(join(folder, cache))));
    return measure(commands, folder);
  });
  const outputBytes = folderBytes(join(folder, 'dist'));
  printCost(`${pages} pages, cold`, name, cost, megabytes(outputBytes));
  return { ...cost, pages, outputBytes };
}

/** Builds a corpus with langtour and the other generators, and returns langtour's build. */
async function compareColdBuilds({ folder, pages }: Corpus, minSpeedUp: number): Promise<Build> {
  const ours = await measureColdBuild(langtour(folder), pages);
  if (flags['no-peers']) return ours;

  await measureColdBuild(hugo(folder, workFolder), pages);
  const peer = await measureColdBuild(starlight(folder, workFolder), pages);
  const speedUp = peer.seconds / ours.seconds;
  expectAtLeast(`Times as fast as Starlight at ${pages} pages`, speedUp, minSpeedUp);
  if (pages === MEDIUM) {
    expectAtMost("Share of Starlight's memory", ours.bytes / peer.bytes, TARGETS.memoryShare);
  }
  return ours;
}

function checkGrowth(from: Build, to: Build): void {
  const step = `${from.pages} to ${to.pages} pages`;
  expectAtMost(`Growth of time, ${step}`, to.seconds / from.seconds, TARGETS.growth);
  expectAtMost(`Growth of memory, ${step}`, to.bytes / from.bytes, TARGETS.growth);
  expectAtMost(`Growth of output, ${step}`, to.outputBytes / from.outputBytes, TARGETS.growth);
}

/** Measures a rebuild and a save under `dev`, in a corpus that has been built already. */
async function measureEdits({ folder, pages }: Corpus, cold: Cost): Promise<void> {
  const { name, commands } = langtour(folder);
  const middleLesson = pages / 2;
  const rebuild = await medianCost(runs, (run) => {
    appendFileSync(lessonFile(folder, middleLesson + run), '\nOne more sentence.\n');
    return measure(commands, folder);
  });
  printCost(`${pages} pages, one changed`, name, rebuild);
  expectAtMost('Rebuild as a share of cold', rebuild.seconds / cold.seconds, TARGETS.rebuildShare);

  const latency = await devLatency(folder);
  const milliseconds = `${(latency * 1000).toFixed(0)} ms`;
  printRow(`${pages} pages, \`dev\`, save to page`, name, milliseconds, '', '');
  expectAtMost('Seconds from save to page', latency, TARGETS.saveToPageSeconds);
}

function countMojoLines(folder: string): number {
  return filesIn(folder)
    .filter((file) => file.endsWith('.mojo'))
    .reduce((sum, file) => sum + readFileSync(file, 'utf8').split('\n').length - 1, 0);
}

/** Compares `langtour api` with `mojo doc` on the sources of Mojo's standard library. */
async function measureApi(library: string): Promise<void> {
  const costOf = (command: string[]): Promise<Cost> =>
    medianCost(runs, () => measure([command], workFolder));
  const lines = countMojoLines(library);

  const ours = await costOf([...LANGTOUR, 'api', library, '--standard']);
  printCost(`\`api\`, ${lines} lines`, langtour(workFolder).name, ours);
  try {
    const peer = await costOf(['mojo', 'doc', library, '-o', join(workFolder, 'mojo-doc.json')]);
    printCost(`\`mojo doc\`, ${lines} lines`, 'Mojo', peer);
    expectAtLeast('Times as fast as `mojo doc`', peer.seconds / ours.seconds, 1);
  } catch {
    const what = 'Seconds for `api` (`mojo doc` is missing, or refuses these sources)';
    expectAtMost(what, ours.seconds, TARGETS.apiSeconds);
  }
}

function printHeader(): void {
  const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores`;
  const method = `medians of ${runs} runs, and one run at ${LARGE} pages`;
  console.log(`${machine}, Node.js ${process.versions.node}; ${method}.\n`);
  printRow('Work', 'Generator', 'Time', 'Peak memory', 'Output');
  printRow('---', '---', '---:', '---:', '---:');
}

function printResults(): void {
  console.log();
  for (const { text, met } of results) console.log(`${met ? 'met   ' : 'MISSED'} ${text}`);
  if (!flags['mojo-std']) {
    console.log(
      "`api` was not measured: give --mojo-std with the folder of Mojo's standard library.",
    );
  }
}

printHeader();
const smallCorpus = await freshCorpus(SMALL);
const small = await compareColdBuilds(smallCorpus, TARGETS.smallSpeedUp);
const mediumCorpus = await freshCorpus(MEDIUM);
const medium = await compareColdBuilds(mediumCorpus, TARGETS.mediumSpeedUp);
checkGrowth(small, medium);
await measureEdits(mediumCorpus, medium);
if (!flags['no-large']) {
  const largeCorpus = await freshCorpus(LARGE);
  const large = await measureColdBuild(langtour(largeCorpus.folder), LARGE);
  checkGrowth(medium, large);
}
if (flags['mojo-std']) await measureApi(resolve(flags['mojo-std']));

printResults();
process.exitCode = results.every(({ met }) => met) ? 0 : 1;
