import { assemble, type MappedText } from '../model/mapped-text.ts';
import type { Span } from '../model/source.ts';
import type { MarkKind } from './fence-options.ts';
import type { Line } from './lines.ts';

/** One file of a block. Both texts map back to the block's. */
export interface ExampleFile {
  /** As the author wrote it. */
  name?: string;
  caption?: string;
  /** What is resolved: with hidden lines, and with the rest of the file around an included excerpt. */
  code: MappedText;
  shown: MappedText;
  /** What a reader copies. */
  copy: string;
  /** What a compiler gets: `code` without the lines that are marked as deleted. */
  compiled: string;
  /** One for each line of `shown`. */
  lines: { mark?: MarkKind; label?: string; underlined?: Span[]; note?: Span }[];
  /** The deleted lines, in the block's text. */
  deleted: Span[];
}

function join(text: string, lines: readonly Line[], dedented: boolean): MappedText {
  const pieces: (Span | string)[] = [];
  let previous: Line | undefined;
  for (const line of lines) {
    if (previous) pieces.push({ start: previous.span.end, end: previous.span.end + 1 });
    const margin = line.span.start + (dedented ? (line.dedent ?? 0) : 0);
    for (const { start, end } of line.pieces) {
      if (end > Math.max(start, margin)) pieces.push({ start: Math.max(start, margin), end });
    }
    previous = line;
  }
  return assemble(text, pieces);
}

function createFile(text: string, lines: readonly Line[], name: string | undefined): ExampleFile {
  const code = join(text, lines, false);
  const visible = lines.filter(({ role }) => role === 'shown');
  const copied = lines.filter(({ role }) => role !== 'context');
  const kept = lines.filter(({ mark }) => mark !== 'del');
  const shown =
    visible.length === lines.length && !visible[0]?.dedent ? code : join(text, visible, true);
  return {
    name,
    code,
    shown,
    copy: copied.length === visible.length ? shown.text : join(text, copied, true).text,
    compiled: kept.length === lines.length ? code.text : join(text, kept, false).text,
    lines: visible,
    deleted: lines.filter(({ mark }) => mark === 'del').map(({ span }) => span),
  };
}

/** Splits a block at the comments that name files. `name` is that of the code before the first. */
export function splitFiles(
  text: string,
  lines: readonly Line[],
  name: string | undefined,
): ExampleFile[] {
  if (!lines.some(({ starts }) => starts !== undefined)) return [createFile(text, lines, name)];
  const parts: { name?: string; lines: Line[] }[] = [{ name, lines: [] }];
  for (const line of lines) {
    if (line.starts === undefined) parts.at(-1)?.lines.push(line);
    else parts.push({ name: line.starts, lines: [] });
  }
  const isFilled = ({ span }: Line): boolean => text.slice(span.start, span.end).trim() !== '';
  return parts.flatMap((part, index) => {
    const filled = part.lines.slice(
      Math.max(part.lines.findIndex(isFilled), 0),
      part.lines.findLastIndex(isFilled) + 1,
    );
    return index === 0 && filled.length === 0 ? [] : createFile(text, filled, part.name);
  });
}

/** The offset on the other side of a mapping. Both sides are in order here, so a binary search finds it. */
function translate(
  { segments }: MappedText,
  offset: number,
  from: 'at' | 'from',
  to: 'at' | 'from',
): number | undefined {
  let [low, high] = [0, segments.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if ((segments[middle]?.[from] ?? 0) <= offset) low = middle;
    else high = middle;
  }
  const segment = segments[low];
  const inside = segment && offset >= segment[from] && offset < segment[from] + segment.length;
  return inside ? segment[to] + offset - segment[from] : undefined;
}

function translateSpan(
  mapped: MappedText,
  span: Span,
  from: 'at' | 'from',
  to: 'at' | 'from',
): Span | undefined {
  const [start, last] = [
    translate(mapped, span.start, from, to),
    translate(mapped, span.end - 1, from, to),
  ];
  return start === undefined || last === undefined || last < start
    ? undefined
    : { start, end: last + 1 };
}

/** Where a span of the block's text is shown, if both of its ends are. */
export function shownFromBlock(file: ExampleFile, span: Span): Span | undefined {
  return translateSpan(file.shown, span, 'from', 'at');
}

/** Where a span of the file's code is shown, if both of its ends are. */
export function shownFromCode(file: ExampleFile, span: Span): Span | undefined {
  if (file.shown === file.code) return span;
  const inBlock = translateSpan(file.code, span, 'at', 'from');
  return inBlock && shownFromBlock(file, inBlock);
}
