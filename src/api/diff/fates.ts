/** Says what became of a name that only a library's earlier versions have. */
import type { Fate } from '../../model/library.ts';
import type { ApiEntry } from '../../model/symbol.ts';
import { type ApiNode, isScope } from './api-tree.ts';
import { follow, pathKey, type Step, type Trail, type TrailEvent } from './trail.ts';

/** A `Fate` has a `replacement` or a `module` only if every step that leads there is certain. */
export interface OwnFate extends Fate {
  /** The version in which the name stopped working. */
  version: string;
  /** Other names, one of which a release note on this change would mention too. */
  related: string[];
}

const quoted = (path: readonly string[]): string => `\`${path.join('.')}\``;
const startsWith = (path: readonly string[], prefix: readonly string[]): boolean =>
  prefix.every((name, index) => path[index] === name);

/** Returns the outermost package around a symbol that exports it, or else its own module. */
function homeOf({ path, aliases, name }: ApiEntry): string[] {
  const exporters = aliases.filter((alias) => alias.at(-1) === name);
  const modules = [path, ...exporters].map((each) => each.slice(0, -1));
  const around = modules.filter((module) => startsWith(path, module));
  return around.reduce((a, b) => (b.length < a.length ? b : a));
}

function describeEvent({ event, version, isCertain, after }: TrailEvent): string {
  if (!after) return `was removed in ${version}`;
  const hedge = isCertain ? '' : 'probably ';
  if (event === 'moved') return `${hedge}moved to ${quoted(homeOf(after))} in ${version}`;
  const verb = event === 'renamed' ? 'renamed' : 'replaced by';
  return `was ${hedge}${verb} \`${after.name}\` in ${version}`;
}

function describeTrail(name: string, { events, now }: Trail): string {
  const story = `\`${name}\` ${events.map(describeEvent).join(', then ')}.`;
  const deprecation = now ? undefined : events.at(-1)?.before.deprecated;
  return deprecation ? `${story} Its deprecation said: "${deprecation}"` : story;
}

function relatedNames({ owner }: ApiNode, first: TrailEvent | undefined): string[] {
  if (!first?.after) return owner ? [owner.entry.name] : [];
  return first.event === 'moved' ? homeOf(first.after).slice(-1) : [first.after.name];
}

/** `owner` is where code looks for the name now. It is empty for an unqualified name. */
function fateOfSymbol(
  old: ApiNode,
  { owner, name }: Query,
  steps: readonly Step[],
): OwnFate | undefined {
  const trail = follow(old.entry.path, steps);
  const { events, now } = trail;
  const version = steps[0]?.version ?? '';
  const related = relatedNames(old, events[0]);
  const fate: OwnFate = { advice: describeTrail(name, trail), version, related };
  if (!now) return events.length > 0 ? fate : undefined;

  const isCertain = events.every((event) => event.isCertain);
  if (isCertain && now.name !== name) fate.replacement = now.name;
  if (old.owner) return events.length > 0 ? fate : undefined;

  const isUnqualified = owner.length === 0;
  const wanted = pathKey([...owner, now.name]);
  const isInOwner = [now.path, ...now.aliases].some((path) => pathKey(path) === wanted);
  const home = isInOwner ? [...owner] : homeOf(now);
  if (isCertain) fate.module = isUnqualified && now.prelude ? [] : home;

  if (events.length === 0) {
    // Code that lacks an import which it always needed is not out of date.
    if (isInOwner || (isUnqualified && !old.entry.prelude)) return undefined;
    fate.advice = `Since ${version}, \`${now.name}\` is imported from ${quoted(home)}.`;
  } else if (!isInOwner && !now.prelude && events.at(-1)?.event !== 'moved') {
    fate.advice += ` It is in ${quoted(home)}.`;
  }
  return fate;
}

