/** Passes the site from the integration to the routes that it injects into an Astro project. */
import type { OnSlotFailure } from '../model/document.ts';
import type { Route, SiteMeta } from '../model/site.ts';

export interface PageToRender {
  site: SiteMeta;
  route: Route;
  onFailure?: OnSlotFailure;
}

export interface SharedSite {
  /** The name of the main route's rest parameter. */
  parameter: string;
  /** The URL of every page except the 404 page. */
  urls(): string[];
  /** Returns the data that a page is rendered from. `path` is its URL, percent-decoded. */
  page(path: string): Promise<PageToRender | undefined>;
}

// The routes run from Vite's bundle, which has its own copy of this module, so a global is needed.
const KEY = Symbol.for('langtour.site');
const holder = globalThis as { [KEY]?: SharedSite };

export function shareSite(site: SharedSite): void {
  holder[KEY] = site;
}

/** Returns what `shareSite` was given. Throws if it was not called in this process. */
export function sharedSite(): SharedSite {
  const site = holder[KEY];
  if (!site) {
    throw new Error(
      'langtour renders its pages in the process that read them. ' +
        'Turn off any option that prerenders elsewhere.',
    );
  }
  return site;
}
