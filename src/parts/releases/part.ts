import type { SiteContext } from '../../context/site-context.ts';
import type { SitePart } from '../../context/site-part.ts';
import { markdownUrlOf, pageMarkdown } from '../../hosting/page-markdown.ts';
import { createSymbolsAt, type SymbolsAt } from '../../links/former-reference.ts';
import type { PendingLink } from '../../links/link-check.ts';
import type { Heading } from '../../model/document.ts';
import { type Html, html, NO_HTML } from '../../model/html.ts';
import type { Asset, Link, ProseRoute } from '../../model/site.ts';
import type { Span } from '../../model/source.ts';
import type { SymbolId } from '../../model/symbol.ts';
import { withBase } from '../../model/url.ts';
import type { NavItem } from '../../pages/page.ts';
import type { PagePlan } from '../../pages/plan.ts';
import { releasesUrl } from '../../pages/releases-url.ts';
import { createSidebar } from '../../pages/sidebar.ts';
import { urlOf } from '../../pages/urls.ts';
import { type Prose, type ProseRequest, renderProse } from '../../prose/render.ts';
import type { TextRecord } from '../../search/text-record.ts';
import { createIdentify } from './certainty.ts';
import type { ReleaseLink } from './changelog/find-release.ts';
import { type Notes, slugOf } from './changelog/release.ts';
import { atomFeed, type Feed } from './feed.ts';
import { releaseLinks } from './links.ts';
import { linkedHeading, linkLine, metaLine, releaseList, type ShownRelease } from './markup.ts';
import { type Linker, linkNotes, type Mention } from './mentions.ts';
import { type ChangesUrl, readSeries, type Series } from './series.ts';

export interface ReleaseNotesOptions {
  plan: PagePlan;
  changesUrl?: ChangesUrl;
}

export interface ReleaseNotesPart extends SitePart {
  /** Newest first. */
  mentions: Map<SymbolId, Mention[]>;
  releases: ReleaseLink[];
  anchors: Map<string, string[]>;
  links: PendingLink[];
  records: TextRecord[];
  feeds: Link[];
}

interface Job {
  context: SiteContext;
  plan: PagePlan;
  symbolsAt: SymbolsAt;
  section: Link;
  part: ReleaseNotesPart;
}

/** Only so many entries of a feed hold their whole notes. */
const FULL_ENTRIES = 10;

export async function releaseNotesPart(
  context: SiteContext,
  options: ReleaseNotesOptions,
): Promise<ReleaseNotesPart> {
  const { project, strings, resolver } = context;
  const part: ReleaseNotesPart = {
    routes: [],
    assets: [],
    diagnostics: [],
    anchors: new Map(),
    links: [],
    mentions: new Map(),
    releases: [],
    records: [],
    feeds: [],
  };
  if (project.releases.length === 0) return part;
  const section = (part.section = { label: strings.releases, url: releasesUrl(options.plan) });
  const root = section.url.slice(1, -1);
  const job: Job = {
    context,
    plan: options.plan,
    symbolsAt: createSymbolsAt(resolver.catalog),
    section,
    part,
  };
  const all = project.releases.map((files) => readSeries(context, files, root, options.changesUrl));
  part.releases = all.flatMap(({ links }) => links);
  part.diagnostics = all.flatMap(({ diagnostics }) => diagnostics);
  const ofLibraries = all.filter(({ library }) => library !== undefined);
  if (all.length === ofLibraries.length) {
    all.unshift({ title: section.label, route: root, releases: [], links: [], diagnostics: [] });
  }
  for (const series of all) {
    await addSeries(job, series, series.library === undefined ? ofLibraries : []);
  }
  return part;
}

function linkerFor({ context, symbolsAt }: Job, viewpoint: ProseRequest['viewpoint']): Linker {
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
      return only === undefined || second !== undefined
        ? undefined
        : { href: withBase(base, only) };
    },
  };
}

