import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { walk } from '../../src/project/walk.ts';
import { writeProject } from '../support/project.ts';

describe('walk', () => {
  it('leaves out hidden, dependency and output folders', () => {
    const root = writeProject({
      'a.md': '',
      'build/b.md': '',
      '.pixi/c.md': '',
      'node_modules/d.md': '',
      'env/pyvenv.cfg': '',
      'env/e.md': '',
      'site/.langtour-output': '',
      'site/f.md': '',
    });
    expect(walk(root).paths).toEqual(['a.md', 'build/b.md']);
  });

  it('follows links to files and folders', () => {
    const root = writeProject({ 'docs/a.md': '', 'shared/b.md': '', 'c.md': '' });
    symlinkSync('../shared', join(root, 'docs/more'));
    symlinkSync('../c.md', join(root, 'docs/c.md'));
    expect(walk(join(root, 'docs')).paths).toEqual(['a.md', 'c.md', 'more/b.md']);
  });

  it('ends on a loop of links, and names a folder by its real path', () => {
    const root = writeProject({ 'docs/z/a.md': '', 'docs/y/b.md': '', 'outside.md': '' });
    for (const [target, link] of [
      ['..', 'z/up'],
      ['../..', 'z/top'],
      ['../y', 'z/y'],
      ['../z', 'y/z'],
      ['z', 'alias'],
    ]) {
      symlinkSync(target, join(root, 'docs', link));
    }
    expect(walk(join(root, 'docs')).paths).toEqual(['y/b.md', 'z/a.md']);
  });
});
