import { type PlanOptions, planPages } from '../../src/pages/plan.ts';
import { summarizePage } from '../../src/pages/summary.ts';

/**
 * Plans the pages at these paths, given with their text or without. The summaries pass through
 * JSON, as they do in the cache.
 */
export function plan(files: Record<string, string> | string[], options: Partial<PlanOptions> = {}) {
  const entries = Array.isArray(files)
    ? files.map((path) => [path, ''] as const)
    : Object.entries(files);
  return planPages(
    entries.map(([path, text]) => JSON.parse(JSON.stringify(summarizePage({ path, text })))),
    { siteTitle: 'Site', ...options },
  );
}

export const front = (...lines: string[]) => `---\n${lines.join('\n')}\n---\n`;
export const urls = ({ pages }: ReturnType<typeof plan>) => pages.map(({ url }) => url);
export const titles = ({ pages }: ReturnType<typeof plan>) => pages.map(({ title }) => title);
