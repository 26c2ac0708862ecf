import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { COMMAND, shareTheme, writeFiles, writeProject } from '../support/project.ts';
import { EVENTUALLY, startServer } from '../support/running.ts';
import { SAMPLE } from '../support/sample.ts';

describe('dev', () => {
  let root, server;
  const eventually = (path) => expect.poll(() => server.text(path), EVENTUALLY);
  beforeAll(async () => {
    root = shareTheme(writeProject({ ...SAMPLE, 'langtour.yaml': 'titel: Sample' }));
    server = await startServer([COMMAND, 'dev', root, '--port', '0']);
  });
  afterAll(() => server.stop());

  it('starts on a broken config, shows the error, and recovers', async () => {
    expect(await server.text('/')).toContain('Unknown key `titel`');
    writeFiles(root, { 'langtour.yaml': SAMPLE['langtour.yaml'] });
    await eventually('/').toContain('Welcome');
  });

  it('serves what a build would write', async () => {
    const statusOf = async (path) => (await fetch(server.url + path)).status;
    for (const path of ['api.json', 'llms.txt', 'guide/squares/index.md', 'pagefind/pagefind.js']) {
      expect(await statusOf(path), path).toBe(200);
    }
    expect(await statusOf('gone/')).toBe(404);
  });

  it('follows a source file, an included file, and pages that come and go', async () => {
    writeFiles(root, { 'src/Bells/Ring.hylo': '/// Tolls.\npublic fun ring(times: Int) {}\n' });
    await eventually('api.json').toContain('Tolls.');
    writeFiles(root, { 'programs/Main.hylo': '// Replaced\n' });
    await eventually('guide/bells/').toContain('Replaced');
    writeFiles(root, { 'docs/new/deep/page.md': '# Fresh' });
    await eventually('new/deep/page/').toContain('Fresh');
    writeFiles(root, { 'docs/new/deep/.page.swap': '# Saved by rename' });
    renameSync(join(root, 'docs/new/deep/.page.swap'), join(root, 'docs/new/deep/page.md'));
    await eventually('new/deep/page/').toContain('Saved by rename');
    rmSync(join(root, 'docs/new'), { recursive: true });
    await eventually('new/deep/page/').toContain('Page not found');
  });

  it('reloads an open page, and shows an error on it until that is fixed', async () => {
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      await page.goto(server.url);
      writeFiles(root, { 'docs/index.md': '# Broken\n\n```mojo include="gone.mojo"\n```\n' });
      await page.getByRole('alert').filter({ hasText: 'missing-include' }).waitFor(EVENTUALLY);
      writeFiles(root, { 'docs/index.md': '# Fixed' });
      await page.getByRole('heading', { name: 'Fixed' }).waitFor(EVENTUALLY);
      expect(await page.getByText('missing-include').count()).toBe(0);
    } finally {
      await browser.close();
    }
  });
});
