import { openCache } from '../../src/cache/cache.ts';
import { addressOf } from '../../src/hosting/address.ts';
import type { Generator, GeneratorId } from '../../src/model/generator.ts';
import { assembleSite } from '../../src/pipeline/site.ts';
import { readProject } from '../../src/project/project.ts';
import { parseHtml } from '../highlight/fragment.ts';
import { writeProject } from '../support/project.ts';

type Settings = Partial<Generator> & { id: GeneratorId };

/** Builds a project as a generator's, and parses its home page. `project` may be its folder. */
export async function homeOf(
  project: Record<string, string> | string,
  settings?: Settings,
  cache = openCache(),
) {
  const root = typeof project === 'string' ? project : writeProject(project);
  const generator = settings && { name: settings.id, folder: '.', ...settings };
  const options = { address: addressOf({ base: '/' }), html: true, cache };
  const site = await assembleSite({ ...(await readProject(root)), generator }, options);
  const page = site.pages.find(({ url }) => url === '/')!;
  const route = page.route();
  const html = 'content' in route ? route.content.filter((each) => typeof each === 'string') : [];
  const found = [...site.diagnostics, ...site.notes];
  return {
    ...parseHtml(html.join('')),
    site,
    page,
    route,
    reported: found.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`),
    messages: found.map(({ message }) => message),
  };
}

export const fenced = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;
