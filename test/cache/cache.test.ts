import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openCache } from '../../src/cache/cache.ts';
import { makeCacheFolder } from '../../src/cache/folder.ts';
import { writeProject } from '../support/project.ts';

/** Returns a cache folder to which an earlier build wrote one entry. */
function folderWithEntry() {
  const folder = makeCacheFolder(writeProject())!;
  const cache = openCache(folder);
  cache.set('page', 'key', { html: 'some text' });
  cache.prune();
  return folder;
}

describe('the cache', () => {
  it('returns an entry to a later build, but only for the same key', () => {
    const cache = openCache(folderWithEntry());
    expect(cache.get('page', 'key')).toEqual({ html: 'some text' });
    expect(cache.get('page', 'other')).toBeUndefined();
  });

  it('ignores a file in which one byte changed', () => {
    const folder = folderWithEntry();
    const entries = join(folder, 'entries');
    const file = join(entries, readdirSync(entries)[0]);
    const corrupted = readFileSync(file, 'latin1').replace('some', 'sole');
    writeFileSync(file, corrupted, 'latin1');
    expect(openCache(folder).get('page', 'key')).toBeUndefined();
  });

  it('drops an entry that a build did not use', () => {
    const cache = openCache();
    cache.set('deleted', 'key', 1);
    // Each call ends a build, and the second build uses nothing.
    cache.prune();
    cache.prune();
    expect(cache.get('deleted', 'key')).toBeUndefined();
  });
});
