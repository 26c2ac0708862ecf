import { withEmoji } from './emoji.ts';

/** A code span, or text that is bold or in italics. The last group of each is its content. */
const INLINE_MARKUP =
  /(`{1,2})(?:#!\w+ )?([^`]{1,300})\1|(?<!\w)(\*{1,2}|_{1,2})(\S.{0,300}?)\3(?!\w)/g;
const STYLE_TAG = /<\/?(?:small|b|i|em|strong|code|kbd|sub|sup)>/g;
const LINE_BREAK = /\n[ \t>]*/g;

/** Returns a short label without its markup, for a place that shows only text, such as a tab. */
export function plainLabel(markdown: string): string {
  const line = withEmoji(markdown.replace(LINE_BREAK, ' ').replace(STYLE_TAG, ''));
  const plain = line.replace(
    INLINE_MARKUP,
    (_markup, _ticks, code?: string, _marks?: string, words?: string) => {
      return code ?? words?.replaceAll('`', '') ?? '';
    },
  );
  return plain.trim();
}