async function addSeries(job: Job, series: Series, others: readonly Series[]): Promise<void> {
  const { context, part, section } = job;
  const { project, strings, base } = context;
  const { library, title, route, releases, introduction } = series;
  const libraries = project.libraries.filter(({ key }) => library === undefined || key === library);
  const viewpoint = {
    libraries: libraries.map(({ key }) => key),
    languages: [...new Set(libraries.map(({ language }) => language))],
  };
  const linker = linkerFor(job, viewpoint);
  const inNotes = { ...context, links: releaseLinks(context, job.plan, job.symbolsAt, releases) };
  const render = (
    { source, converted, document }: Notes,
    url: string,
    more?: Partial<ProseRequest>,
  ): Promise<Prose> =>
    renderProse(inNotes, {
      source,
      part: converted,
      document,
      trusted: true,
      quiet: true,
      url,
      viewpoint,
      ...more,
    });
  const keep = (url: string, { anchors, assets, diagnostics, links }: Prose): void => {
    part.anchors.set(url, anchors);
    for (const asset of assets) part.assets.push(asset);
    for (const diagnostic of diagnostics) part.diagnostics.push(diagnostic);
    for (const link of links) part.links.push(link);
  };

  const [index, whole] = [
    { label: title, url: urlOf(route) },
    { label: strings.allReleases, url: urlOf(`${route}/all`) },
  ];
  const feed = { label: `${project.config.title}: ${title}`, url: `${index.url}feed.xml` };
  const links = [
    index,
    ...(releases.length > 0 ? [whole] : []),
    ...others.map(({ title: label, route: at }) => ({ label, url: urlOf(at) })),
  ];
  const items = new Map(
    [...links, ...releases.map(({ name, url }) => ({ label: name, url }))].map(
      (link): [string, NavItem] => [link.url, { ...link, children: [] }],
    ),
  );
  const sidebar = createSidebar([...items.values()], strings.pageRange);
  const addRoute = (
    kind: 'release' | 'index',
    { label, url }: Link,
    content: Html,
    more: Partial<ProseRoute>,
  ): void => {
    const breadcrumbs = [...(library === undefined ? [] : [section]), index].filter(
      (crumb) => crumb.url !== url,
    );
    part.routes.push({
      kind,
      url,
      title: label,
      content: [content.toString()],
      toc: [],
      section: section.url,
      nav: sidebar(items.get(url)),
      breadcrumbs,
      ...more,
    });
  };

  const entries: Feed['entries'] = [];
  const together: { heading: Heading; html: Html }[] = [];
  for (const [at, release] of releases.entries()) {
    const { name, url, date, summary, slug } = release;
    addMentions(part, release, linker);
    const prose = await render(release, url);
    keep(url, prose);
    const [previous, next] = [releases[at - 1], releases[at + 1]].map(
      (other) => other && { label: other.name, url: other.url },
    );
    addRoute('release', { label: name, url }, html`${metaLine(release, context)}${prose.html}`, {
      description: summary || undefined,
      toc: prose.headings.filter(({ depth }) => depth <= 3),
      previous,
      next,
      markdownUrl: markdownUrlOf(url),
      editUrl: project.config.edit?.replace('{file}', () => encodeURI(release.source.path)),
    });
    part.records.push({
      url,
      title: name,
      text: prose.text,
      headings: prose.headings,
      code: prose.code,
      languages: viewpoint.languages,
      section: title,
    });
    part.assets.push(markdownOf(release, prose));
    if (!release.unreleased) {
      entries.push({
        title: name,
        url,
        date,
        summary,
        content: entries.length < FULL_ENTRIES ? prose.html : undefined,
      });
    }
    const shared = context.highlighter
      ? (await render(release, url, { idPrefix: `${slug}--`, headingShift: 2 })).html
      : NO_HTML;
    together.push({
      heading: { depth: 2, id: slug, text: name },
      html: html`${linkedHeading(slug, { label: name, url }, base)}${metaLine(release, context)}${shared}`,
    });
  }

  const opening = introduction && (await render(introduction, index.url));
  if (opening) keep(index.url, opening);
  const lists = others.map((other) => [
    linkedHeading(
      `library-${slugOf(other.library ?? '')}`,
      { label: other.title, url: urlOf(other.route) },
      base,
    ),
    releaseList(other.releases, context),
  ]);
  const also =
    releases.length > 0
      ? linkLine([whole, { label: strings.releaseFeed, url: feed.url }], base)
      : '';
  addRoute(
    'index',
    index,
    html`${opening?.html}${also}${releaseList(releases, context)}${lists}`,
    {},
  );
  if (releases.length === 0) return;
  // Its text is found on each release's own page.
  addRoute('release', whole, html`${together.map((each) => each.html)}`, {
    toc: together.map(({ heading }) => heading),
    unlisted: true,
  });
  part.feeds.push(feed);
  const text = atomFeed(
    { title: feed.label, author: project.config.title, url: feed.url, pageUrl: index.url, entries },
    context,
  );
  part.assets.push({ path: `${route}/feed.xml`, text });
}

function addMentions(
  { mentions }: ReleaseNotesPart,
  { document, name, date, url }: ShownRelease,
  linker: Linker,
): void {
  for (const { id, excerpt, symbols } of linkNotes(document, linker)) {
    const mention = { release: name, date, url: `${url}#${id}`, excerpt };
    for (const symbol of symbols) {
      mentions
        .set(symbol, mentions.get(symbol) ?? [])
        .get(symbol)
        ?.push(mention);
    }
  }
}

/** The release's own part of its file. */
function markdownOf({ name, url, source, converted, span }: ShownRelease, { edits }: Prose): Asset {
  const { start, end } = span ?? { start: 0, end: source.text.length };
  const shifted = <Edit extends { span: Span }>(all: readonly Edit[] = []): Edit[] =>
    all
      .filter((edit) => edit.span.start >= start && edit.span.end <= end)
      .map((edit) => ({
        ...edit,
        span: { start: edit.span.start - start, end: edit.span.end - start },
      }));
  return pageMarkdown({ url, title: name }, (converted ?? source).text.slice(start, end), {
    links: shifted(edits.links),
    includes: shifted(edits.includes),
  });
}
