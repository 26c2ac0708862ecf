/** Resolves the links and the HTML in a page's front matter, as if they were in its text. */
import type { SiteContext } from '../../context/site-context.ts';
import { addFindings, type SitePart } from '../../context/site-part.ts';
import { locate } from '../../model/diagnostic.ts';
import { type Html, html, trustedHtml } from '../../model/html.ts';
import type { SourceFile } from '../../model/source.ts';
import { type Prose, renderProse } from '../../prose/render.ts';
import { keySpan, type Table } from './front-matter-values.ts';

/** A page's front matter, and where to record what resolving it finds. */
export interface FrontMatterPage {
  context: SiteContext;
  source: SourceFile;
  url: string;
  data: Table;
  /** The offset at which the front matter ends. */
  end: number;
  findings: Pick<SitePart, 'assets' | 'diagnostics' | 'links'>;
}

/** A scheme other than those of the web and of mail, such as `javascript:`. */
const UNSAFE_SCHEME = /^(?!https?:|mailto:)[^/?#]*:/i;
const BLANK_LINES = /\n\s*/g;

/** Returns the URL without the base, as a route has it. `key` is where a broken one is reported. */
export function resolveLink(
  page: FrontMatterPage,
  key: string,
  written: string,
): string | undefined {
  if (UNSAFE_SCHEME.test(written)) return undefined;
  const { context, source, url, end, findings } = page;
  const { base, links, dependencies } = context;
  const from = { path: source.path, url, trusted: true, dependencies };
  const { href, expects, asset, missing } = links.link(written, from);

  const message = `\`${key}\` links to \`${written}\`, which does not exist. Correct the path.`;
  const span = keySpan(source.text.slice(0, end), key);
  for (const place of locate(source, [{ code: 'broken-link', span, message }])) {
    if (expects !== undefined) findings.links.push({ url: expects, written, place });
    if (missing) findings.diagnostics.push(place);
  }
  if (asset) findings.assets.push(asset);
  const isOnSite = href?.startsWith(base) && !href.startsWith('//');
  return isOnSite ? href?.slice(base.length - 1) : href;
}

/** Marks a value that its generator takes as HTML, for `renderMarkup`. */
export function authorsHtml(value: string): Html {
  // The site's author wrote it, and it is parsed and written again like any HTML in a page.
  return trustedHtml(value);
}

/** Renders HTML from the front matter inside a `<div>`. Its problems are placed at `key`. */
export async function renderMarkup(
  page: FrontMatterPage,
  key: string,
  className: string,
  markup: Html,
): Promise<Prose> {
  const { context, source, url, end, findings } = page;
  // Without a blank line, all of it is one block of HTML, and none is taken for Markdown.
  const text = html`<div class="${className}">${markup}</div>`
    .toString()
    .replace(BLANK_LINES, '\n');
  const from = keySpan(source.text.slice(0, end), key).start;
  const part = { text, segments: [{ at: 0, from, length: 0 }] };
  const prose = await renderProse(context, { source, part, url, trusted: true, viewpoint: {} });
  addFindings(findings, prose);
  return prose;
}
