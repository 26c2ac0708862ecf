/**
 * The sections of a doc comment. A section is written as a list item (`- Requires: …`) or, for
 * Hylo's documentation tool hylodoc, as a heading (`# Parameters:`).
 */
import type { DocItem, DocSection } from '../../../model/doc-comment.ts';
import type { MappedText } from '../../../model/mapped-text.ts';
import { dedent, hasText, joinLines, type Line, lineAt } from './lines.ts';

/** A section or one of its items. */
interface Block {
  /** The first line, which starts with the title. */
  line: Line;
  /** The match of the title in that line. */
  match: RegExpExecArray;
  below: Line[];
}

const KNOWN_TITLE =
  '[Pp]arameters|Generics|[Rr]eturns|Yields|Throws|Requires|Ensures|Effects|' +
  '(?:Pre|Post)conditions?|Invariants?|Complexity|Notes?|Warning|Important|Attention|' +
  'Remarks?|See ?[Aa]lso|Examples?|Since|Deprecated|TODO';
const ANY_TITLE = '\\p{L}[\\p{L} -]{0,40}';
const ITEM_NAME = '`?(?<name>[\\p{L}\\p{N}_]+)`?';
/** `Parameter x` or `Generic T`, which is a section with a single item. */
const SINGLE_ITEM = `(?<singular>[Pp]arameter|Generic) +${ITEM_NAME}`;
/** `#` starts a section with any title, `##` and `###` only with a known one. */
const HEADING_MARK = `(?:#|#{2,3}(?= +(?:${KNOWN_TITLE}):? *$))`;
/** Only a known title may go without a colon. */
const HEADING_TITLE = `${SINGLE_ITEM}:|(?<title>${ANY_TITLE}):|(?<bare>${KNOWN_TITLE})(?= *$)`;

const HEADING_SECTION = new RegExp(`^${HEADING_MARK} +(?:${HEADING_TITLE})[ \\t]*`, 'du');
const LIST_SECTION = new RegExp(
  `^ ?[-*+] +(?:${SINGLE_ITEM}|(?<title>${KNOWN_TITLE})):[ \\t]*`,
  'du',
);
/** `- name: text`, which describes one parameter. */
const ITEM = new RegExp(`^\\s*[-*+] +${ITEM_NAME}:[ \\t]*`, 'du');

const ANY_HEADING = /^#{1,3} /;
const BLOCK_START = /^\s*(?:[-*+] |#|```)/;
const PARAMETER_LIST_TITLE = /(?:[Pp]arameters|Generics):\s*$/;
/** How much of a line is searched for `PARAMETER_LIST_TITLE`. */
const MAX_TITLE_LINE = 40;

const KINDS = new Map<string, DocSection['kind']>([
  ['Parameters', 'parameters'],
  ['Generics', 'type-parameters'],
  ['Returns', 'returns'],
  ['Yields', 'returns'],
]);

/** Separates a comment's sections from its prose, in which each leaves one blank line. */
export function splitSections(
  source: string,
  lines: readonly Line[],
): { prose: Line[]; sections: DocSection[] } {
  const prose: Line[] = [];
  const sections: DocSection[] = [];
  let sectionEnd = 0;
  for (const [index, line] of lines.entries()) {
    if (index < sectionEnd) continue;
    const match = matchSectionTitle(line);
    if (!match) {
      prose.push(line);
      continue;
    }

    sectionEnd = index + 1;
    while (!endsSection(lines, line, sectionEnd)) sectionEnd++;
    const below = lines.slice(index + 1, sectionEnd);
    addSection(sections, readSection(source, { line, match, below }));
    prose.push(lineAt(source, line.start, line.start));
  }
  return { prose, sections };
}

function matchSectionTitle({ text, fenced }: Line): RegExpExecArray | null {
  return fenced ? null : (LIST_SECTION.exec(text) ?? HEADING_SECTION.exec(text));
}

/** A heading's section runs to the next heading. A list item's ends with the Markdown item. */
function endsSection(lines: readonly Line[], title: Line, at: number): boolean {
  const previous = lines[at - 1];
  const line = lines[at];
  if (!line || !previous) return true;
  if (line.fenced) return false;
  if (HEADING_SECTION.test(line.text)) return true;
  if (title.text.startsWith('#')) return title.text.startsWith('##') && ANY_HEADING.test(line.text);
  if (isNestedIn(line, title)) return false;

  // Some authors do not indent the items under `- Parameters:`.
  const listsParameters = PARAMETER_LIST_TITLE.test(title.text.slice(0, MAX_TITLE_LINE));
  if (listsParameters && ITEM.test(line.text)) return LIST_SECTION.test(line.text);
  return !hasText(previous) || BLOCK_START.test(line.text);
}

function isNestedIn(line: Line, listItem: Line): boolean {
  return line.indent > listItem.indent + 1;
}

function readSection(source: string, block: Block): DocSection {
  const groups = block.match.groups ?? {};
  const written = groups.singular ? `${groups.singular}s` : (groups.title ?? groups.bare ?? '');
  const title = written.charAt(0).toUpperCase() + written.slice(1).trimEnd();
  const kind = KINDS.get(title) ?? 'other';
  if (kind !== 'parameters' && kind !== 'type-parameters') {
    return { kind, title, body: bodyOf(source, block) };
  }
  if (groups.singular) return { kind, title, items: [readItem(source, block)], body: undefined };

  const { introduction, itemBlocks } = splitItems(block.below);
  const items = itemBlocks.map((itemBlock) => readItem(source, itemBlock));
  const body = bodyOf(source, { ...block, below: introduction });
  return { kind, title, items, body: body.text ? body : undefined };
}

/** A section that holds only items continues the one before it, if that is of the same kind. */
function addSection(sections: DocSection[], section: DocSection): void {
  const previous = sections.at(-1);
  if (previous?.kind === section.kind && section.items && !section.body) {
    for (const item of section.items) previous.items?.push(item);
  } else {
    sections.push(section);
  }
}

/** Splits a list of `- name: text` items from any text that precedes it. */
function splitItems(lines: readonly Line[]): { introduction: Line[]; itemBlocks: Block[] } {
  const introduction: Line[] = [];
  const itemBlocks: Block[] = [];
  for (const line of lines) {
    const [first] = itemBlocks;
    const isItemContent = line.fenced || (first !== undefined && isNestedIn(line, first.line));
    const match = isItemContent ? null : ITEM.exec(line.text);
    const current = itemBlocks.at(-1);
    if (match) itemBlocks.push({ line, match, below: [] });
    else if (current) current.below.push(line);
    else introduction.push(line);
  }
  return { introduction, itemBlocks };
}

function readItem(source: string, block: Block): DocItem {
  const { line, match } = block;
  const [start = 0, end = 0] = match.indices?.groups?.name ?? [];
  return {
    name: match.groups?.name ?? '',
    span: { start: line.start + start, end: line.start + end },
    body: bodyOf(source, block),
  };
}

/** Joins the text after a title on its line with the lines below it. */
function bodyOf(source: string, { line, match, below }: Block): MappedText {
  const afterTitle = lineAt(source, line.start + match[0].length, line.end);
  return joinLines(source, [afterTitle, ...dedent(source, below)]);
}
