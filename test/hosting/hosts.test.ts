import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { pagesWorkflow } from '../../src/hosting/workflow.ts';
import { places, siteOf } from '../support/site.ts';

it.each([
  ['c#.md', 'Netlify.'],
  ['what?.md', 'Netlify or Windows.'],
  ['con.md', 'Windows.'],
  ['aux/a.md', 'Windows.'],
  ['std::vec.md', 'Windows.'],
])('notes that the folder of %s is refused, until it has a slug', async (name, refusers) => {
  const others = { 'docs/index.md': '# Home', 'docs/console.md': '# Console' };
  const { notes } = await siteOf({ ...others, [`docs/${name}`]: '# A' }, { html: false });
  expect(places(notes)).toEqual([`docs/${name}:1 not-carried-over`]);
  expect(notes[0].message).toContain(`not allowed on ${refusers}`);

  const renamed = { ...others, [`docs/${name}`]: '---\nslug: /fine\n---\n# A' };
  expect((await siteOf(renamed, { html: false })).notes).toEqual([]);
});

it('notes a redirect that would loop on Netlify', async () => {
  const files = {
    'docs/index.md': '# Home',
    'docs/merging.md': '# Merging',
    'langtour.yaml': 'redirects:\n  /old.html: /merging/\n  /merging.html: /merging/#top\n',
  };
  const { notes } = await siteOf(files, { html: false });
  expect(places(notes)).toEqual(['langtour.yaml:3 not-carried-over']);
});

it('writes a workflow that installs from git on any npm, with no package cache', () => {
  const { text } = pagesWorkflow({ project: '.', install: 'github:a/b', branch: 'trunk' });
  const { on, jobs } = parse(text);
  const [, node, , install] = jobs.publish.steps;
  expect(on.push.branches).toEqual(['trunk']);
  expect(node.with['package-manager-cache']).toBe(false);
  expect(install.env).toEqual({ npm_config_allow_git: 'all', npm_config_allow_remote: 'all' });
});
