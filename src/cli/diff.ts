import { diffApis } from '../api/diff/changes.ts';
import { looksStandard, nameInOwnImports } from '../api/diff/library-identity.ts';
import { diffAsJson, diffAsMarkdown, diffAsText } from '../api/diff/reports.ts';
import { apiFile } from '../api/symbols/api-file.ts';
import { createSymbolUrls } from '../api/symbols/urls.ts';
import { BUILT_IN } from '../languages/built-in.ts';
import { createLanguages, type Languages } from '../model/languages.ts';
import type { LibrarySource } from '../model/library.ts';
import type { ApiEntry } from '../model/symbol.ts';
import { languagesOf } from '../project/adapters.ts';
import { readApiFile } from '../project/inventories.ts';
import { adapterNamed, readLibrary } from '../project/library.ts';
import { asText } from '../report/diagnostics.ts';
import { createResolver } from '../resolve/create-resolver.ts';
import { UsageError } from '../system/usage-error.ts';
import { parseCommand } from './arguments.ts';

const FORMATS = { text: diffAsText, json: diffAsJson, markdown: diffAsMarkdown };

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand('diff', args);
  const { language, name, standard = false, format = 'text' } = values;
  const builtIn = createLanguages(BUILT_IN);
  const languages = language && !builtIn.named(language) ? await languagesOf('.') : builtIn;
  const inputs = positionals.map(
    (path) =>
      (/\.json$/i.test(path) ? readApiFile(path) : undefined) ??
      readLibrary(process.cwd(), { path, language, name, standard }, { languages }),
  );

  const readings = inputs.flatMap((input) => (Array.isArray(input) ? [] : [input]));
  const unread = readings.flatMap(({ diagnostics }) => diagnostics);
  process.stderr.write(asText(unread, process.stderr));
  if (unread.length > 0) return 1;
  const [first, second] = readings.map(({ library }) => library);
  if (first && second && first.language !== second.language) {
    const fault = `\`${positionals[0]}\` is ${first.language} and \`${positionals[1]}\` is ${second.language}.`;
    throw new UsageError(
      `${fault} Give two versions of one library, or choose with \`--language\`.`,
    );
  }

  const ownNames = readings.map(
    ({ library }) => name ?? nameInOwnImports(library, adapterNamed(languages, library.language)),
  );
  const shared = ownNames.findLast((each) => each !== undefined) ?? (second ?? first)?.name ?? '';
  const isStandard =
    standard ||
    readings.some(({ library }) =>
      looksStandard(library, adapterNamed(languages, library.language)),
    );
  const [before = [], after = []] = inputs.map((input) => {
    if (Array.isArray(input)) return input;
    const called = ownNames[readings.indexOf(input)] ?? shared;
    return entriesOf(
      { ...input.library, name: called, key: called, standard: isStandard },
      languages,
    );
  });
  const diff = diffApis(before, after, languages);
  process.stdout.write(FORMATS[format](diff));
  return values['fail-on-breaking'] && diff.changes.some(({ breaking }) => breaking) ? 1 : 0;
}

/** What could not be read would look removed or added, so it is reported. */
function entriesOf(library: LibrarySource, languages: Languages): ApiEntry[] {
  const { catalog, diagnostics } = createResolver({
    libraries: [library],
    inventories: [],
    languages,
  });
  process.stderr.write(
    asText(
      diagnostics.filter(({ code }) => code === 'syntax'),
      process.stderr,
    ),
  );
  return apiFile(catalog, createSymbolUrls(catalog, '/'), languages).symbols;
}
