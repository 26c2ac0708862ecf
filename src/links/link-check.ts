import type { Diagnostic } from '../model/diagnostic.ts';
import { nearest } from '../model/suggestion.ts';
import { decodeUrl } from '../model/url.ts';

/** A link within the site, to be checked once every page is known. */
export interface PendingLink {
  /** Without the base; it may have a fragment. */
  url: string;
  /** What to report if it leads nowhere. The check writes the message. */
  place: Diagnostic;
  /** As the author wrote it. */
  written: string;
}

/** Beyond this many, broken links get no "did you mean", whose cost grows with the site. */
const SUGGESTIONS = 50;

function decoded(text: string): string {
  return decodeUrl(text).normalize();
}

/** `targets` has every URL of the site, with its ids where they are known. */
export function checkLinks(
  links: readonly PendingLink[],
  targets: ReadonlyMap<string, readonly string[] | undefined>,
): Diagnostic[] {
  const known = new Map(targets.entries().map(([url, ids]) => [decoded(url), ids]));
  let budget = SUGGESTIONS;
  const advice = (
    word: string,
    candidates: Iterable<string>,
    sign: string,
    otherwise: string,
  ): string => {
    const suggestion = budget-- > 0 ? nearest(word, candidates) : undefined;
    return suggestion === undefined ? otherwise : `Did you mean \`${sign}${suggestion}\`?`;
  };
  return links.flatMap(({ url, written, place }) => {
    const [path = '', fragment = ''] = url.split(/#(.*)/s).map(decoded);
    const page = [path, `${path}/`].find((each) => known.has(each));
    if (page === undefined) {
      const remedy = advice(
        path,
        known.keys(),
        '',
        'Correct it, or send its prefix to another site with `links`.',
      );
      return [{ ...place, message: `\`${written}\` leads to no page or file. ${remedy}` }];
    }
    const ids = known.get(page);
    // Browsers know `#top` and text fragments by themselves.
    if (!ids || ids.includes(fragment) || /^(top)?$|^:~:/.test(fragment)) return [];
    return [
      {
        ...place,
        message: `\`${page}\` has no heading \`#${fragment}\`. ${advice(fragment, ids, '#', 'Correct the link, or add the heading.')}`,
      },
    ];
  });
}
