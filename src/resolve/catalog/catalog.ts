/** Decides which declarations are documented, and under which path, parent and id. */
import type { Catalog, CatalogLibrary, CatalogSymbol, SymbolId } from '../../model/symbol.ts';
import { compareText } from '../../model/text-order.ts';
import { allMembers } from '../core/declarations.ts';
import { type Entity, isPublic, type Library, type Module } from '../core/entity.ts';
import { inPrelude } from '../core/exports.ts';
import type { External } from '../core/inventory.ts';
import { subjectOf } from '../core/members.ts';
import { isHidden } from '../core/modules.ts';
import { badgesOf, conformancesOf, describe, type Identity, moduleDetailsOf } from './describe.ts';
import { bestRoute, byEntity, type ReExport, reExportsOf } from './re-exports.ts';
import { idOf } from './symbol-id.ts';

/** The entity of each documented symbol, parents first. */
export type Entries = Map<SymbolId, Entity>;

type Register = (entity: Entity, placement: Omit<Identity, 'id'>) => CatalogSymbol;
type ImportFor = (names: string[]) => string | undefined;

function isDocumented(entity: Entity): boolean {
  const { hidden, synthetic } = entity.declaration;
  if (entity.kind === 'namespace') return !hidden && allMembers(entity).some(isDocumented);
  return isPublic(entity) && !hidden && !synthetic;
}

function inSourceOrder(entities: Entity[]): Entity[] {
  return entities.sort(
    ({ scope: { file: a }, declaration: first }, { scope: { file: b }, declaration: second }) => {
      if (a.path === b.path) return first.nameSpan.start - second.nameSpan.start;
      return compareText(a.path, b.path);
    },
  );
}

function documentedMembers(owner: Entity): Entity[] {
  return inSourceOrder(
    allMembers(owner).filter((member) => member.owner === owner && isDocumented(member)),
  );
}

/** The parts of a namespace are one symbol, and so is a declaration that each platform's file repeats. */
function isRepeated(entity: Entity, earlier: Entity): boolean {
  const [file, other] = [entity.scope.file, earlier.scope.file];
  if (entity.kind !== earlier.kind || file.module !== other.module) return false;
  if (entity.kind === 'namespace') return true;
  const isAlike = entity.declaration.signature?.text === earlier.declaration.signature?.text;
  return isAlike && file !== other && file.module.layout?.badges !== undefined;
}

function createRegistrar(entries: Entries): Register {
  const namesakes = new Map<SymbolId, number>();
  return (entity, placement) => {
    const plain = idOf(entity, entity.scope.file.module.library.world.adapter.id, placement.path);
    const earlier = entries.get(plain);
    if (earlier?.symbol && isRepeated(entity, earlier)) {
      earlier.symbol.badges = [...new Set([...earlier.symbol.badges, ...badgesOf(entity)])];
      return (entity.symbol = earlier.symbol);
    }
    const count = (namesakes.get(plain) ?? 0) + 1;
    namesakes.set(plain, count);
    const id = count === 1 ? plain : `${plain}~${count}`;
    entries.set(id, entity);
    return (entity.symbol = describe(entity, { id, ...placement }));
  };
}

/** `importFor` gives the import line of a name in a namespace. The members of a type have their type's. */
function registerMembers(
  holder: Entity,
  outer: Identity,
  register: Register,
  importFor?: ImportFor,
): void {
  for (const member of documentedMembers(holder)) {
    const { name } = member;
    const importLine = importFor ? importFor([name]) : outer.importLine;
    const aliases = outer.aliases.map((alias) => [...alias, name]);
    const symbol = register(member, {
      path: [...outer.path, name],
      aliases,
      parent: outer.id,
      importLine,
    });
    const inner =
      member.kind === 'namespace' ? (names: string[]) => importFor?.([name, ...names]) : undefined;
    if (member.declaration.members) registerMembers(member, symbol, register, inner);
  }
}

