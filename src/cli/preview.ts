/** `langtour preview`: serves the last build's folder. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { baseOfOutput } from '../output/output-folder.ts';
import { parsePort, serve } from '../serve/server.ts';
import { statOf } from '../system/files.ts';
import { UsageError } from '../system/usage-error.ts';
import { parseCommand } from './arguments.ts';

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand('preview', args);
  const [folder = '.'] = positionals;
  const port = parsePort(values.port);
  const out = values.out ?? join(folder, 'dist');
  const base = baseOfOutput(out);
  if (base === undefined) {
    throw new UsageError(
      `There is no site in \`${out}\`. ` +
        'Run `langtour build` first, or name its folder with `--out`.',
    );
  }

  async function file(path: string): Promise<Buffer | undefined> {
    const inOutput = join(out, path);
    return statOf(inOutput)?.isFile() ? readFile(inOutput) : undefined;
  }
  const { url } = await serve({ base, file }, port);
  process.stdout.write(`Serving ${out} at ${url}\n`);
  return 0;
}
