// Lists are built as strings: on a site of thousands of pages, an Astro expression for each item costs more than the rest of the layout.
import type { Heading } from '../../src/model/document.ts';
import { escapeHtml } from '../../src/model/html.ts';
import type { Link, NavNode, Placement } from '../../src/model/site.ts';
import { withBase } from '../../src/model/url.ts';

function anchor(base: string, { label, url }: Link, attributes = ''): string {
  return `<a href="${escapeHtml(withBase(base, url))}"${attributes}>${escapeHtml(label)}</a>`;
}

/** `<li>` elements for links, of which the one to `current` is marked. */
export function linkItems(base: string, links: readonly Link[], current?: string): string {
  return links
    .map(
      (link) =>
        `<li>${anchor(base, link, link.url === current ? ' aria-current="true"' : '')}</li>`,
    )
    .join('');
}

export function navTree(base: string, nodes: readonly NavNode[]): string {
  if (nodes.length === 0) return '';
  let html = '<ul>';
  for (const { label, url, current, code, children } of nodes) {
    const text = code ? `<code>${escapeHtml(label)}</code>` : escapeHtml(label);
    const head =
      url === undefined
        ? `<span>${text}</span>`
        : `<a href="${escapeHtml(withBase(base, url))}"${current ? ' aria-current="page"' : ''}>${text}</a>`;
    html += children
      ? `<li class="group">${head}${navTree(base, children)}</li>`
      : `<li>${head}</li>`;
  }
  return `${html}</ul>`;
}

export function breadcrumbItems(base: string, crumbs: Placement['breadcrumbs']): string {
  return crumbs
    .map(
      ({ label, url }) =>
        `<li>${url === undefined ? escapeHtml(label) : anchor(base, { label, url })}</li>`,
    )
    .join('');
}

/** `<li>` elements for the two outermost levels of headings. */
export function contentsItems(headings: readonly Heading[]): string {
  const top = headings.reduce((least, { depth }) => Math.min(least, depth), Infinity);
  return headings
    .filter(({ depth }) => depth <= top + 1)
    .map(
      ({ depth, id, text }) =>
        `<li${depth > top ? ' class="sub"' : ''}><a href="#${escapeHtml(id)}">${escapeHtml(text)}</a></li>`,
    )
    .join('');
}
