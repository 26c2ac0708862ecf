/**
 * Unqualified name lookup. The places are searched in this order:
 *
 * 1. The lexical scopes, innermost first.
 * 2. The top level of the file's module.
 * 3. The file's imports.
 * 4. For an example, its page context: earlier examples, then the scope of its doc comment.
 * 5. The prelude.
 * 6. The name of the file's module or of a prelude, else the library's `topLevelNames`.
 *
 * The first binding shadows the rest, except that namespaces merge, and in some languages so do
 * overloads.
 */
import type { Name } from '../../model/syntax.ts';
import { importsExample, isAccessible } from '../graph/access.ts';
import {
  type Candidates,
  filterCandidates,
  foundOnly,
  type LookupResult,
  nonEmptyGroups,
  topCandidates,
} from '../graph/candidates.ts';
import { genericParameterNamed, membersNamed, membersOf } from '../graph/declarations.ts';
import {
  type Entity,
  type File,
  graphOf,
  isCallable,
  type PageContext,
  rulesOf,
  type Scope,
} from '../graph/entity.ts';
import { findImported, findInPrelude } from '../graph/exports.ts';
import { resolveName } from './evaluate.ts';
import { findMember, selfTypeOf } from './members.ts';
import { type EntityFilter, filtersForRole } from './roles.ts';
import { findTopLevel, type UsePosition } from './top-level.ts';

export interface NameQuery extends Pick<Name, 'name' | 'role' | 'root'> {
  /** Where the name is used in its file. `Infinity` sees every declaration. */
  offset: number;
}

/** What one of the searched places binds a name to. */
interface Binding {
  found: LookupResult;
  /** The file of the page context that it comes from, if any. */
  provider?: File;
}

const END_OF_FILE: UsePosition = { offset: Infinity, insideDeclaration: true };

const namespaceParts = new WeakMap<Entity, Candidates>();

/** Returns what a name refers to in a scope. For a syntax node, use `resolveName`, which caches. */
export function lookup(query: NameQuery, scope: Scope): LookupResult | undefined {
  for (const accepts of filtersForRole(query.role)) {
    const result = lookupAccepted(query, scope, accepts);
    if (result) return result;
  }
  return undefined;
}

/** Takes the innermost binding that passes the filter, and adds outer ones that merge with it. */
function lookupAccepted(
  query: NameQuery,
  scope: Scope,
  accepts: EntityFilter,
): LookupResult | undefined {
  const { mergesOverloads = false } = rulesOf(scope.file);
  const merges: EntityFilter = (entity) =>
    entity.kind === 'namespace' || (mergesOverloads && isCallable(entity));

  let result: LookupResult | undefined;
  for (const { found, provider } of bindingsOf(query, scope)) {
    const inner = result && new Set(result.candidates.flat());
    const isAdded: EntityFilter = inner
      ? (entity) => accepts(entity) && merges(entity) && !inner.has(entity)
      : accepts;
    const candidates = filterCandidates(found.candidates, isAdded);
    if (!candidates) continue;

    if (result) result.candidates = [...result.candidates, ...candidates];
    else result = { candidates, receiver: found.receiver, onValue: found.onValue };
    if (provider) recordProvider(result, candidates, provider);

    const mergesWithOuter = result.candidates[0]?.every(merges);
    if (!mergesWithOuter) break;
  }
  return result;
}

function recordProvider(result: LookupResult, candidates: Candidates, provider: File): void {
  result.providers ??= new Map();
  if (candidates.length === 0) result.providers.set(undefined, provider);
  for (const entity of candidates.flat()) result.providers.set(entity, provider);
}

/** Yields the bindings of a name, in the order that the top of this file lists. */
function* bindingsOf(query: NameQuery, start: Scope): Generator<Binding> {
  const { name, offset } = query;
  const { file } = start;
  const graph = graphOf(file);

  let insideDeclaration = false;
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    insideDeclaration ||= scope.signatureOf !== undefined || scope.container !== undefined;
    const found = query.root ? undefined : findInScope(scope, query);
    if (found) yield { found };
  }

  const topLevel = findTopLevel(file, name, { offset, insideDeclaration });
  if (topLevel) yield { found: { candidates: topLevel } };

  const imported = findImported(file.imports, name, graph);
  if (imported) yield { found: { candidates: imported } };

  const prelude = findInPrelude(graph, name);
  if (file.pageContext) {
    for (const { found, provider } of contextBindingsOf(query, file, file.pageContext)) {
      // An example does not depend on its context for what the prelude gives it anyway.
      const isInPrelude = prelude && prelude[0]?.[0] === topCandidates(found)[0];
      yield isInPrelude ? { found } : { found, provider };
    }
  }
  if (prelude) yield { found: { candidates: prelude } };

  const lastResort = findLastResort(name, file);
  if (lastResort) yield { found: lastResort };
}

