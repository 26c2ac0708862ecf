/** A manual shows mistakes on purpose, and says so in a comment. Those lines are left alone. */
import type { Problem } from '../../model/diagnostic.ts';
import type { Span } from '../../model/source.ts';
import { type File, graphOf } from '../graph/entity.ts';
import { contains } from './outlines.ts';

/** `Error: …`, `error`, `Compile error, …` or `Error because …`, but not `Error handling`. */
const NAMES_AN_ERROR =
  /^(?:(?:this is |causes )?an? )?(?:(?:compiler?|compile[- ]time|compilation|syntax|type) )?error(?:\s*(?:$|[:.,;!([–—]|- )| (?:because|since)\b)/i;
const SHOUTS_AN_ERROR = /^ERROR\b/;
const DOES_NOT_COMPILE =
  /^(?:this )?(?:(?:does|will|would) not|(?:does|wo|would)n['’]t|fails to) compile\b/i;
/** What may precede the words, such as a repeated comment sign or an arrow. */
const LEADING_SIGNS = /^[^\p{L}\p{N}`]+/u;
/** Of a longer line, only the start is searched. */
const MAX_LINE_LENGTH = 400;

/** Drops the problems on such lines, and any other problem's fix that would edit one. */
export function withoutIntendedErrors(problems: Problem[], file: File): Problem[] {
  if (problems.length === 0) return problems;
  const lines = markedLines(file.text, graphOf(file).adapter.lineComment);
  const isMarked = ({ span }: { span: Span }): boolean =>
    lines.some((line) => contains(line, span.start));
  return problems
    .filter((problem) => !isMarked(problem))
    .map((problem) => (problem.fix?.some(isMarked) ? { ...problem, fix: undefined } : problem));
}

/**
 * Returns the lines that have such a comment. One on a line of its own is about the code directly
 * below it or, if there is none, directly above it.
 */
function markedLines(text: string, lineComment: string): Span[] {
  const marked: Span[] = [];
  let start = 0;
  let isAnnounced = false;
  let above: Span | undefined;
  for (const line of [...text.split('\n'), '']) {
    const [code = '', ...comments] = line.slice(0, MAX_LINE_LENGTH).split(lineComment);
    const own = code.trim() === '' ? undefined : { start, end: start + line.length };
    start += line.length + 1;
    if (!own && comments.length > 0) {
      // A later comment on the line is about code that is commented out.
      isAnnounced ||= announcesError(comments.find((comment) => comment !== '') ?? '');
      continue;
    }
    const subject = own ?? above;
    if (subject && (isAnnounced || comments.some(announcesError))) marked.push(subject);
    isAnnounced = false;
    above = own;
  }
  return marked;
}

function announcesError(comment: string): boolean {
  const words = comment.replace(LEADING_SIGNS, '');
  return [NAMES_AN_ERROR, SHOUTS_AN_ERROR, DOES_NOT_COMPILE].some((form) => form.test(words));
}
