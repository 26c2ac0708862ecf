import { attributeText, element, isBlank, type Node } from '../tree/nodes.ts';

/**
 * Groups a page's blocks for the layout with prose beside its example, keeping their order. A row starts at
 * each heading, and prose between two examples leads the second.
 */
export function intoRows(nodes: readonly Node[]): Node[] {
  const rows: { lead: Node[]; code: Node[]; rest: Node[] }[] = [];
  for (const node of nodes.filter((candidate) => !isBlank(candidate))) {
    const row = rows.at(-1);
    if (!row || node.type === 'heading') {
      rows.push(
        isExample(node)
          ? { lead: [], code: [node], rest: [] }
          : { lead: [node], code: [], rest: [] },
      );
    } else if (!isExample(node)) (row.code.length > 0 ? row.rest : row.lead).push(node);
    else if (row.rest.length > 0) rows.push({ lead: row.rest.splice(0), code: [node], rest: [] });
    else row.code.push(node);
  }
  return rows.map((row) =>
    element(
      'div',
      { class: 'row' },
      Object.entries(row).flatMap(([part, children]) =>
        children.length > 0 ? [element('div', { class: `row-${part}` }, children)] : [],
      ),
    ),
  );
}

function isExample(node: Node): boolean {
  if (node.type !== 'element') return node.type === 'block';
  return /^tabs?$/.test(attributeText(node, 'class') ?? '') && node.children.some(isExample);
}
