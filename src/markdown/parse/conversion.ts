/** The state that the files of this folder share while they turn Sätteri's tree into ours. */
import type * as Mdast from 'mdast';
import type { Problem } from '../../model/diagnostic.ts';
import type { Generator } from '../../model/generator.ts';
import type { Hidden, Masks } from '../dialects/masks.ts';
import type { Bindings } from '../mdx/bindings.ts';
import type { TreeBuilder } from '../tree/builder.ts';
import { type Attribute, type Element, emptyElement, type Node } from '../tree/nodes.ts';
import { spanOf } from './satteri.ts';

export interface Conversion {
  /** The text as the author wrote it, with no masks. */
  source: string;
  /** See `ReadOptions.trusted`. */
  trusted: boolean;
  generator: Generator | undefined;
  masks: Masks;
  bindings: Bindings;
  builder: TreeBuilder;
  footnotes: Map<string, Node[]>;
  problems: Problem[];
  /** Converts some of Sätteri's nodes, and adds them to the builder. */
  addNodes(nodes: readonly Mdast.RootContent[]): void;
  /** Adds to the builder what a mask means. */
  addHidden(hidden: Hidden): void;
  /** Returns the document's link definitions, `[label]: url`, by label. */
  definitions(): Map<string, Mdast.Definition>;
  /** Returns the names, as written, of the document's HTML end tags. */
  endTagNames(): Set<string>;
}

/** Adds an element in place of one of Sätteri's nodes, by default with that node's children. */
export function addElement(
  conversion: Conversion,
  name: string,
  attributes: Attribute[],
  node: Mdast.RootContent,
  children: readonly Mdast.RootContent[] = childrenOf(node),
): Element {
  const added = emptyElement(name, attributes, spanOf(node));
  conversion.builder.addContainer(added, () => conversion.addNodes(children));
  return added;
}

function childrenOf(node: Mdast.RootContent): readonly Mdast.RootContent[] {
  return 'children' in node ? node.children : [];
}
