/** Follows the opening example of each guide in a starter project, as a reader would. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  CHECKOUT,
  langtour,
  runProgram,
  shareTheme,
  writeFiles,
  writeProject,
} from '../support/project.ts';

/** A code block whose title is the path of the file that it shows. */
const TITLED_BLOCK = /^(?<fence>`{3,})\w+ title="(?<path>[^"]+)"\n(?<text>[^]*?)^\k<fence>$/gm;
/** A second-level heading, or a code block, which may contain such a heading. */
const BLOCK_OR_HEADING = /^(`{3,})[^]*?^\1$|^## /gm;

/** Returns the files that a guide shows before its first section, by path. */
function openingFiles(guide: string) {
  const page = readFileSync(join(CHECKOUT, 'docs', `${guide}.md`), 'utf8');
  const heading = page.matchAll(BLOCK_OR_HEADING).find(([text]) => text === '## ');
  const blocks = [...page.slice(0, heading?.index).matchAll(TITLED_BLOCK)];
  expect(blocks).not.toEqual([]);
  return Object.fromEntries(blocks.map(({ groups }) => [groups!.path, groups!.text]));
}

async function starterProject() {
  const root = writeProject();
  await langtour(['init', root]);
  return shareTheme(root);
}

/** Adds the guide's files to the project and builds it. Returns a function that reads a page. */
async function follow(guide: string, root: string) {
  writeFiles(root, openingFiles(guide));
  const { status, stderr } = await langtour(['build', root, '--strict']);
  expect(status, stderr).toBe(0);
  return (url: string) => readFileSync(join(root, 'dist', url, 'index.html'), 'utf8');
}

async function commitAndTag(root: string, tag: string) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Release'], ['tag', tag]]) {
    const { status, stderr } = await runProgram('git', [...identity, ...args], { cwd: root });
    expect(status, stderr).toBe(0);
  }
}

describe('the opening example', () => {
  it.each([
    ['writing-lessons', '/adding/', 'href="/reference/hylo/Counting/Counter/#add"'],
    ['examples', '/area/', 'shapes.mojo'],
    ['libraries', '/reference/mojo/squares/', 'Returns the area of a square.'],
    ['reference', '/reference/hylo/Counting/', 'id="reset"'],
    ['release-notes', '/releases/0.2.0/', 'href="/reference/hylo/Counting/Counter/#add"'],
    ['theming', '/', 'href="https://example.org/geometry"'],
    ['migrating', '/merging/', 'href="/reference/hylo/Counting/#merge"'],
  ])('of %s gives the page %s', async (guide, url, expected) => {
    const read = await follow(guide, await starterProject());
    expect(read(url)).toContain(expected);
  });

  it('of versions gives the old reference and the list of changes', async () => {
    const root = await starterProject();
    await commitAndTag(root, 'v0.1.0');
    writeFiles(root, openingFiles('reference'));

    const read = await follow('versions', root);
    expect(read('/versions/0.1/')).toContain('Counting');
    expect(read('/changes/')).toContain('0.2');
    expect(read('/changes/Counting/0.2/')).toContain('reset');
  });
});
