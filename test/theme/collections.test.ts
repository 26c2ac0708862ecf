import { expect, test } from 'vitest';
import { openCollections, reference, z } from '../../src/theme/stand-ins/collections.ts';
import { file, glob } from '../../src/theme/stand-ins/loaders.ts';
import { writeProject } from '../support/project.ts';

function open() {
  const root = writeProject({
    'teas.yml': 'green: { name: Sencha }\nblack: { name: Assam }',
    'posts/First Post/index.md': '---\ndate: 2024-03-01\ntea: black\n---\nHello',
    'posts/_draft.md': '',
  });
  const post = z.object({ date: z.date(), tea: reference('teas') });
  const collections = {
    teas: { loader: file('teas.yml') },
    posts: { loader: glob({ pattern: ['**/*.md', '!**/_*'], base: 'posts' }), schema: post },
    strict: { loader: file('teas.yml'), schema: z.object({ name: z.number() }) },
    remote: { loader: { name: 'remote' } },
  };
  return openCollections(root, async () => ({ collections }));
}

test('a collection of files has their entries, as its schema gives them', async () => {
  const { getCollection, getEntry } = open();
  const tea = { collection: 'teas', id: 'black' };
  expect(await getCollection('posts')).toMatchObject([
    { id: 'first-post', body: 'Hello', data: { date: new Date('2024-03-01'), tea } },
  ]);
  expect(await getEntry(tea)).toMatchObject({ data: { name: 'Assam' } });
});

test.each([
  ['strict', '`name` of `green`'],
  ['remote', 'a loader of its own'],
  ['absent', 'defines no collection'],
])('the collection %s throws rather than seem empty', async (name, message) => {
  await expect(open().getCollection(name)).rejects.toThrow(message);
});
