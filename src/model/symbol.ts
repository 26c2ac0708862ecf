import type { DocComment } from './doc-comment.ts';
import type { Span } from './source.ts';

export const SYMBOL_KINDS = [
  'package',
  'module',
  'namespace',
  'struct',
  'enum',
  'case',
  'trait',
  'concept',
  'alias',
  'function',
  'method',
  'initializer',
  'subscript',
  'macro',
  'field',
  'variable',
] as const;
export type SymbolKind = (typeof SYMBOL_KINDS)[number];

export const EFFECTS = ['read', 'mutate', 'consume', 'initialize', 'depends'] as const;
export type Effect = (typeof EFFECTS)[number];

/** Stays the same across builds, line moves and changes to other symbols. Each overload has its own. */
export type SymbolId = string;

/** One symbol in `api.json`. */
export interface ApiEntry {
  id: SymbolId;
  language: string;
  kind: SymbolKind;
  name: string;
  path: string[];
  aliases: string[][];
  signature: string;
  summary: string;
  parameters: { name: string; convention: string; effect: Effect }[];
  source: { file: string; line: number };
  url: string;
  /** A top-level symbol that needs no import. */
  prelude?: boolean;
  /** The advice that comes with a deprecation; empty if there is none. */
  deprecated?: string;
  /** The labels by which a call may or must name its arguments. */
  labels?: string[];
  /** The traits that a type conforms to, as written. */
  conformsTo?: string[];
  /** The names of a type's members that the compiler generates. */
  generated?: string[];
  /** A trait's member that has no default implementation. */
  requirement?: boolean;
}

export interface ApiFile {
  schema: 1;
  /** The URL of the site's root, if the build knew it. */
  site?: string;
  symbols: ApiEntry[];
}

export interface SymbolParameter {
  name: string;
  label?: string;
  convention: string;
  effect: Effect;
  receiver?: boolean;
  /** A call may leave it out. */
  optional?: boolean;
  /** In the signature; absent when implicit. */
  span?: Span;
  typeSpan?: Span;
}

export interface Conformance {
  /** As written. */
  name: string;
  trait?: SymbolId;
}

/** A documented symbol: all that later stages know of a declaration. */
export interface CatalogSymbol extends Omit<ApiEntry, 'url' | 'parameters'> {
  /** The `key` of its library. */
  library: string;
  /** The enclosing type, namespace, module or package. */
  parent?: SymbolId;
  parameters: SymbolParameter[];
  typeParameters: SymbolParameter[];
  /** The names in the signature that resolve. */
  signatureLinks: { span: Span; symbol: SymbolId }[];
  /** Its spans point into the library file `source.file`. */
  doc?: DocComment;
  /** The shortest import that reaches it; absent when it needs none. */
  importLine?: string;
  conformances: Conformance[];
  /** The head of the extension that declares it. */
  extension?: string;
  attributes: string[];
  badges: string[];
  static?: boolean;
  compileTimeOnly?: boolean;
  /** For modules and packages. */
  module?: ModuleDetails;
  /** The absolute URL of a symbol that another site documents. Such a symbol gets no page here. */
  external?: string;
}

export interface ModuleDetails {
  /** Its library files. */
  files: string[];
  /** The documented modules that it imports. `passedOn`: its own importers get names from there too. */
  imports: { module: SymbolId; passedOn: boolean }[];
  /** What it exports but does not declare, by the name that it gives it. */
  reexports: { name: string; symbol: SymbolId }[];
  /** What the language has to say of it, in Markdown. */
  facts: { label: string; text: string }[];
}

export interface CatalogLibrary {
  /** Unique in a project. */
  key: string;
  name: string;
  language: string;
  standard: boolean;
  /** Its top packages or modules. */
  roots: SymbolId[];
  external?: boolean;
}

/** Every documented symbol of a project, parents first, then in order of file and line. */
export interface Catalog {
  libraries: CatalogLibrary[];
  symbols: CatalogSymbol[];
}
