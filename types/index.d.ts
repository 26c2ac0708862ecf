// Generated from src/ by `npm run types`. Do not edit.
/**
 * The package's public interface, which docs/api.md lists. After a change to it or to the types
 * that it exports, run `npm run types`.
 */
import type { LanguageAdapter } from './model/adapter.js';
export { langtour as default } from './integration/integration.js';
export { LIMITS } from './model/limits.js';
export { assemble } from './model/mapped-text.js';
export { extentOf } from './model/syntax.js';
export type { Config, NavEntry } from './integration/config-types.js';
export type { IntegrationOptions } from './integration/options.js';
export type * from './model/adapter.js';
export type * from './model/config.js';
export type { Diagnostic, DiagnosticCode, FileEdit, Problem, Severity, TextEdit, } from './model/diagnostic.js';
export type * from './model/doc-comment.js';
export type { MappedText, Segment } from './model/mapped-text.js';
export type * from './model/site.js';
export type { Position, SourceFile, Span } from './model/source.js';
export type * from './model/symbol.js';
export type * from './model/syntax.js';
/** Returns the adapter unchanged. Wrap one in it to get type checks and editor completion. */
export declare function defineAdapter(adapter: LanguageAdapter): LanguageAdapter;
