import type { Asset, Route, SiteMeta } from '../model/site.ts';
import { publicUrl } from './public-url.ts';

type Listed = Pick<
  Route,
  'url' | 'title' | 'description' | 'section' | 'unlisted' | 'noIndex' | 'markdownUrl'
>;

/** Makes one line of Markdown in which only code spans are still markup. */
function plainLine(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\[\]<]/g, '\\$&');
}

/** Encodes the characters that would end a Markdown link's destination. */
function destination(site: SiteMeta, url: string): string {
  return publicUrl(site, url).replace(/[ ()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}

function listItem(site: SiteMeta, { url, title, description, markdownUrl }: Listed): string {
  const link = `[${plainLine(title)}](${destination(site, markdownUrl ?? url)})`;
  return description ? `- ${link}: ${plainLine(description)}` : `- ${link}`;
}

/** `llms.txt`: the site's pages by section, each linked as Markdown where it has that form. */
export function llmsFile(routes: readonly Listed[], site: SiteMeta): Asset {
  const emptyGroup = (label: string): { label: string; items: string[] } => ({ label, items: [] });
  const sections = new Map(site.sections.map(({ label, url }) => [url, emptyGroup(label)]));
  const outsideSections = emptyGroup(site.title);
  for (const route of routes) {
    if (route.unlisted || route.noIndex) continue;
    const group = sections.get(route.section ?? '') ?? outsideSections;
    group.items.push(listItem(site, route));
  }

  const blocks = [`# ${plainLine(site.title)}`];
  if (site.description) blocks.push(`> ${plainLine(site.description)}`);
  for (const { label, items } of [outsideSections, ...sections.values()]) {
    if (items.length > 0) blocks.push(`## ${plainLine(label)}`, items.join('\n'));
  }
  const description = 'Every public symbol, with its signature, summary and URL';
  blocks.push('## Optional', listItem(site, { url: '/api.json', title: 'api.json', description }));
  return { path: 'llms.txt', text: `${blocks.join('\n\n')}\n` };
}
