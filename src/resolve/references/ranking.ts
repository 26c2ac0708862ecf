/** Chooses among the symbols that match a reference. */
import type { Viewpoint } from '../../model/resolution.ts';
import type { CatalogSymbol } from '../../model/symbol.ts';
import { type Entity, isModuleKind } from '../graph/entity.ts';
import { pathStartsWith } from '../graph/modules.ts';

interface Match {
  entity: Entity;
  symbol: CatalogSymbol;
}

/** Narrows the matches for the path `names` by one preference after another, strongest first. */
export function mostLikely(
  entities: readonly Entity[],
  names: readonly string[],
  { languages = [], libraries = [] }: Viewpoint,
): CatalogSymbol[] {
  let matches = entities.flatMap((entity): Match[] =>
    entity.symbol ? [{ entity, symbol: entity.symbol }] : [],
  );

  const language = languages.find((id) => matches.some(({ symbol }) => symbol.language === id));
  matches = prefer(matches, ({ symbol }) => symbol.language === language);
  matches = prefer(matches, ({ symbol }) => libraries.includes(symbol.library));
  matches = prefer(matches, ({ entity }) => isInModuleOrNamespace(entity));
  matches = prefer(matches, ({ symbol }) => !symbol.external);
  if (names.length === 1) matches = prefer(matches, ({ symbol }) => !isModuleKind(symbol.kind));
  matches = prefer(matches, ({ symbol }) => symbol.path.length === names.length);

  const areInOneLibrary = new Set(matches.map(({ symbol }) => symbol.library)).size === 1;
  if (areInOneLibrary) matches = prefer(matches, ({ symbol }) => symbol.prelude === true);

  const symbols = matches.map(({ symbol }) => symbol);
  return areNestedModules(symbols) ? symbols.slice(0, 1) : symbols;
}

/** Keeps the matches that pass a test, unless none does. */
function prefer(matches: Match[], test: (match: Match) => boolean): Match[] {
  const passing = matches.filter(test);
  return passing.length > 0 ? passing : matches;
}

function isInModuleOrNamespace({ owner }: Entity): boolean {
  return owner?.module !== undefined || owner?.kind === 'namespace';
}

/** Whether all are modules at or below the first, as `math` and `math.math` are. */
function areNestedModules(symbols: readonly CatalogSymbol[]): boolean {
  const outermost = symbols[0]?.path ?? [];
  return symbols.every(({ kind, path }) => isModuleKind(kind) && pathStartsWith(path, outermost));
}
