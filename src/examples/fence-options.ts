/** Interprets the options on a code block's opening fence. */
import { type RawOption, splitFenceLine } from './fence-syntax.ts';

/** How code is marked. Each kind is also the name of its HTML element. */
export type MarkKind = 'mark' | 'ins' | 'del';

/** Lines to mark. They count from 1, in the block as written, and `last` is included. */
export interface LineRange {
  kind: MarkKind;
  first: number;
  last: number;
  label?: string;
}

/** Text to mark wherever it occurs in the block. */
export interface TextMarker {
  kind: MarkKind;
  text: string;
  /** Whether `text` is the source of a regular expression. */
  pattern: boolean;
}

/** What an opening fence asks for. Options that langtour does not know are ignored. */
export interface FenceOptions {
  /** The language as the fence names it, in lower case. */
  label?: string;
  /** A file name or a caption. */
  title?: string;
  /** The text of `[label]`. Outside a code group, it is the title. */
  tabLabel?: string;
  /** Blocks with the same value form one program. */
  program?: string;
  /** The version of the language that the code is written for, in place of the project's. */
  version?: string;
  /** The `path` or `path#name` that fills the block. */
  include?: string;
  /** Whether lines start with `+` and `-`, and are otherwise in the language of `label`. */
  diff: boolean;
  /** Whether `~~` underlines errors. It implies `expectError`. */
  errorPreview: boolean;
  /** Whether the code is wrong on purpose. */
  expectError: boolean;
  /** Whether problems in the code are reported. */
  check: boolean;
  /** Whether the code may be run. */
  test: boolean;
  /** Whether the program's file tree and module graph are shown. */
  graph: boolean;
  /** Whether long lines wrap. */
  wrap: boolean;
  /** Whether the block is resolved but not shown. */
  hidden?: boolean;
  /** What starts a hidden line, in place of the language's own marker. */
  hiddenPrefix?: string;
  /** Whether another generator runs the block, and shows what it prints in its place. */
  executes?: boolean;
  /** The name of the directive whose source the block shows, in a doc comment. */
  unreadDirective?: string;
  /** The number of the first line, if lines are numbered. */
  numberFrom?: number;
  lines: LineRange[];
  texts: TextMarker[];
}

/** An option that marks nothing. A flag such as `wrap` has an empty value. */
interface Setting {
  name: string;
  value: string;
  isFlag: boolean;
}

const MARK_KINDS = new Map<string, MarkKind>([
  ['mark', 'mark'],
  ['highlight', 'mark'],
  ['ins', 'ins'],
  ['add', 'ins'],
  ['del', 'del'],
  ['rem', 'del'],
]);

/** MkDocs', Hugo's and Jekyll's lists of lines to mark, which spaces or commas separate. */
const LINE_LIST_KEYS = new Set(['hl_lines', 'mark_lines']);
/** The options that number the lines, and those that only say where the numbers start. */
const NUMBERING_KEYS = new Set(['showlinenumbers', 'line-numbers', 'linenums', 'linenos']);
const FIRST_NUMBER_KEYS = new Set(['startlinenumber', 'linenostart']);
const OFF = /^(?:false|no|off|0)$/i;

