/** Splits the line of an opening fence into a label and options, without interpreting them. */

/** One option as it is written, such as `wrap`, `title="a.mojo"`, `{1-3}` or `del=/b+/`. */
export interface RawOption {
  /** The name before `=`, in lower case. */
  key?: string;
  /** The value without its quotes, braces or slashes. */
  value: string;
  form: 'word' | 'string' | 'braces' | 'pattern';
}

export interface FenceLine {
  /** In lower case. */
  label?: string;
  options: RawOption[];
}

/** Text past this length is ignored, which bounds the time that the patterns below can take. */
const LONGEST_OPTIONS = 4000;

/** Each form of value has one group, and `toOption` takes the groups in this order. */
const VALUE_FORMS = {
  doubleQuoted: /"((?:[^"\\]|\\.)*)"/,
  singleQuoted: /'((?:[^'\\]|\\.)*)'/,
  braces: /\{((?:"[^"]*"|[^{}"])*)\}/,
  pattern: /\/((?:[^/\\]|\\.)+)\/(?=\s|$)/,
  word: /(\S+)/,
};
const VALUE_SOURCES = Object.values(VALUE_FORMS).map(({ source }) => source);
const OPTION = new RegExp(String.raw`(?:([\w-]+)\s*=\s*)?(?:${VALUE_SOURCES.join('|')})`, 'g');
const ESCAPED_CHARACTER = /\\(["'\\])/g;
/** Splits the first word where an option touches the label, as in `js{1,3}` or `mojo,no-test`. */
const LABEL_AND_REST = /^([^{,="]*)(.*)$/s;

function toOption(match: RegExpExecArray): RawOption {
  const [, name, doubleQuoted, singleQuoted, braces, pattern, word = ''] = match;
  const key = name?.toLowerCase();
  const quoted = doubleQuoted ?? singleQuoted;
  if (quoted !== undefined) {
    return { key, value: quoted.replace(ESCAPED_CHARACTER, '$1'), form: 'string' };
  }
  if (braces !== undefined) return { key, value: braces, form: 'braces' };
  if (pattern !== undefined) return { key, value: pattern, form: 'pattern' };
  return { key, value: word, form: 'word' };
}

function splitFirstWord(word: string): { label?: string; attached: string } {
  const [, label = '', rest = ''] = LABEL_AND_REST.exec(word) ?? [];
  // In `title="a"` the word is an option, and the fence has no label.
  if (rest.startsWith('=')) return { attached: word };
  const attached = rest.startsWith(',') ? rest.replaceAll(',', ' ') : rest;
  return { label: label.toLowerCase() || undefined, attached };
}

/** `firstWord` is the first word after the fence, and `meta` is the rest of that line. */
export function splitFenceLine(firstWord: string, meta: string): FenceLine {
  const { label, attached } = splitFirstWord(firstWord);
  if (!attached && !meta) return { label, options: [] };
  const text = `${attached} ${meta}`.slice(0, LONGEST_OPTIONS);
  return { label, options: Array.from(text.matchAll(OPTION), toOption) };
}
