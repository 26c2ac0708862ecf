/** The result of looking a name up: the entities that it may refer to, ordered by precedence. */
import type { Entity, File } from './entity.ts';
import type { Type } from './values.ts';

/**
 * Groups of entities, highest precedence first. The entities of one group have equal precedence,
 * as the overloads in one module do. Later groups, such as overloads from an outer scope or from a
 * trait, matter only when the earlier ones do not fit a call.
 *
 * A search has three outcomes, which checks must tell apart:
 * - `undefined`: nothing binds the name.
 * - `[]`: the name is bound, but to something unknown, such as an import from a missing module.
 * - One or more groups: the name is bound to these entities.
 */
export type Candidates = readonly (readonly Entity[])[];

/** What a name or a member access resolves to. */
export interface LookupResult {
  candidates: Candidates;
  /** For members, the type that they were looked up in. */
  receiver?: Type;
  /** Whether they were accessed on a value, which a call then passes as the receiver. */
  onValue?: boolean;
  /**
   * For each candidate that is visible only through an example's page context, the file that
   * provides it: an earlier example, or the file of the doc comment. The key `undefined` is for a
   * name that is bound to something unknown.
   */
  providers?: Map<Entity | undefined, File>;
}

/** A larger group makes its name unknown, so that no use has to compare that many overloads. */
const MAX_GROUP_SIZE = 512;

/** Returns the result of a lookup that found exactly this entity. */
export function foundOnly(entity: Entity): LookupResult {
  return { candidates: [[entity]] };
}

/** Returns the candidates of the highest precedence, or none if the name is unbound or unknown. */
export function topCandidates(found: LookupResult | undefined): readonly Entity[] {
  return found?.candidates[0] ?? [];
}

/** Drops the empty groups. Returns undefined, which means unbound, if none is left. */
export function nonEmptyGroups(groups: Candidates): Candidates | undefined {
  const nonEmpty = groups.filter((group) => group.length > 0);
  return nonEmpty.length > 0 ? nonEmpty : undefined;
}

/** Keeps the candidates that pass a test. A name that is bound to something unknown stays so. */
export function filterCandidates(
  candidates: Candidates | undefined,
  test: (entity: Entity) => boolean,
): Candidates | undefined {
  if (!candidates) return undefined;
  if (candidates.some((group) => group.length > MAX_GROUP_SIZE)) return [];
  if (candidates.every((group) => group.every(test))) return candidates;
  return nonEmptyGroups(candidates.map((group) => group.filter(test)));
}
