import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildProject, langtour, readTree, writeFiles, writeProject } from '../support/project.ts';
import { SAMPLE } from '../support/sample.ts';

type Files = Record<string, string>;
const replacing = (path, from, to) => (files: Files) =>
  path in files ? { ...files, [path]: files[path].replace(from, to) } : files;
const without = (path) => (files: Files) =>
  Object.fromEntries(Object.entries(files).filter(([each]) => each !== path));

const EDITS: Record<string, (files: Files) => Files> = {
  'a renamed symbol': replacing('src/shapes/square.mojo', 'def grow', 'def swell'),
  'a changed convention': replacing('src/shapes/square.mojo', 'mut self', 'self'),
  'a deleted page': without('docs/guide/squares.md'),
  'a new page': (files) => ({
    ...files,
    'docs/guide/also.md': '# Also\n\n[`Square`] and [back](./bells.md).',
  }),
  'a new title': replacing('docs/guide/bells.md', '# Bells', '# Chimes'),
  'a renamed heading': replacing('docs/guide/squares.md', '## Growing', '## Swelling'),
  'another lesson for a keyword': replacing('docs/guide/squares.md', '[var]', '[def]'),
  'a changed config': replacing(
    'langtour.yaml',
    'title: Sample',
    'title: Other\naccent: "#803060"',
  ),
  'a changed include': replacing('programs/Main.hylo', 'times: 2', 'times: 3'),
  'a changed picture': replacing('docs/dot.svg', 'r="1"', 'r="2"'),
  'a deleted picture': without('docs/dot.svg'),
  'a new release': replacing(
    'CHANGELOG.md',
    '## 1.1',
    '## 1.2 - 2026-03-01\n\n- `ring` is louder.\n\n## 1.1',
  ),
};

const warnings = (stderr) => stderr.split('\n').filter((line) => / warning [a-z-]+$/.test(line));

describe('a warm build', () => {
  it('equals a cold one in another folder, after each of some edits in random order', async () => {
    const names = Object.keys(EDITS);
    const [order] = await fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), {
      seed: 8,
      numRuns: 1,
    });
    const { root, out } = await buildProject(SAMPLE);
    let files: Files = SAMPLE;
    for (const name of order) {
      const next = EDITS[name](files);
      for (const path of Object.keys(files)) if (!(path in next)) rmSync(join(root, path));
      writeFiles(
        root,
        Object.fromEntries(Object.entries(next).filter(([path, text]) => files[path] !== text)),
      );
      files = next;
      const [warm, cold] = await Promise.all([langtour(['build', root]), buildProject(files)]);
      expect(readTree(out), name).toEqual(readTree(cold.out));
      expect(warnings(warm.stderr), name).toEqual(warnings(cold.stderr));
    }
  });

  it('ignores a damaged cache, and repairs a damaged output', async () => {
    const root = writeProject(SAMPLE);
    await langtour(['build', root]);
    const first = readTree(join(root, 'dist'));
    const cached = readdirSync(join(root, '.langtour'), {
      recursive: true,
      withFileTypes: true,
    }).filter((entry) => entry.isFile());
    expect(cached.length).toBeGreaterThan(5);
    for (const path of cached.map((entry) => join(entry.parentPath, entry.name))) {
      writeFileSync(path, readFileSync(path).subarray(0, -9));
    }
    writeFiles(root, { 'dist/index.html': 'scribbled' });
    expect((await langtour(['build', root])).status).toBe(0);
    expect(readTree(join(root, 'dist'))).toEqual(first);
  });
});
