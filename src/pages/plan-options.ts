import { posix } from 'node:path';
import type { SourceFile } from '../model/source.ts';
import type { Strings } from '../model/strings.ts';
import type { Project } from '../project/project.ts';
import { CATEGORY_FILE } from '../project/prose-files.ts';
import type { PlanOptions } from './plan.ts';

const GITBOOK_SUMMARY = /^SUMMARY\.[Mm][Dd]$/;

/** Collects what planning needs of a project, besides its pages' summaries. */
export function planOptionsOf(
  { config, generator, pages }: Project,
  strings: Strings,
): PlanOptions {
  const isSummary = ({ path }: SourceFile): boolean =>
    generator?.summary === undefined
      ? GITBOOK_SUMMARY.test(path)
      : posix.join(pages.folder, path) === generator.summary;
  return {
    siteTitle: config.title,
    nav: config.nav,
    generator,
    home: pages.home,
    gitbookSummary: pages.files.find(isSummary),
    categories: pages.files.filter(({ path }) => CATEGORY_FILE.test(path)),
    strings,
  };
}
