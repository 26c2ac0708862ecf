import type { LanguageAdapter } from '../model/adapter.ts';
import type { Program } from './programs.ts';

/** Servers refuse request lines much longer than this. */
const LONGEST_URL = 8000;

/** Compiler Explorer's client-state URL, for a program that can run there: one file that needs only the standard library. */
export function explorerUrl(
  program: Program,
  ids: LanguageAdapter['explorer'],
): string | undefined {
  const [file, ...others] = program.files;
  if (!ids || !file || others.length > 0 || program.dependent || program.skipped !== undefined) {
    return undefined;
  }
  const executors = [{ compiler: { id: ids.compiler, libs: [], options: '' } }];
  const state = JSON.stringify({
    sessions: [{ id: 1, language: ids.language, source: file.text, compilers: [], executors }],
  });
  // Its API asks for ASCII. Without `>`, `?` and `~` as well, the base64 holds no `+` or `/` for a URL to trip over.
  const ascii = state.replace(
    /[>?~\u007F-\uFFFF]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const url = `https://godbolt.org/clientstate/${btoa(ascii)}`;
  return url.length > LONGEST_URL ? undefined : url;
}
