/** Counts the symbols that have a doc comment and an example, and lists those that do not. */
import { readDocument } from '../../markdown/document.ts';
import type { DocComment } from '../../model/doc-comment.ts';
import type { Catalog, CatalogSymbol, SymbolId } from '../../model/symbol.ts';
import { SCOPE_KINDS } from './kinds.ts';
import { type Entry, outlineOf } from './outline.ts';

export interface CoverageGap {
  symbol: CatalogSymbol;
  lacks: ('doc' | 'example')[];
}

export interface Coverage {
  /** The number of public symbols in the project's libraries. Each overload counts as one. */
  total: number;
  documented: number;
  /** The number of symbols other than packages, modules and namespaces. */
  needingExample: number;
  withExample: number;
  /** In order of library, file and line. */
  gaps: CoverageGap[];
}

/** A code fence or an indented line. Text without either need not be parsed. */
const POSSIBLE_CODE_BLOCK = /```|~~~|^(?: {4}|\t)/m;

/**
 * A name has an example if the doc comment of one of its overloads holds a code block, or if an
 * example elsewhere uses it. `used` holds the symbols that such examples link to.
 */
export function coverageOf(catalog: Catalog, used: { has(id: SymbolId): boolean }): Coverage {
  const outline = outlineOf(catalog);
  const hasExample = ({ id, doc }: CatalogSymbol): boolean =>
    used.has(id) || (doc !== undefined && hasCodeBlock(doc));
  const entriesWithExample = new Set<Entry | undefined>(
    outline.entries.filter(({ symbols }) => symbols.some(hasExample)),
  );

  const coverage: Coverage = {
    total: 0,
    documented: 0,
    needingExample: 0,
    withExample: 0,
    gaps: [],
  };
  for (const symbol of catalog.symbols) {
    if (symbol.external !== undefined) continue;
    const lacks: CoverageGap['lacks'] = [];
    coverage.total += 1;

    if (isDocumented(symbol)) coverage.documented += 1;
    else lacks.push('doc');

    if (!SCOPE_KINDS.has(symbol.kind)) {
      coverage.needingExample += 1;
      if (entriesWithExample.has(outline.entryOf(symbol.id))) coverage.withExample += 1;
      else lacks.push('example');
    }

    if (lacks.length > 0) coverage.gaps.push({ symbol, lacks });
  }
  return coverage;
}

function isDocumented({ kind, summary, doc }: CatalogSymbol): boolean {
  // A namespace has no declaration of its own to carry a comment.
  if (kind === 'namespace') return true;
  return summary !== '' || (doc?.sections.length ?? 0) > 0;
}

function hasCodeBlock({ body, sections }: DocComment): boolean {
  const sectionBodies = sections.flatMap((section) => [
    section.body,
    ...(section.items ?? []).map((item) => item.body),
  ]);
  return [body, ...sectionBodies].some((markdown) => {
    if (!markdown || !POSSIBLE_CODE_BLOCK.test(markdown.text)) return false;
    return readDocument(markdown.text, { format: 'md', trusted: false }).blocks.length > 0;
  });
}
