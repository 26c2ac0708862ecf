/** Where links lead from release notes, which often come from a site that no longer exists. */
import { posix } from 'node:path';
import type { SiteContext } from '../../context/site-context.ts';
import {
  type Destination,
  type LinkSource,
  type SiteLinks,
  urlSuffix,
} from '../../links/destination.ts';
import type { SymbolsAt } from '../../links/former-reference.ts';
import { idsOf } from '../../markdown/render.ts';
import { PAGE_EXTENSION } from '../../model/page-extension.ts';
import { decodeUrl, withBase } from '../../model/url.ts';
import type { PagePlan } from '../../pages/plan.ts';
import type { ShownRelease } from './markup.ts';

/** The releases of one series, by each way in which a link may name one. */
interface ReleaseIndex {
  byUrl: Map<string, ShownRelease>;
  /** Those with a file of their own, by its path without the extension. */
  byFile: Map<string, ShownRelease>;
  bySlug: Map<string, ShownRelease>;
  /** The new URL of each heading of a changelog that was split into pages, by its old id. */
  byFormerId: Map<string, string>;
}

const GENERATED_PAGE = /^\/(?:reference|changes|versions)\//;
/** Captures the slug in `../v1.2` or `/docs/releases/v1.2`. */
const RELEASE_PATH = /^(?:\.\.|(?:\/[\w-]+)*\/releases)\/([^/]+)$/;
const CHANGELOG_PATH = /changelog|releases/i;

function indexReleases(releases: readonly ShownRelease[]): ReleaseIndex {
  const index: ReleaseIndex = {
    byUrl: new Map(),
    byFile: new Map(),
    bySlug: new Map(),
    byFormerId: new Map(),
  };
  for (const release of releases) {
    const { url, slug, source, formerIds } = release;
    index.byUrl.set(url, release);
    index.bySlug.set(slug, release);
    if (!formerIds) index.byFile.set(source.path.replace(PAGE_EXTENSION, ''), release);
    for (const [formerId, id] of formerIds ?? []) {
      const newUrl = id ? `${url}#${id}` : url;
      index.byFormerId.set(formerId, newUrl);
      // Python-Markdown, which MkDocs uses, writes a run of hyphens as one.
      const collapsed = formerId.replace(/-+/g, '-');
      if (!index.byFormerId.has(collapsed)) index.byFormerId.set(collapsed, newUrl);
    }
  }
  return index;
}

function releaseAt(
  { byFile, bySlug }: ReleaseIndex,
  path: string,
  from: LinkSource,
): ShownRelease | undefined {
  const stem = path.replace(PAGE_EXTENSION, '').replace(/\/$/, '');
  const slug = RELEASE_PATH.exec(stem)?.[1] ?? '';
  return byFile.get(posix.join(posix.dirname(from.path), stem)) ?? bySlug.get(slug);
}

/** Whether a link goes from the root to a page that this site does not have. */
function leadsToFormerSite(
  { project }: SiteContext,
  plan: PagePlan,
  written: string,
  { expects }: Destination,
): boolean {
  const url = expects?.split('#')[0];
  if (!written.startsWith('/') || url === undefined) return false;
  const exists =
    url === '/' ||
    plan.lookup.byName(decodeUrl(url).replace(/^\/|\/$/g, '')) !== undefined ||
    plan.listings.some((listing) => listing.url === url) ||
    GENERATED_PAGE.test(url) ||
    Object.hasOwn(project.config.redirects, url);
  return !exists;
}

/**
 * Links between releases follow the notes to their new pages. Notes are a record that nobody
 * edits, so a link into a former site leads to the symbol that it names, or else becomes plain
 * text without a warning.
 */
export function releaseLinks(
  context: SiteContext,
  plan: PagePlan,
  symbolsAt: SymbolsAt,
  releases: readonly ShownRelease[],
): SiteLinks {
  const { links, base, urls } = context;
  const index = indexReleases(releases);
  const idsByRelease = new Map<ShownRelease, Set<string>>();
  const to = (url: string): Destination => ({ href: withBase(base, url), expects: url });

  function hasId(release: ShownRelease, id: string): boolean {
    const ids = idsByRelease.get(release) ?? idsOf(release.document);
    idsByRelease.set(release, ids);
    return ids.has(id);
  }

  /** Another generator may show the changelog on one of its pages, where its links then start. */
  function fromEitherFolder(
    follow: SiteLinks['link'],
    written: string,
    from: LinkSource,
  ): Destination {
    const { generator, pages } = context.project;
    const destination = follow(written, from);
    if (!destination.missing || !generator) return destination;
    return follow(written, { ...from, path: posix.join(pages.folder, posix.basename(from.path)) });
  }

  /** A bare fragment may name a heading that is now on another release's page. */
  function toFragment(
    fragment: string,
    movedTo: string | undefined,
    from: LinkSource,
  ): Destination {
    const onThisPage = from.url + urlSuffix({ fragment });
    const release = index.byUrl.get(from.url);
    const wasRenamed = movedTo?.startsWith(from.url);
    if (release && hasId(release, fragment) && !wasRenamed) return to(onThisPage);
    if (movedTo !== undefined) return to(movedTo);
    // The link check reports the unknown fragment, and the link leads to the top of the release.
    return release ? { ...to(from.url), expects: onThisPage } : to(onThisPage);
  }

  return {
    image: (written, from) => fromEitherFolder(links.image, written, from),
    link(written, from) {
      const [path = '', fragment] = decodeUrl(written).split('#');
      const movedTo = fragment === undefined ? undefined : index.byFormerId.get(fragment);
      if (path === '') return toFragment(fragment ?? '', movedTo, from);
      const release = releaseAt(index, path, from);
      if (release) return to(release.url + urlSuffix({ fragment }));

      const destination = fromEitherFolder(links.link, written, from);
      if (!leadsToFormerSite(context, plan, written, destination)) return destination;
      if (movedTo !== undefined && CHANGELOG_PATH.test(path)) return to(movedTo);
      const symbols = symbolsAt(written) ?? [];
      return { href: urls.link(symbols.map(({ id }) => id))?.href };
    },
  };
}
