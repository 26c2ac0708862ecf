/** A project that uses every cached input, and seeded random changes to it. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeFiles, writeProject } from '../support/project.ts';

export type Pick = <Item>(items: readonly Item[]) => Item;

/** Returns a function that picks an item, by the Park-Miller generator. */
export function picker(seed: number): Pick {
  let state = (seed * 7919) % 2147483647 || 1;
  return (items) => {
    state = (state * 48271) % 2147483647;
    return items[state % items.length];
  };
}

/** Words of one length, so that many edits keep a file's size. */
const WORDS = ['alpha', 'bravo', 'delta', 'gamma'];
const fence = (info: string, code = '') => `\`\`\`${info}\n${code}\`\`\``;

const BLOCKS = [
  '[One](one.md#alpha), [two](guide/two.md), [three](/three/) and [bravo][].',
  '![A picture](a.svg) ![Another](/b.svg)',
  '[Data](/data.txt), [log](/run.log), [keys](/.well-known/keys.txt)',
  '[Made](made/page.md), [table](table.csv), [source](../src/geo/shapes.mojo)',
  '--8<-- "parts/a.md"',
  '{{#include ../parts/b.md}}',
  '`geo.alpha`, `bravo` and [`geo.delta`]',
  fence('mojo include="parts/a.mojo"'),
  fence('text include=".snippets/a.out"'),
  fence('mojo', 'from geo import alpha, bravo\n\nfn main():\n    let x = alpha()\n'),
];

function page(pick: Pick): string {
  const head = pick(['', '', `---\nslug: ${pick(WORDS)}\n---\n`, '---\ndraft: true\n---\n']);
  const title = pick([`# ${pick(WORDS)}`, '--8<-- "parts/b.md"']);
  const blocks = BLOCKS.filter(() => pick([true, true, false]));
  return `${head}${[title, `## ${pick(WORDS)}`, ...blocks].join('\n\n')}\n`;
}

function mdxPage(pick: Pick): string {
  return `import Part from './_part.mdx';\n\n# ${pick(WORDS)}\n\n<Part />\n\n<DocCardList />\n`;
}

function source(pick: Pick): string {
  const doc = `${pick(WORDS)}, like \`${pick(WORDS)}\`. ${pick(['', '![A](../../docs/a.svg)'])}`;
  return `def ${pick(WORDS)}() -> Int:\n    """${doc}"""\n    return 1\n`;
}

function changelog(pick: Pick): string {
  return `# Changes\n\n## ${pick(['1.0.0', '2.0.0'])}\n\n- ${pick(WORDS)}\n\n${pick(BLOCKS)}\n`;
}

function mkdocsConfig(pick: Pick): string {
  const nav = pick(['', 'nav:\n  - index.md\n  - one.md\n', 'exclude_docs: three.md\n']);
  return `site_name: ${pick(WORDS)}\nmarkdown_extensions: [${pick(['pymdownx.snippets', 'toc'])}]\n${nav}`;
}

function config(pick: Pick): string {
  const versions = pick(['', 'versions: [{ name: 1.0.0, path: old }]\n']);
  const repository = pick(['', 'repository: https://github.com/a/b\n']);
  return `pages: docs\nstatic: public\nlibraries: [{ path: src/geo }]\n${versions}${repository}`;
}

const word = (pick: Pick) => `${pick(WORDS)}\n`;
const part = (pick: Pick) => `# ${pick(WORDS)}\n\n${pick(BLOCKS.slice(0, 4))}\n`;
const image = (pick: Pick) => `<svg xmlns="http://www.w3.org/2000/svg" id="${pick(WORDS)}"/>`;
const exportAll = (pick: Pick) => pick(['from .shapes import *\n', 'from .more import *\n']);
const pin = (pick: Pick) => `[dependencies]\nmojo = "==${pick(['0.25.6', '1.0.0'])}"\n`;
const ignored = (pick: Pick) => pick(['made/\n', '*.csv\n', 'none/\n']);
const script = (pick: Pick) => `echo > ${pick(['table.csv', 'other.csv'])}\n`;

/** Each kind of file: its paths, and what writes one. A file is renamed within its kind. */
const KINDS: [paths: string[], content: (pick: Pick) => string][] = [
  [['docs/index.md', 'docs/one.md', 'docs/guide/two.md', 'docs/three.md'], page],
  [['docs/guide/index.mdx', 'docs/guide/four.mdx'], mdxPage],
  [['parts/a.md', 'parts/b.md', 'docs/guide/_part.mdx'], part],
  [['src/geo/shapes.mojo', 'src/geo/more.mojo', 'old/src/geo/shapes.mojo', 'parts/a.mojo'], source],
  [['src/geo/__init__.mojo', 'old/src/geo/__init__.mojo'], exportAll],
  [['docs/a.svg', 'docs/guide/a.svg', 'public/b.svg'], image],
  [['public/data.txt', 'public/run.log', 'public/.well-known/keys.txt', '.snippets/a.out'], word],
  [['CHANGELOG.md'], changelog],
  [['mkdocs.yml'], mkdocsConfig],
  [['langtour.yaml'], config],
  [['pixi.toml', 'src/pixi.toml'], pin],
  [['.gitignore', 'docs/.gitignore'], ignored],
  [['tools/make.sh', 'tools/other.sh'], script],
];

const LONG_AGO = new Date('2020-01-01');

export function writeRandomProject(pick: Pick): string {
  const files = KINDS.flatMap(([paths, content]) => paths.map((path) => [path, content(pick)]));
  const root = writeProject(Object.fromEntries(files));
  for (const [path] of files) utimesSync(join(root, path), LONG_AGO, LONG_AGO);
  execFileSync('git', ['init', '--quiet'], { cwd: root });
  execFileSync('git', ['add', '--force', '.'], { cwd: root });
  return root;
}

/** Writes, renames or deletes one file, and says what it did. */
export function editAtRandom(root: string, pick: Pick): string {
  const [paths, content] = pick(KINDS);
  const path = pick(paths);
  const absolute = join(root, path);
  const actions = ['write', 'write', 'backdate', 'backdate', 'rename', 'delete'];
  const action = existsSync(absolute) ? pick(actions) : 'write';
  if (action === 'rename') {
    const target = pick(paths);
    mkdirSync(dirname(join(root, target)), { recursive: true });
    renameSync(absolute, join(root, target));
    return `rename ${path} to ${target}`;
  }
  if (action === 'delete') rmSync(absolute);
  else writeFiles(root, { [path]: content(pick) });
  if (action === 'backdate') utimesSync(absolute, LONG_AGO, LONG_AGO);
  return `${action} ${path}`;
}
