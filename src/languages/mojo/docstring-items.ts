/** Reads the sections of a docstring that list names, each with a description. */
import type { DocItem, DocSection } from '../../model/doc-comment.ts';
import type { MappedText } from '../../model/mapped-text.ts';
import { dedent, hasText, type Line, restOfLine } from './docstring-lines.ts';

/** In an example, code needs no fence and no indentation. */
export type ToMarkdown = (lines: readonly Line[], isExample?: boolean) => MappedText;

/** The first line of an item. Each of its names is given as the part of the line that it is. */
interface ItemHead {
  names: Line[];
  rest: Line;
}

export type ItemReader = (line: Line, next: Line | undefined) => ItemHead | undefined;

/** `name:`, `*name:` or `name (Type):`. It captures any stars and backtick, and then the name. */
const PARAMETER = /^(\*{0,2}`?)([\p{L}_][\p{L}\p{N}_]*|(?<=`)[^`]+)`?(?: \([^()]*\))? ?:(?: +|$)/u;
const ERROR_NAME = /(?:[a-z_]\w*\.)*_?[A-Z][\w.]*(?:\[[^[\]]*\])?/.source;
/** `Missing:`, or several names, as in `A / B:`. It captures any bullet and backtick too. */
const ERROR = new RegExp(
  String.raw`^((?:[-*] )?\`?)(${ERROR_NAME}(?:(?:,| [/|]| or) ${ERROR_NAME})*)\`?:(?: +|$)`,
);
/** A sentence that gives one cause of an error, and names no type before a colon. */
const CAUSE = /^(?:If|When|An? error|`?\w*Error)\b/;
/** NumPy's `name`, `name : type` or `a, b : type`. It captures the names. */
const NUMPY_PARAMETER = /^([\\*]{0,4}\w+(?:, [\\*]{0,4}\w+){0,20})(?: :.*|\s*)$/;

function partOf(line: Line, offset: number, text: string): Line {
  return { ...restOfLine(line, offset), text };
}

function readLabel(pattern: RegExp, line: Line): ItemHead | undefined {
  const [label, prefix = '', name = ''] = pattern.exec(line.text) ?? [];
  if (label === undefined) return undefined;
  return { names: [partOf(line, prefix.length, name)], rest: restOfLine(line, label.length) };
}

export const readParameter: ItemReader = (line) => readLabel(PARAMETER, line);

export const readError: ItemReader = (line) => readLabel(ERROR, line);

const isDescribedBy = (next: Line | undefined): boolean => next !== undefined && next.indent > 0;

export const readNumpyParameter: ItemReader = (line, next) => {
  const names = NUMPY_PARAMETER.exec(line.text)?.[1];
  const isItem = names !== undefined && (isDescribedBy(next) || line.text.includes(' :'));
  if (!isItem) return readParameter(line, next);
  return {
    names: Array.from(names.matchAll(/\w+/g), (name) => partOf(line, name.index, name[0])),
    rest: restOfLine(line, line.text.length),
  };
};

/** Reads a type or an error on a line of its own, above its indented description. */
export const readNumpyResult: ItemReader = (line, next) => {
  if (!isDescribedBy(next) || next?.text === '') return readError(line, next);
  return {
    names: [partOf(line, 0, line.text.trimEnd())],
    rest: restOfLine(line, line.text.length),
  };
};

export function itemOf({ start, text }: Line, body: MappedText): DocItem {
  return { name: text, span: { start, end: start + text.length }, body };
}

/** Any text before the first item is the section's body. */
export function itemsOf(
  lines: readonly Line[],
  readHead: ItemReader,
  toMarkdown: ToMarkdown,
): Pick<DocSection, 'body' | 'items'> {
  const introduction: Line[] = [];
  const entries: (ItemHead & { laterLines: Line[] })[] = [];
  for (const [index, line] of lines.entries()) {
    const atMargin = line.indent === 0 && !line.fenced && hasText(line);
    const head = atMargin ? readHead(line, lines[index + 1]) : undefined;
    if (head) entries.push({ ...head, laterLines: [] });
    else (entries.at(-1)?.laterLines ?? introduction).push(line);
  }

  const items = entries.flatMap(({ names, rest, laterLines }) => {
    dedent(laterLines);
    return names.map((name) => itemOf(name, toMarkdown([rest, ...laterLines])));
  });
  return introduction.some(hasText) ? { body: toMarkdown(introduction), items } : { items };
}

/** Makes a list of several sentences such as `If the file is absent.`, each on its own lines. */
export function withListedCauses(lines: readonly Line[]): readonly Line[] {
  const written = lines.filter(hasText);
  const startsCause = (line: Line, index: number): boolean =>
    line.indent === 0 && CAUSE.test(line.text) && (written[index - 1]?.text.endsWith('.') ?? true);
  const starts = new Set(written.filter(startsCause));
  const [first] = written;
  const isPlain = written.every(({ fenced }) => !fenced);
  if (starts.size < 2 || !first || !starts.has(first) || !isPlain) return lines;
  return lines.map((line) => ({ ...line, prefix: starts.has(line) ? '- ' : undefined }));
}
