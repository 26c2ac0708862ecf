import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AstroConfig } from 'astro';
import { expect, it } from 'vitest';
import { openCache } from '../../src/cache/cache.ts';
import { addressOf } from '../../src/hosting/address.ts';
import { guestAssembler } from '../../src/integration/guest.ts';
import { readProject } from '../../src/project/project.ts';
import { writeProject } from '../support/project.ts';

it('adds only the reference to a site whose pages Starlight builds', async () => {
  const root = writeProject({
    'astro.config.mjs': `import starlight from '@astrojs/starlight';
export default { integrations: [starlight({ title: 'Host', sidebar: ['guide'] })] };`,
    'src/content/docs/index.md': '---\ntitle: Home\n---\n',
    'src/content/docs/guide.md': '---\ntitle: Guide\n---\n\n[Gone](./gone.md)\n',
    'lib/shapes/__init__.mojo': '"""Flat shapes."""\n',
  });
  const host = {
    srcDir: pathToFileURL(join(root, 'src/')),
    integrations: [{ name: '@astrojs/starlight', hooks: {} }],
  } as AstroConfig;
  const warnings: string[] = [];
  const assemble = guestAssembler(host, (text) => warnings.push(text));
  const options = { address: addressOf({}), html: true, cache: openCache() };
  const site = await assemble(await readProject(root), options);

  const urls = site.pages.map(({ url }) => url);
  expect(urls.toSorted()).toEqual(['/reference/', '/reference/mojo/shapes/']);
  expect(site.meta.title).toBe('Host');
  expect([...warnings, ...site.diagnostics, ...site.notes]).toEqual([]);
});