/** A list of ranges with an optional label before it, as in `"A label": 4-5, 7`. */
const LABEL_AND_RANGES = /^\s*(?:(["'])(.*?)\1\s*:)?(.*)$/;
/** `7` or `1-3`. Docusaurus also writes `1..3`, and `1...3` for a range without its end. */
const RANGE = /^(\d+)(?:\s*(-|\.{2,3})\s*(\d+))?$/;
/** MkDocs may put a step after the first line's number. */
const LINE_NUMBER = /^\d{1,9}(?= |$)/;

function readLineRanges(kind: MarkKind, text: string): LineRange[] {
  const [, , label, list = ''] = LABEL_AND_RANGES.exec(text) ?? [];
  return list.split(',').flatMap((range, index) => {
    const [, first, separator, end] = RANGE.exec(range.trim()) ?? [];
    if (first === undefined) return [];
    const last = separator === '...' ? Number(end) - 1 : Number(end ?? first);
    return [{ kind, first: Number(first), last, label: index === 0 ? label : undefined }];
  });
}

/** Returns undefined for a setting. Without a key, any value but a bare word is a marker. */
function markKindOf({ key, form }: RawOption): MarkKind | undefined {
  if (key !== undefined) return MARK_KINDS.get(key);
  return form === 'word' || form === 'brackets' ? undefined : 'mark';
}

function addMarker(options: FenceOptions, kind: MarkKind, { value, form }: RawOption): void {
  if (form === 'braces' || form === 'word') options.lines.push(...readLineRanges(kind, value));
  else if (value) options.texts.push({ kind, text: value, pattern: form === 'pattern' });
}

function toSetting({ key, value, form }: RawOption): Setting {
  if (key === undefined && form === 'brackets') return { name: 'label', value, isFlag: false };
  // mdBook separates its flags with commas.
  if (key === undefined) {
    return { name: value.toLowerCase().replace(/,$/, ''), value: '', isFlag: true };
  }
  // Only a marker takes a pattern, so the slashes of `title=/etc/` are part of the value.
  return { name: key, value: form === 'pattern' ? `/${value}/` : value, isFlag: false };
}

function applySetting(options: FenceOptions, { name, value, isFlag }: Setting): void {
  const isOn = value !== 'false';
  switch (name) {
    case 'title':
    case 'program':
    case 'version':
      options[name] = value || undefined;
      break;
    case 'include':
      options.include = isFlag ? undefined : value;
      break;
    case 'check':
    case 'graph':
    case 'wrap':
      options[name] = isOn;
      break;
    case 'error-preview':
      options.errorPreview = isOn;
      break;
    case 'expect':
      options.expectError = value === 'error';
      break;
    case 'no-parse':
      options.check = !isOn;
      break;
    case 'no-test':
      options.test = !isOn;
      break;
    case 'lang':
      if (options.label === 'diff' && value) {
        options.diff = true;
        options.label = value.toLowerCase();
      }
      break;
  }
}

/** Applies an option that only another generator documents. */
function applyForeignSetting(options: FenceOptions, { name, value }: Setting): void {
  switch (name) {
    case 'label':
      options.tabLabel = value || undefined;
      break;
    case 'filename':
      options.title ??= value || undefined;
      break;
    case 'hide':
      options.hidden = value === 'true';
      break;
    case 'hidelines':
      options.hiddenPrefix = value || undefined;
      break;
    case 'exec':
      options.executes = value !== '' && !OFF.test(value);
      break;
    case 'unread-directive':
      options.unreadDirective = value;
      break;
    case 'ignore':
      options.check = false;
      break;
    case 'no_run':
      options.test = false;
      break;
    case 'compile_fail':
    case 'should_panic':
      options.expectError = true;
      break;
  }
  if (LINE_LIST_KEYS.has(name)) {
    options.lines.push(...readLineRanges('mark', value.replace(/["'\s]+/g, ',')));
  }
}

/** Returns undefined if lines are not numbered. */
function firstLineNumber(settings: readonly Setting[]): number | undefined {
  let isNumbered = false;
  let first = 1;
  for (const { name, value } of settings) {
    if (NUMBERING_KEYS.has(name)) isNumbered = value !== 'false';
    else if (!FIRST_NUMBER_KEYS.has(name)) continue;
    first = Number(LINE_NUMBER.exec(value)?.[0] ?? first);
  }
  return isNumbered ? first : undefined;
}

/** `firstWord` is the first word after the fence, and `meta` is the rest of that line. */
export function readFenceOptions(firstWord: string | undefined, meta: string): FenceOptions {
  const line = splitFenceLine(firstWord ?? '', meta);
  const options: FenceOptions = {
    label: line.label,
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

  const settings: Setting[] = [];
  for (const option of line.options) {
    const kind = markKindOf(option);
    if (kind) addMarker(options, kind, option);
    else settings.push(toSetting(option));
  }

  for (const setting of settings) applySetting(options, setting);
  for (const setting of settings) applyForeignSetting(options, setting);
  options.expectError ||= options.errorPreview;
  options.numberFrom = firstLineNumber(settings);
  return options;
}
