/** Turns another site's symbols into modules and entities, so that they resolve as sources do. */
import type { Inventory } from '../../model/library.ts';
import { append } from '../../model/multimap.ts';
import type { ApiEntry, CatalogSymbol } from '../../model/symbol.ts';
import type { Declaration, Parameter } from '../../model/syntax.ts';
import { insideOf, madeUp } from './declarations.ts';
import type { Entity, Library, Table, World } from './entity.ts';
import { createLibrary, createModule, moduleAt } from './modules.ts';

const CONTAINERS = new Set(['struct', 'enum', 'trait', 'concept', 'namespace', 'alias']);
const CALLABLES = new Set(['function', 'method', 'initializer', 'macro']);

export interface External {
  library: Library;
  name: string;
  /** Parents first. */
  entities: Entity[];
}

const isModule = ({ kind }: ApiEntry): boolean => kind === 'module' || kind === 'package';

/** Adds an inventory's symbols in the world's language, apart from the roots that the world has already. */
export function addInventory(
  world: World,
  inventory: Inventory,
  key: string,
): External | undefined {
  const { adapter, libraries } = world;
  const own = inventory.symbols.filter(({ language }) => language === adapter.id);
  const standardRoots = new Set(own.filter(({ prelude }) => prelude).map(({ path }) => path[0]));
  const hasStandard = libraries.some((library) => library.standard);
  const isCovered = (root: string | undefined): boolean =>
    root === undefined ||
    libraries.some(({ top }) => top.children.has(root)) ||
    (hasStandard && (inventory.standard === true || root === adapter.rules.standardRoot));
  const entries = own
    .filter(({ path }) => !isCovered(path[0]))
    .sort((a, b) => a.path.length - b.path.length);
  if (entries.length === 0) return undefined;

  const standard =
    inventory.standard === true || entries.some(({ path }) => standardRoots.has(path[0]));
  const dialect = adapter.detectDialect?.([
    { path: '', text: entries.map(({ signature }) => signature).join('\n') },
  ]);
  const library = createLibrary(world, { key, origin: 'inventory', standard, dialect });
  const everything: Table = (library.everything = new Map());
  const prelude = createModule(library, []);
  const containers = new Map<string, Entity>();
  const entities = entries.map((entry, index) => {
    const place = entry.path.slice(0, -1);
    const container = isModule(entry) ? undefined : containers.get(place.join('\n'));
    const owner = container ?? moduleAt(library, place).entity;
    const entity = isModule(entry)
      ? moduleAt(library, entry.path).entity
      : createListed(entry, owner, library);
    entity.kind = entry.kind;
    entity.symbol = describe(entry, `${key}:${entry.id || index}`, owner, library);
    if (isModule(entry)) return entity;
    if (CONTAINERS.has(entry.kind)) containers.set(entry.path.join('\n'), entity);
    append(owner.module?.table ?? (owner.members ??= new Map()), entity.name, entity);
    if (container) return entity;
    append(everything, entity.name, entity);
    for (const alias of entry.aliases) {
      append(
        (moduleAt(library, alias.slice(0, -1)).aliases ??= new Map()),
        alias.at(-1) ?? entity.name,
        entity,
      );
    }
    if (entry.prelude || (standard && standardRoots.size === 0 && place.length === 1)) {
      append(prelude.table, entity.name, entity);
    }
    return entity;
  });
  libraries.push(library);
  world.preludes.push(prelude);
  return { library, name: inventory.name, entities };
}

/** An entity whose signature is parsed only when something asks for more than its name. */
function createListed(entry: ApiEntry, owner: Entity, library: Library): Entity {
  let declaration: Declaration | undefined;
  return {
    kind: entry.kind,
    name: entry.name,
    owner,
    get scope() {
      return owner.module ? owner.scope : insideOf(owner);
    },
    get declaration() {
      return (declaration ??= parseHead(
        entry,
        !owner.module && owner.kind !== 'namespace',
        library,
      ));
    },
  };
}

function parseHead(entry: ApiEntry, isMember: boolean, { world, dialect }: Library): Declaration {
  const { items } = world.adapter.parse(entry.signature, {
    dialect,
    bodies: false,
    head: isMember ? 'member' : 'top',
  });
  const parsed = items.find((item) => item.node === 'declaration');
  const declaration = {
    ...(parsed ?? madeUp(entry.kind, entry.name)),
    visibility: 'public' as const,
    members: undefined,
  };
  if (!CALLABLES.has(entry.kind)) return declaration;
  const listed = entry.parameters.map((parameter, index): Parameter => ({
    ...parameter,
    receiver: isMember && index === 0,
  }));
  // The entry's effects were drawn from the whole declaration, and so outrank those of its head.
  const parameters = declaration.parameters?.map((parameter, index) => {
    const same = entry.parameters[index];
    return same?.name === parameter.name ? { ...parameter, effect: same.effect } : parameter;
  });
  return { ...declaration, parameters: parameters ?? (isMember ? undefined : listed) };
}

function describe(entry: ApiEntry, id: string, owner: Entity, library: Library): CatalogSymbol {
  const {
    language,
    kind,
    name,
    path,
    aliases,
    signature,
    summary,
    parameters,
    source,
    prelude,
    deprecated,
    url,
  } = entry;
  const { adapter } = library.world;
  const shortest = aliases.reduce(
    (best, alias) => (alias.length < best.length ? alias : best),
    path,
  );
  let importLine = owner.symbol?.importLine;
  if (isModule(entry)) importLine = adapter.importLine(path);
  else if (owner.module) {
    importLine = prelude
      ? undefined
      : adapter.importLine(shortest.slice(0, -1), shortest.slice(-1));
  }
  return {
    id,
    language,
    kind,
    name,
    path,
    aliases,
    signature,
    summary,
    parameters,
    source,
    prelude,
    deprecated,
    importLine,
    library: library.key,
    parent: owner.symbol?.id,
    external: url,
    typeParameters: [],
    signatureLinks: [],
    conformances: [],
    attributes: [],
    badges: [],
  };
}
