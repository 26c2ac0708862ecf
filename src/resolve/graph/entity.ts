/**
 * The resolver's data model.
 *
 *     ModuleGraph (one for each language) > Library > Module > File > Scope > Entity
 *
 * Libraries, modules, files and top-level entities are built when the resolver is created. A field
 * marked "Memo" is filled on first use: read it through the function that its comment names.
 */
import type {
  LanguageAdapter,
  ModuleFile,
  ModuleLayout,
  ModuleRules,
} from '../../model/adapter.ts';
import type { Problem } from '../../model/diagnostic.ts';
import type { Fate, LibrarySource, StandardHistory } from '../../model/library.ts';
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
import type { Candidates, LookupResult } from './candidates.ts';
import type { CallResolution, Type, Value } from './values.ts';
import type { WildcardClosure, WildcardEdge } from './wildcards.ts';

/** All libraries of one language. An import can name only a module of its own graph. */
export interface ModuleGraph {
  /** The language's parser and its rules of visibility. */
  adapter: LanguageAdapter;
  /** In the order that imports search them: source libraries first, then inventories. */
  libraries: Library[];
  /** The modules whose exports are in scope everywhere, without an import. */
  preludes: Module[];
  /**
   * Says what became of a name that an earlier version of a source library had. `owner` is the path
   * of a module, a type or a function, and is empty for an unqualified name.
   */
  history?(owner: readonly string[], name: string): Fate | undefined;
  /** What other releases of the standard library have, if that is an inventory. */
  standardHistory?: StandardHistory;
  /** The import tables that hold a large `closure` memo, in the order of eviction. */
  largeClosures?: ImportTable[];
  /** Memo for `primitiveType`: the types that are built into the compiler, by name. */
  primitives?: Map<string, Entity>;
  /** Memo for `libraryExtensionsOf`: the libraries' extensions, by the type that they extend. */
  extensions?: Map<Entity, Entity[]>;
}

/** A tree of modules. */
export interface Library {
  /** The graph of its language. A `page` library uses the graph, but is not listed in it. */
  graph: ModuleGraph;
  /** Identifies it in the catalog. Empty for a `page` library. */
  key: string;
  /**
   * Where its declarations come from.
   * - `source`: the project's source files.
   * - `inventory`: another site's list of symbols, which has signatures but no imports or bodies.
   * - `page`: the named examples of a page, which can import each other.
   */
  origin: 'source' | 'inventory' | 'page';
  /** Whether it is the language's standard library. */
  standard: boolean;
  /** The nameless module at the top of the tree. An absolute import starts at its children. */
  top: Module;
  /** Every module below `top`, parents first. */
  modules: Module[];
  /** The dialect that the adapter detected in its files. */
  dialect?: string;
  /** The release that an inventory describes, as in "Mojo 1.2.0, which pixi.toml pins". */
  release?: string;
  /** The input that a `source` library was parsed from. */
  source?: LibrarySource;
  /**
   * The top-level declarations of all its modules. Set only where signatures come without their
   * imports (an inventory, or a compiler's description), as the last resort of name lookup.
   */
  topLevelNames?: NameTable;
}

/** A module or a package. */
export interface Module {
  /** The names that a user writes to import it. Empty for `top` and for an unnamed example. */
  path: string[];
  /** The library whose tree it is in. */
  library: Library;
  /** The package that contains it. */
  parent?: Module;
  /** Its submodules, by name. */
  children: Map<string, Module>;
  /**
   * The adapter's description of it. Absent in an inventory, for an unnamed example, and for a
   * package that only the paths of its submodules imply.
   */
  layout?: ModuleLayout;
  /** Its files, with those that they include. */
  files: File[];
  /** The entity that a name resolves to when it refers to this module. */
  entity: Entity;
  /** The top-level declarations of all its files, public or not. */
  table: NameTable;
  /** The names that it re-exports, where an inventory lists them in place of imports. */
  reExports?: NameTable;
  /** The top-level imports of all its files. */
  imports: ImportTable;
  /** Memo for `findExport`, by name. */
  exports: Map<string, ExportMemo>;
}

/** The outcome of searching a module for an export. */
export interface ExportMemo {
  /** Undefined if the module does not export the name. */
  candidates?: Candidates;
  /**
   * Whether a search that starts in another module may reuse it. In an import cycle, the outcome
   * can depend on where the search enters the cycle.
   */
  reusable: boolean;
}

/** A parsed file in one module. A file that two modules include has a `File` in each. */
export interface File {
  /** Relative to its library. Empty for an unnamed example. */
  path: string;
  /** The text that all its spans point into. */
  text: string;
  /** The adapter's syntax tree. A library's files are parsed without function bodies. */
  parsed: ParsedFile;
  /** The module that its declarations belong to. */
  module: Module;
  /** Its top-level imports. A file shares this table with the files that it includes. */
  imports: ImportTable;
  /** Its outermost scope. */
  scope: Scope;
  /**
   * The entity of each declaration whose position does not matter: top-level ones, and the members
   * of a type once `membersOf` has listed them. Locals are not here.
   */
  entities: Map<Declaration | Extension, Entity>;
  /** The extensions among `entities`. */
  extensions: Entity[];
  /** The files that it includes directly. */
  includes: File[];
  /** Problems that were found while following its includes. */
  problems: Problem[];
  /** For an example, its index among the page's units. Undefined for a library's file. */
  unit?: number;
  /** For an example that names a version of its own, the adapter for that version. */
  ownAdapter?: LanguageAdapter;
  /** For an example, what it sees of the page around it. */
  pageContext?: PageContext;
  /** Memo for `importedModule`. */
  importedModules?: Map<Import, Module | undefined>;
  /** Memo for `resolveName`. */
  lookups: Map<Expression, LookupResult | undefined>;
  /** Memo for `evaluate`. */
  values: Map<Expression, Value | undefined>;
  /** Memo for `resolveCall`. */
  calls: Map<Call, CallResolution>;
  /** Memo for `hierarchyOf`. It is kept by file because an example may extend a library's type. */
  hierarchies: Map<Entity, Candidates>;
  /** The types that `expectType` recorded for members without a base, such as `.zero`. */
  expectedTypes: Map<Expression, Type>;
}

