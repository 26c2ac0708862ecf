/** What a dialect's syntax rule is, and the tools that it has. scan.ts runs the rules. */
import type { Generator, GeneratorId } from '../../model/generator.ts';
import type { Span } from '../../model/source.ts';
import { type Node, text } from '../tree/nodes.ts';
import {
  fenceMask,
  type Masks,
  type Meaning,
  MIN_BLOCK_MASK_LENGTH,
  type Note,
  type Opening,
  type Patch,
} from './masks.ts';

/** One piece of syntax that another generator adds to Markdown. */
export interface SyntaxRule {
  /**
   * Finds the syntax, or its start. It is joined with the other rules' patterns, so it has no
   * flags, and its groups have names that no other rule uses. It runs on any author's text, so a
   * repetition that can fail needs a bound.
   */
  pattern: RegExp;
  /**
   * A cheap pattern that matches every Markdown text in which the rule masks something. A text with
   * no rule's hint is not scanned. MDX always is, so a rule only for MDX needs no hint.
   */
  hint?: RegExp;
  /** Says in which texts the syntax is read. Without it, that is all of them. */
  appliesTo?(options: ScanOptions): boolean;
  /** Masks a match, or leaves it alone. Returns the offset from which the scan continues. */
  mask(scanner: Scanner, span: Span, groups: Partial<Record<string, string>>): number;
}

export interface ScanOptions {
  /** Whether the masked text will be parsed as MDX. */
  mdx: boolean;
  /** See `ReadOptions.trusted`. */
  trusted: boolean;
  generator?: Generator;
  frontMatter: Record<string, unknown>;
}

/** Whether a text is one of the author's pages, and not MDX, in which braces and tags are JSX. */
export function isMarkdownPage({ trusted, mdx }: ScanOptions): boolean {
  return trusted && !mdx;
}

/** Returns a test for the pages that were written for one of some generators. */
export function writtenFor(...ids: GeneratorId[]): (options: { generator?: Generator }) => boolean {
  return ({ generator }) => generator !== undefined && ids.includes(generator.id);
}

/** Whether a generator's config turns on an extension whose name matches. */
export function hasExtension(generator: Generator | undefined, name: RegExp): boolean {
  return generator?.extensions?.some((extension) => name.test(extension)) ?? false;
}

/** How far from a span to look for the ends of its line. */
const LINE_LOOKAROUND = 80;
const CONTAINER_MARKERS_ONLY = /^[ \t>]*(?:(?:[-*+:]|\d+[.)])[ \t]+)?$/;
const BLANK_TO_LINE_END = /^[ \t]*(?:\n|$)/;
const LINE_END = /$/gm;
const LIST_MARKER_CHARACTER = /[^ \t>]/g;
const BLANK_LINE = /^[ \t>]*$/;
const INDENT = /^(?: {4}|\t)/;

/** The state of one scan of one document. */
export class Scanner implements ScanOptions {
  readonly source: string;
  /** The source with its code replaced by `CODE_PLACEHOLDER`. Rules are matched against this. */
  readonly prose: string;
  readonly mdx: boolean;
  readonly trusted: boolean;
  readonly generator: Generator | undefined;
  readonly frontMatter: Record<string, unknown>;
  /** The result of the scan. A rule may add patches that rewrite its syntax as plain Markdown. */
  readonly patches: Patch[] = [];
  /** The offset at which the latest `{% raw %}` ends. Template tags before it are plain text. */
  rawEnd = 0;
  /** The last template tag that has its lines to itself, and the column at which its mask starts. */
  lastBlockTag: { end: number; column: number } | undefined;
  /** The offsets of the closing delimiters that have an opener. No rule starts at one. */
  readonly closers = new Set<number>();
  /** The closers of the containers that the scan has seen open, such as `///`. */
  readonly opened = new Set<string>();
  readonly #masks: Masks;
  readonly #nextMatches = new Map<RegExp, Span | undefined>();
  readonly #captures = new Map<RegExp, Set<string>>();

  constructor(source: string, prose: string, masks: Masks, options: ScanOptions) {
    this.source = source;
    this.prose = prose;
    this.mdx = options.mdx;
    this.trusted = options.trusted;
    this.generator = options.generator;
    this.frontMatter = options.frontMatter;
    this.#masks = masks;
  }

