/** Looks after the output folder, which Astro empties and then writes by its own rules. */
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import type { Asset } from '../model/site.ts';
import { statOf } from '../system/files.ts';

/** The contents of files, by their absolute paths. */
export type KeptFiles = Map<string, Buffer>;

/** Reads a `CNAME` that only the output folder has, and warns of what Astro will delete. */
export function readForeignFiles(
  config: AstroConfig,
  assets: readonly Asset[],
  warn: (text: string) => void,
): KeptFiles {
  if (config.vite.build?.emptyOutDir === false) return new Map();
  const repository = join(fileURLToPath(config.outDir), '.git');
  if (statOf(repository)) {
    warn(`Astro deletes \`${repository}\`. Keep the repository outside the output folder.`);
  }

  const publicFolder = fileURLToPath(config.publicDir);
  const hasSource =
    statOf(join(publicFolder, 'CNAME')) ?? assets.some(({ path }) => path === 'CNAME');
  if (hasSource) return new Map();
  const files = [config.outDir, config.build.client]
    .map((folder) => join(fileURLToPath(folder), 'CNAME'))
    .filter((file) => statOf(file)?.isFile());
  for (const file of files) {
    warn(
      `\`${file}\` is put back after this build, but a build that fails may lose it. ` +
        `Move it to \`${publicFolder}\`, or delete it.`,
    );
  }
  return new Map(files.map((file) => [file, readFileSync(file)]));
}

/** A file that the build wrote wins. */
export function restoreFiles(files: KeptFiles): void {
  for (const [file, bytes] of files) {
    if (statOf(file)) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, bytes);
  }
}

/**
 * Moves each `a/b.html` to `a/b/index.html`, where langtour's links lead. Astro writes the former
 * unless `build.format` is `directory`.
 */
export function movePagesIntoFolders(pageFiles: readonly URL[]): void {
  const files = pageFiles.map((url) => fileURLToPath(url));
  // The page `/a/index/` must leave `a/index.html` before `/a/` moves there.
  for (const file of files.toSorted((a, b) => b.length - a.length)) {
    const folder = file.slice(0, -'.html'.length);
    mkdirSync(folder, { recursive: true });
    renameSync(file, join(folder, 'index.html'));
  }
}
