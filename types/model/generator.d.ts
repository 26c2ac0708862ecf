// Generated from src/ by `npm run types`. Do not edit.
/** The other site generators whose projects langtour reads. `hugo` covers Modo too. */
export type GeneratorId = 'starlight' | 'docusaurus' | 'mdbook' | 'vitepress' | 'mkdocs' | 'hugo' | 'gitbook' | 'jekyll';
/** What pages need to know of the generator that they were written for. Paths are the project's. */
export interface Generator {
    id: GeneratorId;
    /** Its name in messages, such as "mdBook". */
    name: string;
    /** The root of its project. */
    folder: string;
    /** The path below which its site was served, such as `/kettle/`. */
    base?: string;
    /** The address of its site, with that path. */
    url?: string;
    /** The path of the pages below `base`, such as `docs/`. */
    routeBase?: string;
    /** True if `a/b.md` was served as `a/b.html`. */
    htmlUrls?: boolean;
    /** The language in a page's file name, such as `.en` for `a.en.md`, which is no part of its URL. */
    pageSuffix?: string;
    /** The file that lists the chapters, if it is not `SUMMARY.md` among the pages. */
    summary?: string;
    /** The prefix that hides a line of code, by the block's language. */
    hiddenLines?: Record<string, string>;
    /** The folders in which its snippets are looked up, if not beside the page. */
    includeFolders?: string[];
    /** The Markdown extensions, plugins and preprocessors that its config turns on. */
    extensions?: string[];
    /** The paths below `pages` that another tool writes, and that may be missing from a checkout. */
    generated?: string[];
}
/** The usual names of a folder of generated API pages. */
export declare const API_FOLDER: RegExp;
