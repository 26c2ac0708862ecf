/** Builds one generated project with langtour and its peers, and holds the figures against their targets. */
import { appendFileSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { lessonPath, writeCorpus } from './corpus.ts';
import { devLatency } from './dev-latency.ts';
import { type Generator, hugo, LANGTOUR, langtour, starlight } from './generators.ts';
import { type Cost, filesIn, folderBytes, measure, medianCost } from './measure.ts';

interface Build extends Cost {
  output: number;
}

/** So many pages take minutes, so they are built once. */
const LARGE = 20_000;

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
const work = resolve(flags.work);
const verdicts: { text: string; met: boolean }[] = [];

const remove = (path: string): Promise<void> => rm(path, { recursive: true, force: true });
const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;
const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

function target(
  what: string,
  value: number,
  relation: 'at least' | 'at most',
  bound: number,
): void {
  verdicts.push({
    text: `${what}: ${value.toFixed(2)} (${relation} ${bound})`,
    met: relation === 'at least' ? value >= bound : value <= bound,
  });
}

async function freshCorpus(pages: number): Promise<string> {
  const corpus = join(work, `corpus-${pages}`);
  await remove(corpus);
  writeCorpus(corpus, pages);
  return corpus;
}

async function cold({ name, folder, commands, caches }: Generator, pages: number): Promise<Build> {
  const cost = await medianCost(pages === LARGE ? 1 : runs, async () => {
    await Promise.all(caches.map((cache) => remove(join(folder, cache))));
    return measure(commands, folder);
  });
  const output = folderBytes(join(folder, 'dist'));
  row(
    `${pages} pages, cold`,
    name,
    `${cost.seconds.toFixed(2)} s`,
    megabytes(cost.bytes),
    megabytes(output),
  );
  return { ...cost, output };
}

async function coldBuilds(corpus: string, pages: number, speedUp?: number): Promise<Build> {
  const ours = await cold(langtour(corpus), pages);
  if (flags['no-peers'] || speedUp === undefined) return ours;
  await cold(hugo(corpus, work), pages);
  const peer = await cold(starlight(corpus, work), pages);
  target(
    `Times as fast as Starlight at ${pages} pages`,
    peer.seconds / ours.seconds,
    'at least',
    speedUp,
  );
  if (pages === 2000) {
    target("Share of Starlight's memory", ours.bytes / peer.bytes, 'at most', 0.5);
  }
  return ours;
}

function growth(step: string, small: Build, large: Build): void {
  target(`Growth of time, ${step}`, large.seconds / small.seconds, 'at most', 11);
  target(`Growth of memory, ${step}`, large.bytes / small.bytes, 'at most', 11);
  target(`Growth of output, ${step}`, large.output / small.output, 'at most', 11);
}

async function edits(corpus: string, coldSeconds: number): Promise<void> {
  const { name, commands } = langtour(corpus);
  const warm = await medianCost(runs, (index) => {
    appendFileSync(
      join(corpus, 'docs', `${lessonPath(1000 + index)}.md`),
      '\nOne more sentence.\n',
    );
    return measure(commands, corpus);
  });
  row('2000 pages, one changed', name, `${warm.seconds.toFixed(2)} s`, megabytes(warm.bytes), '');
  target('Rebuild as a share of cold', warm.seconds / coldSeconds, 'at most', 0.35);
  const latency = await devLatency(corpus);
  row('2000 pages, `dev`, save to page', name, `${(latency * 1000).toFixed(0)} ms`, '', '');
  target('Seconds from save to page', latency, 'at most', 0.5);
}

async function api(library: string): Promise<void> {
  const lines = filesIn(library)
    .filter((file) => file.endsWith('.mojo'))
    .reduce((sum, file) => sum + readFileSync(file, 'utf8').split('\n').length - 1, 0);
  const cost = await medianCost(runs, () =>
    measure([[...LANGTOUR, 'api', library, '--standard']], work),
  );
  row(
    `\`api\`, ${lines} lines`,
    langtour(work).name,
    `${cost.seconds.toFixed(2)} s`,
    megabytes(cost.bytes),
    '',
  );
  try {
    const peer = await medianCost(runs, () =>
      measure([['mojo', 'doc', library, '-o', join(work, 'mojo-doc.json')]], work),
    );
    row(
      `\`mojo doc\`, ${lines} lines`,
      'Mojo',
      `${peer.seconds.toFixed(2)} s`,
      megabytes(peer.bytes),
      '',
    );
    target('Times as fast as `mojo doc`', peer.seconds / cost.seconds, 'at least', 1);
  } catch {
    target(
      'Seconds for `api` (`mojo doc` is missing, or refuses these sources)',
      cost.seconds,
      'at most',
      3,
    );
  }
}

console.log(
  `${cpus()[0]?.model}, ${availableParallelism()} cores, Node.js ${process.versions.node}; medians of ${runs} runs, and one run at ${LARGE} pages.\n`,
);
row('Work', 'Generator', 'Time', 'Peak memory', 'Output');
row('---', '---', '---:', '---:', '---:');
const small = await coldBuilds(await freshCorpus(200), 200, 2);
const corpus = await freshCorpus(2000);
const medium = await coldBuilds(corpus, 2000, 8);
growth('200 to 2000 pages', small, medium);
await edits(corpus, medium.seconds);
if (!flags['no-large']) {
  growth('2000 to 20000 pages', medium, await coldBuilds(await freshCorpus(LARGE), LARGE));
}
if (flags['mojo-std']) await api(resolve(flags['mojo-std']));

console.log(
  `\n${verdicts.map(({ text, met }) => `${met ? 'met   ' : 'MISSED'} ${text}`).join('\n')}`,
);
if (!flags['mojo-std']) {
  console.log(
    "`api` was not measured: give --mojo-std with the folder of Mojo's standard library.",
  );
}
process.exitCode = verdicts.every(({ met }) => met) ? 0 : 1;
