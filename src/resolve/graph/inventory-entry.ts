/** Turns one entry of an inventory into an entity and a catalog symbol. */
import type { InventoryEntry } from '../../model/library.ts';
import type { ApiEntry, CatalogSymbol } from '../../model/symbol.ts';
import type { Declaration, Parameter } from '../../model/syntax.ts';
import { memberScopeOf, placeholderDeclaration } from './declarations.ts';
import { type Entity, isModuleKind, type Library } from './entity.ts';

const CALLABLE_KINDS = new Set(['function', 'method', 'initializer', 'macro']);

/** Creates an entity that parses its signature only when its declaration is first read. */
export function createInventoryEntity(
  entry: InventoryEntry,
  owner: Entity,
  library: Library,
): Entity {
  let declaration: Declaration | undefined;
  return {
    kind: entry.kind,
    name: entry.name,
    owner,
    get scope() {
      return owner.module ? owner.scope : memberScopeOf(owner);
    },
    get declaration() {
      declaration ??= parseSignature(entry, owner, library);
      return declaration;
    },
  };
}

function parseSignature(
  entry: InventoryEntry,
  owner: Entity,
  { graph, dialect }: Library,
): Declaration {
  const isMember = !owner.module && owner.kind !== 'namespace';
  const head = isMember ? 'member' : 'top';
  const { items } = graph.adapter.parse(entry.signature, { dialect, bodies: false, head });
  const parsed = items.find((item) => item.node === 'declaration');

  const declaration: Declaration = {
    ...(parsed ?? placeholderDeclaration(entry.kind, entry.name)),
    visibility: 'public',
    members: undefined,
    deprecated: entry.deprecated,
    replacement: entry.replacement,
  };
  if (entry.static) declaration.static = true;
  if (entry.attributes) declaration.attributes = entry.attributes;
  if (entry.complete === false) {
    declaration.incomplete = true;
    declaration.raises = undefined;
  }
  if (CALLABLE_KINDS.has(entry.kind)) {
    declaration.parameters = parametersOf(entry, declaration.parameters, isMember);
  }
  return declaration;
}

/** Combines the parameters that were parsed from the signature with those that the entry lists. */
function parametersOf(
  entry: ApiEntry,
  parsed: readonly Parameter[] | undefined,
  isMember: boolean,
): Parameter[] | undefined {
  if (!parsed) {
    if (isMember) return undefined;
    return entry.parameters.map((parameter) => ({ ...parameter, receiver: false }));
  }
  // The entry's effects were derived from the whole declaration, so they override the signature's.
  return parsed.map((parameter, index) => {
    const listed = entry.parameters[index];
    return listed?.name === parameter.name ? { ...parameter, effect: listed.effect } : parameter;
  });
}

export function describeEntry(
  entry: InventoryEntry,
  id: string,
  owner: Entity,
  library: Library,
): CatalogSymbol {
  return {
    id,
    language: entry.language,
    kind: entry.kind,
    name: entry.name,
    path: entry.path,
    aliases: entry.aliases,
    signature: entry.signature,
    summary: entry.summary,
    parameters: entry.parameters,
    source: entry.source,
    prelude: entry.prelude,
    deprecated: entry.deprecated,
    importLine: importLineOf(entry, owner, library),
    library: library.key,
    parent: owner.symbol?.id,
    external: entry.url,
    typeParameters: [],
    signatureLinks: [],
    conformances: [],
    attributes: [],
    badges: entry.badges ?? [],
  };
}

/** A member has the import line of its owner. A top-level name is imported by its shortest path. */
function importLineOf(entry: ApiEntry, owner: Entity, { graph }: Library): string | undefined {
  if (isModuleKind(entry.kind)) return graph.adapter.importLine(entry.path);
  if (!owner.module) return owner.symbol?.importLine;
  if (entry.prelude) return undefined;

  let shortest = entry.path;
  for (const alias of entry.aliases) {
    if (alias.length < shortest.length) shortest = alias;
  }
  return graph.adapter.importLine(shortest.slice(0, -1), shortest.slice(-1));
}
