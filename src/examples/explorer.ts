/** Links that open a program in Compiler Explorer. */
import type { LanguageAdapter } from '../model/adapter.ts';
import type { Program } from './programs.ts';

/** Servers refuse request lines much longer than this. */
const LONGEST_URL = 8000;

/**
 * Compiler Explorer's API asks for ASCII. With `>`, `?` and `~` escaped too, the base64 form has no
 * `+` or `/`, which would need escapes of their own in a URL.
 */
const NEEDS_ESCAPE = /[>?~\u007F-\uFFFF]/g;

function jsonEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/**
 * Returns a URL that holds the whole program. Returns undefined unless the program can run there,
 * which takes a single short file that needs only the standard library.
 */
export function explorerUrl(
  { files, dependent, skipped }: Program,
  adapter: LanguageAdapter | undefined,
): string | undefined {
  const [file] = files;
  const ids = adapter?.explorer;
  if (!ids || !file || files.length > 1 || dependent || skipped !== undefined) return undefined;

  const id = ids.compilerFor ? ids.compilerFor(file.text, adapter.release?.version) : ids.compiler;
  if (id === undefined) return undefined;

  const executors = [{ compiler: { id, libs: [], options: '' } }];
  const session = { id: 1, language: ids.language, source: file.text, compilers: [], executors };
  const state = JSON.stringify({ sessions: [session] }).replace(NEEDS_ESCAPE, jsonEscape);
  const url = `https://godbolt.org/clientstate/${btoa(state)}`;
  return url.length > LONGEST_URL ? undefined : url;
}
