import type { LanguageAdapter } from '../model/adapter.ts';
import type { ParsedFile } from '../model/syntax.ts';

/** Parses code that need not be a whole file, in the dialect that the code itself suggests. */
export function parseFragment(text: string, adapter: LanguageAdapter): ParsedFile {
  const dialect = adapter.detectDialect?.([{ path: 'example', text }]);
  return adapter.parse(text, { dialect, bodies: true, fragment: true });
}
