/** Finds the statements that change a variable, whose first value is then not the whole truth. */
import type { ESTree } from 'rolldown/utils';
import { list, type Place, unknown, type Value } from '../config/value.ts';

const CHANGING_METHODS = new Set(['push', 'unshift', 'splice', 'sort', 'reverse', 'pop', 'shift']);

export interface Change {
  /** The variable that is assigned to, or whose contents are changed. */
  name: string;
  node: ESTree.Node;
}

/** Returns the changes within a statement, and the number of nodes that it has. */
export function changesIn(statement: ESTree.Node): { changes: Change[]; size: number } {
  const changes: Change[] = [];
  const pending: unknown[] = [statement];
  let size = 0;
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next !== 'object' || next === null) continue;
    size += 1;
    const node = next as ESTree.Node;
    const name = variableOf(changedBy(node));
    if (name) changes.push({ name, node });
    for (const child of Object.values(next)) pending.push(child);
  }
  return { changes, size };
}

function changedBy(node: ESTree.Node): ESTree.Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left;
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const { object, property } = node.callee;
  if (property.type !== 'Identifier') return undefined;
  if (property.name === 'assign') return node.arguments[0];
  return CHANGING_METHODS.has(property.name) ? object : undefined;
}

/** Returns `a` for `a.b[0]`. */
function variableOf(target: ESTree.Node | undefined): string | undefined {
  let node = target;
  while (node?.type === 'MemberExpression' || node?.type === 'TSNonNullExpression') {
    node = node.type === 'MemberExpression' ? node.object : node.expression;
  }
  return node?.type === 'Identifier' ? node.name : undefined;
}

/** Keeps what a list or a table is known to hold, and records that there may be more. */
export function changedAt(value: Value, place: Place): Value {
  if (value.kind === 'table') return { ...value, gap: place };
  return value.kind === 'list'
    ? list([...value.items, unknown(place)], value.place)
    : unknown(place);
}
