import { LIMITS } from '../../model/limits.ts';
import { IMPLIED_ENDS } from './html-elements.ts';
import type { Element, HeadingNode, Node } from './nodes.ts';

interface Frame {
  children: Node[];
  /** What ends it. Markdown's own containers have none: only their end does. */
  closer?: string;
  /** Its closer came inside a Markdown container, and takes effect after that. */
  closed?: boolean;
}

/** Thrown with the offset at which a tree passes the nesting limit. */
export class NestingError extends Error {
  readonly offset: number;

  constructor(offset: number) {
    super('The tree nests too deep.');
    this.offset = offset;
  }
}

/** Builds one balanced tree from Markdown's containers and from tags that open and close anywhere among them. */
export class TreeBuilder {
  readonly root: Node[] = [];
  readonly #frames: Frame[] = [{ children: this.root }];

  /** The nodes so far of the innermost open element. */
  get siblings(): Node[] {
    return this.#frames.at(-1)?.children ?? this.root;
  }

  add(node: Node): void {
    this.siblings.push(node);
  }

  /** Adds a node, and as its children all that `fill` adds. Tags left open inside it end with it. */
  within(node: Element | HeadingNode, fill: () => void): void {
    this.add(node);
    this.into(node.children, node.span.start, fill);
  }

  /** Sends all that `fill` adds to a list apart. */
  into(children: Node[], offset: number, fill: () => void): void {
    const depth = this.#frames.length;
    this.#push({ children }, offset);
    fill();
    this.#frames.length = depth;
    while (this.#frames.at(-1)?.closed) this.#frames.pop();
  }

  open(node: Element, closer: string): void {
    const ended = IMPLIED_ENDS.get(closer);
    while (ended?.includes(this.#frames.at(-1)?.closer ?? '')) this.#frames.pop();
    this.add(node);
    this.#push({ children: node.children, closer }, node.span.start);
  }

  /** False if nothing that it closes is open. */
  close(closer: string): boolean {
    const at = this.#frames.findLastIndex((frame) => frame.closer === closer && !frame.closed);
    if (at < 0) return false;
    const inside = this.#frames.slice(at);
    if (inside.every((frame) => frame.closer !== undefined)) this.#frames.length = at;
    else for (const frame of inside) frame.closed = frame.closer !== undefined;
    return true;
  }

  isOpen(closer: string): boolean {
    return this.#frames.some((frame) => frame.closer === closer);
  }

  #push(frame: Frame, offset: number): void {
    // The root, and the paragraph in the innermost container, are no levels of nesting.
    if (this.#frames.push(frame) > LIMITS.nesting + 2) throw new NestingError(offset);
  }
}
