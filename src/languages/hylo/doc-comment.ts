/** `///` comments, with sections written as list items (`- Requires: …`) or as hylodoc's headings (`# Parameters:`). */
import type { DocComment, DocItem, DocSection } from '../../model/doc-comment.ts';
import { assemble, type MappedText } from '../../model/mapped-text.ts';
import type { Span } from '../../model/source.ts';

interface Line extends Span {
  text: string;
  /** Infinite for a blank line, which belongs to whatever surrounds it. */
  indent: number;
  /** It lies inside a fenced block of code. */
  fenced: boolean;
}

const TITLES =
  '[Pp]arameters|Generics|[Rr]eturns|Yields|Throws|Requires|Ensures|Effects|(?:Pre|Post)conditions?|Invariants?|' +
  'Complexity|Notes?|Warning|Important|Attention|Remarks?|See ?[Aa]lso|Examples?|Since|Deprecated|TODO';
const NAMED = '([Pp]arameter|Generic) +`?([\\p{L}\\p{N}_]+)`?';
const ITEM_SECTION = new RegExp(`^ ?[-*+] +(?:${NAMED}|(${TITLES})):[ \\t]*`, 'du');
const HEADING_SECTION = new RegExp(
  `^(?:#|#{2,3}(?= +(?:${TITLES}):? *$)) +(?:${NAMED}:|(\\p{L}[\\p{L} -]{0,40}):|(${TITLES})(?= *$))[ \\t]*`,
  'du',
);
const ITEM = /^\s*[-*+] +`?([\p{L}\p{N}_]+)`?:[ \t]*/du;
const FILE_LEVEL = /^\s*# +File-level\b:?[ \t]*/i;
const KINDS = new Map<string, DocSection['kind']>([
  ['Parameters', 'parameters'],
  ['Generics', 'type-parameters'],
  ['Returns', 'returns'],
  ['Yields', 'returns'],
]);

function line(source: string, start: number, end: number, fenced = false): Line {
  const text = source.slice(start, end);
  const indent = text.search(/\S/);
  return { start, end, text, indent: indent < 0 ? Infinity : indent, fenced };
}

function readLines(source: string, spans: readonly Span[]): Line[] {
  let fence: string | undefined;
  return spans.map(({ start, end }) => {
    const one = line(
      source,
      start < end && /[ \t]/.test(source.charAt(start)) ? start + 1 : start,
      end,
      fence !== undefined,
    );
    const mark = /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(one.text.trimStart().slice(0, 200))?.[0];
    if (mark) fence = fence === undefined ? mark : mark.startsWith(fence) ? undefined : fence;
    return one;
  });
}

/** Joins lines without the blank ones at either end. `outdent` is taken from each line but a `first` one. */
function markdown(source: string, lines: readonly Line[], outdent = 0, first?: Line): MappedText {
  const kept = lines.slice(lines.findIndex(isText), lines.findLastIndex(isText) + 1);
  return assemble(
    source,
    kept.flatMap((one, index) => {
      const start = one === first ? one.start : Math.min(one.start + outdent, one.end);
      return index > 0 ? ['\n', { start, end: one.end }] : [{ start, end: one.end }];
    }),
  );
}

function isText({ indent }: Line): boolean {
  return indent < Infinity;
}

/** The text after a title on its line, then the lines below it without their common indentation. */
function hanging(source: string, title: Line, length: number, below: readonly Line[]): MappedText {
  const first = line(source, title.start + length, title.end);
  const outdent = below.reduce((least, { indent }) => Math.min(least, indent), Infinity);
  return markdown(source, [first, ...below], outdent, first);
}

function item(
  source: string,
  title: Line,
  found: RegExpExecArray,
  group: number,
  below: readonly Line[],
): DocItem {
  const [start = 0, end = 0] = found.indices?.[group] ?? [];
  const span = { start: title.start + start, end: title.start + end };
  return { name: found[group] ?? '', span, body: hanging(source, title, found[0].length, below) };
}

/** Splits a list of `- name: text` entries from any text that precedes it. */
function itemsOf(source: string, lines: readonly Line[]): { items: DocItem[]; before: Line[] } {
  const entries: { title: Line; found: RegExpExecArray; below: Line[] }[] = [];
  const before: Line[] = [];
  for (const one of lines) {
    const found =
      one.fenced || one.indent > (entries[0]?.title.indent ?? Infinity) + 1
        ? null
        : ITEM.exec(one.text);
    if (found) entries.push({ title: one, found, below: [] });
    else (entries.at(-1)?.below ?? before).push(one);
  }
  return {
    items: entries.map(({ title, found, below }) => item(source, title, found, 1, below)),
    before,
  };
}

