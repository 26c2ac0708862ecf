import { expect, test } from 'vitest';
import { places, siteOf } from '../support/site.ts';

test("mkdocstrings' references lead to the reference, or else give a note", async () => {
  const site = await siteOf({
    'langtour.yaml': 'pages: docs\nlibraries:\n  - path: tea\n',
    'mkdocs.yml': 'site_name: Tea\n',
    'tea/__init__.mojo': 'def brew():\n    """Brews."""\n    pass\n',
    'docs/index.md': '# Tea\n\n[Make it][tea.brew]\n\n[tea.pour][]\n\n[A section][brew]\n',
  });
  const page = JSON.stringify(site.route('/'));
  expect(page.match(/class=\\"symbol\\"/g)).toHaveLength(1);
  expect(page).toContain('>Make it</a>');
  expect(page).toContain('<code>tea.pour</code>');
  expect(site.diagnostics).toEqual([]);
  expect(places(site.notes)).toEqual([
    'docs/index.md:5 not-carried-over',
    'docs/index.md:7 not-carried-over',
  ]);
});

test('under MkDocs, a page or the changelog may name an anchor that one other page has', async () => {
  const site = await siteOf(
    {
      'mkdocs.yml': 'site_name: Tea\n',
      'CHANGELOG.md': '## 1.0.0\n\nSee [pots][the-pot].\n',
      'docs/index.md': '# Tea\n\n[Pots][the-pot]\n\n[Which][care]\n',
      'docs/pot.md': '# Gear\n\n## The pot\n\n## Care\n',
      'docs/cup.md': '# Cup\n\n## Care\n',
    },
    { base: '/tea/' },
  );
  expect(JSON.stringify(site.route('/'))).toContain('/tea/pot/#the-pot');
  expect(JSON.stringify(site.route('/releases/1.0.0/'))).toContain('/tea/pot/#the-pot');
  expect(places(site.notes)).toEqual(['docs/index.md:5 not-carried-over']);
});
