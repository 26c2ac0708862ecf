/**
 * The files of a page whose language has no adapter. Their imports and entry points are unknown, so
 * this module infers from names alone which of them belong to a program.
 */
import type { SourceFile } from '../model/source.ts';
import type { ExampleBlock } from './block.ts';
import { pathInFolder } from './file-name.ts';

/** A file and the index of the block that holds it. */
export interface BlockFile {
  file: SourceFile;
  block: number;
}

/** Where a name repeats, `fromBlock` decides which version is meant: see `currentVersions`. */
export interface UnresolvedFiles {
  /** Returns the named files of the blocks with this `program=`. */
  ofProgram(name: string, fromBlock: number): BlockFile[];
  /**
   * Returns the files outside any program whose name, without its extension, is a word in `entry`
   * or in another file of the result.
   */
  mentionedBy(entry: SourceFile, language: string, fromBlock: number): BlockFile[];
  /**
   * Whether a program starts at this block. That holds for every block without `program=`. Of those
   * that share one, it holds for the last that is unnamed or named `main`, else for the last.
   */
  isEntry(block: ExampleBlock): boolean;
}

interface NamedFile extends BlockFile {
  language: string | undefined;
  program: string | undefined;
}

const WORD = /[\p{L}\p{N}_-]+/gu;
const NO_FILES: UnresolvedFiles = {
  ofProgram: () => [],
  mentionedBy: () => [],
  isEntry: () => false,
};

/** Makes a file of a block's code, which lacks the final newline. */
export function asFile(path: string, code: string): SourceFile {
  return { path, text: `${code}\n` };
}

function isUnresolved({ adapter, output }: ExampleBlock): boolean {
  return !adapter && !output;
}

/** Returns the first word of a path's file name, such as `lib` for `src/lib.test.js`. */
function stemOf(path: string): string {
  const fileName = path.slice(path.lastIndexOf('/') + 1);
  return fileName.match(WORD)?.[0] ?? '';
}

/** Keeps one file for each path: the last one up to `fromBlock`, else the first one after it. */
function currentVersions(versions: readonly BlockFile[], fromBlock: number): BlockFile[] {
  const byPath = new Map<string, BlockFile>();
  for (const version of versions) {
    const { path } = version.file;
    if (version.block <= fromBlock || !byPath.has(path)) byPath.set(path, version);
  }
  return [...byPath.values()];
}

function namedFilesIn(blocks: readonly ExampleBlock[]): NamedFile[] {
  return blocks.flatMap((block, index) => {
    const [first] = block.files;
    if (!isUnresolved(block) || first?.name === undefined) return [];
    const file = asFile(pathInFolder(first.name), first.compiled);
    return [{ file, block: index, language: block.language, program: block.options.program }];
  });
}

/** Returns the block at which each `program=` starts. */
function programEntries(blocks: readonly ExampleBlock[]): Set<ExampleBlock> {
  const isMain = ({ files }: ExampleBlock): boolean => stemOf(files[0]?.name ?? 'main') === 'main';
  const programs = Map.groupBy(blocks, ({ language, options }) => `${language} ${options.program}`);

  const entries = new Set<ExampleBlock>();
  for (const parts of programs.values()) {
    const entry = parts.findLast(isMain) ?? parts.at(-1);
    if (entry) entries.add(entry);
  }
  return entries;
}

export function indexUnresolvedFiles(blocks: readonly ExampleBlock[]): UnresolvedFiles {
  const unresolved = blocks.filter(isUnresolved);
  if (unresolved.length === 0) return NO_FILES;

  const entries = programEntries(unresolved);
  const byProgram = Map.groupBy(namedFilesIn(blocks), ({ program }) => program);
  const outsidePrograms = byProgram.get(undefined) ?? [];
  const byStem = Map.groupBy(
    outsidePrograms,
    ({ language, file }) => `${language} ${stemOf(file.path)}`,
  );

  function mentionedBy(entry: SourceFile, language: string, fromBlock: number): BlockFile[] {
    const found: BlockFile[] = [];
    const words = new Set<string>(entry.text.match(WORD));
    // The loop also visits the words that it adds to the set.
    for (const word of words) {
      const versions = byStem.get(`${language} ${word}`) ?? [];
      for (const mentioned of currentVersions(versions, fromBlock)) {
        found.push(mentioned);
        for (const next of mentioned.file.text.match(WORD) ?? []) words.add(next);
      }
    }
    return found;
  }

  return {
    ofProgram: (name, fromBlock) => currentVersions(byProgram.get(name) ?? [], fromBlock),
    mentionedBy,
    isEntry: (block) => block.options.program === undefined || entries.has(block),
  };
}
