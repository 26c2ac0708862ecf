/** Lists the changes between two versions of an API, and says which of them break callers. */
import type { Languages } from '../../model/languages.ts';
import { append } from '../../model/multimap.ts';
import type { ApiEntry, SymbolKind } from '../../model/symbol.ts';
import { compareText } from '../../model/text-order.ts';
import { aliasTarget, type ApiNode, isScope } from './api-tree.ts';
import { isCompatible } from './compatibility.ts';
import { fieldwiseParameters } from './fieldwise.ts';
import { matchApis, type Matching } from './matching.ts';

export const CHANGE_KINDS = ['removed', 'renamed', 'moved', 'changed', 'added'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

export interface Change {
  change: ChangeKind;
  /** The symbol's new path, or its old one if it was removed. */
  path: string[];
  kind: SymbolKind;
  before?: ApiEntry;
  after?: ApiEntry;
  breaking: boolean;
  /** Whether `path` is a package's re-export of a symbol that both versions have. */
  reexport?: boolean;
  /** The paths by which a moved or renamed symbol can no longer be imported. */
  lostImports?: string[][];
  /** Whether its declaration differs too, in more than its name. */
  redeclared?: boolean;
  /** Traits that a type has gained or lost, also outside its signature. */
  traits?: { gained: string[]; lost: string[] };
}

export interface ApiDiff {
  /** In order of path. The members of a type that was added or removed are not listed. */
  changes: Change[];
  /** Symbols of the new version that the old one had, but did not deprecate. */
  deprecations: ApiEntry[];
  /** Every symbol that both versions have. */
  pairs: [before: ApiEntry, after: ApiEntry][];
  /**
   * Members that one version declares and the other leaves to the compiler. They count as neither
   * added nor removed.
   */
  generated: Set<ApiEntry>;
}

/** What can be imported from one version. */
interface ImportIndex {
  /** The symbols that an import of each key gives, re-exports included. */
  byKey: Map<string, ApiNode[]>;
  /** The keys of its packages. */
  packages: Set<string>;
}

type ImportIndexes = Record<'before' | 'after', ImportIndex>;
type NodePair = [old: ApiNode, now: ApiNode];
type ImportPath = [key: string, path: string[]];

/** How many of a name's overloads are tried as the replacement of a removed one. */
const MAX_REPLACEMENTS_TRIED = 200;

export function diffApis(
  before: readonly ApiEntry[],
  after: readonly ApiEntry[],
  languages: Languages,
): ApiDiff {
  const matching = matchApis(before, after, languages);
  const nodePairs = matching.before.flatMap((node): NodePair[] => {
    const partner = matching.partners.get(node);
    return partner ? [[node, partner]] : [];
  });
  const imports = { before: indexImports(matching.before), after: indexImports(matching.after) };

  const changes = sortByPath([
    ...removals(matching, imports.after),
    ...additions(matching),
    ...nodePairs.flatMap(([old, now]) => changeBetween(old, now, imports) ?? []),
    ...reexportChanges(nodePairs, imports),
  ]);
  const pairs: ApiDiff['pairs'] = nodePairs.map(([old, now]) => [old.entry, now.entry]);
  const deprecations = pairs
    .filter(([old, now]) => old.deprecated === undefined && now.deprecated !== undefined)
    .map(([, now]) => now);
  const generated = new Set(matching.generated.values().map(({ entry }) => entry));
  return { changes, deprecations, pairs, generated };
}

function sortByPath(changes: readonly Change[]): Change[] {
  return changes
    .map((change) => ({ change, path: change.path.join('\n') }))
    .sort((a, b) => compareText(a.path, b.path))
    .map(({ change }) => change);
}

function indexImports(nodes: readonly ApiNode[]): ImportIndex {
  const byKey = new Map<string, ApiNode[]>();
  const packages = new Set<string>();
  for (const node of nodes) {
    for (const key of [node.key, ...node.aliases.keys()]) append(byKey, key, node);
    if (node.entry.kind === 'package') packages.add(node.key);
  }
  return { byKey, packages };
}

/** Returns the nodes that only one version has, without the members of such a node. */
function unmatched(nodes: readonly ApiNode[], { partners, generated }: Matching): ApiNode[] {
  return nodes.filter(
    (node) =>
      !partners.has(node) && (!node.owner || partners.has(node.owner)) && !generated.has(node),
  );
}

/** A removal breaks nothing if another symbol at the same path accepts the same calls. */
function removals(matching: Matching, newImports: ImportIndex): Change[] {
  return unmatched(matching.before, matching).map((node) => {
    const { entry, owner } = node;
    const newOwner = owner && matching.partners.get(owner);
    const newKey = newOwner ? `${newOwner.key}\n${entry.name}` : node.key;
    const isReplaced = (newImports.byKey.get(newKey) ?? [])
      .slice(0, MAX_REPLACEMENTS_TRIED)
      .some((other) => other.entry.kind === entry.kind && isCompatible(node, other));
    const { path, kind } = entry;
    return { change: 'removed', path, kind, before: entry, breaking: !isReplaced };
  });
}

/** An addition breaks code if conforming types must implement it, or initializers must pass it. */
function additions(matching: Matching): Change[] {
  return unmatched(matching.after, matching).map(({ entry, owner }) => {
    const addsInitializerParameter =
      entry.kind === 'field' &&
      owner !== undefined &&
      fieldwiseParameters(matching.partners.get(owner)) !== undefined &&
      fieldwiseParameters(owner)?.has(entry.name) === true;
    const breaking = entry.requirement === true || addsInitializerParameter;
    return { change: 'added', path: entry.path, kind: entry.kind, after: entry, breaking };
  });
}

/** Compares two versions of one symbol. Returns undefined if callers can see no difference. */
function changeBetween(old: ApiNode, now: ApiNode, imports: ImportIndexes): Change | undefined {
  if (isScope(old)) return undefined;
  const renamed = old.entry.name !== now.entry.name;
  // A renamed top-level symbol has moved too, since its name is part of its path.
  const moved = !old.owner && old.key !== now.key;
  const redeclared = old.fingerprint !== now.fingerprint;
  if (!renamed && !moved && !redeclared) return undefined;

  const lostImports = moved ? lostImportsOf(old, now, imports) : [];
  const isRenamedMember = renamed && !moved;
  const change: Change = {
    change: changeKind(renamed, moved),
    path: now.entry.path,
    kind: now.entry.kind,
    before: old.entry,
    after: now.entry,
    breaking: lostImports.length > 0 || isRenamedMember || !isCompatible(old, now),
    redeclared,
  };
  if (moved) change.lostImports = lostImports;

  const oldTraits = new Set(old.bases);
  const newTraits = new Set(now.bases);
  const gained = [...newTraits.difference(oldTraits)];
  const lost = [...oldTraits.difference(newTraits)];
  if (gained.length > 0 || lost.length > 0) change.traits = { gained, lost };
  return change;
}

function changeKind(renamed: boolean, moved: boolean): ChangeKind {
  if (renamed) return 'renamed';
  return moved ? 'moved' : 'changed';
}

/** Returns the public paths of a moved symbol that no longer lead to it. */
function lostImportsOf(old: ApiNode, now: ApiNode, { before, after }: ImportIndexes): string[][] {
  // What a private module declares is meant to be imported only where it is re-exported.
  const isInModule = old.scope.includes('\n');
  const isInPrivateModule = isInModule && !before.byKey.has(old.scope);
  const oldPaths: ImportPath[] =
    isInPrivateModule && old.aliases.size > 0
      ? [...old.aliases]
      : [[old.key, old.entry.path], ...packageExports(old, after.packages)];

  const isSameSymbol = (node: ApiNode): boolean =>
    node.key === now.key || aliasTarget(node) === now.entry.name;
  return oldPaths
    .filter(([key]) => !after.byKey.get(key)?.some(isSameSymbol))
    .map(([, path]) => path);
}

/** Returns a symbol's re-exports by these packages. A plain module's imports are not public API. */
function packageExports({ aliases }: ApiNode, packages: ReadonlySet<string>): ImportPath[] {
  return [...aliases].filter(([key]) => packages.has(key.slice(0, key.lastIndexOf('\n'))));
}

/** Lists the re-exports that packages gained or lost, of symbols that stayed where they were. */
function reexportChanges(pairs: readonly NodePair[], { before, after }: ImportIndexes): Change[] {
  const packages = before.packages.intersection(after.packages);
  const unmoved = pairs.filter(([old, now]) => !old.owner && old.key === now.key && !isScope(old));
  const oldNodes = unmoved.map(([old]) => old);
  const newNodes = unmoved.map(([, now]) => now);

  const removed = exportsMissingFrom(after, oldNodes, packages).map(({ entry, path }): Change => ({
    change: 'removed',
    path,
    kind: entry.kind,
    before: entry,
    breaking: true,
    reexport: true,
  }));
  const added = exportsMissingFrom(before, newNodes, packages).map(({ entry, path }): Change => ({
    change: 'added',
    path,
    kind: entry.kind,
    after: entry,
    breaking: false,
    reexport: true,
  }));
  return [...removed, ...added];
}

/** Returns the re-exports of these nodes that the other version lacks, one for all overloads. */
function exportsMissingFrom(
  other: ImportIndex,
  nodes: readonly ApiNode[],
  packages: ReadonlySet<string>,
): { entry: ApiEntry; path: string[] }[] {
  const missing = new Map<string, { entry: ApiEntry; path: string[] }>();
  for (const node of nodes.toSorted((a, b) => compareText(a.entry.id, b.entry.id))) {
    for (const [key, path] of packageExports(node, packages)) {
      if (!other.byKey.has(key)) missing.set(key, { entry: node.entry, path });
    }
  }
  return [...missing.values()];
}
