/** Runs `check --fix` in this process, on projects whose library has deprecated a function. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openCache } from '../../src/cache/cache.ts';
import { planFixes } from '../../src/fix/fix-project.ts';
import { saveFixes } from '../../src/fix/save.ts';
import { addressOf } from '../../src/hosting/address.ts';
import { assembleSite } from '../../src/pipeline/site.ts';
import { readProject } from '../../src/project/project.ts';
import { writeProject } from '../support/project.ts';

export const CONFIG = 'pages: docs\nlibraries: [{ path: geo }]\n';
export const LIBRARY = `@deprecated(use=norm)
def length(x: Int) -> Int:
    return x

def norm(x: Int) -> Int:
    return x
`;
export const STALE = 'from geo import length\n\nprint("📐é", length(1))';

export const fenced = (code: string) => `\`\`\`mojo\n${code}\n\`\`\`\n`;
/** Gives the stale code its present names, in any text around it. */
export const mended = (text: string) => text.replace(/(?<=import |, )length/g, 'norm');
export const withMargin = (margin: string, text: string) =>
  text.replace(/^.*\n/gm, (line) => (line === '\n' ? `${margin.trimEnd()}\n` : margin + line));
export const read = (root: string, path: string) => readFileSync(join(root, path), 'utf8');

export function projectWith(files) {
  return writeProject({ 'langtour.yaml': CONFIG, 'geo/__init__.mojo': LIBRARY, ...files });
}

export const check = (project) =>
  assembleSite(project, { address: addressOf({}), html: false, cache: openCache() });

export async function plan(root: string) {
  return planFixes(await check(await readProject(root)), check);
}

export async function fix(root: string) {
  const result = await plan(root);
  saveFixes(result.files);
  return result;
}
