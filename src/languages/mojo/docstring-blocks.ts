/**
 * Rewrites as Markdown the blocks that docstrings take from Python's: code without a fence, `>>>`
 * sessions, and reStructuredText's directives and `::` blocks. Code gets a fence with no label, so
 * it is linked if it parses, and gives no warning if it is only a sketch.
 */
import { fenceFor } from '../../model/fence.ts';
import { endOfCode, startsCode } from './docstring-code.ts';
import {
  dedent,
  endOfDeeper,
  hasText,
  insertedLine,
  isBlank,
  type Line,
  removeMargin,
  restOfLine,
} from './docstring-lines.ts';

/** The Markdown that replaces the lines before `end`. */
interface Block {
  markdown: Line[];
  end: number;
}

/** The marker of the aside that each directive becomes. */
const ASIDES = new Map([
  ...[
    'note',
    'tip',
    'hint',
    'important',
    'warning',
    'caution',
    'danger',
    'error',
    'attention',
    'todo',
  ].map((name) => [name, `[!${name}]`] as const),
  ['seealso', '[!note] See also'],
]);
/** These take the directive's argument into their title. */
const TITLED_ASIDES = new Map([
  ['admonition', '[!note] '],
  ['deprecated', '[!warning] Deprecated since '],
  ['versionadded', '[!note] Added in '],
  ['versionchanged', '[!note] Changed in '],
]);
const CODE_DIRECTIVES = new Set(['code-block', 'code', 'sourcecode', 'doctest', 'testcode']);

const DIRECTIVE = /^\.\. ([\w:-]{1,40}?)::(?: +|$)/;
const DIRECTIVE_OPTION = /^:[\w-]+:(?: |$)/;
const LITERAL_INTRODUCTION = /(?<!:)::\s*$/;
/** Text that is this much deeper than the line which introduces it may be code. */
const CODE_INDENT = 4;
/** In a comment, a full stop ends a sentence. */
const STOP_AFTER_BRACKET = /^[^#]*[)\]}]\.\s*$/;
const LIST_MARKER = /^(?:[-*+]|\d{1,9}[.)]) {1,4}/;
/** How many lines above a fence to look for the one that it is indented under. */
const FARTHEST_PARENT = 200;
/** Asides inside more than this many others stay as they are written. */
const DEEPEST_ASIDE = 8;

/** `mojo doc` wants a section to end with a full stop, so one may follow an example's code. */
export function asMarkdown(lines: readonly Line[], isExample: boolean): Line[] {
  const lastIndex = lines.findLastIndex(hasText);
  const last = lines[lastIndex];
  if (isExample && last && !last.fenced && STOP_AFTER_BRACKET.test(last.text)) {
    const text = last.text.trimEnd().slice(0, -1);
    const markdown = rewriteBlocks(lines.with(lastIndex, { ...last, text }), isExample);
    const endsInCode = markdown.findLast((line) => line.text !== '')?.fenced;
    if (endsInCode) return markdown;
  }
  return rewriteBlocks(lines, isExample);
}

function rewriteBlocks(lines: readonly Line[], isExample: boolean, depth = 0): Line[] {
  const markdown: Line[] = [];
  let end = 0;
  lines.forEach((line, index) => {
    if (index < end) return;
    const block =
      line.fenced || isBlank(line) ? undefined : blockAt(lines, index, isExample, depth);
    for (const each of block?.markdown ?? [line]) markdown.push(each);
    end = block?.end ?? index + 1;
  });
  return markdown;
}

function blockAt(
  lines: readonly Line[],
  index: number,
  isExample: boolean,
  depth: number,
): Block | undefined {
  const [previous, line] = [lines[index - 1], lines[index]];
  if (!line) return undefined;
  if (lines[index + 1]?.fenced) return overindentedFence(lines, index);
  if (line.text.startsWith('>>>')) return codeBlock(lines, index, endOfSession(lines, index));
  if (DIRECTIVE.test(line.text) && depth < DEEPEST_ASIDE) return directive(lines, index, depth);
  if (LITERAL_INTRODUCTION.test(line.text)) return literalBlock(lines, index);

  const startsParagraph = !previous || isBlank(previous);
  const isIntroduced = previous?.text.trimEnd().endsWith(':') ?? false;
  if (!startsParagraph && !isIntroduced) return undefined;
  const above = startsParagraph ? lines[index - 2] : previous;
  const isIndented = above && hasText(above) && line.indent >= above.indent + CODE_INDENT;
  if (!(isExample || isIndented) || !startsCode(lines, index)) return undefined;

  const isMarkdownCode = isIndented && startsParagraph;
  const end = isMarkdownCode ? endOfDeeper(lines, index, line.indent - 1) : endOfCode(lines, index);
  return codeBlock(lines, index, end);
}

