/** `langtour diff`: compares the APIs of two versions of a library. */
import { diffApis } from '../api/diff/changes.ts';
import { looksStandard, nameInOwnImports } from '../api/diff/library-identity.ts';
import { diffAsJson, diffAsMarkdown, diffAsText } from '../api/diff/reports.ts';
import type { LanguageAdapter } from '../model/adapter.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Languages } from '../model/languages.ts';
import type { LibrarySource } from '../model/library.ts';
import type { ApiEntry } from '../model/symbol.ts';
import { readApiFile } from '../project/inventories.ts';
import { adapterNamed, isJsonPath, type LibraryRequest, readLibrary } from '../project/library.ts';
import { asText } from '../report/diagnostics.ts';
import { UsageError } from '../system/usage-error.ts';
import { parseCommand } from './arguments.ts';
import { extractApi, languagesFor } from './library-operands.ts';

const FORMATS = { text: diffAsText, json: diffAsJson, markdown: diffAsMarkdown };

/** An operand is either sources, which `library` holds, or an `api.json`, which `entries` holds. */
interface Operand {
  library?: LibrarySource;
  entries?: ApiEntry[];
  diagnostics: Diagnostic[];
}

function readOperand(request: LibraryRequest, languages: Languages): Operand {
  const entries = isJsonPath(request.path) ? readApiFile(request.path) : undefined;
  if (entries) return { entries, diagnostics: [] };
  return readLibrary(process.cwd(), request, { languages });
}

function checkSameLanguage([older, newer]: readonly Operand[], paths: readonly string[]): void {
  const oldLanguage = older?.library?.language;
  const newLanguage = newer?.library?.language;
  if (oldLanguage === undefined || newLanguage === undefined || oldLanguage === newLanguage) return;
  throw new UsageError(
    `\`${paths[0]}\` is ${oldLanguage} and \`${paths[1]}\` is ${newLanguage}. ` +
      'Give two versions of one library, or choose with `--language`.',
  );
}

/**
 * Gives the libraries a name that does not depend on their folders, such as `v1` and `v2`, which
 * would make every symbol differ. Each takes the name that its own imports use, else the other's,
 * else the name of the newer folder. If one is the standard library, both are.
 */
function withSharedIdentity(
  operands: readonly Operand[],
  flags: { name?: string; standard: boolean },
  languages: Languages,
): Operand[] {
  const adapterOf = (library: LibrarySource): LanguageAdapter =>
    adapterNamed(languages, library.language);
  const libraries = operands.flatMap(({ library }) => library ?? []);
  const ownNames = operands.map(
    ({ library }) => library && (flags.name ?? nameInOwnImports(library, adapterOf(library))),
  );
  const sharedName = ownNames.findLast((name) => name !== undefined) ?? libraries.at(-1)?.name;
  const standard =
    flags.standard || libraries.some((library) => looksStandard(library, adapterOf(library)));

  return operands.map((operand, index) => {
    if (!operand.library) return operand;
    const name = ownNames[index] ?? sharedName ?? '';
    return { ...operand, library: { ...operand.library, name, key: name, standard } };
  });
}

/** Prints syntax errors, since the symbols that they hide would look removed or added. */
function entriesOf({ library, entries = [] }: Operand, languages: Languages): ApiEntry[] {
  if (!library) return entries;
  const { api, syntaxErrors } = extractApi([library], languages);
  process.stderr.write(asText(syntaxErrors, process.stderr));
  return api.symbols;
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand('diff', args);
  const { language, name, standard = false, format = 'text' } = values;

  const languages = await languagesFor(language);
  const operands = positionals.map((path) =>
    readOperand({ path, language, name, standard }, languages),
  );
  const readErrors = operands.flatMap(({ diagnostics }) => diagnostics);
  if (readErrors.length > 0) {
    process.stderr.write(asText(readErrors, process.stderr));
    return 1;
  }
  checkSameLanguage(operands, positionals);

  const comparable = withSharedIdentity(operands, { name, standard }, languages);
  const [before = [], after = []] = comparable.map((operand) => entriesOf(operand, languages));
  const diff = diffApis(before, after, languages);
  process.stdout.write(FORMATS[format](diff));

  const hasBreakingChange = diff.changes.some(({ breaking }) => breaking);
  return values['fail-on-breaking'] && hasBreakingChange ? 1 : 0;
}
