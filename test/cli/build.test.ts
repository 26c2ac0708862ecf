import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  buildProject,
  COMMAND,
  langtour,
  readTree,
  runProgram,
  writeFiles,
} from '../support/project.ts';
import { EVENTUALLY, startServer } from '../support/running.ts';
import { SAMPLE } from '../support/sample.ts';

describe('build', () => {
  let site;
  beforeAll(async () => {
    site = await buildProject(SAMPLE, [
      '--strict',
      '--base',
      '/a/b',
      '--site',
      'https://example.org',
    ]);
  });

  it('writes the files of the contract', () => {
    expect(readdirSync(site.out)).toEqual(
      expect.arrayContaining([
        'index.html',
        '404.html',
        'api.json',
        'llms.txt',
        '.nojekyll',
        'sitemap.xml',
      ]),
    );
  });

  it('links an example to the entry that api.json names, under the base', () => {
    const { url } = JSON.parse(site.read('api.json')).symbols.find(({ name }) => name === 'grow');
    expect(site.read('/guide/squares/')).toContain(`href="/a/b${url}"`);
    expect(site.read(url.replace(/#.*/, ''))).toContain('href="/a/b/guide/squares/#');
  });

  it('links a keyword to the lesson that teaches it, and publishes pictures', () => {
    expect(site.read('/guide/bells/')).toMatch(
      /<a [^>]*href="\/a\/b\/guide\/squares\/"[^>]*>(<span[^>]*>)?var/,
    );
    const [, picture] = /<img [^>]*src="\/a\/b\/([^"]*dot[^"]*)"/.exec(site.read('/'))!;
    expect(site.read(picture)).toBe(SAMPLE['docs/dot.svg']);
  });

  it('is served by preview under its base', async () => {
    const server = await startServer([COMMAND, 'preview', site.root, '--port', '0']);
    try {
      expect(server.url).toMatch(/\/a\/b\/$/);
      expect(await server.text('guide/squares')).toBe(site.read('/guide/squares/'));
      for (const path of ['gone/', '..%2Flangtour.yaml', '%E0']) {
        const response = await fetch(server.url + path);
        expect(response.status, path).toBe(404);
      }
    } finally {
      await server.stop();
    }
  });

  it.each(['.', 'docs', 'src', '..'])('refuses to empty %s', async (out) => {
    const before = readTree(join(site.root, 'docs'));
    expect(await langtour(['build', '--out', out], { cwd: site.root })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--out'),
    });
    expect(readTree(join(site.root, 'docs'))).toEqual(before);
  });
});

describe('a build that fails leaves the last site whole', () => {
  const failsAndRecovers = async (fail) => {
    const { root, out, read } = await buildProject(SAMPLE);
    const before = readTree(out);
    writeFiles(root, { 'docs/new.md': '# New' });
    await fail(root);
    expect(readTree(out)).toEqual(before);
    writeFiles(root, { 'docs/new.md': '# New' });
    expect((await langtour(['build', root])).status).toBe(0);
    expect(read('/new/')).toContain('New');
    const names = ['.', '.langtour', 'dist'].flatMap((folder) => readdirSync(join(root, folder)));
    expect(names.filter((name) => name.includes('-draft-'))).toEqual([]);
  };

  it('on an error', () =>
    failsAndRecovers(async (root) => {
      writeFiles(root, { 'docs/new.md': '# New\n\n```mojo include="gone.mojo"\n```\n' });
      expect(await langtour(['build', root])).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('error missing-include'),
      });
    }));

  it('on a warning under --strict', () =>
    failsAndRecovers(async (root) => {
      writeFiles(root, { 'docs/new.md': '# New\n\n[a](./gone.md)' });
      expect((await langtour(['build', root, '--strict'])).status).toBe(1);
    }));

  it('when it is killed while writing', () =>
    failsAndRecovers(async (root) => {
      writeFiles(
        root,
        Object.fromEntries(
          Array.from({ length: 300 }, (_, n) => [`docs/more/${n}.md`, `# Page ${n}`]),
        ),
      );
      const build = spawn(process.execPath, [COMMAND, 'build', root], { stdio: 'ignore' });
      const ended = once(build, 'close');
      await expect
        .poll(
          () => existsSync(join(root, `.langtour/.langtour-draft-${build.pid}/new/index.html`)),
          {
            ...EVENTUALLY,
            interval: 1,
          },
        )
        .toBe(true);
      build.kill('SIGKILL');
      await ended;
    }));

  // A cap on the size of a file fails a write half way, as a full disk does.
  it('when the disk is full', () =>
    failsAndRecovers(async (root) => {
      writeFiles(root, { 'docs/new.md': `# New\n\n${'Many words. '.repeat(20_000)}` });
      const capped = await runProgram('sh', [
        '-c',
        'trap "" XFSZ; ulimit -f 128; exec "$@"',
        'sh',
        process.execPath,
        COMMAND,
        'build',
        root,
      ]);
      expect(capped).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('Free some disk space'),
      });
    }));
});

it('keeps a link to something beside the site as its author wrote it', async () => {
  const { read, stderr } = await buildProject({
    'docs/index.md': '# Home\n\n[Blog](/blog/post#end)',
  });
  expect(read('/')).toContain('href="/blog/post#end"');
  expect(stderr).toContain('docs/index.md:3:8 warning broken-link');
});

describe("an MDX page's own components", () => {
  it('are rendered, with their styles, in a folder with no node_modules', async () => {
    const { read } = await buildProject(
      {
        'docs/index.mdx': `import Shout from './Shout.astro';\nexport const year = 2000;\n\n# Home\n\n<Shout times={1 + 2}>**Hey**</Shout>\n\nSince {year + 26}.\n`,
        'docs/Shout.astro': `<div data-times={Astro.props.times}><slot /></div>\n<style>div { outline-offset: 7px }</style>\n`,
      },
      ['--strict'],
    );
    expect(read('/')).toMatch(/<div data-times="3"[^>]*>.*<strong>Hey<\/strong>.*Since 2026\./s);
    const styles = [...read('/').matchAll(/href="\/([^"]+\.css)"/g)].map(([, path]) => read(path));
    expect(styles.join()).toContain('outline-offset:7px');
  });
});
