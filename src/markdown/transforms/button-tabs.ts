import {
  type Element,
  element,
  isElement,
  lineOf,
  type Node,
  walk,
  withoutBlanks,
} from '../tree/nodes.ts';

/**
 * Makes tabs of a `<div>` that has a row of buttons and then one `<div>` for each. Such tabs depend
 * on a script of the other theme's, without which the panels would have no labels.
 */
export function readButtonTabs(nodes: readonly Node[]): void {
  walk(nodes, (node) => {
    if (!isElement(node, 'div')) return;
    const [row, ...panels] = withoutBlanks(node.children);
    const labels = isElement(row, 'div') ? labelsIn(row) : [];
    if (labels.length < 2 || labels.length !== panels.length) return;
    if (!panels.every((panel) => isElement(panel, 'div'))) return;

    const items = panels.map((panel, index) =>
      element('.TabItem', { label: labels[index] }, [panel], panel.span),
    );
    node.children = [element('.Tabs', {}, items, node.span)];
  });
}

/** Returns none if the row has anything but buttons with text. */
function labelsIn(row: Element): string[] {
  const labels = withoutBlanks(row.children).map((child) =>
    isElement(child, 'button') ? lineOf(child.children) : '',
  );
  return labels.includes('') ? [] : labels;
}
