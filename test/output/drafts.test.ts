import { chmodSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openDraft } from '../../src/output/drafts.ts';
import { checkOutputFolder } from '../../src/output/output-folder.ts';
import { readTree, writeFiles, writeProject } from '../support/project.ts';

const MARK = { '.langtour-output': '' };
/** No process has this id: it is above the highest that Linux allows. */
const GONE_PID = 2 ** 22 + 1;

async function publish(out: string, cache: string, files: object, lastPaths: string[] = []) {
  const draft = openDraft(out, cache);
  writeFiles(draft.folder, { ...MARK, ...files });
  await draft.publish(new Set(lastPaths));
}

describe('a draft', () => {
  it.each([[{}], [{ '.git': 'gitdir: x' }], [{ CNAME: 'example.org' }]])(
    'replaces the last site only when published, and keeps %j',
    async (kept) => {
      const out = join(writeProject(), 'dist');
      const last = { ...MARK, ...kept, 'a/old.html': 'old', 'stale.html': '' };
      writeFiles(out, last);
      const draft = openDraft(out, writeProject());
      writeFiles(draft.folder, { ...MARK, 'a/new.html': 'new' });
      expect(readTree(out)).toEqual(last);
      await draft.publish();
      expect(readTree(out)).toEqual({ ...MARK, ...kept, 'a/new.html': 'new' });
      expect(readdirSync(join(out, '..'))).toEqual(['dist']);
    },
  );

  it('replaces a CNAME, and drops one that only the last build wrote', async () => {
    const out = writeProject({ ...MARK, CNAME: 'by hand' });
    await publish(out, writeProject(), { CNAME: 'static' });
    expect(readTree(out).CNAME).toBe('static');
    await publish(out, writeProject(), {}, ['CNAME']);
    expect(readTree(out)).toEqual(MARK);
  });

  it.each([0o750, 0o2770])('leaves the folder itself as it is, with mode %d', async (mode) => {
    const [out, cache] = [writeProject(), writeProject()];
    chmodSync(out, mode);
    const before = statSync(out);
    for (const text of ['one', 'two', 'three']) {
      await publish(out, cache, { 'a/index.html': text });
      expect(statSync(out)).toMatchObject({ ino: before.ino, mode: before.mode });
      expect(readTree(out)).toEqual({ ...MARK, 'a/index.html': text });
    }
  });

  it("starts from the same output's older site, and never from another's", async () => {
    const [first, second, cache] = [writeProject(), writeProject(), writeProject()];
    for (const text of ['one', 'two']) await publish(first, cache, { 'a/index.html': text });
    const other = openDraft(second, cache);
    expect(readTree(other.folder)).toEqual({});
    await other.discard();
    expect(readTree(openDraft(first, cache).folder)).toEqual({ 'a/index.html': 'one' });
  });

  it.each([0o755, 0o2775])('is ignored by git, wherever it lies (mode %d)', (mode) => {
    const out = writeProject();
    chmodSync(out, mode);
    const { folder } = openDraft(out, writeProject());
    expect(readFileSync(join(folder, '../.gitignore'), 'utf8')).toBe('*\n');
  });

  it('leaves no output folder if the first one is discarded', async () => {
    const root = writeProject();
    await openDraft(join(root, 'dist'), writeProject()).discard();
    expect(readdirSync(root)).toEqual([]);
  });

  it('mends what a build left that was killed half way through its swap', async () => {
    const killed = `.langtour-draft-${GONE_PID}`;
    const git = { '.git/HEAD': 'ref' };
    const out = writeProject({ ...MARK, ...git, a: 'new', c: 'old', [`${killed}/old/b`]: 'old' });
    const cache = writeProject({ [`${killed}/new/b`]: 'new' });
    await publish(checkOutputFolder(out, []), cache, { a: 'next', b: 'next' });
    expect(readTree(out)).toEqual({ ...MARK, ...git, a: 'next', b: 'next' });
    expect(existsSync(join(cache, killed))).toBe(false);
  });
});
