import { describe, expect, it } from 'vitest';
import { excluder } from '../../src/project/exclusion.ts';

const PATHS = [
  'README.md',
  'docs/a.md',
  'docs/drafts',
  'docs/drafts/b.md',
  'docs/drafts/c.md',
  'src/a_old.mojo',
  '../lib/inner/d.mojo',
];
const excluded = (...globs: string[]) => PATHS.filter(excluder(globs, '/home/project'));

describe('exclude', () => {
  it.each([
    'docs/drafts/**',
    'docs/drafts',
    './docs/drafts/',
    '/docs/drafts',
    'docs\\drafts\\**',
    '/home/project/docs/drafts',
    '**/drafts',
  ])('takes %s for a folder and all in it', (glob) =>
    expect(excluded(glob)).toEqual(['docs/drafts', 'docs/drafts/b.md', 'docs/drafts/c.md']),
  );

  it('matches a bare pattern in every folder, and a bare name only at the top', () => {
    expect(excluded('*_old.mojo', 'a.md', 'README.md')).toEqual(['README.md', 'src/a_old.mojo']);
  });

  it.each(['**/inner/**', '../lib/inner/**', '/home/lib/inner/**'])(
    'matches in a library outside the project with %s',
    (glob) => {
      expect(excluded(glob)).toEqual(['../lib/inner/d.mojo']);
    },
  );

  it('keeps what follows `!`, with the folders that lead to it', () => {
    expect(excluded('docs/drafts/**', '!docs/drafts/c.md')).toEqual(['docs/drafts/b.md']);
  });
});
