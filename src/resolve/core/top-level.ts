/**
 * Looks a name up among a module's own top-level declarations. Their order does not matter in a
 * library. An example reads like a script, though, and may declare one variable several times.
 */
import { extentOf } from '../../model/syntax.ts';
import type { Candidates } from '../graph/candidates.ts';
import type { Entity, File } from '../graph/entity.ts';

/** The declarations of one name, split by whether their position matters. */
interface Partition {
  /** The example's own variables and aliases, in source order. Each shadows those before it. */
  sequential: Entity[];
  /** Functions, types, and whatever other files of the module declare. */
  hoisted: Entity[];
}

/** Where a name is used. */
export interface UsePosition {
  offset: number;
  /** Code in a function or a type runs later, and so also sees a variable declared below it. */
  insideDeclaration: boolean;
}

const partitions = new WeakMap<Entity[], Partition>();

export function findTopLevel(file: File, name: string, use: UsePosition): Candidates | undefined {
  const entities = file.module.table.get(name);
  if (!entities) return undefined;
  if (file.unit === undefined) return [entities];

  const { sequential, hoisted } = partition(entities, file);
  const [first] = sequential;
  const allowsForwardUse = use.insideDeclaration || first?.kind === 'alias';
  const binding = lastBefore(sequential, use.offset) ?? (allowsForwardUse ? first : undefined);
  const visible = binding ? [binding, ...hoisted] : hoisted;
  return visible.length > 0 ? [visible] : undefined;
}

function partition(entities: Entity[], file: File): Partition {
  const cached = partitions.get(entities);
  if (cached) return cached;

  const isSequential = ({ scope, kind }: Entity): boolean =>
    scope.file === file && (kind === 'variable' || kind === 'alias');
  const result = {
    sequential: entities.filter(isSequential),
    hoisted: entities.filter((entity) => !isSequential(entity)),
  };
  // In a module of several files, the partition differs from file to file.
  if (file.module.files.length === 1) partitions.set(entities, result);
  return result;
}

/** Returns the last declaration that ends at or before an offset, by binary search. */
function lastBefore(entities: readonly Entity[], offset: number): Entity | undefined {
  let low = 0;
  let high = entities.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const entity = entities[middle];
    if (entity && endOf(entity) <= offset) low = middle + 1;
    else high = middle;
  }
  return entities[low - 1];
}

/** A declaration ends after its initial value, so the second `x` in `x = x + 1` is an older one. */
function endOf({ declaration: { span, value } }: Entity): number {
  return Math.max(span.end, value ? extentOf(value).end : 0);
}
