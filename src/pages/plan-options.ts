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
  return {
    siteTitle: config.title,
    nav: config.nav,
    generator,
    home: pages.home,
    gitbookSummary: pages.files.find(({ path }) => GITBOOK_SUMMARY.test(path)),
    categories: pages.files.filter(({ path }) => CATEGORY_FILE.test(path)),
    strings,
  };
}
