/** Gives each documented entity a symbol with a unique id. */
import type { CatalogSymbol, SymbolId } from '../../model/symbol.ts';
import { type Entity, graphOf } from '../graph/entity.ts';
import { badgesOf, describe, type Placement } from './describe.ts';
import { idOf } from './symbol-id.ts';

/** The entity of each documented symbol, parents first. */
export type EntitiesById = Map<SymbolId, Entity>;

export class SymbolRegistry {
  readonly entities: EntitiesById = new Map();
  /** How many symbols have asked for each id. The second gets `id~2`, and so on. */
  readonly #idCounts = new Map<SymbolId, number>();

  /** Sets the entity's `symbol`, and returns it. */
  register(entity: Entity, placement: Placement): CatalogSymbol {
    const baseId = idOf(entity, graphOf(entity.scope.file).adapter.id, placement.path);
    const earlier = this.entities.get(baseId);
    if (earlier?.symbol && isRedeclaration(entity, earlier)) {
      earlier.symbol.badges = [...new Set([...earlier.symbol.badges, ...badgesOf(entity)])];
      entity.symbol = earlier.symbol;
      return entity.symbol;
    }

    const count = (this.#idCounts.get(baseId) ?? 0) + 1;
    this.#idCounts.set(baseId, count);
    const id = count === 1 ? baseId : `${baseId}~${count}`;
    this.entities.set(id, entity);
    entity.symbol = describe(entity, { id, ...placement });
    return entity.symbol;
  }
}

/** A module's parts of a namespace are one symbol. So is a declaration in each platform's file. */
function isRedeclaration(entity: Entity, earlier: Entity): boolean {
  const { file } = entity.scope;
  const earlierFile = earlier.scope.file;
  if (entity.kind !== earlier.kind || file.module !== earlierFile.module) return false;
  if (entity.kind === 'namespace') return true;

  const hasPlatformFiles = file.module.layout?.badges !== undefined;
  const isIdentical = entity.declaration.signature?.text === earlier.declaration.signature?.text;
  return hasPlatformFiles && isIdentical && file !== earlierFile;
}
