/**
 * The reference with its earlier versions, the pages of API changes, hover cards and `api.json`.
 */
import { apiFile } from '../../api/symbols/api-file.ts';
import { outlineOf } from '../../api/symbols/outline.ts';
import type { SiteContext } from '../../context/site-context.ts';
import { emptyPart } from '../../context/site-part.ts';
import { html } from '../../model/html.ts';
import type { ReferencePage } from '../../model/reference-page.ts';
import type { Asset } from '../../model/site.ts';
import type { ApiFile, CatalogSymbol } from '../../model/symbol.ts';
import type { RemovedName } from '../../search/entries.ts';
import { createDocRenderer, type DocCommentSink } from './doc-comments.ts';
import { changesRoutes } from './history/changes-routes.ts';
import type { HistoryContext } from './history/context.ts';
import { removedNames } from './history/removed-names.ts';
import { createVersionFacts } from './history/version-facts.ts';
import { cardFiles } from './pages/cards.ts';
import type { ReferenceContext } from './pages/context.ts';
import { type ReferenceRoutes, referenceRoutes } from './pages/routes.ts';
import { sourceUrl } from './pages/source-url.ts';
import {
  changeListUrl,
  earlierVersions,
  latestVersion,
  libraryHistories,
  positionsIn,
  referenceIndexUrl,
  type ReferenceVersion,
} from './versions.ts';

export type ReferenceInputs = Pick<HistoryContext, 'mentions' | 'releases'>;

export interface ReferencePart extends DocCommentSink {
  /** The names that only earlier versions have, for search. */
  removed: RemovedName[];
}

type DrawGraph = ReferenceContext['draw'];

/** The graph layout is loaded only if some graph may be shown. */
async function loadGraphs({ highlighter, project }: SiteContext): Promise<DrawGraph> {
  if (!highlighter || project.libraries.length === 0) return undefined;
  const { renderGraph } = await import('../../graphs/svg.ts');
  return renderGraph;
}

function sourceUrlOf(
  { context, sources }: ReferenceVersion,
  symbol: CatalogSymbol,
): string | undefined {
  const origin = sources.get(symbol.library);
  if (!origin) return undefined;
  const { libraries, config, forge } = context.project;
  const ownTemplate = libraries.find(({ key }) => key === symbol.library)?.config.source;
  const template = ownTemplate ?? config.source;
  const own = ownTemplate !== undefined;
  return sourceUrl({ ...origin, template, own, forge }, symbol.source);
}

function referenceContext(
  version: ReferenceVersion,
  part: ReferencePart,
  draw: DrawGraph,
): ReferenceContext {
  const { context, root, sources } = version;
  const { project, resolver, urls, base, strings, highlighter, lessonFor } = context;
  return {
    outline: outlineOf(resolver.catalog),
    libraries: resolver.catalog.libraries.filter(
      ({ key, external }) => !external && sources.has(key),
    ),
    urls,
    root,
    section: referenceIndexUrl(context),
    earlier: version.name,
    base,
    strings,
    lessonFor,
    languages: project.languages,
    mentions: new Map(),
    draw,
    highlight: (code, language, decorations) =>
      highlighter?.inline(code, language, decorations) ?? html`${code}`,
    sourceUrl: (symbol) => sourceUrlOf(version, symbol),
    ...createDocRenderer(version, part),
  };
}

function apiAsset({ project, resolver, urls, site, base }: SiteContext): Asset {
  const api: ApiFile = {
    ...apiFile(resolver.catalog, urls, project.languages),
    site: site && site + base,
  };
  return { path: 'api.json', text: `${JSON.stringify(api)}\n` };
}

/** The rows, entries and groups of a page that a link's fragment may name. */
function linkTargetsOf(page: ReferencePage): { id: string }[] {
  switch (page.view) {
    case 'symbol':
      return [...page.index, ...page.details.flatMap(({ entries }) => entries), ...page.absences];
    case 'index':
      return page.absences;
    case 'changes':
      return page.groups.flatMap(({ modules }) => modules.flatMap(({ rows }) => rows));
    case 'change-list':
      return page.groups;
  }
}

function addPages(part: ReferencePart, { routes, assets, records }: ReferenceRoutes): void {
  for (const route of routes) {
    const ids = [...route.toc, ...linkTargetsOf(route.reference)].map(({ id }) => id);
    part.anchors.set(route.url, [...(part.anchors.get(route.url) ?? []), ...ids]);
    part.routes.push(route);
  }
  part.assets = part.assets.concat(assets);
  part.records = part.records.concat(records);
}

export async function referencePart(
  site: SiteContext,
  inputs: ReferenceInputs,
): Promise<ReferencePart> {
  const { project, resolver, strings, base, highlighter } = site;
  const part: ReferencePart = { ...emptyPart(), removed: [], used: new Set() };
  await highlighter?.load(project.libraries.map(({ language }) => language));
  const draw = await loadGraphs(site);
  const latest = { ...referenceContext(latestVersion(site), part, draw), ...inputs };
  if (highlighter) part.assets = [apiAsset(site), ...cardFiles(latest, resolver.catalog.symbols)];
  if (project.libraries.length === 0) return part;

  const earlier = earlierVersions(site);
  const histories = libraryHistories(site, earlier);
  const historyContext = { base, strings, ...inputs };
  const changesLink = { label: strings.changesTitle, url: changeListUrl(site) };
  const sidebarLinks = histories.length > 0 ? [changesLink] : [];

  async function addVersion(context: ReferenceContext, version?: ReferenceVersion): Promise<void> {
    const versions = createVersionFacts(historyContext, positionsIn(histories, version));
    addPages(part, await referenceRoutes({ ...context, versions }, sidebarLinks));
  }

  await addVersion(latest);
  for (const version of earlier) await addVersion(referenceContext(version, part, draw), version);
  if (histories.length > 0) {
    addPages(part, changesRoutes({ ...latest, ...historyContext }, histories, changesLink.url));
  }
  part.section = { label: strings.reference, url: latest.root };
  part.removed = histories.flatMap(removedNames);
  return part;
}
