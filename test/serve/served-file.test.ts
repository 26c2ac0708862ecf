import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readServedFile } from '../../src/serve/served-file.ts';
import { writeProject } from '../support/project.ts';

const root = writeProject({
  'private.txt': 'private',
  'dist/a.txt': 'a',
  'dist/.git/config': 'private',
  'dist/.well-known/security.txt': 'contact',
});
symlinkSync('../private.txt', join(root, 'dist/out.txt'));
symlinkSync('..', join(root, 'dist/up'));
symlinkSync('.git', join(root, 'dist/history'));
symlinkSync('a.txt', join(root, 'dist/b.txt'));
symlinkSync('dist', join(root, 'linked'));

it.each([
  ['a.txt', 'a'],
  ['b.txt', 'a'],
  ['.well-known/security.txt', 'contact'],
  ['.git/config', undefined],
  ['history/config', undefined],
  ['out.txt', undefined],
  ['up/private.txt', undefined],
  ['.well-known', undefined],
])('serves %s as %s', async (path, text) => {
  expect((await readServedFile(join(root, 'linked'), path))?.toString()).toBe(text);
});
