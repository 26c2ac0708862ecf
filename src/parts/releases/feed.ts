import { escapeHtml } from '../../model/html.ts';
import { withBase } from '../../model/url.ts';

/** URLs are without the base. */
export interface Feed {
  title: string;
  author: string;
  url: string;
  /** The page that it mirrors. */
  pageUrl: string;
  /** Newest first. */
  entries: { title: string; url: string; date?: string; summary: string; html?: string }[];
}

/** Characters that XML cannot hold in any form. */
const NOT_XML = /[^\t\n\r\x20-\uFFFD\u{10000}-\u{10FFFF}]/gu;

const xml = (text: string): string => escapeHtml(text.toWellFormed().replace(NOT_XML, ''));
const timeOf = (date = '1970-01-01'): string =>
  `${date.length === 7 ? `${date}-01` : date}T00:00:00Z`;

/** An Atom feed (RFC 4287). An entry must have a date, so one without takes that of the release before it, never the build's. */
export function atomFeed(
  { title, author, url, pageUrl, entries }: Feed,
  { base, site }: { base: string; site?: string },
): string {
  const href = (path: string): string => xml((site ?? '') + withBase(base, path));
  const idOf = (path: string): string =>
    site ? href(path) : xml(`urn:langtour:${encodeURIComponent(author.toWellFormed())}:${path}`);
  let last: string | undefined;
  const times = entries
    .toReversed()
    .map(({ date }) => timeOf((last = date ?? last)))
    .reverse();
  const items = entries.map((entry, index) =>
    [
      '<entry>',
      `<title>${xml(entry.title)}</title>`,
      `<id>${idOf(entry.url)}</id>`,
      `<link rel="alternate" type="text/html" href="${href(entry.url)}"/>`,
      `<updated>${times[index]}</updated>`,
      `<summary>${xml(entry.summary)}</summary>`,
      ...(entry.html
        ? [`<content type="html" xml:base="${href(entry.url)}">${xml(entry.html)}</content>`]
        : []),
      '</entry>',
    ].join('\n'),
  );
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<feed xmlns="http://www.w3.org/2005/Atom">',
    `<title>${xml(title)}</title>`,
    `<id>${idOf(pageUrl)}</id>`,
    `<link rel="self" type="application/atom+xml" href="${href(url)}"/>`,
    `<link rel="alternate" type="text/html" href="${href(pageUrl)}"/>`,
    `<updated>${times.toSorted().at(-1) ?? timeOf()}</updated>`,
    `<author><name>${xml(author)}</name></author>`,
    ...items,
    '</feed>\n',
  ].join('\n');
}
