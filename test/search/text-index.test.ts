import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { Asset } from '../../src/model/site.ts';
import { textIndex } from '../../src/search/text-index.ts';
import { recordHtml } from '../../src/search/text-record.ts';
import { writeProject } from '../support/project.ts';

const pages = (count: number) =>
  Array.from({ length: count }, (_, n) => ({
    url: `/p${n}/`,
    title: `Page ${n}`,
    text: `About topic${n}.`,
    language: 'toy',
  }));

/** Turns files into strings, which are much faster to compare than bytes. */
const asText = (assets: Asset[]) =>
  assets.map((asset) =>
    'bytes' in asset
      ? `${asset.path} ${Buffer.from(asset.bytes).toString('base64')}`
      : JSON.stringify(asset),
  );

it('writes the engine and the index, and none of the interface that Pagefind brings', async () => {
  const paths = (await textIndex(pages(2), { lang: 'en' })).map(({ path }) => path);
  expect(paths).toEqual(
    expect.arrayContaining([
      'pagefind/pagefind.js',
      'pagefind/wasm.en.pagefind',
      'pagefind/pagefind-entry.json',
    ]),
  );
  expect(paths.filter((path) => /-ui|highlight|unknown/.test(path))).toEqual([]);
});

it('keeps the general engine for a language without stemming', async () => {
  expect((await textIndex(pages(1), { lang: 'tlh' })).map(({ path }) => path)).toContain(
    'pagefind/wasm.unknown.pagefind',
  );
});

it('gives the same bytes for the same pages in any order', async () => {
  expect(asText(await textIndex(pages(20).reverse(), { lang: 'en' }))).toEqual(
    asText(await textIndex(pages(20), { lang: 'en' })),
  );
});

it('has no shard for no pages', async () => {
  expect(await textIndex([], { lang: 'en' })).toEqual([
    { path: 'pagefind/shards.json', text: '[]' },
  ]);
});

it('indexes only the shard of a changed page again, with the result of a cold build', async () => {
  const cacheFolder = writeProject();
  const times = () =>
    readdirSync(cacheFolder).map((name) => statSync(join(cacheFolder, name)).mtimeMs);
  await textIndex(pages(700), { lang: 'en', cacheFolder });
  const before = times();
  const changed = pages(700).with(5, { ...pages(700)[5]!, text: 'Something else.' });
  const warm = await textIndex(changed, { lang: 'en', cacheFolder });
  const states = times().map((time, shard) => (time === before[shard] ? 'kept' : 'rebuilt'));
  expect(states.sort()).toEqual(['kept', 'rebuilt']);
  expect(asText(warm)).toEqual(asText(await textIndex(changed, { lang: 'en' })));
});

it('ignores a damaged cache', async () => {
  const cacheFolder = writeProject();
  const cold = await textIndex(pages(2), { lang: 'en', cacheFolder });
  for (const name of readdirSync(cacheFolder)) {
    writeFileSync(join(cacheFolder, name), 'rubbish '.repeat(9));
  }
  expect(asText(await textIndex(pages(2), { lang: 'en', cacheFolder }))).toEqual(asText(cold));
});

it('splits a record at headings, escapes its markup, and takes only new words from code', () => {
  const html = recordHtml({
    url: '/',
    title: '<b>',
    text: 'Start\nSetting up\nCall <run>.',
    headings: [{ depth: 2, id: 'up', text: 'Setting up' }],
    code: 'run(fast)\nrun(fast, far)',
  });
  expect(html).toContain('<h1>&lt;b&gt;</h1>');
  expect(html).toContain('<h2 id="up">Setting up</h2><p> Call &lt;run&gt;.');
  expect(html).toContain('>fast, far</p>');
});
