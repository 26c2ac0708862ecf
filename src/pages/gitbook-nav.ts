/** Builds the navigation from GitBook's `SUMMARY.md`, which holds nested lists of links. */
import { readDocument } from '../markdown/document.ts';
import {
  attribute,
  attributeText,
  type Element,
  isBlank,
  isElement,
  lineOf,
  type Node,
} from '../markdown/tree/nodes.ts';
import { type Diagnostic, locate, type Problem } from '../model/diagnostic.ts';
import { EXTERNAL_URL } from '../model/external-url.ts';
import { folderOf } from '../model/path.ts';
import type { SourceFile } from '../model/source.ts';
import { decodeUrl } from '../model/url.ts';
import { findPage, linkItem, type NavTargets, normalizeName } from './nav-targets.ts';
import { itemOf, type NavItem } from './page.ts';
import { inFolder } from './urls.ts';

interface SummaryContext extends NavTargets {
  /** The folder of `SUMMARY.md`, where its links start. */
  folder: string;
  problems: Problem[];
}

/** The target of a link to a page, which authors write with bare spaces in it. */
const PAGE_TARGET = /(?<=\]\()[^\s()<>"][^\n()<>"]{0,500}\.(?:mdx?|markdown)(?=[)#])/gi;
/** Stands for such a space while the file is parsed. Positions in the text stay as they are. */
const KEPT_SPACE = '\u{E000}';

function readSummary({ text }: SourceFile): { nodes: Node[]; problems: Problem[] } {
  const parsable = text.replace(PAGE_TARGET, (target) => target.replaceAll(' ', KEPT_SPACE));
  const { nodes, problems } = readDocument(parsable, { format: 'md', trusted: true });
  return { nodes: nodes.filter((node) => !isBlank(node)), problems };
}

function hrefOf(link: Element): string {
  return (attributeText(link, 'href') ?? '').replaceAll(KEPT_SPACE, ' ');
}

/** A heading after the title starts a group. A rule ends it, and so do links after its list. */
export function navFromGitbook(
  file: SourceFile,
  targets: NavTargets,
): { items: NavItem[]; diagnostics: Diagnostic[] } {
  const { nodes, problems } = readSummary(file);
  const context: SummaryContext = { ...targets, folder: folderOf(file.path), problems };

  const items: NavItem[] = [];
  const parts = new Set<NavItem>();
  let group = items;
  for (const [index, node] of nodes.entries()) {
    if (node.type === 'heading') {
      const isTitle = index === 0 && node.depth === 1;
      if (isTitle) continue;
      group = [];
      const part = { label: node.text, children: group };
      items.push(part);
      parts.add(part);
    } else if (isElement(node, 'hr')) {
      if (group.length > 0) group = items;
    } else if (node.type === 'element') {
      const previous = nodes[index - 1];
      const isSuffix = node.name === 'p' && previous && isElement(previous, 'ul', 'ol');
      if (isSuffix && linksIn(node.children).length > 0) group = items;
      for (const item of convertBlock(node, context)) group.push(item);
    }
  }

  return {
    items: items.filter((item) => !parts.has(item) || item.children.length > 0),
    diagnostics: locate(file, problems),
  };
}

function convertBlock(block: Element, context: SummaryContext): NavItem[] {
  if (block.name === 'ul' || block.name === 'ol') return convertList(block, context);
  return linksIn(block.children).flatMap((link) => convertLink(link, context) ?? []);
}

function convertList(list: Element, context: SummaryContext): NavItem[] {
  return list.children
    .filter((child) => isElement(child, 'li'))
    .flatMap((listItem) => convertListItem(listItem, context) ?? []);
}

/** An item's first link is its target. Without one, it is only a label for its nested lists. */
function convertListItem(listItem: Element, context: SummaryContext): NavItem | undefined {
  const nestedLists = listItem.children.filter((node) => isElement(node, 'ul', 'ol'));
  const ownNodes = listItem.children.filter((node) => !isElement(node, 'ul', 'ol'));
  const children = nestedLists.flatMap((list) => convertList(list, context));

  const [link] = linksIn(ownNodes);
  const item = link && convertLink(link, context);
  if (item) return { ...item, children };
  return children.length > 0 ? { label: lineOf(ownNodes), children } : undefined;
}

/** Returns undefined for a link to no page, and reports it unless it names a draft. */
function convertLink(link: Element, context: SummaryContext): NavItem | undefined {
  const label = lineOf(link.children);
  const href = hrefOf(link);
  if (EXTERNAL_URL.test(href)) return linkItem(label, href);

  // A chapter that is not written yet has an empty link, and is shown by its name.
  if (href === '') return label === '' ? undefined : { label, children: [] };
  const [path = '', fragment] = href.split('#');
  if (path === '') return undefined;
  const name = normalizeName(inFolder(context.folder, decodeUrl(path)));
  const page = findPage(context.lookup, name);
  if (page && fragment) return linkItem(label, `${page.url}#${fragment}`);
  if (page) return itemOf(page, attributeText(link, 'title') ?? (label || undefined));

  if (!findPage(context.drafts, name)) {
    context.problems.push({
      code: 'broken-link',
      span: attribute(link, 'href')?.span ?? link.span,
      message: `There is no page \`${href}\`. Mend the link, or remove it.`,
    });
  }
  return undefined;
}

function linksIn(nodes: readonly Node[]): Element[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'element') return [];
    return node.name === 'a' ? [node] : linksIn(node.children);
  });
}
