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
  /** Blocks with the same value form one program. */
  program?: string;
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

/** A list of ranges with an optional label before it, as in `"A label": 4-5, 7`. */
const LABEL_AND_RANGES = /^\s*(?:(["'])(.*?)\1\s*:)?(.*)$/;
/** `7` or `1-3`. Docusaurus also writes `1..3`, and `1...3` for a range without its end. */
const RANGE = /^(\d+)(?:\s*(-|\.{2,3})\s*(\d+))?$/;
const LINE_NUMBER = /^\d{1,9}$/;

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
  return form === 'word' ? undefined : 'mark';
}

function addMarker(options: FenceOptions, kind: MarkKind, { value, form }: RawOption): void {
  if (form === 'braces' || form === 'word') options.lines.push(...readLineRanges(kind, value));
  else if (value) options.texts.push({ kind, text: value, pattern: form === 'pattern' });
}

function toSetting({ key, value, form }: RawOption): Setting {
  if (key === undefined) return { name: value.toLowerCase(), value: '', isFlag: true };
  // Only a marker takes a pattern, so the slashes of `title=/etc/` are part of the value.
  return { name: key, value: form === 'pattern' ? `/${value}/` : value, isFlag: false };
}

function applySetting(options: FenceOptions, { name, value, isFlag }: Setting): void {
  const isOn = value !== 'false';
  switch (name) {
    case 'title':
    case 'program':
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

/** Returns undefined if lines are not numbered. */
function firstLineNumber(settings: readonly Setting[]): number | undefined {
  let isNumbered = false;
  let first = 1;
  for (const { name, value } of settings) {
    if (name !== 'showlinenumbers' && name !== 'startlinenumber') continue;
    if (name === 'showlinenumbers') isNumbered = value !== 'false';
    if (LINE_NUMBER.test(value)) first = Number(value);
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
  options.expectError ||= options.errorPreview;
  options.numberFrom = firstLineNumber(settings);
  return options;
}
