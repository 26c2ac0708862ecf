/** Follows one name from the last version that had it to the latest version. */
import type { Languages } from '../../model/languages.ts';
import { append } from '../../model/multimap.ts';
import type { ApiEntry } from '../../model/symbol.ts';
import type { ApiNode } from './api-tree.ts';
import { isCertainMove, isCertainRename, successorOf } from './certainty.ts';
import { matchApis } from './matching.ts';
import type { Partners } from './pairing.ts';

/** The nodes of one version. */
export interface VersionIndex {
  nodes: readonly ApiNode[];
  /** Returns the overloads that are declared or re-exported at a path. */
  at(path: readonly string[]): ApiNode[];
  /** Returns the top-level nodes of a name, in any module. */
  named(name: string): ApiNode[];
}

/** The comparison of one version with the one before it. */
export interface Step {
  /** The name of the newer version. */
  version: string;
  before: VersionIndex;
  after: VersionIndex;
  partners: Partners;
}

/** What one version did to a symbol. `replaced` means that another had been offered for it. */
export interface TrailEvent {
  event: 'renamed' | 'replaced' | 'moved' | 'removed';
  version: string;
  isCertain: boolean;
  before: ApiEntry;
  after?: ApiEntry;
}

export interface Trail {
  events: TrailEvent[];
  /** The symbol in the latest version, unless it was removed. */
  now?: ApiEntry;
}

export const pathKey = (path: readonly string[]): string => path.join('\n');

function indexOf(nodes: readonly ApiNode[]): VersionIndex {
  const byPath = new Map<string, ApiNode[]>();
  const byName = new Map<string, ApiNode[]>();
  for (const node of nodes) {
    const { path, aliases, name } = node.entry;
    for (const key of new Set([path, ...aliases].map(pathKey))) append(byPath, key, node);
    if (!node.owner) append(byName, name, node);
  }
  return {
    nodes,
    at: (path) => byPath.get(pathKey(path)) ?? [],
    named: (name) => byName.get(name) ?? [],
  };
}

export function compareVersions(
  older: readonly ApiEntry[],
  newer: readonly ApiEntry[],
  version: string,
  languages: Languages,
): Step {
  const { before, after, partners } = matchApis(older, newer, languages);
  return { version, before: indexOf(before), after: indexOf(after), partners };
}

/** Returns the node that takes an old one's place, if the old version itself says which. */
function replacementOf(old: ApiNode, { before, partners }: Step): ApiNode | undefined {
  const siblings = old.owner?.members ?? before.nodes.filter(({ scope }) => scope === old.scope);
  const successor = successorOf(old, siblings);
  return successor && partners.get(successor);
}

function isOnlyNewcomer(now: ApiNode, { before, after }: Step): boolean {
  const { name } = now.entry;
  const oldKeys = new Set(before.named(name).map(({ key }) => key));
  return after.named(name).every(({ key }) => key === now.key || oldKeys.has(key));
}

/** Returns what a step did to the overloads of one name, and the symbol that they are after it. */
function takeStep(
  [first, ...rest]: [ApiNode, ...ApiNode[]],
  step: Step,
): { event?: TrailEvent; now?: ApiNode } {
  const { version, partners } = step;
  const overloads = [first, ...rest];
  const pairs = overloads.flatMap((old) => {
    const now = partners.get(old) ?? replacementOf(old, step);
    return now ? [{ old, now }] : [];
  });
  const kept = pairs.find(({ old, now }) => old.key === now.key) ?? pairs[0];
  if (!kept) {
    const { entry } = overloads.find(({ entry }) => entry.deprecated) ?? first;
    // A name can remain after all its overloads were replaced.
    const [now] = step.after.at(entry.path);
    return now ? { now } : { event: { event: 'removed', version, isCertain: true, before: entry } };
  }

  const { old, now } = kept;
  const facts = { version, before: old.entry, after: now.entry };
  const goTogether = pairs.every((each) => each.now.key === now.key);
  if (old.entry.name !== now.entry.name) {
    const isCertain =
      goTogether &&
      pairs.length === overloads.length &&
      pairs.every((each) => !partners.has(each.old) || isCertainRename(each.old, each.now));
    const event = partners.has(old) ? 'renamed' : 'replaced';
    return { event: { ...facts, event, isCertain }, now };
  }
  if (old.owner || old.key === now.key) return { now };
  const isOnly = isOnlyNewcomer(now, step);
  const isCertain = goTogether && pairs.some((each) => isCertainMove(each.old, each.now, isOnly));
  return { event: { ...facts, event: 'moved', isCertain }, now };
}

/** `path` is that of a declaration in the older version of the first step. */
export function follow(path: readonly string[], steps: readonly Step[]): Trail {
  const events: TrailEvent[] = [];
  let now: ApiEntry | undefined;
  for (const step of steps) {
    const [first, ...rest] = step.before.at(now?.path ?? path);
    const outcome = first ? takeStep([first, ...rest], step) : {};
    if (outcome.event) events.push(outcome.event);
    now = outcome.now?.entry;
    if (!now) break;
  }
  return { events, now };
}
