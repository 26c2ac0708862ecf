/** A page with its includes filled in, and the way back from its text to the authors' files. */
import { type Diagnostic, locate, type Problem } from '../model/diagnostic.ts';
import type { CodeBlock, IncludedCode } from '../model/document.ts';
import { problemInOrigin } from '../model/mapped-problem.ts';
import { type Segment, spanInOrigin } from '../model/mapped-text.ts';
import { lineAt, type SourceFile, type Span } from '../model/source.ts';

/** A part of the expanded text that was copied from a file. */
export interface Run extends Segment {
  file: SourceFile;
  /** Whether links in it are relative to `file`, and not to the page. */
  keepsLinkBase: boolean;
  /** The directive of the page itself that brought it in. The page's own text has none. */
  directive?: Span;
}

export interface Expansion {
  page: SourceFile;
  text: string;
  /** In order. Text that no file has, such as a fence around a snippet, follows an empty run. */
  runs: Run[];
  /** The files that were inserted with no directive in them, in order, with spans in `text`. */
  excerpts: { span: Span; code: IncludedCode }[];
  diagnostics: Diagnostic[];
}

const ONLY_OPENING = /^.*\n[ \t>]*$/;
const ONLY_CLOSING = /^[\s>]*[`~]+\s*$/;

/** Returns a function that gives the run at an offset of the expanded text. */
export function runFinder({ runs, page }: Expansion): (offset: number) => Run {
  const starts = runs.map(({ at }) => at);
  const none: Run = { at: 0, from: 0, length: 0, file: page, keepsLinkBase: false };
  return (offset) => runs[lineAt(starts, offset) - 1] ?? none;
}

/** Places each problem in the file that its text came from. The order is kept. */
export function locateInFiles(expansion: Expansion, problems: readonly Problem[]): Diagnostic[] {
  const runAt = runFinder(expansion);
  const moved = problems.map((problem, index) => {
    const run = runAt(problem.span.start);
    const editRuns = problem.fix?.map(({ span }) => runAt(span.start)) ?? [];
    const sameFile = [run, ...editRuns].filter(({ file }) => file.path === run.file.path);
    const segments = sameFile.sort((a, b) => a.at - b.at);
    const fix = sameFile.length > editRuns.length ? problem.fix : undefined;
    const inFile = problemInOrigin({ text: '', segments }, { ...problem, fix });
    return { index, file: run.file, problem: inFile };
  });

  const diagnostics: Diagnostic[] = [];
  for (const group of Map.groupBy(moved, ({ file }) => file.path).values()) {
    const inFile = group.map(({ problem }) => problem);
    const located = locate(group[0]?.file ?? expansion.page, inFile);
    group.forEach(({ index }, position) => {
      const diagnostic = located[position];
      if (diagnostic) diagnostics[index] = diagnostic;
    });
  }
  return diagnostics;
}

/** Maps a span to the page. What was included maps to the directive that included it. */
export function spanInPage(runAt: (offset: number) => Run, span: Span): Span {
  const first = runAt(span.start);
  const last = runAt(span.end - 1);
  const inPage = spanInOrigin({ text: '', segments: [first, last] }, span);
  return { start: first.directive?.start ?? inPage.start, end: last.directive?.end ?? inPage.end };
}

/** Tells each block that one include fills which file that is, so that the rest is its context. */
export function markIncludedBlocks({ text, excerpts }: Expansion, blocks: CodeBlock[]): void {
  const starts = excerpts.map(({ span }) => span.start);
  for (const block of blocks) {
    if (!block.fenced) continue;
    const excerpt = excerpts[lineAt(starts, block.span.end - 1) - 1];
    if (!excerpt || excerpt.span.start < block.span.start) continue;
    const before = text.slice(block.span.start, excerpt.span.start);
    const after = text.slice(excerpt.span.end, block.span.end);
    const isAlone = excerpt.span.end <= block.span.end && ONLY_OPENING.test(before);
    if (isAlone && ONLY_CLOSING.test(after)) block.included = excerpt.code;
  }
}
