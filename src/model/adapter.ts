import type { LibrarySource } from './library.ts';
import type { SourceFile } from './source.ts';
import type { ApiEntry, CatalogSymbol } from './symbol.ts';
import type { ParsedFile } from './syntax.ts';

/** All that langtour knows of a language. The built-in languages have no other way in. */
export interface LanguageAdapter {
  /** As in `api.json`, the config and fences. */
  id: string;
  /** As readers know it. */
  name: string;
  /** Other fence labels. */
  aliases?: string[];
  /** Lower case, with the dot. The first is given to files that langtour names. */
  extensions: string[];
  /** Starts a comment that runs to the end of the line. */
  lineComment: string;
  /** A TextMate grammar, or the id of one that Shiki ships. */
  grammar?: string | Grammar;
  /** Starts a line of an example that is compiled but not shown. */
  hiddenLine?: string;

  /** Never throws: it recovers, and reports what it skipped. Its trees nest at most `LIMITS.nesting` deep. */
  parse(text: string, options: ParseOptions): ParsedFile;
  /** Chooses among the language's dialects, once for each library and once for each page's examples. */
  detectDialect?(files: readonly SourceFile[]): string | undefined;
  /** Says which files form which module. `example`: the files are the named blocks of a page. */
  modules(
    files: readonly ModuleFile[],
    library: { name: string; standard: boolean; example: boolean },
  ): ModuleLayout[];
  rules: ModuleRules;
  /** The statement that brings `name` from `module` into scope, or the module itself when there is no name. */
  importLine(module: readonly string[], name?: readonly string[]): string | undefined;

  /** Among a repository's source files (tests and examples left out), the folders that are libraries. */
  findLibraries?(paths: readonly string[]): { path: string; name?: string; standard?: boolean }[];
  /** Turns a compiler's description of a library (a `.json` file) into sources, if it is in this language's format. */
  readDescription?(json: unknown): { name: string; files: SourceFile[] } | undefined;
  /** The standard library's names and official URLs, for projects that lack its sources. */
  standardInventory?(): Promise<ApiEntry[]>;
  /** The dotted name that a `[text]` or a code span in a doc comment refers to, by the language's own convention. */
  docReference?(form: 'brackets' | 'double-backticks', text: string): string | undefined;
  /** The same text for signatures that differ only in layout or in the spelling of keywords. `owner` is that of a member's type. */
  canonicalSignature?(signature: string, owner?: string): string;
  /** The operator or other sign by which users know a member, such as `+=` for `__iadd__`. */
  operatorOf?(name: string): string | undefined;
  /** A symbol's name with its argument labels, such as `scale(_:by:)`, where those are part of a name. */
  labelledName?(symbol: Pick<CatalogSymbol, 'kind' | 'name' | 'parameters'>): string | undefined;
  runner?: Runner;
  /** Compiler Explorer's ids. */
  explorer?: { language: string; compiler: string };
}

/** A TextMate grammar as Shiki takes it. */
export interface Grammar {
  name: string;
  scopeName: string;
  patterns: object[];
  repository?: Record<string, object>;
}

export interface ParseOptions {
  dialect?: string;
  /** False when only declarations and imports matter, so that bodies may be skipped. */
  bodies: boolean;
  /** An example: statements may stand at the top level. */
  fragment?: boolean;
  /** The text is one `signature` from an inventory, with no body. A `member` stands in a type, and so has its receiver. */
  head?: 'top' | 'member';
}

export interface ModuleFile extends SourceFile {
  parsed: ParsedFile;
}

export interface ModuleLayout {
  /** What a user imports, from the root. */
  path: string[];
  kind: 'package' | 'module';
  /** Paths of the files whose declarations it holds. A folder that only holds modules has none. */
  files: string[];
  /** It can be imported, but is left out of the reference. */
  hidden?: boolean;
  /** Its re-exports are not known. A name that it lacks means the only one so called below it. */
  open?: boolean;
  /** Its exports need no import anywhere. */
  prelude?: boolean;
  /** Remarks on what a file declares, by path, such as the platform that it is for. */
  badges?: Record<string, string>;
  /** Lines for its reference page, in Markdown. */
  facts?: { label: string; text: string }[];
}

/** What is visible from where. */
export interface ModuleRules {
  /** A module's importers also get what it imports. */
  importsPassOn: boolean;
  /** An import of some names filters the module's own alone: what that module imports comes in whole. */
  selectionKeepsImports?: boolean;
  /** Modules that exist wherever the language does, and so are never reported as unknown. */
  knownModules?: string[];
  /** Importing a module makes its name usable as a qualifier, even when it brings in all names. */
  qualifiedAccess?: boolean;
  /** Functions of one name from several imports or scopes form one overload set, rather than hiding each other. */
  mergesOverloads?: boolean;
  /** Of two imports that bring in one name, the later wins. Otherwise the name is ambiguous. */
  laterImportWins?: boolean;
  /** A wildcard import leaves out the names that start with this. */
  wildcardSkips?: string;
  /** The standard library's modules can be imported with or without this first name. */
  standardRoot?: string;
  /** Inside a type, its members need no receiver. */
  implicitReceiver?: boolean;
  /** The name for the enclosing type. */
  selfType?: string;
  /** The types of literals are primitive ones, not the standard library's. */
  primitiveLiterals?: boolean;
  /** Names that wrap a type or a trait, given first in their brackets, and have its members. */
  typeWrappers?: string[];
  /**
   * Members that stand for calling a value, subscripting it and iterating over it.
   * Without `iterate`, a loop's variable has the member type `element`, or else what a subscript gives.
   */
  protocol?: {
    call?: string;
    subscript?: string;
    iterate?: string;
    next?: string;
    element?: string;
  };
  /** An argument that a call mutates or initializes must be `Marked`; this is the sign to suggest. */
  mutationMark?: string;
  /** A parameter that consumes gets a copy, unless the argument is `Marked` as a transfer. */
  copiesUnlessTransferred?: boolean;
  /** A program may have only one module with an entry point. */
  singleEntry?: boolean;
}

/** A program laid out in a temporary folder, which is also where its commands run. */
export interface RunRequest {
  /** Relative to the folder. */
  files: SourceFile[];
  /** The file with the entry point. */
  entry: string;
  /** The project's libraries that it uses, standard ones aside. Each is copied to `folder`, relative to the program's. */
  libraries: Pick<LibrarySource, 'name' | 'folder' | 'files'>[];
}

export interface Runner {
  /** The compiler's name in "Ran with …". */
  name: string;
  /** Prints the compiler's version. Its first word is the program that must be installed. */
  version: string[];
  /** Argument lists to run in turn. The last one's output is the example's. */
  commands(request: RunRequest): string[][];
}