function fenced(at: Line, code: readonly Line[], info = ''): Line[] {
  const kept = code.slice(code.findIndex(hasText)).map((line) => ({ ...line, fenced: false }));
  dedent(kept);
  const fence = fenceFor(kept.map(({ text }) => text).join('\n'));
  const inside = kept.map((line) => ({ ...line, fenced: true }));
  return [insertedLine(at, fence + info), ...inside, insertedLine(kept.at(-1) ?? at, fence)];
}

function codeBlock(lines: readonly Line[], start: number, end: number): Block | undefined {
  const first = lines[start];
  return first && { markdown: fenced(first, lines.slice(start, end)), end };
}

/** Markdown takes a fence for text or code if it is indented too far, so this moves it left. */
function overindentedFence(lines: readonly Line[], index: number): Block | undefined {
  const indent = lines[index]?.indent ?? 0;
  if (indent < CODE_INDENT) return undefined;
  const above = lines.slice(Math.max(0, index - FARTHEST_PARENT), index);
  const parent = above.findLast((line) => hasText(line) && !line.fenced && line.indent < indent);
  const markerWidth = LIST_MARKER.exec(parent?.text ?? '')?.[0].length ?? 0;
  const excess = indent - (parent?.indent ?? 0) - markerWidth;
  if (excess < CODE_INDENT) return undefined;

  let end = index + 1;
  while (lines[end]?.fenced) end++;
  const markdown = lines.slice(index, end).map((line) => ({ ...line }));
  removeMargin(markdown, excess);
  return { markdown, end };
}

/** A session ends at a blank line, unless a prompt follows that. */
function endOfSession(lines: readonly Line[], from: number): number {
  const indent = lines[from]?.indent ?? 0;
  let end = from + 1;
  for (let index = end; index < lines.length; index++) {
    const line = lines[index];
    if (!line || isBlank(line)) continue;
    const continues = index === end || line.text.startsWith('>>>');
    if (line.indent < indent || !continues || line.text.startsWith('```')) break;
    end = index + 1;
  }
  return end;
}

/** `text::` reads as `text:`, and `text ::` as `text`. */
function literalBlock(lines: readonly Line[], index: number): Block | undefined {
  const line = lines[index];
  const end = endOfDeeper(lines, index + 1, line?.indent ?? 0);
  const code = lines.slice(index + 1, end);
  if (!line || code.length === 0) return undefined;

  const text = line.text.trimEnd().replace(/(?:^| )::$|:$/, '');
  const introduction = { ...line, text };
  const hasFence = code.some((each) => each.fenced);
  if (hasFence) return { markdown: [introduction], end: index + 1 };
  return { markdown: [introduction, ...fenced(line, code)], end };
}

function directive(lines: readonly Line[], index: number, depth: number): Block | undefined {
  const line = lines[index];
  if (!line) return undefined;
  const [head = '', name = ''] = DIRECTIVE.exec(line.text) ?? [];
  const argument = restOfLine(line, head.length);
  const end = endOfDeeper(lines, index + 1, line.indent);
  const indented = lines.slice(index + 1, end).map((each) => ({ ...each }));
  const optionCount = indented.findIndex(({ text }) => !DIRECTIVE_OPTION.test(text));
  const body = optionCount < 0 ? [] : indented.slice(optionCount);
  dedent(body);

  const marker = ASIDES.get(name);
  if (marker) return { markdown: aside(line, marker, [argument, ...body], depth), end };
  const title = TITLED_ASIDES.get(name);
  if (title) return { markdown: aside(line, title + argument.text, body, depth), end };
  if (name === 'math') return { markdown: fenced(line, [argument, ...body], 'math'), end };
  if (CODE_DIRECTIVES.has(name)) {
    return { markdown: fenced(line, body, /^[\w+#-]*/.exec(argument.text)?.[0]), end };
  }
  return { markdown: fenced(line, lines.slice(index, end), `text unread-directive=${name}`), end };
}

function aside(at: Line, marker: string, body: readonly Line[], depth: number): Line[] {
  const content = rewriteBlocks(body.slice(Math.max(body.findIndex(hasText), 0)), false, depth + 1);
  const quoted = content.map((line) => ({ ...line, prefix: `> ${line.prefix ?? ''}` }));
  const blank = insertedLine(at, '');
  return [blank, insertedLine(at, `> ${marker}`), insertedLine(at, '>'), ...quoted, blank];
}
