/**
 * Adds the place of the release note to each remedy from a library's history. This follows the
 * cached stages, so that an edit of the notes renders no lesson again.
 */
import type { SiteContext } from '../context/site-context.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { offsetInOrigin } from '../model/mapped-text.ts';
import { once } from '../model/once.ts';
import { positionAt } from '../model/source.ts';
import { findRelease } from '../parts/releases/changelog/find-release.ts';
import type { Release } from '../parts/releases/changelog/release.ts';
import { readSeries } from '../parts/releases/series.ts';
import type { OwnHistory } from './own-history.ts';

/** Matches before an empty line or a list item. */
const PASSAGE_BREAK = /(?=\n[ \t]*(?:\n|[-*+] ))/;
/** A name, with the character before it if that marks it as code. */
const NAME = /([`.]?)([\p{L}\p{N}_]+)/gu;
const PLAIN_WORD = /^\p{Ll}+$/u;
const CHANGE_WORD =
  /\b(?:(?:re)?mov(?:e|ing)|delet|drop|no longer|(?:re)?name|called|replac|instead|is now)|->|→/i;

/** Returns the offset of a name in some text. An ordinary word counts only if it is set as code. */
function offsetOfName(text: string, name: string): number | undefined {
  if (!text.includes(name)) return undefined;
  for (const { 1: mark, 2: word, index } of text.matchAll(NAME)) {
    if (word === name && (mark || !PLAIN_WORD.test(name))) return index;
  }
  return undefined;
}

/** A passage must also speak of a change, and name one of `related` if there are any. */
function placeOfNote(release: Release, name: string, related: string[]): string | undefined {
  const { source, converted, span } = release;
  const text = (converted ?? source).text.slice(span?.start, span?.end);
  const isAboutChange = (passage: string): boolean =>
    CHANGE_WORD.test(passage) &&
    (related.length === 0 || related.some((other) => offsetOfName(passage, other) !== undefined));

  let start = span?.start ?? 0;
  for (const passage of text.split(PASSAGE_BREAK)) {
    const offset = offsetOfName(passage, name);
    if (offset !== undefined && isAboutChange(passage)) {
      const inFile = converted ? offsetInOrigin(converted, start + offset) : start + offset;
      return `${source.path}:${positionAt(source.text, inFile).line}`;
    }
    start += passage.length;
  }
  return undefined;
}

export function withNotesCited(
  diagnostics: Diagnostic[],
  context: SiteContext,
  history: OwnHistory | undefined,
): Diagnostic[] {
  if (!history || context.project.releases.length === 0) return diagnostics;
  const releases = once(() =>
    context.project.releases.flatMap((files) => {
      const series = readSeries(context, files, '', () => undefined);
      return series.releases.map((release) => ({ ...release, library: series.library }));
    }),
  );

  return diagnostics.map((diagnostic) => {
    const { missing, message } = diagnostic;
    const fate = missing && history(missing.language, missing.owner, missing.name);
    if (!fate || !message.endsWith(fate.advice)) return diagnostic;
    const release = findRelease(releases(), fate.version, fate.library);
    const place = release && placeOfNote(release, missing.name, fate.related);
    return place ? { ...diagnostic, message: `${message} See ${place}.` } : diagnostic;
  });
}
