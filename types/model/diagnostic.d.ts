// Generated from src/ by `npm run types`. Do not edit.
import { type SourceFile, type Span } from './source.js';
/** An `error` stops the build. A `warning` does so only under `--strict`. */
export type Severity = 'warning' | 'error';
/** Every diagnostic code, with its severity. */
export declare const SEVERITIES: {
    readonly 'unknown-module': "warning";
    readonly 'not-exported': "warning";
    readonly 'not-visible': "warning";
    readonly 'missing-mutation-mark': "warning";
    readonly 'multiple-entry': "warning";
    readonly 'cto-at-runtime': "warning";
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
};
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
    frame?: {
        text: string;
        span: Span;
    };
}
/** Turns problems in a file's text into diagnostics. `source.path` is relative to the project. */
export declare function locate(source: SourceFile, problems: readonly Problem[]): Diagnostic[];
/** Returns a diagnostic about a file as a whole, placed at its start. */
export declare function aboutFile(file: string, code: DiagnosticCode, message: string): Diagnostic;
