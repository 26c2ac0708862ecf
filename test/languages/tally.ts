import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from '../support/project.ts';

export const GUIDE = readFileSync(join(CHECKOUT, 'docs/adding-a-language.md'), 'utf8');

const TITLED_BLOCK = /^(`{3,})\w+ title="(.+)"\n([^]*?)^\1$/gm;

/** The files of the project that the guide builds, by path. */
export const TALLY: Record<string, string> = Object.fromEntries(
  [...GUIDE.matchAll(TITLED_BLOCK)].map(([, , path, text]) => [path, text]),
);

/** Returns the project with another adapter. `code` is its module, which can use `tally`. */
export function withAdapter(code: string, files: Record<string, string> = {}) {
  return {
    ...TALLY,
    'tally/original.mjs': TALLY['tally/adapter.mjs']!,
    'tally/adapter.mjs': `import tally from './original.mjs';\n${code}\n`,
    ...files,
  };
}

/** Returns the project with statements that run after each `parse`, and can change `file`. */
export function withParseEdit(statements: string, files: Record<string, string> = {}) {
  const parse = `parse(text, options) { let file = tally.parse(text); ${statements}; return file; }`;
  return withAdapter(`export default { ...tally, ${parse} };`, files);
}
