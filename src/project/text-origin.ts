/**
 * Finds where a text that was given to an adapter's `parse` came from. `parse` gets no path, and an
 * example's text is several steps away from its page. So the project is searched for the text when
 * a message needs it, which costs a sound adapter nothing.
 */
import { join, resolve } from 'node:path';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import type { SourceFile } from '../model/source.ts';
import { readText, relativePath, statOf } from '../system/files.ts';
import { isSourceFile } from './library.ts';
import { walk } from './walk.ts';

export interface SearchArea {
  /** The project's folder. Results are relative to it. */
  root: string;
  /** The files and folders to search, likeliest first. */
  paths: readonly string[];
  /** The extensions of the language's source files. */
  extensions: readonly string[];
}

const CODE_FENCE = /```|~~~/;
/** How many of an example's lines are compared, which bounds the search. */
const COMPARED_LINES = 50;

function* filesIn(
  { root, paths }: SearchArea,
  accepts: (path: string) => boolean,
): Generator<SourceFile> {
  const seen = new Set<string>();
  for (const start of paths.map((path) => resolve(root, path))) {
    const isFolder = statOf(start)?.isDirectory();
    const files = isFolder ? walk(start).paths.map((path) => join(start, path)) : [start];
    for (const file of files) {
      const path = relativePath(root, file);
      if (seen.has(path) || !accepts(path)) continue;
      seen.add(path);
      const text = readText(file, path);
      if (typeof text === 'string') yield { path, text };
    }
  }
}

/** Returns the path of a source file that has exactly this text, and whose path has this ending. */
export function findSourceFile(area: SearchArea, text: string, ending = ''): string | undefined {
  const files = filesIn(area, (path) => isSourceFile(path, area) && path.endsWith(ending));
  return files.find((file) => file.text === text)?.path;
}

/**
 * Scores how well an example matches a file's lines from `first` on. A line that only contains the
 * example's counts for less, since it may have a comment marker, a hidden-line prefix or a note.
 * Returns 0 unless most lines match.
 */
function matchScore(example: readonly string[], lines: readonly string[], first: number): number {
  let compared = 0;
  let contained = 0;
  let equal = 0;
  for (const [index, expected] of example.entries()) {
    if (expected === '') continue;
    const line = lines[first + index] ?? '';
    compared++;
    if (line.includes(expected)) contained++;
    if (line === expected) equal++;
  }
  if (contained <= compared / 2) return 0;

  const fences = [lines[first - 1], lines[first + example.length]];
  return contained + equal + fences.filter((line) => CODE_FENCE.test(line ?? '')).length;
}

/** Returns the `path:line` at which an example starts, in a page, a doc comment or a file. */
export function findExample(area: SearchArea, text: string): string | undefined {
  const trimmedLines = (all: string): string[] => all.split('\n').map((line) => line.trim());
  const example = trimmedLines(text.trimEnd()).slice(0, COMPARED_LINES);

  let best: { place?: string; score: number } = { score: 0 };
  for (const file of filesIn(
    area,
    (path) => PAGE_EXTENSION.test(path) || isSourceFile(path, area),
  )) {
    const lines = trimmedLines(file.text);
    for (const first of lines.keys()) {
      const score = matchScore(example, lines, first);
      if (score > best.score) best = { place: `${file.path}:${first + 1}`, score };
    }
  }
  return best.place;
}
