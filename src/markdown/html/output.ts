import type { Problem } from '../../model/diagnostic.ts';
import type { Element, HeadingNode, Node } from '../tree/nodes.ts';
import type { HtmlAttributes } from './attributes.ts';
import type { RenderHooks } from './hooks.ts';
import type { Writer } from './writer.ts';

/** The nodes whose HTML depends on the whole document, and not only on the node. */
export type DocumentLeaf = Extract<Node, { type: 'block' | 'footnote' | 'expression' }>;

export interface PlacedHeading {
  level: number;
  id: string;
}

/**
 * Where the serializer writes, and the decisions that it leaves to its caller. There are two: one
 * for a document (../document-output.ts) and one for computed JSX (../mdx/script-runtime.ts).
 */
export interface Output {
  writer: Writer;
  hooks: Pick<RenderHooks, 'strings' | 'link' | 'image' | 'reference'>;
  /** See `ReadOptions.trusted`. */
  trusted: boolean;

  /** Collects the notes about what is not shown as its author meant it. */
  notes?: Problem[];

  /** The id of the last heading. The serializer keeps this and the next two up to date. */
  section?: string;
  inLink?: boolean;
  inSvg?: boolean;

  /** Returns the id to write for one that the document has, or undefined if it is taken. */
  claimId(id: string): string | undefined;
  /** Returns the level and the id to write for a heading, or undefined to leave it out. */
  placeHeading(node: HeadingNode): PlacedHeading | undefined;
  writeLeaf(node: DocumentLeaf): void;
  /**
   * Returns the index of a new slot for a component, or for an HTML element with computed
   * attributes, whose other attributes are `known`. Returns undefined if it gets no slot.
   */
  slotFor(node: Element, known?: HtmlAttributes): number | undefined;
}
