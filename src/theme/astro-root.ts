import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Makes the root of the Astro project that compiles the theme. Astro resolves its own modules from
 * there, and the author has installed none, so it gets a link to `modules`. If `folder` is on a
 * file system with no symbolic links, such as exFAT, the root is a temporary folder instead.
 */
export function makeAstroRoot(folder: string, modules: string): string {
  const linkModules = (root: string): string => {
    symlinkSync(modules, join(root, 'node_modules'), 'junction');
    return root;
  };
  const inProject = join(folder, 'project');
  mkdirSync(inProject);
  try {
    return linkModules(inProject);
  } catch {
    const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'langtour-theme-')));
    process.once('exit', () => rmSync(temporary, { recursive: true, force: true }));
    return linkModules(temporary);
  }
}
