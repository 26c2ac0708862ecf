/** What each generator's include syntax is read into. expand.ts carries the directives out. */
import type { Generator, GeneratorId } from '../model/generator.ts';
import type { SourceFile, Span } from '../model/source.ts';
import type { CodeAt } from './code-places.ts';

/** The part of a file that a directive asks for. */
export interface Selection {
  /** Without their line ends. The first and the last may be parts of lines. */
  lines: Span[];
  /** The width of the indentation to remove from each. */
  dedent?: number;
}

/** A message for the author, which follows the file's name. */
export interface Failure {
  failure: string;
}

export interface Include {
  kind: 'include';
  /** The text that the file replaces. */
  span: Span;
  /** The file's path as it is written. */
  path: string;
  /** The project's folders in which to look for it, in order. */
  folders: string[];
  select(file: SourceFile): Selection | Failure;
  /** What starts each line after the first. */
  margin?: string;
  /** If set, the text is put in a code block with this after its opening fence. */
  fenceInfo?: string;
  /** Whether links in the text are relative to its own file, and not to the page. */
  keepsLinkBase?: boolean;
  /** Whether the rest of the file counts as hidden lines of the example. */
  hidesRest?: boolean;
  /** The options that are not applied. */
  ignored?: string[];
}

/** Text that is left out, such as the backslash of an escape. */
export interface Removal {
  kind: 'removal';
  span: Span;
}

export type Directive = Include | Removal;

/** Where a text stands. Paths are relative to the project. */
export interface Surroundings {
  /** The folder of the file that the text is from. */
  folder: string;
  /** The folder of the page that shows it. */
  pageFolder: string;
  /** The folder of all pages. */
  pagesRoot: string;
  generator: Generator | undefined;
  codeAt: CodeAt;
}

export interface IncludeSyntax {
  /** The generators that read it. A project without a generator may use any syntax. */
  generators: readonly GeneratorId[];
  /** A quick test. A text that fails it has none of this syntax. */
  hint: RegExp;
  /** Returns the directives of a text, in order. */
  find(text: string, surroundings: Surroundings): Directive[];
}

export function spanOfMatch({ index, 0: whole }: RegExpExecArray): Span {
  return { start: index, end: index + whole.length };
}

export function removal(start: number, length: number): Removal {
  return { kind: 'removal', span: { start, end: start + length } };
}

/** Removes a line with its line end. */
export function lineRemoval(text: string, { start, end }: Span): Removal {
  return { kind: 'removal', span: { start, end: Math.min(end + 1, text.length) } };
}
