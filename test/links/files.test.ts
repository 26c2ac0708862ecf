import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { contentOf } from '../../src/output/file-writer.ts';
import { writeProject } from '../support/project.ts';
import { places, siteOf } from '../support/site.ts';

const urlsIn = (site, url = '/') =>
  [
    ...site
      .route(url)
      .content.join('')
      .matchAll(/ (?:href|src)="([^"]*)"/g),
  ].map(([, to]) => to);
const published = (site) => site.assets.map(({ path }) => path);
const topics = (site) => site.notes.map(({ topic }) => topic);
const home = (text, files = {}) => ({ 'docs/index.md': `# Home\n\n${text}\n`, ...files });
const config = (text) => ({ 'langtour.yaml': `pages: docs\nlibraries: []\n${text}` });

const DEMO = {
  'static/demo/index.html': '<script src="app.js"></script>',
  'static/demo/app.js': '',
};

describe('the static folder', () => {
  it('is published as it is, and links lead into it', async () => {
    const files = {
      ...DEMO,
      'static/CNAME': '',
      'static/.well-known/a.txt': '',
      'static/a b.md': '',
    };
    const text = '[a](/demo/index.html) [b](/demo#x) [c](../static/demo/app.js) [d](</a b.md>)';
    const site = await siteOf(home(text, { ...files, ...config('static: static') }), {
      base: '/k/',
    });
    expect(published(site)).toEqual(
      expect.arrayContaining(['CNAME', '.well-known/a.txt', 'a b.md', 'demo/app.js']),
    );
    expect(urlsIn(site)).toEqual([
      '/k/demo/index.html',
      '/k/demo/#x',
      '/k/demo/app.js',
      '/k/a%20b.md',
    ]);
    expect([...site.notes, ...site.diagnostics]).toEqual([]);
  });

  it('is not published unless it is named, and a link that needs it says so', async () => {
    const site = await siteOf(home('[a](/demo/index.html) [b](/demo/)', DEMO));
    expect(published(site)).not.toContain('demo/app.js');
    expect(site.diagnostics).toEqual([]);
    expect(site.notes.map(({ message }) => message.includes('`static: static`'))).toEqual([
      true,
      true,
    ]);
  });

  it('gives way to a page, with a note', async () => {
    const files = { 'static/index.html': '', 'static/tea': '', 'docs/tea.md': '# Tea' };
    const site = await siteOf(home('', { ...files, ...config('static: static') }));
    expect(places(site.notes)).toEqual([
      'static/index.html:1 not-carried-over',
      'static/tea:1 not-carried-over',
    ]);
    expect(published(site)).not.toContain('index.html');
  });

  it('publishes no credentials, and nothing from outside the project', async () => {
    const outside = writeProject({ 'key.txt': '' });
    const files = { 'static/.env': '', 'static/.git/config': '', '.token': '', LICENSE: '' };
    const root = writeProject(home('', { ...files, ...config('static: static') }));
    symlinkSync(join(outside, 'key.txt'), join(root, 'static/key.txt'));
    symlinkSync('../.token', join(root, 'static/token.txt'));
    symlinkSync('../LICENSE', join(root, 'static/licence.txt'));
    symlinkSync('.', join(root, 'static/loop'));
    const site = await siteOf(root);
    expect(site.assets.filter((asset) => 'copyOf' in asset).map(({ path }) => path)).toEqual([
      'licence.txt',
    ]);
    expect(topics(site)).toEqual(['static secret', 'static link', 'static link']);
  });

  it('leaves out the pages and what is excluded, if it holds the pages', async () => {
    const files = { 'docs/a.pdf': '', 'docs/old/b.pdf': '', 'docs/.hidden': '' };
    const site = await siteOf(home('', { ...files, ...config('static: docs\nexclude: docs/old') }));
    expect(site.assets.filter((asset) => 'copyOf' in asset).map(({ path }) => path)).toEqual([
      'a.pdf',
    ]);
  });

  it.each([
    ['mkdocs.yml', 'site_name: Tea'],
    ['book.toml', '[book]\nsrc = "docs"'],
  ])('is the folder of pages under %s', async (name, text) => {
    const files = {
      [name]: text,
      'docs/SUMMARY.md': '- [Home](index.md)',
      'docs/CNAME': 'tea.test',
    };
    expect(published(await siteOf(home('', files)))).toContain('CNAME');
  });

  it('is what pathname:// names', async () => {
    const text = '[a](pathname:///demo/) [b](pathname:///elsewhere/)';
    const site = await siteOf(home(text, { ...DEMO, ...config('static: static') }));
    expect(urlsIn(site)).toEqual(['/demo/', '/elsewhere/']);
    expect(site.diagnostics).toEqual([]);
  });
});

