/**
 * The pages of one series of notes: one for each release, an index, all on one page, and a feed.
 */
import type { SiteContext } from '../../context/site-context.ts';
import { addFindings, type SitePart } from '../../context/site-part.ts';
import { markdownUrlOf, pageMarkdown } from '../../hosting/page-markdown.ts';
import type { RenderOptions } from '../../markdown/render.ts';
import { type Html, html, joinHtml } from '../../model/html.ts';
import type { Viewpoint } from '../../model/resolution.ts';
import type { Asset, Link, NavNode, ProseRoute } from '../../model/site.ts';
import type { Span } from '../../model/source.ts';
import type { NavItem } from '../../pages/page.ts';
import { createSidebar } from '../../pages/sidebar.ts';
import { urlOf } from '../../pages/urls.ts';
import { editLink } from '../../project/edit-link.ts';
import { type Prose, renderProse } from '../../prose/render.ts';
import { type Notes, slugOf } from './changelog/release.ts';
import { atomFeed, type FeedEntry } from './feed.ts';
import { linkedHeading, linkLine, metaLine, releaseList, type ShownRelease } from './markup.ts';
import type { Series } from './series.ts';

export interface SeriesInputs {
  context: SiteContext;
  /** Receives the pages. */
  part: SitePart & { feeds: Link[] };
  /** The release notes' entry in the site's header. */
  section: Link;
  series: Series;
  /** The libraries' series, which the project's own index lists. */
  children: readonly Series[];
  viewpoint: Viewpoint;
}

interface SeriesContext extends SeriesInputs {
  index: Link;
  allReleases: Link;
  feed: Link;
  navFor(url: string): NavNode[];
}

/** Only this many entries of a feed hold their whole notes. */
const FULL_FEED_ENTRIES = 10;
const TOC_DEPTH = 3;

function releaseLink({ name, url }: ShownRelease): Link {
  return { label: name, url };
}

function indexLink({ title, route }: Series): Link {
  return { label: title, url: urlOf(route) };
}

function seriesContext(inputs: SeriesInputs): SeriesContext {
  const {
    context: { project, strings },
    series,
    children,
  } = inputs;
  const index = indexLink(series);
  const allReleases = { label: strings.allReleases, url: urlOf(`${series.route}/all`) };
  const feed = { label: `${project.config.title}: ${series.title}`, url: `${index.url}feed.xml` };
  const links = [
    index,
    ...(series.releases.length > 0 ? [allReleases] : []),
    ...children.map(indexLink),
    ...series.releases.map(releaseLink),
  ];
  const items = new Map<string, NavItem>(
    links.map((link) => [link.url, { ...link, children: [] }]),
  );
  const pinned = links.length - series.releases.length;
  const sidebar = createSidebar([...items.values()], strings.pageRange, pinned);
  return { ...inputs, index, allReleases, feed, navFor: (url) => sidebar(items.get(url)) };
}

/** Old notes show old code, so their examples give no warnings. */
function renderNotes(
  { context, viewpoint }: SeriesContext,
  notes: Notes,
  url: string,
  options: RenderOptions = {},
): Promise<Prose> {
  const { source, converted, document } = notes;
  return renderProse(context, {
    source,
    part: converted,
    document,
    trusted: true,
    quiet: true,
    canImport: false,
    url,
    viewpoint,
    ...options,
  });
}

function addRoute(
  { part, section, series, index, navFor }: SeriesContext,
  { label, url }: Link,
  content: Html,
  details: Pick<ProseRoute, 'kind'> & Partial<ProseRoute>,
): void {
  const parents = series.library === undefined ? [index] : [section, index];
  part.routes.push({
    url,
    title: label,
    content: [content.toString()],
    toc: [],
    section: section.url,
    nav: navFor(url),
    breadcrumbs: parents.filter((parent) => parent.url !== url),
    ...details,
  });
}

/** The release's own part of its file, as Markdown that stands alone. */
function markdownCopy(
  { name, url, source, converted, span }: ShownRelease,
  { edits }: Prose,
): Asset {
  const { start, end } = span ?? { start: 0, end: source.text.length };
  const inRelease = <Edit extends { span: Span }>(all: readonly Edit[] = []): Edit[] =>
    all
      .filter((edit) => edit.span.start >= start && edit.span.end <= end)
      .map((edit) => ({
        ...edit,
        span: { start: edit.span.start - start, end: edit.span.end - start },
      }));
  const text = (converted ?? source).text.slice(start, end);
  return pageMarkdown({ url, title: name }, text, {
    links: inRelease(edits.links),
    includes: inRelease(edits.includes),
  });
}

