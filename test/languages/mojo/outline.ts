import { mojo } from '../../../src/languages/mojo/adapter.ts';
import type { ParseOptions } from '../../../src/model/adapter.ts';
import type { Declaration, Item } from '../../../src/model/syntax.ts';

export const parse = (text: string, options: Partial<ParseOptions> = {}) =>
  mojo.parse(text, { bodies: true, ...options });

export function declarations(text: string, options: Partial<ParseOptions> = {}) {
  const flatten = (items: Item[]): Declaration[] =>
    items.flatMap((item) =>
      item.node === 'declaration'
        ? [item, ...flatten(item.members ?? [])]
        : item.node === 'extension'
          ? flatten(item.members)
          : [],
    );
  return flatten(parse(text, options).items);
}

export const named = (text: string, name: string, options: Partial<ParseOptions> = {}) =>
  declarations(text, options).find((one) => one.name === name)!;

/** A tree in brief: `+x` declares, `?x` declares if new, `{…}` is a scope and `<…>` a construct of unknown type. */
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
    case 'declaration':
      return `${item.implicit ? '?' : '+'}${item.name}${item.type ? `:${sketch(item.type)}` : ''}${item.value ? `=${sketch(item.value)}` : ''}`;
    default:
      return item.node;
  }
}
