import { basename } from 'node:path';
import { resultKey } from '../examples/results.ts';
import type { Runner, RunRequest } from '../model/adapter.ts';
import type { RunnerConfig } from '../model/config.ts';
import type { Languages } from '../model/languages.ts';
import { isInstalledName } from './command.ts';

/** A built-in or configured runner. */
export interface ChosenRunner extends Pick<Runner, 'name' | 'commands'> {
  /** What must be installed. */
  program: string;
  version?: string[];
  /** For a file whose block has no name. */
  extension: string;
  /** A digest of a configured runner. */
  identity?: string;
}

function expand(command: readonly string[], root: string, request?: RunRequest): string[] {
  const values = new Map([
    ['{project}', root],
    ['{entry}', request?.entry],
    ['{file}', request?.entry],
  ]);
  const lists = new Map([
    ['{files}', request?.files.map(({ path }) => path)],
    ['{libraries}', request?.libraries.map(({ folder }) => folder)],
  ]);
  return command.flatMap(
    (word) => lists.get(word) ?? word.replace(/\{\w+\}/g, (name) => values.get(name) ?? name),
  );
}

function configured(
  label: string,
  config: RunnerConfig,
  root: string,
  languages: Languages,
): ChosenRunner {
  const version = config.version && expand(config.version, root);
  const [first = ''] = expand(config.commands[0] ?? [], root);
  const extension = config.extension ?? label.replace(/\W/g, '');
  return {
    name: config.name ?? languages.named(label)?.name ?? basename(first),
    // A relative path is one in the temporary folder, which no installation provides.
    program: isInstalledName(first) ? first : (version?.[0] ?? process.execPath),
    version,
    extension: extension.startsWith('.') ? extension : `.${extension}`,
    identity: resultKey([config.commands, config.version, config.name, config.extension]),
    commands: (request) => config.commands.map((command) => expand(command, root, request)),
  };
}

/** A configured runner replaces the adapter's. `root` is the project's folder. */
export function runnerFor(
  language: string,
  runners: Record<string, RunnerConfig>,
  root: string,
  languages: Languages,
): ChosenRunner | undefined {
  const entry = Object.entries(runners).findLast(
    ([label]) => (languages.named(label)?.id ?? label.toLowerCase()) === language,
  );
  if (entry) return configured(...entry, root, languages);
  const runner = languages.named(language)?.runner;
  if (!runner) return undefined;
  return {
    name: runner.name,
    version: runner.version,
    program: runner.version[0] ?? '',
    extension: '',
    commands: (request) => runner.commands(request),
  };
}
