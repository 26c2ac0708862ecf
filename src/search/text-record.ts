import type { Heading } from '../model/document.ts';
import { escapeHtml } from '../model/html.ts';

/** A page as full-text search knows it. */
export interface TextRecord {
  /** From the site's root, without the base. */
  url: string;
  title: string;
  /** Plain prose, a block a line. */
  text: string;
  /** In order. One that starts a line of `text` lets results link to its section. */
  headings?: readonly Heading[];
  /** The text of its examples. */
  code?: string;
  language?: string;
  languages?: readonly string[];
  /** The label of its part of the site. */
  section?: string;
}

const WORD = /[\p{L}_][\p{L}\p{N}_]+/gu;
/** How many headings in a row may be missing from the text. */
const LOOKAHEAD = 8;

function proseHtml({ text, headings = [] }: TextRecord): string {
  let [html, next] = ['<p>', 0];
  for (const line of text.split('\n')) {
    const ahead = headings.slice(next, next + LOOKAHEAD);
    const heading = ahead.find(
      (candidate) => line === candidate.text || line.startsWith(`${candidate.text} `),
    );
    if (heading) {
      next += ahead.indexOf(heading) + 1;
      html += `</p><h2 id="${escapeHtml(heading.id)}">${escapeHtml(heading.text)}</h2><p>`;
    }
    html += `${escapeHtml(line.slice(heading?.text.length))} `;
  }
  return `${html}</p>`;
}

/** Each word of the code that the prose lacks, once. Examples repeat themselves, and Pagefind's time goes with the words it is given. */
function novelWords({ text, code }: TextRecord): string {
  if (!code) return '';
  const known = new Set(text.match(WORD));
  return [...new Set(code.match(WORD))].filter((word) => !known.has(word)).join(', ');
}

/** The least HTML from which Pagefind learns a page's title, sections and filters. */
export function recordHtml(record: TextRecord): string {
  const filter = (name: string, value: string | undefined): string =>
    value ? `<meta data-pagefind-filter="${name}[content]" content="${escapeHtml(value)}">` : '';
  const languages = [...new Set([record.language, ...(record.languages ?? [])])]
    .map((language) => filter('language', language))
    .join('');
  const code = novelWords(record);
  // Code comes before the first heading, so that a match in it leads to the page and not to the wrong section.
  const body = `<h1>${escapeHtml(record.title)}</h1>${code && `<p data-pagefind-weight="0.5">${escapeHtml(code)}</p>`}${proseHtml(record)}`;
  return `<html><head>${languages}${filter('section', record.section)}</head><body>${body}</body></html>`;
}
