/**
 * Masks hide other generators' syntax, such as `:::note` or `{% hint %}`, from the parser.
 *
 * Sätteri is native code whose grammar we cannot extend, and it would misread that syntax or, in
 * MDX, reject it. So before parsing, each piece is replaced with a placeholder, a mask, and its
 * meaning is put aside. The parser passes masks through as ordinary text, and parse/inline.ts then
 * puts each meaning into the tree. A mask is exactly as long as what it hides, so every offset that
 * the parser reports is also an offset into the author's file.
 *
 * A mask is a marker, two digits that give the index of what it hides, and filler:
 *
 *     a {% badge %} b        becomes    a IDDFFFFFFFF b
 *     :::note Title          becomes    # BDDFF Title
 *     !!! note "Title"       becomes    +   # LDDFTitle"
 *
 * Here I, B, L and F are Unicode noncharacters, which no page has a use for, and D is a private-use
 * character. The second form is a block mask. It is disguised as a heading, because a heading ends
 * a paragraph and stays inside the list or quote around it. The third is disguised as a list item,
 * so that the parser gives it the indented lines that follow.
 */
import { anyOf } from '../../model/pattern.ts';
import type { Span } from '../../model/source.ts';
import type { Attribute, Node } from '../tree/nodes.ts';

/** Tells the author that some syntax is left out, or shown as text. */
export interface Note {
  topic: string;
  message: string;
}

/** The element that a mask starts. */
export interface Opening {
  name: string;
  attributes: Attribute[];
  /** Set if the rest of the line is the element's title, to the sign that ends it, if any. */
  titleEnd?: '' | ']' | '"';
}

/** What a masked piece of syntax adds to the tree. Its note is given unless it is in code. */
export type Meaning = { note?: Note } &
  /** Finished nodes, or none for a comment. */
  (
    | { kind: 'nodes'; nodes: Node[] }
    /** The start of an element, which lasts until a `close` with the same `closer`. */
    | (Opening & { kind: 'open'; closer: string })
    | { kind: 'close'; closer: string }
    /** The start of an element whose content is the lines that are indented below it. */
    | (Opening & { kind: 'indented' })
    /** The hidden text is read as raw HTML. */
    | { kind: 'html' }
  );

/** A masked piece of the source. */
export interface Hidden {
  span: Span;
  meaning: Meaning;
}

/** Text that overwrites the same amount of other text. */
export interface Patch {
  start: number;
  text: string;
}

/** The meaning of syntax that leaves no trace on the page. */
export const NOTHING: Meaning = { kind: 'nodes', nodes: [] };

/** The closer of a `:::` directive. */
export const COLONS = ':::';

/** What disguises a block mask as a heading. The parser removes it from the heading's text. */
const HEADING_PREFIX = '# ';

/** The length of the shortest text that a block mask can hide. An inline mask needs three. */
export const MIN_BLOCK_MASK_LENGTH = 5;

const INLINE_MARKER = '\uFDD0';
const BLOCK_MARKER = '\uFDD1';
const FILLER = '\uFDD2';
const ITEM_MARKER = '\uFDD6';
/** Starts a mask of two characters, whose index has one digit. */
const SHORT_MARKER = '\uFDD7';
/** A closing fence is too short to hold an index, so each has a marker of its own. */
const MARKERS_BY_FENCE = new Map([
  [COLONS, '\uFDD3'],
  ['///', '\uFDD8'],
  ['```', '\uFDD9'],
  ['~~~', '\uFDDA'],
]);
/** Markers for the characters that start JSX and expressions in MDX. */
const MARKERS_BY_LITERAL = new Map([
  ['<', '\uFDD4'],
  ['{', '\uFDD5'],
]);
const FENCES_BY_MARKER = inverse(MARKERS_BY_FENCE);
const LITERALS_BY_MARKER = inverse(MARKERS_BY_LITERAL);

/** The marker of a list item whose content is indented by four columns. */
const ITEM_PREFIX = '+   ';
const TAB_WIDTH = 4;

