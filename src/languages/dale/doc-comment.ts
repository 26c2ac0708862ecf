import type { DocComment, DocItem, DocSection } from '../../model/doc-comment.ts';
import { assemble, type MappedText } from '../../model/mapped-text.ts';
import type { Span } from '../../model/source.ts';
import type { SymbolKind } from '../../model/symbol.ts';

/** A block comment, with what its tags say of the thing that it describes. Spans point into the source. */
export interface TaggedComment {
  span: Span;
  doc: DocComment;
  subject?: { tag: string; kind: SymbolKind; name: Span };
  linkage?: Span;
  returnType?: Span;
  parameters: { name: Span; type?: Span }[];
}

const SUBJECTS = new Map<string, SymbolKind>([
  ['module', 'module'],
  ['fn', 'function'],
  ['function', 'function'],
  ['macro', 'macro'],
  ['concept-macro', 'macro'],
  ['struct', 'struct'],
  ['enum', 'enum'],
  ['concept', 'concept'],
  ['var', 'variable'],
]);

const TAG = new RegExp(
  `^\\s*@(${[...SUBJECTS.keys()].join('|')}|param|param-type|linkage|return-type|returns?)(?:\\s+|$)`,
);
const FENCE = /^\s*(?:```|~~~)/;
/** The indentation from which Markdown takes a line as code. */
const CODE_INDENT = 4;

interface Line extends Span {
  text: string;
}

export function readComment(text: string, span: Span): TaggedComment {
  const comment: Omit<TaggedComment, 'doc'> = {
    span: { start: span.start - 2, end: span.end + 2 },
    parameters: [],
  };
  const body: Line[] = [];
  const described: { name: Line; lines: Line[] }[] = [];
  const returns: Line[] = [];
  /** The description that an untagged line continues, until a blank line. */
  let running: Line[] | undefined;
  let fenced = false;
  for (const line of linesOf(text, span)) {
    if (FENCE.test(line.text)) fenced = !fenced;
    const match =
      fenced || (!running && indentOf(line) >= CODE_INDENT) ? null : TAG.exec(line.text);
    if (!match) {
      if (line.text === '') running = undefined;
      if (running) running.push(cut(line, indentOf(line)));
      else body.push(line);
      continue;
    }
    const [prefix, tag = ''] = match;
    const value = cut(line, prefix.length);
    const kind = SUBJECTS.get(tag);
    const parameter = comment.parameters.at(-1);
    running = undefined;
    if (tag === 'return' || tag === 'returns') (running = returns).push(value);
    else if (value.text === '') continue;
    else if (kind) comment.subject ??= { tag, kind, name: value };
    else if (tag === 'linkage') comment.linkage = value;
    else if (tag === 'return-type') comment.returnType = value;
    else if (tag === 'param-type' && parameter) parameter.type = value;
    else if (tag === 'param') {
      const name = cut(value, 0, value.text.search(/\s|$/));
      const rest = cut(value, name.text.length);
      running = [cut(rest, indentOf(rest))];
      described.push({ name, lines: running });
      comment.parameters.push({ name });
    }
  }

  const items = described.map(({ name, lines }): DocItem => ({
    name: name.text,
    span: { start: name.start, end: name.end },
    body: join(text, lines),
  }));
  const sections: DocSection[] = [];
  if (items.length > 0) sections.push({ kind: 'parameters', title: 'Parameters', items });
  if (returns.length > 0) {
    sections.push({ kind: 'returns', title: 'Returns', body: join(text, returns) });
  }
  return { ...comment, doc: { summary: summaryOf(body), body: join(text, body), sections } };
}

/** Without trailing space, and without the indentation that all lines share. */
function linesOf(text: string, { start, end }: Span): Line[] {
  let at = start;
  const [first, ...others] = text
    .slice(start, end)
    .split('\n')
    .map((raw): Line => {
      const line = { text: raw.trimEnd(), start: at, end: at + raw.trimEnd().length };
      at += raw.length + 1;
      return line;
    });
  const margin = others.reduce(
    (least, line) => (line.text === '' ? least : Math.min(least, indentOf(line))),
    Infinity,
  );
  return [
    ...(first ? [cut(first, indentOf(first))] : []),
    ...others.map((line) => cut(line, Math.min(margin, line.text.length))),
  ];
}

function indentOf({ text }: Line): number {
  return text.length - text.trimStart().length;
}

function cut(line: Line, from: number, to = line.text.length): Line {
  return { text: line.text.slice(from, to), start: line.start + from, end: line.start + to };
}

function withoutBlankEnds(lines: Line[]): Line[] {
  const filled = ({ text }: Line): boolean => text !== '';
  return lines.slice(Math.max(0, lines.findIndex(filled)), lines.findLastIndex(filled) + 1);
}

function join(text: string, lines: Line[]): MappedText {
  return assemble(
    text,
    withoutBlankEnds(lines).flatMap((line, index) => (index === 0 ? [line] : ['\n', line])),
  );
}

function summaryOf(body: Line[]): string {
  const lines = withoutBlankEnds(body);
  if (lines[0] && indentOf(lines[0]) >= CODE_INDENT) return '';
  const end = lines.findIndex(({ text }) => text === '' || FENCE.test(text));
  return lines
    .slice(0, end < 0 ? undefined : end)
    .map(({ text }) => text.trim())
    .join(' ');
}
