import type { SymbolUrls } from '../api/symbols/urls.ts';
import type { Results } from '../examples/results.ts';
import type { Highlighter } from '../highlight/highlighter.ts';
import type { SiteLinks } from '../links/site-links.ts';
import type { FileDependencies } from '../model/file-dependencies.ts';
import type { Strings } from '../model/strings.ts';
import type { FileAccess } from '../project/access.ts';
import type { Project } from '../project/project.ts';
import type { Resolver } from '../resolve/resolver.ts';

/** What every stage of a build may use. A copy with another `resolver` and `urls` stands for an earlier version. */
export interface SiteContext {
  project: Project;
  /** `/` or `/a/b/`. */
  base: string;
  /** The origin, if known. */
  site?: string;
  strings: Strings;
  resolver: Resolver;
  urls: SymbolUrls;
  /** Absent under `check`, where no HTML is wanted. */
  highlighter?: Highlighter;
  results: Results;
  files: FileAccess;
  /** Collects the files that a stage looks at, for the cache. */
  dependencies: FileDependencies;
  links: SiteLinks;
  /** `preferred`, unless the author has a page there. */
  freeUrl(preferred: string, fallback: string): string;
  /** The URL of the lesson that teaches a keyword, without the base. */
  lessonFor(language: string, keyword: string): string | undefined;
}
