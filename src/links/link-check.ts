/** Checks the links within the site, once every page and anchor is known. */
import type { Diagnostic } from '../model/diagnostic.ts';
import { nearest } from '../model/suggestion.ts';
import { decodeUrl } from '../model/url.ts';

export interface PendingLink {
  /** Without the base. It may have a fragment. */
  url: string;
  /** Where to report the link if it is broken. The check fills in the message. */
  place: Diagnostic;
  /** As the author wrote it. */
  written: string;
}

/** Every URL of the site, with the ids on that page if they are known. */
export type KnownUrls = ReadonlyMap<string, readonly string[] | undefined>;

/** Later broken links get no "Did you mean", because each one searches the whole site. */
const MAX_SUGGESTIONS = 50;
/** An empty fragment, `#top`, the theme's `#_top` and text fragments work on every page. */
const BROWSER_FRAGMENT = /^(_?top)?$|^:~:/;

const DOTTED_NAME = /^[a-z_]\w*(\.[a-z_]\w*)+$/i;

/** mkdocstrings gives an anchor to each member of what `::: a.b` names. Here only `a.b` has one. */
function memberNote(place: Diagnostic, written: string): Diagnostic {
  const message =
    `\`${written}\` names an entry that another tool generates, so it leads to the top of the page. ` +
    'Link to the symbol in the reference instead.';
  return {
    ...place,
    code: 'not-carried-over',
    severity: 'note',
    topic: 'generated anchor',
    message,
  };
}

function comparable(url: string): string {
  return decodeUrl(url).normalize();
}

export function checkLinks(links: readonly PendingLink[], urls: KnownUrls): Diagnostic[] {
  const idsByUrl = new Map(urls.entries().map(([url, ids]) => [comparable(url), ids]));
  const diagnostics: Diagnostic[] = [];

  function suggest(word: string, candidates: Iterable<string>): string | undefined {
    return diagnostics.length < MAX_SUGGESTIONS ? nearest(word, candidates) : undefined;
  }

  function missingPage(written: string, path: string): string {
    const similar = suggest(path, idsByUrl.keys());
    const remedy =
      similar === undefined
        ? 'Correct it, or send its prefix to another site with `links`.'
        : `Did you mean \`${similar}\`?`;
    return `\`${written}\` leads to no page or file. ${remedy}`;
  }

  function missingHeading(page: string, fragment: string, ids: readonly string[]): string {
    const similar = suggest(fragment, ids);
    const remedy =
      similar === undefined
        ? 'Correct the link, or add the heading.'
        : `Did you mean \`#${similar}\`?`;
    return `\`${page}\` has no heading \`#${fragment}\`. ${remedy}`;
  }

  for (const { url, written, place } of links) {
    const [path = '', fragment = ''] = url.split(/#(.*)/s).map(comparable);
    const page = [path, `${path}/`].find((each) => idsByUrl.has(each));
    if (page === undefined) {
      diagnostics.push({ ...place, message: missingPage(written, path) });
      continue;
    }
    const ids = idsByUrl.get(page);
    if (!ids || ids.includes(fragment) || BROWSER_FRAGMENT.test(fragment)) continue;
    const isOfMember = ids.some(
      (id) => fragment.startsWith(`${id}.`) && DOTTED_NAME.test(fragment),
    );
    diagnostics.push(
      isOfMember
        ? memberNote(place, written)
        : { ...place, message: missingHeading(page, fragment, ids) },
    );
  }
  return diagnostics;
}