describe('a link to a file', () => {
  it('keeps the name of a download', async () => {
    const files = { 'docs/Tea_Set.txt': 'a', 'docs/Makefile': 'b', 'docs/c#.txt': 'c' };
    const site = await siteOf(home('[a](Tea_Set.txt) [b](Makefile) [c](c%23.txt)', files));
    expect(urlsIn(site).map((url) => url.replace(/^\/_astro\/\w+\//, ''))).toEqual([
      'Tea_Set.txt',
      'Makefile',
      'c-.txt',
    ]);
  });

  it('finds an image in a public/ among the pages', async () => {
    const site = await siteOf(home('![a](/cup.png)', { 'docs/public/cup.png': 'x' }));
    expect(urlsIn(site)).toEqual([expect.stringMatching(/^\/_astro\/cup\.\w+\.png$/)]);
  });

  it('leads to the forge if it is no page', async () => {
    const text =
      '[a](../HACKING.md#b) [b](../samples/) [c](../samples/a.txt) [d](../../../issues/7)';
    const files = { 'HACKING.md': '', 'samples/a.txt': '' };
    const repository = 'https://github.com/tea/kettle';
    const site = await siteOf(home(text, { ...files, ...config(`repository: ${repository}`) }));
    expect(urlsIn(site).map((url) => url.replace(repository, ''))).toEqual([
      '/blob/main/HACKING.md#b',
      '/tree/main/samples',
      '/blob/main/samples/a.txt',
      '/issues/7',
    ]);
  });

  it('gives a note if there is no page and no repository to lead to', async () => {
    const files = { 'HACKING.md': '# Hacking', 'samples/tea.txt': '' };
    const site = await siteOf(home('[a](../HACKING.md) [b](../samples/)', files));
    expect(site.diagnostics).toEqual([]);
    expect(topics(site).filter((topic) => topic === 'repository link')).toHaveLength(2);
  });

  it('is broken if the page is a draft, but not if it is excluded', async () => {
    const files = {
      'docs/a.md': '---\ndraft: true\n---\n',
      'docs/b.md': '',
      ...config('exclude: docs/b.md'),
    };
    const site = await siteOf(home('[a](a.md)\n[b](b.md)', files));
    expect(places(site.diagnostics)).toEqual(['docs/index.md:3 broken-link']);
    expect(places(site.notes)).toEqual(['docs/index.md:4 not-carried-over']);
  });

  it('is a note if git ignores the missing page, since another tool writes it', async () => {
    const text = '[a](api/kettle.md)\n[b](/api/cup/)\n[c](gone.html)';
    const root = writeProject(home(text, { '.gitignore': 'docs/api/\n*.html\n' }));
    execFileSync('git', ['init', '-q'], { cwd: root });
    const site = await siteOf(root);
    expect(topics(site)).toEqual(['generated page', 'generated page']);
    expect(places(site.diagnostics)).toEqual(['docs/index.md:5 broken-link']);
  });

  it('works from the target of a page that is a symbolic link', async () => {
    const readme = '# Home\n\n![Logo](docs/logo.png) [Guide](docs/guide.md) [Near](guide.md)';
    const root = writeProject({
      'README.md': readme,
      'docs/guide.md': '# Guide',
      'docs/logo.png': 'x',
    });
    symlinkSync('../README.md', join(root, 'docs/index.md'));
    const site = await siteOf(root);
    expect(site.diagnostics).toEqual([]);
    expect(urlsIn(site).slice(1)).toEqual(['/guide/', '/guide/']);
  });

  it.each(['.aws/credentials', 'keys/id_rsa', '.pypirc'])('never includes %s', async (path) => {
    const site = await siteOf(home(`\`\`\`text include="${path}"\n\`\`\``, { [path]: 'secret' }));
    expect(places(site.diagnostics)).toEqual(['docs/index.md:3 missing-include']);
  });

  it('is judged by its real path', async () => {
    const outside = writeProject({ 'plan.svg': '<svg/>' });
    const text = '[a](notes.txt)\n![b](plan.svg)\n\n```text include=".git/config"\n```';
    const root = writeProject(home(text, { '.env': 'KEY=1', '.git/config': '' }));
    symlinkSync('../.env', join(root, 'docs/notes.txt'));
    symlinkSync(join(outside, 'plan.svg'), join(root, 'docs/plan.svg'));
    const site = await siteOf(root);
    expect(site.assets.filter((asset) => 'copyOf' in asset)).toEqual([]);
    expect(topics(site)).toEqual(['private file', 'private file']);
    expect(places(site.diagnostics)).toEqual(['docs/index.md:6 missing-include']);
  });
});

describe('a link to a page of the reference that another generator made', () => {
  const KETTLE = { 'kettle/__init__.mojo': '', 'kettle/spout.mojo': 'struct Lid:\n    pass\n' };

  it.each([
    ['kettle/spout/', '/reference/mojo/kettle/spout/'],
    ['kettle/spout/_index.md', '/reference/mojo/kettle/spout/'],
    ['kettle/spout/lid', '/reference/mojo/kettle/spout/Lid/'],
    ['kettle', '/reference/mojo/kettle/'],
  ])('%s leads to %s', async (target, url) => {
    expect(urlsIn(await siteOf(home(`[a](${target})`, KETTLE)))).toEqual([url]);
  });
});

describe('a link that only the former site could follow', () => {
  const MKDOCS = { 'mkdocs.yml': 'site_name: Tea' };

  it('leads from a doc comment to the declaration that its fragment names, or is a note', async () => {
    const source =
      '"""See [a](Pots.md/#struct-lid) and [b](../more.md)."""\nstruct Lid:\n    pass\n';
    const site = await siteOf(home('', { ...MKDOCS, 'kettle/__init__.mojo': source }));
    expect(JSON.stringify(site.route('/reference/mojo/kettle/'))).toContain(
      '/kettle/Lid/\\">a</a>',
    );
    expect([site.diagnostics, topics(site)]).toEqual([[], ['generated page']]);
  });

  it('leads from a generated API page to the reference', async () => {
    const site = await siteOf(
      home('[a](api/spout.md)', {
        'mkdocs.yml': 'site_name: Tea\nnav: [index.md, api/spout.md]',
        'kettle/__init__.mojo': '',
        'kettle/spout.mojo': 'struct Lid:\n    pass\n',
      }),
      { base: '/k/' },
    );
    expect(urlsIn(site)).toEqual(['/k/reference/mojo/kettle/spout/']);
  });

  it('is a note if it leads to a page beside the docs', async () => {
    const site = await siteOf({
      'docusaurus.config.js': "module.exports = { title: 'Tea', presets: ['classic'] };",
      'src/pages/team.js': '',
      'blog/first.md': '',
      ...home('[a](/team)\n[b](/blog/first)\n[c](/gone)'),
    });
    expect(topics(site).filter((topic) => topic === 'page outside the docs')).toHaveLength(2);
    expect(places(site.diagnostics)).toEqual(['docs/index.md:5 broken-link']);
  });

  it('is a note if a script writes the file', async () => {
    const root = writeProject(
      home('![a](speed.svg)\n![b](gone.svg)', { 'plot.py': 'save("speed.svg")' }),
    );
    execFileSync('git', ['init', '-q'], { cwd: root });
    execFileSync('git', ['add', '.'], { cwd: root });
    const site = await siteOf(root);
    expect(topics(site)).toEqual(['generated page']);
    expect(places(site.diagnostics)).toEqual(['docs/index.md:4 broken-link']);
  });

  it("is a note if it names a member of mkdocstrings' entry", async () => {
    const site = await siteOf(home('[a](#tea.Pot.fill)\n\n::: tea.Pot', MKDOCS));
    expect(site.diagnostics).toEqual([]);
    expect(topics(site)).toContain('generated anchor');
  });

  it("follows a changelog's links as MkDocs did", async () => {
    const changelog =
      '## 2.0 - 2024-02-01\n\n[a](#10-2024-01-01) [b](brew.md)\n\n## 1.0 - 2024-01-01\n\nTea.';
    const site = await siteOf(
      home('', { ...MKDOCS, 'CHANGELOG.md': changelog, 'docs/brew.md': '' }),
    );
    expect(urlsIn(site, '/releases/2.0/')).toEqual(
      expect.arrayContaining(['/releases/1.0/', '/brew/']),
    );
    expect(site.diagnostics).toEqual([]);
  });
});

it('#_top needs no heading', async () => {
  const site = await siteOf(home('[Up](#_top)'));
  expect(site.diagnostics).toEqual([]);
});

it("a doc comment's SVG is published without its scripts and remote content", async () => {
  const picture =
    '<svg onload="go()"><script>go()</script><a href="javascript:go()"><rect width="2"/></a>' +
    '<image href="https://example.org/a.png"/><style>@import "a.css";</style>' +
    '<foreignObject><p>Hi</p></foreignObject><text style="fill: red">A &amp; B</text></svg>';
  const site = await siteOf({
    'lib/__init__.mojo': '"""Routes.\n\n![Stages](stages.svg)\n"""\n',
    'lib/stages.svg': picture,
  });
  expect(contentOf(site.assets.find(({ path }) => path.includes('stages')))).toBe(
    '<svg xmlns="http://www.w3.org/2000/svg"><g><rect width="2"></rect></g><image></image>' +
      '<style></style><text style="fill: red">A &amp; B</text></svg>',
  );
});
