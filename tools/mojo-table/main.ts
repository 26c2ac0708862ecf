/**
 * Rewrites the shipped table of Mojo's standard library from the installed compiler:
 *
 *     node tools/mojo-table/main.ts [--minutes N]
 *
 * The `mojo` package has no sources and `mojo doc` cannot read its compiled library. So the language server lists the
 * names and their signatures, and the compiler's diagnostics tell which module declares each. No docstring is kept.
 * Listing members takes longest. `--minutes` bounds that: the most used types come first, and the next run goes on from there.
 */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { StandardTable, TableSymbol } from '../../src/languages/mojo/standard-inventory.ts';
import { exportsOf } from './exports.ts';
import { startLanguageServer } from './language-server.ts';
import { describeSymbols } from './rows.ts';
import { modulesUnder } from './survey.ts';

/** One symbol to a line, so that a new table makes a readable diff. */
function render({ version, modules }: StandardTable): string {
  const symbolText = ({ members = [], ...symbol }: TableSymbol): string => {
    const rows = members.map((row) => `\n${JSON.stringify(row)}`).join(',');
    return `\n${JSON.stringify(symbol).slice(0, -1)}${rows && `,"members":[${rows}]`}}`;
  };
  const texts = modules.map(
    ({ path, kind, symbols }) =>
      `{"path":"${path}","kind":"${kind}","symbols":[${symbols.map(symbolText).join(',')}]}`,
  );
  return `{"version":"${version}","modules":[\n${texts.join(',\n')}\n]}\n`;
}

const { minutes = 'Infinity' } = parseArgs({ options: { minutes: { type: 'string' } } }).values;
const version = /\d\S*/.exec(execFileSync('mojo', ['--version'], { encoding: 'utf8' }))?.[0] ?? '';
const folder = resolve(import.meta.dirname, `../../.cache/mojo-table-${version}`);
mkdirSync(folder, { recursive: true });

const survey = { server: await startLanguageServer(folder), folder };
const modules = await modulesUnder(survey, 'std');
const exports = await exportsOf(modules, survey);
const symbols = await describeSymbols(exports, survey, Date.now() + Number(minutes) * 60_000);
await survey.server.stop();

const table = modules.map((module) => ({
  ...module,
  symbols: symbols.filter((_, index) => exports[index]?.home === module.path),
}));
writeFileSync(
  new URL('../../src/languages/mojo/standard-table.json', import.meta.url),
  render({ version, modules: table }),
);
process.stderr.write(
  `Mojo ${version}: ${modules.length} modules, ${symbols.length} top-level names\n`,
);