/** An index is written in base 4096, with U+E000 to U+EFFF as its digits. */
const DIGIT_ZERO = 0xe000;
const RADIX = 0x1000;

const RESERVED = /[\uFDD0-\uFDDA]/;
const EVERY_RESERVED = new RegExp(RESERVED, 'g');
const ITEM_MASK = /(?:(?:\+[ \t]{1,3})?# )?\uFDD6[\uE000-\uEFFF]{2}\uFDD2*/;
const BLOCK_MASK = /(?:# )?\uFDD1[\uE000-\uEFFF]{2}\uFDD2*/;
const FENCE_MASK = /(?:# )?[\uFDD3\uFDD8-\uFDDA]/;
const INLINE_MASK = /\uFDD0[\uE000-\uEFFF]{2}\uFDD2*|\uFDD7[\uE000-\uEFFF]/;
const LITERAL_MASK = /[\uFDD4\uFDD5]/;
const EVERY_MASK = anyOf('g', ITEM_MASK, BLOCK_MASK, FENCE_MASK, INLINE_MASK, LITERAL_MASK);

/** Replaces the characters that masks are made of with U+FFFD, so no page can forge a mask. */
export function withoutReserved(text: string): string {
  return hasMask(text) ? text.replace(EVERY_RESERVED, '\uFFFD') : text;
}

export function hasMask(value: string): boolean {
  return RESERVED.test(value);
}

/** Whether a heading that starts with this text is really a block mask. */
export function isBlockMask(headingText: string): boolean {
  const marker = headingText.charAt(0);
  return marker === BLOCK_MARKER || marker === ITEM_MARKER || FENCES_BY_MARKER.has(marker);
}

/** Returns the closing fence, such as `:::`, that a heading with this text really is, if any. */
export function maskedFence(headingText: string): string | undefined {
  return FENCES_BY_MARKER.get(headingText.charAt(0));
}

/** Returns the block mask for a closing fence of three characters, which is its own closer. */
export function fenceMask(fence: string, start: number): Patch {
  const marker = MARKERS_BY_FENCE.get(fence);
  return { start, text: marker === undefined ? fence : HEADING_PREFIX + marker };
}

/** Returns a mask that makes a `<` or a `{` plain text, or undefined for any other character. */
export function literalMask(character: string, start: number): Patch | undefined {
  const marker = MARKERS_BY_LITERAL.get(character);
  return marker === undefined ? undefined : { start, text: marker };
}

/** Returns a patch that overwrites a span with some text, padded with spaces. */
export function overwrite({ start, end }: Span, text = ''): Patch {
  return { start, text: text.padEnd(end - start) };
}

/** Applies patches from left to right. One that overlaps an earlier one is skipped. */
export function applyPatches(text: string, patches: readonly Patch[]): string {
  let result = '';
  for (const patch of patches.toSorted((a, b) => a.start - b.start)) {
    if (patch.start >= result.length) result += text.slice(result.length, patch.start) + patch.text;
  }
  return result + text.slice(result.length);
}

/** Makes the masks of one document, and remembers what each of them hides. */
export class Masks {
  readonly #source: string;
  readonly #hidden: Hidden[] = [];
  readonly #short: Hidden[] = [];

  constructor(source: string) {
    this.#source = source;
  }

  /** Records what a span means, and returns the patch that masks it. */
  hide(span: Span, meaning: Meaning, form: 'inline' | 'block'): Patch {
    const marker = form === 'block' ? HEADING_PREFIX + BLOCK_MARKER : INLINE_MARKER;
    return this.#mask(span, meaning, marker);
  }

  /** Masks at least seven characters, which start at some column, as a list item. */
  hideAsItem(span: Span, opening: Opening, column: number): Patch {
    const hasRoom = span.end - span.start >= ITEM_PREFIX.length + MIN_BLOCK_MASK_LENGTH;
    // A tab indents the content too, but by five columns if the `+` is just before a tab stop.
    const shortPrefix = (column + 1) % TAB_WIDTH === 0 ? '+ ' : '+\t';
    const marker = (hasRoom ? ITEM_PREFIX : shortPrefix) + HEADING_PREFIX + ITEM_MARKER;
    return this.#mask(span, { ...opening, kind: 'indented' }, marker);
  }

  /** Masks two spans of two characters each, or neither if the document has too many such. */
  hideShortPair(pair: readonly [Hidden, Hidden]): Patch[] {
    if (this.#short.length >= RADIX) return [];
    return pair.map((hidden) => {
      const digit = String.fromCharCode(DIGIT_ZERO + this.#short.length);
      this.#short.push(hidden);
      return { start: hidden.span.start, text: SHORT_MARKER + digit };
    });
  }

  /** Returns a value from the parser as the author wrote it. */
  reveal(value: string): string {
    if (!hasMask(value)) return value;
    return value.replace(EVERY_MASK, (mask) => this.#sourceOf(mask));
  }

  /** Like `reveal`, but a tag that means text, such as `{% link a.md %}`, becomes that text. */
  revealUrl(value: string): string {
    if (!hasMask(value)) return value;
    return value.replace(EVERY_MASK, (mask) => {
      const meaning = this.#hiddenBy(mask)?.meaning;
      const node = meaning?.kind === 'nodes' ? meaning.nodes[0] : undefined;
      return node?.type === 'text' ? node.value : this.#sourceOf(mask);
    });
  }

  /** Returns the first piece of a value that has a note, such as a variable that is not filled in. */
  findNoted(value: string): Hidden | undefined {
    if (!hasMask(value)) return undefined;
    const hidden = this.split(value).filter((piece) => typeof piece === 'object');
    return hidden.find(({ meaning }) => meaning.note);
  }

  /** Splits prose into its plain text and what its masks hide, in order. */
  split(value: string): (string | Hidden)[] {
    const pieces: (string | Hidden)[] = [];
    let position = 0;
    for (const { 0: mask, index } of value.matchAll(EVERY_MASK)) {
      pieces.push(value.slice(position, index), this.#hiddenBy(mask) ?? this.#sourceOf(mask));
      position = index + mask.length;
    }
    pieces.push(value.slice(position));
    return pieces.filter((piece) => piece !== '');
  }

  #mask(span: Span, meaning: Meaning, marker: string): Patch {
    const mask = marker + encodeIndex(this.#hidden.length);
    this.#hidden.push({ span, meaning });
    return { start: span.start, text: mask.padEnd(span.end - span.start, FILLER) };
  }

  /** Returns undefined for the masks that have no index: a literal and a closing fence. */
  #hiddenBy(mask: string): Hidden | undefined {
    if (mask.startsWith(SHORT_MARKER)) return this.#short[mask.charCodeAt(1) - DIGIT_ZERO];
    const markerAt = mask.search(RESERVED);
    const digits = mask.slice(markerAt + 1, markerAt + 3);
    return digits === '' ? undefined : this.#hidden[decodeIndex(digits)];
  }

  #sourceOf(mask: string): string {
    const span = this.#hiddenBy(mask)?.span;
    if (span) return this.#source.slice(span.start, span.end);
    const marker = mask.slice(-1);
    return LITERALS_BY_MARKER.get(marker) ?? FENCES_BY_MARKER.get(marker) ?? '';
  }
}

function inverse(map: ReadonlyMap<string, string>): Map<string, string> {
  return new Map(Array.from(map, ([key, value]) => [value, key]));
}

function encodeIndex(index: number): string {
  return String.fromCharCode(DIGIT_ZERO + Math.floor(index / RADIX), DIGIT_ZERO + (index % RADIX));
}

function decodeIndex(digits: string): number {
  const high = digits.charCodeAt(0) - DIGIT_ZERO;
  const low = digits.charCodeAt(1) - DIGIT_ZERO;
  return high * RADIX + low;
}
