import type { ProgramSource } from '../examples/program-source.ts';
import type { PendingLink } from '../links/link-check.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Asset, Link, Route } from '../model/site.ts';
import type { TextRecord } from '../search/text-record.ts';

/** What one part adds to the site. It is plain data, so that it can be cached. */
export interface SitePart {
  routes: Route[];
  assets: Asset[];
  diagnostics: Diagnostic[];
  /** The ids on each route, by URL. Fragments of links to any other route are not checked. */
  anchors: Map<string, string[]>;
  links: PendingLink[];
  /** The part's entry in the site's header. */
  section?: Link;
  /** For full-text search. */
  records: TextRecord[];
  /** For `check --run`. */
  programs: ProgramSource[];
}

export function emptyPart(): SitePart {
  return {
    routes: [],
    assets: [],
    diagnostics: [],
    anchors: new Map(),
    links: [],
    records: [],
    programs: [],
  };
}

type Findings = Pick<SitePart, 'assets' | 'diagnostics' | 'links'>;

/** Adds what rendering some prose found: the files it needs, its warnings and its links. */
export function addFindings(part: Findings, { assets, diagnostics, links }: Findings): void {
  // Spreading a very long list into `push` would overflow the stack.
  for (const asset of assets) part.assets.push(asset);
  for (const diagnostic of diagnostics) part.diagnostics.push(diagnostic);
  for (const link of links) part.links.push(link);
}

/** A lesson's example that uses a symbol. `url` has the example's fragment. */
export interface Usage {
  title: string;
  url: string;
}
