/**
 * The way into this folder. Other generators fill their includes in before they parse a page, so an
 * include may stand anywhere: in prose, in code or in an attribute. `expandIncludes` does the same.
 */
import { posix } from 'node:path';
import { readFrontMatter } from '../markdown/parse/front-matter.ts';
import { locate, notCarriedOver, type Problem } from '../model/diagnostic.ts';
import { fenceFor } from '../model/fence.ts';
import type { FileDependencies } from '../model/file-dependencies.ts';
import { LIMITS } from '../model/limits.ts';
import { assemble, type MappedText } from '../model/mapped-text.ts';
import { append } from '../model/multimap.ts';
import { lineAt, type SourceFile, type Span } from '../model/source.ts';
import type { FileAccess } from '../project/access.ts';
import type { Project } from '../project/project.ts';
import { type CodeAt, type CodePlace, codePlaces } from './code-places.ts';
import type { Failure, Include, Selection } from './directive.ts';
import type { Expansion } from './expansion.ts';
import { ExpansionWriter, type Origin } from './expansion-writer.ts';
import { readIncludedFile } from './included-file.ts';
import { findDirectives, mayHaveDirectives } from './syntaxes.ts';

export interface IncludeContext {
  project: Pick<Project, 'pages' | 'generator'>;
  files: FileAccess;
  dependencies: FileDependencies;
}

interface State extends IncludeContext {
  page: SourceFile;
  writer: ExpansionWriter;
  excerpts: Expansion['excerpts'];
  problems: Map<SourceFile, Problem[]>;
  /** The work that is left before the page counts as too large. See `WORK_OF_INCLUDE`. */
  budget: number;
}

/** Some text whose directives are carried out: the page, or what an include selected. */
interface Frame extends Origin {
  /** Maps to `file`. */
  selected: MappedText;
  /** The offset of each of its segments. */
  starts: number[];
  /** Set if all of it stands in code. */
  code?: CodePlace;
  /** What it and the frames around it selected. A repeat is a cycle. */
  chain: string[];
}

/** A page's work is the characters that it reads and writes, and this much for each include. */
const WORK_OF_INCLUDE = 4000;
const WORK_OF_PAGE = 2 * LIMITS.fileBytes;
const URL = /^[a-z]+:\/\//i;

/** Returns undefined for a page that has no directive. */
export function expandIncludes(page: SourceFile, context: IncludeContext): Expansion | undefined {
  if (!mayHaveDirectives(page.text, context.project.generator)) return undefined;
  const { project, files, dependencies } = context;
  const writer = new ExpansionWriter();
  const results = { writer, excerpts: [], problems: new Map<SourceFile, Problem[]>() };
  const state: State = { project, files, dependencies, page, ...results, budget: WORK_OF_PAGE };

  const origin: Origin = { file: page, keepsLinkBase: false, margin: '' };
  const bodyStart = readFrontMatter(page.text).end;
  writer.copy(origin, { start: 0, end: bodyStart });
  const body = assemble(page.text, [{ start: bodyStart, end: page.text.length }]);
  const hasDirectives = writeFrame(state, { ...origin, selected: body, starts: [0], chain: [] });
  if (!hasDirectives) return undefined;

  const diagnostics = [...state.problems].flatMap(([file, problems]) => locate(file, problems));
  return { page, text: writer.text, runs: writer.runs, excerpts: state.excerpts, diagnostics };
}

/** Writes a frame's text with its directives carried out. Returns whether it has any. */
function writeFrame(state: State, frame: Frame): boolean {
  const { text } = frame.selected;
  const codeAt: CodeAt = frame.code ? () => frame.code : codePlaces(text);
  const directives = findDirectives(text, {
    folder: posix.dirname(frame.file.path),
    pageFolder: posix.dirname(state.page.path),
    pagesRoot: state.project.pages.folder,
    generator: state.project.generator,
    codeAt,
  });

  let copiedUpTo = 0;
  for (const directive of directives) {
    const { start, end } = directive.span;
    copy(state, frame, { start: copiedUpTo, end: start });
    const isDone =
      directive.kind === 'removal' || writeInclude(state, frame, directive, codeAt(start));
    copiedUpTo = isDone ? end : start;
  }
  copy(state, frame, { start: copiedUpTo, end: text.length });
  return directives.length > 0;
}

/** Returns the parts of a frame's file that a span of its text was copied from. */
function spansInFile({ selected, starts }: Frame, { start, end }: Span): Span[] {
  const segments = selected.segments.slice(lineAt(starts, start) - 1, lineAt(starts, end - 1));
  return segments.map(({ at, from, length }) => ({
    start: from + Math.max(start - at, 0),
    end: from + Math.min(end - at, length),
  }));
}

