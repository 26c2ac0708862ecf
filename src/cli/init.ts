import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pagesWorkflow } from '../hosting/workflow.ts';
import { BUILT_IN } from '../languages/built-in.ts';
import { createLanguages } from '../model/languages.ts';
import { detectLibraries } from '../project/detection.ts';
import { findEntry, walk } from '../project/walk.ts';
import { relativePath, statOf } from '../system/files.ts';
import { PACKAGE_ROOT } from '../system/package.ts';
import { UsageError } from '../system/usage-error.ts';
import { parseCommand } from './arguments.ts';

const STARTER = join(PACKAGE_ROOT, 'starter');

interface NewFile {
  path: string;
  text: string;
}

/** A repository with its own sources gets a config that names them, rather than a sample library beside them. */
function projectFiles(root: string): NewFile[] {
  const libraries = statOf(root)
    ? detectLibraries(root, createLanguages(BUILT_IN), (path) => path === 'src/Counting')
    : [];
  if (libraries.length === 0) {
    const starter = walk(STARTER).paths.map((path) => ({
      path: join(root, path),
      text: readFileSync(join(STARTER, path), 'utf8'),
    }));
    return [...starter, { path: join(root, '.gitignore'), text: 'dist/\nnode_modules/\n' }];
  }
  const entries = libraries.flatMap(({ path, name, standard }) => [
    `  - path: ${JSON.stringify(path)}`,
    ...(name ? [`    name: ${JSON.stringify(name)}`] : []),
    ...(standard ? ['    standard: true'] : []),
  ]);
  return [
    {
      path: join(root, 'langtour.yaml'),
      text: [
        '# Pages and release notes are found by themselves.',
        'libraries:',
        ...entries,
        '',
      ].join('\n'),
    },
  ];
}

/** Workflows belong at the top of the repository, wherever the project is in it. */
function workflowFile(root: string, install: string): NewFile {
  let top = root;
  while (!statOf(join(top, '.git')) && dirname(top) !== top) top = dirname(top);
  if (!statOf(join(top, '.git'))) top = root;
  const { path, text } = pagesWorkflow({ project: relativePath(top, root) || '.', install });
  return { path: join(top, path), text };
}

export async function run(args: string[]): Promise<number> {
  const {
    values,
    positionals: [folder = '.'],
  } = parseCommand('init', args);
  const root = resolve(folder);
  if (statOf(root)?.isDirectory() === false) {
    throw new UsageError(`\`${folder}\` is a file. Give a folder, new or not.`);
  }
  if (values.from && !values['github-pages']) {
    throw new UsageError('`--from` belongs to `--github-pages`. Give both.');
  }
  const config = findEntry(root, ['langtour.yaml', 'langtour.yml']);
  const files = config ? [{ path: join(root, config), text: '' }] : projectFiles(root);
  if (values['github-pages']) files.push(workflowFile(root, values.from ?? './langtour.tgz'));
  for (const { path, text } of files) {
    const exists = lstatSync(path, { throwIfNoEntry: false }) !== undefined;
    if (!exists) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text, { flag: 'wx' });
    }
    process.stdout.write(`${exists ? 'Kept ' : 'Wrote'} ${relativePath('.', path)}\n`);
  }
  if (values['github-pages'] && !values.from) {
    process.stderr.write(
      '\nThe workflow installs `langtour.tgz` from your repository. Commit that tarball, or put a git URL in its place.\n',
    );
  }
  const operand = folder === '.' ? '' : ` ${folder}`;
  process.stderr.write(
    `\nNext: \`langtour dev${operand}\` serves the site while you write, and \`langtour build${operand}\` writes it.\n`,
  );
  return 0;
}
