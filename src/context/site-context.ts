import type { SymbolUrls } from '../api/symbols/urls.ts';
import type { Results } from '../examples/results.ts';
import type { Highlighter } from '../highlight/highlighter.ts';
import type { SiteLinks } from '../links/destination.ts';
import type { FileDependencies } from '../model/file-dependencies.ts';
import type { Strings } from '../model/strings.ts';
import type { FileAccess } from '../project/access.ts';
import type { Project } from '../project/project.ts';
import type { Resolver } from '../resolve/resolver.ts';

/**
 * What every part of the site is given. The pages of an earlier version get a copy with another
 * `resolver` and `urls`.
 */
export interface SiteContext {
  project: Project;
  /** `/` or `/a/b/`. */
  base: string;
  /** The origin, if known. */
  site?: string;
  strings: Strings;
  resolver: Resolver;
  urls: SymbolUrls;
  /** Absent under `check`, which makes no HTML. */
  highlighter?: Highlighter;
  /** The recorded runs of examples. */
  results: Results;
  /** Read files through this alone, so that the cache knows what a stage depends on. */
  files: FileAccess;
  /** The files that the current stage has looked at. Pass it to `files`. */
  dependencies: FileDependencies;
  links: SiteLinks;
  /** Returns `preferred`, or `fallback` if the author has a page there. */
  freeUrl(preferred: string, fallback: string): string;
  /** The URL of each anchor that some text names as MkDocs allows, without the base. */
  anchorUrls: ReadonlyMap<string, string>;
  /** The URL of the lesson that teaches a keyword, without the base. */
  lessonFor(language: string, keyword: string): string | undefined;
}
