/** `langtour init`: writes a starter project or a config, and overwrites nothing. */
import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findSite } from '../generators/find-site.ts';
import { pagesWorkflow } from '../hosting/workflow.ts';
import { BUILT_IN } from '../languages/built-in.ts';
import { createLanguages } from '../model/languages.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { defaultBranchOf, findRepository } from '../project/checkout.ts';
import { detectPages, detectReadme, findConfigFile } from '../project/detection.ts';
import { detectLibraries } from '../project/library-detection.ts';
import { walk } from '../project/walk.ts';
import { asText, foundLine } from '../report/diagnostics.ts';
import { relativePath, statOf } from '../system/files.ts';
import { PACKAGE_ROOT } from '../system/package.ts';
import { UsageError } from '../system/usage-error.ts';
import { parseCommand } from './arguments.ts';

const STARTER = join(PACKAGE_ROOT, 'starter');

interface NewFile {
  path: string;
  text: string;
}

function starterFiles(root: string): NewFile[] {
  const copies = walk(STARTER).paths.map((path) => ({
    path: join(root, path),
    text: readFileSync(join(STARTER, path), 'utf8'),
  }));
  return [...copies, { path: join(root, '.gitignore'), text: 'dist/\nnode_modules/\n' }];
}

/** Whether the folder has sources or pages, other than a README and what an earlier `init` wrote. */
function hasOwnContent(root: string): boolean {
  if (!statOf(root)) return false;
  const starter = new Set(walk(STARTER).paths);
  const isStarter = (path: string): boolean => starter.has(path);
  const { libraries } = detectLibraries(root, createLanguages(BUILT_IN), isStarter);
  if (libraries.length > 0 || findSite(root)?.settings.pages !== undefined) return true;

  const pages = detectPages(root);
  if (pages === undefined || pages === detectReadme(root)) return false;
  const paths = walk(join(root, pages)).paths.map((path) => `${pages}/${path}`);
  return paths.some((path) => PAGE_EXTENSION.test(path) && !isStarter(path));
}

/** A folder with its own content gets only a config that says what was found, and no starter. */
async function projectFiles(root: string): Promise<NewFile[]> {
  // An existing config is listed only so that it is reported as kept.
  const config = findConfigFile(root);
  if (config) return [{ path: join(root, config), text: '' }];
  if (!hasOwnContent(root)) return starterFiles(root);

  const [{ readProject }, { foundConfig }] = await Promise.all([
    import('../project/project.ts'),
    import('./found-config.ts'),
  ]);
  const project = await readProject(root);
  process.stderr.write(foundLine(project.found));
  // With a config, the other generator's is no longer read, so its notes are not given again.
  process.stderr.write(asText(project.diagnostics, process.stderr));
  return [{ path: join(root, 'langtour.yaml'), text: await foundConfig(project) }];
}

/** Workflows belong at the top of the repository, wherever the project is in it. */
function workflowFile(root: string, install: string): NewFile {
  const top = findRepository(root) ?? root;
  const project = relativePath(top, root) || '.';
  const { path, text } = pagesWorkflow({ project, install, branch: defaultBranchOf(top) });
  return { path: join(top, path), text };
}

/** Writes the file unless its path is taken, and prints which of the two happened. */
function writeIfMissing({ path, text }: NewFile): void {
  const exists = lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  if (!exists) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
  }
  process.stdout.write(`${exists ? 'Kept ' : 'Wrote'} ${relativePath('.', path)}\n`);
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand('init', args);
  const { 'github-pages': githubPages, from } = values;
  const [folder = '.'] = positionals;
  const root = resolve(folder);
  if (statOf(root)?.isDirectory() === false) {
    throw new UsageError(`\`${folder}\` is a file. Give a folder, new or not.`);
  }
  if (from && !githubPages) {
    throw new UsageError('`--from` belongs to `--github-pages`. Give both.');
  }

  const files = await projectFiles(root);
  if (githubPages) files.push(workflowFile(root, from ?? './langtour.tgz'));
  for (const file of files) writeIfMissing(file);

  if (githubPages && !from) {
    process.stderr.write(
      '\nThe workflow installs `langtour.tgz` from your repository. ' +
        'Commit that tarball, or put a git URL in its place.\n',
    );
  }
  const operand = folder === '.' ? '' : ` ${folder}`;
  process.stderr.write(
    `\nNext: \`langtour dev${operand}\` serves the site while you write, ` +
      `and \`langtour build${operand}\` writes it.\n`,
  );
  return 0;
}
