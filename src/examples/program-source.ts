import type { MappedText } from '../model/mapped-text.ts';
import type { SourceFile } from '../model/source.ts';
import type { Program } from './programs.ts';

/** The programs of a page, or of a doc comment: then `part` is the Markdown that their spans point into. */
export interface ProgramSource {
  source: SourceFile;
  part?: MappedText;
  programs: readonly Program[];
}
