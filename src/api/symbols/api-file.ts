import type { Languages } from '../../model/languages.ts';
import type { ApiEntry, ApiFile, Catalog, CatalogSymbol } from '../../model/symbol.ts';
import { portableSummary } from './summary.ts';
import type { SymbolUrls } from './urls.ts';

/** Returns the content of `api.json`: every symbol that this site documents. */
export function apiFile(
  catalog: Catalog,
  urls: Pick<SymbolUrls, 'url'>,
  languages: Languages,
): ApiFile {
  const symbols = catalog.symbols.flatMap((symbol) => {
    const url = symbol.external === undefined ? urls.url(symbol.id) : undefined;
    return url === undefined ? [] : [apiEntry(symbol, url, languages)];
  });
  return { schema: 1, symbols };
}

function apiEntry(symbol: CatalogSymbol, url: string, languages: Languages): ApiEntry {
  const { parameters, conformances } = symbol;
  const entry: ApiEntry = {
    id: symbol.id,
    language: symbol.language,
    kind: symbol.kind,
    name: symbol.name,
    path: symbol.path,
    aliases: symbol.aliases,
    signature: symbol.signature,
    summary: portableSummary(symbol.summary, languages.named(symbol.language)),
    parameters: parameters.map(({ name, convention, effect }) => ({ name, convention, effect })),
    source: { file: symbol.source.file, line: symbol.source.line },
    url,
  };

  if (symbol.deprecated !== undefined) entry.deprecated = symbol.deprecated;
  if (symbol.prelude) entry.prelude = true;
  if (symbol.requirement) entry.requirement = true;
  if (symbol.generated?.length) entry.generated = symbol.generated;
  if (parameters.length > 0) entry.labels = parameters.map(({ label }) => label ?? '');
  if (conformances.length > 0) entry.conformsTo = conformances.map(({ name }) => name);
  return entry;
}
