import { expect, it } from 'vitest';
import { buildProject, checkProject } from '../support/project.ts';
import { TALLY } from './tally.ts';

const edited = (path, from, to) => ({ ...TALLY, [path]: TALLY[path].replace(from, to) });

it("builds a linked site with the manual's adapter, from outside the package", async () => {
  expect(Object.keys(TALLY)).toHaveLength(6);
  const { read, stderr } = await buildProject(TALLY, ['--strict']);
  expect(stderr).not.toContain('warning');
  const { symbols } = JSON.parse(read('api.json'));
  expect(symbols.map(({ path }) => path.join('.'))).toEqual(['counters', 'counters.add']);
  const [module, add] = symbols;
  expect(add).toMatchObject({
    language: 'tally',
    signature: 'pub proc add(var counter, amount)',
    summary: 'Raises a counter by some amount.',
    parameters: [
      { name: 'counter', effect: 'mutate' },
      { name: 'amount', effect: 'read' },
    ],
  });
  expect(read(add.url.split('#')[0])).toContain('Raises a counter');

  const [example] = /<pre[^]*?<\/pre>/.exec(read('/'));
  const links = Object.fromEntries(
    [...example.matchAll(/<a [^>]*href="([^"]*)"[^>]*>(\w+)<\/a>/g)].map(([, href, name]) => [
      name,
      href,
    ]),
  );
  expect(links).toEqual({ counters: module.url, add: add.url, score: expect.stringMatching(/^#/) });
  expect(example).toMatch(/data-mutates="mutate"><a [^>]*>score</);
  expect(example).toContain('<span class="k">use</span>');
}, 120_000);

it.each([
  ['docs/index.md', 'add(score', 'step(score', 'not-visible'],
  ['docs/index.md', 'use counters', 'use countrs', 'unknown-module'],
  ['lib/counters.tally', '# Other', '? # Other', 'syntax'],
])(
  'checks %s with it when %j becomes %j',
  async (path, from, to, code) => {
    expect(await checkProject(edited(path, from, to))).toMatchObject([{ code, file: path }]);
  },
  60_000,
);
