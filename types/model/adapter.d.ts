// Generated from src/ by `npm run types`. Do not edit.
/** The interface between langtour and a language. docs/adding-a-language.md is its guide. */
import type { InventoryEntry, LibrarySource, PinnedVersion, StandardHistory } from './library.js';
import type { SourceFile } from './source.js';
import type { CatalogSymbol } from './symbol.js';
import type { ParsedFile } from './syntax.js';
/** Everything that langtour knows about a language. The built-in languages implement it too. */
export interface LanguageAdapter {
    /** The language's identifier in `api.json`, the config and code fences, such as `mojo`. */
    id: string;
    /** The name that readers see, such as `Mojo`. */
    name: string;
    /** Other labels that a code fence may use. */
    aliases?: string[];
    /** File extensions, in lower case and with the dot. Files that langtour names get the first. */
    extensions: string[];
    /** The text that starts a comment which runs to the end of the line. */
    lineComment: string;
    /** A TextMate grammar, or the id of one that Shiki ships. */
    grammar?: string | Grammar;
    /** The prefix for a line of an example that is compiled but not shown. */
    hiddenLine?: string;
    /**
     * Parses a file or an example. It must not throw: it recovers from errors, and lists them in
     * `problems`. Its trees should nest at most `LIMITS.nesting` deep.
     */
    parse(text: string, options: ParseOptions): ParsedFile;
    /** Chooses the `dialect` for `parse`, once for each library and for each page's examples. */
    detectDialect?(files: readonly SourceFile[]): string | undefined;
    /** Groups files into modules. `example` is true if the files are a page's named code blocks. */
    modules(files: readonly ModuleFile[], library: {
        name: string;
        standard: boolean;
        example: boolean;
    }): ModuleLayout[];
    /** The language's rules for imports and name lookup. */
    rules: ModuleRules;
    /** Returns the statement that imports `name` from `module`, or without a name, the module. */
    importLine(module: readonly string[], name?: readonly string[]): string | undefined;
    /** Returns the library folders, given a repository's source files without tests and examples. */
    findLibraries?(paths: readonly string[]): {
        path: string;
        name?: string;
        standard?: boolean;
    }[];
    /**
     * Turns a compiler's JSON description of a library into source files. Returns undefined if the
     * JSON is not in this language's format.
     */
    readDescription?(json: unknown): {
        name: string;
        files: SourceFile[];
    } | undefined;
    /** Returns the standard library's symbols and URLs, for projects that lack its sources. */
    standardInventory?(): Promise<InventoryEntry[]>;
    /** Returns what other releases of the standard library have, beside its inventory. */
    standardHistory?(): Promise<StandardHistory>;
    /** Finds the version that a folder pins. `read` returns the text of a file there, if it has it. */
    findVersion?(read: (file: string) => string | undefined): Promise<PinnedVersion | undefined>;
    /**
     * Returns the adapter that judges code by one version, or by a range of them. Returns undefined
     * if the text is neither. `origin` is for messages, as in "from pixi.toml".
     */
    forVersion?(version: string, origin: string): LanguageAdapter | undefined;
    /** Set on the result of `forVersion`. `words` names the version and its origin in a message. */
    release?: {
        version: string;
        words: string;
    };
    /**
     * Returns the dotted name that a `[text]` or a double-backtick span in a doc comment refers to,
     * or undefined if the language does not write references in that way.
     */
    docReference?(form: 'brackets' | 'double-backticks', text: string): string | undefined;
    /**
     * Returns the same text for signatures that differ only in layout or in the spelling of
     * keywords. For a member, `owner` is the signature of its type.
     */
    canonicalSignature?(signature: string, owner?: string): string;
    /** Returns the operator by which users know a member, such as `+=` for `__iadd__`. */
    operatorOf?(name: string): string | undefined;
    /** Returns a symbol's name with its argument labels, such as `scale(_:by:)`. */
    labelledName?(symbol: Pick<CatalogSymbol, 'kind' | 'name' | 'parameters'>): string | undefined;
    /** How `langtour check --run` compiles and runs an example. */
    runner?: Runner;
    /** How an example opens in Compiler Explorer. */
    explorer?: Explorer;
}
/** The ids of a language and of its compiler at Compiler Explorer. */
export interface Explorer {
    /** Compiler Explorer's id of the language. */
    language: string;
    /** Its id of the compiler. */
    compiler: string;
    /**
     * Returns the compiler for one program, in place of `compiler`, or undefined if none there takes
     * it. `version` is that of the language, if the project or the block gives one.
     */
    compilerFor?(text: string, version: string | undefined): string | undefined;
}
/** A TextMate grammar, in the form that Shiki takes. */
export interface Grammar {
    /** The grammar's name, usually the language's id. */
    name: string;
    /** The root scope, such as `source.mojo`. */
    scopeName: string;
    /** The top-level rules. */
    patterns: object[];
    /** Named rules that others include. */
    repository?: Record<string, object>;
}
/** What kind of text `parse` is given, and how much of it is needed. */
export interface ParseOptions {
    /** What `detectDialect` returned. */
    dialect?: string;
    /** False if only declarations and imports are needed, so that function bodies may be skipped. */
    bodies: boolean;
    /** True for an example, which may have statements at the top level. */
    fragment?: boolean;
    /**
     * Set if the text is one signature from an inventory, with no body. `member` means that it is
     * declared in a type, and so may have a receiver.
     */
    head?: 'top' | 'member';
}
/** A file that is given to `modules`. */
export interface ModuleFile extends SourceFile {
    /** What `parse` returned for the file. */
    parsed: ParsedFile;
}
/** One module or package, as `modules` returns it. */
export interface ModuleLayout {
    /** The parts of the name that a user imports, from the root. */
    path: string[];
    /** A `package` can contain other modules. */
    kind: 'package' | 'module';
    /** The paths of the files whose declarations it holds. A folder of modules may have none. */
    files: string[];
    /** True if it can be imported but is left out of the reference. */
    hidden?: boolean;
    /**
     * True if its re-exports are unknown. A name that it lacks then resolves to the only declaration
     * of that name below it.
     */
    open?: boolean;
    /** True if its exports can be used anywhere without an import. */
    prelude?: boolean;
    /** A remark on all that a file declares, such as its platform, by the file's path. */
    badges?: Record<string, string>;
    /** Extra lines for its reference page. Each `text` is Markdown. */
    facts?: {
        label: string;
        text: string;
    }[];
}
/** A language's rules for imports, name lookup and calls. A flag that is absent is false. */
export interface ModuleRules {
    /** True if a module re-exports what it imports. */
    importsPassOn: boolean;
    /** True if importing some names from a module also brings in all that the module imports. */
    selectionKeepsImports?: boolean;
    /** Modules that exist wherever the language does, and so are never reported as unknown. */
    knownModules?: string[];
    /** True if a wildcard import also makes the module's name usable as a qualifier. */
    qualifiedAccess?: boolean;
    /** True if functions of one name from several imports or scopes form one overload set. */
    mergesOverloads?: boolean;
    /** True if the later of two imports of one name wins. Otherwise the name is ambiguous. */
    laterImportWins?: boolean;
    /** True if two imports that list one name for different declarations are an error even so. */
    listedImportsConflict?: boolean;
    /** A wildcard import leaves out the names that start with this prefix. */
    wildcardSkips?: string;
    /** The standard library's modules can be imported with or without this first name. */
    standardRoot?: string;
    /** True if code inside a type can use its members without a receiver. */
    implicitReceiver?: boolean;
    /** The name for the enclosing type, such as `Self`. */
    selfType?: string;
    /** True if the types of literals are built into the compiler, not in the standard library. */
    primitiveLiterals?: boolean;
    /** Generic types that have the members of their first argument, which is a type or a trait. */
    typeWrappers?: string[];
    /**
     * The names of the members that implement calling, subscripting and iteration. Without `iterate`,
     * a loop variable has the member type `element`, or else the type that a subscript returns.
     */
    protocol?: {
        call?: string;
        subscript?: string;
        iterate?: string;
        next?: string;
        element?: string;
    };
    /** The names of the standard types and functions whose meaning their signatures do not show. */
    builtIns?: {
        /** The type whose parts have the types of its generic arguments, as in `Tuple[Int, Bool]`. */
        tuple?: string;
        /** The type of a variadic parameter. Its generic argument is the parameter's declared type. */
        variadic?: string;
        /** The function that yields tuples with one element of each argument. */
        zip?: string;
        /** The function that yields tuples of an `index` and an element of its first argument. */
        enumerate?: string;
        /** The type of the first part of those tuples. */
        index?: string;
        /** The operator that names the type of its argument. */
        typeOf?: string;
    };
    /** The sign, such as `&`, that an argument needs if the call mutates or initializes it. */
    mutationMark?: string;
    /** True if a consuming parameter gets a copy, unless the argument is `Marked` as a transfer. */
    copiesUnlessTransferred?: boolean;
    /** True if a program may have only one module with an entry point. */
    singleEntry?: boolean;
    /** What this version of the language rejects or deprecates, though others accept it. */
    outdated?: OutdatedRules;
    /** Turns on the checks that are right only if the adapter's trees leave nothing out. */
    checks?: CheckRules;
}
/**
 * Each field that is present turns one check on, and lists its exceptions. In a list of names, a
 * final `*` stands for any ending.
 */
