import { type Coverage, coverageOf } from '../api/symbols/coverage.ts';
import { projectPath } from '../model/library.ts';
import type { SymbolKind } from '../model/symbol.ts';
import type { Site } from '../pipeline/site.ts';
import { inert } from './diagnostics.ts';

/** What `check --coverage` prints. `file` is relative to the project. */
export interface CoverageReport extends Omit<Coverage, 'gaps'> {
  gaps: {
    path: string[];
    kind: SymbolKind;
    file: string;
    line: number;
    lacks: ('doc' | 'example')[];
  }[];
}

export function coverageReport({ context: { project, resolver }, shown }: Site): CoverageReport {
  const { gaps, ...counts } = coverageOf(resolver.catalog, shown);
  const folders = new Map(project.libraries.map(({ key, folder }) => [key, folder]));
  return {
    ...counts,
    gaps: gaps.map(({ symbol: { path, kind, source, library }, lacks }) => ({
      path,
      kind,
      file: projectPath({ folder: folders.get(library) ?? '' }, source.file),
      line: source.line,
      lacks,
    })),
  };
}

export function coverageAsText({
  gaps,
  total,
  documented,
  needingExample,
  withExample,
}: CoverageReport): string {
  const lines = gaps.map(({ path, kind, file, line, lacks }) =>
    inert(
      `${file}:${line} ${kind} ${path.join('.')}: no ${lacks.map((each) => (each === 'doc' ? 'doc comment' : each)).join(', no ')}`,
    ),
  );
  return [
    ...lines,
    `${documented} of ${total} symbols have a doc comment, and ${withExample} of ${needingExample} an example.\n`,
  ].join('\n');
}
