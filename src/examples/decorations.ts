import { runInNewContext } from 'node:vm';
import { type Decoration, linkDecoration, STRENGTH } from '../highlight/decoration.ts';
import type { MutationMark } from '../model/resolution.ts';
import type { Span } from '../model/source.ts';
import type { Anchors } from './anchors.ts';
import type { ExampleContext } from './context.ts';
import { type ExampleFile, shownFromBlock, shownFromCode } from './example-file.ts';
import type { FenceOptions, TextMarker } from './fence-options.ts';
import type { Unit } from './units.ts';

const PATTERN_MILLISECONDS = 1000;

/** The links of a unit's names and keywords, in its shown text. */
export function linksOf(
  unit: Unit,
  index: number,
  anchors: Anchors,
  context: ExampleContext,
): Decoration[] {
  const { file, resolved, input } = unit;
  const links: Decoration[] = [];
  for (const { span: name, target } of resolved.links) {
    const span = shownFromCode(file, name);
    if (!span) continue;
    if (target.kind === 'symbol') {
      const link = context.symbolLink(target.symbols);
      const symbol = context.resolver.symbol(target.symbols[0] ?? '');
      // A call of a type leads to its initializer, but is spelt as the type.
      const isType =
        symbol?.kind === 'initializer' && symbol.name !== input.text.slice(name.start, name.end);
      if (link) links.push(linkDecoration(span, link, isType ? 'struct' : symbol?.kind));
    } else if (
      target.unit !== index ||
      target.span.start !== name.start ||
      target.span.end !== name.end
    ) {
      const id = anchors.of(target);
      if (id !== undefined) links.push(linkDecoration(span, { href: `#${id}` }, target.declares));
    }
  }
  for (const keyword of resolved.keywords) {
    const href = context.keywordHref(input.language, keyword.name);
    const span = href === undefined ? undefined : shownFromCode(file, keyword.span);
    if (href !== undefined && span) links.push(linkDecoration(span, { href }));
  }
  // Links cannot nest. The one that starts first stays, so a decorator leads to its lesson, if it has one.
  let end = 0;
  return links
    .sort((a, b) => a.span.start - b.span.start)
    .filter(({ span }) => span.start >= end && (end = span.end) > span.start);
}

export function marksOf({ file, resolved }: Unit): MutationMark[] {
  return resolved.marks.flatMap(({ span, effect }) => {
    const shown = shownFromCode(file, span);
    return shown ? { span: shown, effect } : [];
  });
}

function lineDecorations(file: ExampleFile, numberFrom: number | undefined): Decoration[] {
  const { text } = file.shown;
  const decorations: Decoration[] = [];
  let start = 0;
  file.lines.forEach(({ mark, label }, index) => {
    const newline = text.indexOf('\n', start);
    const span = { start, end: newline < 0 ? text.length : newline };
    start = span.end + 1;
    if (!mark && numberFrom === undefined) return;
    const attributes = {
      class: 'line',
      'data-label': label,
      'data-n': numberFrom === undefined ? undefined : String(numberFrom + index),
    };
    decorations.push({ span, tag: mark ?? 'span', attributes, strength: STRENGTH.line });
  });
  return decorations;
}

function errorDecorations(file: ExampleFile): Decoration[] {
  const wrap = (inBlock: Span | undefined, name: string): Decoration[] => {
    const span = inBlock && shownFromBlock(file, inBlock);
    return span
      ? [
          {
            span,
            tag: 'span',
            attributes: { class: name },
            colour: name === 'error-note' ? '' : undefined,
          },
        ]
      : [];
  };
  return file.lines.flatMap(({ underlined = [], note }) => [
    ...underlined.flatMap((span) => wrap(span, 'error-span')),
    ...wrap(note, 'error-note'),
  ]);
}

/** A pattern with groups marks those alone. One that is invalid, or backtracks without end, marks nothing. */
function occurrences(code: string, { text, pattern }: TextMarker): Span[] {
  const spans: Span[] = [];
  if (!pattern) {
    for (let at = code.indexOf(text); at >= 0; at = code.indexOf(text, at + text.length)) {
      spans.push({ start: at, end: at + text.length });
    }
    return spans;
  }
  try {
    const search = (): RegExpExecArray[] => [...code.matchAll(new RegExp(text, 'gmd'))];
    for (const { indices } of runInNewContext(
      'search()',
      { search },
      { timeout: PATTERN_MILLISECONDS },
    ) as RegExpExecArray[]) {
      const [whole, ...groups] = indices ?? [];
      for (const range of groups.some(Boolean) ? groups : [whole]) {
        if (range && range[1] > range[0]) spans.push({ start: range[0], end: range[1] });
      }
    }
    return spans;
  } catch {
    return [];
  }
}

/** What the author asked to have marked, outermost first. */
export function authorDecorations(file: ExampleFile, options: FenceOptions): Decoration[] {
  return [
    ...lineDecorations(file, options.numberFrom),
    ...(options.expectError ? errorDecorations(file) : []),
    ...options.texts.flatMap((marker) =>
      occurrences(file.shown.text, marker).map((span) => ({
        span,
        tag: marker.kind,
        strength: STRENGTH.highlight,
      })),
    ),
  ];
}
