/** The navigation that an author wrote down: `nav` in the config, or GitBook's `SUMMARY.md`. */
import { posix } from 'node:path';
import { readDocument } from '../markdown/document.ts';
import { isSafeUrl } from '../markdown/html/attributes.ts';
import {
  attribute,
  attributeText,
  type Element,
  isElement,
  lineOf,
  type Node,
} from '../markdown/tree/nodes.ts';
import type { NavEntry } from '../model/config.ts';
import { type Diagnostic, locate } from '../model/diagnostic.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import type { SourceFile } from '../model/source.ts';
import { nearest } from '../model/suggestion.ts';
import { decodeUrl } from '../model/url.ts';
import type { Lookup } from './lookup.ts';
import { itemOf, type NavItem, type Page } from './page.ts';
import { folderOf, inFolder, stemOf } from './urls.ts';

export interface NavSources {
  pages: readonly Page[];
  lookup: Lookup;
  /** Finds drafts, which a navigation may name ahead of time. */
  drafts: Lookup;
  folders: ReadonlyMap<string, NavItem>;
}

/** An entry of `nav` that names nothing. `key` leads to it in the config. */
export interface NavError {
  key: (string | number)[];
  message: string;
}

const EXTERNAL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
const trimmed = (name: string): string =>
  posix.normalize(`/${name.normalize()}`).replace(/^\/|\/$/g, '');
const find = (lookup: Lookup, name: string): Page | undefined =>
  lookup.byFile(name) ?? lookup.byName(name) ?? lookup.byFormerName(name);
const linkTo = (label: string, url: string): NavItem[] =>
  isSafeUrl(url, { trusted: true, media: false }) ? [{ label, url, children: [] }] : [];

export function navFromConfig(
  entries: readonly NavEntry[],
  sources: NavSources,
): { items: NavItem[]; faults: NavError[] } {
  const { pages, lookup, drafts, folders } = sources;
  const faults: NavError[] = [];
  let byStem: Map<string, Page[]> | undefined;
  const named = (written: string, key: NavError['key']): NavItem[] => {
    const name = trimmed(written);
    const folder = name === '' ? undefined : folders.get(name);
    if (folder) return [structuredCopy(folder)];
    const namesakes = (byStem ??= Map.groupBy(pages, ({ path }) => stemOf(path))).get(name);
    const page = find(lookup, name) ?? (namesakes?.length === 1 ? namesakes[0] : undefined);
    if (page) return [itemOf(page)];
    if (find(drafts, name)) return [];
    const near =
      faults.length < 20
        ? nearest(name, [
            ...folders.keys(),
            ...pages.map(({ path }) => path.replace(PAGE_EXTENSION, '')),
          ])
        : undefined;
    const remedy = near
      ? `Did you mean \`${near}\`?`
      : 'Give its path below the pages folder, or remove the entry.';
    faults.push({
      key,
      message: `\`nav\` names \`${written}\`, which is no page or folder. ${remedy}`,
    });
    return [];
  };
  const convert = (list: readonly NavEntry[], at: NavError['key']): NavItem[] =>
    list.flatMap((entry, index): NavItem[] => {
      if (typeof entry === 'string') return named(entry, [...at, index]);
      if ('link' in entry) {
        const page = EXTERNAL.test(entry.link)
          ? undefined
          : find(lookup, trimmed(decodeUrl(entry.link)));
        return page
          ? [itemOf(page, entry.label)]
          : linkTo(
              entry.label,
              EXTERNAL.test(entry.link) ? entry.link : entry.link.replace(/^(?:\.?\/)?/, '/'),
            );
      }
      const children = convert(entry.items, [...at, index, 'items']);
      const [only] = children;
      // A group of one folder renames that folder.
      if (children.length === 1 && only?.folder !== undefined) {
        return [{ ...only, label: entry.label }];
      }
      return only ? [{ label: entry.label, children }] : [];
    });
  return { items: convert(entries, ['nav']), faults };
}

function structuredCopy(item: NavItem): NavItem {
  return { ...item, children: item.children.map(structuredCopy) };
}

/** Nested lists of links. A heading after the title starts a group. */
export function navFromSummary(
  file: SourceFile,
  { lookup, drafts }: NavSources,
): { items: NavItem[]; diagnostics: Diagnostic[] } {
  const { nodes, problems } = readDocument(file.text, { format: 'md', trusted: true });
  const linked = (link: Element): NavItem[] => {
    const [label, href] = [lineOf(link.children), attributeText(link, 'href') ?? ''];
    if (EXTERNAL.test(href)) return linkTo(label, href);
    const [target = '', fragment] = href.split('#');
    const name = trimmed(inFolder(folderOf(file.path), decodeUrl(target)));
    const page = target === '' ? undefined : find(lookup, name);
    if (page) {
      return fragment
        ? linkTo(label, `${page.url}#${fragment}`)
        : [itemOf(page, attributeText(link, 'title') ?? (label || undefined))];
    }
    if (target !== '' && !find(drafts, name)) {
      problems.push({
        code: 'broken-link',
        span: attribute(link, 'href')?.span ?? link.span,
        message: `There is no page \`${href}\`. Mend the link, or remove it.`,
      });
    }
    return [];
  };
  const linksIn = (inline: readonly Node[]): Element[] =>
    inline.flatMap((node) =>
      isElement(node, 'a') ? [node] : node.type === 'element' ? linksIn(node.children) : [],
    );
  const listed = (list: Element): NavItem[] =>
    list.children
      .filter((child) => isElement(child, 'li'))
      .flatMap(({ children: parts }) => {
        const own = parts.filter((part) => !isElement(part, 'ul', 'ol'));
        const children = parts.filter((part) => isElement(part, 'ul', 'ol')).flatMap(listed);
        const [item] = linksIn(own).slice(0, 1).flatMap(linked);
        return item || children.length > 0 ? [{ label: lineOf(own), ...item, children }] : [];
      });

  const items: NavItem[] = [];
  let group = items;
  nodes.forEach((node, index) => {
    if (node.type === 'heading' && (index > 0 || node.depth > 1)) {
      items.push({ label: node.text, children: (group = []) });
    } else if (isElement(node, 'hr')) group = items;
    else if (node.type === 'element') {
      for (const item of /^[uo]l$/.test(node.name)
        ? listed(node)
        : linksIn(node.children).flatMap(linked)) {
        group.push(item);
      }
    }
  });
  return {
    items: items.filter(({ url, children }) => url !== undefined || children.length > 0),
    diagnostics: locate(file, problems),
  };
}
