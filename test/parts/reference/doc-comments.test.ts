import { beforeAll, expect, it } from 'vitest';
import type { ApiFile } from '../../../src/model/symbol.ts';
import { apiOf, library } from '../../support/libraries.ts';
import { buildProject, checkProject, readTree } from '../../support/project.ts';

const GEO = {
  'geo/__init__.mojo': 'import geo.measure\nfrom .bag import Bag',
  'geo/measure.mojo': '"""Far <img src=x>."""\ndef distance(): pass',
  'geo/bag.mojo': `
struct Bag:
    """See [..measure.distance], [.Bag.add adding] and [\`add\`], not a[0] or [1, 2].

    \`\`\`mojo
    var bag = Bag()
    \`\`\`

    Examples:

    \`\`\`mojo
    bag.add()
    from geo import Bog
    \`\`\`
    """
    def add(mut self): pass
`,
};

const BOX = `public type Box {
 var secret: Int
 public memberwise init
 public fun grow(_ n: Int, by m: Int) {}
}`;

let site: Awaited<ReturnType<typeof buildProject>>;
beforeAll(async () => {
  site = await buildProject(
    {
      ...GEO,
      'langtour.yaml': 'libraries: [{ path: geo }, { path: Shapes }]',
      'Shapes/a.hylo': BOX,
    },
    ['--site', 'https://example.org/geo/'],
  );
}, 240_000);

it('links the references of a summary in a re-export and in a card', () => {
  const link =
    /href=\\?"\/geo\/reference\/mojo\/geo\/measure\/#distance\\?"[^>]*><code>measure.distance</;
  expect(site.read('/reference/mojo/geo/')).toMatch(link);
  const cardFiles = Object.values(readTree(`${site.out}/cards`));
  expect(cardFiles.join('')).toMatch(link);
});

it('writes the references of a summary as plain code and words in api.json', () => {
  const { symbols } = JSON.parse(site.read('api.json')) as ApiFile;
  expect(symbols.find(({ name }) => name === 'Bag')!.summary).toBe(
    'See `measure.distance`, adding and `add`, not a[0] or [1, 2].',
  );
});

it('lets an example in a section use the variables of one in the body', () => {
  const page = site.read('/reference/mojo/geo/bag/Bag/');
  const [, target] = /data-mutates="mutate"><a [^>]*href="#([^"]+)"/.exec(page)!;
  expect(page).toContain(`id="${target}"`);
});

it("reports a mistake in an example once, at its line in the library's file", async () => {
  expect(await checkProject(GEO)).toMatchObject([
    { code: 'not-exported', file: 'geo/bag.mojo', line: 13, column: 21 },
  ]);
});

it('lists Hylo functions with their labels, but names no private field', () => {
  const page = site.read('/reference/hylo/Shapes/Box/');
  expect(page).toContain('<code>grow(_:by:)</code>');
  expect(page).not.toContain('secret');
});

it('escapes markup from a summary in the head too', () => {
  expect(site.read('/reference/mojo/geo/measure/')).toContain('content="Far &lt;img src=x&gt;."');
});

it('lets another site link here through a copy of api.json', async () => {
  const other = await buildProject({
    'langtour.yaml': 'inventories: [geo.json]',
    'geo.json': site.read('api.json'),
    'docs/index.md': '# Home\n\n```mojo\nfrom geo import Bag\n```',
  });
  expect(other.read('/')).toContain('href="https://example.org/geo/reference/mojo/geo/bag/Bag/"');
}, 240_000);

it('does not take a package that imports its own module for a re-export of itself', () => {
  const [root] = apiOf(library({ '__init__.mojo': 'import geo.a', 'a.mojo': '' }));
  expect(root).toMatchObject({ name: 'geo', aliases: [] });
});
