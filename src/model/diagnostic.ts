import { locateEdits } from './edits.ts';
import { lineStarts, positionAt, type SourceFile, type Span } from './source.ts';

/** An `error` stops the build. A `warning` does so only under `--strict`, and a `note` never. */
export type Severity = 'note' | 'warning' | 'error';

/** Every diagnostic code, with its usual severity. */
export const SEVERITIES = {
  'unknown-module': 'warning',
  'not-exported': 'warning',
  'not-visible': 'warning',
  'missing-mutation-mark': 'warning',
  'multiple-entry': 'warning',
  'cto-at-runtime': 'warning',
  'unknown-member': 'warning',
  'unknown-name': 'warning',
  'no-matching-call': 'warning',
  'old-syntax': 'warning',
  deprecated: 'warning',
  'use-after-transfer': 'warning',
  'missing-raises': 'warning',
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
  'not-carried-over': 'note',
} as const satisfies Record<string, Severity>;

/** The name of a check, such as `unknown-module`. docs/diagnostics.md describes each. */
export type DiagnosticCode = keyof typeof SEVERITIES;

/** A replacement of one part of a text. An empty span inserts. */
export interface TextEdit {
  /** The part to replace. */
  span: Span;
  /** What takes its place. */
  text: string;
}

/** A replacement in a file. Lines and columns count from 1, and the end is exclusive. */
export interface FileEdit {
  /** The line on which the replaced part starts. */
  line: number;
  /** Its first column, in characters. */
  column: number;
  /** The line on which it ends. */
  endLine: number;
  /** The column after its last character. */
  endColumn: number;
  /** What takes its place. */
  text: string;
}

/** A name that was looked for and not found. A library's history may say what became of it. */
export interface MissingName {
  /** The id of its language. */
  language: string;
  /** The path of the module or type that lacks it. It is empty for an unqualified name. */
  owner: string[];
  /** The name as it is written. The problem's span covers it. */
  name: string;
  /** The start of the message, which says what is missing. The rest of it is the remedy. */
  fault: string;
}

/** A note, a warning or an error in some text, before it is given a file, a line and a column. */
export interface Problem {
  /** The check that failed. A parser reports `syntax`. */
  code: DiagnosticCode;
  /** The part of the text that is wrong. */
  span: Span;
  /** Says which value is wrong, and how to fix it. */
  message: string;
  /** Replaces the code's usual severity. */
  severity?: Severity;
  /** A short name for this kind of note. Text output folds the notes that share one. */
  topic?: string;
  /** The edits that mend it, if the remedy is certain. A guess from spelling is not. */
  fix?: TextEdit[];
  /** Set if the problem is that a module, a name or a member does not exist. */
  missing?: MissingName;
}

/** A note, a warning or an error in an author's file. */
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
  /** A short name for this kind of note. Text output folds the notes that share one. */
  topic?: string;
  /** The edits of `file` that mend it, if the remedy is certain. */
  fix?: FileEdit[];
  /** Set if the problem is that a module, a name or a member does not exist. */
  missing?: MissingName;
}

/** The most characters that a frame shows on each side of the problem's start. */
const FRAME_CONTEXT = 120;

/** Turns problems in a file's text into diagnostics. `source.path` is relative to the project. */
export function locate(source: SourceFile, problems: readonly Problem[]): Diagnostic[] {
  if (problems.length === 0) return [];
  const { path, text } = source;
  const starts = lineStarts(text);

  return problems.map((problem) => {
    const { code, span, message, severity = SEVERITIES[code], topic, fix, missing } = problem;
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
    const diagnostic: Diagnostic = { severity, code, file: path, line, column, message, frame };
    if (topic) diagnostic.topic = topic;
    const edits = fix && locateEdits(text, starts, fix);
    if (edits) diagnostic.fix = edits;
    if (missing) diagnostic.missing = missing;
    return diagnostic;
  });
}

/** Returns a diagnostic about a file as a whole, placed at its start. */
export function aboutFile(file: string, code: DiagnosticCode, message: string): Diagnostic {
  return { severity: SEVERITIES[code], code, file, line: 1, column: 1, message };
}

/** Returns the note for markup or a link that is left out, or shown as text. */
export function notCarriedOver(span: Span, topic: string, message: string): Problem {
  return { code: 'not-carried-over', span, topic, message };
}

/** Returns the note for a whole file that is left out. */
export function fileNotCarriedOver(file: string, topic: string, message: string): Diagnostic {
  return { ...aboutFile(file, 'not-carried-over', message), topic };
}
