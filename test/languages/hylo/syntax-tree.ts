/** Parses Hylo for the tests, and finds or prints parts of the tree. */
import { hylo } from '../../../src/languages/hylo/adapter.ts';

export function parse(text, options = {}) {
  return hylo.parse(text, { bodies: true, ...options });
}

/** Every node below `value`, parents first. */
export function nodes(value, found = []) {
  if (typeof value !== 'object' || value === null) return found;
  if ('node' in value) found.push(value);
  for (const inner of Object.values(value)) nodes(inner, found);
  return found;
}

/** Finds a declaration by name, at any depth. Throws if the text has a syntax error. */
export function declaration(text, name, options = {}) {
  const parsed = parse(text, options);
  if (parsed.problems.length > 0) throw new Error(parsed.problems[0].message);
  return nodes(parsed.items).find((node) => node.node === 'declaration' && node.name === name);
}

/** A tree on one line, with parentheses around operators and `?{…}` around opaque forms. */
export function show(item) {
  const all = (items = []) => items.map(show).join(', ');
  switch (item.node) {
    case 'name':
      return item.name;
    case 'member':
      return `${item.base ? show(item.base) : ''}.${item.name}`;
    case 'marked':
      return `&«${show(item.operand)}»`;
    case 'operation':
      return `(${item.method} ${all(item.operands)})`;
    case 'literal':
      return `${item.type ?? 'literal'}${item.parts ? `{${all(item.parts)}}` : ''}`;
    case 'element':
      return `each ${show(item.collection)}`;
    case 'opaque':
      return `?{${all(item.parts)}}`;
    case 'scope':
      return `{${all(item.items)}}`;
    case 'declaration': {
      const type = item.type ? `: ${show(item.type)}` : '';
      const value = item.value ? ` = ${show(item.value)}` : '';
      return `def ${item.name}${type}${value}`;
    }
    case 'call': {
      const [open, close] = { round: '()', square: '[]', generic: '<>' }[item.brackets];
      const list = item.arguments.map(
        ({ label, value }) => `${label ? `${label.name}: ` : ''}${show(value)}`,
      );
      return `${show(item.callee)}${open}${list.join(', ')}${close}`;
    }
    default:
      return item.node;
  }
}
