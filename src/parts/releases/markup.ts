/** The HTML around the notes. */
import { isElement, lineOf, type Node } from '../../markdown/tree/nodes.ts';
import { escapeHtml } from '../../model/html.ts';
import type { Link } from '../../model/site.ts';
import type { Strings } from '../../model/strings.ts';
import { withBase } from '../../model/url.ts';
import { textOf } from '../../pages/summary.ts';
import type { Release } from './changelog/release.ts';
import { shorten } from './mentions.ts';

export interface ShownRelease extends Release {
  /** Without the base. */
  url: string;
  latest: boolean;
  summary: string;
  /** The page of its computed API changes. */
  changesUrl?: string;
}

interface Site {
  base: string;
  strings: Strings;
}

const SUMMARY = 180;

/** Its `description`, or else its opening words that say something by themselves. */
export function summaryOf({ document, span }: Release): string {
  const lines: string[] = [];
  const visit = (nodes: readonly Node[]): void => {
    for (const node of nodes) {
      if (lines.join(' ').length > SUMMARY / 2) return;
      if (isElement(node, 'ul', 'ol')) visit(node.children);
      if (!isElement(node, 'p', 'li')) continue;
      const own =
        node.children.find((child) => isElement(child, 'p'))?.children ??
        node.children.filter((child) => !isElement(child, 'ul', 'ol'));
      const line = lineOf(own);
      if (line !== '' && (node.name === 'li' || !line.endsWith(':'))) {
        lines.push(/[.!?…]$/.test(line) ? line : `${line.replace(/:$/, '')}.`);
      }
    }
  };
  visit(document.nodes);
  // A changelog's front matter describes the whole file.
  return (
    (span ? undefined : textOf(document.frontMatter.description)) ??
    shorten(lines.join(' '), SUMMARY)
  );
}

function anchor({ label, url }: Link, base: string): string {
  return `<a href="${escapeHtml(withBase(base, url))}">${escapeHtml(label)}</a>`;
}

function facts({ name, date, latest, unreleased }: ShownRelease, strings: Strings): string[] {
  const badge = (tone: string, text: string): string =>
    `<span class="badge badge-${tone}">${escapeHtml(text)}</span>`;
  return [
    ...(date?.length === 10 && !name.includes(date)
      ? [`<time datetime="${date}">${date}</time>`]
      : []),
    ...(latest
      ? [badge('success', strings.releaseLatest)]
      : unreleased
        ? [badge('caution', strings.releaseUnreleased)]
        : []),
  ];
}

export function linkLine(links: readonly Link[], base: string, before = ''): string {
  const parts = [...(before ? [before] : []), ...links.map((link) => anchor(link, base))];
  return parts.length > 0 ? `<p class="release-meta">${parts.join(' · ')}</p>\n` : '';
}

/** What stands under a release's title. */
export function metaLine(release: ShownRelease, { base, strings }: Site): string {
  const { changesUrl, compareUrl = '' } = release;
  const links = [
    ...(changesUrl ? [{ label: strings.releaseChanges, url: changesUrl }] : []),
    ...(/^https?:/.test(compareUrl) ? [{ label: strings.releaseCompare, url: compareUrl }] : []),
  ];
  return linkLine(links, base, facts(release, strings).join(' '));
}

export function linkedHeading(id: string, link: Link, base: string): string {
  return `<h2 id="${escapeHtml(id)}">${anchor(link, base)}</h2>\n`;
}

export function releaseList(releases: readonly ShownRelease[], { base, strings }: Site): string {
  const items = releases.map((release) => {
    const title = [
      anchor({ label: release.name, url: release.url }, base),
      ...facts(release, strings),
    ].join(' ');
    const summary = release.summary
      ? `<p class="release-summary">${escapeHtml(release.summary)}</p>`
      : '';
    return `<li><p class="release-title">${title}</p>${summary}</li>\n`;
  });
  return items.length > 0 ? `<ol class="release-list">\n${items.join('')}</ol>\n` : '';
}
