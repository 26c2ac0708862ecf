import { redirectPath } from '../hosting/redirects.ts';
import { aboutFile, type Diagnostic, fileNotCarriedOver } from '../model/diagnostic.ts';
import type { Asset } from '../model/site.ts';
import { outputPathOf, type SitePage } from '../pages/site-page.ts';
import type { Project } from '../project/project.ts';

const ROOT_FILES = ['404.html', 'api.json', 'llms.txt', 'sitemap.xml', 'robots.txt'];

const REFUSED_BY_NETLIFY = /[#?]/;
/** A reserved character, a final dot or space, or a device's name with any extension. */
const REFUSED_BY_WINDOWS =
  /[<>:"|?*\\\p{Cc}]|[. ]$|^(?:con|prn|aux|nul|com[1-9]|lpt[1-9])(?:\.|$)/iu;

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

function refusedFolderNote({ url, file }: SitePage): Diagnostic[] {
  if (!file) return [];
  for (const name of outputPathOf(url).split('/')) {
    const refusers = [
      ...(REFUSED_BY_NETLIFY.test(name) ? ['Netlify'] : []),
      ...(REFUSED_BY_WINDOWS.test(name) ? ['Windows'] : []),
    ];
    if (refusers.length === 0) continue;
    const cause = `This page is written to \`${name}\`, a name that is not allowed on ${refusers.join(' or ')}.`;
    return [fileNotCarriedOver(file, 'folder name', `${cause} Give the page another \`slug\`.`)];
  }
  return [];
}

/** Netlify serves `a.html` at `/a` and `/a/`, in preference to `a/index.html`. */
function loopingRedirectNotes({ config, placeOf }: Project): Diagnostic[] {
  return Object.entries(config.redirects).flatMap(([from, to]) => {
    const hiddenFile = redirectPath(from).replace(/\.html$/i, '/index.html');
    const target = redirectPath(to.replace(/[?#].*/, ''));
    if (!to.startsWith('/') || hiddenFile.toLowerCase() !== target.toLowerCase()) return [];
    const cause = `Netlify takes \`${from}\` and \`${to}\` for one address, so this redirect would loop there.`;
    const note = fileNotCarriedOver('', 'redirect loop', `${cause} Remove it if you use Netlify.`);
    return [{ ...note, ...placeOf(['redirects', from]) }];
  });
}

/** Reports pages and redirects that would overwrite another file, or that a host cannot serve. */
export function urlClashes(
  project: Project,
  pages: readonly SitePage[],
  assets: readonly Asset[],
): Diagnostic[] {
  return [
    ...pagesOverGeneratedFiles(pages, assets),
    ...redirectsOverPages(project, pages),
    ...pages.flatMap(refusedFolderNote),
    ...loopingRedirectNotes(project),
  ];
}
