/** From what a name may mean to the one place that it links to. */
import type { Target } from '../../model/resolution.ts';
import type { CatalogSymbol } from '../../model/symbol.ts';
import type { Entity } from './entity.ts';
import { subjectOf } from './members.ts';

/** What the compiler generates is shown by the declaration that causes it. */
function shownAs(entity: Entity): Entity {
  const { owner } = entity;
  if (entity.symbol || !owner || !entity.declaration.synthetic) return entity;
  return owner.extension ? (subjectOf(owner) ?? entity) : owner;
}

export function isSameEntry(a: CatalogSymbol, b: CatalogSymbol): boolean {
  return a.parent === b.parent && a.name === b.name && a.library === b.library;
}

/** The documented ones among these, if they share an entry in the reference. */
export function symbolsOf(entities: readonly Entity[]): CatalogSymbol[] {
  const symbols = [...new Set(entities.map((entity) => shownAs(entity).symbol))].filter(
    (symbol) => symbol !== undefined,
  );
  const [first] = symbols;
  return first && symbols.every((symbol) => isSameEntry(symbol, first)) ? symbols : [];
}

function placeOnPage(entity: Entity): Target | undefined {
  const unit = (entity.module ? entity.module.files[0] : entity.scope.file)?.unit;
  const span = entity.declaration.nameSpan;
  return unit !== undefined && (entity.module || span.end > span.start)
    ? { kind: 'local', unit, span, declares: entity.kind }
    : undefined;
}

/** No target if the entities lie in different places. */
export function targetOf(entities: readonly Entity[]): Target | undefined {
  const first = entities[0];
  if (!first) return undefined;
  const { module } = first.scope.file;
  if (entities.some((entity) => entity.scope.file.module.library.origin === 'page')) {
    return entities.every((entity) => entity.scope.file.module === module)
      ? placeOnPage(shownAs(first))
      : undefined;
  }
  if (entities.length === 1 && first.symbol) return { kind: 'symbol', symbols: [first.symbol.id] };
  const symbols = symbolsOf(entities);
  return symbols.length > 0 ? { kind: 'symbol', symbols: symbols.map(({ id }) => id) } : undefined;
}
