/** Chooses the commands that run a language's programs: the config's, or else the adapter's. */
import { basename } from 'node:path';
import { resultKey } from '../examples/results.ts';
import type { Runner, RunRequest } from '../model/adapter.ts';
import type { RunnerConfig } from '../model/config.ts';
import type { Languages } from '../model/languages.ts';
import { namesInstalledProgram } from './command.ts';

/** A built-in or configured runner. */
export interface ResolvedRunner extends Pick<Runner, 'name' | 'commands'> {
  /** The executable that must be installed. */
  program: string;
  versionCommand?: string[];
  /** The file extension for a block that has no file name. */
  extension: string;
  /** A hash of a configured runner. Users have stored these in records, so it must not change. */
  digest?: string;
}

const PLACEHOLDER = /\{\w+\}/g;

/** Fills in a command's placeholders. One for a list must be a whole argument. */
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
    (word) => lists.get(word) ?? word.replace(PLACEHOLDER, (name) => values.get(name) ?? name),
  );
}

function configuredRunner(
  label: string,
  config: RunnerConfig,
  root: string,
  languages: Languages,
): ResolvedRunner {
  const versionCommand = config.version && expand(config.version, root);
  const [executable = ''] = expand(config.commands[0] ?? [], root);
  // A relative path names a file in the temporary folder, so it cannot be looked for in advance.
  // The version command is looked for instead, or else Node.js, which is always there.
  const program = namesInstalledProgram(executable)
    ? executable
    : (versionCommand?.[0] ?? process.execPath);
  const extension = config.extension ?? label.replace(/\W/g, '');
  return {
    name: config.name ?? languages.named(label)?.name ?? basename(executable),
    program,
    versionCommand,
    extension: extension.startsWith('.') ? extension : `.${extension}`,
    digest: resultKey([config.commands, config.version, config.name, config.extension]),
    commands: (request) => config.commands.map((command) => expand(command, root, request)),
  };
}

function builtInRunner(runner: Runner): ResolvedRunner {
  return {
    name: runner.name,
    program: runner.version[0] ?? '',
    versionCommand: runner.version,
    extension: '',
    commands: (request) => runner.commands(request),
  };
}

/** A language that has a runner but no adapter is identified by its label in lower case. */
export function languageIdOf(label: string, languages: Languages): string {
  return languages.named(label)?.id ?? label.toLowerCase();
}

/** Returns the language's configured runner, else its adapter's. `root` is the project's folder. */
export function runnerFor(
  language: string,
  runners: Record<string, RunnerConfig>,
  root: string,
  languages: Languages,
): ResolvedRunner | undefined {
  const configured = Object.entries(runners).findLast(
    ([label]) => languageIdOf(label, languages) === language,
  );
  if (configured) {
    const [label, config] = configured;
    return configuredRunner(label, config, root, languages);
  }
  const runner = languages.named(language)?.runner;
  return runner && builtInRunner(runner);
}
