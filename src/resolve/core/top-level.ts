import { extentOf } from '../../model/syntax.ts';
import type { Entity, File, Tiers } from './entity.ts';

const partitions = new WeakMap<Entity[], { bindings: Entity[]; others: Entity[] }>();

function endOf({ declaration: { span, value } }: Entity): number {
  return Math.max(span.end, value ? extentOf(value).end : 0);
}

/** The last of these bindings that is complete at an offset. */
function lastBefore(bindings: readonly Entity[], at: number): Entity | undefined {
  let [low, high] = [0, bindings.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const binding = bindings[middle];
    if (binding && endOf(binding) <= at) low = middle + 1;
    else high = middle;
  }
  return bindings[low - 1];
}

/**
 * A module's own declarations of a name. An example may declare a variable again, so a use at the offset `at` means the
 * last one before it. `deferred` code stands in a declaration, and sees a later one too.
 */
export function atTopLevel(
  file: File,
  name: string,
  at: number,
  deferred: boolean,
): Tiers | undefined {
  const entities = file.module.table.get(name);
  if (!entities || file.unit === undefined) return entities && [entities];
  const isBinding = ({ scope, kind }: Entity): boolean =>
    scope.file === file && (kind === 'variable' || kind === 'alias');
  const partition = partitions.get(entities) ?? {
    bindings: entities.filter(isBinding),
    others: entities.filter((one) => !isBinding(one)),
  };
  if (file.module.files.length === 1) partitions.set(entities, partition);
  const [first] = partition.bindings;
  const binding =
    lastBefore(partition.bindings, at) ?? (deferred || first?.kind === 'alias' ? first : undefined);
  const visible = binding ? [binding, ...partition.others] : partition.others;
  return visible.length > 0 ? [visible] : undefined;
}
