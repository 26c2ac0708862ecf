import { apiFile } from '../../api/symbols/api-file.ts';
import { outlineOf } from '../../api/symbols/outline.ts';
import type { SiteContext } from '../../context/site-context.ts';
import type { SitePart } from '../../context/site-part.ts';
import { html } from '../../model/html.ts';
import { projectPath } from '../../model/library.ts';
import type { ReferencePage } from '../../model/reference-page.ts';
import type { ReferenceRoute } from '../../model/site.ts';
import type { ApiFile, CatalogSymbol, SymbolId } from '../../model/symbol.ts';
import { renderComment } from '../../prose/doc-comment.ts';
import { referencedName } from '../../prose/references.ts';
import type { Viewpoint } from '../../resolve/resolver.ts';
import type { RemovedName } from '../../search/entries.ts';
import { removedNames } from './history/absences.ts';
import { changesRoutes } from './history/changes-pages.ts';
import { createVersionFacts, type HistoryContext } from './history/version-facts.ts';
import { cardFiles } from './pages/cards.ts';
import type { ReferenceContext } from './pages/context.ts';
import { referenceRoutes } from './pages/routes.ts';
import { sourceUrl } from './pages/source-url.ts';
import {
  changeListUrl,
  type EarlierReference,
  earlierReferences,
  libraryHistories,
  referenceIndexUrl,
} from './versions.ts';

export type ReferenceInputs = Pick<HistoryContext, 'mentions' | 'releases'>;

export interface ReferencePart
  extends Required<Omit<SitePart, 'section'>>, Pick<SitePart, 'section'> {
  removed: RemovedName[];
  /** The symbols that the examples in doc comments use. */
  used: Set<SymbolId>;
}

/** The reference with its earlier versions, the pages of API changes, hover cards and `api.json`. */
export async function referencePart(
  site: SiteContext,
  inputs: ReferenceInputs,
): Promise<ReferencePart> {
  const {
    project,
    resolver: { catalog },
    urls,
    strings,
    base,
    highlighter,
  } = site;
  const part: ReferencePart = {
    routes: [],
    assets: [],
    diagnostics: [],
    links: [],
    anchors: new Map(),
    records: [],
    programs: [],
    removed: [],
    used: new Set(),
  };
  await highlighter?.load(project.libraries.map(({ language }) => language));
  const draw =
    highlighter && project.libraries.length > 0
      ? (await import('../../graphs/svg.ts')).renderGraph
      : undefined;
  const sources = new Map(project.libraries.map((library) => [library.key, { library }]));
  const latest = {
    ...referenceContext({ root: referenceIndexUrl(site), context: site, sources }, part),
    ...inputs,
    draw,
  };
  if (highlighter) {
    const api: ApiFile = {
      ...apiFile(catalog, urls, project.languages),
      site: site.site && site.site + base,
    };
    part.assets = [
      { path: 'api.json', text: `${JSON.stringify(api)}\n` },
      ...cardFiles(latest, catalog.symbols),
    ];
  }
  if (project.libraries.length === 0) return part;

  const earlier = earlierReferences(site);
  const histories = libraryHistories(site, earlier);
  const historyContext = { base, strings, ...inputs };
  const sidebar =
    histories.length > 0 ? [{ label: strings.changesTitle, url: changeListUrl(site) }] : [];
  const standpoints = histories.map((history) => ({ history, at: history.versions.length - 1 }));
  const built = [
    await referenceRoutes(
      { ...latest, versions: createVersionFacts(historyContext, standpoints) },
      sidebar,
    ),
  ];
  for (const version of earlier) {
    const own = histories.filter(({ library }) => version.sources.has(library.key));
    const then = own.map((history) => ({
      history,
      at: history.versions.findIndex(({ name }) => name === version.name),
    }));
    const versions = createVersionFacts(historyContext, then);
    built.push(
      await referenceRoutes(
        { ...referenceContext(version, part), earlier: version.name, versions, draw },
        sidebar,
      ),
    );
  }
  if (histories.length > 0) {
    built.push(changesRoutes({ ...latest, ...historyContext }, histories, changeListUrl(site)));
  }

  const routes = built.flatMap((each) => each.routes);
  for (const route of routes) {
    part.anchors.set(route.url, [...(part.anchors.get(route.url) ?? []), ...anchorsOf(route)]);
  }
  return {
    ...part,
    section: { label: strings.reference, url: latest.root },
    routes,
    assets: [...part.assets, ...built.flatMap(({ assets }) => assets)],
    records: built.flatMap(({ records }) => records),
    removed: histories.flatMap(removedNames),
  };
}

