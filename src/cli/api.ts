/** `langtour api`: prints the `api.json` of some libraries. */
import { readLibrary, withDistinctKeys } from '../project/library.ts';
import { asText } from '../report/diagnostics.ts';
import { UsageError } from '../system/usage-error.ts';
import { parseCommand } from './arguments.ts';
import { extractApi, languagesFor } from './library-operands.ts';

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand('api', args);
  const { language, name, standard = false } = values;
  if (name && positionals.length > 1) {
    throw new UsageError('`--name` names one library. Run `langtour api` once for each.');
  }

  const languages = await languagesFor(language);
  const loaded = positionals.map((path) =>
    readLibrary(process.cwd(), { path, language, name, standard }, { languages }),
  );
  const readErrors = loaded.flatMap(({ diagnostics }) => diagnostics);
  if (readErrors.length > 0) {
    process.stderr.write(asText(readErrors, process.stderr));
    return 1;
  }

  const libraries = withDistinctKeys(loaded.map(({ library }) => library));
  const { api, syntaxErrors } = extractApi(libraries, languages);
  process.stdout.write(`${JSON.stringify(api)}\n`);
  process.stderr.write(asText(syntaxErrors, process.stderr));
  return 0;
}
