/**
 * Adds a release of Mojo to the shipped tables, or makes its table again:
 *
 *     node tools/mojo-table/main.ts [--sources FOLDER] [--max VERSION] [--minutes N]
 *
 * The release is that of the `mojo` on the PATH, whose verdicts on old syntax are recorded too.
 * `--max` names the version of MAX that came with it. For a release that is not on PyPI, give
 * `--version` with `--sources`; no compiler is run.
 *
 * `--sources` is the folder `stdlib/std` at the release's tag, and takes seconds. Without it the
 * language server is asked, since the `mojo` package has no sources. That takes a compilation for
 * each package and each type, and `--minutes` limits the time spent on those. The most used types
 * come first, and the next run continues where this one stopped.
 *
 * `--probes` records only the verdicts, after a probe has been added.
 */
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Table } from '../../src/languages/mojo/releases/table.ts';
import { parseVersion } from '../../src/languages/mojo/releases/version-number.ts';
import { tableFromCompiler } from './from-compiler.ts';
import { tableFromSources } from './from-sources.ts';
import { startLanguageServer } from './language-server.ts';
import { keepTraitMethods } from './members.ts';
import { runProbes } from './probes.ts';
import type { Search } from './queries.ts';
import { readReleases, type StoredRelease, writeReleases } from './store.ts';

const MS_PER_MINUTE = 60_000;
const TEXT = { type: 'string' } as const;
/** Captures `0.26.1` in `Mojo 0.26.1.0 (…)`, and `1.0.0b2` in `Mojo 1.0.0b2 (…)`. */
const PRINTED_VERSION = /(\d+\.\d+\.\d+(?:(?:a|b|rc)\d+)?)(\S*)/;

function readFlags() {
  const { values: flags } = parseArgs({
    options: {
      sources: TEXT,
      version: TEXT,
      max: TEXT,
      minutes: TEXT,
      probes: { type: 'boolean' },
    },
  });
  if (flags.minutes !== undefined && !/^\d+(?:\.\d+)?$/.test(flags.minutes)) {
    throw new Error(`--minutes takes a number, and \`${flags.minutes}\` is none.`);
  }
  for (const version of [flags.version, flags.max]) {
    if (version !== undefined && parseVersion(version)?.nightly !== false) {
      throw new Error(`\`${version}\` is not the version of a release, such as 25.3.`);
    }
  }
  if (flags.version !== undefined && flags.sources === undefined) {
    throw new Error('--version needs --sources. Without it, the compiler tells its version.');
  }
  return flags;
}

function compilerVersion(): string {
  const output = execFileSync('mojo', ['--version'], { encoding: 'utf8' });
  const [, version, rest = ''] = PRINTED_VERSION.exec(output) ?? [];
  if (!version || rest.includes('dev')) throw new Error(`This is no release: ${output.trim()}`);
  return version;
}

function save(added: StoredRelease): void {
  const { version } = added.release;
  writeReleases([...readReleases().filter(({ release }) => release.version !== version), added]);
  const rows = Object.values(added.table).flatMap(Object.values);
  process.stderr.write(`Mojo ${version}: ${rows.length} names\n`);
}

async function askCompiler(folder: string, search: Search): Promise<Table> {
  const server = await startLanguageServer(folder);
  try {
    return await tableFromCompiler({ server, folder }, search);
  } finally {
    await server.stop();
  }
}

async function main(): Promise<void> {
  const flags = readFlags();
  const stored = readReleases();
  const version = flags.version ?? compilerVersion();
  const previous = stored.find(({ release }) => release.version === version);
  const release = { ...previous?.release, version, max: flags.max ?? previous?.release.max };

  let table: Table | undefined = flags.probes ? previous?.table : undefined;
  if (flags.sources !== undefined) table = tableFromSources(flags.sources);
  if (table && flags.version !== undefined) return save({ release, table });

  const folder = resolve(import.meta.dirname, `../../.cache/mojo-table-${version}`);
  mkdirSync(folder, { recursive: true });
  release.syntax = runProbes(folder);
  table ??= await askCompiler(folder, {
    deadline: Date.now() + Number(flags.minutes ?? Infinity) * MS_PER_MINUTE,
    others: stored.filter((other) => other !== previous).map((other) => other.table),
  });
  keepTraitMethods(table, previous?.table ?? {});
  save({ release, table });
}

try {
  await main();
} catch (error) {
  process.stderr.write(
    `${error instanceof Error ? error.message : error}\nNo table was changed.\n`,
  );
  process.exitCode = 2;
}