/** What an example can use without declaring or importing it. */
export interface PageContext {
  /** Returns the earlier examples that may bind a name, latest first. A named one sees none. */
  earlierFiles(name: string): readonly File[];
  /** Returns the extensions of a type that the page's examples declare. */
  extensionsOf(type: Entity): readonly Entity[];
  /** Whether any version of the module's files on the page declares the name. */
  isDeclaredInAnyVersion(module: Module, name: string): boolean;
  /** Whether the example is only a part of a file. */
  isExcerpt: boolean;
  /** All examples of the page in this language, later ones included. */
  examples: readonly ModuleFile[];
  /** For an example in a doc comment, the scope of the declaration that the comment is on. */
  docScope?: Scope;
}

/**
 * Anything that a name can resolve to: a module, type, function, field, variable or parameter. An
 * extension is an entity too, although it has no name.
 */
export interface Entity {
  /** As in its declaration. A generic parameter is an `alias`, and a run-time one a `variable`. */
  kind: SymbolKind;
  /** Without labels or qualifiers. */
  name: string;
  /** Its syntax. Modules, parameters, extensions and primitive types have a placeholder. */
  declaration: Declaration;
  /** The scope that contains the declaration. Its file is `scope.file`. */
  scope: Scope;
  /** The type, extension, namespace or module that it is a member of. Locals have none. */
  owner?: Entity;
  /** Set only if the entity is a module. The module that declares it is `scope.file.module`. */
  module?: Module;
  /** Set only if the entity is an extension. */
  extension?: Extension;
  /** Set only if the entity is a parameter. */
  parameter?: Parameter;
  /** True for a generic (compile-time) parameter, false for a run-time one, else undefined. */
  generic?: boolean;
  /** Whether it is a type that is built into the compiler, and so declared nowhere. */
  primitive?: boolean;
  /** For a module or a type of an inventory, whether all its public names are listed there. */
  complete?: boolean;
  /** Its entry in the catalog, once that is built. Only documented entities have one. */
  symbol?: CatalogSymbol;
  /** Memo for `membersOf`. */
  members?: NameTable;
  /** Memo for `signatureScopeOf`. */
  signatureScope?: Scope;
  /** Memo for `memberScopeOf`. */
  memberScope?: Scope;
}

/** Entities by name. A name with several entities, such as overloads, has them in source order. */
export type NameTable = Map<string, Entity[]>;

/** A lexical scope. Lookup goes outwards through `parent`, and then to the file's module. */
export interface Scope {
  /** The file that the scope is in. */
  file: File;
  /** The enclosing scope. */
  parent?: Scope;
  /** A signature's parameters, or the locals that the walk has met so far in a block. */
  table?: NameTable;
  /** The imports that the walk has met so far in a block. */
  imports?: ImportTable;
  /** In a signature scope, the declaration whose parameters it holds. */
  signatureOf?: Entity;
  /** In a member scope, the type, extension or namespace whose members are declared in it. */
  container?: Entity;
  /** The namespaces whose members need no qualifier here, as after `using namespace`. */
  opens?: readonly Expression[];
}

/** An import statement, with the file that a relative path in it starts from. */
export interface ImportEntry {
  statement: Import;
  file: File;
}

/** One name that an import statement binds. */
export interface NamedImport extends ImportEntry {
  /** The name in the imported module, then any names inside it. Empty if it binds the module. */
  path: readonly Word[];
}

/** The imports of a file, a module or a block. Every list is in source order. */
export interface ImportTable {
  /** All of the statements. */
  statements: ImportEntry[];
  /** The imports that spell out the name that they bind, by that name. */
  named: Map<string, NamedImport[]>;
  /** The statements that bring in names without listing them. */
  wildcards: ImportEntry[];
  /** Memo for `edgesOf`: the modules that the wildcards name. */
  edges?: WildcardEdge[];
  /** Memo for `closureOf`: the modules that the wildcards lead to, directly or not. */
  closure?: WildcardClosure;
  /** Memo for `hasUnknownWildcard`. */
  unknownWildcard?: boolean;
}

export function graphOf(file: File): ModuleGraph {
  return file.module.library.graph;
}

export function rulesOf(file: File): ModuleRules {
  return graphOf(file).adapter.rules;
}

/** Whether it declares a type that values can have, as a trait or an alias does not. */
export function isNominal({ kind }: Entity): boolean {
  return kind === 'struct' || kind === 'enum';
}

export function isTrait({ kind }: Entity): boolean {
  return kind === 'trait' || kind === 'concept';
}

/** Whether a call can name it. Only such entities are overloaded. */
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

export function isModuleKind(kind: SymbolKind): boolean {
  return kind === 'module' || kind === 'package';
}
