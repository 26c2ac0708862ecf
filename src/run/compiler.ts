import { statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { findProgram, runCommand } from './command.ts';
import type { ChosenRunner } from './runners.ts';

const VERSION_LIMITS = { milliseconds: 60_000, outputBytes: 65_536 };
const LONGEST_VERSION = 60;

/** Changes when the installed compiler is replaced, and needs no start of it. Undefined if it is not installed. */
export function stampOf({ program }: ChosenRunner): string | undefined {
  const path = findProgram(program);
  if (path === undefined) return undefined;
  const { size, mtimeMs } = statSync(path);
  return `${path} ${size} ${mtimeMs}`;
}

/** Starts the compiler to learn its name and version, such as "Mojo 1.2.0". */
export async function identify(
  { name, version }: ChosenRunner,
  signal?: AbortSignal,
): Promise<string | { failure: string }> {
  if (!version) return name;
  const result = await runCommand(version, { folder: tmpdir(), signal, ...VERSION_LIMITS });
  if ('failure' in result) return result;
  const said = stripVTControlCharacters(result.stdout.trim() || result.stderr.trim());
  const [firstLine = ''] = said.split(/[\r\n]/);
  if (result.outcome !== 'ok') {
    return { failure: `\`${version.join(' ')}\` failed${firstLine && ` (${firstLine})`}` };
  }
  const number = /\d{1,9}(?:\.\d+)+(?:[-+.]?\w+)*/.exec(said)?.[0] ?? firstLine;
  const words = number.slice(0, LONGEST_VERSION);
  return words.toLowerCase().startsWith(name.toLowerCase()) ? words : `${name} ${words}`.trim();
}
