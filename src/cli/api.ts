import { apiFile } from '../api/symbols/api-file.ts';
import { createSymbolUrls } from '../api/symbols/urls.ts';
import { BUILT_IN } from '../languages/built-in.ts';
import { createLanguages } from '../model/languages.ts';
import { readLibrary, withDistinctKeys } from '../project/library.ts';
import { asText } from '../report/diagnostics.ts';
import { createResolver } from '../resolve/create-resolver.ts';
import { UsageError } from '../system/usage-error.ts';
import { parseCommand } from './arguments.ts';

export async function run(args: string[]): Promise<number> {
  const {
    values: { language, name, standard = false },
    positionals,
  } = parseCommand('api', args);
  if (name && positionals.length > 1) {
    throw new UsageError('`--name` names one library. Run `langtour api` once for each.');
  }
  const builtIn = createLanguages(BUILT_IN);
  // Only a language that is not built in is looked for in the working folder's config.
  const languages =
    language && !builtIn.named(language)
      ? await (await import('../project/adapters.ts')).languagesOf('.')
      : builtIn;
  const readings = positionals.map((path) =>
    readLibrary(process.cwd(), { path, language, name, standard }, { languages }),
  );
  const unread = readings.flatMap(({ diagnostics }) => diagnostics);
  process.stderr.write(asText(unread, process.stderr));
  if (unread.length > 0) return 1;

  const resolver = createResolver({
    libraries: withDistinctKeys(readings.map(({ library }) => library)),
    inventories: [],
    languages,
  });
  const { catalog } = resolver;
  process.stdout.write(
    `${JSON.stringify(apiFile(catalog, createSymbolUrls(catalog, '/'), languages))}\n`,
  );
  process.stderr.write(
    asText(
      resolver.diagnostics.filter(({ code }) => code === 'syntax'),
      process.stderr,
    ),
  );
  return 0;
}
