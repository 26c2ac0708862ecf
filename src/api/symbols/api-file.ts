import type { Languages } from '../../model/languages.ts';
import type { ApiEntry, ApiFile, Catalog, CatalogSymbol } from '../../model/symbol.ts';
import { portableSummary } from './summary.ts';
import type { SymbolUrls } from './urls.ts';

/** The content of `api.json`: every symbol that this site documents. */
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
  const {
    id,
    language,
    kind,
    name,
    path,
    aliases,
    signature,
    summary,
    source,
    deprecated,
    prelude,
    requirement,
    generated,
  } = symbol;
  return {
    id,
    language,
    kind,
    name,
    path,
    aliases,
    signature,
    summary: portableSummary(summary, languages.named(language)),
    parameters: symbol.parameters.map(({ name, convention, effect }) => ({
      name,
      convention,
      effect,
    })),
    source: { file: source.file, line: source.line },
    url,
    ...(deprecated !== undefined && { deprecated }),
    ...(prelude && { prelude }),
    ...(requirement && { requirement }),
    ...(generated?.length && { generated }),
    ...(symbol.parameters.length > 0 && {
      labels: symbol.parameters.map(({ label }) => label ?? ''),
    }),
    ...(symbol.conformances.length > 0 && {
      conformsTo: symbol.conformances.map((conformance) => conformance.name),
    }),
  };
}
