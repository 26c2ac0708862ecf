export type MarkKind = 'mark' | 'ins' | 'del';

/** Lines count from 1, in the block as written. */
export interface LineRange {
  kind: MarkKind;
  first: number;
  last: number;
  label?: string;
}

export interface TextMarker {
  kind: MarkKind;
  text: string;
  /** `text` is the source of a regular expression. */
  pattern: boolean;
}

/** What the line of an opening fence asks for. Options that langtour does not know are ignored. */
export interface FenceOptions {
  /** In lower case. */
  label?: string;
  title?: string;
  program?: string;
  include?: string;
  /** The lines start with `+` and `-`, and are otherwise in the language of `label`. */
  diff: boolean;
  errorPreview: boolean;
  expectError: boolean;
  check: boolean;
  test: boolean;
  graph: boolean;
  wrap: boolean;
  /** The number of the first line, if lines are numbered. */
  numberFrom?: number;
  lines: LineRange[];
  texts: TextMarker[];
}

interface Option {
  key?: string;
  value: string;
  form: 'word' | 'string' | 'braces' | 'pattern';
}

const LONGEST_META = 4000;
const VALUES = [
  /"((?:[^"\\]|\\.)*)"/,
  /'((?:[^'\\]|\\.)*)'/,
  /\{((?:"[^"]*"|[^{}"])*)\}/,
  /\/((?:[^/\\]|\\.)+)\/(?=\s|$)/,
  /(\S+)/,
];
const OPTION = new RegExp(
  String.raw`(?:([\w-]+)\s*=\s*)?(?:${VALUES.map(({ source }) => source).join('|')})`,
  'g',
);

function scan(meta: string): Option[] {
  return Array.from(
    meta.slice(0, LONGEST_META).matchAll(OPTION),
    ([, name, double, single, braces, pattern, word = '']): Option => {
      const key = name?.toLowerCase();
      const quoted = double ?? single;
      if (quoted !== undefined) {
        return { key, value: quoted.replace(/\\(["'\\])/g, '$1'), form: 'string' };
      }
      if (braces !== undefined) return { key, value: braces, form: 'braces' };
      return pattern === undefined
        ? { key, value: word, form: 'word' }
        : { key, value: pattern, form: 'pattern' };
    },
  );
}

/** Reads `1-3, 7` and `"A label": 4-5`. Docusaurus also writes `1..3`, and `1...3` without the end. */
function lineRanges(kind: MarkKind, text: string): LineRange[] {
  const [, , label, list = ''] = /^\s*(?:(["'])(.*?)\1\s*:)?(.*)$/.exec(text) ?? [];
  return list.split(',').flatMap((part, index) => {
    const [, first, dash, last] = /^(\d+)(?:\s*(-|\.{2,3})\s*(\d+))?$/.exec(part.trim()) ?? [];
    if (first === undefined) return [];
    return {
      kind,
      first: Number(first),
      last: Number(last ?? first) - (dash === '...' ? 1 : 0),
      label: index === 0 ? label : undefined,
    };
  });
}

function markKind(key: string | undefined): MarkKind | undefined {
  if (key === undefined || key === 'mark' || key === 'highlight') return 'mark';
  if (key === 'ins' || key === 'add') return 'ins';
  return key === 'del' || key === 'rem' ? 'del' : undefined;
}

/** `language` and `meta` are the first word after the fence and the rest. An option may touch the label, as in `js{1,3}`. */
export function readFenceOptions(language: string | undefined, meta: string): FenceOptions {
  const options: FenceOptions = {
    diff: false,
    errorPreview: false,
    expectError: false,
    check: true,
    test: true,
    graph: false,
    wrap: false,
    lines: [],
    texts: [],
  };
  const [, label = '', attached = ''] = /^([^{,="]*)(.*)$/s.exec(language ?? '') ?? [];
  const labelled = !attached.startsWith('=');
  if (labelled && label) options.label = label.toLowerCase();
  const first = labelled ? attached : label + attached;
  if (!first && !meta) return options;

  let numbered = false;
  let firstNumber = 1;
  for (const option of scan(
    `${first.startsWith(',') ? first.replaceAll(',', ' ') : first} ${meta}`,
  )) {
    const isFlag = option.key === undefined && option.form === 'word';
    const kind = isFlag ? undefined : markKind(option.key);
    if (kind) {
      if (option.form === 'braces' || option.form === 'word') {
        options.lines.push(...lineRanges(kind, option.value));
      } else if (option.value) {
        options.texts.push({ kind, text: option.value, pattern: option.form === 'pattern' });
      }
      continue;
    }
    const value = isFlag ? '' : option.form === 'pattern' ? `/${option.value}/` : option.value;
    const on = value !== 'false';
    switch (option.key ?? option.value.toLowerCase()) {
      case 'title':
        options.title = value || undefined;
        break;
      case 'program':
        options.program = value || undefined;
        break;
      case 'include':
        options.include = isFlag ? undefined : value;
        break;
      case 'error-preview':
        options.errorPreview = on;
        break;
      case 'expect':
        options.expectError = value === 'error';
        break;
      case 'check':
        options.check = on;
        break;
      case 'no-parse':
        options.check = !on;
        break;
      case 'no-test':
        options.test = !on;
        break;
      case 'graph':
        options.graph = on;
        break;
      case 'wrap':
        options.wrap = on;
        break;
      case 'lang':
        if (options.label === 'diff' && value) {
          Object.assign(options, { diff: true, label: value.toLowerCase() });
        }
        break;
      case 'showlinenumbers':
        numbered = on;
        if (/^\d{1,9}$/.test(value)) firstNumber = Number(value);
        break;
      case 'startlinenumber':
        if (/^\d{1,9}$/.test(value)) firstNumber = Number(value);
        break;
    }
  }
  options.expectError ||= options.errorPreview;
  if (numbered) options.numberFrom = firstNumber;
  return options;
}
