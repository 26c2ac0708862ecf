/** The snippets of MkDocs sites: `--8<-- "path"`, or a path a line between two lines of `--8<--`. */
import type { SourceFile, Span } from '../model/source.ts';
import {
  type Directive,
  type Failure,
  type Include,
  type IncludeSyntax,
  lineRemoval,
  removal,
  type Selection,
  type Surroundings,
} from './directive.ts';
import {
  bodyLines,
  commonIndent,
  type FileLine,
  linesOf,
  missingPart,
  optionalNumber,
} from './selection.ts';

/** Captures the indentation, the semicolons that escape the line, and the path of the line form. */
const SCISSORS = /^([ \t]*)(;*)-+8<-+(?:[ \t]+(["'])(.+)\3)?$/;
/** Captures any escaping semicolons, `start` or `end`, and the section's name. */
const SECTION_MARKER = /(;?)-{1,20}8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([\w-]+)[ \t]*\]/i;
/** The path, and then line ranges such as `:2:5,8:` or a section's name. */
const TARGET = /^(.*?)(?::([-\d:,]*)|:([a-z][\w-]*))?$/i;
const LONGEST_LINE = 1000;
const MOST_RANGES = 20;

export const mkdocsSnippets: IncludeSyntax = {
  generators: ['mkdocs'],
  hint: /-8<-/,
  find(text, surroundings) {
    const lines = linesOf(text).filter((line) => line.text.length <= LONGEST_LINE);
    const blockMarkers = lines.filter(isBlockMarker);
    // A line of scissors that has no partner is only a drawing.
    const paired = new Set(blockMarkers.length % 2 ? blockMarkers.slice(0, -1) : blockMarkers);
    let isInBlock = false;
    return lines.flatMap((line) => {
      if (paired.has(line)) {
        isInBlock = !isInBlock;
        return lineRemoval(text, line);
      }
      const read = isInBlock ? readBlockLine : readLine;
      return read(text, line, surroundings) ?? [];
    });
  },
};

function isBlockMarker({ text }: FileLine): boolean {
  const match = SCISSORS.exec(text);
  return match !== null && match[2] === '' && match[4] === undefined;
}

function readLine(text: string, line: FileLine, around: Surroundings): Directive | undefined {
  const section = SECTION_MARKER.exec(line.text);
  if (section) return section[1] ? removal(line.start + section.index, 1) : lineRemoval(text, line);

  const [, indent = '', escape, , target] = SCISSORS.exec(line.text) ?? [];
  if (escape) return removal(line.start + indent.length, 1);
  return target === undefined ? undefined : readTarget(text, line, target.trim(), around);
}

function readBlockLine(text: string, line: FileLine, around: Surroundings): Directive | undefined {
  const target = line.text.trim();
  return target === '' ? undefined : readTarget(text, line, target, around);
}

function readTarget(
  text: string,
  line: FileLine,
  target: string,
  { generator, pagesRoot }: Surroundings,
): Directive {
  const isSwitchedOff = target.startsWith(';');
  if (isSwitchedOff) return lineRemoval(text, line);

  const [, path = '', ranges, section] = TARGET.exec(target) ?? [];
  const margin = line.text.slice(0, line.text.search(/\S/));
  const span: Span = { start: line.start + margin.length, end: line.end };
  const folders = generator?.includeFolders ?? [generator?.folder ?? '.', pagesRoot];
  const dedents = generator?.extensions?.includes('dedent_subsections') ?? false;
  const select: Include['select'] = (file) => {
    if (section !== undefined) return sectionLines(file, section);
    return ranges ? rangeLines(file, ranges, dedents) : { lines: withoutMarkers(bodyLines(file)) };
  };
  return { kind: 'include', span, path: path.trim(), folders, margin, select };
}

function sectionMarker({ text }: FileLine): { isStart: boolean; name: string } | undefined {
  const match = text.length <= LONGEST_LINE ? SECTION_MARKER.exec(text) : null;
  const [, escape, side, name] = match ?? [];
  return name === undefined || escape ? undefined : { isStart: side === 'start', name };
}

function withoutMarkers(lines: readonly FileLine[]): FileLine[] {
  return lines.filter((line) => !sectionMarker(line));
}

function sectionLines({ text }: SourceFile, name: string): Selection | Failure {
  const all = linesOf(text);
  const markers = all.map(sectionMarker);
  const start = markers.findIndex((marker) => marker?.name === name && marker.isStart);
  if (start < 0) {
    const known = markers.flatMap((marker) => (marker?.isStart ? marker.name : []));
    const remedy = `Mark one with the comments \`--8<-- [start:${name}]\` and \`[end:${name}]\`.`;
    return missingPart('section', name, known, remedy);
  }
  const end = markers.findIndex((marker, index) => index > start && marker?.name === name);
  const lines = withoutMarkers(all.slice(start, end < 0 ? undefined : end));
  return { lines, dedent: commonIndent(lines) };
}

/** A range without its end runs to the end of the file. A negative number counts from there. */
function rangeLines({ text }: SourceFile, ranges: string, dedents: boolean): Selection | Failure {
  const all = linesOf(text);
  const fromStart = (line: number): number => (line < 0 ? all.length + 1 + line : line);
  const lines = ranges.split(',', MOST_RANGES).flatMap((range) => {
    const [first = 1, last = all.length] = range.split(':').map(optionalNumber);
    return all.slice(Math.max(fromStart(first) - 1, 0), Math.max(fromStart(last), 0));
  });
  const shown = withoutMarkers(lines);
  if (lines.length > 0) return { lines: shown, dedent: dedents ? commonIndent(shown) : undefined };
  return { failure: `has no such lines. Choose a range within its ${all.length} lines.` };
}
