import type { MappedText } from '../model/mapped-text.ts';
import type { SourceFile } from '../model/source.ts';
import type { Program } from './programs.ts';

/** The programs of a page or of a doc comment, with the file that they are written in. */
export interface ProgramSource {
  source: SourceFile;
  /** For a doc comment, its Markdown. The programs' spans then point into this. */
  part?: MappedText;
  programs: readonly Program[];
}