function* contextBindingsOf(query: NameQuery, file: File, page: PageContext): Generator<Binding> {
  const { name } = query;
  for (const earlier of page.earlierFiles(name)) {
    if (importsExample(file, earlier)) continue;
    const declared = findTopLevel(earlier, name, END_OF_FILE);
    const imported = findImported(earlier.imports, name, graphOf(file));
    if (declared) yield { found: { candidates: declared }, provider: earlier };
    if (imported) yield { found: { candidates: imported }, provider: earlier };
  }

  if (page.docScope) {
    const found = lookup({ ...query, offset: Infinity }, page.docScope);
    if (found) yield { found, provider: page.docScope.file };
  }
}

function findLastResort(name: string, { module }: File): LookupResult | undefined {
  const { graph, topLevelNames } = module.library;
  if (graph.adapter.rules.qualifiedAccess) {
    const qualifier = [module, ...graph.preludes].find(({ entity }) => entity.name === name);
    if (qualifier) return foundOnly(qualifier.entity);
  }
  const entities = topLevelNames?.get(name);
  return entities && { candidates: [entities] };
}

/** Searches one scope, without its parents. */
function findInScope(scope: Scope, { name, offset }: NameQuery): LookupResult | undefined {
  const { table, imports, container, file } = scope;
  const locals = table?.get(name);
  if (locals && !isParameterDeclaredAfter(locals[0], offset)) return { candidates: [locals] };

  const imported = imports && findImported(imports, name, graphOf(file));
  const candidates = imported ?? findInOpenedNamespaces(scope, name);
  if (candidates) return { candidates };

  return container && findInContainer(container, name, file);
}

/** A run-time parameter is not in scope in its own type and default, nor in earlier parameters. */
function isParameterDeclaredAfter(entity: Entity | undefined, offset: number): boolean {
  const isRunTimeParameter = entity?.generic === false;
  return isRunTimeParameter && offset < (entity.parameter?.span?.end ?? 0);
}

function findInOpenedNamespaces(scope: Scope, name: string): Candidates | undefined {
  const { opens, parent, file } = scope;
  if (!opens || !parent) return undefined;
  for (const opened of opens.toReversed()) {
    const namespaces = resolveName(opened, parent)?.candidates ?? [];
    const candidates = findInNamespaces(namespaces, name, file);
    if (candidates) return candidates;
  }
  return undefined;
}

/** Finds what code inside a namespace, a type or an extension may use without a qualifier. */
function findInContainer(container: Entity, name: string, file: File): LookupResult | undefined {
  if (container.kind === 'namespace') {
    const candidates = findInNamespaces(partsOfNamespace(container), name, file);
    return candidates && { candidates };
  }

  // An extension sees the generic parameters of the type that it extends.
  const { implicitReceiver } = rulesOf(file);
  const self = implicitReceiver || container.extension ? selfTypeOf(container) : undefined;
  const generic = self && genericParameterNamed(self.entity, name);
  if (generic) return foundOnly(generic);
  if (!implicitReceiver) return undefined;

  const own = membersOf(container).get(name);
  const member = self && findMember(self, name, file);
  if (member) return { ...member, onValue: true };
  // The extension of an unknown type still sees its own members.
  return own && { candidates: [own], onValue: true };
}

/** A namespace can be declared many times. Returns the declarations that this one can see. */
function partsOfNamespace(namespace: Entity): Candidates {
  const cached = namespaceParts.get(namespace);
  if (cached) return cached;

  const { owner, name, scope } = namespace;
  const visible =
    owner?.kind === 'namespace'
      ? findInNamespaces(partsOfNamespace(owner), name, scope.file)
      : lookup({ name, role: 'namespace', root: true, offset: Infinity }, scope)?.candidates;
  const isLocal = owner === undefined;
  const parts = visible && !isLocal ? visible : [[namespace]];
  namespaceParts.set(namespace, parts);
  return parts;
}

/** Returns the members with this name that `from` may use, in all declarations of a namespace. */
export function findInNamespaces(
  parts: Candidates,
  name: string,
  from: File,
): Candidates | undefined {
  const groups = parts.map((group) => {
    const namespaces = group.filter(({ kind }) => kind === 'namespace');
    return membersNamed(namespaces, name).filter((member) => isAccessible(member, from));
  });
  return nonEmptyGroups(groups);
}
