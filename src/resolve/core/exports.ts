/** What a module offers under a name, through any chain or cycle of imports. The searches keep their own stacks. */
import type { Word } from '../../model/syntax.ts';
import { membersOf } from './declarations.ts';
import {
  type Entity,
  type Imports,
  isPublic,
  type Module,
  type Tiers,
  type World,
} from './entity.ts';
import { importedModule, modulesAlong } from './imports.ts';
import { type Reached, reachedWith, wildcardClosure } from './wildcards.ts';

/** A module to ask for a name. One that a wildcard reached is asked for what it has itself: the modules behind it were reached too. */
interface Question {
  module: Module;
  name: string;
  reached?: Reached;
}
type Lead = Question | { tiers: Tiers };

function declared({ module, name, reached }: Question): Entity[] | undefined {
  const entities = reached?.importsOnly ? undefined : module.table.get(name)?.filter(isPublic);
  return entities?.length ? entities : undefined;
}

/** The module of that name inside this one; or, where re-exports are not known, the only declaration of it further down. */
function below(module: Module, name: string): Tiers | undefined {
  const child = module.children.get(name);
  if (child) return [[child.entity]];
  if (module.library.origin !== 'inventory' && !module.layout?.open) return undefined;
  const isInside = ({ owner }: Entity): boolean =>
    module.path.every((part, index) => owner?.module?.path[index] === part);
  const inside = module.library.everything?.get(name)?.filter(isInside) ?? [];
  return inside.length > 0 && inside.every(({ owner }) => owner === inside[0]?.owner)
    ? [inside]
    : undefined;
}

/** Copies of namespaces that hold only what lies along a path. */
function narrowed(entities: readonly Entity[], [next, ...rest]: readonly Word[]): Entity[] {
  if (!next) return [...entities];
  return entities.flatMap((entity) => {
    const kept = narrowed(membersOf(entity).get(next.name) ?? [], rest);
    return kept.length > 0 ? [{ ...entity, members: new Map([[next.name, kept]]) }] : [];
  });
}

/** Where the imports that list a name get it from, the later first. */
function namedLeads(imports: Imports, name: string): Lead[] {
  const leads: Lead[] = [];
  for (const { statement, file, path } of imports.named.get(name)?.toReversed() ?? []) {
    const [first, ...rest] = path;
    const module =
      first || statement.as ? importedModule(statement, file) : modulesAlong(statement, file)[0];
    if (!module) leads.push({ tiers: [] });
    else if (!first) leads.push({ tiers: [[module.entity]] });
    else if (rest.length > 0) {
      const kept = narrowed(declared({ module, name: first.name }) ?? [], rest);
      if (kept.length > 0) leads.push({ tiers: [kept] });
    } else {
      const tiers = below(module, first.name);
      leads.push({ module, name: first.name }, ...(tiers ? [{ tiers }] : []));
    }
  }
  return leads;
}

function leadsOf(imports: Imports, name: string, world: World): Lead[] {
  const { wildcardSkips } = world.adapter.rules;
  const behind =
    wildcardSkips && name.startsWith(wildcardSkips) ? [] : reachedWith(imports, name, world);
  return [
    ...namedLeads(imports, name),
    ...behind.map((reached) => ({ module: reached.module, name, reached })),
  ];
}

function onward({ module, name, reached }: Question): Lead[] {
  const { world } = module.library;
  const listed = module.aliases?.get(name);
  if (listed) return [{ tiers: [listed] }];
  if (!world.adapter.rules.importsPassOn) return [];
  return reached ? namedLeads(module.imports, name) : leadsOf(module.imports, name, world);
}

/** Says whether a question is new, and remembers it. */
function createVisits(): (question: Question) => boolean {
  const visited = new Map<string, Set<Module>>();
  return ({ module, name, reached }) => {
    const key = `${reached?.importsOnly} ${name}`;
    const modules = visited.get(key) ?? new Set();
    if (modules.has(module)) return false;
    visited.set(key, modules.add(module));
    return true;
  };
}

