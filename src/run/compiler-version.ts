import { tmpdir } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { runCommand } from './command.ts';
import type { ResolvedRunner } from './runners.ts';

const COMMAND_LIMITS = { milliseconds: 60_000, outputBytes: 65_536 };
const MAX_VERSION_LENGTH = 60;
/** A dotted number with any suffix, such as `1.2.0` or `25.7.0-dev3`. */
const VERSION_NUMBER = /\d{1,9}(?:\.\d+)+(?:[-+.]?\w+)*/;

/** Starts the compiler to learn its name and version, such as "Mojo 1.2.0". */
export async function compilerVersion(
  { name, versionCommand }: ResolvedRunner,
  signal?: AbortSignal,
): Promise<string | { failure: string }> {
  if (!versionCommand) return name;
  const result = await runCommand(versionCommand, { folder: tmpdir(), signal, ...COMMAND_LIMITS });
  if ('failure' in result) return result;

  const output = stripVTControlCharacters(result.stdout.trim() || result.stderr.trim());
  const [firstLine = ''] = output.split(/[\r\n]/);
  if (result.outcome !== 'ok') {
    const detail = firstLine === '' ? '' : ` (${firstLine})`;
    return { failure: `\`${versionCommand.join(' ')}\` failed${detail}` };
  }

  const version = (VERSION_NUMBER.exec(output)?.[0] ?? firstLine).slice(0, MAX_VERSION_LENGTH);
  const hasName = version.toLowerCase().startsWith(name.toLowerCase());
  return hasName ? version : `${name} ${version}`.trim();
}
