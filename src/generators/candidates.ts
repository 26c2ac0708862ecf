/** Lists the sites that a project may have, with the likeliest to be its documentation first. */
import { posix } from 'node:path';
import type { ProjectFiles } from './config/project-files.ts';
import type { SiteReader } from './reader.ts';
import { READERS } from './readers.ts';

export interface Candidate {
  reader: SiteReader;
  folder: string;
  /** The file by which it was recognised. */
  file: string;
  isWeak: boolean;
}

/** The names of folders that hold documentation, the most usual first. */
const DOCS_NAMES = [
  /^(?:docs?|documentation)$/i,
  /^(?:book|(?:user[-_]?)?guide|manual)$/i,
  /^(?:web-?site|site|www)$/i,
  /(?:^|[-_.])(?:docs?|book|guide|manual|site|website|tutorial|tour)(?:$|[-_.])|^(?:md|git)book$|^mkdocs$/i,
];
/** A site below such a folder is a sample, a test's input, a copy or someone else's. */
const OTHERS_FOLDER =
  /^[._]|^(?:node_modules|site-packages|vendor|third[-_]?party|external|deps|themes|dist|build|target|out|v?env|blog|assets|playgrounds?|sandbox|testdata|testsuite|specs?|e2e|skeleton|scaffold|archived?)$|(?:^|[-_.])(?:tests?|examples?|samples?|fixtures?|templates?|starters?|demos?|benchmarks?)(?:$|[-_.])|^examplesite$|^\{\{|^create-/i;

/** Every folder is searched down to this depth, and those of documentation down to the next. */
const ANY_FOLDER_DEPTH = 2;
const DOCS_FOLDER_DEPTH = 4;
const MAX_FOLDERS = 1000;

function segmentsOf(folder: string): string[] {
  return folder === '.' ? [] : folder.split('/');
}

/** Returns the index in `DOCS_NAMES` of the best name on a path, or the length of that list. */
function docsRank(folder: string): number {
  if (folder === '.') return 0;
  const segments = segmentsOf(folder);
  const rank = DOCS_NAMES.findIndex((pattern) => segments.some((name) => pattern.test(name)));
  return rank < 0 ? DOCS_NAMES.length : rank;
}

function isForDocs(folder: string): boolean {
  return docsRank(folder) < DOCS_NAMES.length;
}

function isSearched(folder: string): boolean {
  if (OTHERS_FOLDER.test(posix.basename(folder))) return false;
  const depth = segmentsOf(folder).length;
  return depth <= ANY_FOLDER_DEPTH || (depth <= DOCS_FOLDER_DEPTH && isForDocs(folder));
}

function candidatesIn(folder: string, names: Set<string>, files: ProjectFiles): Candidate[] {
  return READERS.flatMap((reader) => {
    const marker = reader.recognise({ path: folder, names }, files);
    if (!marker) return [];
    return [
      { reader, folder, file: posix.join(folder, marker.file), isWeak: marker.isWeak ?? false },
    ];
  });
}

/** Lower numbers are better, and earlier ones count for more. */
function rankOf({ folder, isWeak }: Candidate): number[] {
  return [Number(isWeak), Number(!isForDocs(folder)), segmentsOf(folder).length, docsRank(folder)];
}

function compareCandidates(a: Candidate, b: Candidate): number {
  const other = rankOf(b);
  const differences = rankOf(a).map((rank, index) => rank - (other[index] ?? 0));
  return differences.find((difference) => difference !== 0) ?? 0;
}

/** The folders on the way to `pages` are searched whatever their names. */
export function findCandidates(
  files: ProjectFiles,
  excludes: (path: string) => boolean,
  pages: string | undefined,
): Candidate[] {
  const candidates: Candidate[] = [];
  const leadsToPages = (folder: string): boolean => `${pages ?? ''}/`.startsWith(`${folder}/`);
  const queue = ['.'];
  let otherFolders = 0;
  for (const folder of queue) {
    const entries = files.list(folder);
    const found = candidatesIn(folder, new Set(entries.map(({ name }) => name)), files);
    const isLikely = isForDocs(folder) || leadsToPages(folder);
    candidates.push(...found.filter(({ isWeak }) => isLikely || !isWeak));

    for (const entry of entries) {
      if (!entry.isDirectory()) continue;
      const path = posix.join(folder, entry.name);
      if (!(leadsToPages(path) || isSearched(path)) || excludes(path)) continue;
      const isSpared = leadsToPages(path) || isForDocs(entry.name);
      if (!isSpared) otherFolders += 1;
      if (isSpared || otherFolders <= MAX_FOLDERS) queue.push(path);
    }
  }
  return candidates.filter(({ file }) => !excludes(file)).sort(compareCandidates);
}
