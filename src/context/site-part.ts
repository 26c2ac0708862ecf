import type { ProgramSource } from '../examples/program-source.ts';
import type { PendingLink } from '../links/link-check.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Asset, Link, Route } from '../model/site.ts';
import type { TextRecord } from '../search/text-record.ts';

/** What one stage adds to the site. It is plain data, so that it can be cached. */
export interface SitePart {
  routes: Route[];
  assets: Asset[];
  diagnostics: Diagnostic[];
  /** The ids on each route, by URL. Fragments of links to a route that is not listed are not checked. */
  anchors?: Map<string, string[]>;
  links?: PendingLink[];
  /** Its entry in the site's header. */
  section?: Link;
  /** For full-text search. */
  records?: TextRecord[];
  /** For `check --run`. */
  programs?: ProgramSource[];
}

/** A lesson's example that uses a symbol. `url` has the example's fragment. */
export interface Usage {
  title: string;
  url: string;
}
