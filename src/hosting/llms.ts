import type { Asset, Route, SiteMeta } from '../model/site.ts';
import { publicUrl } from './public-url.ts';

type Listed = Pick<Route, 'url' | 'title' | 'description' | 'section' | 'unlisted' | 'markdownUrl'>;

/** One line in which nothing is markup but code spans. */
function plainLine(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\[\]<]/g, '\\$&');
}

/** `llms.txt`: the site's pages by section, each linked as Markdown where it has that form. */
export function llmsFile(routes: readonly Listed[], site: SiteMeta): Asset {
  const href = (url: string): string =>
    publicUrl(site, url).replace(/[ ()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  const loose = { label: site.title, lines: [] as string[] };
  const sections = new Map(
    site.sections.map(({ label, url }) => [url, { label, lines: [] as string[] }]),
  );
  for (const { url, title, description, section = '', unlisted, markdownUrl } of routes) {
    if (unlisted) continue;
    const line = `- [${plainLine(title)}](${href(markdownUrl ?? url)})${description ? `: ${plainLine(description)}` : ''}`;
    (sections.get(section) ?? loose).lines.push(line);
  }
  const blocks = [
    `# ${plainLine(site.title)}`,
    ...(site.description ? [`> ${plainLine(site.description)}`] : []),
    ...[loose, ...sections.values()].flatMap(({ label, lines }) =>
      lines.length > 0 ? [`## ${plainLine(label)}`, lines.join('\n')] : [],
    ),
    '## Optional',
    `- [api.json](${href('/api.json')}): Every public symbol, with its signature, summary and URL`,
  ];
  return { path: 'llms.txt', text: `${blocks.join('\n\n')}\n` };
}
