/** The Markdown form of reference pages, which "View as Markdown" and llms.txt link to. */
import { SCOPE_KINDS } from '../../../api/symbols/kinds.ts';
import { codeBlock, codeSpan } from '../../../api/symbols/markdown-text.ts';
import { type Entry, qualifiedName } from '../../../api/symbols/outline.ts';
import { withoutRoles } from '../../../api/symbols/roles.ts';
import type { DocSection } from '../../../model/doc-comment.ts';
import type { NameLink, NameList, SymbolPage } from '../../../model/reference-page.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import type { ReferenceContext } from './context.ts';
import { type Group, groupEntries } from './groups.ts';
import { entryLink } from './links.ts';
import { indexTitle, rootsByLibrary } from './navigation.ts';
import { summaryMarkdown } from './summaries.ts';

/** The characters that would break a link destination in angle brackets. */
const UNSAFE_IN_DESTINATION = /[<>\s]/g;

/** Writes a symbol's page, with doc comments as their authors wrote them, but for Sphinx's roles. */
export function symbolMarkdown(context: ReferenceContext, entry: Entry, page: SymbolPage): string {
  const { strings, languages } = context;
  const { importLine, module } = entry.symbol;
  const groups = groupEntries(entry.children, strings, languages);
  return joinBlocks([
    `# ${page.kindLabel} ${codeSpan(qualifiedName(entry.symbol))}`,
    ...entryBlocks(context, entry),
    importLine === undefined ? '' : `**${strings.importLabel}:** ${codeSpan(importLine)}`,
    ...(module?.facts ?? []).map(({ label, text }) => `**${label}:** ${text}`),
    ...page.relations.map(nameListLine),
    ...groups.flatMap((group) => groupBlocks(context, group)),
    ...reexportBlocks(context, page),
  ]);
}

export function indexMarkdown(context: ReferenceContext): string {
  const roots = rootsByLibrary(context.outline);
  const libraryBlocks = context.libraries.flatMap(({ key, name }) => [
    `## ${codeSpan(name)}`,
    pageList(context, roots.get(key) ?? []),
  ]);
  return joinBlocks([`# ${indexTitle(context)}`, ...libraryBlocks]);
}

/** Separates the blocks with blank lines, and drops the empty ones. */
function joinBlocks(blocks: readonly string[]): string {
  const nonEmpty = blocks.map((block) => block.trimEnd()).filter((block) => block !== '');
  return `${nonEmpty.join('\n\n')}\n`;
}

/** The entries that have pages are listed, and the others are written out in full. */
function groupBlocks(context: ReferenceContext, { title, entries }: Group): string[] {
  const pages = entries.filter(({ isPage }) => isPage);
  const members = entries.filter(({ isPage }) => !isPage);
  return [
    `## ${title}`,
    pageList(context, pages),
    ...members.flatMap((member) => [
      `### ${codeSpan(member.name)}`,
      ...entryBlocks(context, member),
    ]),
  ];
}

function reexportBlocks({ strings }: ReferenceContext, page: SymbolPage): string[] {
  const reexports = page.index.find(({ title }) => title === strings.groupReexports);
  if (!reexports) return [];
  const lines = reexports.rows.map((row) => `- ${link(row)}`);
  return [`## ${reexports.title}`, lines.join('\n')];
}

function entryBlocks(context: ReferenceContext, { symbols }: Entry): string[] {
  return symbols.flatMap((symbol) => declarationBlocks(context, symbol));
}

function declarationBlocks({ strings }: ReferenceContext, symbol: CatalogSymbol): string[] {
  const { doc, deprecated } = symbol;
  const code = [...symbol.attributes, symbol.signature].join('\n');
  return [
    SCOPE_KINDS.has(symbol.kind) ? '' : codeBlock(code, symbol.language),
    deprecated === undefined ? '' : `**${strings.deprecatedLabel}.** ${deprecated}`,
    withoutRoles(doc?.body.text ?? symbol.summary),
    ...(doc?.sections ?? []).flatMap(sectionBlocks).map(withoutRoles),
  ];
}

function sectionBlocks({ title, body, items = [] }: DocSection): string[] {
  const lines = items.map((item) => {
    const indented = item.body.text.trim().replaceAll('\n', '\n  ');
    return `- ${codeSpan(item.name)}: ${indented}`;
  });
  return [`**${title}:**`, body?.text ?? '', lines.join('\n')];
}

function pageList(context: ReferenceContext, pages: readonly Entry[]): string {
  const lines = pages.map((page) => {
    const item = `- ${link(entryLink(context, page))}`;
    const summary = summaryMarkdown(context, page);
    return summary === '' ? item : `${item}: ${summary}`;
  });
  return lines.join('\n');
}

function nameListLine({ title, names }: NameList): string {
  return `**${title}:** ${names.items.map(link).join(', ')}`;
}

function link({ label, href }: NameLink): string {
  if (href === undefined) return codeSpan(label);
  const destination = href.replace(UNSAFE_IN_DESTINATION, encodeURIComponent);
  return `[${codeSpan(label)}](<${destination}>)`;
}
