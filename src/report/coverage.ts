/** The report of `check --coverage`: the public symbols that lack a doc comment or an example. */
import { type Coverage, coverageOf } from '../api/symbols/coverage.ts';
import { projectPath } from '../model/library.ts';
import type { SymbolKind } from '../model/symbol.ts';
import type { Site } from '../pipeline/site.ts';
import { safeLine } from './diagnostics.ts';

interface Gap {
  path: string[];
  kind: SymbolKind;
  /** The source file's path, relative to the project. */
  file: string;
  line: number;
  lacks: ('doc' | 'example')[];
}

/** `--format json` prints this as it is, so its field names must not change. */
export interface CoverageReport extends Omit<Coverage, 'gaps'> {
  gaps: Gap[];
}

const LACKS_TEXT = { doc: 'no doc comment', example: 'no example' };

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

function gapLine({ path, kind, file, line, lacks }: Gap): string {
  const missing = lacks.map((what) => LACKS_TEXT[what]).join(', ');
  return safeLine(`${file}:${line} ${kind} ${path.join('.')}: ${missing}`);
}

export function coverageAsText(report: CoverageReport): string {
  const totals =
    `${report.documented} of ${report.total} symbols have a doc comment, ` +
    `and ${report.withExample} of ${report.needingExample} an example.`;
  const lines = [...report.gaps.map(gapLine), totals];
  return `${lines.join('\n')}\n`;
}
