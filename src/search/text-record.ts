import type { Heading } from '../model/document.ts';
import { type Html, html } from '../model/html.ts';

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

/** The prose, with an `<h2>` at each line that starts with one of the page's headings. */
function proseHtml({ text, headings = [] }: TextRecord): Html {
  const pieces: Html[] = [];
  let nextHeading = 0;
  for (const line of text.split('\n')) {
    const candidates = headings.slice(nextHeading, nextHeading + LOOKAHEAD);
    const heading = candidates.find(
      (each) => line === each.text || line.startsWith(`${each.text} `),
    );
    if (heading) {
      nextHeading += candidates.indexOf(heading) + 1;
      pieces.push(html`</p><h2 id="${heading.id}">${heading.text}</h2><p>`);
    }
    pieces.push(html`${line.slice(heading?.text.length)} `);
  }
  return html`<p>${pieces}</p>`;
}

/**
 * Each word of the code that the prose lacks, once. Examples repeat themselves, and Pagefind's time
 * grows with the number of words.
 */
function novelWords({ text, code }: TextRecord): string {
  if (!code) return '';
  const known = new Set(text.match(WORD));
  return [...new Set(code.match(WORD))].filter((word) => !known.has(word)).join(', ');
}

function filterTag(name: string, value: string | undefined): Html | undefined {
  if (!value) return undefined;
  return html`<meta data-pagefind-filter="${name}[content]" content="${value}">`;
}

/** A minimal document from which Pagefind learns a page's title, sections and filters. */
export function recordHtml(record: TextRecord): string {
  const languages = [...new Set([record.language, ...(record.languages ?? [])])];
  const code = novelWords(record);
  // Code comes before the first heading, so that a match in it leads to the top of the page
  // and not to the wrong section.
  return html`
    <html>
      <head>
        ${languages.map((language) => filterTag('language', language))}
        ${filterTag('section', record.section)}
      </head>
      <body>
        <h1>${record.title}</h1>
        ${code && html`<p data-pagefind-weight="0.5">${code}</p>`}
        ${proseHtml(record)}
      </body>
    </html>`.toString();
}