function copy(state: State, frame: Frame, span: Span): void {
  for (const inFile of spansInFile(frame, span)) state.writer.copy(frame, inFile);
}

/** Returns false if the directive stays on the page as text. A problem then says why. */
function writeInclude(
  state: State,
  frame: Frame,
  include: Include,
  code: CodePlace | undefined,
): boolean {
  const [span = include.span] = spansInFile(frame, include.span);
  const report = (problem: Problem): void => append(state.problems, frame.file, problem);
  if (state.budget < 0) return false;
  if (URL.test(include.path)) {
    const message = `\`${include.path}\` is not downloaded. Include a copy from the project.`;
    report(notCarriedOver(span, 'included URL', message));
    return false;
  }

  const opened = openInclude(state, frame, include);
  if ('failure' in opened) {
    report({ code: 'missing-include', severity: 'warning', span, message: opened.failure });
    return false;
  }
  for (const option of include.ignored ?? []) {
    const message = `The option \`${option}\` is not applied. Change the included text instead.`;
    report(notCarriedOver(span, 'include option', message));
  }

  const directive = frame.directive ?? span;
  const inner: Frame = { ...opened.frame, directive, code };
  const around: Origin = { ...frame, directive, margin: inner.margin };
  const { writer } = state;
  const fence = include.fenceInfo === undefined ? '' : fenceFor(inner.selected.text);
  if (fence) writer.insert(around, span.start, `${fence}${include.fenceInfo}\n`);

  const start = writer.text.length;
  if (fence) copy(state, inner, { start: 0, end: inner.selected.text.length });
  const isVerbatim = fence !== '' || !writeFrame(state, inner);
  const { lines, dedent = 0 } = opened.selection;
  if (isVerbatim && areWholeLinesInOrder(inner.file.text, lines)) {
    const included = { file: inner.file, lines, dedent, hidesRest: include.hidesRest ?? false };
    state.excerpts.push({ span: { start, end: writer.text.length }, code: included });
  }
  if (fence) writer.insert(around, span.start, `\n${fence}`);
  return true;
}

/** Reads what a directive selects, unless that would never end or make the page too large. */
function openInclude(
  state: State,
  outer: Frame,
  include: Include,
): { frame: Frame; selection: Selection } | Failure {
  const file = readIncludedFile(include, state);
  const margin = outer.margin + (include.margin ?? '');
  state.budget -= WORK_OF_INCLUDE + ('failure' in file ? 0 : file.text.length);
  const selection = 'failure' in file ? { lines: [] } : include.select(file);
  if ('lines' in selection) state.budget -= selection.lines.length * (margin.length + 1);
  if (state.budget < 0) {
    return { failure: 'This page includes too much, so the rest is left out. Split the page.' };
  }
  if ('failure' in file) return file;
  if ('failure' in selection) return { failure: `\`${file.path}\` ${selection.failure}` };

  const selected = joinSelection(file.text, selection);
  const key = `${file.path} ${selection.lines[0]?.start} ${selection.lines.at(-1)?.end}`;
  if (outer.chain.includes(key) || outer.chain.length >= LIMITS.includeDepth) {
    return { failure: `\`${file.path}\` ends up including itself. Remove one of the includes.` };
  }
  const frame: Frame = {
    file,
    margin,
    selected,
    starts: selected.segments.map(({ at }) => at),
    keepsLinkBase: include.keepsLinkBase ?? false,
    chain: [...outer.chain, key],
  };
  return { frame, selection };
}

function joinSelection(text: string, { lines, dedent = 0 }: Selection): MappedText {
  // The last line of a file may lack its line end, and yet be selected before others.
  const newline = text.indexOf('\n');
  const pieces = lines.flatMap(({ start, end }, index) => {
    const line = { start: Math.min(start + dedent, end), end };
    const lineEnd = text[end] === '\n' ? end : newline;
    const isLast = index === lines.length - 1 || lineEnd < 0;
    return isLast ? [line] : [line, { start: lineEnd, end: lineEnd + 1 }];
  });
  return assemble(text, pieces);
}

function areWholeLinesInOrder(text: string, lines: readonly Span[]): boolean {
  return lines.every(({ start, end }, index) => {
    const isWhole = (text[start - 1] ?? '\n') === '\n' && (text[end] ?? '\n') === '\n';
    return isWhole && start > (lines[index - 1]?.end ?? -1);
  });
}
