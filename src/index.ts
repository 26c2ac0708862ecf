/**
 * The package's public interface, which docs/api.md lists. After a change to it or to the types
 * that it exports, run `npm run types`.
 */
import type { LanguageAdapter } from './model/adapter.ts';

export { langtour as default } from './integration/integration.ts';
export { LIMITS } from './model/limits.ts';
export { assemble } from './model/mapped-text.ts';
export { extentOf } from './model/syntax.ts';

export type { Config, NavEntry } from './integration/config-types.ts';
export type { IntegrationOptions } from './integration/options.ts';
export type * from './model/adapter.ts';
export type * from './model/config.ts';
export type {
  Diagnostic,
  DiagnosticCode,
  FileEdit,
  Problem,
  Severity,
  TextEdit,
} from './model/diagnostic.ts';
export type * from './model/doc-comment.ts';
export type { MappedText, Segment } from './model/mapped-text.ts';
export type * from './model/site.ts';
export type { Position, SourceFile, Span } from './model/source.ts';
export type * from './model/symbol.ts';
export type * from './model/syntax.ts';

/** Returns the adapter unchanged. Wrap one in it to get type checks and editor completion. */
export function defineAdapter(adapter: LanguageAdapter): LanguageAdapter {
  return adapter;
}
