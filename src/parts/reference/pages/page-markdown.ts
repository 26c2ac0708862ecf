import { codeBlock, codeSpan } from '../../../api/symbols/markdown-text.ts';
import { type Entry, isModule, qualifiedName } from '../../../api/symbols/outline.ts';
import type { DocSection } from '../../../model/doc-comment.ts';
import type { NameLink, NameList, SymbolPage } from '../../../model/reference-page.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import { entryLink, type ReferenceContext } from './context.ts';
import { groupEntries } from './groups.ts';
import { summaryOf } from './member-index.ts';
import { indexTitle } from './navigation.ts';

function link({ label, href }: NameLink): string {
  return href === undefined
    ? codeSpan(label)
    : `[${codeSpan(label)}](<${href.replace(/[<>\s]/g, encodeURIComponent)}>)`;
}

function listItem(context: ReferenceContext, entry: Entry): string {
  return [`- ${link(entryLink(context, entry))}`, summaryOf(context, entry)]
    .filter(Boolean)
    .join(': ');
}

function listLine({ title, names }: NameList): string {
  return `**${title}:** ${names.items.map(link).join(', ')}`;
}

function sectionBlocks({ title, body, items = [] }: DocSection): string[] {
  const lines = items.map(
    (item) => `- ${codeSpan(item.name)}: ${item.body.text.trim().replaceAll('\n', '\n  ')}`,
  );
  return [`**${title}:**`, body?.text ?? '', lines.join('\n')];
}

function declarationBlocks({ strings }: ReferenceContext, symbol: CatalogSymbol): string[] {
  const { doc, deprecated } = symbol;
  return [
    isModule(symbol) || symbol.kind === 'namespace'
      ? ''
      : codeBlock([...symbol.attributes, symbol.signature].join('\n'), symbol.language),
    deprecated === undefined ? '' : `**${strings.deprecatedLabel}.** ${deprecated}`,
    doc?.body.text ?? symbol.summary,
    ...(doc?.sections ?? []).flatMap(sectionBlocks),
  ];
}

function joined(blocks: readonly string[]): string {
  return `${blocks
    .map((block) => block.trimEnd())
    .filter(Boolean)
    .join('\n\n')}\n`;
}

/** A reference page as Markdown, with doc comments as their authors wrote them. */
export function symbolMarkdown(context: ReferenceContext, entry: Entry, page: SymbolPage): string {
  const { strings, languages } = context;
  const { importLine, module } = entry.symbol;
  const reexports = page.index.find(({ title }) => title === strings.groupReexports);
  return joined([
    `# ${page.kindLabel} ${codeSpan(qualifiedName(entry.symbol))}`,
    ...entry.symbols.flatMap((symbol) => declarationBlocks(context, symbol)),
    importLine === undefined ? '' : `**${strings.importLabel}:** ${codeSpan(importLine)}`,
    ...(module?.facts ?? []).map(({ label, text }) => `**${label}:** ${text}`),
    ...page.relations.map(listLine),
    ...groupEntries(entry.children, strings, languages).flatMap(({ title, entries }) => [
      `## ${title}`,
      entries
        .filter(({ isPage }) => isPage)
        .map((each) => listItem(context, each))
        .join('\n'),
      ...entries
        .filter(({ isPage }) => !isPage)
        .flatMap(({ name, symbols }) => [
          `### ${codeSpan(name)}`,
          ...symbols.flatMap((symbol) => declarationBlocks(context, symbol)),
        ]),
    ]),
    ...(reexports
      ? [`## ${reexports.title}`, reexports.rows.map((row) => `- ${link(row)}`).join('\n')]
      : []),
  ]);
}

export function indexMarkdown(context: ReferenceContext): string {
  const roots = Map.groupBy(context.outline.roots, ({ symbol }) => symbol.library);
  return joined([
    `# ${indexTitle(context)}`,
    ...context.libraries.flatMap(({ key, name }) => [
      `## ${codeSpan(name)}`,
      (roots.get(key) ?? []).map((root) => listItem(context, root)).join('\n'),
    ]),
  ]);
}
