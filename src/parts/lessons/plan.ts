/** Decides the URL, title and place of each of the author's pages, before any is rendered. */
import { posix } from 'node:path';
import type { Cache } from '../../cache/cache.ts';
import { cacheKey } from '../../cache/key.ts';
import { expandIncludes } from '../../includes/expand.ts';
import { aboutFile, type Diagnostic } from '../../model/diagnostic.ts';
import type { SourceFile } from '../../model/source.ts';
import type { Strings } from '../../model/strings.ts';
import type { Page } from '../../pages/page.ts';
import { type PagePlan, planPages } from '../../pages/plan.ts';
import { planOptionsOf } from '../../pages/plan-options.ts';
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
  /** The files that pages include with another generator's syntax. */
  included: ReadonlySet<string>;
}

/** Drops the notes on files that are not published by themselves, but that a page includes. */
export function withoutNotesOnIncluded(
  diagnostics: readonly Diagnostic[],
  { included }: PlannedPages,
): Diagnostic[] {
  return diagnostics.filter(({ code, file }) => code !== 'not-carried-over' || !included.has(file));
}

function cachedSummary(
  source: SourceFile,
  generator: Project['generator'],
  cache: Cache,
  key: string,
): PageSummary {
  const name = `summary ${source.path}`;
  const summary = cache.get<PageSummary>(name, key) ?? summarizePage(source, generator);
  cache.set(name, key, summary);
  return summary;
}

function diagnosticsOf(plan: PagePlan, project: Project): Diagnostic[] {
  const inPages = plan.diagnostics.map((each) => ({
    ...each,
    file: posix.join(project.pages.folder, each.file),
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
  const { pages, generator } = project;
  const files = new Map<string, PageFile>();
  const summaries: PageSummary[] = [];
  const included = new Set<string>();
  const includeContext = { project, files: createFileAccess(project), dependencies: new Map() };
  for (const source of pages.files) {
    if (CATEGORY_FILE.test(source.path)) continue;
    const textKey = cacheKey(source.text);
    const file = { path: posix.join(pages.folder, source.path), text: source.text, textKey };
    files.set(source.path, file);
    // A page's title may be in a file that it includes.
    const expansion = expandIncludes(file, includeContext);
    for (const run of expansion?.runs ?? []) if (run.file !== file) included.add(run.file.path);
    const { text } = expansion ?? source;
    const expandedKey = text === source.text ? textKey : cacheKey(text);
    const key = `${codeKey} ${generator?.id} ${expandedKey}`;
    const summary = cachedSummary({ ...source, text }, generator, cache, key);
    summaries.push(pages.single ? { ...summary, slug: '/' } : summary);
  }

  const plan = planPages(summaries, planOptionsOf(project, strings));
  return {
    plan,
    fileOf: ({ path }) => files.get(path) ?? { path, text: '', textKey: '' },
    diagnostics: diagnosticsOf(plan, project),
    included,
  };
}
