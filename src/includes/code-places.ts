/** Says which offsets of a Markdown text are in code, before the text is parsed. */
import { CODE_PLACEHOLDER, hideCode } from '../markdown/dialects/code-ranges.ts';
import { once } from '../model/once.ts';
import { lineAt } from '../model/source.ts';

export interface CodePlace {
  /** Whether it is likely to show markup for its own sake: a code span, or a block of Markdown. */
  quotesMarkup: boolean;
}

/** Returns undefined for an offset in prose. */
export type CodeAt = (offset: number) => CodePlace | undefined;

const CODE_RUN = new RegExp(`${CODE_PLACEHOLDER}+`, 'g');
/** Captures the label of an opening fence. */
const OPENING_FENCE = /^(?:`{3,}(?=[^`\n]*\n)|~{3,})[ {.]*([\w-]*)/;
const MARKUP_LABEL =
  /^(?:mdx?|markdown|hbs|handlebars|liquid|jinja2?|django|twig|go-html-template)$/i;

/** The text is scanned on the first call. */
export function codePlaces(text: string): CodeAt {
  const scan = once(() => {
    const runs = [...hideCode(text, false).text.matchAll(CODE_RUN)];
    const places = runs.map(({ index, 0: run }) => {
      const end = index + run.length;
      const label = OPENING_FENCE.exec(text.slice(index, end))?.[1];
      return { start: index, end, quotesMarkup: label === undefined || MARKUP_LABEL.test(label) };
    });
    return { places, starts: places.map(({ start }) => start) };
  });

  return (offset) => {
    const { places, starts } = scan();
    const place = places[lineAt(starts, offset) - 1];
    return place && place.start <= offset && offset < place.end ? place : undefined;
  };
}
