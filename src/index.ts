import type { LanguageAdapter } from './model/adapter.ts';

export { langtour as default, type IntegrationOptions } from './integration/integration.ts';
export { LIMITS } from './model/limits.ts';
export { assemble } from './model/mapped-text.ts';
export { extentOf } from './model/syntax.ts';

export type * from './model/adapter.ts';
export type * from './model/config.ts';
export type { Diagnostic, DiagnosticCode, Problem, Severity } from './model/diagnostic.ts';
export type * from './model/doc-comment.ts';
export type { MappedText, Segment } from './model/mapped-text.ts';
export type * from './model/site.ts';
export type { Position, SourceFile, Span } from './model/source.ts';
export type * from './model/symbol.ts';
export type * from './model/syntax.ts';

/** Gives an adapter written in JavaScript its type in an editor. */
export function defineAdapter(adapter: LanguageAdapter): LanguageAdapter {
  return adapter;
}
