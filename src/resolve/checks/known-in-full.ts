/**
 * Decides what is *known in full*: the resolver has seen all that it holds, so whatever it lacks
 * does not exist. Only then is a missing name, member or overload reported.
 *
 * Nothing is known in full if it could be extended by a syntax error's lost code, a file that is
 * missing or a macro (sources.ts), an unknown trait, a wildcard import of an unknown module, a dynamic member such as `__getattr__`, an
 * extension of an unknown type, or code that a lesson leaves out (outlines.ts). An inventory is
 * known in full only where it says so, and never for the names that it does not list.
 */
import type { Span } from '../../model/source.ts';
import type { Expression, Extension } from '../../model/syntax.ts';
import { evaluateType } from '../core/evaluate.ts';
import { extendedTypeOf, findMember, hierarchyOf } from '../core/members.ts';
import { type LookupResult, topCandidates } from '../graph/candidates.ts';
import { membersOf, signatureScopeOf } from '../graph/declarations.ts';
import {
  type Entity,
  type File,
  graphOf,
  type ImportTable,
  isCallable,
  isNominal,
  isTrait,
  type Module,
  type ModuleGraph,
  rulesOf,
  type Scope,
} from '../graph/entity.ts';
import { findInPrelude } from '../graph/exports.ts';
import { hasUnknownWildcard, importedModule } from '../graph/imports.ts';
import type { Type } from '../graph/values.ts';
import { isSkippedByWildcards, withWildcardModules } from '../graph/wildcards.ts';
import {
  contains,
  elisionsIn,
  extensionsOnPage,
  isDeclaredElsewhere,
  isInOneProgram,
  isOutline,
  isWholeProgram,
} from './outlines.ts';
import {
  hasAllSources,
  hasMissingInclude,
  hasSyntaxError,
  isParsedInFull,
  mayBeDeclaredByMacro,
} from './sources.ts';

/** A name that is looked for, and the place where it is used. */
export interface Search {
  name: string;
  span: Span;
  scope: Scope;
}

const unplacedExtensions = new WeakMap<ModuleGraph, Extension[]>();

/** Whether an entity's own list of members would have this name, if it existed. */
function listsAll(entity: Entity, name: string): boolean {
  const { library, layout } = entity.module ?? entity.scope.file.module;
  // An inventory or a compiler's description leaves out the names that are private by convention.
  const isPublicOnly = library.origin === 'inventory' || library.topLevelNames !== undefined;
  const isPrivate = isSkippedByWildcards(name, library.graph) && !membersOf(entity).has(name);
  // A trait's private members are not for the users of the types that conform to it.
  if (isPublicOnly && isPrivate && !isTrait(entity)) return false;
  if (library.origin === 'inventory') return entity.complete === true;
  return !layout?.open && library.topLevelNames === undefined;
}

/** Whether a module would be seen to export this name, if it did. */
export function isModuleKnownInFull(module: Module, name: string): boolean {
  return withWildcardModules(module).every(
    (each) =>
      listsAll(each.entity, name) && hasAllSources(each) && !hasUnknownWildcard(each.imports),
  );
}

/** Whether a package would be seen to have a module of this name, if it did. */
export function areSubmodulesKnownInFull({ library, path, entity }: Module, name: string): boolean {
  if (library.origin === 'inventory') return listsAll(entity, name);
  return library.origin === 'source' && path.length > 0;
}

function areWildcardsKnownInFull({ wildcards }: ImportTable, name: string): boolean {
  return wildcards.every(({ statement, file }) => {
    const module = importedModule(statement, file);
    return module !== undefined && isModuleKnownInFull(module, name);
  });
}

/** Returns the imports that apply in a scope, with those of the examples that it continues. */
function importTablesOf({ name, scope: start }: Search): ImportTable[] {
  const { imports, pageContext } = start.file;
  const tables = [imports];
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    if (scope.imports) tables.push(scope.imports);
  }
  for (const earlier of pageContext?.earlierFiles(name) ?? []) tables.push(earlier.imports);
  if (pageContext?.docScope) tables.push(pageContext.docScope.file.imports);
  return tables;
}

