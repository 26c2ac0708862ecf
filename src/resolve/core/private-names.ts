/**
 * Finds the private declaration that a name was meant to refer to. Such a use gets no link, and
 * checks/visibility.ts reports it.
 */
import type { Member, Name } from '../../model/syntax.ts';
import { isAccessible } from '../graph/access.ts';
import type { LookupResult } from '../graph/candidates.ts';
import { membersNamed, signatureScopeOf } from '../graph/declarations.ts';
import { type Entity, type File, graphOf, type Module, type Scope } from '../graph/entity.ts';
import { hasUnknownWildcard } from '../graph/imports.ts';
import { wildcardModulesBinding } from '../graph/wildcards.ts';
import { evaluate, evaluateType, resolveName } from './evaluate.ts';
import { hierarchyOf } from './members.ts';
import { filtersForRole } from './roles.ts';

/** Returns a declaration if all that the use can refer to is private to another module. */
export function findInaccessible(use: Name | Member, scope: Scope): Entity | undefined {
  const found = resolveName(use, scope);
  if (found && !isPrivateMember(found, scope.file)) return undefined;

  const entities = found ? found.candidates.flat() : ignoringVisibility(use, scope);
  const filters = filtersForRole(use.role);
  return entities.find(
    (entity) => !isAccessible(entity, scope.file) && filters.some((accepts) => accepts(entity)),
  );
}

/** Only the lookup of a type's member returns private declarations. Other lookups skip them. */
function isPrivateMember(found: LookupResult, from: File): boolean {
  if (!found.receiver) return false;
  if (found.candidates.flat().some((entity) => isAccessible(entity, from))) return false;
  return !mayComeFromUnknownTrait(found, from);
}

/**
 * Whether an unknown trait might make a private member public. Without a standard library most
 * types have unknown traits, so then only those of the extension that declares the member count.
 */
function mayComeFromUnknownTrait({ receiver, candidates }: LookupResult, from: File): boolean {
  const hasStandardLibrary = graphOf(from).libraries.some(({ standard }) => standard);
  const owners =
    hasStandardLibrary && receiver
      ? hierarchyOf(receiver.entity, from).flat()
      : candidates.flat().flatMap(({ owner }) => (owner?.extension ? owner : []));
  return owners.some(hasUnknownTrait);
}

function hasUnknownTrait(entity: Entity): boolean {
  const { conformances = [] } = entity.declaration;
  return conformances.some((trait) => !evaluateType(trait, signatureScopeOf(entity)));
}

/** Returns what an unresolved use would refer to if every declaration were public. */
function ignoringVisibility(use: Name | Member, scope: Scope): Entity[] {
  if (use.node === 'name') {
    return modulesInScope(scope.file, use.name).flatMap(({ table }) => table.get(use.name) ?? []);
  }
  const base = use.base && evaluate(use.base, scope);
  return base?.kind === 'declarations' ? membersNamed(base.found.candidates.flat(), use.name) : [];
}

/** Returns the modules that would bring a name into scope if it were public. */
function modulesInScope(file: File, name: string): Module[] {
  const graph = graphOf(file);
  const earlierFiles = file.pageContext?.earlierFiles(name) ?? [];
  const tables = [file, ...earlierFiles].map(({ imports }) => imports);
  if (tables.some(hasUnknownWildcard)) return [];

  const imported = tables
    .flatMap((imports) => wildcardModulesBinding(imports, name, graph))
    .map(({ module }) => module);
  // A fragment uses names that it does not declare, and one may equal a private name in a prelude.
  const isWholeProgram = file.parsed.entry !== undefined;
  return isWholeProgram ? [...imported, ...graph.preludes] : imported;
}
