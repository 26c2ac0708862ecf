/** `langtour init`: writes a starter project, and overwrites nothing. */
import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pagesWorkflow } from '../hosting/workflow.ts';
import { BUILT_IN } from '../languages/built-in.ts';
import { createLanguages } from '../model/languages.ts';
import { type DetectedLibrary, detectLibraries, findConfigFile } from '../project/detection.ts';
import { walk } from '../project/walk.ts';
import { relativePath, statOf } from '../system/files.ts';
import { PACKAGE_ROOT } from '../system/package.ts';
import { UsageError } from '../system/usage-error.ts';
import { parseCommand } from './arguments.ts';

const STARTER = join(PACKAGE_ROOT, 'starter');
/** An earlier `init` may have written this library, so it does not count as the author's. */
const STARTER_LIBRARY = 'src/Counting';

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

function configText(libraries: readonly DetectedLibrary[]): string {
  const lines = ['# Pages and release notes are found by themselves.', 'libraries:'];
  for (const { path, name, standard } of libraries) {
    lines.push(`  - path: ${JSON.stringify(path)}`);
    if (name) lines.push(`    name: ${JSON.stringify(name)}`);
    if (standard) lines.push('    standard: true');
  }
  return `${lines.join('\n')}\n`;
}

/** A folder with its own sources gets only a config that names them, and not the starter. */
function projectFiles(root: string): NewFile[] {
  // An existing config is listed only so that it is reported as kept.
  const config = findConfigFile(root);
  if (config) return [{ path: join(root, config), text: '' }];

  const libraries = statOf(root)
    ? detectLibraries(root, createLanguages(BUILT_IN), (path) => path === STARTER_LIBRARY)
    : [];
  if (libraries.length === 0) return starterFiles(root);
  return [{ path: join(root, 'langtour.yaml'), text: configText(libraries) }];
}

function findRepository(start: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (statOf(join(folder, '.git'))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}

/** Workflows belong at the top of the repository, wherever the project is in it. */
function workflowFile(root: string, install: string): NewFile {
  const top = findRepository(root) ?? root;
  const { path, text } = pagesWorkflow({ project: relativePath(top, root) || '.', install });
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

  const files = projectFiles(root);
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
