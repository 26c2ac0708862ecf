/**
 * Jekyll and Hugo read their tags inside code too, so authors escape them there. These rules remove
 * the escapes. Those in prose are left to the Markdown reader.
 */
import {
  type IncludeSyntax,
  lineRemoval,
  type Removal,
  removal,
  spanOfMatch,
} from './directive.ts';
import { textBefore } from './selection.ts';

const RAW_TAG = /\{%-? ?(end)?raw ?-?%\}/g;
/** A shortcode whose inside is written as a comment. It captures that inside. */
const ESCAPED_SHORTCODE = /\{\{[<%]\/\*((?:(?!\{\{[<%])[^]){0,1000}?)\*\/[>%]\}\}/g;
const SHORTCODE_OPENER_LENGTH = '{{<'.length;
const COMMENT_SIGN_LENGTH = '/*'.length;

export const rawTagsInCode: IncludeSyntax = {
  generators: ['jekyll', 'gitbook', 'mkdocs'],
  hint: /endraw/,
  find(text, { codeAt, generator }) {
    if (generator?.id === 'mkdocs' && !generator.extensions?.includes('macros')) return [];
    const tags: RegExpExecArray[] = [];
    let opener: RegExpExecArray | undefined;
    for (const tag of text.matchAll(RAW_TAG)) {
      if (!tag[1]) {
        opener ??= tag;
      } else if (opener) {
        tags.push(opener, tag);
        opener = undefined;
      }
    }
    return tags.filter(({ index }) => codeAt(index)).map((tag) => tagRemoval(text, tag));
  },
};

/** A tag that has a line to itself takes that line with it. */
function tagRemoval(text: string, tag: RegExpExecArray): Removal {
  const { start, end } = spanOfMatch(tag);
  const before = textBefore(text, start);
  const lineStart = start - before.length;
  const isAlone = before.trim() === '' && text[lineStart - 1] === '\n' && text[end] === '\n';
  return isAlone ? lineRemoval(text, { start: lineStart, end }) : removal(start, end - start);
}

export const escapedShortcodesInCode: IncludeSyntax = {
  generators: ['hugo'],
  hint: /\{\{[<%]\/\*/,
  find: (text, { codeAt }) =>
    [...text.matchAll(ESCAPED_SHORTCODE)]
      .filter(({ index }) => codeAt(index))
      .flatMap(({ index, 1: inside = '' }) => {
        const opener = removal(index + SHORTCODE_OPENER_LENGTH, COMMENT_SIGN_LENGTH);
        return [opener, removal(opener.span.end + inside.length, COMMENT_SIGN_LENGTH)];
      }),
};