/** Whether a declaration of this name would be seen, if the file or an import of it had one. */
function areDeclarationsKnownInFull(search: Search): boolean {
  const { module, pageContext } = search.scope.file;
  const files = [...module.files, ...(pageContext?.docScope?.file.module.files ?? [])];
  return (
    files.every((file) => isParsedInFull(file) && !hasMissingInclude(file)) &&
    importTablesOf(search).every((imports) => areWildcardsKnownInFull(imports, search.name))
  );
}

/** Whether an unqualified name would be found, if it existed. That takes a whole program. */
export function isScopeKnownInFull(search: Search): boolean {
  const { name, span, scope } = search;
  const { file } = scope;
  if (!isWholeProgram(file) || isDeclaredElsewhere(name, file, file)) return false;

  const { preludes } = graphOf(file);
  const lacksPrelude = preludes.length === 0 && !rulesOf(file).checks?.names?.noPrelude;
  return (
    !lacksPrelude &&
    preludes.every((prelude) => isPreludeKnownInFull(prelude, name)) &&
    !mayBeElided(file, span) &&
    !mayBeDeclaredByMacro(name, file) &&
    areDeclarationsKnownInFull(search) &&
    areEnclosingScopesKnownInFull(search)
  );
}

/** An inventory that has no prelude of its own adds an empty one. */
function isPreludeKnownInFull(prelude: Module, name: string): boolean {
  const { library, table } = prelude;
  if (library.origin === 'inventory' && !library.standard && table.size === 0) return true;
  return isSkippedByWildcards(name, library.graph) || isModuleKnownInFull(prelude, name);
}

/** Code that is left out of another declaration cannot declare a name for this use. */
function mayBeElided(file: File, use: Span): boolean {
  const others = file.parsed.items.filter(
    ({ node, span }) => node === 'declaration' && !contains(span, use.start),
  );
  return elisionsIn(file).some((offset) => !others.some(({ span }) => contains(span, offset)));
}

/** A scope may bring in the members of namespaces that it opens, or of the type around it. */
function areEnclosingScopesKnownInFull(search: Search): boolean {
  const { file } = search.scope;
  for (let scope: Scope | undefined = search.scope; scope; scope = scope.parent) {
    const { container, opens = [] } = scope;
    if (opens.some((namespace) => topCandidates(file.lookups.get(namespace)).length === 0)) {
      return false;
    }
    if (!container || container.kind === 'namespace') continue;
    if (!container.extension && !rulesOf(file).implicitReceiver) continue;
    const type = container.extension ? extendedTypeOf(container) : container;
    if (!type || !areMembersKnownInFull(type, search)) return false;
  }
  return true;
}

/** Whether a value of this type would be seen to have a member of this name, if it did. */
export function isTypeKnownInFull(type: Type, search: Search): boolean {
  const { entity, alias } = type;
  const { file } = search.scope;
  // A condition can give a generic parameter or a trait more members than its bound has.
  if (!isNominal(entity) || entity.primitive) return false;

  const dynamic = rulesOf(file).checks?.members?.dynamic ?? [];
  if (dynamic.some((name) => findMember(type, name, file))) return false;
  const extensionsOfAlias = alias ? (hierarchyOf(alias, file)[0]?.slice(1) ?? []) : [];
  return extensionsOfAlias.every(hasOnlyKnownTraits) && areMembersKnownInFull(entity, search);
}

export function areMembersKnownInFull(type: Entity, search: Search): boolean {
  const { file } = search.scope;
  if (hasSyntaxError(file) || importTablesOf(search).some(hasUnknownWildcard)) return false;
  const owners = hierarchyOf(type, file).flat();
  return (
    owners.every((owner) => isOwnerKnownInFull(owner, search)) &&
    !mayBeExtended(owners, search) &&
    (isInOneProgram(type, file) || !isShownElsewhere(type, search))
  );
}

/** Whether another example of the page may show the member, or another type of the same name. */
function isShownElsewhere({ name, scope }: Entity, search: Search): boolean {
  const { file } = search.scope;
  if (scope.file.unit === undefined) return isDeclaredElsewhere(name, file, file);
  return isDeclaredElsewhere(search.name, file, scope.file);
}

/** `owner` is a type, or one of the traits and extensions that give it members. */
function isOwnerKnownInFull(owner: Entity, { name, span, scope }: Search): boolean {
  const { file } = owner.scope;
  // An alias of several traits has no members of its own.
  if (owner.kind === 'alias') return hasOnlyKnownTraits(owner);
  if (owner.declaration.incomplete || !listsAll(owner, name)) return false;
  if (!hasAllSources(file.module) || !hasOnlyKnownTraits(owner)) return false;
  const mayBeOutline = file.unit !== undefined && isNominal(owner) && !owner.extension;
  return !mayBeOutline || !isOutline(owner, scope.file, span);
}

