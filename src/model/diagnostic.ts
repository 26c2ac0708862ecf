import { lineStarts, positionAt, type SourceFile, type Span } from './source.ts';

export type Severity = 'warning' | 'error';

/** Every diagnostic code. An error stops the build. */
export const SEVERITIES = {
  'unknown-module': 'warning',
  'not-exported': 'warning',
  'not-visible': 'warning',
  'missing-mutation-mark': 'warning',
  'multiple-entry': 'warning',
  'cto-at-runtime': 'warning',
  'doc-mismatch': 'warning',
  'broken-link': 'warning',
  'unknown-symbol': 'warning',
  'ambiguous-symbol': 'warning',
  syntax: 'warning',
  'unknown-component': 'warning',
  'unreadable-inventory': 'warning',
  'wrong-output': 'warning',
  'run-failed': 'warning',
  'missing-include': 'error',
  'duplicate-url': 'error',
  'unreadable-file': 'error',
  'limit-exceeded': 'error',
} as const satisfies Record<string, Severity>;

export type DiagnosticCode = keyof typeof SEVERITIES;

/** A fault at a span of the text that the reporter was given. The message names the value and the remedy. */
export interface Problem {
  code: DiagnosticCode;
  span: Span;
  message: string;
}

/** A fault in an author's file. */
export interface Diagnostic {
  severity: Severity;
  code: DiagnosticCode;
  /** Relative to the project. */
  file: string;
  line: number;
  column: number;
  message: string;
  /** An excerpt of the line, and the part of it at fault. */
  frame?: { text: string; span: Span };
}

const FRAME_REACH = 120;

/** Places problems in the file whose text they point into. `source.path` is relative to the project. */
export function locate(source: SourceFile, problems: readonly Problem[]): Diagnostic[] {
  if (problems.length === 0) return [];
  const starts = lineStarts(source.text);
  return problems.map(({ code, span, message }) => {
    const start = Math.min(span.start, source.text.length);
    const { line, column } = positionAt(source.text, start, starts);
    const from = Math.max(starts[line - 1] ?? 0, start - FRAME_REACH);
    const to = Math.min((starts[line] ?? source.text.length + 1) - 1, start + FRAME_REACH);
    const frame = {
      text: source.text.slice(from, to),
      span: { start: start - from, end: Math.min(span.end, to) - from },
    };
    return { severity: SEVERITIES[code], code, file: source.path, line, column, message, frame };
  });
}

/** A diagnostic about a file as a whole. */
export function aboutFile(file: string, code: DiagnosticCode, message: string): Diagnostic {
  return { severity: SEVERITIES[code], code, file, line: 1, column: 1, message };
}
