/** Parses Dale for the tests, and lists parts of the tree. */
import { dale } from '../../../src/languages/dale/adapter.ts';

export const parse = (text, options = {}) => dale.parse(text, { bodies: true, ...options });

/** Every object in a tree that has a `node`, parents first. */
export function nodesOf(tree) {
  if (typeof tree !== 'object' || tree === null) return [];
  return [...(tree.node ? [tree] : []), ...Object.values(tree).flatMap(nodesOf)];
}

/** What a file declares outside procedures, each with its dotted `path`. */
export function declarations(text, items = parse(text).items, prefix = '') {
  return items.flatMap((item) => {
    if (item.node === 'scope') return declarations(text, item.items, prefix);
    if (item.node !== 'declaration') return [];
    return [
      { ...item, path: prefix + item.name },
      ...declarations(text, item.members ?? [], `${prefix}${item.name}.`),
    ];
  });
}

export const paths = (text) => declarations(text).map(({ path }) => path);

/** The names that a text uses, in order of position. */
export function uses(text) {
  const nodes = nodesOf(parse(text, { fragment: true }).items);
  const found = nodes.filter(
    ({ node, primitive }) => (node === 'name' && !primitive) || node === 'member',
  );
  // One use can be in the tree several times, as the type of a struct literal is.
  const byPosition = new Map(found.map((use) => [use.span.start, use]));
  return [...byPosition.values()].sort((a, b) => a.span.start - b.span.start);
}

export const usedNames = (text) => uses(text).map(({ name }) => name);
