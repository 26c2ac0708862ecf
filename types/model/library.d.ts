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
/** Symbols that another site documents. Their URLs are absolute. */
export interface Inventory {
    name: string;
    symbols: ApiEntry[];
    /** True for a language's standard library, which may have names that need no import. */
    standard?: boolean;
}
/** Returns the path of a library's file relative to the project, as diagnostics show it. */
export declare function projectPath({ folder }: Pick<LibrarySource, 'folder'>, file: string): string;
