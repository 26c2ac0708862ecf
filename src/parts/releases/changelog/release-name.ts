/** Recognizes the text that names a release, such as `[1.2.0] - 2024-05-01`. */
import { anyOf } from '../../../model/pattern.ts';
import { findDate } from './dates.ts';

/** What a heading, a title or a file's name says of a release. */
export interface ReleaseName {
  /** As written, without its date: `v24.6`, `v0.4.0 for Mac`, `August 2023`, `Unreleased`. */
  name: string;
  /** As written: `v24.6`. */
  version?: string;
  /** `2024-12-17` or `2023-08`. */
  date?: string;
  unreleased?: boolean;
  /** Whether the line holds a version, perhaps a date, and no other words. */
  versionOnly?: boolean;
}

/** What follows the numbers of a pre-release: `-rc.1`, `b4` or `-2`. */
const STAGE = /[-.]?(?:alpha|beta|rc|pre|dev|post|a|b)(?:[-.]?\d+)*(?![a-z])|-\d+/;
/** `1.2.0-rc.1+build`, `v3`, or the number in `Version 3`. */
const VERSION = anyOf(
  'i',
  new RegExp(String.raw`(?<![\w.])v?\d+(?:\.\d+)+(?:${STAGE.source})?(?:\+[\w.]+)?(?![\w%]|\.\w)`),
  /(?<![\w.])v\d+(?![\w.])/,
  /(?<=\b(?:version|release) )\d+(?![\w.])/,
);
const UNRELEASED_WORD = 'unreleased|nightly|upcoming|in development|development version';
/** A whole name for notes that have no version yet: `Unreleased changes`, `Next` or `main`. */
const UNRELEASED_NAME = anyOf(
  'i',
  new RegExp(
    String.raw`^(?:\S+ )?(?:${UNRELEASED_WORD})(?: (?:changes|release|version|builds?))?$`,
  ),
  /^(?:next(?: release| version)?|head|main|master|trunk|dev|vnext|\{\{\$next\}\})$/,
);
/** After a version, these words say that it is still to come. */
const UNRELEASED_REMARK = /\b(?:unreleased|upcoming|in development|tbd)\b/i;

/** What may stand before and after a version that counts as alone on its line. */
const NEUTRAL_PREFIX = /^(?:version|release)?$/i;
const NEUTRAL_SUFFIX = /^\W*(?:yanked|unreleased)?\W*$/i;

/** What is left behind when a date is removed: `()`, `released on` and separators. */
const DATE_LEAD_IN = /\( *(?:released(?: on)?)? *\)|\breleased(?: on)? *$/gi;
const OUTER_SEPARATORS = /^[\s:,/|–—-]+|[\s:,/|–—-]+$/g;
const DOUBLED_SEPARATOR = / [-–—] +[-–—] | {2,}/g;

/** A line beyond these limits is a sentence that only mentions a version or a date. */
const MAX_LINE_LENGTH = 200;
const MAX_WORDS_BEFORE_VERSION = 4;
const MAX_WORDS_BESIDE_DATE = 2;

/** Returns undefined if the line names no release. */
export function readReleaseName(written: string): ReleaseName | undefined {
  if (written.length > MAX_LINE_LENGTH) return undefined;
  const line = written.replace(/[[\]]/g, '').replace(/\s+/g, ' ').trim();
  const found = findDate(line);
  const name = tidy(found ? line.replace(found.written, '') : line);

  const version = VERSION.exec(name);
  if (version) return versionedName(name, version, found?.date);

  if (UNRELEASED_NAME.test(name.replace(/[()]/g, ''))) {
    return { name: withoutAllCapitals(name), unreleased: true };
  }

  if (!found) return undefined;
  const isNamedByDate = wordCount(name) <= MAX_WORDS_BESIDE_DATE || line.startsWith(found.written);
  return isNamedByDate ? { name: line, date: found.date } : undefined;
}

function versionedName(
  name: string,
  { 0: version, index }: RegExpExecArray,
  date: string | undefined,
): ReleaseName | undefined {
  const before = name.slice(0, index).trim();
  const after = name.slice(index + version.length);
  if (wordCount(before) > MAX_WORDS_BEFORE_VERSION) return undefined;
  return {
    name,
    version,
    date,
    unreleased: date === undefined && UNRELEASED_REMARK.test(after),
    versionOnly: NEUTRAL_PREFIX.test(before) && NEUTRAL_SUFFIX.test(after),
  };
}

function tidy(name: string): string {
  return name
    .replace(DATE_LEAD_IN, '')
    .replace(OUTER_SEPARATORS, '')
    .replace(DOUBLED_SEPARATOR, ' ');
}

/** Turns `UNRELEASED` into `Unreleased`. */
function withoutAllCapitals(name: string): string {
  return name === name.toUpperCase() ? name.charAt(0) + name.slice(1).toLowerCase() : name;
}

function wordCount(text: string): number {
  return text.split(' ').length;
}