export function hasOnlyKnownTraits(owner: Entity): boolean {
  const { conformances = [], value } = owner.declaration;
  const traits = owner.kind === 'alias' && value ? [value] : conformances;
  return traits.every((trait) => isKnownTrait(trait, signatureScopeOf(owner)));
}

function isKnownTrait(trait: Expression, scope: Scope): boolean {
  if (trait.node === 'operation') return trait.operands.every((part) => isKnownTrait(part, scope));
  const entity = evaluateType(trait, scope)?.entity;
  if (!entity) return false;
  return isTrait(entity) || (entity.kind === 'alias' && entity.declaration.value !== undefined);
}

/** Whether an extension that is not known to be the type's could give it the member. */
export function mayBeExtended(
  owners: readonly Entity[],
  { name, scope: { file } }: Search,
): boolean {
  const known = new Set(owners.map(({ extension }) => extension));
  const addsMember = ({ members }: Extension): boolean =>
    members.some((member) => member.node === 'declaration' && member.name === name);
  const mayAddTrait = ({ subject, conformances }: Extension): boolean =>
    conformances.length > 0 &&
    (subject.node !== 'name' || owners.some((owner) => owner.name === subject.name));

  return [...unplacedExtensionsOf(graphOf(file)), ...extensionsOnPage(file)].some(
    (extension) => !known.has(extension) && (addsMember(extension) || mayAddTrait(extension)),
  );
}

/** Returns the libraries' extensions whose type is unknown. */
function unplacedExtensionsOf(graph: ModuleGraph): Extension[] {
  let unplaced = unplacedExtensions.get(graph);
  if (!unplaced) {
    unplaced = graph.libraries
      .flatMap(({ modules }) => modules)
      .flatMap(({ files }) => files)
      .flatMap(({ extensions }) => extensions)
      .flatMap((entity) => (extendedTypeOf(entity) ? [] : (entity.extension ?? [])));
    unplacedExtensions.set(graph, unplaced);
  }
  return unplaced;
}

/** Whether a lookup found every overload that the compiler would consider. */
export function areOverloadsKnownInFull(found: LookupResult, search: Search): boolean {
  const { file } = search.scope;
  const overloads = found.candidates.flat();
  if (overloads.length === 0 || hasSyntaxError(file)) return false;
  if (!overloads.every((overload) => isOverloadKnown(overload, search))) return false;
  if (found.receiver && !isTypeKnownInFull(found.receiver, search)) return false;

  // An earlier example may have shadowed a standard function only to make a point.
  const isFromContext = overloads.some((overload) => found.providers?.has(overload));
  if (isFromContext && findInPrelude(graphOf(file), search.name)) return false;

  // Another module may add overloads to a name, or shadow it.
  if (rulesOf(file).mergesOverloads && !found.receiver) {
    const hasPrelude = graphOf(file).preludes.length > 0 || rulesOf(file).checks?.names?.noPrelude;
    const isOwn = overloads.every((overload) => isInOneProgram(overload, file));
    return (Boolean(hasPrelude) || isOwn) && areDeclarationsKnownInFull(search);
  }
  const isShadowable = !found.receiver && overloads.some(({ scope }) => scope.file !== file);
  return !isShadowable || !importTablesOf(search).some(hasUnknownWildcard);
}

function isOverloadKnown(overload: Entity, { scope: { file: from } }: Search): boolean {
  const { name, owner, declaration, scope } = overload;
  if (!isCallable(overload) || !declaration.parameters) return false;
  if (declaration.incomplete || declaration.generated || hasSyntaxError(scope.file)) return false;
  if (owner && !listsAll(owner, '')) return false;
  if (isInOneProgram(overload, from)) return true;
  if (scope.file.pageContext?.isExcerpt) return false;

  // A library's method is not shadowed by a function that the page declares.
  const isOnPage = scope.file.unit !== undefined;
  const isMember = owner !== undefined && !owner.module;
  if (isMember && (!isOnPage || overload.kind === 'initializer')) return true;
  return !isDeclaredElsewhere(name, from, isOnPage ? scope.file : from);
}
