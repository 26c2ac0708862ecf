import { element, type Node, text } from '../tree/nodes.ts';
import { rewrite } from './rewrite.ts';

/** In MkDocs, `[text][name]` may name an anchor instead of a symbol. This links the page's own. */
export function linkAnchorReferences(nodes: Node[], ids: ReadonlySet<string>): void {
  rewrite(nodes, (node) => {
    if (node.type !== 'reference' || node.form !== 'autoref') return undefined;
    if (node.label === undefined || node.text.includes('.') || !ids.has(node.text)) {
      return undefined;
    }

    const label = node.isProse ? text(node.label) : element('code', {}, [text(node.label)]);
    return [element('a', { href: `#${node.text}` }, [label], node.span)];
  });
}
