/** Parses Mojo for tests, and gives short views of the tree. */
import { mojo } from '../../../src/languages/mojo/adapter.ts';
import type { ParseOptions } from '../../../src/model/adapter.ts';
import type { Declaration, Item } from '../../../src/model/syntax.ts';

export const parse = (text: string, options: Partial<ParseOptions> = {}) =>
  mojo.parse(text, { bodies: true, ...options });

/** Lists the declarations in a text, each followed by its members. Locals are left out. */
export function declarations(text: string, options: Partial<ParseOptions> = {}) {
  return parse(text, options).items.flatMap(declarationsIn);
}

function declarationsIn(item: Item): Declaration[] {
  if (item.node === 'extension') return item.members.flatMap(declarationsIn);
  if (item.node !== 'declaration') return [];
  return [item, ...(item.members ?? []).flatMap(declarationsIn)];
}

/** Returns the first declaration with this name. */
export const named = (text: string, name: string, options: Partial<ParseOptions> = {}) =>
  declarations(text, options).find((declaration) => declaration.name === name)!;

/**
 * Writes a tree in brief. `+x` is a declaration, `?x` an implicit one, `{…}` a scope, and `<…>` a
 * construct of unknown type.
 */
export function sketch(item: Item): string {
  const all = (items: Item[] = []) => items.map(sketch).join(' ');
  switch (item.node) {
    case 'name':
      return item.name;
    case 'member':
      return `${item.base ? sketch(item.base) : ''}.${item.name}`;
    case 'call': {
      const list = item.arguments
        .map(({ label, value }) => (label ? `${label.name}=` : '') + sketch(value))
        .join(', ');
      return sketch(item.callee) + (item.brackets === 'round' ? `(${list})` : `[${list}]`);
    }
    case 'operation':
      return `${item.method}(${all(item.operands)})`;
    case 'literal':
      return `${item.type ?? 'literal'}${item.parts?.length ? `<${all(item.parts)}>` : ''}`;
    case 'marked':
      return `${sketch(item.operand)}^`;
    case 'element':
      return `each(${sketch(item.collection)})`;
    case 'opaque':
      return `<${all(item.parts)}>`;
    case 'scope':
      return `{${all(item.items)}}`;
    case 'declaration': {
      const type = item.type ? `:${sketch(item.type)}` : '';
      const value = item.value ? `=${sketch(item.value)}` : '';
      return `${item.implicit ? '?' : '+'}${item.name}${type}${value}`;
    }
    default:
      return item.node;
  }
}
