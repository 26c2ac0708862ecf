import type { Route, SiteMeta } from '../model/site.ts';

/** What Astro's routes may ask of the integration. */
export interface SharedSite {
  /** Of every page but the 404. */
  urls: string[];
  /** `path` is a URL with its escapes undone. */
  page(path: string): Promise<{ site: SiteMeta; route: Route } | undefined>;
}

// The routes run from Vite's bundle, with their own copy of this module, so only a global reaches them.
const KEY = Symbol.for('langtour.site');
const holder = globalThis as { [KEY]?: SharedSite };

export function shareSite(site: SharedSite): void {
  holder[KEY] = site;
}

export function sharedSite(): SharedSite {
  const site = holder[KEY];
  if (!site) {
    throw new Error(
      'langtour renders its pages in the process that read them. Turn off any option that prerenders elsewhere.',
    );
  }
  return site;
}
