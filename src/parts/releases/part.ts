/** The release notes of the project and of its libraries. */
import { cacheKey } from '../../cache/key.ts';
import type { SiteContext } from '../../context/site-context.ts';
import { emptyPart, type SitePart } from '../../context/site-part.ts';
import { createSymbolsAt, type SymbolsAt } from '../../links/former-reference.ts';
import { append } from '../../model/multimap.ts';
import type { Viewpoint } from '../../model/resolution.ts';
import type { Link } from '../../model/site.ts';
import type { SymbolId } from '../../model/symbol.ts';
import { withBase } from '../../model/url.ts';
import type { PagePlan } from '../../pages/plan.ts';
import { releasesUrl } from '../../pages/releases-url.ts';
import type { Project } from '../../project/project.ts';
import { notesOf } from '../../project/prose-files.ts';
import { createIdentify } from './certainty.ts';
import type { ReleaseLink } from './changelog/find-release.ts';
import { releaseLinks } from './links.ts';
import type { ShownRelease } from './markup.ts';
import { type Linker, linkNotes, type Mention } from './mentions.ts';
import { type ChangesUrl, readSeries, type Series } from './series.ts';
import { addSeriesPages } from './series-pages.ts';

export interface ReleaseNotesPart extends SitePart {
  /** The passages that name each symbol, newest first. */
  mentions: Map<SymbolId, Mention[]>;
  releases: ReleaseLink[];
  feeds: Link[];
}

/** A cache key for the text of all release notes. */
export function notesTextKey({ releases }: Project): string {
  return cacheKey(...releases.flatMap(notesOf).map(({ text }) => text));
}

/** Where the names in a series are looked up: in its own library, or in all of them. */
function viewpointOf({ libraries }: Project, series: Series): Viewpoint {
  const covered = libraries.filter(
    ({ key }) => series.library === undefined || key === series.library,
  );
  return {
    libraries: covered.map(({ key }) => key),
    languages: [...new Set(covered.map(({ language }) => language))],
  };
}

function linkerFor(context: SiteContext, symbolsAt: SymbolsAt, viewpoint: Viewpoint): Linker {
  const { project, resolver, urls, base } = context;
  const languages = viewpoint.languages?.length
    ? viewpoint.languages
    : project.languages.all.map(({ id }) => id);
  return {
    symbolsAt,
    identify: createIdentify(resolver, viewpoint),
    symbolLink: (symbols) => urls.link(symbols),
    lessonLink(keyword) {
      const [only, second] = new Set(
        languages.flatMap((language) => context.lessonFor(language, keyword) ?? []),
      );
      if (only === undefined || second !== undefined) return undefined;
      return { href: withBase(base, only) };
    },
  };
}

function addMentions({ mentions }: ReleaseNotesPart, release: ShownRelease, linker: Linker): void {
  for (const { id, excerpt, symbols } of linkNotes(release.document, linker)) {
    const mention = {
      release: release.name,
      date: release.date,
      url: `${release.url}#${id}`,
      excerpt,
    };
    for (const symbol of symbols) append(mentions, symbol, mention);
  }
}

export async function releaseNotesPart(
  context: SiteContext,
  plan: PagePlan,
  changesUrl: ChangesUrl,
): Promise<ReleaseNotesPart> {
  const { project, strings, resolver } = context;
  const part: ReleaseNotesPart = { ...emptyPart(), mentions: new Map(), releases: [], feeds: [] };
  if (project.releases.length === 0) return part;

  const section = { label: strings.releases, url: releasesUrl(plan) };
  const root = section.url.slice(1, -1);
  const allSeries = project.releases.map((files) => readSeries(context, files, root, changesUrl));
  const ofLibraries = allSeries.filter(({ library }) => library !== undefined);
  if (ofLibraries.length === allSeries.length) {
    // The section still needs an index page, which lists the libraries' notes.
    allSeries.unshift({
      title: section.label,
      route: root,
      releases: [],
      links: [],
      diagnostics: [],
    });
  }
  part.section = section;
  part.releases = allSeries.flatMap(({ links }) => links);
  part.diagnostics = allSeries.flatMap(({ diagnostics }) => diagnostics);

  const symbolsAt = createSymbolsAt(resolver.catalog);
  for (const series of allSeries) {
    const viewpoint = viewpointOf(project, series);
    const linker = linkerFor(context, symbolsAt, viewpoint);
    for (const release of series.releases) addMentions(part, release, linker);

    const links = releaseLinks(context, plan, symbolsAt, series.releases);
    const children = series.library === undefined ? ofLibraries : [];
    await addSeriesPages({
      context: { ...context, links },
      part,
      section,
      series,
      children,
      viewpoint,
    });
  }
  return part;
}
