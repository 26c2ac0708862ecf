/**
 * Notices that a compiler was replaced, without starting it. A stamp is the path, size and
 * modification time of its executable. The cache folder keeps the stamps between runs.
 */
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from './command.ts';
import type { ResolvedRunner } from './runners.ts';

/** The stamp of each language's compiler, by the language's id. */
export type CompilerStamps = Map<string, string>;

const STAMPS_FILE = 'compilers.json';

/** Returns undefined if the compiler is not installed. */
export function compilerStamp({ program }: ResolvedRunner): string | undefined {
  const path = findProgram(program);
  if (path === undefined) return undefined;
  const { size, mtimeMs } = statSync(path);
  return `${path} ${size} ${mtimeMs}`;
}

/** Returns no stamps if the file is missing or damaged. */
export function readStamps(cacheFolder: string | undefined): CompilerStamps {
  if (cacheFolder === undefined) return new Map();
  try {
    return new Map(JSON.parse(readFileSync(join(cacheFolder, STAMPS_FILE), 'utf8')));
  } catch {
    return new Map();
  }
}

export function writeStamps(cacheFolder: string | undefined, stamps: CompilerStamps): void {
  if (cacheFolder === undefined) return;
  writeFileSync(join(cacheFolder, STAMPS_FILE), JSON.stringify([...stamps]));
}
