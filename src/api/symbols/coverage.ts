import { readDocument } from '../../markdown/document.ts';
import type { DocComment } from '../../model/doc-comment.ts';
import type { Catalog, CatalogSymbol, SymbolId } from '../../model/symbol.ts';
import { type Entry, isModule, outlineOf } from './outline.ts';

export interface CoverageGap {
  symbol: CatalogSymbol;
  lacks: ('doc' | 'example')[];
}

export interface Coverage {
  /** The public symbols of the project's libraries, each overload apart. */
  total: number;
  documented: number;
  /** Those that are no package, module or namespace. */
  needingExample: number;
  withExample: number;
  /** In order of library, file and line. */
  gaps: CoverageGap[];
}

function hasCode({ body, sections }: DocComment): boolean {
  const parts = [
    body,
    ...sections.flatMap((section) => [
      section.body,
      ...(section.items ?? []).map((item) => item.body),
    ]),
  ];
  const likely = parts.flatMap((part) =>
    part && /```|~~~|^(?: {4}|\t)/m.test(part.text) ? [part.text] : [],
  );
  return likely.some(
    (text) => readDocument(text, { format: 'md', trusted: false }).blocks.length > 0,
  );
}

/**
 * A name has an example if the doc comment of one of its overloads holds a code block, or if an
 * example elsewhere uses it: `used` holds the symbols that those link to.
 */
export function coverageOf(catalog: Catalog, used: { has(id: SymbolId): boolean }): Coverage {
  const coverage: Coverage = {
    total: 0,
    documented: 0,
    needingExample: 0,
    withExample: 0,
    gaps: [],
  };
  const outline = outlineOf(catalog);
  const isShown = ({ id, doc }: CatalogSymbol): boolean =>
    used.has(id) || (doc !== undefined && hasCode(doc));
  const shown = new Set<Entry | undefined>(
    outline.entries.filter(({ symbols }) => symbols.some(isShown)),
  );
  for (const symbol of catalog.symbols) {
    if (symbol.external !== undefined) continue;
    // A namespace has no declaration of its own to carry a comment.
    const documented =
      symbol.kind === 'namespace' ||
      symbol.summary !== '' ||
      (symbol.doc?.sections.length ?? 0) > 0;
    const needsExample = !isModule(symbol) && symbol.kind !== 'namespace';
    const hasExample = needsExample && shown.has(outline.entryOf(symbol.id));
    coverage.total += 1;
    coverage.documented += Number(documented);
    coverage.needingExample += Number(needsExample);
    coverage.withExample += Number(hasExample);
    const lacks: CoverageGap['lacks'] = documented ? [] : ['doc'];
    if (needsExample && !hasExample) lacks.push('example');
    if (lacks.length > 0) coverage.gaps.push({ symbol, lacks });
  }
  return coverage;
}
