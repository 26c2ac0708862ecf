/** `langtour preview`: serves the last build's folder. */
import { join } from 'node:path';
import { baseOfOutput } from '../output/output-folder.ts';
import { readServedFile } from '../serve/served-file.ts';
import { parsePort, serve } from '../serve/server.ts';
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

  const { url } = await serve({ base, file: (path) => readServedFile(out, path) }, port);
  process.stdout.write(`Serving ${out} at ${url}\n`);
  return 0;
}
