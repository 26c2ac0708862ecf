/** Splits a docstring into its body and its sections, such as `Args:` and `Returns:`. */
import type { DocSection } from '../../model/doc-comment.ts';
import { type Heading, headingAt, isUnderlined } from './docstring-headings.ts';
import {
  itemOf,
  type ItemReader,
  itemsOf,
  readError,
  readNumpyParameter,
  readNumpyResult,
  readParameter,
  type ToMarkdown,
  withListedCauses,
} from './docstring-items.ts';
import { dedent, endOfDeeper, isBlank, type Line, restOfLine } from './docstring-lines.ts';

const SECTION_KINDS = new Map<string, DocSection['kind']>([
  ['Args', 'parameters'],
  ['Arguments', 'parameters'],
  ['Other Parameters', 'parameters'],
  ['Parameters', 'type-parameters'],
  ['Returns', 'returns'],
]);
/** A field joins the section of its title if that is among the last few. */
const NEARBY_SECTIONS = 10;
const EXAMPLE_TITLE = /^(?:Example|Usage)/;
const ITEM_READERS = new Map<string, ItemReader>([
  ...['Args', 'Arguments', 'Parameters', 'Other Parameters'].map((title) => [title, readParameter]),
  ...['Attributes', 'Fields', 'Members', 'Keyword Args', 'Keyword Arguments'].map((title) => [
    title,
    readParameter,
  ]),
  ['Raises', readError],
] as [string, ItemReader][]);
const NUMPY_ITEM_READERS = new Map<string, ItemReader>([
  ...['Args', 'Arguments', 'Parameters', 'Other Parameters', 'Attributes'].map((title) => [
    title,
    readNumpyParameter,
  ]),
  ...['Returns', 'Yields', 'Raises', 'Warns'].map((title) => [title, readNumpyResult]),
] as [string, ItemReader][]);

/** Separates the sections from the lines of the body, which may go on after a section. */
export function splitSections(
  lines: readonly Line[],
  toMarkdown: ToMarkdown,
): { bodyLines: Line[]; sections: DocSection[] } {
  const bodyLines: Line[] = [];
  const sections: DocSection[] = [];
  let sectionEnd = 0;
  lines.forEach((line, index) => {
    if (index < sectionEnd) return;
    const heading = headingAt(lines, index);
    if (!heading) {
      bodyLines.push(line);
      return;
    }

    // A blank line keeps the paragraphs before and after the section apart.
    if (bodyLines.at(-1)?.text) bodyLines.push(restOfLine(line, line.text.length));
    const { content, end } = contentOf(lines, index, heading);
    sectionEnd = end;
    if (heading.style === 'field') addField(sections, heading, content, toMarkdown);
    else sections.push(sectionOf(heading, content, toMarkdown));
  });
  return { bodyLines, sections };
}

/** Returns the dedented lines of the section whose heading is at `index`, and where it ends. */
function contentOf(
  lines: readonly Line[],
  index: number,
  heading: Heading,
): { content: Line[]; end: number } {
  if (heading.style === 'underlined') {
    const end = nextHeading(lines, index + 2, true);
    const content = lines.slice(index + 2, end);
    dedent(content);
    return { content, end };
  }

  const indentedEnd = skipBlank(lines, endOfDeeper(lines, index + 1, 0));
  const indented = lines.slice(index + 1, indentedEnd);
  // Text at the margin ends a section, except in an example or a section with no other text.
  const takesUnindented =
    heading.title?.startsWith('Example') || (!heading.inline && indented.every(isBlank));
  const end = takesUnindented ? nextHeading(lines, indentedEnd, false) : indentedEnd;
  dedent(indented);
  const content = lines.slice(index + 1, end);
  return { content: heading.inline ? [heading.inline, ...content] : content, end };
}

function skipBlank(lines: readonly Line[], from: number): number {
  let index = from;
  while (lines[index]?.text === '') index++;
  return index;
}

/** Returns the index of the next heading, or else the number of lines. */
function nextHeading(lines: readonly Line[], from: number, isAfterUnderlined: boolean): number {
  const endsSection = (index: number): boolean =>
    headingAt(lines, index) !== undefined || (isAfterUnderlined && isUnderlined(lines, index));
  let index = from;
  while (index < lines.length && !endsSection(index)) index++;
  return index;
}

function sectionOf(
  { title, style }: Exclude<Heading, { style: 'field' }>,
  lines: Line[],
  toMarkdown: ToMarkdown,
): DocSection {
  const isNumpy = style === 'underlined';
  // NumPy's parameters are what Mojo calls arguments.
  const kind = SECTION_KINDS.get(isNumpy && title === 'Parameters' ? 'Args' : title) ?? 'other';
  const reader = (isNumpy ? NUMPY_ITEM_READERS : ITEM_READERS).get(title);
  const list = reader && itemsOf(lines, reader, toMarkdown);
  if (list?.items?.length || (list && kind.endsWith('parameters'))) return { kind, title, ...list };

  const prose = title === 'Raises' ? withListedCauses(lines) : lines;
  return { kind, title, body: toMarkdown(prose, EXAMPLE_TITLE.test(title)) };
}

/** The fields that name something are collected in one section for each title. */
function addField(
  sections: DocSection[],
  { title, name }: Extract<Heading, { style: 'field' }>,
  lines: Line[],
  toMarkdown: ToMarkdown,
): void {
  if (title === undefined) return;
  const kind = SECTION_KINDS.get(title) ?? 'other';
  const body = toMarkdown(lines);
  const items = sections
    .slice(-NEARBY_SECTIONS)
    .findLast((section) => section.title === title)?.items;
  if (!name) sections.push({ kind, title, body });
  else if (items) items.push(itemOf(name, body));
  else sections.push({ kind, title, items: [itemOf(name, body)] });
}
