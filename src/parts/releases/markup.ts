/** The HTML around the notes. */
import { type Html, html, joinHtml, NO_HTML } from '../../model/html.ts';
import type { Link } from '../../model/site.ts';
import type { Strings } from '../../model/strings.ts';
import { withBase } from '../../model/url.ts';
import type { Release } from './changelog/release.ts';

export interface ShownRelease extends Release {
  /** Without the base. */
  url: string;
  latest: boolean;
  summary: string;
  /** The page of its computed API changes. */
  changesUrl?: string;
}

interface Site {
  base: string;
  strings: Strings;
}

function anchor({ label, url }: Link, base: string): Html {
  return html`<a href="${withBase(base, url)}">${label}</a>`;
}

function badge(tone: string, text: string): Html {
  return html`<span class="badge badge-${tone}">${text}</span>`;
}

/** The date, unless the name shows it, and the badge of the latest or the unreleased notes. */
function dateAndBadge({ name, date, latest, unreleased }: ShownRelease, strings: Strings): Html[] {
  const parts: Html[] = [];
  const isFullDate = date?.length === 'YYYY-MM-DD'.length;
  if (isFullDate && !name.includes(date)) parts.push(html`<time datetime="${date}">${date}</time>`);
  if (latest) parts.push(badge('success', strings.releaseLatest));
  else if (unreleased) parts.push(badge('caution', strings.releaseUnreleased));
  return parts;
}

/** A line of links, separated by dots. */
export function linkLine(links: readonly Link[], base: string, before: Html = NO_HTML): Html {
  const parts = [before, ...links.map((link) => anchor(link, base))].filter(
    ({ isEmpty }) => !isEmpty,
  );
  return parts.length > 0 ? html`<p class="release-meta">${joinHtml(parts, ' · ')}</p>\n` : NO_HTML;
}

/** The line under a release's title. */
export function metaLine(release: ShownRelease, { base, strings }: Site): Html {
  const { changesUrl, compareUrl = '' } = release;
  const links: Link[] = [];
  if (changesUrl) links.push({ label: strings.releaseChanges, url: changesUrl });
  if (/^https?:/.test(compareUrl)) links.push({ label: strings.releaseCompare, url: compareUrl });
  return linkLine(links, base, joinHtml(dateAndBadge(release, strings), ' '));
}

export function linkedHeading(id: string, link: Link, base: string): Html {
  return html`<h2 id="${id}">${anchor(link, base)}</h2>\n`;
}

export function releaseList(releases: readonly ShownRelease[], { base, strings }: Site): Html {
  if (releases.length === 0) return NO_HTML;
  const items = releases.map((release) => {
    const { name, url, summary } = release;
    const title = [anchor({ label: name, url }, base), ...dateAndBadge(release, strings)];
    return html`
      <li>
        <p class="release-title">${joinHtml(title, ' ')}</p>
        ${summary && html`<p class="release-summary">${summary}</p>`}
      </li>\n`;
  });
  return html`<ol class="release-list">\n${items}</ol>\n`;
}
