import { redirectPath } from '../hosting/redirects.ts';
import { aboutFile, type Diagnostic } from '../model/diagnostic.ts';
import type { Asset } from '../model/site.ts';
import { outputPathOf, type SitePage } from '../pages/site-page.ts';
import type { Project } from '../project/project.ts';

const ROOT_FILES = ['404.html', 'api.json', 'llms.txt', 'sitemap.xml', 'robots.txt'];

/** In lower case, since some file systems ignore case. */
function outputFileOf({ url }: SitePage): string {
  return outputPathOf(url).toLowerCase();
}

function pagesOverGeneratedFiles(
  pages: readonly SitePage[],
  assets: readonly Asset[],
): Diagnostic[] {
  const generated = new Set([
    ...ROOT_FILES,
    ...assets.map(({ path }) => path.toLowerCase()),
    ...pages.filter(({ file }) => !file).map(outputFileOf),
  ]);
  return pages.flatMap((page) => {
    const output = outputFileOf(page);
    // A folder that is named like a file clashes with that file too.
    const folder = output.replace(/\/index\.html$/, '');
    if (!page.file || !(generated.has(output) || generated.has(folder))) return [];
    const cause = `This page would be served at \`${page.url}\`, which langtour needs for one of its own.`;
    const remedy = 'Rename it, or give it another `slug`.';
    return [aboutFile(page.file, 'duplicate-url', `${cause} ${remedy}`)];
  });
}

function redirectsOverPages(
  { config, placeOf }: Project,
  pages: readonly SitePage[],
): Diagnostic[] {
  const sources = Object.keys(config.redirects);
  if (sources.length === 0) return [];
  const outputs = new Set(pages.map(outputFileOf));
  return sources
    .filter((from) => outputs.has(redirectPath(from).toLowerCase()))
    .map((from) => {
      const cause = `\`${from}\` is redirected, but the site has a page there.`;
      const diagnostic = aboutFile(
        '',
        'duplicate-url',
        `${cause} Remove the redirect or the page.`,
      );
      return { ...diagnostic, ...placeOf(['redirects', from]) };
    });
}

/** Reports the author's pages and redirects that would overwrite another file of the site. */
export function urlClashes(
  project: Project,
  pages: readonly SitePage[],
  assets: readonly Asset[],
): Diagnostic[] {
  return [...pagesOverGeneratedFiles(pages, assets), ...redirectsOverPages(project, pages)];
}
