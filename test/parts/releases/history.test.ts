import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lineOf } from '../../../src/markdown/tree/nodes.ts';
import { findRelease } from '../../../src/parts/releases/changelog/find-release.ts';
import { type HistoryFiles, readHistory } from '../../../src/parts/releases/changelog/history.ts';
import { render } from '../../markdown/rendering.ts';

function changelog(text: string, path = 'CHANGELOG.md') {
  return readHistory({ files: [{ path, text }], isFolder: false });
}

function releaseNames(text: string) {
  return changelog(text).releases.map(({ name }) => name);
}

/** Reads a folder with one file for each release, and returns the slugs in order. */
function folderSlugs(texts: Record<string, string>, options: Partial<HistoryFiles> = {}) {
  const files = Object.entries(texts).map(([path, text]) => ({ path, text }));
  const { releases } = readHistory({ files, isFolder: true, ...options });
  return releases.map(({ slug }) => slug);
}

describe('a changelog', () => {
  test('takes the date that is quoted under a heading', () => {
    const { releases } = changelog('## v0.2.0\n\n> 9 April 2024\n\n- Faster.\n');
    expect(releases).toMatchObject([{ name: 'v0.2.0', date: '2024-04-09' }]);
  });

  test.each([
    ['[1.2.0] - 2024-05-01', '1.2.0', '2024-05-01'],
    ['v24.6 (2024-12-17)', 'v24.6', '2024-12-17'],
    ['v0.5.0 (2023-11-2)', 'v0.5.0', '2023-11-02'],
    ['v0.4.0 for Mac (2023-10-19)', 'v0.4.0 for Mac', '2023-10-19'],
    ['August 2023', 'August 2023', '2023-08'],
    ['[0.5.0b4](https://a.org)', '0.5.0b4', undefined],
    ['Version 3 – March 5th, 2021', 'Version 3', '2021-03-05'],
    ['2024-05-01', '2024-05-01', '2024-05-01'],
    ['UNRELEASED', 'Unreleased', undefined],
    ['1.0 (2024-13-45)', '1.0 (2024-13-45)', undefined],
  ])('has a release under the heading %s', (heading, name, date) => {
    expect(changelog(`# Changelog\n\n## ${heading}\n\n- a`).releases).toMatchObject([
      { name, date },
    ]);
  });

  test('keeps lower headings inside their release, unless they hold only a version', () => {
    const text =
      '## 1.1.0\n### Python 3.12 support\n### 1.0.1 (2020-01-01)\n' +
      '## May 2019\n### 2019-05-30\n### Week of 2019-05-01';
    expect(releaseNames(text)).toEqual(['1.1.0', '1.0.1', 'May 2019']);
  });

  test('keeps its own order across a change of versioning scheme, newest first', () => {
    expect(releaseNames('## 1.0\n## 25.1\n## 24.6\n## 0.7')).toEqual([
      '1.0',
      '25.1',
      '24.6',
      '0.7',
    ]);
    expect(releaseNames('## 0.9\n## 0.10\n## 1.0\n## Unreleased\n- a')).toEqual([
      'Unreleased',
      '1.0',
      '0.10',
      '0.9',
    ]);
  });

  test('has no unreleased notes if they are only headings', () => {
    expect(releaseNames('## Unreleased\n### Added\n## 1.0')).toEqual(['1.0']);
    expect(releaseNames('# Notes\n\n## UNRELEASED\n\n### Added')).toEqual([]);
  });

  test('gives anchors and URLs that stay when a release is added', () => {
    const old = '## 1.0\n### Fixed\na\n### Fixed\nb';
    const oldest = (text: string) =>
      changelog(text)
        .releases.map(({ slug, document }) => [slug, ...document.headings.map(({ id }) => id)])
        .at(-1);
    expect(oldest(old)).toEqual(['1.0', 'fixed', 'fixed-1']);
    expect(oldest(`## 1.0 for Mac\n### Fixed\nc\n${old}`)).toEqual(oldest(old));
  });

  test('shares its link definitions, and keeps its introduction apart', () => {
    const { releases, introduction } = changelog(
      '# Log\n\nIntro\n\n## [1.1]\n[a][x]\n## 1.0\nb\n\n' +
        '[1.1]: https://a.org/compare\n[x]: https://x.org',
    );
    expect(releases.map(({ document }) => lineOf(document.nodes))).toEqual(['a', 'b']);
    expect(releases[0]!.compareUrl).toBe('https://a.org/compare');
    expect(lineOf(introduction!.document.nodes)).toBe('Intro');
  });

  test('may be plain text, in which indentation and punctuation are not Markdown', () => {
    const { releases } = changelog(
      'Changelog\n\n0.2     4 May 2018\n        - A *p and *q, <T>\n          (#41).\n' +
        '            * Under\n\t- B\n\n0.1\t11 April 2015\n\tFirst.',
      'Changes',
    );
    expect(releases).toMatchObject([
      { name: '0.2', date: '2018-05-04' },
      { name: '0.1', date: '2015-04-11' },
    ]);
    const { converted, span } = releases[0]!;
    const markdown = converted!.text.slice(span!.start, span!.end);
    expect(render(markdown, { trusted: false }).html).toBe(
      '<ul><li>A *p and *q, &lt;T&gt;\n(#41).<ul><li>Under</li></ul></li><li>B</li></ul>',
    );
  });

  test('of any text is read into releases with distinct, safe slugs', async () => {
    const markup = ['\n', '\n', '## ', '# ', ' ', '\t', '- ', '[', ']', '```', '===', '\\'];
    const words = ['1.0', 'v2', '..', '/', '2024-01-01', 'May 2020', 'Unreleased', 'é'];
    const pieces = fc.constantFrom(...markup, ...words);
    await fc.assert(
      fc.property(
        fc.array(pieces, { maxLength: 40, size: 'max' }),
        fc.constantFrom('a.md', 'Changes'),
        (parts, path) => {
          const slugs = changelog(parts.join(''), path).releases.map(({ slug }) => slug);
          expect(new Set(slugs).size).toBe(slugs.length);
          for (const slug of slugs) expect(slug).toMatch(/^[\p{L}\d](?:[\p{L}\d.-]*[\p{L}\d])?$/u);
        },
      ),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('a folder of releases', () => {
  const dated = (date: string) => `---\ndate: ${date}\n---\nText`;

  test('is ordered by date, with unreleased notes first and drafts left out', () => {
    const files = {
      'v1.0.md': dated('2026-05-07'),
      'v24.6.md': dated('2024-12-17'),
      '2023-08.md': 'a',
      'v24.7.md': 'a',
      'nightly.md': 'a',
      'v2.md': '---\ndraft: true\n---',
    };
    expect(folderSlugs(files)).toEqual(['nightly', 'v1.0', 'v24.7', 'v24.6', '2023-08']);
  });

  test('is ordered by version without dates', () => {
    const files = (...stems: string[]) =>
      Object.fromEntries(stems.map((stem) => [`${stem}.md`, 'a']));
    expect(folderSlugs(files('1.9', '1.10', '2.0', '2.0-rc.1', '2.0b2', '2.0b10'))).toEqual([
      '2.0',
      '2.0-rc.1',
      '2.0b10',
      '2.0b2',
      '1.10',
      '1.9',
    ]);
    expect(folderSlugs(files('0.7', '1.0', '24.6', '25.1'))).toEqual([
      '1.0',
      '25.1',
      '24.6',
      '0.7',
    ]);
    expect(folderSlugs(files('1.0', '24.6'), { versions: ['1.0', '24.6'] })).toEqual([
      '24.6',
      '1.0',
    ]);
  });

  test('takes unreleased notes from a file beside it', () => {
    const unreleased = [{ path: 'nightly-changelog.md', text: '## Added\n- a' }];
    expect(folderSlugs({ '1.0.md': 'a' }, { unreleased })).toEqual(['nightly', '1.0']);
  });
});

test.each([
  ['24.6', 'Mojo v0.24.6'],
  ['max/v24.6.0', 'Mojo v0.24.6'],
  ['0.4', 'v0.4.0'],
  ['1.0', undefined],
  ['1.0.0b1', 'v1.0.0-b1'],
  ['latest', undefined],
])('the version %s finds the release %s', (versionName, name) => {
  const releases = ['v1.0.0-b1', 'Mojo v0.24.6', 'v0.4.0 for Mac', 'v0.4.0'].map((each) => ({
    name: each,
    version: /v\S+/.exec(each)![0],
    url: '',
  }));
  expect(findRelease(releases, versionName)?.name).toBe(name);
});
