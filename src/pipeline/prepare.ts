/** Everything that must be known before the first page is rendered. */
import type { Cache } from '../cache/cache.ts';
import { cacheKey } from '../cache/key.ts';
import { createStages, type Stages } from '../cache/stages.ts';
import type { SiteContext } from '../context/site-context.ts';
import type { Address } from '../hosting/address.ts';
import { withReferenceLinks } from '../links/former-api-links.ts';
import { formerPrefixes } from '../links/former-prefix.ts';
import { createSiteLinks } from '../links/site-links.ts';
import { DEFAULT_STRINGS } from '../model/strings.ts';
import { findAnchorUrls } from '../pages/anchor-pages.ts';
import type { PagePlan } from '../pages/plan.ts';
import { findKeywordLessons, type KeywordLesson, lessonFinder } from '../parts/lessons/keywords.ts';
import { type PlannedPages, planProject } from '../parts/lessons/plan.ts';
import { createFileAccess } from '../project/access.ts';
import type { Project } from '../project/project.ts';
import { notesOf } from '../project/prose-files.ts';
import { readStaticFiles, type StaticFiles } from '../project/static-files.ts';
import { openWorkspace, type Workspace } from './workspace.ts';

export interface BuildOptions {
  address: Address;
  /** False for `check`, which resolves everything and highlights nothing. */
  html: boolean;
  cache: Cache;
  /** That of the last build in this process, to be used again if it is still valid. */
  workspace?: Workspace;
}

export interface Build {
  workspace: Workspace;
  planned: PlannedPages;
  keywords: KeywordLesson[];
  staticFiles: StaticFiles;
  context: SiteContext;
  stages: Stages<SiteContext>;
}

/** A cache key for what one page can learn of the others: where they are, and what they teach. */
function layoutKey(
  { pages, releases }: Project,
  plan: PagePlan,
  keywords: readonly KeywordLesson[],
  staticFiles: StaticFiles,
): string {
  const layout = [
    plan.pages.map(({ path, url, formerName }) => [path, url, formerName]),
    plan.listings.map(({ url }) => url),
    formerPrefixes(plan, pages.folder),
    keywords.map(({ word, url, language }) => [word, url, language]),
    releases.flatMap(notesOf).map(({ path }) => path),
    [...staticFiles.files.keys()],
  ];
  return cacheKey(JSON.stringify(layout));
}

export async function prepareBuild(read: Project, options: BuildOptions): Promise<Build> {
  const { address, cache } = options;
  const workspace = await openWorkspace(read, address, options.html, options.workspace);
  const { resolver, urls, results, highlighter } = workspace;
  const project = withReferenceLinks(read, resolver.catalog, urls);
  const strings = { ...DEFAULT_STRINGS, ...project.config.strings };
  const planned = planProject(project, strings, cache, workspace.key);
  const { plan } = planned;
  const keywords = findKeywordLessons(planned, project.languages);
  const files = createFileAccess(project);
  const staticFiles = readStaticFiles(project);
  const prose = [...project.pages.files, ...project.releases.flatMap(notesOf)];
  const anchorUrls = findAnchorUrls(
    plan.pages,
    prose.map(({ text }) => text),
  );
  const isTaken = (url: string): boolean =>
    plan.pages.some((page) => page.url.toLowerCase() === url.toLowerCase());

  const context: SiteContext = {
    ...address,
    project,
    strings,
    resolver,
    urls,
    results,
    highlighter,
    files,
    dependencies: new Map(),
    links: createSiteLinks({
      project,
      plan,
      files,
      staticFiles,
      base: address.base,
      resolver,
      urls,
    }),
    freeUrl: (preferred, fallback) => (isTaken(preferred) ? fallback : preferred),
    anchorUrls,
    lessonFor: lessonFinder(keywords),
  };
  const contextKey = cacheKey(
    workspace.key,
    layoutKey(project, plan, keywords, staticFiles),
    JSON.stringify([...anchorUrls]),
  );
  return {
    workspace,
    planned,
    keywords,
    staticFiles,
    context,
    stages: createStages(context, contextKey, cache),
  };
}
