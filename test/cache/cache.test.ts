import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openCache } from '../../src/cache/cache.ts';
import { makeCacheFolder } from '../../src/cache/folder.ts';
import { writeProject } from '../support/project.ts';

function stored() {
  const folder = makeCacheFolder(writeProject())!;
  const cache = openCache(folder);
  cache.set('page', 'key', { html: 'some text' });
  cache.prune();
  return folder;
}

describe('the cache', () => {
  it('serves a later build, for the same key alone', () => {
    const cache = openCache(stored());
    expect([cache.get('page', 'key'), cache.get('page', 'other')]).toEqual([
      { html: 'some text' },
      undefined,
    ]);
  });

  it('ignores a file in which one byte changed', () => {
    const folder = stored();
    const file = join(folder, 'entries', readdirSync(join(folder, 'entries'))[0]);
    writeFileSync(file, readFileSync(file, 'latin1').replace('some', 'sole'), 'latin1');
    expect(openCache(folder).get('page', 'key')).toBeUndefined();
  });

  it('forgets what a build did not ask for', () => {
    const cache = openCache();
    cache.set('deleted', 'key', 1);
    cache.prune();
    cache.prune();
    expect(cache.get('deleted', 'key')).toBeUndefined();
  });
});
