/** Decides the URL, title and place of each of the author's pages, before any is rendered. */
import type { Cache } from '../../cache/cache.ts';
import { cacheKey } from '../../cache/key.ts';
import { expandIncludes } from '../../includes/expand.ts';
import { aboutFile, type Diagnostic } from '../../model/diagnostic.ts';
import { projectPath } from '../../model/library.ts';
import type { SourceFile } from '../../model/source.ts';
import type { Strings } from '../../model/strings.ts';
import type { Page } from '../../pages/page.ts';
import { type PagePlan, planPages } from '../../pages/plan.ts';
import { type PageSummary, summarizePage } from '../../pages/summary.ts';
import { createFileAccess } from '../../project/access.ts';
import type { Project } from '../../project/project.ts';
import { CATEGORY_FILE } from '../../project/prose-files.ts';

/** A page's file. Its path is relative to the project. */
export interface PageFile extends SourceFile {
  /** A cache key for its text. */
  textKey: string;
}

export interface PlannedPages {
  plan: PagePlan;
  fileOf(page: Page): PageFile;
  diagnostics: Diagnostic[];
}

const GITBOOK_SUMMARY = /^SUMMARY\.[Mm][Dd]$/;

function cachedSummary(source: SourceFile, cache: Cache, key: string): PageSummary {
  const name = `summary ${source.path}`;
  const summary = cache.get<PageSummary>(name, key) ?? summarizePage(source);
  cache.set(name, key, summary);
  return summary;
}

function diagnosticsOf(plan: PagePlan, project: Project): Diagnostic[] {
  const inPages = plan.diagnostics.map((each) => ({
    ...each,
    file: projectPath(project.pages, each.file),
  }));
  const inNav = plan.navErrors.map(({ key, message }) => ({
    ...aboutFile('', 'broken-link', message),
    ...project.placeOf(key),
  }));
  return [...inPages, ...inNav];
}

/** `codeKey` must change whenever langtour's own code does. */
export function planProject(
  project: Project,
  strings: Strings,
  cache: Cache,
  codeKey: string,
): PlannedPages {
  const { config, pages } = project;
  const files = new Map<string, PageFile>();
  const summaries: PageSummary[] = [];
  const categories: SourceFile[] = [];
  const includeContext = { project, files: createFileAccess(project), dependencies: new Map() };
  for (const source of pages.files) {
    if (CATEGORY_FILE.test(source.path)) {
      categories.push(source);
      continue;
    }
    const textKey = cacheKey(source.text);
    const file = { path: projectPath(pages, source.path), text: source.text, textKey };
    files.set(source.path, file);
    // A page's title may be in a file that it includes.
    const { text } = expandIncludes(file, includeContext) ?? source;
    const key = codeKey + (text === source.text ? textKey : cacheKey(text));
    const summary = cachedSummary({ ...source, text }, cache, key);
    summaries.push(pages.single ? { ...summary, slug: '/' } : summary);
  }

  const plan = planPages(summaries, {
    siteTitle: config.title,
    nav: config.nav,
    gitbookSummary: pages.files.find(({ path }) => GITBOOK_SUMMARY.test(path)),
    categories,
    strings,
  });
  return {
    plan,
    fileOf: ({ path }) => files.get(path) ?? { path, text: '', textKey: '' },
    diagnostics: diagnosticsOf(plan, project),
  };
}
