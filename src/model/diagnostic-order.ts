import type { Diagnostic } from './diagnostic.ts';
import { compareText } from './text-order.ts';

function identityOf({ file, line, column, code, message }: Diagnostic): string {
  return [file, line, column, code, message].join('\n');
}

/** Sorts by file and position, and drops repeats. */
export function sortDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((each) => [identityOf(each), each]));
  return [...distinct.values()].sort(
    (a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column,
  );
}
