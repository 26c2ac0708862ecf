import { lineAt, lineStarts, type Span } from '../model/source.ts';

/** New content for a fenced block. The span is the block's, in the decoded text. */
export interface BlockUpdate {
  span: Span;
  text: string;
  /** The block stands in a doc comment. */
  embedded?: boolean;
}

export interface Updated {
  raw: string;
  /** The updates that were made, each with its block's first line, from 1, and the number of lines that it gained. */
  made: Map<BlockUpdate, { line: number; growth: number }>;
}

/** What could end a doc comment, or be read as an escape in one. */
const UNSAFE_IN_COMMENT = /"""|'''|\*\/|\/\*|\|#|#\||\\/;

/** The lines that replace a block's, or undefined if they are no closed fenced block. Each has its line end. */
function rewriteBlock(
  lines: readonly string[],
  column: number,
  text: string,
): string[] | undefined {
  const [opening = '', closing = ''] = [lines[0], lines.at(-1)];
  const found = /`{3,}|~{3,}/.exec(opening.slice(column));
  if (!found || lines.length < 2) return undefined;
  const [fence, at] = [found[0], column + found.index];
  const closer = closing.indexOf(fence);
  if (closer < 0 || /\w/.test(closing)) return undefined;

  // Lines inside a list item line up with what follows its marker. Quote and comment signs repeat.
  const margin = opening
    .slice(0, at)
    .replace(/(?<=^|[\s>])(?:[-*+]|\d+[.)]|\[\^[^\]]*\]:)(?=\s)/g, (marker) =>
      ' '.repeat(marker.length),
    );
  const lineEnd = /\r\n?$|\n$/.exec(opening)?.[0] ?? '\n';
  const content = text === '' ? [] : text.split('\n');
  const runs = content.map(
    (line) => (fence[0] === '`' ? /^\s*(`+)\s*$/ : /^\s*(~+)\s*$/).exec(line)?.[1]?.length ?? 0,
  );
  const extra = fence
    .charAt(0)
    .repeat(Math.max(runs.reduce((a, b) => Math.max(a, b), 0) + 1 - fence.length, 0));
  return [
    opening.slice(0, at) + extra + opening.slice(at),
    ...content.map((line) => (line === '' ? margin.trimEnd() : margin + line) + lineEnd),
    closing.slice(0, closer) + extra + closing.slice(closer),
  ];
}

/**
 * Replaces the content of fenced blocks. `raw` has the file's own line ends, and `text` is what the spans point into.
 * A fence grows only if the new content would close it.
 */
export function updateBlocks(raw: string, text: string, updates: readonly BlockUpdate[]): Updated {
  const made: Updated['made'] = new Map();
  if (raw.replace(/\r\n?/g, '\n') !== text) return { raw, made };
  const starts = lineStarts(text);
  const lines = raw.split(/(?<=\n|\r(?!\n))/);
  for (const update of updates) {
    const [first, last] = [
      lineAt(starts, update.span.start) - 1,
      lineAt(starts, update.span.end - 1),
    ];
    const block = rewriteBlock(
      lines.slice(first, last),
      update.span.start - (starts[first] ?? 0),
      update.text,
    );
    if (!block || (update.embedded && UNSAFE_IN_COMMENT.test(update.text))) continue;
    lines.fill('', first, last)[first] = block.join('');
    made.set(update, { line: first + 1, growth: block.length - (last - first) });
  }
  return { raw: lines.join(''), made };
}
