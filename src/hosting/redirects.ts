import { type Html, html } from '../model/html.ts';
import type { Asset, SiteMeta } from '../model/site.ts';
import { decodeUrl, WEB_URL, withBase } from '../model/url.ts';
import { publicUrl } from './public-url.ts';

const UNSAFE_SEGMENT = /^\.\.?$|[\\/?#*\p{Cc}]/u;
/** Browsers read `//` and `/\` as the start of another host. */
const PATH_FROM_ROOT = /^\/(?![/\\])\P{Cc}*$/u;

function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean).map(decodeUrl);
}

/** The output file for an old address. `/old/` and `/old` share one; `/old.html` is its own. */
export function redirectPath(from: string): string {
  const segments = segmentsOf(from);
  return (/\.html?$/i.test(from) ? segments : [...segments, 'index.html']).join('/');
}

/** Says what is wrong with an entry of `redirects`, and how to correct it. */
export function redirectError(from: string, to: string): string | undefined {
  const oldAddress = `The old address \`${from}\``;
  if (!from.startsWith('/')) {
    return `${oldAddress} must start at the site's root, as in \`/${from}\`.`;
  }
  if (segmentsOf(from).some((segment) => UNSAFE_SEGMENT.test(segment))) {
    return `${oldAddress} must be a plain path: no \`..\`, wildcard, query or fragment.`;
  }
  const isExternal = WEB_URL.test(to);
  const isValid = isExternal ? URL.canParse(to) : PATH_FROM_ROOT.test(to);
  if (!isValid) {
    const remedy = "Give a path from the site's root, such as `/tour/`, or an https:// address.";
    return `\`${from}\` leads to \`${to}\`. ${remedy}`;
  }
  if (!isExternal && redirectPath(to.replace(/[?#].*/, '')) === redirectPath(from)) {
    return `\`${from}\` leads to itself. Remove the entry, or give the page's new address.`;
  }
  return undefined;
}

function redirectPage(to: string, site: SiteMeta): Html {
  const href = withBase(site.base, to);
  const link = html`<a href="${href}">${href}</a>`;
  const words = site.strings.redirecting.split('{target}');
  const sentence = words.map((text, index) => [index > 0 && link, text]);
  return html`
    <!DOCTYPE html>\n
    <html lang="${site.lang}"><head>
      <meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">\n
      <title>${site.title}</title><meta http-equiv="refresh" content="0;url=${href}">\n
      <link rel="canonical" href="${publicUrl(site, to)}">
    </head>\n
    <body><main><p>${sentence}</p></main></body></html>\n`;
}

/** Pages that forward at once, on any host and without script. Throws on an invalid entry. */
export function redirectPages(
  redirects: Readonly<Record<string, string>>,
  site: SiteMeta,
): Asset[] {
  const pages = new Map<string, Asset>();
  for (const [from, to] of Object.entries(redirects)) {
    const error = redirectError(from, to);
    if (error) throw new Error(error);
    const path = redirectPath(from);
    pages.set(path, { path, text: redirectPage(to, site).toString() });
  }
  return [...pages.values()];
}
