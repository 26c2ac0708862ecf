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
  /** The line holds a version and no other words. */
  bare?: boolean;
}

const STAGE = /[-.]?(?:alpha|beta|rc|pre|dev|post|a|b)(?:[-.]?\d+)*(?![a-z])|-\d+/;
const VERSION = anyOf(
  'i',
  new RegExp(String.raw`(?<![\w.])v?\d+(?:\.\d+)+(?:${STAGE.source})?(?:\+[\w.]+)?(?![\w%]|\.\w)`),
  /(?<![\w.])v\d+(?![\w.])/,
  /(?<=\b(?:version|release) )\d+(?![\w.])/,
);
const UNRELEASED = anyOf(
  'i',
  /^(?:\S+ )?(?:unreleased|nightly|upcoming|in development|development version)(?: (?:changes|release|version|builds?))?$/,
  /^(?:next(?: release| version)?|head|main|master|trunk|dev|vnext|\{\{\$next\}\})$/,
);
const LONGEST = 200;

/** Undefined if the line names no release. */
export function readReleaseName(written: string): ReleaseName | undefined {
  if (written.length > LONGEST) return undefined;
  const line = written.replace(/[[\]]/g, '').replace(/\s+/g, ' ').trim();
  const { date, written: dateText } = findDate(line) ?? {};
  const name = (dateText === undefined ? line : line.replace(dateText, ''))
    .replace(/\( *(?:released(?: on)?)? *\)|\breleased(?: on)? *$/gi, '')
    .replace(/^[\s:,/|–—-]+|[\s:,/|–—-]+$/g, '')
    .replace(/ [-–—] +[-–—] | {2,}/g, ' ');
  const match = VERSION.exec(name);
  if (match) {
    const before = name.slice(0, match.index).trim();
    if (before.split(' ').length > 4) return undefined;
    const after = name.slice(match.index + match[0].length);
    const unreleased =
      date === undefined && /\b(?:unreleased|upcoming|in development|tbd)\b/i.test(after);
    return {
      name,
      version: match[0],
      date,
      unreleased,
      bare: /^(?:version|release)?$/i.test(before) && /^\W*(?:yanked|unreleased)?\W*$/i.test(after),
    };
  }
  if (UNRELEASED.test(name.replace(/[()]/g, ''))) {
    return {
      name: name === name.toUpperCase() ? name.charAt(0) + name.slice(1).toLowerCase() : name,
      unreleased: true,
    };
  }
  return date !== undefined && (name.split(' ').length <= 2 || line.startsWith(dateText ?? ''))
    ? { name: line, date }
    : undefined;
}
