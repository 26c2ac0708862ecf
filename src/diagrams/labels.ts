/** Prepares the labels of a flowchart for the renderer, which ends a label at any bracket. */
import { Parser } from 'htmlparser2';

/** These cross the renderer as private-use characters. */
const DELIMITERS = '[](){}|"/\\&*';
const FIRST_STAND_IN = 0xe000;
const DELIMITER = /[[\](){}|"/\\&*]/g;
const STAND_IN = /[\uE000-\uE00B]/g;
/** The tags that the renderer knows. */
const FORMATTING_TAGS = new Set(['b', 'strong', 'i', 'em', 'u', 's', 'del']);
/** A `<` that opens none of the tags that labels usually have, as in `Array<T>`. */
const NOT_A_TAG = /<(?!\/?(a|b|br|code|del|div|em|font|i|p|s|small|span|strong|sub|sup|u)[\s/>])/g;
/** Mermaid's way to write a character reference: `#quot;` or `#9829;`. */
const ENTITY = /(?<!&)#(\w+);/g;
const FONT_AWESOME_ICON = /\bfa[bklrs]?:fa-[\w-]+ ?/g;

function protect(text: string): string {
  return text.replace(DELIMITER, (found) =>
    String.fromCharCode(FIRST_STAND_IN + DELIMITERS.indexOf(found)),
  );
}

/** Undoes, in the text of the drawing, what `plainLabel` did to delimiters. */
export function restoreDelimiters(text: string): string {
  return text.replace(STAND_IN, (found) => DELIMITERS.charAt(found.charCodeAt(0) - FIRST_STAND_IN));
}

/** Removes the quotes, and turns the emphasis of a Markdown string into tags. */
function unquote(label: string): string {
  const text = label.trim().replace(/^"(.*)"$/s, '$1');
  if (!/^`.*`$/s.test(text)) return text;
  return text
    .slice(1, -1)
    .replace(/\*\*([^*]+)\*\*/g, '<b>$1</b>')
    .replace(/\*([^*]+)\*|\b_([^_]+)_\b/g, '<i>$1$2</i>');
}

/** Returns a label on one line, with no delimiter, and no tag but for breaks and emphasis. */
export function plainLabel(written: string): string {
  const markup = unquote(written)
    .replace(FONT_AWESOME_ICON, '')
    .replace(NOT_A_TAG, '&lt;')
    .replace(ENTITY, (_, name: string) => (/^\d+$/.test(name) ? `&#${name};` : `&${name};`))
    .replace(/\\n|[ \t]*\n\s*/g, '<br>');

  let label = '';
  const parser = new Parser({
    ontext(text) {
      label += protect(text.replaceAll('\n', ' '));
    },
    onopentag(name) {
      if (name === 'br' || FORMATTING_TAGS.has(name)) label += `<${name}>`;
    },
    onclosetag(name) {
      if (FORMATTING_TAGS.has(name)) label += `</${name}>`;
    },
  });
  parser.end(markup);
  return label.trim() || '\u00A0';
}