function addSection(
  source: string,
  title: Line,
  found: RegExpExecArray,
  below: readonly Line[],
  sections: DocSection[],
): void {
  const written = found[1] ? `${found[1]}s` : (found[3] ?? found[4] ?? '').trim();
  const name = written.charAt(0).toUpperCase() + written.slice(1);
  const kind = KINDS.get(name) ?? 'other';
  if (kind !== 'parameters' && kind !== 'type-parameters') {
    sections.push({ kind, title: name, body: hanging(source, title, found[0].length, below) });
    return;
  }
  const { items, before } = found[1]
    ? { items: [item(source, title, found, 2, below)], before: [] }
    : itemsOf(source, below);
  const body = found[1] ? undefined : hanging(source, title, found[0].length, before);
  const earlier = sections.at(-1);
  if (earlier?.kind === kind && !body?.text) for (const one of items) earlier.items?.push(one);
  else sections.push({ kind, title: name, items, body: body?.text ? body : undefined });
}

/** A heading's section runs to the next heading. An item's ends where Markdown ends the item. */
function endsSection(lines: readonly Line[], title: Line, at: number): boolean {
  const [previous, one] = [lines[at - 1], lines[at]];
  if (!one || !previous) return true;
  if (one.fenced) return false;
  if (
    HEADING_SECTION.test(one.text) ||
    (title.text.startsWith('##') && /^#{1,3} /.test(one.text))
  ) {
    return true;
  }
  if (title.text.startsWith('#') || one.indent > title.indent + 1) return false;
  // Some authors do not indent the entries under `- Parameters:`.
  if (/(?:[Pp]arameters|Generics):\s*$/.test(title.text.slice(0, 40)) && ITEM.test(one.text)) {
    return ITEM_SECTION.test(one.text);
  }
  return !isText(previous) || /^\s*(?:[-*+] |#|```)/.test(one.text);
}

function summaryOf(prose: readonly Line[]): string {
  const words: string[] = [];
  for (const { text, indent } of prose.slice(Math.max(0, prose.findIndex(isText)))) {
    if (
      indent === Infinity ||
      /^\s*(?:[-*+] |#+ |```|~~~)/.test(text) ||
      (words.length === 0 && indent >= 4)
    ) {
      break;
    }
    words.push(text.trim());
  }
  return words.join(' ');
}

function read(source: string, lines: readonly Line[]): DocComment {
  const prose: Line[] = [];
  const sections: DocSection[] = [];
  for (let at = 0, title = lines[0]; title; title = lines[at]) {
    const found = title.fenced
      ? null
      : (ITEM_SECTION.exec(title.text) ?? HEADING_SECTION.exec(title.text));
    const from = ++at;
    if (!found) {
      prose.push(title);
      continue;
    }
    while (!endsSection(lines, title, at)) at++;
    addSection(source, title, found, lines.slice(from, at), sections);
    prose.push(line(source, title.start, title.start));
  }
  return { summary: summaryOf(prose), body: markdown(source, prose), sections };
}

function fileLevelMark(source: string, [first]: readonly Span[]): string | undefined {
  return first && FILE_LEVEL.exec(source.slice(first.start, first.end))?.[0];
}

export function declarationDoc(
  source: string,
  comment: readonly Span[] | undefined,
): DocComment | undefined {
  return comment && !fileLevelMark(source, comment)
    ? read(source, readLines(source, comment))
    : undefined;
}

/** The first comment that starts with hylodoc's `# File-level:`. */
export function fileDoc(source: string, comments: readonly Span[][]): DocComment | undefined {
  for (const comment of comments) {
    const mark = fileLevelMark(source, comment);
    if (!mark) continue;
    const spans = comment.map((span, index) =>
      index > 0 ? span : { ...span, start: span.start + mark.length },
    );
    return read(source, readLines(source, spans));
  }
  return undefined;
}

const NAME = String.raw`(?:(?:in|pre|post)fix[-<>=+*/%&|!?^~]+|[\p{L}_][\p{L}\p{N}_]*)`;
const REFERENCE = new RegExp(
  String.raw`^@?(${NAME}(?:\.${NAME})*)(\((?:[\p{L}\p{N}_]+:,? ?)*\))?$`,
  'u',
);

/** hylodoc's references: ``` ``Vector.scale(_:by:)`` ```, with an optional `@Module.` before and commas between labels. */
export function docReference(
  form: 'brackets' | 'double-backticks',
  text: string,
): string | undefined {
  const found =
    form === 'double-backticks' && text.length < 500 ? REFERENCE.exec(text.trim()) : null;
  return found ? `${found[1]}${(found[2] ?? '').replaceAll(/[, ]/g, '')}` : undefined;
}
