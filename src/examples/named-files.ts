import type { SourceFile } from '../model/source.ts';
import type { ExampleBlock } from './block.ts';
import { pathInFolder } from './file-name.ts';

interface NamedFile {
  file: SourceFile;
  block: number;
}

/** The files of a page that no adapter reads, whose imports and entry points are unknown. `from` is the asking block. */
export interface NamedFiles {
  ofProgram(name: string, from: number): NamedFile[];
  /** The files outside any program whose name, without its extension, is a word of `entry` or of another of them. */
  mentionedBy(entry: SourceFile, language: string, from: number): NamedFile[];
  /** Every block is, but one program starts at the block that is unnamed or called `main`, else at its last. */
  isEntry(block: ExampleBlock): boolean;
}

const WORD = /[\p{L}\p{N}_-]+/gu;

export function asFile(path: string, code: string): SourceFile {
  return { path, text: `${code}\n` };
}

function stemOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).match(WORD)?.[0] ?? '';
}

/** Where a name repeats, the latest earlier block counts, else the next one. */
function current(versions: readonly NamedFile[], from: number): NamedFile[] {
  const chosen = new Map<string, NamedFile>();
  for (const version of versions) {
    if (version.block <= from || !chosen.has(version.file.path)) {
      chosen.set(version.file.path, version);
    }
  }
  return [...chosen.values()];
}

const NONE: NamedFiles = { ofProgram: () => [], mentionedBy: () => [], isEntry: () => false };

export function indexNamedFiles(blocks: readonly ExampleBlock[]): NamedFiles {
  if (blocks.every(({ adapter, output }) => adapter || output)) return NONE;
  const unread = blocks.flatMap((block, index) =>
    block.adapter || block.output ? [] : [{ block, index }],
  );
  const named = unread.flatMap(
    ({
      block: {
        files: [file],
        language,
        options,
      },
      index,
    }) =>
      file?.name === undefined
        ? []
        : [
            {
              file: asFile(pathInFolder(file.name), file.compiled),
              block: index,
              language,
              program: options.program,
            },
          ],
  );
  const byProgram = Map.groupBy(named, ({ program }) => program);
  const byStem = Map.groupBy(
    byProgram.get(undefined) ?? [],
    ({ language, file }) => `${language} ${stemOf(file.path)}`,
  );
  const parts = Map.groupBy(
    unread.map(({ block }) => block),
    ({ language, options }) => `${language} ${options.program}`,
  );
  const entries = new Set(
    parts
      .values()
      .map(
        (all) =>
          all.findLast(({ files }) => stemOf(files[0]?.name ?? 'main') === 'main') ?? all.at(-1),
      ),
  );

  return {
    ofProgram: (name, from) => current(byProgram.get(name) ?? [], from),
    isEntry: (block) => block.options.program === undefined || entries.has(block),
    mentionedBy(entry, language, from) {
      const words = new Set<string>(entry.text.match(WORD));
      const found: NamedFile[] = [];
      for (const word of words) {
        for (const other of current(byStem.get(`${language} ${word}`) ?? [], from)) {
          found.push(other);
          for (const next of other.file.text.match(WORD) ?? []) words.add(next);
        }
      }
      return found;
    },
  };
}
