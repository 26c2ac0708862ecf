import type { Cache } from '../cache/cache.ts';
import { cacheKey } from '../cache/key.ts';
import { createStages, type Stages } from '../cache/stages.ts';
import type { SiteContext } from '../context/site-context.ts';
import type { ProgramSource } from '../examples/program-source.ts';
import type { Address } from '../hosting/address.ts';
import { markdownUrlOf } from '../hosting/page-markdown.ts';
import { formerPrefixes } from '../links/former-prefix.ts';
import { checkLinks } from '../links/link-check.ts';
import { createSiteLinks } from '../links/site-links.ts';
import { urlClashes } from '../links/url-clashes.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Progress } from '../model/progress.ts';
import type { Asset, SiteMeta } from '../model/site.ts';
import { DEFAULT_STRINGS } from '../model/strings.ts';
import type { SymbolId } from '../model/symbol.ts';
import { compareText } from '../model/text-order.ts';
import { pageOf, type SitePage } from '../pages/site-page.ts';
import { siteMeta } from '../parts/branding/part.ts';
import { generatedPages } from '../parts/lessons/generated-pages.ts';
import { type PlannedPages, planProject } from '../parts/lessons/lesson.ts';
import { lessonsPart } from '../parts/lessons/part.ts';
import { findTeachings, lessonFinder, type Teaching } from '../parts/lessons/teaching.ts';
import { withUsages } from '../parts/reference/pages/usages.ts';
import { referencePart } from '../parts/reference/part.ts';
import { changesUrl } from '../parts/reference/versions.ts';
import { releaseNotesPart } from '../parts/releases/part.ts';
import { createFileAccess } from '../project/access.ts';
import type { Project } from '../project/project.ts';
import { notesOf } from '../project/prose-files.ts';
import type { Searchable } from '../search/symbol-index.ts';
import type { TextRecord } from '../search/text-record.ts';
import { openWorkspace, type Workspace } from './workspace.ts';

/** A project turned into pages and files, with nothing written yet. */
export interface Site {
  context: SiteContext;
  workspace: Workspace;
  meta: SiteMeta;
  pages: SitePage[];
  /** Without those that are derived from the whole site: the search indexes and the files for hosts and crawlers. */
  assets: Asset[];
  /** The module of each MDX page that has one, by its path in the project. */
  scripts: Record<string, string>;
  records: TextRecord[];
  keywords: Teaching[];
  removed: Searchable['removed'];
  programs: ProgramSource[];
  /** The symbols that an example shows. */
  shown: ReadonlySet<SymbolId>;
  /** In order of file and position. */
  diagnostics: Diagnostic[];
}

export interface SiteOptions {
  address: Address;
  /** False for `check`: everything is resolved, and nothing highlighted. */
  html: boolean;
  cache: Cache;
  /** That of the last build in this process. */
  workspace?: Workspace;
  progress?: Progress;
}

export function inOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(
    diagnostics.map((each) => [
      [each.file, each.line, each.column, each.code, each.message].join('\n'),
      each,
    ]),
  );
  return [...distinct.values()].sort(
    (a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column,
  );
}

/** Stands for what one page can learn of the others: where they are, and what they teach. */
function layoutKey(
  { pages, releases }: Project,
  { plan }: PlannedPages,
  keywords: readonly Teaching[],
): string {
  return cacheKey(
    JSON.stringify([
      plan.pages.map(({ path, url, formerName }) => [path, url, formerName]),
      plan.listings.map(({ url }) => url),
      formerPrefixes(plan, pages.folder),
      keywords.map(({ word, url, language }) => [word, url, language]),
      releases.flatMap(notesOf).map(({ path }) => path),
    ]),
  );
}

async function open(
  project: Project,
  options: SiteOptions,
): Promise<
  Pick<Site, 'context' | 'workspace' | 'keywords'> & {
    planned: PlannedPages;
    stages: Stages<SiteContext>;
  }
> {
  const { address, cache } = options;
  const strings = { ...DEFAULT_STRINGS, ...project.config.strings };
  const workspace = await openWorkspace(project, address, options.html, options.workspace);
  const planned = planProject(project, strings, cache, workspace.key);
  const keywords = findTeachings(
    planned.plan.pages,
    (page) => planned.fileOf(page).text,
    project.languages,
  );
  const files = createFileAccess(project);
  const context: SiteContext = {
    ...workspace,
    ...address,
    project,
    strings,
    files,
    dependencies: new Map(),
    links: createSiteLinks(project, planned.plan, { ...workspace, ...address, files }),
    freeUrl: (preferred, fallback) =>
      planned.plan.pages.some(({ url }) => url.toLowerCase() === preferred.toLowerCase())
        ? fallback
        : preferred,
    lessonFor: lessonFinder(keywords),
  };
  return {
    context,
    workspace,
    keywords,
    planned,
    stages: createStages(
      context,
      cacheKey(workspace.key, layoutKey(project, planned, keywords)),
      cache,
    ),
  };
}

export async function assembleSite(project: Project, options: SiteOptions): Promise<Site> {
  const { context, workspace, keywords, planned, stages } = await open(project, options);
  const lessons = await lessonsPart(context, planned, stages, options.progress);
  const notesText = cacheKey(...project.releases.flatMap(notesOf).map(({ text }) => text));
  const { value: notes, key: notesKey } = await stages.run('release notes', notesText, (own) =>
    releaseNotesPart(own, {
      plan: planned.plan,
      changesUrl: (library, release) => changesUrl(own, library, release),
    }),
  );
  const { usages } = lessons;
  const { value: reference } = await stages.run('reference', notesKey, (own) =>
    referencePart(own, { mentions: notes.mentions, releases: notes.releases }),
  );

  const parts = [lessons, reference, notes];
  const sections = [
    ...planned.plan.sections,
    ...[reference, notes].flatMap(({ section }) => section ?? []),
  ];
  const records = parts.flatMap((part) => part.records ?? []);
  const languages = new Set([
    ...project.libraries.map(({ language }) => language),
    ...records.flatMap((record) => record.languages ?? []),
  ]);
  const { meta, assets: own } = siteMeta(context, { sections, feeds: notes.feeds, languages });
  const written = [
    ...lessons.pages,
    ...[...withUsages(reference.routes, usages, context), ...notes.routes].map(pageOf),
  ];
  const pages = [...written, ...generatedPages(planned.plan, meta, written)];
  const assets = [...own, ...parts.flatMap((part) => part.assets)];

  const targets = new Map<string, readonly string[] | undefined>([
    ...[
      ...pages.map(({ url }) => url),
      ...assets.map(({ path }) => `/${path}`),
      ...Object.keys(project.config.redirects),
      ...lessons.pages.map(({ url }) => markdownUrlOf(url)),
      '/api.json',
      '/llms.txt',
      '/sitemap.xml',
    ].map((url) => [url, undefined] as const),
    ...parts.flatMap((part) => [...(part.anchors ?? [])]),
  ]);
  const diagnostics = inOrder(
    [
      project.diagnostics,
      planned.diagnostics,
      context.resolver.diagnostics,
      ...parts.map((part) => part.diagnostics),
      checkLinks(
        parts.flatMap((part) => part.links ?? []),
        targets,
      ),
      urlClashes(project, pages, assets),
    ].flat(),
  );
  return {
    context,
    workspace,
    meta,
    pages,
    assets,
    records,
    keywords,
    diagnostics,
    scripts: lessons.scripts,
    removed: reference.removed,
    programs: parts.flatMap((part) => part.programs ?? []),
    shown: new Set([...usages.keys(), ...reference.used]),
  };
}