function registerDeclarations(
  module: Module,
  routes: Map<Entity, ReExport[]>,
  register: Register,
): void {
  const { world } = module.library;
  const hidden = isHidden(module);
  for (const entity of documentedMembers(module.entity)) {
    const own = routes.get(entity) ?? [];
    const route = bestRoute(entity, own);
    if (hidden && !route) continue;
    const prelude =
      inPrelude(world, entity.name)?.some((tier) => tier.includes(entity)) || undefined;
    const importFor = (names: string[]): string | undefined =>
      prelude
        ? undefined
        : world.adapter.importLine((route?.module ?? module).path, [
            route?.name ?? entity.name,
            ...names,
          ]);
    const aliases = own.map(({ module: { path }, name }) => [...path, name]);
    const parent = (hidden && route ? route.module : module).entity.symbol?.id;
    const path = [...module.path, entity.name];
    const symbol = register(entity, { path, aliases, parent, importLine: importFor([]), prelude });
    if (entity.declaration.members) {
      registerMembers(
        entity,
        symbol,
        register,
        entity.kind === 'namespace' ? importFor : undefined,
      );
    }
  }
}

/** An extension's members join their type. If another library has the type, they stay with their own module. */
function registerExtension(extension: Entity, register: Register): void {
  const { module, text } = extension.scope.file;
  const subject = subjectOf(extension);
  const type = subject?.symbol;
  if (subject && !type) return;
  if (type?.library === module.library.key) return registerMembers(extension, type, register);
  const written = extension.extension?.subject;
  const named = written?.node === 'call' ? written.callee : written;
  const name = type?.name ?? (named && text.slice(named.span.start, named.span.end));
  const home = module.entity.symbol;
  if (!home || !name) return;
  registerMembers(
    extension,
    { path: [...module.path, name], aliases: [], id: home.id, importLine: home.importLine },
    register,
  );
}

function registerLibrary(
  library: Library,
  reExports: readonly ReExport[],
  register: Register,
): void {
  const routes = byEntity(reExports);
  for (const module of library.modules) {
    if (isHidden(module)) continue;
    const { entity, path, parent, layout } = module;
    const aliases = (routes.get(entity) ?? []).map((route) => [...route.module.path, route.name]);
    const importLine = layout?.prelude ? undefined : library.world.adapter.importLine(path);
    register(entity, { path, aliases, parent: parent?.entity.symbol?.id, importLine });
  }
  for (const module of library.modules) registerDeclarations(module, routes, register);
}

function summarize(library: Library, name: string): CatalogLibrary {
  const { key, world, standard, top, origin } = library;
  const roots = [...top.children.values()].flatMap(({ entity }) => entity.symbol?.id ?? []);
  return {
    key,
    name,
    language: world.adapter.id,
    standard,
    roots,
    ...(origin === 'inventory' && { external: true }),
  };
}

export function buildCatalog(
  libraries: readonly Library[],
  externals: readonly External[],
): { catalog: Catalog; entries: Entries } {
  const entries: Entries = new Map();
  const register = createRegistrar(entries);
  const reExports = libraries.map(reExportsOf);
  libraries.forEach((library, index) => registerLibrary(library, reExports[index] ?? [], register));
  for (const { files } of libraries.flatMap(({ modules }) => modules)) {
    for (const extension of files.flatMap(({ extensions }) => extensions)) {
      registerExtension(extension, register);
    }
  }
  const byModule = Map.groupBy(reExports.flat(), ({ module }) => module);
  for (const entity of entries.values()) {
    const { symbol, module, declaration } = entity;
    if (!symbol) continue;
    if (module) symbol.module = moduleDetailsOf(module, byModule.get(module) ?? []);
    if (declaration.members || declaration.conformances || entity.kind === 'alias') {
      symbol.conformances = conformancesOf(entity);
    }
  }
  for (const entity of externals.flatMap(({ entities }) => entities)) {
    if (entity.symbol) entries.set(entity.symbol.id, entity);
  }
  const catalog = {
    libraries: [
      ...libraries.map((library) => summarize(library, library.source?.name ?? library.key)),
      ...externals.map(({ library, name }) => summarize(library, name)),
    ],
    symbols: [...entries.values()].flatMap(({ symbol }) => symbol ?? []),
  };
  return { catalog, entries };
}
