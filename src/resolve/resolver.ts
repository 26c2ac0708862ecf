/**
 * The resolver's interface to the rest of langtour. create-resolver.ts implements it. The resolver
 * knows no language by name: adapters give it syntax trees and rules.
 *
 * - graph/       The data model (start at entity.ts), modules, imports and exports.
 * - core/        Name lookup, type inference and overload resolution (start at evaluate.ts).
 * - catalog/     The documented symbols, as plain data.
 * - checks/      Every warning. example-checks.ts and library-checks.ts list the checks.
 * - examples/    The code blocks of a page: their links, mutation marks and programs.
 * - references/  The names of symbols in prose.
 */
import type { Diagnostic } from '../model/diagnostic.ts';
import type { ExampleUnit, ReferenceResult, ResolvedUnit, Viewpoint } from '../model/resolution.ts';
import type { Catalog, CatalogSymbol, SymbolId } from '../model/symbol.ts';

export type { Viewpoint };

/** Answers questions about a project's libraries. No answer depends on the questions before it. */
export interface Resolver {
  catalog: Catalog;
  symbol(id: SymbolId): CatalogSymbol | undefined;
  /** The problems in the libraries' own files, such as `syntax` and `doc-mismatch`. */
  diagnostics: Diagnostic[];
  /** Resolves all examples of a page or doc comment, given in page order. One result for each. */
  resolveExamples(units: readonly ExampleUnit[], viewpoint: Viewpoint): ResolvedUnit[];
  /** Resolves a name in prose, such as `Array.append`, `scale(_:by:)` or `.Name`. */
  resolveReference(text: string, viewpoint: Viewpoint): ReferenceResult;
}
