/** The resolver's own graph. Optional fields marked "memo" are filled on first use. */
import type { LanguageAdapter, ModuleLayout } from '../../model/adapter.ts';
import type { Problem } from '../../model/diagnostic.ts';
import type { LibrarySource } from '../../model/library.ts';
import type { CatalogSymbol, SymbolKind } from '../../model/symbol.ts';
import type {
  Call,
  Declaration,
  Expression,
  Extension,
  Import,
  Parameter,
  ParsedFile,
  Word,
} from '../../model/syntax.ts';
import type { Invocation } from './calls.ts';
import type { Type, Value } from './types.ts';
import type { Edge, Reach } from './wildcards.ts';

/** All libraries of one language. */
export interface World {
  adapter: LanguageAdapter;
  /** Sources first, then inventories. */
  libraries: Library[];
  /** The modules whose exports need no import. */
  preludes: Module[];
  /** The imports that hold a large memo of their reach, oldest first. */
  farReaching?: Imports[];
  /** Memo: the compiler's own types, by name. */
  primitives?: Map<string, Entity>;
  /** Memo: the libraries' extensions, by the type that they extend. */
  extensions?: Map<Entity, Entity[]>;
}

/** A tree of modules: a library's, an inventory's, or that of the named blocks that one example sees. */
export interface Library {
  world: World;
  key: string;
  origin: 'source' | 'inventory' | 'page';
  standard: boolean;
  /** Nameless. Its children are the roots. */
  top: Module;
  modules: Module[];
  dialect?: string;
  source?: LibrarySource;
  /** All top-level names, where signatures come without their imports: in an inventory, or in a compiler's description. */
  everything?: Table;
}

export interface Module {
  path: string[];
  library: Library;
  parent?: Module;
  children: Map<string, Module>;
  layout?: ModuleLayout;
  files: File[];
  /** What a name that means this module is bound to. */
  entity: Entity;
  table: Table;
  /** What an inventory says that it passes on. */
  aliases?: Table;
  /** Those of all its files. */
  imports: Imports;
  /** Memo. `portable`: the answer holds too when the search comes from another module. */
  exports: Map<string, { tiers?: Tiers; portable: boolean }>;
}

export interface File {
  path: string;
  text: string;
  parsed: ParsedFile;
  module: Module;
  /** Shared with the files that it includes. */
  imports: Imports;
  scope: Scope;
  /** What it declares outside function bodies. */
  entities: Map<Declaration | Extension, Entity>;
  extensions: Entity[];
  includes: File[];
  problems: Problem[];
  /** Its index among a page's examples. */
  unit?: number;
  surroundings?: Surroundings;
  /** Memo, as are the next five. */
  importedModules?: Map<Import, Module | undefined>;
  found: Map<Expression, Found | undefined>;
  values: Map<Expression, Value | undefined>;
  invocations: Map<Call, Invocation>;
  lineages: Map<Entity, Tiers>;
  /** The types that context gives to members without a base. */
  expected: Map<Expression, Type>;
}

/** What an example sees beyond its own module. */
export interface Surroundings {
  /** The earlier blocks that may bind a name, latest first. */
  earlier(name: string): readonly File[];
  /** The page's extensions of a type. */
  extensionsOf(subject: Entity): readonly Entity[];
  /** The declaration whose doc comment holds the example. */
  documented?: Scope;
}

/** Anything that a name can mean. Modules, parameters and extensions have a made-up declaration. */
export interface Entity {
  kind: SymbolKind;
  name: string;
  declaration: Declaration;
  /** Where it stands. */
  scope: Scope;
  /** The type, extension, namespace or module that holds it. Locals have none. */
  owner?: Entity;
  /** The module that it is. */
  module?: Module;
  /** The extension that it is. */
  extension?: Extension;
  /** The parameter that it is. */
  parameter?: Parameter;
  /** It is a compile-time parameter. */
  generic?: boolean;
  /** It is a type of the compiler's own. */
  primitive?: boolean;
  /** Its entry, if it is documented. */
  symbol?: CatalogSymbol;
  /** Memo, as are the next two. */
  members?: Table;
  /** Holds its parameters. */
  head?: Scope;
  /** Where its members stand. */
  inside?: Scope;
}

/** Declarations by name, each name's in order. */
export type Table = Map<string, Entity[]>;

/** What a name may mean, likeliest tier first. Empty: the name is bound, but to something unknown. */
export type Tiers = readonly (readonly Entity[])[];

export interface Found {
  tiers: Tiers;
  /** The type whose members they are. */
  receiver?: Type;
  /** They were reached through a value, which a call passes as the receiver. */
  onValue?: boolean;
  /** For each meaning that only an earlier block or the documented file offers, that file. `undefined` is an unknown meaning. */
  lenders?: Map<Entity | undefined, File>;
}

export interface Scope {
  file: File;
  parent?: Scope;
  /** Parameters, or the locals so far. */
  table?: Table;
  imports?: Imports;
  /** The declaration whose parameters these are. */
  headOf?: Entity;
  /** The type, extension or namespace whose members stand here. */
  container?: Entity;
  opens?: readonly Expression[];
}

export interface Imports {
  statements: { statement: Import; file: File }[];
  /** By the name that they bind, in order. `path` is empty where the name stands for a module. */
  named: Map<string, { statement: Import; file: File; path: readonly Word[] }[]>;
  /** Those that bring in names that they do not list, in order. */
  wildcards: { statement: Import; file: File }[];
  /** Memo: the modules that the wildcards name, and those that they lead to. */
  edges?: Edge[];
  reach?: Reach;
  /** Memo: whether a wildcard names a module that is not known. */
  unknown?: boolean;
}

export function adapterOf(file: File): LanguageAdapter {
  return file.module.library.world.adapter;
}

export function isNominal({ kind }: Entity): boolean {
  return kind === 'struct' || kind === 'enum';
}

export function isTrait({ kind }: Entity): boolean {
  return kind === 'trait' || kind === 'concept';
}

export function isCallable(entity: Entity): boolean {
  const { kind } = entity;
  if (kind === 'function' || kind === 'method' || kind === 'macro' || kind === 'initializer') {
    return true;
  }
  return (kind === 'subscript' || kind === 'case') && entity.declaration.parameters !== undefined;
}

export function isPublic(entity: Entity): boolean {
  return entity.declaration.visibility === 'public';
}

/** A name with more meanings than this counts as unknown, so that no use of it has to weigh them all. */
const MOST_MEANINGS = 512;

/** The tiers without what fails the test; undefined if nothing is left of a known meaning. */
export function filterTiers(
  tiers: Tiers | undefined,
  test: (entity: Entity) => boolean,
): Tiers | undefined {
  if (tiers?.some((tier) => tier.length > MOST_MEANINGS)) return [];
  if (!tiers || tiers.every((tier) => tier.every(test))) return tiers;
  const left = tiers.map((tier) => tier.filter(test)).filter((tier) => tier.length > 0);
  return left.length > 0 ? left : undefined;
}
