/**
 * Some languages let a type, a value and a function share a name. The parser then gives each use a
 * role, and the role decides which of them the use refers to.
 */
import type { Role } from '../../model/syntax.ts';
import { type Entity, isCallable, isNominal, isTrait } from '../graph/entity.ts';

export type EntityFilter = (entity: Entity) => boolean;

const VALUE_KINDS = new Set(['variable', 'field', 'case', 'alias']);

const isNamespace: EntityFilter = ({ kind, module }) =>
  kind === 'namespace' || module !== undefined;
const isType: EntityFilter = (entity) =>
  isNominal(entity) || isTrait(entity) || entity.kind === 'alias';
const isValue: EntityFilter = ({ kind }) => VALUE_KINDS.has(kind);

const FILTERS_BY_ROLE: Record<Role, EntityFilter[]> = {
  type: [isType],
  value: [isValue, isType, isCallable],
  callee: [isCallable, (entity) => !isNamespace(entity)],
  namespace: [isNamespace, isType],
};
const ACCEPT_ALL: EntityFilter[] = [() => true];

/** Returns the filters to try in turn. The first one that leaves any candidate decides. */
export function filtersForRole(role: Role | undefined): EntityFilter[] {
  return role ? FILTERS_BY_ROLE[role] : ACCEPT_ALL;
}