export interface CheckRules {
    /** `unknown-name`. Every name that code can declare must be a `Declaration` or a `Parameter`. */
    names?: {
        /** The names that the compiler provides. The arguments of a call of one are not evaluated. */
        builtIn?: string[];
        /** True if the language has no prelude. Otherwise the check needs its standard library. */
        noPrelude?: boolean;
    };
    /** `unknown-member`. A type must list its members and conformances, or be `incomplete`. */
    members?: {
        /** The members that the compiler may give to any type. */
        builtIn?: string[];
        /** A type with one of these members, such as `__getattr__`, may have any other. */
        dynamic?: string[];
        /** True if an operator, a call or a subscript is always a member of its first operand. */
        operators?: boolean;
        /** True if a variable whose stated type is a trait has only the members of that trait. */
        existentials?: boolean;
        /** True if even its own file can use a `private` member only inside the member's type. */
        privateToType?: boolean;
    };
    /** `no-matching-call`. Parameters must state their labels, defaults and variadics. */
    calls?: {
        /** The labels of the initializers of one argument that the compiler may give to any type. */
        builtInLabels?: string[];
        /** True if any type may have an undeclared initializer whose labels are its fields. */
        memberwise?: boolean;
        /** The function that a call of a primitive value calls, with that value as first argument. */
        invoker?: string;
        /** The `builtin` operators that the compiler defines only for two operands of one type. */
        uniformOperators?: string[];
    };
    /** `use-after-transfer`. A consumed variable must be unusable until it is assigned again. */
    transfers?: {
        /** The traits, and the attributes as written, of the types whose values survive a transfer. */
        exempt?: string[];
    };
    /** True if a macro's call looks like a function's, so an unknown callee may take any syntax. */
    macros?: boolean;
}
/** The outdated spellings that take name lookup to find, each with the code to report. */
export interface OutdatedRules {
    /** An import of a standard module leaves out `standardRoot`. */
    importWithoutRoot?: 'old-syntax' | 'deprecated';
    /** An assignment declares a variable. */
    implicitVariable?: 'old-syntax' | 'deprecated';
    /** A member uses a generic parameter of its type without `selfType`. */
    unqualifiedParameter?: 'old-syntax' | 'deprecated';
    /** True if a package no longer passes on the prelude, though it does its other imports. */
    preludeIsNotPassedOn?: boolean;
    /** The keyword that declares a variable. */
    variableKeyword?: string;
    /** The keyword after a function's parameters that lets it raise. */
    raisesKeyword?: string;
}
/** A program laid out in a temporary folder, which is also where its commands run. */
export interface RunRequest {
    /** The program's files. Their paths are relative to the folder. */
    files: SourceFile[];
    /** The path of the file with the entry point. */
    entry: string;
    /**
     * The project's libraries that it uses, apart from standard ones. Each is copied to its `folder`,
     * which is relative to the program's.
     */
    libraries: Pick<LibrarySource, 'name' | 'folder' | 'files'>[];
}
/** Compiles and runs a language's examples. A command is a list of arguments; no shell is used. */
export interface Runner {
    /** The compiler's name in "Ran with …". */
    name: string;
    /** A command that prints the compiler's version. Its first word is the program to look for. */
    version: string[];
    /** Says why the compiler cannot take these files with these libraries, if it cannot. */
    skipReason?(files: readonly SourceFile[], libraries: readonly string[]): string | undefined;
    /** Returns the commands to run in turn. The last one's output is the example's. */
    commands(request: RunRequest): string[][];
}
