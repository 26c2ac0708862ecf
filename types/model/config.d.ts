// Generated from src/ by `npm run types`. Do not edit.
/** The project's settings after defaults are applied. docs/configuration.md describes each key. */
import type { DiagnosticCode } from './diagnostic.js';
import type { Generator } from './generator.js';
/** An entry of the sidebar: the path of a page or folder below `pages`, a link, or a group. */
export type NavEntry = string | NavLink | NavGroup;
/** A link in the sidebar. */
export interface NavLink {
    /** The default is the name of the page that it leads to. */
    label?: string;
    /** A URL, or a path from the site's root. */
    link: string;
}
/** A page, a folder's contents or a list of entries, or several of those under one label. */
export interface NavGroup {
    /** By default this is the page's. With neither, the entries stand in the group's place. */
    label?: string;
    /** The page that the label leads to. */
    page?: string;
    /** A folder below `pages`, whose contents come before `items`. */
    folder?: string;
    /** The entries below the label. */
    items?: NavEntry[];
    /** Whether its entries are shown only on its own pages. */
    collapsed?: boolean;
    /** At the top level: whether it has a sidebar of its own, and a link in the header. */
    tour?: boolean;
}
/** An earlier version of a library, which is read from a git `ref` or from a folder. */
export type VersionConfig = {
    name: string;
    ref: string;
} | {
    name: string;
    path: string;
};
/** The release notes and versions of a project, or of one library. */
export interface History {
    /** A changelog, or a folder with a file for each release. */
    releases?: string;
    /** The name of the version in the work tree. */
    version: string;
    /** The earlier versions, oldest first. */
    versions: VersionConfig[];
}
/** An entry of `libraries`. */
export interface LibraryConfig extends History {
    /** The library's folder or file, or a compiler's JSON description of it. */
    path: string;
    /** The id of its language. By default the file extensions decide. */
    language?: string;
    /** The name by which it is imported. By default this comes from `path`. */
    name?: string;
    /** True if it is the language's standard library. */
    standard: boolean;
    /** A URL template with `{file}` and `{line}`, for links to its source. */
    source?: string;
}
/** How to run a language's examples. A command is a list of arguments; no shell is used. */
export interface RunnerConfig {
    /** The commands to run in turn. The last one's output is the example's. */
    commands: string[][];
    /** A command that prints the compiler's version. */
    version?: string[];
    /** The compiler's name in "Ran with …". */
    name?: string;
    /** The file extension for an example that has no file name. */
    extension?: string;
}
/** `langtour.yaml` with its defaults filled in. Paths are absolute or relative to the project. */
export interface Config extends History {
    /** The site's name. */
    title: string;
    /** A sentence about the site, for search engines. */
    description?: string;
    /** The folder of Markdown pages, or one file that becomes the home page. */
    pages?: string;
    /** A Markdown file that is the home page, unless the pages have their own. */
    home?: string;
    /** The generator that the pages were written for, or false for none. Its config is not read. */
    generator?: Generator | false;
    /** The libraries that get a reference. */
    libraries: LibraryConfig[];
    /** The language of code blocks that have no label. */
    language?: string;
    /** Glob patterns for the files that are never read as pages or sources. */
    exclude: string[];
    /** The sidebar, in place of the one that follows the folders. */
    nav?: NavEntry[];
    /** Link prefixes to rewrite, each with its replacement. */
    links: Record<string, string>;
    /** A URL template with `{file}` and `{line}`, for links to the libraries' source. */
    source?: string;
    /** The address of the project's repository, for links to its files. False for none. */
    repository?: string | false;
    /** A folder that is copied as it is to the site's root. */
    static?: string;
    /** The severity of each check whose usual one is not wanted. Errors cannot be lowered. */
    diagnostics: Partial<Record<DiagnosticCode, 'off' | 'note' | 'warning'>>;
    /** The release of each language by which examples are judged, by the language's id. */
    languages: Record<string, {
        version: string;
    }>;
    /** The `api.json` files of other sites, whose symbols this site links to. */
    inventories: (string | {
        from: string;
        url?: string;
    })[];
    /** The paths of modules whose default export is a language adapter. */
    adapters: string[];
    /** The commands that run examples, by language. */
    runners: Record<string, RunnerConfig>;
    /** The limits on one example's run. */
    run: {
        seconds: number;
        outputBytes: number;
    };
    /** The new URL for each old one. */
    redirects: Record<string, string>;
    /** The image that is shown beside the title and used as the browser's icon. */
    logo?: string;
    /** The logo for the dark theme. */
    darkLogo?: string;
    /** Whether the logo spells the title, which the header then does not repeat. */
    logoReplacesTitle?: boolean;
    /** The icon in the browser's tab. */
    favicon?: string;
    /** The CSS colour of links and buttons. */
    accent?: string;
    /** The links at the end of the header. */
    headerLinks: {
        label: string;
        link: string;
    }[];
    /** A URL template with `{file}`, for "Edit this page". */
    edit?: string;
    /** The paths of stylesheets that load after the theme's. */
    css: string[];
    /** The paths of your own Astro components, in place of the theme's. */
    components: Partial<Record<'Head' | 'Header' | 'Sidebar' | 'Hero' | 'Footer', string>>;
    /** The language tag of the pages, such as `en` or `pt-BR`. */
    lang: string;
    /** Replacements for the words of the interface, by key. */
    strings: Record<string, string>;
}
