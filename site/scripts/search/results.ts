import { withBase } from '../../../src/model/url.ts';
import type { Manifest, SearchEntry } from '../../../src/search/entries.ts';
import { BASE, element } from '../platform/dom.ts';
import type { TextMatch } from './full-text.ts';

function part(tag: 'span' | 'code', className: string, text: string | undefined): Node | undefined {
  return text ? element(tag, { className }, text, ' ') : undefined;
}

function row(
  url: string,
  head: (Node | undefined)[],
  ...lines: (Node | undefined)[]
): HTMLLIElement {
  const first = element('span', { className: 'result-head' }, ...head);
  return element(
    'li',
    {},
    element('a', { className: 'result', href: withBase(BASE, url) }, first, ...lines),
  );
}

export function nameRow(entry: SearchEntry, { strings, languages }: Manifest): HTMLLIElement {
  const {
    name,
    kind,
    owner,
    scopes: [scope = []],
    signature,
    summary,
    url,
    removed,
  } = entry;
  const module = (owner ? scope.slice(0, -1) : scope).join('.');
  const language =
    languages.length > 1 ? languages.find(({ id }) => id === entry.language)?.name : undefined;
  return row(
    url,
    [
      part(kind === 'page' ? 'span' : 'code', 'result-name', owner ? `${owner}.${name}` : name),
      element(
        'span',
        { className: 'badge' },
        kind === 'page' ? strings.searchPage : kind === 'keyword' ? strings.searchKeyword : kind,
      ),
      removed && element('span', { className: 'badge warn' }, strings.searchRemoved),
      part(
        'span',
        'result-place',
        [module, entry.section, language]
          .filter(Boolean)
          .map((text) => ` ${text}`)
          .join(' ·'),
      ),
    ],
    part('code', 'result-signature', signature),
    part('span', 'result-text', summary),
  );
}

export function textRow({ url, title, heading, section, excerpt }: TextMatch): HTMLLIElement {
  const words = excerpt.map((text, index) => (index % 2 === 0 ? text : element('mark', {}, text)));
  return row(
    url,
    [
      part('span', 'result-name', heading ? `${title} › ${heading}` : title),
      part('span', 'result-place', section),
    ],
    element('span', { className: 'result-text result-excerpt' }, ...words),
  );
}
