/** Traverses syntax trees without resolving anything. walk.ts is the walk that has scopes. */
import type { Declaration, Expression, Extension, Item, Word } from '../../model/syntax.ts';

/** Returns the nodes directly inside a node. */
export function childrenOf(item: Item): readonly Item[] {
  switch (item.node) {
    case 'declaration':
    case 'extension':
      return childrenOfDeclaration(item);
    case 'scope':
      return item.opens ? [...item.opens, ...item.items] : item.items;
    case 'member':
      return item.base ? [item.base] : [];
    case 'call':
      return [item.callee, ...item.arguments.map(({ value }) => value)];
    case 'operation':
      return item.operands;
    case 'literal':
    case 'opaque':
      return item.parts ?? [];
    case 'marked':
      return [item.operand];
    case 'element':
      return [item.collection];
    default:
      return [];
  }
}

function childrenOfDeclaration(item: Declaration | Extension): Item[] {
  const { typeParameters = [], conformances = [], constraints = [], members = [] } = item;
  const own = item.node === 'declaration' ? item : undefined;
  const parameters = [...typeParameters, ...(own?.parameters ?? [])];
  const children = [
    item.node === 'extension' ? item.subject : undefined,
    ...parameters.flatMap((parameter) => [parameter.type, parameter.default]),
    ...conformances,
    ...constraints,
    own?.type,
    own?.value,
    ...members,
    ...(own?.body ?? []),
  ];
  return children.filter((child) => child !== undefined);
}

/** Returns these nodes and all that they contain, each once, parents first. */
export function descendantsOf(items: readonly Item[]): Set<Item> {
  // The set is a queue too: the loop also visits the nodes that it adds.
  const nodes = new Set(items);
  for (const node of nodes) {
    for (const child of childrenOf(node)) nodes.add(child);
  }
  return nodes;
}

/** Returns the word by which a callee is named: `parse` in `text.parse[Int]`. */
export function calleeWord(callee: Expression): Word | undefined {
  let inner = callee;
  while (inner.node === 'call' || inner.node === 'marked') {
    inner = inner.node === 'call' ? inner.callee : inner.operand;
  }
  return inner.node === 'name' || inner.node === 'member' ? inner : undefined;
}

/** Returns an expression without the sigils around it. */
export function unmarked(expression: Expression): Expression {
  return expression.node === 'marked' ? unmarked(expression.operand) : expression;
}
