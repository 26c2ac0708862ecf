import { redirectPath } from '../hosting/redirects.ts';
import { aboutFile, type Diagnostic } from '../model/diagnostic.ts';
import type { Asset } from '../model/site.ts';
import { outputPathOf, type SitePage } from '../pages/site-page.ts';
import type { Project } from '../project/project.ts';

const ROOT_FILES = ['404.html', 'api.json', 'llms.txt', 'sitemap.xml', 'robots.txt'];

/** The author's pages and redirects that would overwrite something which langtour writes. */
export function urlClashes(
  { config, placeOf }: Project,
  pages: readonly SitePage[],
  assets: readonly Asset[],
): Diagnostic[] {
  const fileOf = ({ url }: SitePage): string => outputPathOf(url).toLowerCase();
  const generated = new Set([
    ...ROOT_FILES,
    ...assets.map(({ path }) => path.toLowerCase()),
    ...pages.filter(({ file }) => !file).map(fileOf),
  ]);
  const overwritten = pages.flatMap((page) => {
    // A folder named like a file clashes with that file too.
    if (
      !page.file ||
      !(generated.has(fileOf(page)) || generated.has(fileOf(page).replace(/\/index\.html$/, '')))
    ) {
      return [];
    }
    const message = `This page would be served at \`${page.url}\`, which langtour needs for one of its own. Rename it, or give it another \`slug\`.`;
    return [aboutFile(page.file, 'duplicate-url', message)];
  });
  const redirects = Object.keys(config.redirects);
  const all = new Set(redirects.length > 0 ? pages.map(fileOf) : []);
  const shadowed = redirects
    .filter((from) => all.has(redirectPath(from).toLowerCase()))
    .map((from) => ({
      ...aboutFile(
        '',
        'duplicate-url',
        `\`${from}\` is redirected, but the site has a page there. Remove the redirect or the page.`,
      ),
      ...placeOf(['redirects', from]),
    }));
  return [...overwritten, ...shadowed];
}
