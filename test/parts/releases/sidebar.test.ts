import { expect, it } from 'vitest';
import { siteOf } from '../../support/site.ts';

it('a long list of releases is grouped into ranges, below its two overviews', async () => {
  const releases = Array.from({ length: 110 }, (_, index) => `## 1.${110 - index}\n\nTea.\n`);
  const site = await siteOf({ 'CHANGELOG.md': releases.join('\n') }, { html: false });
  const labels = site.route('/releases/').nav.map(({ label }) => label);
  expect(labels.slice(0, 3)).toEqual(['Releases', 'All releases on one page', '1.110 – 1.101']);
});
