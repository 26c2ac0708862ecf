/**
 * Syntax that Sätteri does not know is hidden from it behind masks of the same length, so every offset
 * stays right. A mask is made of Unicode noncharacters and carries the index of what it hides. One that
 * must stand as a block of its own is dressed as a heading, which ends a paragraph and keeps its container.
 */
import type { Span } from '../../model/source.ts';
import type { Attribute, Node } from '../tree/nodes.ts';

export type Meaning =
  | { kind: 'nodes'; nodes: Node[] }
  /** `titled`: the rest of the line is the title, between brackets or not. */
  | {
      kind: 'open';
      name: string;
      closer: string;
      attributes: Attribute[];
      titled?: 'plain' | 'bracketed';
    }
  | { kind: 'close'; closer: string }
  | { kind: 'html' };

export interface Hidden {
  span: Span;
  meaning: Meaning;
}

export interface Mask extends Hidden {
  block: boolean;
}

/** Text put in the place of as much other text. */
export interface Patch {
  start: number;
  text: string;
}

const INLINE = '\uFDD0';
const BLOCK = '\uFDD1';
const FILLER = '\uFDD2';
/** A bare `:::` is too short to carry an index. */
export const COLONS = '\uFDD3';
const LITERALS = new Map([
  ['<', '\uFDD4'],
  ['{', '\uFDD5'],
]);
const RESERVED = /[\uFDD0-\uFDD5]/;
const MASK =
  /(?:# )?[\uFDD1\uFDD3](?:(?<=\uFDD1)[\uE000-\uEFFF]{2}\uFDD2*)?|\uFDD0[\uE000-\uEFFF]{2}\uFDD2*|[\uFDD4\uFDD5]/g;

export function withoutReserved(text: string): string {
  return RESERVED.test(text) ? text.replace(new RegExp(RESERVED, 'g'), '\uFFFD') : text;
}

export function applyPatches(text: string, patches: readonly Patch[]): string {
  let result = '';
  for (const patch of patches.toSorted((a, b) => a.start - b.start)) {
    if (patch.start >= result.length) result += text.slice(result.length, patch.start) + patch.text;
  }
  return result + text.slice(result.length);
}

/** Makes the parser take a `<` or a `{` as text. */
export function literal(character: string, start: number): Patch | undefined {
  const text = LITERALS.get(character);
  return text === undefined ? undefined : { start, text };
}

export class Masks {
  readonly #source: string;
  readonly #hidden: Hidden[] = [];

  constructor(source: string) {
    this.#source = source;
  }

  /** An inline mask needs a span of three characters, and a block five. */
  hide({ span, meaning, block }: Mask): Patch {
    const index = this.#hidden.push({ span, meaning }) - 1;
    const head =
      (block ? `# ${BLOCK}` : INLINE) +
      String.fromCharCode(0xe000 + (index >> 12), 0xe000 + (index & 0xfff));
    return { start: span.start, text: head.padEnd(span.end - span.start, FILLER) };
  }

  covers(value: string): boolean {
    return RESERVED.test(value);
  }

  /** Whether a heading with this text is a block's mask. */
  isBlock(value: string): boolean {
    return value.startsWith(BLOCK) || value.startsWith(COLONS);
  }

  /** The value as the author wrote it. */
  reveal(value: string): string {
    return this.covers(value) ? value.replace(MASK, (mask) => this.#written(mask)) : value;
  }

  /** A link's target, in which a template tag stands for its text. */
  target(value: string): string {
    if (!this.covers(value)) return value;
    return value.replace(MASK, (mask) => {
      const meaning = this.#behind(mask)?.meaning;
      const [node] = meaning?.kind === 'nodes' ? meaning.nodes : [];
      return node?.type === 'text' ? node.value : this.#written(mask);
    });
  }

  /** Takes prose apart into text and what was hidden in it. */
  split(value: string): (string | Hidden)[] {
    const pieces: (string | Hidden)[] = [];
    let at = 0;
    for (const { 0: mask, index } of value.matchAll(MASK)) {
      pieces.push(value.slice(at, index), this.#behind(mask) ?? this.#written(mask));
      at = index + mask.length;
    }
    return [...pieces, value.slice(at)].filter((piece) => piece !== '');
  }

  #behind(mask: string): Hidden | undefined {
    const at = mask.startsWith('#') ? 3 : 1;
    return this.#hidden[(mask.charCodeAt(at) - 0xe000) * 0x1000 + mask.charCodeAt(at + 1) - 0xe000];
  }

  #written(mask: string): string {
    const span = this.#behind(mask)?.span;
    if (span) return this.#source.slice(span.start, span.end);
    return [...LITERALS].find(([, stand]) => stand === mask)?.[0] ?? ':::';
  }
}
