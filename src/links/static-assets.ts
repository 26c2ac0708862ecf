/** Fits the static folder's files in among the site's own. */
import { posix } from 'node:path';
import { type Diagnostic, fileNotCarriedOver } from '../model/diagnostic.ts';
import type { Asset } from '../model/site.ts';
import { outputPathOf, type SitePage } from '../pages/site-page.ts';
import type { StaticFiles } from '../project/static-files.ts';

/** The folders of the search indexes, which are made last. */
const SEARCH_INDEX = /^(pagefind|_search)(\/|$)/;

function foldersOf(path: string): string[] {
  const segments = path.split('/');
  return segments.slice(1).map((_, index) => segments.slice(0, index + 1).join('/'));
}

/**
 * A page, or a file that pages need, wins over a static file. A static file wins over those that
 * are derived later, such as `robots.txt`. Case is ignored, as some file systems ignore it.
 */
export function staticAssets(
  { files }: StaticFiles,
  folder: string,
  pages: readonly SitePage[],
  assets: readonly Asset[],
): { assets: Asset[]; notes: Diagnostic[] } {
  const result: { assets: Asset[]; notes: Diagnostic[] } = { assets: [], notes: [] };
  if (files.size === 0) return result;

  const paths = [...pages.map(({ url }) => outputPathOf(url)), ...assets.map(({ path }) => path)];
  const ownFiles = new Set(paths.map((path) => path.toLowerCase()));
  const ownFolders = new Set(ownFiles.values().flatMap(foldersOf));
  const isTaken = (path: string): boolean =>
    ownFolders.has(path) ||
    SEARCH_INDEX.test(path) ||
    [path, ...foldersOf(path)].some((each) => ownFiles.has(each));

  for (const [path, copyOf] of files) {
    if (!isTaken(path.toLowerCase())) {
      result.assets.push({ path, copyOf });
      continue;
    }
    const message = `This is not published, since the site has its own \`/${path}\`. Rename it.`;
    result.notes.push(fileNotCarriedOver(posix.join(folder, path), 'static clash', message));
  }
  return result;
}
