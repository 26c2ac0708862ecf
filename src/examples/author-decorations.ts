/** The decorations that an author asks for: marked lines and text, line numbers and errors. */
import { runInNewContext } from 'node:vm';
import { type Decoration, STRENGTH } from '../highlight/decoration.ts';
import { lineStarts, type Span } from '../model/source.ts';
import { type ExampleFile, shownFromBlock } from './example-file.ts';
import type { FenceOptions, TextMarker } from './fence-options.ts';
import { lineFrom } from './lines.ts';

const PATTERN_TIMEOUT_MILLISECONDS = 1000;

function lineDecorations(file: ExampleFile, numberFrom: number | undefined): Decoration[] {
  const decorations: Decoration[] = [];
  let start = 0;
  for (const [index, { mark, label, tone, annotation }] of file.lines.entries()) {
    const span = lineFrom(file.shown.text, start);
    start = span.end + 1;
    if (!mark && !annotation && numberFrom === undefined) continue;

    const attributes = {
      class: 'line',
      'data-label': label,
      'data-n': numberFrom === undefined ? undefined : String(numberFrom + index),
      'data-tone': tone,
      'data-note': annotation,
    };
    decorations.push({ span, tag: mark ?? 'span', attributes, strength: STRENGTH.line });
  }
  return decorations;
}

function errorDecorations(file: ExampleFile): Decoration[] {
  const decorations: Decoration[] = [];
  for (const { underlined = [], errorNote } of file.lines) {
    for (const inBlock of underlined) {
      const span = shownFromBlock(file, inBlock);
      if (span) decorations.push({ span, tag: 'span', attributes: { class: 'error-span' } });
    }

    const span = errorNote && shownFromBlock(file, errorNote);
    if (span) {
      decorations.push({ span, tag: 'span', attributes: { class: 'error-note' }, colour: '' });
    }
  }
  return decorations;
}

function findText(code: string, text: string): Span[] {
  const spans: Span[] = [];
  let start = code.indexOf(text);
  while (start >= 0) {
    const end = start + text.length;
    spans.push({ start, end });
    start = code.indexOf(text, end);
  }
  return spans;
}

/** Returns no matches if the author's pattern is invalid or runs out of time. */
function matchWithTimeout(code: string, pattern: string): RegExpExecArray[] {
  const search = (): RegExpExecArray[] => [...code.matchAll(new RegExp(pattern, 'gmd'))];
  try {
    // Only `node:vm` can interrupt a regular expression that backtracks without end.
    const options = { timeout: PATTERN_TIMEOUT_MILLISECONDS };
    return runInNewContext('search()', { search }, options) as RegExpExecArray[];
  } catch {
    return [];
  }
}

/** Returns the spans of each match's groups, or of the whole match if no group took part. */
function findPattern(code: string, pattern: string): Span[] {
  const spans: Span[] = [];
  for (const { indices } of matchWithTimeout(code, pattern)) {
    const [whole, ...groups] = indices ?? [];
    const ranges = groups.some(Boolean) ? groups : [whole];
    for (const range of ranges) {
      if (!range) continue;
      const [start, end] = range;
      if (end > start) spans.push({ start, end });
    }
  }
  return spans;
}

function textDecorations(code: string, { kind, text, pattern }: TextMarker): Decoration[] {
  const spans = pattern ? findPattern(code, text) : findText(code, text);
  return spans.map((span) => ({ span, tag: kind, strength: STRENGTH.highlight }));
}

/** A session's prompts and output have the colour of comments. */
function sessionDecorations({ lines, shown }: ExampleFile): Decoration[] {
  if (lines.every(({ prompt }) => prompt === undefined)) return [];
  const starts = lineStarts(shown.text);
  return lines.flatMap(({ prompt = 0, isOutput }, index) => {
    const { start, end } = lineFrom(shown.text, starts[index] ?? 0);
    const span = { start, end: isOutput ? end : Math.min(start + prompt, end) };
    return span.end > start ? { span, tag: 'span', attributes: { class: 'c' }, colour: '' } : [];
  });
}

function wordDecorations({ lines, shown }: ExampleFile): Decoration[] {
  if (!lines.some(({ words }) => words)) return [];
  const starts = lineStarts(shown.text);
  return lines.flatMap(({ words = [] }, index) => {
    const { start, end } = lineFrom(shown.text, starts[index] ?? 0);
    const found = [...words].flatMap((word) => findText(shown.text.slice(start, end), word));
    return found.map((inLine): Decoration => {
      const span = { start: start + inLine.start, end: start + inLine.end };
      return { span, tag: 'mark', strength: STRENGTH.highlight };
    });
  });
}

/** Returns the decorations of a file's shown text, outermost first. */
export function authorDecorations(file: ExampleFile, options: FenceOptions): Decoration[] {
  const lines = lineDecorations(file, options.numberFrom);
  const errors = options.expectError ? errorDecorations(file) : [];
  const texts = options.texts.flatMap((marker) => textDecorations(file.shown.text, marker));
  return [...lines, ...sessionDecorations(file), ...errors, ...texts, ...wordDecorations(file)];
}
