import { type Html, html, NO_HTML } from '../model/html.ts';
import type { Link } from '../model/site.ts';
import { withBase } from '../model/url.ts';
import type { NavItem } from './page.ts';
import { firstUrl } from './tours.ts';

export type ListingEntry = Link & { description?: string };

/** The page that langtour makes for a folder with no index page. */
export interface Listing {
  url: string;
  title: string;
  entries: ListingEntry[];
}

export function entriesOf(items: readonly NavItem[]): ListingEntry[] {
  return items.flatMap((item) => {
    const url = firstUrl(item);
    return url === undefined
      ? []
      : [{ label: item.label, url, description: item.page?.description }];
  });
}

export function renderListing(entries: readonly ListingEntry[], base: string): Html {
  if (entries.length === 0) return NO_HTML;
  const cards = entries.map(
    ({ label, url, description }) => html`
      <div class="card link-card">
        <p class="card-title"><a href="${withBase(base, url)}">${label}</a></p>
        ${description && html`<p>${description}</p>`}
      </div>\n`,
  );
  return html`<div class="card-grid">\n${cards}</div>\n`;
}
