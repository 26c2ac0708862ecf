/** In MkDocs, `[text][name]` leads to the heading with that id, on whichever page it is. */
import type { Page } from './page.ts';

const REFERENCE_TARGET = /\]\[([^[\]\s.]{1,200})\]/g;

/**
 * Returns the URL of each anchor that the texts refer to, and that only one page has. The other
 * anchors are left out, so that editing a heading seldom changes the result.
 */
export function findAnchorUrls(
  pages: readonly Page[],
  texts: readonly string[],
): Map<string, string> {
  const anchors = pages.flatMap(({ url, anchors: ids = [] }) => ids.map((id) => ({ id, url })));
  const anchorsById = Map.groupBy(anchors, ({ id }) => id);
  const urls = new Map<string, string>();
  if (anchorsById.size === 0) return urls;

  for (const text of texts) {
    for (const [, id = ''] of text.matchAll(REFERENCE_TARGET)) {
      const [only, another] = anchorsById.get(id) ?? [];
      if (only && !another) urls.set(id, `${only.url}#${encodeURIComponent(id)}`);
    }
  }
  return urls;
}
