/** Cuts one changelog into its releases. */
import { excerpt, formatOf, readDocument } from '../../../markdown/document.ts';
import {
  attributeText,
  type HeadingNode,
  isBlank,
  isElement,
  lineOf,
  type Node,
  walk,
} from '../../../markdown/tree/nodes.ts';
import type { Generator } from '../../../model/generator.ts';
import { PAGE_EXTENSION } from '../../../model/page-extension.ts';
import type { SourceFile } from '../../../model/source.ts';
import { findDate } from './dates.ts';
import { plainToMarkdown } from './plain-changelog.ts';
import { type Notes, type Release, slugOf } from './release.ts';
import { readReleaseName, type ReleaseName } from './release-name.ts';

export interface Changelog {
  /** In the file's order. */
  releases: Release[];
  /** What precedes the releases, without the title. Its document has the whole file's problems. */
  introduction: Notes;
}

/** A heading that names a release. */
interface ReleaseHeading {
  /** Its index among the document's top-level nodes. */
  index: number;
  heading: HeadingNode;
  name: ReleaseName;
}

const MARKDOWN_HEADING = /^#{1,3} /m;
const MARKDOWN_SUBHEADING = /^##+ /m;
const DEEPEST_HEADING = 6;

/** All that a date line may hold beside its date. */
const DATE_LINE_WORDS = /^\W*(?:(?:released?|published|date|on)\W*)*$/i;
const MAX_DATE_LINE_LENGTH = 59;

/** Reads a changelog as Markdown or as plain text, whichever finds its releases. */
export function readChangelog(source: SourceFile, generator?: Generator): Changelog {
  const mayBeMarkdown = PAGE_EXTENSION.test(source.path) || MARKDOWN_HEADING.test(source.text);
  if (!mayBeMarkdown) return readAsPlainText(source);

  const asMarkdown = readAsMarkdown(source, generator);
  if (asMarkdown.releases.length > 0 || MARKDOWN_SUBHEADING.test(source.text)) return asMarkdown;
  const asPlainText = readAsPlainText(source);
  return asPlainText.releases.length > 0 ? asPlainText : asMarkdown;
}

/** Whether the nodes hold more than headings, rules and white space. */
export function hasContent(nodes: readonly Node[]): boolean {
  return nodes.some(isContent);
}

/** Returns the date of a first paragraph such as "Released 2024-05-01", which may be quoted. */
export function dateInFirstLine([first]: readonly Node[]): string | undefined {
  if (isElement(first, 'blockquote')) {
    return dateInFirstLine(first.children.filter((node) => !isBlank(node)));
  }
  if (!isElement(first, 'p')) return undefined;
  const line = lineOf(first.children);
  const found = line.length <= MAX_DATE_LINE_LENGTH ? findDate(line) : undefined;
  if (!found) return undefined;
  const otherWords = line.replace(found.written, '');
  return DATE_LINE_WORDS.test(otherWords) ? found.date : undefined;
}

function isContent(node: Node): boolean {
  return node.type !== 'heading' && !isBlank(node) && !isElement(node, 'hr');
}

function readAsMarkdown(source: SourceFile, generator?: Generator): Changelog {
  const document = readDocument(source.text, {
    format: formatOf(source.path),
    trusted: true,
    generator,
  });
  return splitReleases({ source, document });
}

function readAsPlainText(source: SourceFile): Changelog {
  const converted = plainToMarkdown(source.text);
  // An untrusted document shows HTML as text, which is what `<T>` means in a plain file.
  const document = readDocument(converted.text, { format: 'md', trusted: false });
  return splitReleases({ source, converted, document });
}

function splitReleases(whole: Notes): Changelog {
  const { nodes } = whole.document;
  const headings = releaseHeadings(nodes);
  const releases = headings.flatMap(
    (heading, index) => releaseBetween(whole, heading, headings[index + 1]) ?? [],
  );

  const opening = nodes.slice(0, headings[0]?.index).filter((node) => !isBlank(node));
  const afterTitle = opening[0]?.type === 'heading' ? 1 : 0;
  const afterContent = opening.findLastIndex(isContent) + 1;
  const document = excerpt(whole.document, opening.slice(afterTitle, afterContent));
  return { releases, introduction: { ...whole, document } };
}

/** Returns undefined for unreleased notes that are still empty. */
function releaseBetween(
  whole: Notes,
  { index, heading, name }: ReleaseHeading,
  next: ReleaseHeading | undefined,
): Release | undefined {
  const nodes = whole.document.nodes.slice(index + 1, next?.index);
  const body = trimBody(nodes, heading.depth);
  if (name.unreleased && !hasContent(body)) return undefined;

  // `excerpt` gives the headings new ids, so the old ones are noted first.
  const oldIds = new Map<HeadingNode, string>();
  walk(body, (node) => {
    if (node.type === 'heading') oldIds.set(node, node.id);
  });
  const document = { ...excerpt(whole.document, body), problems: [] };
  const formerIds = new Map<string, string | undefined>([[heading.id, undefined]]);
  for (const [node, oldId] of oldIds) formerIds.set(oldId, node.id);

  const markdown = (whole.converted ?? whole.source).text;
  const link = heading.children.find((child) => isElement(child, 'a'));
  return {
    ...whole,
    ...name,
    span: { start: heading.span.end, end: next?.heading.span.start ?? markdown.length },
    date: name.date ?? dateInFirstLine(body),
    slug: slugOf(name.unreleased ? name.name : (name.version ?? name.name)),
    document,
    formerIds,
    compareUrl: link && attributeText(link, 'href'),
  };
}

/** Drops blank nodes, and the final rules and higher headings that lead to the next release. */
function trimBody(nodes: readonly Node[], releaseDepth: number): Node[] {
  const isSeparator = (node: Node): boolean =>
    node.type === 'heading' ? node.depth < releaseDepth : isElement(node, 'hr');
  const body = nodes.filter((node) => !isBlank(node));
  const end = body.findLastIndex((node) => !isSeparator(node)) + 1;
  return body.slice(0, end);
}

/**
 * Releases start at the highest headings that name one. They also start at lower headings that hold
 * only a version, as those of patch releases often do.
 */
function releaseHeadings(nodes: readonly Node[]): ReleaseHeading[] {
  const named = nodes.flatMap((heading, index): ReleaseHeading[] => {
    if (heading.type !== 'heading') return [];
    const name = readReleaseName(heading.text);
    return name ? [{ index, heading, name }] : [];
  });
  const candidates = startsWithFileTitle(named, nodes) ? named.slice(1) : named;
  const topDepth = candidates.reduce(
    (depth, { heading }) => Math.min(depth, heading.depth),
    DEEPEST_HEADING,
  );
  return candidates.filter(({ heading, name }) => heading.depth === topDepth || name.versionOnly);
}

/** The file's title may name a version too, as in "Changelog for 2.0". */
function startsWithFileTitle(
  [first, ...others]: readonly ReleaseHeading[],
  nodes: readonly Node[],
): boolean {
  if (!first || first.name.versionOnly || first.heading.depth > 1) return false;
  return (
    first.heading === nodes.find(({ type }) => type === 'heading') &&
    others.some(({ name }) => name.versionOnly) &&
    others.every(({ heading }) => heading.depth > 1)
  );
}
