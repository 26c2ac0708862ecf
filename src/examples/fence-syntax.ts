/** Splits the line of an opening fence into a label and options, without interpreting them. */

/** One option as it is written, such as `wrap`, `title="a.mojo"`, `{1-3}` or `del=/b+/`. */
export interface RawOption {
  /** The name before `=`, in lower case. */
  key?: string;
  /** The value without its quotes, braces, brackets or slashes. */
  value: string;
  form: 'word' | 'string' | 'braces' | 'brackets' | 'pattern';
}

export interface FenceLine {
  /** In lower case. */
  label?: string;
  options: RawOption[];
}

/** Text past this length is ignored, which bounds the time that the patterns below can take. */
const LONGEST_OPTIONS = 4000;

/** Each form of value has one group, and `toOption` takes the groups in this order. */
const VALUE_FORMS = [
  /"((?:[^"\\]|\\.)*)"/,
  /'((?:[^'\\]|\\.)*)'/,
  /\{((?:"[^"]*"|[^{}"])*)\}/,
  /\[((?:\[[^[\]]*\]|[^[\]])*)\]/,
  /\/((?:[^/\\]|\\.)+)\/(?=\s|$)/,
];

function optionPattern(word: RegExp): RegExp {
  const values = [...VALUE_FORMS, word].map(({ source }) => source);
  return new RegExp(String.raw`(?:([\w-]+)\s*=\s*)?(?:${values.join('|')})`, 'g');
}

/** A word ends before braces or brackets that follow a flag, as in `:line-numbers{2}`. */
const OPTION = optionPattern(/(:[\w=-]+|\S+)/);
/** In an attribute list, commas separate too. Hugo's `hl_lines=2 4-5` has spaces in its value. */
const ATTRIBUTE = optionPattern(/(\d[\d-]*(?: \d[\d-]*)+|[^\s,]+)/);
/** Braces that hold lines to mark, with an optional label. Any others hold an attribute list. */
const LINE_LIST = /^\s*(?:["'\d]|$)/;
const ESCAPED_CHARACTER = /\\(["'\\])/g;
/** Where an option touches the label, as in `js{1,3}`, `mojo,no-test` or `ts:line-numbers`. */
const LABEL_END = /[{[,="]|:(?:no-)?(?:line-numbers|v-pre)/;
/** A title after the label, as in `python:src/a.py`. */
const LABEL_AND_FILE = /^([\w+#-]{1,40}):([\w./-]{0,200}\.\w{1,20})$/;
/** VitePress's `js-vue` is `js` in which Vue may interpolate. */
const VUE_SUFFIX = /(?<=.)-vue$/;

function toOption(match: RegExpExecArray): RawOption {
  const [, name, doubleQuoted, singleQuoted, braces, brackets, pattern, word = ''] = match;
  const key = name?.toLowerCase();
  const quoted = doubleQuoted ?? singleQuoted;
  if (quoted !== undefined) {
    return { key, value: quoted.replace(ESCAPED_CHARACTER, '$1'), form: 'string' };
  }
  if (braces !== undefined) return { key, value: braces, form: 'braces' };
  if (brackets !== undefined) return { key, value: brackets, form: 'brackets' };
  if (pattern !== undefined) return { key, value: pattern, form: 'pattern' };
  if (key !== undefined || !word.startsWith(':')) return { key, value: word, form: 'word' };

  const [flag = '', value] = word.slice(1).split('=');
  return { key: value === undefined ? undefined : flag, value: value ?? flag, form: 'word' };
}

/** Opens an attribute list, such as `{ .python title="a" }` or `{linenos=table,hl_lines=[2]}`. */
function withAttributes(option: RawOption): RawOption[] {
  const { key, value, form } = option;
  if (key !== undefined || form !== 'braces' || LINE_LIST.test(value)) return [option];
  return Array.from(value.matchAll(ATTRIBUTE), toOption);
}

function splitFirstWord(word: string): { label?: string; attached: string } {
  const [, language, file] = LABEL_AND_FILE.exec(word) ?? [];
  if (language) return { label: language.toLowerCase(), attached: `title="${file}"` };

  const end = LABEL_END.exec(word)?.index ?? word.length;
  const rest = word.slice(end);
  // In `title="a"` the word is an option, and the fence has no label.
  if (rest.startsWith('=')) return { attached: word };
  const attached = rest.startsWith(',') ? rest.replaceAll(',', ' ') : rest;
  return { label: word.slice(0, end).toLowerCase().replace(VUE_SUFFIX, '') || undefined, attached };
}

/** `firstWord` is the first word after the fence, and `meta` is the rest of that line. */
export function splitFenceLine(firstWord: string, meta: string): FenceLine {
  const { label, attached } = splitFirstWord(firstWord);
  if (!attached && !meta) return { label, options: [] };
  const text = `${attached} ${meta}`.slice(0, LONGEST_OPTIONS);
  const options = Array.from(text.matchAll(OPTION), toOption).flatMap(withAttributes);

  // An attribute list gives the language as its first class.
  const firstClass = options.find(({ key, value }) => !key && value.startsWith('.'));
  return { label: label ?? firstClass?.value.slice(1).toLowerCase(), options };
}
