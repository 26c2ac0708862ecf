/** Pages that forward from the addresses of the project's former site. */
import { redirectError, redirectPages, redirectPath } from '../../hosting/redirects.ts';
import type { Asset, SiteMeta } from '../../model/site.ts';
import { currentRedirects, movedPages } from '../../pages/former-urls.ts';
import type { PagePlan } from '../../pages/plan.ts';
import { outputPathOf, type SitePage } from '../../pages/site-page.ts';
import { foldersOf } from '../../pages/urls.ts';
import type { Project } from '../../project/project.ts';

interface SiteFiles {
  meta: SiteMeta;
  pages: readonly SitePage[];
  assets: readonly Asset[];
}

/** What is written after the pages, from the site as a whole. */
const LATER_FILES = ['api.json', 'llms.txt', 'sitemap.xml', 'robots.txt'];

/**
 * A redirect gives way to any other file of the site. `a.html` also gives way to `a/index.html`,
 * since a host that serves both at one address would forward it to itself.
 */
export function usableRedirects(
  project: Project,
  plan: PagePlan,
  site: SiteFiles,
): Record<string, string> {
  const moved = movedPages(plan.pages, project.generator);
  const wanted = [...currentRedirects(project.formerRedirects, plan.lookup, moved), ...moved];
  if (wanted.length === 0) return {};

  const paths = [
    ...LATER_FILES,
    ...site.pages.map(({ url }) => outputPathOf(url)),
    ...site.assets.map(({ path }) => path),
    ...Object.keys(project.config.redirects).map(redirectPath),
  ];
  // Some file systems ignore case.
  const files = new Set(paths.map((path) => path.toLowerCase()));
  const folders = new Set([...files].flatMap(foldersOf));
  const redirects: Record<string, string> = {};
  for (const [from, to] of wanted) {
    const path = redirectPath(from).toLowerCase();
    const rivals = [path, path.replace(/\.html$/, '/index.html'), ...foldersOf(path)];
    const isTaken = folders.has(path) || rivals.some((rival) => files.has(rival));
    if (isTaken || redirectError(from, to)) continue;
    redirects[from] = to;
    files.add(path);
    for (const folder of foldersOf(path)) folders.add(folder);
  }
  return redirects;
}

export function formerPages(project: Project, plan: PagePlan, site: SiteFiles): Asset[] {
  return redirectPages(usableRedirects(project, plan, site), site.meta);
}
