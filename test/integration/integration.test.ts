import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  buildProject,
  CHECKOUT,
  readTree,
  runProgram,
  writeFiles,
  writeProject,
} from '../support/project.ts';
import { EVENTUALLY, startServer } from '../support/running.ts';
import { SAMPLE } from '../support/sample.ts';

const ASTRO = join(CHECKOUT, 'node_modules/astro/bin/astro.mjs');
const env = { ASTRO_TELEMETRY_DISABLED: '1' };

function astroProject(options, files = {}) {
  const root = writeProject({
    ...SAMPLE,
    'astro.config.mjs': `import langtour from 'langtour';\nexport default { integrations: [langtour(${JSON.stringify(options)})] };\n`,
    ...files,
  });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(CHECKOUT, join(root, 'node_modules/langtour'));
  symlinkSync(join(CHECKOUT, 'node_modules/astro'), join(root, 'node_modules/astro'));
  return root;
}

describe('the Astro integration', () => {
  it("writes the command's files beside the project's own, with its options and components", async () => {
    const more = { 'docs/100% é #1.md': '# Odd name' };
    const root = astroProject(
      { title: 'From options', components: { Footer: './src/Footer.astro' } },
      {
        ...more,
        'src/Footer.astro': '<footer>Own footer of {Astro.props.route.title}</footer>',
        'src/pages/own.astro': '<h1>Own page</h1>',
      },
    );
    expect(await runProgram(process.execPath, [ASTRO, 'build'], { cwd: root, env })).toMatchObject({
      status: 0,
    });
    const built = readTree(join(root, 'dist'));
    expect(built['guide/squares/index.html']).toMatch(/From options.*Own footer of Squares/s);
    const named = (tree) => Object.keys(tree).filter((path) => !/^(_astro|pagefind)\//.test(path));
    expect(named(built)).toEqual(
      [
        ...named(readTree((await buildProject({ ...SAMPLE, ...more })).out)),
        'own/index.html',
      ].sort(),
    );

    writeFiles(root, { 'docs/bad.md': '```mojo include="gone.mojo"\n```\n' });
    expect(await runProgram(process.execPath, [ASTRO, 'build'], { cwd: root, env })).toMatchObject({
      status: 1,
    });
    expect(readFileSync(join(root, 'dist/index.html'), 'utf8')).toContain('Welcome');
  });

  it('leaves a host its home page, 404, search, sitemap, format and CNAME', async () => {
    const root = astroProject(
      {},
      {
        'astro.config.mjs': `import langtour from 'langtour';
export default {
  site: 'https://example.org',
  build: { format: 'file' },
  integrations: [{ name: '@astrojs/starlight', hooks: {} }, langtour()],
};`,
        'src/pages/[...slug].astro': `---
export const getStaticPaths = () =>
  [undefined, 'guide/bells'].map((slug) => ({ params: { slug } }));
---
<h1>Of the host</h1>`,
        'docs/100% é #1.md': '# Odd name',
        'dist/left-by-host.html': '',
        'dist/CNAME': 'docs.example.org',
      },
    );
    const result = await runProgram(process.execPath, [ASTRO, 'build'], { cwd: root, env });
    expect(result).toMatchObject({ status: 0 });
    expect(result.stdout + result.stderr).toContain('`docs/index.md` is not published');

    const built = readTree(join(root, 'dist'));
    expect(built['index.html']).toContain('Of the host');
    expect(built['guide/bells.html']).toContain('Of the host');
    expect(built['guide/squares/index.html']).toContain('data-guest');
    expect(built['100% é #1/index.html']).toContain('Odd name');
    expect(built['_search/pagefind/shards.json']).toBe('[""]');
    expect(built['langtour-licenses.txt']).toContain('SIL OPEN FONT LICENSE');
    expect(built.CNAME).toBe('docs.example.org');
    const hostsFiles = [
      '404.html',
      'pagefind',
      'sitemap.xml',
      'robots.txt',
      'llms.txt',
      'index.md',
    ];
    expect(hostsFiles.filter((path) => existsSync(join(root, 'dist', path)))).toEqual([]);
  });

  it('serves pages and files in `astro dev`, and follows edits', async () => {
    const root = astroProject(
      {},
      {
        'dev.mjs': `import { dev } from 'astro';\nconst { address } = await dev({ server: { port: 0 }, logLevel: 'error' });\nconsole.log(\`http://localhost:\${address.port}/\`);\n`,
      },
    );
    const server = await startServer(['dev.mjs'], root);
    try {
      expect(await server.text('guide/squares/')).toContain('Growing');
      expect(JSON.parse(await server.text('api.json')).schema).toBe(1);
      writeFiles(root, { 'docs/fresh.md': '# Fresh page' });
      await expect.poll(() => server.text('fresh/'), EVENTUALLY).toContain('Fresh page');
    } finally {
      await server.stop();
    }
  });
});
