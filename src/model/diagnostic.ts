import { lineStarts, positionAt, type SourceFile, type Span } from './source.ts';

/** An `error` stops the build. A `warning` does so only under `--strict`. */
export type Severity = 'warning' | 'error';

/** Every diagnostic code, with its severity. */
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

/** The name of a check, such as `unknown-module`. docs/diagnostics.md describes each. */
export type DiagnosticCode = keyof typeof SEVERITIES;

/** A warning or an error in some text, before it is given a file, a line and a column. */
export interface Problem {
  /** The check that failed. A parser reports `syntax`. */
  code: DiagnosticCode;
  /** The part of the text that is wrong. */
  span: Span;
  /** Says which value is wrong, and how to fix it. */
  message: string;
}

/** A warning or an error in an author's file. */
export interface Diagnostic {
  /** Whether it stops the build. */
  severity: Severity;
  /** The check that failed. */
  code: DiagnosticCode;
  /** The file's path, relative to the project. */
  file: string;
  /** The line, from 1. */
  line: number;
  /** The column, from 1, in characters. */
  column: number;
  /** Says which value is wrong, and how to fix it. */
  message: string;
  /** An excerpt of the line, and the part of that excerpt to underline. */
  frame?: { text: string; span: Span };
}

/** The most characters that a frame shows on each side of the problem's start. */
const FRAME_CONTEXT = 120;

/** Turns problems in a file's text into diagnostics. `source.path` is relative to the project. */
export function locate(source: SourceFile, problems: readonly Problem[]): Diagnostic[] {
  if (problems.length === 0) return [];
  const { path, text } = source;
  const starts = lineStarts(text);

  return problems.map(({ code, span, message }) => {
    const start = Math.min(span.start, text.length);
    const { line, column } = positionAt(text, start, starts);

    const lineStart = starts[line - 1] ?? 0;
    const nextLineStart = starts[line];
    const lineEnd = nextLineStart === undefined ? text.length : nextLineStart - 1;
    const from = Math.max(lineStart, start - FRAME_CONTEXT);
    const to = Math.min(lineEnd, start + FRAME_CONTEXT);
    const frame = {
      text: text.slice(from, to),
      span: { start: start - from, end: Math.min(span.end, to) - from },
    };
    return { severity: SEVERITIES[code], code, file: path, line, column, message, frame };
  });
}

/** Returns a diagnostic about a file as a whole, placed at its start. */
export function aboutFile(file: string, code: DiagnosticCode, message: string): Diagnostic {
  return { severity: SEVERITIES[code], code, file, line: 1, column: 1, message };
}
