/** The `split` layout, which shows prose beside its example. */
import { type Element, element, hasClass, type Node, withoutBlanks } from '../tree/nodes.ts';

interface Row {
  /** The prose before the examples. */
  lead: Node[];
  code: Node[];
  /** The prose after the examples. */
  rest: Node[];
}

const ROW_PARTS = ['lead', 'code', 'rest'] as const;

/**
 * Groups a page's blocks into rows, keeping their order. Each heading starts a row, and so does
 * prose between two examples, which goes with the second.
 */
export function intoRows(nodes: readonly Node[]): Node[] {
  const rows: Row[] = [];
  const startRow = (lead: Node[]): Row => {
    const row = { lead, code: [], rest: [] };
    rows.push(row);
    return row;
  };

  for (const node of withoutBlanks(nodes)) {
    let row = rows.at(-1);
    if (!row || node.type === 'heading') row = startRow([]);

    if (isExample(node)) {
      if (row.rest.length > 0) {
        const proseBetween = row.rest.splice(0);
        row = startRow(proseBetween);
      }
      row.code.push(node);
    } else if (row.code.length > 0) {
      row.rest.push(node);
    } else {
      row.lead.push(node);
    }
  }
  return rows.map(rowElement);
}

function rowElement(row: Row): Element {
  const filledParts = ROW_PARTS.filter((part) => row[part].length > 0);
  const cells = filledParts.map((part) => element('div', { class: `row-${part}` }, row[part]));
  return element('div', { class: 'row' }, cells);
}

/** An example is a code block, or tabs that contain one. */
function isExample(node: Node): boolean {
  if (node.type !== 'element') return node.type === 'block';
  return (hasClass(node, 'tabs') || hasClass(node, 'tab')) && node.children.some(isExample);
}
