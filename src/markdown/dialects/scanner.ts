/** What a dialect's syntax rule is, and the tools that it has. scan.ts runs the rules. */
import type { Span } from '../../model/source.ts';
import type { Node } from '../tree/nodes.ts';
import type { Masks, Meaning, Patch } from './masks.ts';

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
  /** Masks a match, or leaves it alone. Returns the offset from which the scan continues. */
  mask(scanner: Scanner, span: Span, groups: Partial<Record<string, string>>): number;
}

export interface ScanOptions {
  /** Whether the masked text will be parsed as MDX. */
  mdx: boolean;
  /** See `ReadOptions.trusted`. */
  trusted: boolean;
}

/** How far from a span to look for the ends of its line. */
const LINE_LOOKAROUND = 80;
const CONTAINER_MARKERS_ONLY = /^[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?$/;
const BLANK_TO_LINE_END = /^[ \t]*(?:\n|$)/;

/** The state of one scan of one document. */
export class Scanner {
  readonly source: string;
  /** The source with its code replaced by `CODE_PLACEHOLDER`. Rules are matched against this. */
  readonly prose: string;
  readonly mdx: boolean;
  readonly trusted: boolean;
  /** The result of the scan. A rule may add patches that rewrite its syntax as plain Markdown. */
  readonly patches: Patch[] = [];
  /** The offset at which the latest `{% raw %}` ends. Template tags before it are plain text. */
  rawEnd = 0;
  readonly #masks: Masks;
  readonly #nextMatches = new Map<RegExp, Span | undefined>();
  readonly #captures = new Map<RegExp, Set<string>>();

  constructor(source: string, prose: string, masks: Masks, { mdx, trusted }: ScanOptions) {
    this.source = source;
    this.prose = prose;
    this.mdx = mdx;
    this.trusted = trusted;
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
    if (this.startsLine(span.start) && this.endsLine(span.end)) this.hideBlock(span, meaning);
    else this.hideInline(span, meaning);
  }

  /** Masks a span, inline, that means one finished node. */
  replace(span: Span, node: Node): void {
    this.hideInline(span, { kind: 'nodes', nodes: [node] });
  }

  /** Whether only indentation and quote or list markers come before an offset on its line. */
  startsLine(offset: number): boolean {
    const before = this.source.slice(Math.max(0, offset - LINE_LOOKAROUND), offset);
    const lineStart = before.lastIndexOf('\n') + 1;
    return CONTAINER_MARKERS_ONLY.test(before.slice(lineStart));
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

  /** Returns all that the first group of a constant `g` pattern captures in the prose. */
  capturesOf(pattern: RegExp): ReadonlySet<string> {
    let captures = this.#captures.get(pattern);
    if (!captures) {
      captures = new Set(Array.from(this.prose.matchAll(pattern), (match) => match[1] ?? ''));
      this.#captures.set(pattern, captures);
    }
    return captures;
  }
}