  hideInline(span: Span, meaning: Meaning): void {
    this.patches.push(this.#masks.hide(span, meaning, 'inline'));
  }

  /** Masks a span that starts its line as a block, which ends the paragraph before it. */
  hideBlock(span: Span, meaning: Meaning): void {
    this.patches.push(this.#masks.hide(span, meaning, 'block'));
  }

  /** Masks a span as a block if it has its lines to itself, and otherwise inline. */
  hide(span: Span, meaning: Meaning): void {
    const hasRoom = span.end - span.start >= MIN_BLOCK_MASK_LENGTH;
    if (hasRoom && this.isAlone(span)) this.hideBlock(span, meaning);
    else this.hideInline(span, meaning);
  }

  /** Masks at least six characters that end their line, and makes a blank line of the last one. */
  hideBeforeBlankLine(span: Span, meaning: Meaning): void {
    const mask = this.#masks.hide(span, meaning, this.isAlone(span) ? 'block' : 'inline');
    this.patches.push({ start: mask.start, text: `${mask.text.slice(0, -1)}\n` });
  }

  /** Masks a span that starts its line as an element that holds the lines indented below it. */
  hideIndented(span: Span, opening: Opening): void {
    const prefix = this.linePrefix(span.start).replaceAll('\t', '    ');
    this.patches.push(this.#masks.hideAsItem(span, opening, prefix.length));
  }

  /** Masks a line such as `:::` or `////`. Its first three characters are the closer. */
  hideClosingFence(span: Span): void {
    const closer = this.source.slice(span.start, span.start + 3);
    const hasRoom = span.end - span.start >= MIN_BLOCK_MASK_LENGTH;
    if (hasRoom) this.hideBlock(span, { kind: 'close', closer });
    else this.patches.push(fenceMask(closer, span.start));
  }

  /** Masks the delimiters of an inline element, and leaves what is between them to the parser. */
  hidePair(opener: Span, closer: Span, name: string): void {
    const key = `${name} at ${opener.start}`;
    const open: Meaning = { kind: 'open', name, closer: key, attributes: [] };
    const close: Meaning = { kind: 'close', closer: key };
    this.closers.add(closer.start);
    if (opener.end - opener.start > 2) {
      this.hideInline(opener, open);
      this.hideInline(closer, close);
      return;
    }
    const first = { span: opener, meaning: open };
    this.patches.push(...this.#masks.hideShortPair([first, { span: closer, meaning: close }]));
  }

  /** Shows a span as it is written, with a note. */
  keepAsText(span: Span, note: Note): void {
    this.hideInline(span, { kind: 'nodes', nodes: [text(this.textOf(span))], note });
  }

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  /** Masks a span, inline, that means one finished node. */
  replace(span: Span, node: Node): void {
    this.hideInline(span, { kind: 'nodes', nodes: [node] });
  }

  /** Returns what comes before an offset on its line, or the end of that if the line is long. */
  linePrefix(offset: number): string {
    const before = this.source.slice(Math.max(0, offset - LINE_LOOKAROUND), offset);
    return before.slice(before.lastIndexOf('\n') + 1);
  }

  /** Returns the span from an offset to the end of its line. */
  restOfLine(offset: number): Span {
    return { start: offset, end: this.findNext(LINE_END, offset)?.start ?? this.source.length };
  }

  /**
   * Returns the next line, or with `skipBlank` the next that has text, if it is indented four
   * columns further than `first`, which starts its own line. `after` is the end of a line. The
   * result starts at the column of `first`.
   */
  indentedLine(first: number, after: number, skipBlank = false): Span | undefined {
    const prefix = this.linePrefix(first).replace(LIST_MARKER_CHARACTER, ' ');
    for (let start = after + 1; start < this.source.length;) {
      const newline = this.source.indexOf('\n', start);
      const end = newline < 0 ? this.source.length : newline;
      const line = this.source.slice(start, end);
      if (!BLANK_LINE.test(line)) {
        const isIndented = line.startsWith(prefix) && INDENT.test(line.slice(prefix.length));
        return isIndented ? { start: start + prefix.length, end } : undefined;
      }
      if (!skipBlank) return undefined;
      start = end + 1;
    }
    return undefined;
  }

  /** Returns all the lines that `indentedLine` finds in a row, as one span. */
  indentedLines(first: number, after: number): Span | undefined {
    let lines: Span | undefined;
    for (
      let line = this.indentedLine(first, after);
      line;
      line = this.indentedLine(first, line.end)
    ) {
      lines = { start: lines?.start ?? line.start, end: line.end };
    }
    return lines;
  }

  /** Whether a span has its lines to itself. */
  isAlone({ start, end }: Span): boolean {
    return this.startsLine(start) && this.endsLine(end);
  }

  /** Whether only indentation and quote or list markers come before an offset on its line. */
  startsLine(offset: number): boolean {
    return CONTAINER_MARKERS_ONLY.test(this.linePrefix(offset));
  }

  /** Whether only white space comes after an offset on its line. */
  endsLine(offset: number): boolean {
    return BLANK_TO_LINE_END.test(this.source.slice(offset, offset + LINE_LOOKAROUND));
  }

  /**
   * Finds the next match in the source of a constant pattern with the `g` flag. `from` must never
   * decrease. The last answer is reused, so a page of openers with no closer takes linear time.
   */
  findNext(pattern: RegExp, from: number): Span | undefined {
    if (this.#nextMatches.has(pattern)) {
      const last = this.#nextMatches.get(pattern);
      if (last === undefined || last.start >= from) return last;
    }

    pattern.lastIndex = from;
    const match = pattern.exec(this.source);
    const span = match ? { start: match.index, end: match.index + match[0].length } : undefined;
    this.#nextMatches.set(pattern, span);
    return span;
  }

  /** Returns, in lower case, all that the first group of a constant `g` pattern captures. */
  capturesOf(pattern: RegExp): ReadonlySet<string> {
    let captures = this.#captures.get(pattern);
    if (!captures) {
      const matches = this.prose.matchAll(pattern);
      captures = new Set(Array.from(matches, ([, capture = '']) => capture.toLowerCase()));
      this.#captures.set(pattern, captures);
    }
    return captures;
  }
}
