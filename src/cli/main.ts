/** Runs a command line. Each command's module exports `run`, which returns the exit status. */
import { nearest } from '../model/suggestion.ts';
import { describeError } from '../system/error-text.ts';
import { packageVersion } from '../system/package.ts';
import { UsageError } from '../system/usage-error.ts';
import { type CommandName, COMMANDS, isCommand } from './commands.ts';
import { helpText } from './help.ts';

/** A command is loaded only when it is called, so that `api` never loads Astro or Shiki. */
const MODULES: Record<CommandName, () => Promise<{ run(args: string[]): Promise<number> }>> = {
  build: () => import('./build.ts'),
  dev: () => import('./dev.ts'),
  preview: () => import('./preview.ts'),
  check: () => import('./check.ts'),
  api: () => import('./api.ts'),
  diff: () => import('./diff.ts'),
  init: () => import('./init.ts'),
};

/** Returns the text to print if the arguments ask for the help or the version. */
function helpOrVersion(name: string, args: string[]): string | undefined {
  if (name === '--version' || name === '-v') return `${packageVersion()}\n`;
  if (['--help', '-h', 'help'].includes(name)) return helpText(args.find(isCommand));
  if (isCommand(name) && (args.includes('--help') || args.includes('-h'))) return helpText(name);
  return undefined;
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UsageError(`Give a command.\n\n${helpText().trimEnd()}`);

  const text = helpOrVersion(name, args);
  if (text !== undefined) {
    process.stdout.write(text);
    return 0;
  }

  if (!isCommand(name)) {
    const suggestion = nearest(name, Object.keys(COMMANDS), 2);
    const hint = suggestion ? `Did you mean \`${suggestion}\`?` : 'See `langtour --help`.';
    throw new UsageError(`There is no command \`${name}\`. ${hint}`);
  }
  const command = await MODULES[name]();
  return command.run(args);
}

function fail(error: unknown): void {
  process.stderr.write(`error: ${describeError(error)}\n`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}

/** A reader such as `head` may stop early, which is no failure. The command goes on without it. */
function handleStreamErrors(): void {
  let hasFailed = false;
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || hasFailed) return;
    hasFailed = true;
    process.stderr.write(`error: The standard output cannot be written: ${describeError(error)}\n`);
    process.exitCode ||= 1;
  });
  // There is nowhere left to report this.
  process.stderr.on('error', () => undefined);
}

/** Sets the exit status: 2 for bad usage or a bad config, and 1 for any other failure. */
export async function main(args: string[]): Promise<void> {
  handleStreamErrors();
  try {
    const status = await dispatch(args);
    if (status !== 0) process.exitCode = status;
  } catch (error) {
    fail(error);
  }
}