/** Returns the part of a symbol's new path that takes the place of `prefix` in its old one. */
function newPrefix(old: string[], prefix: readonly string[], path: string[]): string[] {
  const inner = old.slice(prefix.length, -1);
  const module = path.slice(0, -1);
  const start = module.length - inner.length;
  return start > 0 && startsWith(module.slice(start), inner) ? module.slice(0, start) : module;
}

/** A module has moved if the symbols that are left of it are all in one other module. */
function fateOfModule({ entry }: ApiNode, steps: readonly Step[]): OwnFate | undefined {
  const [step] = steps;
  if (!step) return undefined;
  const { version, before } = step;
  const inside = before.nodes.filter(
    (node) => !node.owner && !isScope(node) && startsWith(node.entry.path, entry.path),
  );
  const moves = inside.flatMap(({ entry: { path } }) => {
    const { events, now } = follow(path, steps);
    if (!now) return [];
    const module = newPrefix(path, entry.path, now.path);
    const isIntact = now.path.length - module.length === path.length - entry.path.length;
    return [{ module, isCertain: isIntact && events.every((event) => event.isCertain) }];
  });

  const subject = quoted(entry.path);
  const homes = [...new Set(moves.map(({ module }) => quoted(module)))];
  const [move] = moves;
  if (!move || homes.length > 1) {
    const rest = move ? ` What is left of it is in ${homes.join(', ')}.` : '';
    return { advice: `${subject} was removed in ${version}.${rest}`, version, related: [] };
  }
  const isCertain = moves.every((each) => each.isCertain);
  const advice = `${subject} ${isCertain ? '' : 'probably '}moved to ${homes[0]} in ${version}.`;
  return { advice, version, related: [], module: isCertain ? move.module : undefined };
}

/** A label in the same position may mean the opposite, so this never has a replacement. */
function fateOfLabel(overloads: readonly ApiNode[], name: string, step: Step): OwnFate | undefined {
  const { version, partners } = step;
  for (const now of overloads) {
    const labels = now.entry.labels ?? [];
    const oldLabels = partners.get(now)?.entry.labels ?? [];
    if (!oldLabels.includes(name) || labels.includes(name)) continue;

    const label = labels.length === oldLabels.length && labels[oldLabels.indexOf(name)];
    const isRenamed = label && !oldLabels.includes(label);
    const change = isRenamed ? `was probably renamed \`${label}\`` : 'was removed';
    const related = [isRenamed ? label : (now.owner ?? now).entry.name];
    return { advice: `\`${name}\` ${change} in ${version}.`, version, related };
  }
  return undefined;
}

/** `owner` is the path of a module, a type or a function in the latest version. */
export interface Query {
  owner: readonly string[];
  name: string;
}

/** Returns the one declaration that an unqualified name can have meant. */
function findUnqualified(name: string, { before }: Step): ApiNode | undefined {
  const all = before.named(name).filter((node) => !isScope(node));
  const inPrelude = all.filter(({ entry }) => entry.prelude);
  const [first, ...rest] = inPrelude.length > 0 ? inPrelude : all;
  return rest.every(({ key }) => key === first?.key) ? first : undefined;
}

/** Goes back to the last version that had the name, and follows it from there. */
export function fateOf(query: Query, newestFirst: Iterable<Step>): OwnFate | undefined {
  const { name } = query;
  const steps: Step[] = [];
  let { owner } = query;
  for (const step of newestFirst) {
    steps.unshift(step);
    const owners = step.after.at(owner);
    const ofLabel = fateOfLabel(owners, name, step);
    if (ofLabel) return ofLabel;

    const [formerOwner] = owners.flatMap((node) => step.partners.get(node) ?? []);
    owner = formerOwner?.entry.path ?? owner;
    const found = step.before.at([...owner, name]);
    const symbol = found.find((node) => !isScope(node));
    const old =
      symbol ?? found[0] ?? (owner.length === 0 ? findUnqualified(name, step) : undefined);
    if (!old) continue;
    if (!isScope(old)) return fateOfSymbol(old, query, steps);
    return step.partners.has(old) ? undefined : fateOfModule(old, steps);
  }
  return undefined;
}
