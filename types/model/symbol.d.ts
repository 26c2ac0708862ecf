// Generated from src/ by `npm run types`. Do not edit.
/** Symbols: the declarations that the reference documents, and their form in `api.json`. */
import type { DocComment } from './doc-comment.js';
import type { Span } from './source.js';
/** Every `SymbolKind`. */
export declare const SYMBOL_KINDS: readonly ["package", "module", "namespace", "struct", "enum", "case", "trait", "concept", "alias", "function", "method", "initializer", "subscript", "macro", "field", "variable"];
/**
 * What a declaration declares. An adapter maps its language's constructs to the nearest of these.
 */
export type SymbolKind = (typeof SYMBOL_KINDS)[number];
/** Every `Effect`. */
export declare const EFFECTS: readonly ["read", "mutate", "consume", "initialize", "depends"];
/** What a call does to an argument. `depends` means that this varies from call to call. */
export type Effect = (typeof EFFECTS)[number];
/**
 * Identifies a symbol, or one of its overloads. It stays the same across builds, when lines move,
 * and when other symbols change.
 */
export type SymbolId = string;
/** One symbol in `api.json`. */
export interface ApiEntry {
    /** The symbol's stable id. */
    id: SymbolId;
    /** The id of its language. */
    language: string;
    /** What it declares. */
    kind: SymbolKind;
    /** Its name, without argument labels or a namespace. */
    name: string;
    /** The parts of its qualified name, from the root package to the symbol itself. */
    path: string[];
    /** The other qualified names that it has through re-exports. */
    aliases: string[][];
    /** Its declaration on one line, without the body. */
    signature: string;
    /** The first paragraph of its doc comment. It is empty if there is none. */
    summary: string;
    /** Its run-time parameters, in order. */
    parameters: {
        name: string;
        convention: string;
        effect: Effect;
    }[];
    /** Where it is declared. `file` is relative to its library. */
    source: {
        file: string;
        line: number;
    };
    /** The URL of its entry in the reference. */
    url: string;
    /** True for a top-level symbol that needs no import. */
    prelude?: boolean;
    /** Present if it is deprecated. The text is the advice to its users, and may be empty. */
    deprecated?: string;
    /** The labels by which a call may or must name its arguments. */
    labels?: string[];
    /** The traits that a type conforms to, as written. */
    conformsTo?: string[];
    /** The names of a type's members that the compiler generates. */
    generated?: string[];
    /** True for a trait's member that has no default implementation. */
    requirement?: boolean;
}
/** The contents of `api.json`. */
export interface ApiFile {
    /** The version of this format. */
    schema: 1;
    /** The URL of the site's root, if the build knew it. */
    site?: string;
    /** Every symbol that the site documents. */
    symbols: ApiEntry[];
}
/** A parameter of a `CatalogSymbol`. */
export interface SymbolParameter {
    /** Its name. It is empty if the parameter has none. */
    name: string;
    /** The argument label that a call may or must write. */
    label?: string;
    /** The language's word for how it is passed, such as `inout`. */
    convention: string;
    /** What a call does to the argument. */
    effect: Effect;
    /** True for the value that a method is called on. */
    receiver?: boolean;
    /** True if a call may leave it out. */
    optional?: boolean;
    /** Where it is in the symbol's `signature`. An implicit parameter has no span. */
    span?: Span;
    /** Where its type is in the symbol's `signature`. */
    typeSpan?: Span;
}
/** A trait that a type conforms to, or that another trait refines. */
export interface Conformance {
    /** The trait as it is written in the source. */
    name: string;
    /** The trait's id, if the name resolves to a documented symbol. */
    trait?: SymbolId;
}
/** A documented symbol: all that the stages after the resolver know about a declaration. */
export interface CatalogSymbol extends Omit<ApiEntry, 'url' | 'parameters'> {
    /** The `key` of its library. */
    library: string;
    /** The enclosing type, namespace, module or package. */
    parent?: SymbolId;
    /** Its run-time parameters, in order. */
    parameters: SymbolParameter[];
    /** Its generic, or compile-time, parameters. */
    typeParameters: SymbolParameter[];
    /** The names in `signature` that resolve, with their targets. */
    signatureLinks: {
        span: Span;
        symbol: SymbolId;
    }[];
    /** Its doc comment, whose spans point into the file `source.file`. */
    doc?: DocComment;
    /** The shortest statement that imports it. It is absent if none is needed. */
    importLine?: string;
    /** The traits of a type, including those that extensions add. */
    conformances: Conformance[];
    /** The header of the extension that declares it. */
    extension?: string;
    /** Its decorators and attributes, as written. */
    attributes: string[];
    /** Short remarks from the adapter, such as the platforms that have it. */
    badges: string[];
    /** True for a member that belongs to the type rather than to an instance. */
    static?: boolean;
    /** True if it exists only at compile time. */
    compileTimeOnly?: boolean;
    /** The details that only a module or a package has. */
    module?: ModuleDetails;
    /** The absolute URL of a symbol that another site documents. Such a symbol gets no page here. */
    external?: string;
}
/** What the catalog knows about a module or a package. */
export interface ModuleDetails {
    /** The paths of its files, relative to its library. */
    files: string[];
    /** The documented modules that it imports. `passedOn` is true if it re-exports from one. */
    imports: {
        module: SymbolId;
        passedOn: boolean;
    }[];
    /** The symbols that it exports but does not declare, under the names that it gives them. */
    reexports: {
        name: string;
        symbol: SymbolId;
    }[];
    /** The adapter's extra lines for its reference page. Each `text` is Markdown. */
    facts: {
        label: string;
        text: string;
    }[];
}
/** A library in the catalog. */
export interface CatalogLibrary {
    /** Identifies the library in its project. */
    key: string;
    /** The library's name. */
    name: string;
    /** The id of its language. */
    language: string;
    /** True if it is the language's standard library. */
    standard: boolean;
    /** Its top-level packages or modules. */
    roots: SymbolId[];
    /** True if another site documents it, and it was read from an inventory. */
    external?: boolean;
}
/** Every documented symbol of a project. */
export interface Catalog {
    /** The libraries that the symbols belong to. */
    libraries: CatalogLibrary[];
    /** The symbols: parents first, then in order of file and line. */
    symbols: CatalogSymbol[];
}
