/** What a bare name means in a scope. */
import type { Name, Role } from '../../model/syntax.ts';
import { importsBlock, isAccessible } from './access.ts';
import { genericNamed, membersOf } from './declarations.ts';
import {
  adapterOf,
  type Entity,
  type File,
  filterTiers,
  type Found,
  isCallable,
  isNominal,
  isTrait,
  type Scope,
  type Tiers,
} from './entity.ts';
import { denote } from './evaluate.ts';
import { imported, inPrelude } from './exports.ts';
import { memberOf, selfTypeOf } from './members.ts';
import { atTopLevel } from './top-level.ts';

type Test = (entity: Entity) => boolean;
type Query = Pick<Name, 'name' | 'role' | 'root'> & { at: number };

const isNamespace: Test = ({ kind, module }) => kind === 'namespace' || module !== undefined;
const isType: Test = (entity) => isNominal(entity) || isTrait(entity) || entity.kind === 'alias';
const isValue: Test = (entity) => ['variable', 'field', 'case', 'alias'].includes(entity.kind);
const ANYTHING: Test[] = [() => true];

/** What each role accepts, in order of preference. */
const ACCEPTED: Record<Role, Test[]> = {
  type: [isType],
  value: [isValue, isType, isCallable],
  callee: [isCallable, (entity) => !isNamespace(entity)],
  namespace: [isNamespace, isType],
};

export function acceptedBy(role: Role | undefined): Test[] {
  return role ? ACCEPTED[role] : ANYTHING;
}

export function lookup(query: Query, scope: Scope): Found | undefined {
  const { mergesOverloads } = adapterOf(scope.file).rules;
  const merges: Test = (entity) =>
    entity.kind === 'namespace' || (mergesOverloads === true && isCallable(entity));
  for (const accepts of acceptedBy(query.role)) {
    let result: Found | undefined;
    visitMeanings(query, scope, (found, lender) => {
      const known = result && new Set(result.tiers.flat());
      const tiers = filterTiers(
        found.tiers,
        known ? (entity) => accepts(entity) && merges(entity) && !known.has(entity) : accepts,
      );
      if (!tiers) return false;
      if (result) result.tiers = [...result.tiers, ...tiers];
      else result = { tiers, receiver: found.receiver, onValue: found.onValue };
      if (lender) {
        result.lenders ??= new Map();
        for (const entity of tiers.length > 0 ? tiers.flat() : [undefined]) {
          result.lenders.set(entity, lender);
        }
      }
      return !result.tiers[0]?.every(merges);
    });
    if (result) return result;
  }
  return undefined;
}

/** Offers each meaning of a name, innermost first, until `take` returns true. */
function visitMeanings(
  query: Query,
  start: Scope,
  take: (found: Found, lender?: File) => boolean,
): void {
  const { name } = query;
  const { file } = start;
  const { world, everything } = file.module.library;
  const offer = (tiers: Tiers | undefined): boolean => tiers !== undefined && take({ tiers });
  let deferred = false;
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    deferred ||= scope.headOf !== undefined || scope.container !== undefined;
    const found = query.root ? undefined : inScope(scope, query);
    if (found && take(found)) return;
  }
  if (
    offer(atTopLevel(file, name, query.at, deferred)) ||
    offer(imported(file.imports, name, world))
  ) {
    return;
  }

  const prelude = inPrelude(world, name);
  const borrow = (found: Found, lender: File): boolean =>
    take(found, prelude && prelude[0]?.[0] === found.tiers[0]?.[0] ? undefined : lender);
  for (const block of file.surroundings?.earlier(name) ?? []) {
    if (importsBlock(file, block)) continue;
    for (const tiers of [
      atTopLevel(block, name, Infinity, true),
      imported(block.imports, name, world),
    ]) {
      if (tiers && borrow({ tiers }, block)) return;
    }
  }
  const documented = file.surroundings?.documented;
  const near = documented && lookup({ ...query, at: Infinity }, documented);
  if ((documented && near && borrow(near, documented.file)) || offer(prelude)) return;

  const qualifier =
    world.adapter.rules.qualifiedAccess &&
    [file.module, ...world.preludes].find(({ entity }) => entity.name === name);
  const last = qualifier ? [qualifier.entity] : everything?.get(name);
  if (last) offer([last]);
}

function inScope(scope: Scope, { name, at }: Query): Found | undefined {
  const { table, imports, opens, container, file } = scope;
  const local = table?.get(name);
  // A run-time parameter hides nothing in its own type and default, nor in those before it.
  const isPending = local?.[0]?.generic === false && at < (local[0].parameter?.span?.end ?? 0);
  if (local && !isPending) return { tiers: [local] };
  const tiers = imports && imported(imports, name, file.module.library.world);
  if (tiers) return { tiers };
  if (!opens && !container) return undefined;
  for (const opened of opens?.toReversed() ?? []) {
    const found =
      scope.parent && inNamespaces(denote(opened, scope.parent)?.tiers ?? [], name, file);
    if (found) return { tiers: found };
  }
  if (!container) return undefined;
  if (container.kind === 'namespace') {
    const found = inNamespaces(partsOf(container), name, file);
    return found && { tiers: found };
  }
  const { implicitReceiver } = adapterOf(file).rules;
  const self = implicitReceiver || container.extension ? selfTypeOf(container) : undefined;
  const generic = self && genericNamed(self.entity, name);
  if (generic) return { tiers: [[generic]] };
  if (!implicitReceiver) return undefined;
  const own = membersOf(container).get(name);
  const member = (self && memberOf(self, name, file)) ?? (own && { tiers: [own] });
  return member && { ...member, onValue: true };
}

const parts = new WeakMap<Entity, Tiers>();

/** All declarations of a namespace that are visible where one of them stands. */
function partsOf(namespace: Entity): Tiers {
  let tiers = parts.get(namespace);
  if (!tiers) {
    const { owner, name, scope } = namespace;
    const all =
      owner?.kind === 'namespace'
        ? inNamespaces(partsOf(owner), name, scope.file)
        : lookup({ name, role: 'namespace', root: true, at: Infinity }, scope)?.tiers;
    tiers = owner && all ? all : [[namespace]];
    parts.set(namespace, tiers);
  }
  return tiers;
}

/** The members of that name that `viewer` may use, in all declarations of a namespace. */
export function inNamespaces(namespaces: Tiers, name: string, viewer: File): Tiers | undefined {
  const tiers = namespaces
    .map((tier) =>
      tier.flatMap((part) => (part.kind === 'namespace' ? (membersOf(part).get(name) ?? []) : [])),
    )
    .map((tier) => tier.filter((member) => isAccessible(member, viewer)))
    .filter((tier) => tier.length > 0);
  return tiers.length > 0 ? tiers : undefined;
}
