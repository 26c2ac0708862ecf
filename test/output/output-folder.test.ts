import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createFileWriter } from '../../src/output/file-writer.ts';
import { checkOutputFolder } from '../../src/output/output-folder.ts';
import { readTree, writeFiles, writeProject } from '../support/project.ts';

describe('checkOutputFolder', () => {
  it('takes a missing or empty folder, or one that langtour wrote, through a link too', () => {
    const root = writeProject({ 'old/.langtour-output': '', 'old/index.html': '' });
    mkdirSync(join(root, 'empty'));
    symlinkSync('old', join(root, 'link'));
    const checked = ['new', 'empty', 'old', 'link'].map((name) =>
      checkOutputFolder(join(root, name), [root]),
    );
    expect(checked).toEqual(['new', 'empty', 'old', 'old'].map((name) => join(root, name)));
  });

  it.each(['dist', 'dist/', 'dist/a/b'])('names the dangling link in %s', (out) => {
    const root = writeProject();
    symlinkSync('gone', join(root, 'dist'));
    expect(() => checkOutputFolder(join(root, out), [])).toThrow(/dist` is a link to `gone`/);
  });

  it('refuses a folder that it did not write, and a marked one that holds an input', () => {
    const root = writeProject({
      'photos/a.jpg': '',
      'site/.langtour-output': '',
      'site/docs/a.md': '',
    });
    expect(() => checkOutputFolder(join(root, 'photos'), [])).toThrow(/did not write.*a\.jpg/);
    expect(() => checkOutputFolder(join(root, 'site'), [join(root, 'site/docs')])).toThrow(
      /holds your own files/,
    );
  });
});

describe('the file writer', () => {
  it('writes nothing outside its folder', () => {
    expect(() =>
      createFileWriter(join(writeProject(), 'out')).writeAsset({ path: 'a/../../x', text: '' }),
    ).toThrow(/outside/);
  });

  it("starts from an older site's files, and leaves none that this build did not make", async () => {
    const out = writeProject();
    const spare = writeProject();
    const first = createFileWriter(out);
    for (const path of ['same/a', 'changed', 'gone/deep/a', 'unasked']) {
      first.write(path, 'k', 'old');
    }
    const second = createFileWriter(spare, { folder: out, manifest: first.manifest });
    for (const path of first.manifest.keys()) second.reuse(path, 'k');
    writeFiles(spare, { foreign: '' });

    const third = createFileWriter(spare, { folder: out, manifest: second.manifest });
    await third.clearStale((path) => !path.startsWith('gone'));
    expect(third.reuse('same/a', 'k')).toBe(true);
    third.write('changed', 'other', 'new');
    await third.removeUnused();
    expect(readTree(spare)).toEqual({ 'same/a': 'old', changed: 'new' });
    expect(readdirSync(spare).sort()).toEqual(['changed', 'same']);
    expect(readTree(out).changed).toBe('old');
  });

  it('reuses a file only for the same key, and only if untouched', () => {
    const folder = writeProject();
    const first = createFileWriter(folder);
    for (const path of ['same', 'rekeyed', 'edited']) first.write(path, 'k', 'text');
    writeFiles(folder, { edited: 'by hand' });
    const second = createFileWriter(writeProject(), { folder, manifest: first.manifest });
    expect(second.reuse('same', 'k')).toBe(true);
    expect(second.reuse('rekeyed', 'other')).toBe(false);
    expect(second.reuse('edited', 'k')).toBe(false);
  });
});
