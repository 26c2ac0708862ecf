/** The notices that the licences of the site's fonts and scripts ask to be published with them. */
import { readFileSync } from 'node:fs';
import { findPackageJSON } from 'node:module';
import { dirname, join } from 'node:path';
import type { Asset } from '../model/site.ts';

interface BundledPackage {
  name: string;
  /** What the site has of it. */
  part: string;
  /** The licence's path in the package. */
  file: string;
  /** The dependency of langtour that installs it, if it is not one itself. */
  through?: string;
}

const BUNDLED: BundledPackage[] = [
  { name: '@fontsource-variable/instrument-sans', part: 'Instrument Sans', file: 'LICENSE' },
  { name: '@fontsource-variable/jetbrains-mono', part: 'JetBrains Mono', file: 'LICENSE' },
  { name: '@fontsource/source-serif-4', part: 'Source Serif 4', file: 'LICENSE' },
  { name: 'pagefind', part: 'The search engine', file: 'LICENSE/LICENSE' },
  { name: 'vite', part: 'The loader of scripts', file: 'LICENSE.md', through: 'astro' },
];

const INTRODUCTION = "langtour's pages use these fonts and scripts, under the licences below.";
const RULE = '='.repeat(80);
/** The rest of Vite's file is about code that runs only in a build. */
const BUILD_TOOL_LICENSES = /^# Licenses of bundled dependencies/m;

function manifestOf(name: string, importer: string): string {
  const manifest = findPackageJSON(name, importer);
  if (!manifest) throw new Error(`The package \`${name}\` is not installed.`);
  return manifest;
}

function noticeOf({ name, part, file, through }: BundledPackage): string {
  // Under pnpm, a package's dependencies lie beside its real path.
  const importer = through ? import.meta.resolve(through) : import.meta.url;
  const text = readFileSync(join(dirname(manifestOf(name, importer)), file), 'utf8');
  const [license = ''] = text.split(BUILD_TOOL_LICENSES, 1);
  return `${RULE}\n${part} (${name})\n${RULE}\n\n${license.trim()}`;
}

export function licensesFile(): Asset {
  const sections = [INTRODUCTION, ...BUNDLED.map(noticeOf)];
  return { path: 'langtour-licenses.txt', text: `${sections.join('\n\n')}\n` };
}
