import { escapeHtml } from '../model/html.ts';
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

export function renderListing(entries: readonly ListingEntry[], base: string): string {
  const cards = entries.map(
    ({ label, url, description }) =>
      `<div class="card link-card"><p class="card-title"><a href="${escapeHtml(withBase(base, url))}">${escapeHtml(label)}</a></p>` +
      `${description ? `<p>${escapeHtml(description)}</p>` : ''}</div>\n`,
  );
  return cards.length > 0 ? `<div class="card-grid">\n${cards.join('')}</div>\n` : '';
}
