import { type Html, html } from '../../model/html.ts';
import { withBase } from '../../model/url.ts';

export interface FeedEntry {
  title: string;
  url: string;
  date?: string;
  summary: string;
  /** The whole notes. */
  content?: Html;
}

/** URLs are without the base. */
export interface Feed {
  title: string;
  author: string;
  url: string;
  /** The page that lists the same releases. */
  pageUrl: string;
  /** Newest first. */
  entries: FeedEntry[];
}

/** Characters that XML cannot hold in any form. */
const NOT_XML = /[^\t\n\r\x20-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function timestampOf(date = '1970-01-01'): string {
  const day = date.length === 'YYYY-MM'.length ? `${date}-01` : date;
  return `${day}T00:00:00Z`;
}

/**
 * Atom requires a date, so an entry without one takes that of the release before it. The time of
 * the build would make every build differ.
 */
function timestampsOf(entries: readonly FeedEntry[]): string[] {
  const timestamps: string[] = [];
  let lastDate: string | undefined;
  for (const { date } of entries.toReversed()) {
    lastDate = date ?? lastDate;
    timestamps.push(timestampOf(lastDate));
  }
  return timestamps.reverse();
}

/** An Atom feed (RFC 4287). XML is escaped just as HTML is. */
export function atomFeed(
  { title, author, url, pageUrl, entries }: Feed,
  { base, site }: { base: string; site?: string },
): string {
  const href = (path: string): string => (site ?? '') + withBase(base, path);
  const idOf = (path: string): string =>
    site ? href(path) : `urn:langtour:${encodeURIComponent(author.toWellFormed())}:${path}`;
  const timestamps = timestampsOf(entries);

  const items = entries.map((entry, index) => {
    // Atom holds HTML as escaped text.
    const source: string = entry.content?.toString() ?? '';
    return html`
      <entry>\n
      <title>${entry.title}</title>\n
      <id>${idOf(entry.url)}</id>\n
      <link rel="alternate" type="text/html" href="${href(entry.url)}"/>\n
      <updated>${timestamps[index]}</updated>\n
      <summary>${entry.summary}</summary>\n
      ${source && html`<content type="html" xml:base="${href(entry.url)}">${source}</content>\n`}
      </entry>\n`;
  });
  const feed = html`
    <?xml version="1.0" encoding="utf-8"?>\n
    <feed xmlns="http://www.w3.org/2005/Atom">\n
    <title>${title}</title>\n
    <id>${idOf(pageUrl)}</id>\n
    <link rel="self" type="application/atom+xml" href="${href(url)}"/>\n
    <link rel="alternate" type="text/html" href="${href(pageUrl)}"/>\n
    <updated>${timestamps.toSorted().at(-1) ?? timestampOf()}</updated>\n
    <author><name>${author}</name></author>\n
    ${items}
    </feed>\n`;
  return feed.toString().toWellFormed().replace(NOT_XML, '');
}