function addReleasePage(
  pages: SeriesContext,
  release: ShownRelease,
  position: number,
  prose: Prose,
): void {
  const { context, part, series, viewpoint } = pages;
  const { name, url } = release;
  const newer = series.releases[position - 1];
  const older = series.releases[position + 1];
  addRoute(pages, releaseLink(release), html`${metaLine(release, context)}${prose.html}`, {
    kind: 'release',
    description: release.summary || undefined,
    toc: prose.headings.filter(({ depth }) => depth <= TOC_DEPTH),
    previous: newer && releaseLink(newer),
    next: older && releaseLink(older),
    markdownUrl: markdownUrlOf(url),
    editUrl: editLink(context.project, release.source.path),
  });

  const { text, headings, code } = prose;
  part.records.push({
    url,
    title: name,
    text,
    headings,
    code,
    languages: viewpoint.languages,
    section: series.title,
  });
  part.anchors.set(url, prose.anchors);
  addFindings(part, prose);
  part.assets.push(markdownCopy(release, prose));
}

async function addIndexPage(pages: SeriesContext): Promise<void> {
  const { context, part, series, children, index, allReleases, feed } = pages;
  const { base, strings } = context;
  const introduction =
    series.introduction && (await renderNotes(pages, series.introduction, index.url));
  if (introduction) {
    part.anchors.set(index.url, introduction.anchors);
    addFindings(part, introduction);
  }
  const otherViews = [allReleases, { label: strings.releaseFeed, url: feed.url }];
  const childLists = children.map((child) => [
    linkedHeading(`library-${slugOf(child.library ?? '')}`, indexLink(child), base),
    releaseList(child.releases, context),
  ]);
  const content = html`
    ${introduction?.html}
    ${series.releases.length > 0 && linkLine(otherViews, base)}
    ${releaseList(series.releases, context)}
    ${childLists}`;
  addRoute(pages, index, content, { kind: 'index' });
}

async function addAllReleasesPage(pages: SeriesContext): Promise<void> {
  const { context, series, allReleases } = pages;
  const pieces: Html[] = [];
  for (const release of series.releases) {
    pieces.push(
      linkedHeading(release.slug, releaseLink(release), context.base),
      metaLine(release, context),
    );
    // `check` has seen these notes on their own page already.
    if (!context.highlighter) continue;
    const options = { idPrefix: `${release.slug}--`, headingShift: 2 };
    const prose = await renderNotes(pages, release, release.url, options);
    pieces.push(prose.html);
  }
  const toc = series.releases.map(({ slug, name }) => ({ depth: 2, id: slug, text: name }));
  // It is unlisted because search finds its text on each release's own page.
  addRoute(pages, allReleases, joinHtml(pieces), { kind: 'release', toc, unlisted: true });
}

function addFeed(
  { context, part, series, index, feed }: SeriesContext,
  entries: FeedEntry[],
): void {
  const author = context.project.config.title;
  const text = atomFeed(
    { title: feed.label, author, url: feed.url, pageUrl: index.url, entries },
    context,
  );
  part.feeds.push(feed);
  part.assets.push({ path: `${series.route}/feed.xml`, text });
}

export async function addSeriesPages(inputs: SeriesInputs): Promise<void> {
  const pages = seriesContext(inputs);
  const { releases } = inputs.series;
  const feedEntries: FeedEntry[] = [];
  for (const [position, release] of releases.entries()) {
    const { name, url, date, summary } = release;
    const prose = await renderNotes(pages, release, url);
    addReleasePage(pages, release, position, prose);
    if (release.unreleased) continue;
    const content = feedEntries.length < FULL_FEED_ENTRIES ? prose.html : undefined;
    feedEntries.push({ title: name, url, date, summary, content });
  }

  await addIndexPage(pages);
  if (releases.length === 0) return;
  await addAllReleasesPage(pages);
  addFeed(pages, feedEntries);
}
