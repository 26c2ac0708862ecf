// Generated from src/ by `npm run types`. Do not edit.
import type { SourceFile } from './source.js';
import type { ApiEntry } from './symbol.js';
/** A library as read from disk or from git. */
export interface LibrarySource {
    /** Identifies the library in its project. It is the name, with the language if names clash. */
    key: string;
    /** The name by which it is imported. */
    name: string;
    /** The id of its adapter. */
    language: string;
    /** True if it is the language's standard library. */
    standard: boolean;
    /** Its folder, relative to the project. */
    folder: string;
    /** Its files, sorted by path. The paths are relative to `folder`. */
    files: SourceFile[];
}
/** A symbol of an inventory. Only a standard library's inventory may have the added fields. */
export interface InventoryEntry extends ApiEntry {
    /** True if code can use it, but it has no documentation to link to. */
    hidden?: boolean;
    /**
     * True for a module or a type if all its public names are listed. False for a function that may
     * accept other calls than its signatures show.
     */
    complete?: boolean;
    /** True for a member that belongs to the type rather than to an instance. */
    static?: boolean;
    /** For a deprecated symbol, the name that takes its place with no other change. */
    replacement?: string;
    /** Its decorators and attributes, as written. */
    attributes?: string[];
    /** Short remarks for its hover card, such as the release that it describes. */
    badges?: string[];
}
/** The version of a language that a project asks for. */
export interface PinnedVersion {
    /** A version or a range of them, as it is written. */
    version: string;
    /** The file that has it. */
    file: string;
}
/** What became of a name that an earlier release of a standard library had. */
export interface Fate {
    /** One or more whole sentences. */
    advice: string;
    /** What to write in its place, if nothing else needs to change. */
    replacement?: string;
    /** The module that has it now, under its `replacement` if it has one. Empty for the prelude. */
    module?: string[];
}
/**
 * What the releases of a standard library have. `owner` is the path of a module or a type, and is
 * empty for a name that needs no import.
 */
export interface StandardHistory {
    /** Whether any release that the project allows, or else that `version` allows, has the name. */
    accepts(owner: readonly string[], name: string, version?: string): boolean;
    /** Returns undefined unless another release has a name that the project's lacks. */
    fateOf(owner: readonly string[], name: string): Fate | undefined;
}
/** Symbols that another site documents. Their URLs are absolute. */
export interface Inventory {
    name: string;
    symbols: InventoryEntry[];
    /** True for a language's standard library, which may have names that need no import. */
    standard?: boolean;
    /** The release that it describes, in words for a message. */
    release?: string;
    history?: StandardHistory;
}
/** Returns the path of a library's file relative to the project, as diagnostics show it. */
export declare function projectPath({ folder }: Pick<LibrarySource, 'folder'>, file: string): string;
