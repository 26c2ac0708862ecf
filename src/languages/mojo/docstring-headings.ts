/** Recognises the start of a docstring's section, in Mojo's style, NumPy's or Sphinx's. */
import { hasText, type Line, restOfLine } from './docstring-lines.ts';

export type Heading =
  /** `Returns:`, perhaps with text after it on the same line. */
  | { style: 'colon'; title: string; inline?: Line }
  /** A title above a row of dashes. */
  | { style: 'underlined'; title: string }
  /** `:param name: text`. One that only gives a type has no title, since the signature has that. */
  | { style: 'field'; title?: string; name?: Line; inline: Line };

/** These start a section whatever follows them. Any other title needs indented text under it. */
const STANDARD_TITLES = new Set([
  ...['Args', 'Arguments', 'Parameters', 'Returns', 'Raises', 'Constraints', 'Example', 'Examples'],
  ...['Note', 'Notes', 'Safety', 'Performance', 'References', 'See', 'See also', 'See Also'],
]);
const NUMPY_TITLES = new Set(['Other Parameters', 'Attributes', 'Yields', 'Warns', 'Warnings']);
const FIELD_TITLES = new Map([
  ...['param', 'parameter', 'arg', 'argument', 'key', 'keyword'].map((key) => [key, 'Args']),
  ...['returns', 'return'].map((key) => [key, 'Returns']),
  ...['raises', 'raise', 'except', 'exception'].map((key) => [key, 'Raises']),
  ...['yields', 'yield'].map((key) => [key, 'Yields']),
  ...['var', 'ivar', 'cvar'].map((key) => [key, 'Attributes']),
] as [string, string][]);
const TYPE_FIELDS = new Set(['type', 'rtype', 'vartype']);

/** A title of up to three words, alone on its line. A full stop may follow, for `mojo doc`. */
const TITLE_LINE = /^([A-Z][A-Za-z]*(?: (?:[A-Z][A-Za-z]*|also|usage)){0,2}):\.?$/;
/** A title whose text follows on the same line. */
const INLINE_TITLE = /^(Returns|Raises|Constraints): +(?=\S)/;
const UNDERLINE = /^(?:-{3,}|={3,})\s*$/;
/** Captures a field's key, and its arguments: a name, which a type may precede. */
const FIELD = /^:([a-z]+)( [^:`]{1,200})?:(?: +|$)/;

export function isTitleLine(text: string): boolean {
  return TITLE_LINE.test(text) || INLINE_TITLE.test(text);
}

/** Whether a line is a title of any kind with a row of dashes under it. */
export function isUnderlined(lines: readonly Line[], index: number): boolean {
  const [line, next] = [lines[index], lines[index + 1]];
  if (!line || !next || next.indent > 0 || next.fenced) return false;
  return hasText(line) && line.indent === 0 && !line.fenced && UNDERLINE.test(next.text);
}

export function headingAt(lines: readonly Line[], index: number): Heading | undefined {
  const line = lines[index];
  if (!line || line.indent > 0 || line.fenced) return undefined;
  if (isUnderlined(lines, index)) {
    const title = line.text.trimEnd().replace(/:$/, '');
    const isKnown = STANDARD_TITLES.has(title) || NUMPY_TITLES.has(title);
    return isKnown ? { style: 'underlined', title } : undefined;
  }
  if (!line.text.includes(':')) return undefined;
  return line.text.startsWith(':') ? fieldHeading(line) : colonHeading(lines, index, line);
}

function colonHeading(lines: readonly Line[], index: number, line: Line): Heading | undefined {
  const text = line.text.trimEnd();
  const [prefix = '', inlineTitle] = INLINE_TITLE.exec(text) ?? [];
  if (inlineTitle) {
    // In the first paragraph, `Returns: …` is the summary.
    const startsLaterParagraph = index > 1 && lines[index - 1]?.text === '';
    if (!startsLaterParagraph) return undefined;
    return { style: 'colon', title: inlineTitle, inline: restOfLine(line, prefix.length) };
  }

  const title = TITLE_LINE.exec(text)?.[1];
  if (!title) return undefined;
  const next = lines[index + 1];
  const hasIndentedText = next !== undefined && hasText(next) && next.indent > 0;
  return STANDARD_TITLES.has(title) || hasIndentedText ? { style: 'colon', title } : undefined;
}

function fieldHeading(line: Line): Heading | undefined {
  const [label = '', key = '', words = ''] = FIELD.exec(line.text) ?? [];
  const title = FIELD_TITLES.get(key);
  if (title === undefined && !TYPE_FIELDS.has(key)) return undefined;

  const lastWord = (words.trimEnd().split(' ').at(-1) ?? '').replace(/^[\\*]+/, '');
  const nameStart = `:${key}${words.trimEnd()}`.length - lastWord.length;
  const name = lastWord ? { ...restOfLine(line, nameStart), text: lastWord } : undefined;
  return { style: 'field', title, name, inline: restOfLine(line, label.length) };
}
