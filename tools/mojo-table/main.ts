/**
 * Rewrites the shipped table of Mojo's standard library from the installed compiler:
 *
 *     node tools/mojo-table/main.ts [--minutes N]
 *
 * The `mojo` package has no sources, and `mojo doc` cannot read its compiled library. So the
 * language server lists the names and their signatures, and the compiler's diagnostics show which
 * module declares each. No docstring is kept.
 *
 * Listing members takes longest, and `--minutes` limits that step. The most used types come first,
 * and the next run continues where this one stopped.
 */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { StandardTable, TableSymbol } from '../../src/languages/mojo/standard-inventory.ts';
import { exportsOf } from './exports.ts';
import { startLanguageServer } from './language-server.ts';
import { modulesUnder } from './queries.ts';
import { describeSymbols } from './rows.ts';

const TABLE_FILE = new URL('../../src/languages/mojo/standard-table.json', import.meta.url);
const MS_PER_MINUTE = 60_000;

/** Writes JSON with one symbol or member on each line, so that a new table has a readable diff. */
function formatTable({ version, modules }: StandardTable): string {
  const moduleTexts = modules.map(({ path, kind, symbols }) => {
    const symbolTexts = symbols.map((symbol) => `\n${formatSymbol(symbol)}`);
    return `{"path":"${path}","kind":"${kind}","symbols":[${symbolTexts.join(',')}]}`;
  });
  return `{"version":"${version}","modules":[\n${moduleTexts.join(',\n')}\n]}\n`;
}

function formatSymbol({ members = [], ...symbol }: TableSymbol): string {
  const json = JSON.stringify(symbol);
  if (members.length === 0) return json;
  const withoutClosingBrace = json.slice(0, -1);
  const rows = members.map((row) => `\n${JSON.stringify(row)}`);
  return `${withoutClosingBrace},"members":[${rows.join(',')}]}`;
}

function compilerVersion(): string {
  const output = execFileSync('mojo', ['--version'], { encoding: 'utf8' });
  return /\d\S*/.exec(output)?.[0] ?? '';
}

const { values: flags } = parseArgs({ options: { minutes: { type: 'string' } } });
const minutes = Number(flags.minutes ?? Infinity);
const version = compilerVersion();
const folder = resolve(import.meta.dirname, `../../.cache/mojo-table-${version}`);
mkdirSync(folder, { recursive: true });

const workspace = { server: await startLanguageServer(folder), folder };
const modules = await modulesUnder(workspace, 'std');
const exports = await exportsOf(modules, workspace);
const deadline = Date.now() + minutes * MS_PER_MINUTE;
const symbols = await describeSymbols(exports, workspace, deadline);
await workspace.server.stop();

const tableModules = modules.map((module) => ({
  ...module,
  symbols: symbols.filter((_, index) => exports[index]?.declaredIn === module.path),
}));
writeFileSync(TABLE_FILE, formatTable({ version, modules: tableModules }));
process.stderr.write(
  `Mojo ${version}: ${modules.length} modules, ${symbols.length} top-level names\n`,
);
