/** mdBook's `{{#include}}`, `{{#rustdoc_include}}`, `{{#playground}}` and `{{#title}}`. */
import type { SourceFile } from '../model/source.ts';
import {
  type Directive,
  type Failure,
  type IncludeSyntax,
  removal,
  type Selection,
  spanOfMatch,
  type Surroundings,
} from './directive.ts';
import {
  type FileLine,
  lineRange,
  linesOf,
  missingPart,
  optionalNumber,
  textBefore,
} from './selection.ts';

/** A helper that a backslash escapes, or else a helper's name and its arguments. */
const HELPER = /\\\{\{#[^\n}]{0,1000}\}\}|\{\{\s{0,20}#(\w{1,40})\s([^}]{1,1000})\}\}/g;
const ANCHOR = /ANCHOR(_END)?:\s*([\p{L}\p{N}_-]+)/u;
/** `2`, `2:`, `:10` or `2:10`. */
const LINE_RANGE = /^(\d*)(:(\d*))?$/;

export const mdbookHelpers: IncludeSyntax = {
  generators: ['mdbook'],
  hint: /\{\{\s{0,20}#/,
  find: (text, surroundings) =>
    [...text.matchAll(HELPER)].flatMap((match) => readHelper(match, surroundings) ?? []),
};

function readHelper(match: RegExpExecArray, { folder }: Surroundings): Directive | undefined {
  const [, name, argumentText = ''] = match;
  if (name === undefined) return removal(match.index, 1);

  const span = spanOfMatch(match);
  const [target = '', ...attributes] = argumentText.trim().split(/\s+/);
  const [path = '', ...parts] = target.split(':');
  const include = {
    kind: 'include' as const,
    span,
    path,
    folders: [folder],
    margin: textBefore(match.input, span.start),
    select: (file: SourceFile) => select(file, parts.join(':')),
  };
  switch (name) {
    case 'include':
      return include;
    case 'rustdoc_include':
      return { ...include, hidesRest: true };
    case 'playground':
    case 'playpen':
      return { ...include, fenceInfo: ['rust', ...attributes].join(',') };
    case 'title':
      // It sets only the title of the browser's tab.
      return { kind: 'removal', span };
    default:
      return undefined;
  }
}

function select({ text }: SourceFile, part: string): Selection | Failure {
  const lines = linesOf(text);
  const range = LINE_RANGE.exec(part);
  if (!range) return anchoredLines(lines, part.replace(/:.*/, ''));
  const [, first, colon, last] = range;
  return lineRange(lines, optionalNumber(first), optionalNumber(colon ? last : first));
}

/** Leaves out the lines of other anchors. An anchor that never ends runs to the end of the file. */
function anchoredLines(lines: readonly FileLine[], name: string): Selection | Failure {
  const known = new Set<string>();
  const selected: FileLine[] = [];
  for (const line of lines) {
    const [, isEnd, anchor] = ANCHOR.exec(line.text) ?? [];
    const isInside = known.has(name);
    if (isInside && isEnd && anchor === name) break;
    if (isInside && anchor === undefined) selected.push(line);
    if (anchor !== undefined && !isEnd) known.add(anchor);
  }
  if (known.has(name)) return { lines: selected };
  const remedy = `Mark one with the comments \`ANCHOR: ${name}\` and \`ANCHOR_END: ${name}\`.`;
  return missingPart('anchor', name, known, remedy);
}
