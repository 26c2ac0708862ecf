import { LIMITS } from '../../model/limits.ts';
import { IMPLIED_ENDS } from './html-elements.ts';
import type { Element, HeadingNode, Node } from './nodes.ts';

/** A tag or a Markdown container that is still open. */
interface Frame {
  children: Node[];
  /** What closes a tag: its name, or a dialect's marker such as `:::`. Containers have none. */
  closer?: string;
  /** Set when the closer came inside a container. The tag then ends when that container does. */
  isClosePending?: boolean;
}

/** The root, and the paragraph in the innermost container, do not count as levels of nesting. */
const MAX_FRAMES = LIMITS.nesting + 2;

/** Thrown with the offset at which a tree passes the nesting limit. */
export class NestingError extends Error {
  readonly offset: number;

  constructor(offset: number) {
    super('The tree nests too deep.');
    this.offset = offset;
  }
}

/**
 * Builds one balanced tree from two kinds of parent. Markdown's containers, such as lists and
 * paragraphs, always nest properly. Tags (raw HTML, `:::`, `{% hint %}`) may open and close
 * anywhere among them, or never close.
 */
export class TreeBuilder {
  readonly root: Node[] = [];
  readonly #frames: Frame[] = [{ children: this.root }];

  /** The children so far of the innermost open element. */
  get siblings(): Node[] {
    return this.#frames.at(-1)?.children ?? this.root;
  }

  add(node: Node): void {
    this.siblings.push(node);
  }

  /** Adds a container whose children are all that `addChildren` adds. Open tags end with it. */
  addContainer(node: Element | HeadingNode, addChildren: () => void): void {
    this.add(node);
    this.collectInto(node.children, node.span.start, addChildren);
  }

  /** Sends all that `addChildren` adds to a list, which need not be part of the tree. */
  collectInto(children: Node[], offset: number, addChildren: () => void): void {
    const depth = this.#frames.length;
    this.#push({ children }, offset);
    addChildren();
    this.#frames.length = depth;
    while (this.#frames.at(-1)?.isClosePending) this.#frames.pop();
  }

  /** Adds a tag, which takes the following nodes as its children until `close(closer)`. */
  open(node: Element, closer: string): void {
    const impliedEnds = IMPLIED_ENDS.get(closer);
    while (impliedEnds?.includes(this.#frames.at(-1)?.closer ?? '')) this.#frames.pop();
    this.add(node);
    this.#push({ children: node.children, closer }, node.span.start);
  }

  /** Closes the innermost tag with this closer, and the tags inside it. Ignores a stray closer. */
  close(closer: string): void {
    const index = this.#frames.findLastIndex(
      (frame) => frame.closer === closer && !frame.isClosePending,
    );
    if (index < 0) return;

    const closing = this.#frames.slice(index);
    const tags = closing.filter((frame) => frame.closer !== undefined);
    const isInsideContainer = tags.length < closing.length;
    if (isInsideContainer) {
      for (const tag of tags) tag.isClosePending = true;
    } else {
      this.#frames.length = index;
    }
  }

  isOpen(closer: string): boolean {
    return this.#frames.some((frame) => frame.closer === closer);
  }

  #push(frame: Frame, offset: number): void {
    this.#frames.push(frame);
    if (this.#frames.length > MAX_FRAMES) throw new NestingError(offset);
  }
}
