import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openCache } from '../../src/cache/cache.ts';
import { makeCacheFolder } from '../../src/cache/folder.ts';
import { addressOf } from '../../src/hosting/address.ts';
import { contentOf } from '../../src/output/file-writer.ts';
import { assembleSite } from '../../src/pipeline/site.ts';
import { readProject } from '../../src/project/project.ts';
import { writeFiles, writeProject } from '../support/project.ts';

async function publishedImages(root: string): Promise<string[]> {
  const cache = openCache(makeCacheFolder(root));
  const options = { address: addressOf({}), html: false, cache };
  const { assets } = await assembleSite(await readProject(root), options);
  cache.prune();
  return assets.filter(({ path }) => path.endsWith('.png')).map((each) => String(contentOf(each)));
}

it("publishes a moved project's own image, and not that of the one in its old place", async () => {
  const top = writeProject({ 'one/docs/index.md': '# A\n\n![a](a.png)', 'one/docs/a.png': 'mine' });
  expect(await publishedImages(join(top, 'one'))).toEqual(['mine']);
  renameSync(join(top, 'one'), join(top, 'two'));
  writeFiles(top, { 'one/docs/a.png': 'theirs' });
  expect(await publishedImages(join(top, 'two'))).toEqual(['mine']);
});
