/** Carries the edits of a fix from a derived text, such as a code block, to its place in a file. */
import type { FileEdit, TextEdit } from './diagnostic.ts';
import { type MappedText, offsetInOrigin } from './mapped-text.ts';
import { positionAt } from './source.ts';

/** An edit that involves line breaks, with how it lay in the text for which it was made. */
interface MultilineEdit extends TextEdit {
  /** What preceded it on its line. The file's line may have a margin before that. */
  prefix: string;
  /** Whether its line was empty. Such a line need not show the margin. */
  isOnEmptyLine: boolean;
  /** How many line breaks it replaced. */
  breaks: number;
}

/** What may start each line of a code block: indentation, quote marks or a comment's slashes. */
const MARGIN = /^[ \t>/]*$/;

const isMultiline = (edit: TextEdit): edit is MultilineEdit => 'breaks' in edit;
const countBreaks = (text: string): number => text.split('\n').length - 1;
const lineStartAt = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

function withLayout(text: string, edit: TextEdit): TextEdit | MultilineEdit {
  const { start, end } = edit.span;
  const breaks = countBreaks(text.slice(start, end));
  if (isMultiline(edit) || (breaks === 0 && !edit.text.includes('\n'))) return edit;
  const prefix = text.slice(lineStartAt(text, start), start);
  const isOnEmptyLine = prefix === '' && (text[start] ?? '\n') === '\n';
  return { ...edit, prefix, isOnEmptyLine, breaks };
}

/** Returns undefined unless all that it replaces was copied, with only margins left out. */
export function editInOrigin(mapped: MappedText, edit: TextEdit): TextEdit | undefined {
  const { start, end } = edit.span;
  const first = mapped.segments.findLastIndex(({ at }) => at <= start);
  if (first < 0) return undefined;

  let covered = start;
  let originEnd = offsetInOrigin(mapped, start);
  for (const { at, from, length } of mapped.segments.slice(first)) {
    const startsLine = mapped.text[at - 1] === '\n';
    const continues = at <= start || (at === covered && startsLine && from >= originEnd);
    if (at > end || !continues) break;
    if (at + length < start) return undefined;
    covered = Math.min(end, at + length);
    originEnd = from + covered - at;
  }
  if (covered < end) return undefined;
  const span = { start: offsetInOrigin(mapped, start), end: originEnd };
  return { ...withLayout(mapped.text, edit), span };
}

/** Each new line gets the margin of the line that is edited. Returns undefined if it has none. */
function textWithMargin(file: string, edit: TextEdit): string | undefined {
  if (!isMultiline(edit)) return edit.text;
  const { start, end } = edit.span;
  const before = file.slice(lineStartAt(file, start), start);
  // A tab that is partly margin and partly the code's own indentation cannot be divided.
  if (edit.isOnEmptyLine || !before.endsWith(edit.prefix)) return undefined;
  const margin = before.slice(0, before.length - edit.prefix.length);
  // More breaks mean that lines which the reader does not see lie in between.
  const isSafe = MARGIN.test(margin) && countBreaks(file.slice(start, end)) === edit.breaks;
  if (!isSafe) return undefined;
  return edit.text.replace(/\n/g, (_, at: number) => {
    const startsEmptyLine = edit.text[at + 1] === '\n';
    return `\n${startsEmptyLine ? margin.trimEnd() : margin}`;
  });
}

/** Gives the edits lines and columns. Returns undefined if any of them cannot be made safely. */
export function locateEdits(
  file: string,
  starts: readonly number[],
  edits: readonly TextEdit[],
): FileEdit[] | undefined {
  const located: FileEdit[] = [];
  for (const edit of edits) {
    const text = textWithMargin(file, edit);
    if (text === undefined) return undefined;
    const { line, column } = positionAt(file, edit.span.start, starts);
    const end = positionAt(file, edit.span.end, starts);
    located.push({ line, column, endLine: end.line, endColumn: end.column, text });
  }
  return located;
}
