import type { Languages } from '../../model/languages.ts';
import type { ApiEntry, SymbolKind } from '../../model/symbol.ts';
import { compareText } from '../../model/text-order.ts';
import { type ApiNode, isScope } from './api-tree.ts';
import { isCompatible } from './compatibility.ts';
import { fieldwiseParameters } from './fieldwise.ts';
import { forwardsTo, matchApis, type Matching } from './matching.ts';

export const CHANGE_KINDS = ['removed', 'renamed', 'moved', 'changed', 'added'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

export interface Change {
  change: ChangeKind;
  /** The new one, or the old one for `removed`. */
  path: string[];
  kind: SymbolKind;
  before?: ApiEntry;
  after?: ApiEntry;
  breaking: boolean;
  /** `path` is a package's re-export of a symbol that both versions have. */
  reexport?: boolean;
  /** The paths by which a moved or renamed symbol can no longer be imported. */
  lostImports?: string[][];
  /** Its declaration differs too, in more than its name. */
  redeclared?: boolean;
  /** Traits that a type has gained or lost, also outside its signature. */
  traits?: { gained: string[]; lost: string[] };
}

export interface ApiDiff {
  /** In order of path. The members of a type that came or went as a whole are not listed. */
  changes: Change[];
  /** Symbols of the new version that the old one had, but did not deprecate. */
  deprecations: ApiEntry[];
  /** Every symbol that both versions have. */
  pairs: [before: ApiEntry, after: ApiEntry][];
  /** Members that one version declares and the other leaves to the compiler. They neither came nor went. */
  generated: Set<ApiEntry>;
}

export function diffApis(
  before: readonly ApiEntry[],
  after: readonly ApiEntry[],
  languages: Languages,
): ApiDiff {
  const matching = matchApis(before, after, languages);
  const pairs = matching.before.flatMap((node): [ApiNode, ApiNode][] => {
    const partner = matching.partners.get(node);
    return partner ? [[node, partner]] : [];
  });
  const sides = { before: indexSide(matching.before), after: indexSide(matching.after) };
  const changes = [
    ...unpaired(matching, sides.after),
    ...pairs.flatMap(([old, now]) => changeOf(old, now, sides) ?? []),
    ...reexportChanges(pairs, sides.before, sides.after),
  ];
  const order = new Map(changes.map((change) => [change, change.path.join('\n')]));
  changes.sort((a, b) => compareText(order.get(a) ?? '', order.get(b) ?? ''));
  const entries = pairs.map(([old, now]): [ApiEntry, ApiEntry] => [old.entry, now.entry]);
  const deprecations = entries
    .filter(([old, now]) => old.deprecated === undefined && now.deprecated !== undefined)
    .map(([, now]) => now);
  return {
    changes,
    deprecations,
    pairs: entries,
    generated: new Set(matching.generated.values().map(({ entry }) => entry)),
  };
}

interface Side {
  /** What an import of each key gives. */
  reachable: Map<string, ApiNode[]>;
  packages: Set<string>;
}

function indexSide(nodes: readonly ApiNode[]): Side {
  const reachable = new Map<string, ApiNode[]>();
  for (const node of nodes) {
    for (const key of [node.key, ...node.aliases.keys()]) {
      if (!reachable.get(key)?.push(node)) reachable.set(key, [node]);
    }
  }
  return {
    reachable,
    packages: new Set(nodes.filter(({ entry }) => entry.kind === 'package').map(({ key }) => key)),
  };
}

function unpaired({ before, after, partners, generated }: Matching, now: Side): Change[] {
  const listed = (node: ApiNode): boolean =>
    !partners.has(node) && (!node.owner || partners.has(node.owner)) && !generated.has(node);
  const removed = before.filter(listed).map((node): Change => {
    const { entry, owner } = node;
    const home = owner && partners.get(owner);
    const heirs = now.reachable.get(home ? `${home.key}\n${entry.name}` : node.key) ?? [];
    const covered = heirs
      .slice(0, 200)
      .some((heir) => heir.entry.kind === entry.kind && isCompatible(node, heir));
    return {
      change: 'removed',
      path: entry.path,
      kind: entry.kind,
      before: entry,
      breaking: !covered,
    };
  });
  const added = after.filter(listed).map(({ entry, owner }): Change => {
    const widens =
      entry.kind === 'field' &&
      owner !== undefined &&
      fieldwiseParameters(partners.get(owner)) !== undefined &&
      fieldwiseParameters(owner)?.has(entry.name) === true;
    return {
      change: 'added',
      path: entry.path,
      kind: entry.kind,
      after: entry,
      breaking: entry.requirement === true || widens,
    };
  });
  return [...removed, ...added];
}

function changeOf(
  old: ApiNode,
  now: ApiNode,
  { before, after: side }: Record<'before' | 'after', Side>,
): Change | undefined {
  if (isScope(old)) return undefined;
  const renamed = old.entry.name !== now.entry.name;
  const moved = !old.owner && old.key !== now.key;
  const redeclared = old.shape !== now.shape;
  if (!renamed && !moved && !redeclared) return undefined;

  const leadsThere = (key: string): boolean =>
    side.reachable
      .get(key)
      ?.some((node) => node.key === now.key || forwardsTo(node) === now.entry.name) ?? false;
  // What a private module declares is meant to be imported only where it is re-exported.
  const isPrivateHome =
    old.aliases.size > 0 && !before.reachable.has(old.scope) && old.scope.includes('\n');
  const oldPaths: [string, string[]][] = isPrivateHome
    ? [...old.aliases]
    : [[old.key, old.entry.path], ...exportsOf(old, side.packages)];
  const imports = moved ? oldPaths : [];
  const lostImports = imports.filter(([key]) => !leadsThere(key)).map(([, path]) => path);
  const [had, has] = [new Set(old.bases), new Set(now.bases)];
  const traits = { gained: [...has.difference(had)], lost: [...had.difference(has)] };
  return {
    change: renamed ? 'renamed' : moved ? 'moved' : 'changed',
    path: now.entry.path,
    kind: now.entry.kind,
    before: old.entry,
    after: now.entry,
    breaking: lostImports.length > 0 || (renamed && !moved) || !isCompatible(old, now),
    redeclared,
    ...(moved && { lostImports }),
    ...(traits.gained.length + traits.lost.length > 0 && { traits }),
  };
}

/** The re-exports that are meant as such: a package's. A plain module's imports are its own affair. */
function exportsOf({ aliases }: ApiNode, packages: ReadonlySet<string>): [string, string[]][] {
  return [...aliases].filter(([key]) => packages.has(key.slice(0, key.lastIndexOf('\n'))));
}

/** Names that a package began or ceased to offer, of symbols that stayed where they were. One change stands for all overloads. */
function reexportChanges(
  pairs: readonly [ApiNode, ApiNode][],
  oldSide: Side,
  newSide: Side,
): Change[] {
  const packages = oldSide.packages.intersection(newSide.packages);
  const stayed = pairs.filter(([old, now]) => !old.owner && old.key === now.key && !isScope(old));
  const lackedBy = (other: Side, nodes: ApiNode[]): { entry: ApiEntry; path: string[] }[] => {
    nodes.sort((a, b) => compareText(a.entry.id, b.entry.id));
    const offers = nodes.flatMap((node) =>
      exportsOf(node, packages).map(([key, path]) => [key, { entry: node.entry, path }] as const),
    );
    return [...new Map(offers.filter(([key]) => !other.reachable.has(key))).values()];
  };
  return [
    ...lackedBy(
      newSide,
      stayed.map(([old]) => old),
    ).map(({ entry, path }): Change => ({
      change: 'removed',
      path,
      kind: entry.kind,
      before: entry,
      breaking: true,
      reexport: true,
    })),
    ...lackedBy(
      oldSide,
      stayed.map(([, now]) => now),
    ).map(({ entry, path }): Change => ({
      change: 'added',
      path,
      kind: entry.kind,
      after: entry,
      breaking: false,
      reexport: true,
    })),
  ];
}