/** Depth first, where one import hides another. What it learns of the modules on its way is kept. */
function firstMeaning(start: readonly Lead[]): Tiers | undefined {
  const isNew = createVisits();
  const asked: Question[] = [];
  const trail: { question?: Question; leads: Lead[] }[] = [{ leads: start.toReversed() }];
  let portable = true;
  for (let step = trail.at(-1); step; step = trail.at(-1)) {
    const lead = step.leads.pop();
    if (!lead) {
      trail.pop();
      continue;
    }
    let tiers = 'tiers' in lead ? lead.tiers : undefined;
    if ('module' in lead) {
      const known = lead.reached ? undefined : lead.module.exports.get(lead.name);
      const own = declared(lead);
      if (own) tiers = [own];
      else if (known?.portable) tiers = known.tiers;
      else if (!isNew(lead)) portable = false;
      else {
        if (!lead.reached) asked.push(lead);
        trail.push({ question: lead.reached ? undefined : lead, leads: onward(lead).reverse() });
      }
    }
    if (!tiers) continue;
    if (portable) {
      for (const { question } of trail) {
        question?.module.exports.set(question.name, { tiers, portable });
      }
    }
    return tiers;
  }
  for (const { module, name } of asked) module.exports.set(name, { portable: true });
  return undefined;
}

/** Breadth first, where all imports count: a tier for each distance. */
function allMeanings(start: readonly Lead[]): Tiers | undefined {
  const isNew = createVisits();
  const seen = new Set<Entity>();
  const tiers: Entity[][] = [];
  const levels: Lead[][] = [];
  const schedule = (leads: readonly Lead[], distance: number): void => {
    for (const lead of leads) {
      (levels[distance + ('module' in lead ? (lead.reached?.rank ?? 0) : 0)] ??= []).push(lead);
    }
  };
  schedule(start, 0);
  for (const [distance, level = []] of levels.entries()) {
    const questions = level.filter((lead) => 'module' in lead).filter(isNew);
    const given = level.filter((lead) => 'tiers' in lead);
    const meanings = [
      ...given.flatMap((lead) => lead.tiers.flat()),
      ...questions.flatMap((question) => declared(question) ?? []),
    ];
    const tier = meanings.filter((entity) => !seen.has(entity) && seen.add(entity));
    if (tier.length > 0) tiers.push(tier);
    else if (given.length > 0 && tiers.length === 0) return [];
    schedule(questions.flatMap(onward), distance + 1);
  }
  return tiers.length > 0 ? tiers : undefined;
}

function search(leads: readonly Lead[], { adapter }: World): Tiers | undefined {
  if (leads.length === 0) return undefined;
  return adapter.rules.laterImportWins ? firstMeaning(leads) : allMeanings(leads);
}

export function exported(module: Module, name: string): Tiers | undefined {
  const known = module.exports.get(name);
  if (known) return known.tiers;
  const tiers = search([{ module, name }], module.library.world);
  if (!module.exports.has(name)) module.exports.set(name, { tiers, portable: false });
  return tiers;
}

/** What `module.name` means: an export, else a module inside it. */
export function reachedThrough(module: Module, name: string): Tiers | undefined {
  return exported(module, name) ?? below(module, name);
}

/** What these imports bind a name to. A name that one lists is bound, even if its module lacks it. */
export function imported(imports: Imports, name: string, world: World): Tiers | undefined {
  if (imports.wildcards.length === 0 && !imports.named.has(name)) return undefined;
  const leads = leadsOf(imports, name, world);
  const only = leads.length === 1 ? leads[0] : undefined;
  const tiers =
    only && 'module' in only && !only.reached
      ? exported(only.module, only.name)
      : search(leads, world);
  return tiers ?? (imports.named.has(name) ? (implicitlyPassedOn(world, name) ?? []) : undefined);
}

/** Every module imports the prelude, so where imports pass on, its names can be imported from any. */
export function implicitlyPassedOn(world: World, name: string): Tiers | undefined {
  return world.adapter.rules.importsPassOn ? inPrelude(world, name) : undefined;
}

export function inPrelude(world: World, name: string): Tiers | undefined {
  const { wildcardSkips } = world.adapter.rules;
  if (wildcardSkips && name.startsWith(wildcardSkips)) return undefined;
  for (const module of world.preludes) {
    const tiers = exported(module, name);
    if (tiers) return tiers;
  }
  return undefined;
}

/** Every name that a module may export, and perhaps some that it hides. */
export function offeredNames(start: Module, limit?: number): Set<string> {
  const { importsPassOn } = start.library.world.adapter.rules;
  const names = new Set<string>();
  for (const { table, imports, aliases } of wildcardClosure(start, limit)) {
    for (const name of aliases?.keys() ?? []) names.add(name);
    for (const [name, entities] of table) if (entities.some(isPublic)) names.add(name);
    if (importsPassOn) for (const name of imports.named.keys()) names.add(name);
  }
  return names;
}
