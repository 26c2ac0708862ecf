import { nearest } from '../model/suggestion.ts';
import { packageVersion } from '../system/package.ts';
import { UsageError } from '../system/usage-error.ts';
import { type CommandName, COMMANDS, helpText, isCommand } from './arguments.ts';

/** Each command is loaded when called, so that `api` never pays for Astro or Shiki. */
const MODULES: Record<CommandName, () => Promise<{ run(args: string[]): Promise<number> }>> = {
  build: () => import('./build.ts'),
  dev: () => import('./dev.ts'),
  preview: () => import('./preview.ts'),
  check: () => import('./check.ts'),
  api: () => import('./api.ts'),
  diff: () => import('./diff.ts'),
  init: () => import('./init.ts'),
};

function print(text: string): number {
  process.stdout.write(text);
  return 0;
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UsageError(`Give a command.\n\n${helpText().trimEnd()}`);
  if (name === '--version' || name === '-v') return print(`${packageVersion()}\n`);
  if (['--help', '-h', 'help'].includes(name)) return print(helpText(args.find(isCommand)));
  if (!isCommand(name)) {
    const suggestion = nearest(name, Object.keys(COMMANDS), 2);
    throw new UsageError(
      `There is no command \`${name}\`. ${suggestion ? `Did you mean \`${suggestion}\`?` : 'See `langtour --help`.'}`,
    );
  }
  if (args.includes('--help') || args.includes('-h')) return print(helpText(name));
  return (await MODULES[name]()).run(args);
}

/** A fault that the author can mend needs no stack trace. */
function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof UsageError || error.name === 'ThemeError') return error.message;
  if (!('syscall' in error)) return error.stack ?? error.message;
  const isFull = 'code' in error && ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(String(error.code));
  return `${error.message}. ${isFull ? 'Free some disk space' : 'Check the path and its permissions'}, then run this again.`;
}

/** Runs a command line and sets the exit status. */
export async function main(args: string[]): Promise<void> {
  // A reader such as `head` may stop early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    process.exitCode = await dispatch(args);
  } catch (error) {
    process.stderr.write(`error: ${describe(error)}\n`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
