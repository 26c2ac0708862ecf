// These lists are templates rather than components: on a site of thousands of pages, an Astro
// expression for each item would cost more than the rest of the layout.
import type { Heading } from '../../src/model/document.ts';
import {
  attribute,
  type Html,
  html,
  type HtmlValue,
  joinHtml,
  NO_HTML,
} from '../../src/model/html.ts';
import type { Link, NavNode, Placement } from '../../src/model/site.ts';
import { withBase } from '../../src/model/url.ts';

function anchor(
  base: string,
  url: string,
  content: HtmlValue,
  current: 'true' | 'page' | false = false,
): Html {
  return html`<a href="${withBase(base, url)}"${attribute('aria-current', current)}>${content}</a>`;
}

/** `<li>` elements for links. The one that leads to `current` is marked. */
export function linkItems(base: string, links: readonly Link[], current?: string): Html {
  const items = links.map(
    ({ label, url }) => html`<li>${anchor(base, url, label, url === current && 'true')}</li>`,
  );
  return joinHtml(items);
}

function navItem(base: string, { label, url, current, code, children }: NavNode): Html {
  const text = code ? html`<code>${label}</code>` : label;
  const head =
    url === undefined ? html`<span>${text}</span>` : anchor(base, url, text, current && 'page');
  if (!children) return html`<li>${head}</li>`;
  return html`<li class="group">${head}${navTree(base, children)}</li>`;
}

export function navTree(base: string, nodes: readonly NavNode[]): Html {
  return nodes.length > 0 ? html`<ul>${nodes.map((node) => navItem(base, node))}</ul>` : NO_HTML;
}

export function breadcrumbItems(base: string, crumbs: Placement['breadcrumbs']): Html {
  const items = crumbs.map(
    ({ label, url }) => html`<li>${url === undefined ? label : anchor(base, url, label)}</li>`,
  );
  return joinHtml(items);
}

/** `<li>` elements for the two outermost levels of headings. */
export function contentsItems(headings: readonly Heading[]): Html {
  const top = headings.reduce((least, { depth }) => Math.min(least, depth), Infinity);
  const items = headings
    .filter(({ depth }) => depth <= top + 1)
    .map(({ depth, id, text }) => {
      return html`<li${attribute('class', depth > top && 'sub')}><a href="#${id}">${text}</a></li>`;
    });
  return joinHtml(items);
}
