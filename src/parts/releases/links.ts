import { posix } from 'node:path';
import type { SiteContext } from '../../context/site-context.ts';
import type { SymbolsAt } from '../../links/former-reference.ts';
import type { Destination, SiteLinks } from '../../links/site-links.ts';
import { idsOf } from '../../markdown/render.ts';
import { PAGE_EXTENSION } from '../../model/page-extension.ts';
import { decodeUrl, withBase } from '../../model/url.ts';
import type { PagePlan } from '../../pages/plan.ts';
import type { ShownRelease } from './markup.ts';

const OWN_PAGES = /^\/(?:reference|changes|versions)\//;

/**
 * How links lead from release notes. Those between releases follow the notes to their new pages. Notes are a record:
 * a link from the root into a site that is gone leads to the symbol that it names, or else becomes text without a warning.
 */
export function releaseLinks(
  context: SiteContext,
  plan: PagePlan,
  symbolsAt: SymbolsAt,
  releases: readonly ShownRelease[],
): SiteLinks {
  const { links, base, urls } = context;
  const byUrl = new Map(releases.map((release) => [release.url, release]));
  const byFile = new Map(
    releases
      .filter(({ formerIds }) => !formerIds)
      .map((release) => [release.source.path.replace(PAGE_EXTENSION, ''), release]),
  );
  const bySlug = new Map(releases.map((release) => [release.slug, release]));
  const byFormerId = new Map(
    releases.flatMap(({ formerIds = [], url }) =>
      Array.from(formerIds, ([id, now]) => [id, now ? `${url}#${now}` : url] as const),
    ),
  );
  const to = (url: string): Destination => ({ href: withBase(base, url), expects: url });
  const ids = new Map<ShownRelease, Set<string>>();
  const idsIn = (release: ShownRelease): Set<string> => {
    const known = ids.get(release) ?? idsOf(release.document);
    ids.set(release, known);
    return known;
  };
  const isPage = (url: string): boolean =>
    url === '/' ||
    plan.lookup.byName(decodeUrl(url).replace(/^\/|\/$/g, '')) !== undefined ||
    plan.listings.some((listing) => listing.url === url);

  return {
    ...links,
    canImport: () => false,
    link(written, from) {
      const [path = '', fragment] = decodeUrl(written).split('#');
      const tail = fragment ? `#${fragment}` : '';
      const formerly = fragment === undefined ? undefined : byFormerId.get(fragment);
      if (path === '') {
        const own = byUrl.get(from.url);
        const isOwn = own && idsIn(own).has(fragment ?? '') && !formerly?.startsWith(from.url);
        if (!isOwn && formerly !== undefined) return to(formerly);
        // A fragment that is nowhere is reported, and the link leads to the release.
        return isOwn || !own ? to(from.url + tail) : { ...to(from.url), expects: from.url + tail };
      }
      const stem = path.replace(PAGE_EXTENSION, '').replace(/\/$/, '');
      const sibling =
        byFile.get(posix.join(posix.dirname(from.path), stem)) ??
        bySlug.get(/^(?:\.\.|(?:\/[\w-]+)*\/releases)\/([^/]+)$/.exec(stem)?.[1] ?? '');
      if (sibling) return to(sibling.url + tail);

      const found = links.link(written, from);
      const [page] = found.expects?.split('#') ?? [];
      if (
        !written.startsWith('/') ||
        page === undefined ||
        isPage(page) ||
        OWN_PAGES.test(page) ||
        Object.hasOwn(context.project.config.redirects, page)
      ) {
        return found;
      }
      if (formerly !== undefined && /changelog|releases/i.test(path)) return to(formerly);
      return { href: urls.link(symbolsAt(written)?.map(({ id }) => id) ?? [])?.href };
    },
  };
}
