import { escapeHtml } from '../model/html.ts';
import type { Asset, SiteMeta } from '../model/site.ts';
import { fill } from '../model/strings.ts';
import { decodeUrl, withBase } from '../model/url.ts';
import { publicUrl } from './public-url.ts';

const WEB_ADDRESS = /^https?:\/\//i;

function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean).map(decodeUrl);
}

/** The file that answers at an old address: `/old/` and `/old` share one, and `/old.html` is its own. */
export function redirectPath(from: string): string {
  const segments = segmentsOf(from);
  return (/\.html?$/i.test(from) ? segments : [...segments, 'index.html']).join('/');
}

/** What is wrong with an entry of `redirects`, and how to mend it. */
export function redirectFault(from: string, to: string): string | undefined {
  if (!from.startsWith('/')) {
    return `The old address \`${from}\` must start at the site's root, as in \`/${from}\`.`;
  }
  if (segmentsOf(from).some((segment) => /^\.\.?$|[\\/?#*\p{Cc}]/u.test(segment))) {
    return `The old address \`${from}\` must be a plain path: no \`..\`, wildcard, query or fragment.`;
  }
  if (WEB_ADDRESS.test(to) ? !URL.canParse(to) : !/^\/(?![/\\])\P{Cc}*$/u.test(to)) {
    return `\`${from}\` leads to \`${to}\`. Give a path from the site's root, such as \`/tour/\`, or an https:// address.`;
  }
  if (!WEB_ADDRESS.test(to) && redirectPath(to.replace(/[?#].*/, '')) === redirectPath(from)) {
    return `\`${from}\` leads to itself. Remove the entry, or give the page's new address.`;
  }
  return undefined;
}

/** Pages that forward at once, on any host and without script. Throws on an entry that `redirectFault` refuses. */
export function redirectPages(
  redirects: Readonly<Record<string, string>>,
  site: SiteMeta,
): Asset[] {
  const pages = new Map<string, Asset>();
  for (const [from, to] of Object.entries(redirects)) {
    const fault = redirectFault(from, to);
    if (fault) throw new Error(fault);
    const href = escapeHtml(withBase(site.base, to));
    const sentence = fill(escapeHtml(site.strings.redirecting), {
      target: `<a href="${href}">${href}</a>`,
    });
    const path = redirectPath(from);
    const text = `<!DOCTYPE html>
<html lang="${escapeHtml(site.lang)}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<title>${escapeHtml(site.title)}</title><meta http-equiv="refresh" content="0;url=${href}">
<link rel="canonical" href="${escapeHtml(publicUrl(site, to))}"></head>
<body><main><p>${sentence}</p></main></body></html>
`;
    pages.set(path, { path, text });
  }
  return [...pages.values()];
}
