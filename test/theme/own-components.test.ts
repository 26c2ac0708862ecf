/** Only Astro can show these, so one project has them all and is built once. */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Diagnostic } from '../../src/model/diagnostic.ts';
import { sortDiagnostics } from '../../src/model/diagnostic-order.ts';
import { failureReporter } from '../../src/output/slot-failures.ts';
import { loadTheme } from '../../src/theme/theme.ts';
import { themeInputs } from '../../src/theme/theme-inputs.ts';
import { places, siteOf } from '../support/site.ts';

const PROJECT = {
  'langtour.yaml': 'pages: docs\ncomponents: { Footer: src/Footer.astro }',
  'tsconfig.json':
    '{ "extends": "absent/strict", "compilerOptions": { "paths": { "#/*": ["./src/*"] } } }',
  'src/word.ts': "export const word: string = 'mine';",
  'src/Footer.astro': `---
import Footer from 'langtour/components/Footer.astro';
import { word } from '#/word.js';
---
<Footer {...Astro.props} /><p>{word}</p>`,
  'src/teas.json': '[{ "id": "a", "name": "Oolong" }]',
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { file } from 'astro/loaders';
export const collections = { teas: defineCollection({ loader: file('src/teas.json') }) };`,
  'src/Teas.astro': `---
import { Badge } from '@astrojs/starlight/components';
import { getEntry } from 'astro:content';
const tea = await getEntry('teas', 'a');
---
<h2><slot name="top" /></h2><Badge text={tea.data.name} /><slot />`,
  'src/Throws.astro': "---\nthrow new Error('too hot');\n---",
  'src/NoExport.astro': "---\nimport { other } from './word.ts';\n---\n{other}",
  'docs/index.mdx': `import Teas from '~/Teas.astro';
import Throws from '../src/Throws.astro';
import NoExport from '../src/NoExport.astro';

<Teas>
  <b slot="top">Top</b>

  <Throws>first</Throws>
</Teas>

<NoExport>second</NoExport>`,
};

test("the author's components work with nothing installed, and one that fails costs itself", async () => {
  const site = await siteOf(PROJECT);
  const { project } = site.context;
  const request = { ...themeInputs(project, site.scripts), base: '/' };
  const theme = await loadTheme(request, join(site.root, '.langtour'));

  const page = site.pages.find(({ url }) => url === '/')!;
  const failures: Diagnostic[] = [];
  const onFailure = failureReporter(project, page, (failure) => failures.push(failure));
  const rendered = await theme.render(site.meta, page.route(), onFailure);

  expect(String(rendered)).toMatch(
    /<h2><b>Top<\/b><\/h2><span class="badge[^>]*>Oolong.*first.*second.*<\/footer><p>mine/s,
  );
  expect(places(sortDiagnostics(failures))).toEqual([
    'docs/index.mdx:8 unknown-component',
    'docs/index.mdx:11 unknown-component',
  ]);
}, 180_000);
