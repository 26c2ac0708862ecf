import type { DocComment, DocItem, DocSection } from '../../model/doc-comment.ts';
import { assemble, type MappedText } from '../../model/mapped-text.ts';
import type { Span } from '../../model/source.ts';
import { CELLS, END, STRING, tokenize } from './tokens.ts';

interface Line {
  /** The offset of `text`, which leaves out the indentation. */
  start: number;
  text: string;
  /** Beyond that of the docstring. */
  indent: number;
  /** Inside a code block, or its closing fence. */
  fenced: boolean;
}

const KINDS = new Map<string, DocSection['kind']>([
  ['Args', 'parameters'],
  ['Arguments', 'parameters'],
  ['Parameters', 'type-parameters'],
  ['Returns', 'returns'],
]);
/** These start a section whatever follows them. Any other title needs indented text under it. */
const USUAL_TITLE =
  /^(?:Args|Arguments|Parameters|Returns|Raises|Constraints|Examples?|Notes?|Safety|Performance|References|See|See [Aa]lso)$/;
const TITLE =
  /^(?:([A-Z][A-Za-z]*(?: (?:[A-Z][A-Za-z]*|also|usage)){0,2}):$|(Returns|Raises|Constraints): +(?=\S))/;
const ITEM = /^(\*{0,2}`?)([\p{L}_][\p{L}\p{N}_]*|(?<=`)[^`]+)`?(?: \([^()]*\))? ?:(?: +|$)/u;
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const ESCAPED = new Map([
  ['n', '\n'],
  ['t', '\t'],
  ['\n', ''],
]);
const ESCAPE = /\\(?:[\\"']|$)/g;

/** The inside of a string token. */
function contentOf(source: string, { start, end }: Span): Span & { raw: boolean } {
  const [opening = '', prefix = '', quotes = ''] =
    /^([a-z]*)("""|'''|"|')/i.exec(source.slice(start, Math.min(end, start + 5))) ?? [];
  return {
    start: start + opening.length,
    end: Math.max(start + opening.length, end - quotes.length),
    raw: /r/i.test(prefix),
  };
}

/** The text of adjacent string literals. */
export function stringValue(source: string, span: Span): string {
  const cells = tokenize(source, span.start, span.end);
  let value = '';
  for (let at = 0; cells[at] !== END; at += CELLS) {
    if (cells[at] !== STRING) continue;
    const { start, end, raw } = contentOf(source, {
      start: cells[at + 1] ?? 0,
      end: cells[at + 2] ?? 0,
    });
    const text = source.slice(start, end);
    value += raw
      ? text
      : text.replace(/\\([\\"'nt\n])/g, (_, sign: string) => ESCAPED.get(sign) ?? sign);
  }
  return value;
}

function linesOf(source: string, literal: Span, content: Span): Line[] {
  let column = 0;
  while (
    source[literal.start - column - 1] === ' ' ||
    source[literal.start - column - 1] === '\t'
  ) {
    column++;
  }
  const lines: Line[] = [];
  let [start, least, aligned, fence] = [content.start, Infinity, false, ''];
  for (const whole of source.slice(content.start, content.end).split('\n')) {
    const text = whole.trimStart();
    const indent = whole.length - text.length;
    if (text !== '' && lines.length > 0) {
      least = Math.min(least, indent);
      aligned ||= indent === column;
    }
    lines.push({
      start: start + indent,
      text,
      indent: lines.length > 0 ? indent : 0,
      fenced: fence !== '',
    });
    const marker = text[0] === '`' || text[0] === '~' ? FENCE.exec(text)?.[0] : undefined;
    if (marker && fence === '') fence = marker;
    else if (marker?.startsWith(fence) && text.trimEnd() === marker) fence = '';
    start += whole.length + 1;
  }
  const margin = aligned || (least > column && TITLE.test(lines[0]?.text ?? '')) ? column : least;
  for (const line of lines) line.indent = Math.max(0, line.indent - margin);
  return lines;
}

function leastIndent(lines: readonly Line[]): number {
  return lines.reduce(
    (least, { text, indent, fenced }) => (text === '' || fenced ? least : Math.min(least, indent)),
    Infinity,
  );
}

function dedent(lines: Line[]): Line[] {
  const margin = leastIndent(lines);
  for (const line of lines) line.indent = Math.max(0, line.indent - margin);
  return lines;
}

/** What remains of a line after its first characters. */
function rest({ start, text }: Line, length: number): Line {
  return { start: start + length, text: text.slice(length), indent: 0, fenced: false };
}

/** Joins lines. Escaped quotes and backslashes are undone, but `\n` and the like stay, as their authors meant. */
function markdownOf(source: string, lines: readonly Line[], raw: boolean): MappedText {
  const pieces: (Span | string)[] = [];
  const last = lines.findLastIndex(({ text }) => text !== '');
  let joined = false;
  for (
    let index = Math.max(
      0,
      lines.findIndex(({ text }) => text !== ''),
    );
    index <= last;
    index++
  ) {
    const { start, text, indent, fenced } = lines[index] ?? { start: 0, text: '', indent: 0 };
    let from = text === '' || joined ? start : start - indent;
    joined = false;
    if (!raw && text.includes('\\')) {
      for (const escape of text.matchAll(ESCAPE)) {
        if (escape[0].length === 1 && fenced) continue;
        pieces.push({ start: from, end: start + escape.index });
        from = start + escape.index + 1;
        joined = escape[0].length === 1;
      }
    }
    pieces.push({
      start: from,
      end: start + (index === last ? text.trimEnd().length : text.length + (joined ? 0 : 1)),
    });
  }
  return assemble(source, pieces);
}

function itemsOf(source: string, lines: Line[], raw: boolean): Pick<DocSection, 'body' | 'items'> {
  const lead: Line[] = [];
  const entries: (Omit<DocItem, 'body'> & { first: Line; more: Line[] })[] = [];
  for (const line of lines) {
    const [whole, prefix = '', name] =
      (line.indent === 0 && !line.fenced ? ITEM.exec(line.text) : undefined) ?? [];
    const start = line.start + prefix.length;
    if (whole && name) {
      entries.push({
        name,
        span: { start, end: start + name.length },
        first: rest(line, whole.length),
        more: [],
      });
    } else (entries.at(-1)?.more ?? lead).push(line);
  }
  const items = entries.map(({ name, span, first, more }) => ({
    name,
    span,
    body: markdownOf(source, [first, ...dedent(more)], raw),
  }));
  return lead.some(({ text }) => text !== '')
    ? { body: markdownOf(source, lead, raw), items }
    : { items };
}

function titleAt(
  lines: readonly Line[],
  index: number,
): { title: string; inline?: Line } | undefined {
  const line = lines[index];
  if (!line || line.indent > 0 || line.fenced || !line.text.includes(':')) return undefined;
  const [whole = '', alone, leading] = TITLE.exec(line.text.trimEnd()) ?? [];
  // In the first paragraph, `Returns: …` is the summary.
  if (leading) {
    return lines[index - 1]?.text === '' && index > 1
      ? { title: leading, inline: rest(line, whole.length) }
      : undefined;
  }
  return alone && (USUAL_TITLE.test(alone) || (lines[index + 1]?.text && lines[index + 1]?.indent))
    ? { title: alone }
    : undefined;
}

/** Reads the string token at `literal` as a docstring. */
export function readDocstring(source: string, literal: Span): DocComment | undefined {
  const content = contentOf(source, literal);
  const lines = linesOf(source, literal, content);
  const general: Line[] = [];
  const sections: DocSection[] = [];
  for (let index = 0; index < lines.length;) {
    const heading = titleAt(lines, index);
    const line = lines[index++];
    if (!heading) {
      if (line) general.push(line);
      continue;
    }
    const { title, inline } = heading;
    const indented: Line[] = [];
    const flush: Line[] = [];
    for (
      let next;
      (next = lines[index]) && (next.text === '' || next.indent > 0 || next.fenced);
      index++
    ) {
      indented.push(next);
    }
    // Text at the margin ends an indented section, unless it is the code of an example.
    if (title.startsWith('Example') || (!inline && indented.every(({ text }) => text === ''))) {
      for (let next; (next = lines[index]) && !titleAt(lines, index); index++) flush.push(next);
    } else if (line && general.at(-1)?.text) general.push(rest(line, line.text.length));
    const own = [...(inline ? [inline] : []), ...dedent(indented), ...flush];
    const kind = KINDS.get(title) ?? 'other';
    const listed = kind === 'parameters' || kind === 'type-parameters';
    sections.push({
      kind,
      title,
      ...(listed
        ? itemsOf(source, own, content.raw)
        : { body: markdownOf(source, own, content.raw) }),
    });
  }
  const body = markdownOf(source, general, content.raw);
  if (body.text === '' && sections.length === 0) return undefined;
  const paragraphEnd = body.text.search(/(?:^|\n)(?:\n|```|~~~)/);
  return {
    summary: (paragraphEnd < 0 ? body.text : body.text.slice(0, paragraphEnd))
      .replace(/\s+/g, ' ')
      .trim(),
    body,
    sections,
  };
}

/** Modo's `[.Name]`, `[..module.Name]` and `[package.module.Name]`, each with optional link text after a space. */
export function docReference(
  form: 'brackets' | 'double-backticks',
  text: string,
): string | undefined {
  if (form !== 'brackets') return undefined;
  return /^(?:\.+|(?!self\.)[a-z]\w*\.)[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*(?=$| +[^-+*/=<>\s])/u.exec(
    text,
  )?.[0];
}
