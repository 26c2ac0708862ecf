/** Emoji codes, such as `:tada:`, and the icons that Material for MkDocs writes in the same way. */
import type * as Gemoji from 'gemoji';
import { lazy } from '../../system/lazy-require.ts';
import { element, text } from '../tree/nodes.ts';
import { ICON_NOTE, shownAsText } from './notes.ts';
import { type SyntaxRule, writtenFor } from './scanner.ts';

const gemoji = lazy<typeof Gemoji>('gemoji');

/** A code that is no part of a word, a path or a time, such as `a:b:c` or `1:100:2`. */
const CODE = /(?<![\w/]|(?<!\w):):[a-z\d+-](?:[\w+-]|\\_){0,80}:(?![\w/])/;
const EVERY_CODE = /:([\w+-]{1,80}):/g;
/** MkDocs and GitBook have more names for emoji than GitHub. One of several words is surely such a name. */
const SEVERAL_WORDS = /^[a-z]+(?:_[a-z\d]+)+$/;
const ICON_NAME = /^(?:material|fontawesome|octicons|simple|lucide)-/;

/** The icons that stand for a word, as in a table of features, and so must not be left out. */
const SIGNS_BY_ICON = new Map([
  ['check', '✓'],
  ['check-bold', '✓'],
  ['check-all', '✓✓'],
  ['check-circle', '✓'],
  ['close', '✗'],
  ['x', '✗'],
  ['xmark', '✗'],
  ['arrow-right', '→'],
  ['arrow-left', '←'],
]);
const ICON_SET_AND_SIZE = /^[a-z]+-(?:solid-|regular-)?|-\d+$/g;

export const emojiCode: SyntaxRule = {
  pattern: CODE,
  hint: /:[a-z\d+-][\w\\+-]{0,80}:/,
  appliesTo: ({ trusted }) => trusted,
  mask(scanner, span) {
    const name = scanner.textOf(span).slice(1, -1).replaceAll('\\', '');
    const symbol = symbolFor(name);
    if (symbol !== undefined) {
      scanner.replace(span, element('.Fragment', {}, [text(symbol)], span));
    } else if (ICON_NAME.test(name)) {
      scanner.hideInline(span, { kind: 'nodes', nodes: [element('.Icon', {})], note: ICON_NOTE });
    } else if (writtenFor('mkdocs', 'gitbook')(scanner) && SEVERAL_WORDS.test(name)) {
      scanner.keepAsText(span, shownAsText('emoji code', scanner.textOf(span)));
    } else {
      return span.start + 1;
    }
    return span.end;
  },
};

/** Replaces the emoji codes in plain text, and leaves out its icons. */
export function withEmoji(value: string): string {
  return value.replace(
    EVERY_CODE,
    (code, name: string) => symbolFor(name) ?? (ICON_NAME.test(name) ? '' : code),
  );
}

function symbolFor(name: string): string | undefined {
  if (ICON_NAME.test(name)) return SIGNS_BY_ICON.get(name.replace(ICON_SET_AND_SIZE, ''));
  // The cells of a table's delimiter row, such as `:--:`, are no reason to load the list.
  if (!/\w/.test(name)) return undefined;
  const { nameToEmoji } = gemoji();
  return Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : undefined;
}
