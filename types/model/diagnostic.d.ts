// Generated from src/ by `npm run types`. Do not edit.
import { type SourceFile, type Span } from './source.js';
/** An `error` stops the build. A `warning` does so only under `--strict`, and a `note` never. */
export type Severity = 'note' | 'warning' | 'error';
/** Every diagnostic code, with its usual severity. */
export declare const SEVERITIES: {
    readonly 'unknown-module': "warning";
    readonly 'not-exported': "warning";
    readonly 'not-visible': "warning";
    readonly 'missing-mutation-mark': "warning";
    readonly 'multiple-entry': "warning";
    readonly 'cto-at-runtime': "warning";
    readonly 'unknown-member': "warning";
    readonly 'unknown-name': "warning";
    readonly 'no-matching-call': "warning";
    readonly 'old-syntax': "warning";
    readonly deprecated: "warning";
    readonly 'use-after-transfer': "warning";
    readonly 'missing-raises': "warning";
    readonly 'doc-mismatch': "warning";
    readonly 'broken-link': "warning";
    readonly 'unknown-symbol': "warning";
    readonly 'ambiguous-symbol': "warning";
    readonly syntax: "warning";
    readonly 'unknown-component': "warning";
    readonly 'unreadable-inventory': "warning";
    readonly 'wrong-output': "warning";
    readonly 'run-failed': "warning";
    readonly 'missing-include': "error";
    readonly 'duplicate-url': "error";
    readonly 'unreadable-file': "error";
    readonly 'limit-exceeded': "error";
    readonly 'not-carried-over': "note";
};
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
    frame?: {
        text: string;
        span: Span;
    };
    /** A short name for this kind of note. Text output folds the notes that share one. */
    topic?: string;
    /** The edits of `file` that mend it, if the remedy is certain. */
    fix?: FileEdit[];
    /** Set if the problem is that a module, a name or a member does not exist. */
    missing?: MissingName;
}
/** Turns problems in a file's text into diagnostics. `source.path` is relative to the project. */
export declare function locate(source: SourceFile, problems: readonly Problem[]): Diagnostic[];
/** Returns a diagnostic about a file as a whole, placed at its start. */
export declare function aboutFile(file: string, code: DiagnosticCode, message: string): Diagnostic;
/** Returns the note for markup or a link that is left out, or shown as text. */
export declare function notCarriedOver(span: Span, topic: string, message: string): Problem;
/** Returns the note for a whole file that is left out. */
export declare function fileNotCarriedOver(file: string, topic: string, message: string): Diagnostic;
