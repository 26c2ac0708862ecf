/** Renders one search result as an item of the list. */
import { withBase } from '../../../src/model/url.ts';
import type { Manifest, SearchEntry } from '../../../src/search/entries.ts';
import { BASE, element } from '../platform/dom.ts';
import type { TextMatch } from './full-text.ts';

/** Renders a symbol, a keyword or a page that matched by name. */
export function nameRow(entry: SearchEntry, manifest: Manifest): HTMLLIElement {
  const { name, kind, owner, signature, summary, url, removed } = entry;
  const { strings } = manifest;
  const head = [
    field(kind === 'page' ? 'span' : 'code', 'result-name', owner ? `${owner}.${name}` : name),
    element('span', { className: 'badge' }, kindLabel(kind, manifest)),
    removed && element('span', { className: 'badge warn' }, strings.searchRemoved),
    field('span', 'result-place', placeOf(entry, manifest)),
  ];
  return row(
    url,
    head,
    field('code', 'result-signature', signature),
    field('span', 'result-text', summary),
  );
}

/** Renders a page whose text matched, with an excerpt. */
export function textRow({ url, title, heading, section, excerpt }: TextMatch): HTMLLIElement {
  const head = [
    field('span', 'result-name', heading ? `${title} › ${heading}` : title),
    field('span', 'result-place', section),
  ];
  const words = excerpt.map((text, index) => (index % 2 === 0 ? text : element('mark', {}, text)));
  return row(url, head, element('span', { className: 'result-text result-excerpt' }, ...words));
}

function kindLabel(kind: SearchEntry['kind'], { strings }: Manifest): string {
  if (kind === 'page') return strings.searchPage;
  return kind === 'keyword' ? strings.searchKeyword : kind;
}

/** Names an entry's module or section, and its language if the site has several. */
function placeOf(entry: SearchEntry, { languages }: Manifest): string {
  const [scope = []] = entry.scopes;
  const modulePath = entry.owner ? scope.slice(0, -1) : scope;
  const language =
    languages.length > 1 ? languages.find(({ id }) => id === entry.language)?.name : undefined;
  return [modulePath.join('.'), entry.section, language]
    .filter(Boolean)
    .map((text) => ` ${text}`)
    .join(' ·');
}

function row(
  url: string,
  head: (Node | undefined)[],
  ...details: (Node | undefined)[]
): HTMLLIElement {
  const firstLine = element('span', { className: 'result-head' }, ...head);
  const href = withBase(BASE, url);
  return element('li', {}, element('a', { className: 'result', href }, firstLine, ...details));
}

/** Returns undefined for no text. The final space keeps fields apart for screen readers. */
function field(
  tag: 'span' | 'code',
  className: string,
  text: string | undefined,
): Node | undefined {
  return text ? element(tag, { className }, text, ' ') : undefined;
}
