/** Makes a small project's site in this process, without Astro. Prefer this to the command. */
import { openCache } from '../../src/cache/cache.ts';
import { addressOf } from '../../src/hosting/address.ts';
import { assembleSite } from '../../src/pipeline/site.ts';
import { readProject } from '../../src/project/project.ts';
import { writeProject } from './project.ts';

/** `project` is its files, or the folder that holds them. */
export async function siteOf(project, { html = true, base = '/' } = {}) {
  const root = typeof project === 'string' ? project : writeProject(project);
  const options = { address: addressOf({ base }), html, cache: openCache() };
  const site = await assembleSite(await readProject(root), options);

  function route(url: string) {
    const page = site.pages.find((each) => each.url === url);
    if (!page) throw new Error(`No page ${url} among ${site.pages.map((each) => each.url)}`);
    return page.route();
  }
  return { ...site, root, route, urls: site.pages.map(({ url }) => url) };
}

/** Each diagnostic as `file:line code`. */
export const places = (diagnostics) =>
  diagnostics.map(({ file, line, code }) => `${file}:${line} ${code}`);
