/** Lists the static folder, whose files are published at the site's root as they are. */
import { readdirSync, realpathSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { aboutFile, type Diagnostic, fileNotCarriedOver } from '../model/diagnostic.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { isWithin, relativePath, statOf } from '../system/files.ts';
import { isPrivatePath } from '../system/private-paths.ts';
import { messageOf } from '../system/usage-error.ts';
import { excluder } from './exclusion.ts';
import type { Project } from './project.ts';
import { OUTPUT_MARK, walk } from './walk.ts';

export interface StaticFiles {
  /** The real path of each file, by its path on the site. */
  files: Map<string, string>;
  diagnostics: Diagnostic[];
}

type Inputs = Pick<Project, 'root' | 'config' | 'pages'>;

/** What git and file managers leave in a folder. */
const LITTER = new Set(['.git', '.gitkeep', '.gitignore', '.DS_Store', 'Thumbs.db', OUTPUT_MARK]);
const HIDDEN_SEGMENT = /(^|\/)\.[^./]/;

/** Lists every file, hidden ones such as `.well-known/` included. No folder is entered twice. */
function listAll(top: string, shownAs: string, diagnostics: Diagnostic[]): string[] {
  const paths: string[] = [];
  function visit(prefix: string, ancestors: readonly string[]): void {
    const real = realpathSync(join(top, prefix));
    if (ancestors.some((ancestor) => isWithin(real, ancestor))) return;
    for (const name of readdirSync(real).sort()) {
      const path = posix.join(prefix, name);
      if (LITTER.has(name)) continue;
      if (isPrivatePath(name)) {
        const message =
          'This is not published, since such files hold credentials. Rename it if not.';
        diagnostics.push(fileNotCarriedOver(posix.join(shownAs, path), 'static secret', message));
      } else if (statOf(join(real, name))?.isDirectory()) {
        visit(path, [...ancestors, real]);
      } else {
        paths.push(path);
      }
    }
  }

  try {
    visit('', []);
  } catch (error) {
    const message = `The static folder cannot be listed (${messageOf(error)}). Check its permissions.`;
    diagnostics.push(aboutFile(shownAs, 'unreadable-file', message));
  }
  return paths;
}

/** mdBook and MkDocs publish whatever lies among the pages, other than the pages themselves. */
function listAmongPages({ root, config }: Inputs, top: string, shownAs: string): string[] {
  const excludes = excluder(config.exclude, root);
  const { paths } = walk(top, (path) => excludes(posix.join(shownAs, path)));
  return paths.filter((path) => !PAGE_EXTENSION.test(path));
}

/** Whether a file's real path is in the static folder, or in the project and not hidden there. */
function isPublic(real: string, top: string, root: string): boolean {
  if (isWithin(top, real) && !isWithin(top, root)) return !isPrivatePath(relativePath(top, real));
  return isWithin(root, real) && !HIDDEN_SEGMENT.test(relativePath(root, real));
}

/** Returns the absolute path of the static folder if every file in it is published. */
export function wholeFoldersOf({ root, config, pages }: Inputs): string[] {
  if (config.static === undefined) return [];
  const folder = resolve(root, config.static);
  const holdsPages = isWithin(folder, root) || isWithin(folder, resolve(root, pages.folder));
  return holdsPages ? [] : [folder];
}

/** A symbolic link is followed only to a file that a page could link to as well. */
export function readStaticFiles(project: Inputs): StaticFiles {
  const { root, config } = project;
  const result: StaticFiles = { files: new Map(), diagnostics: [] };
  if (config.static === undefined) return result;
  const folder = resolve(root, config.static);
  if (!statOf(folder)?.isDirectory()) return result;

  const top = realpathSync(folder);
  const realRoot = realpathSync(root);
  const shownAs = relativePath(root, folder);
  const holdsPages = wholeFoldersOf(project).length === 0;
  const paths = holdsPages
    ? listAmongPages(project, top, shownAs)
    : listAll(top, shownAs, result.diagnostics);

  for (const path of paths) {
    const absolute = join(top, path);
    const real = statOf(absolute)?.isFile() ? realpathSync(absolute) : undefined;
    if (real !== undefined && isPublic(real, top, realRoot)) {
      result.files.set(path, real);
      continue;
    }
    const message =
      'This is not published, since it leads to a missing or hidden file, or out of the project. ' +
      'Copy the file here instead.';
    result.diagnostics.push(fileNotCarriedOver(posix.join(shownAs, path), 'static link', message));
  }
  return result;
}
