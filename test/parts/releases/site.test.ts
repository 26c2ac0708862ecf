import { beforeAll, describe, expect, test } from 'vitest';
import { atomFeed } from '../../../src/parts/releases/feed.ts';
import { buildProject } from '../../support/project.ts';

const LIBRARY = `struct Vector:
    var size: Int

    def scale(mut self, by: Int):
        pass

struct Matrix:
    def scale(mut self, by: Int):
        pass

def merge(mut into: Vector, size: Int):
    pass
`;

const CHANGELOG = `# Changelog

## [Unreleased]

- \`Matrix\` is faster.

## 1.1 (2024-05-01)

### Changed

- \`Vector\` has a \`scale()\` method, and \`merge\` takes \`mut\`.
- Unsure: \`scale()\`, \`size\`, the \`Vector\` argument and \`Gone\`. See [the fix](#fixed-1) and [the old site](/old/manual/).
- [\`Matrix\`](/old/api/geometry/shapes/Matrix) is new.

\`\`\`mojo
from geometry import Removed
fn f(inout x: Int): pass
\`\`\`

### Fixed

- Nothing.

## 1.0 (2024-01-01)

### Fixed

- \`Vector.scale\` & <b>more</b>.
`;

test('a fragment that no release has is reported, and its link leads to the release', async () => {
  const { read, stderr } = await buildProject({
    'CHANGELOG.md': '## 1.0\n\nSee [this](#gone) and [that](#kept).\n\n<a id="kept"></a>\n',
  });
  expect(stderr.match(/has no heading \S+/g)).toEqual(['has no heading `#gone`.']);
  expect(read('/releases/all/')).toContain(
    '<a href="/releases/1.0/">this</a> and <a href="#1.0--kept">that</a>',
  );
});

describe('a site with a changelog', () => {
  let site: Awaited<ReturnType<typeof buildProject>>;

  function main(url: string): string {
    return /<main.*<\/main>/s.exec(site.read(url))![0];
  }

  function listItem(url: string, words: string): string {
    const items = main(url).split('<li');
    return items.find((html) => html.includes(words))!;
  }

  /** Lists each linked code span, with the last two segments of its target. */
  function codeLinks(html: string) {
    const links = html.matchAll(/<a [^>]*href="([^"]*)"[^>]*><code>(.*?)<\/code>/g);
    return Array.from(links, ([, href, code]) => [code, href!.split('/').slice(-2).join('/')]);
  }

  beforeAll(async () => {
    site = await buildProject(
      {
        'langtour.yaml':
          'title: Geometry\npages: docs\nlibraries: [{ path: geometry }]\nreleases: CHANGELOG.md\n',
        'docs/mutation.md': '---\nteaches: [mut]\n---\n# Mutation',
        'geometry/__init__.mojo': 'from .shapes import *\n',
        'geometry/shapes.mojo': LIBRARY,
        'CHANGELOG.md': CHANGELOG,
      },
      ['--strict', '--base', '/b/', '--site', 'https://example.org'],
    );
  });

  test('has an index, a page for each release, and a page of all with distinct ids', () => {
    expect(main('/releases/').match(/(?<=release-title"><a href=")[^"]+/g)).toEqual([
      '/b/releases/unreleased/',
      '/b/releases/1.1/',
      '/b/releases/1.0/',
    ]);
    expect(main('/releases/1.0/')).toContain('id="fixed"');
    const ids = main('/releases/all/').match(/(?<= id=")[^"]+/g)!;
    expect(ids).toEqual(expect.arrayContaining(['1.1', '1.1--fixed', '1.0--fixed']));
    expect(new Set(ids).size).toBe(ids.length);
  });

  test('links inline code to symbols and lessons where that is certain', () => {
    expect(codeLinks(listItem('/releases/1.1/', 'takes'))).toEqual([
      ['Vector', 'Vector/'],
      ['scale()', 'Vector/#scale'],
      ['merge', 'shapes/#merge'],
      ['mut', 'mutation/'],
    ]);
    expect(codeLinks(listItem('/releases/1.1/', 'Unsure'))).toEqual([]);
  });

  test('sends old links to where their targets are now', () => {
    expect(listItem('/releases/1.1/', 'Unsure')).toContain(
      '<a href="/b/releases/1.0/#fixed">the fix</a> and the old site',
    );
    expect(codeLinks(listItem('/releases/1.1/', ' is new'))).toEqual([['Matrix', 'Matrix/']]);
  });

  test('lists on each entry the items of the notes that mention it', () => {
    const page = site.read('/reference/mojo/geometry/shapes/Vector/');
    expect(page).toContain('href="/b/releases/1.1/#about-vector"');
    expect(page).toContain('href="/b/releases/1.0/#about-scale"');
    expect(listItem('/releases/1.1/', 'takes')).toContain('id="about-vector"');
  });

  test('has a feed of what is released', () => {
    const feed = site.read('releases/feed.xml');
    expect(feed.match(/(?<=<id>)[^<]+/g)).toEqual(
      ['', '1.1/', '1.0/'].map((path) => `https://example.org/b/releases/${path}`),
    );
    expect(feed).toContain('<updated>2024-05-01T00:00:00Z</updated>');
    expect(feed).not.toContain('<b>');
  });
});

test('a feed has only characters that XML allows, and never the date of the build', () => {
  const entries = [
    { title: 'a\u0000<b>', url: '/2/', summary: ']]>' },
    { title: 'c', url: '/1/', date: '2020-02', summary: '' },
  ];
  const feed = atomFeed(
    { title: 'T', author: 'A B', url: '/feed.xml', pageUrl: '/', entries },
    { base: '/' },
  );
  expect(feed).toContain('<title>a&lt;b&gt;</title>\n<id>urn:langtour:A%20B:/2/</id>');
  const dates = feed.match(/(?<=<updated>)[^<]+/g);
  expect(new Set(dates)).toEqual(new Set(['2020-02-01T00:00:00Z']));
});