/** Doc comments report to `part`. Those of an earlier version raise no diagnostics: nobody can mend them. */
function referenceContext(
  { root, context, sources }: Omit<EarlierReference, 'name'>,
  part: ReferencePart,
): ReferenceContext {
  const {
    project,
    resolver: { catalog },
    urls,
    base,
    strings,
    highlighter,
    lessonFor,
  } = context;
  const section = referenceIndexUrl(context);
  const quiet = root !== section;
  const configs = new Map(project.libraries.map(({ key, config }) => [key, config]));
  const files = new Map(
    [...sources].flatMap(([key, { library }]) =>
      library.files.map(
        ({ path, text }) =>
          [`${key}\n${path}`, { path: projectPath(library, path), text }] as const,
      ),
    ),
  );
  return {
    outline: outlineOf(catalog),
    libraries: catalog.libraries.filter(({ key, external }) => !external && sources.has(key)),
    urls,
    root,
    section,
    base,
    strings,
    lessonFor,
    languages: project.languages,
    mentions: new Map(),
    highlight: (code, language, decorations) =>
      highlighter?.inline(code, language, decorations) ?? html`${code}`,
    sourceUrl({ library, source }) {
      const [origin, own] = [sources.get(library), configs.get(library)?.source];
      return (
        origin &&
        sourceUrl(
          { ...origin, template: own ?? project.config.source, own: own !== undefined },
          source,
        )
      );
    },
    docLink(symbol, form, text) {
      const name =
        symbol.external === undefined
          ? referencedName(form, text, project.languages.named(symbol.language))
          : undefined;
      const result =
        name === undefined
          ? undefined
          : context.resolver.resolveReference(name, viewpointOf(symbol));
      return result?.kind === 'found' ? urls.link(result.symbols) : undefined;
    },
    async renderDoc(symbol, pieces, place) {
      if (quiet && !highlighter) return [];
      const {
        library,
        language,
        source: { file },
      } = symbol;
      const source = files.get(`${library}\n${file}`) ?? { path: file, text: '' };
      const request = {
        source,
        trusted: false,
        viewpoint: viewpointOf(symbol),
        language,
        quiet,
        ...place,
      };
      const comment = await renderComment(context, request, pieces);
      for (const { prose, part: markdown } of comment.all) {
        part.assets.push(...prose.assets);
        for (const anchor of prose.anchors) {
          if (!part.anchors.get(place.url)?.push(anchor)) part.anchors.set(place.url, [anchor]);
        }
        if (quiet) continue;
        for (const diagnostic of prose.diagnostics) part.diagnostics.push(diagnostic);
        for (const link of prose.links) part.links.push(link);
        for (const use of prose.uses) part.used.add(use.symbol);
        const isRunnable = prose.programs.length > 0 && !sources.get(library)?.library.standard;
        if (isRunnable) part.programs.push({ source, part: markdown, programs: prose.programs });
      }
      return comment.pieces;
    },
  };
}

function viewpointOf({ id, language, library }: CatalogSymbol): Viewpoint {
  return { scope: id, languages: [language], libraries: [library] };
}

function anchorsOf({ toc, reference }: ReferenceRoute): string[] {
  return [...toc, ...targetsOf(reference)].map(({ id }) => id);
}

function targetsOf(page: ReferencePage): { id: string }[] {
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
