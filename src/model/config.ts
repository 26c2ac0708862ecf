/** A page or folder below `pages`, a link, or a group. */
export type NavEntry =
  string | { label: string; link: string } | { label: string; items: NavEntry[] };

export type VersionConfig = { name: string; ref: string } | { name: string; path: string };

export interface History {
  /** A changelog, or a folder with a file for each release. */
  releases?: string;
  /** The name of the version in the work tree. */
  version: string;
  /** Oldest first. */
  versions: VersionConfig[];
}

export interface LibraryConfig extends History {
  path: string;
  language?: string;
  name?: string;
  standard: boolean;
  /** A URL template with `{file}` and `{line}`. */
  source?: string;
}

/** Commands are argument lists; no shell sees them. */
export interface RunnerConfig {
  /** Run in turn; the last one's output is the example's. */
  commands: string[][];
  /** Prints the compiler's version. */
  version?: string[];
  /** The compiler's name in "Ran with …". */
  name?: string;
  extension?: string;
}

/** `langtour.yaml` with its defaults filled in. Paths are as written: relative to the project, or absolute. */
export interface Config extends History {
  title: string;
  description?: string;
  /** A folder, or one file that becomes the home page. */
  pages?: string;
  libraries: LibraryConfig[];
  language?: string;
  exclude: string[];
  nav?: NavEntry[];
  links: Record<string, string>;
  source?: string;
  inventories: (string | { from: string; url?: string })[];
  /** Modules whose default export is a language adapter. */
  adapters: string[];
  /** By language. */
  runners: Record<string, RunnerConfig>;
  run: { seconds: number; outputBytes: number };
  redirects: Record<string, string>;
  logo?: string;
  accent?: string;
  headerLinks: { label: string; link: string }[];
  /** A URL template with `{file}`, for "Edit this page". */
  edit?: string;
  css: string[];
  lang: string;
  strings: Record<string, string>;
}
