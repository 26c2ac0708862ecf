import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { addressOf } from '../../src/hosting/address.ts';
import { openLiveSite } from '../../src/serve/live-site.ts';
import { writeFiles, writeProject } from '../support/project.ts';
import { EVENTUALLY } from '../support/running.ts';

/** Returns a poll of the errors and the data of every page. */
async function watched(root: string) {
  const ignore = () => undefined;
  const live = openLiveSite({ root, address: addressOf({}), log: ignore, changed: ignore });
  onTestFinished(() => live.close());
  await live.current();
  async function state(): Promise<string> {
    const snapshot = await live.current();
    return live.errorText() || JSON.stringify(snapshot?.site.pages.map((page) => page.route()));
  }
  return () => expect.poll(state, EVENTUALLY);
}

it.each(['a.out', 'a.log', '.snippets/deep/a.txt'])('follows the included %s', async (path) => {
  const root = writeProject({ 'docs/index.md': `# A\n\n\`\`\`text include="${path}"\n\`\`\`\n` });
  const site = await watched(root);
  await site().toContain('missing-include');
  for (const text of ['Created', 'Edited']) {
    writeFiles(root, { [path]: text });
    await site().toContain(text);
  }
});

it("follows a file in GitBook's includes", async () => {
  const root = writeProject({
    '.gitbook.yaml': 'root: ./\n',
    'SUMMARY.md': '# Summary\n\n* [A](README.md)\n',
    'README.md': '# A\n\n{% include ".gitbook/includes/a.md" %}\n',
    '.gitbook/includes/a.md': 'Before',
  });
  const site = await watched(root);
  await site().toContain('Before');
  writeFiles(root, { '.gitbook/includes/a.md': 'Afterwards' });
  await site().toContain('Afterwards');
});

const PROJECT = {
  'site/langtour.yaml': 'libraries: [{ path: ../code/lib }]\n',
  'site/docs/index.md': '# A',
};
const library = (name: string) => ({
  'code/lib/__init__.mojo': '',
  'code/lib/deep/__init__.mojo': `def ${name}():\n    pass\n`,
});

it.each([
  ['removed', (top: string) => rmSync(join(top, 'code/lib'), { recursive: true })],
  ['moved with its parent', (top: string) => renameSync(join(top, 'code'), join(top, 'away'))],
])('recovers when a library beside the project is %s, and made again', async (_, remove) => {
  const top = writeProject({ ...PROJECT, ...library('at_first') });
  const site = await watched(join(top, 'site'));
  await site().toContain('at_first');
  remove(top);
  await site().toContain('error');
  for (const name of ['made_again', 'then_edited']) {
    writeFiles(top, library(name));
    await site().toContain(name);
  }
});

it('recovers when a library that was missing from the start is made', async () => {
  const top = writeProject(PROJECT);
  const site = await watched(join(top, 'site'));
  await site().toContain('error');
  writeFiles(top, library('at_last'));
  await site().toContain('at_last');
});

it.each(['run.log', '.well-known/keys.txt'])('follows the static file %s', async (path) => {
  const root = writeProject({
    'langtour.yaml': 'static: public\n',
    'docs/index.md': '# A',
    'public/a.txt': '',
  });
  const ignore = () => undefined;
  const live = openLiveSite({ root, address: addressOf({}), log: ignore, changed: ignore });
  onTestFinished(() => live.close());
  const asset = async () => (await live.current())?.asset(path);
  expect(await asset()).toBeUndefined();
  writeFiles(root, { [`public/${path}`]: 'Made' });
  await expect.poll(asset, EVENTUALLY).toBeDefined();
  rmSync(join(root, 'public', path));
  await expect.poll(asset, EVENTUALLY).toBeUndefined();
});
