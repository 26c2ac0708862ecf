import type { Declaration, Expression, Item, Parameter } from '../../model/syntax.ts';
import { opaque } from './context.ts';

interface Entry {
  declaration: Declaration;
  siblings: Item[];
  index: number;
}

/**
 * Leaves one declaration where a file has several of one thing: a prototype and its definition, an opaque
 * struct and its fields, or a doc comment apart from its `def`. The fullest stays, with the first doc comment.
 */
export function mergeRedeclarations(text: string, items: Item[]): void {
  const kept = new Map<string, Entry>();
  const awaitingDefinition = new Map<string, Entry>();
  const visit = (siblings: Item[], path: string): void => {
    for (const [index, item] of siblings.entries()) {
      if (item.node === 'scope' && item.transparent) visit(item.items, path);
      if (item.node !== 'declaration') continue;
      if (item.kind === 'namespace') visit(item.members ?? [], `${path}${item.name} `);
      // An example may declare a variable afresh.
      if (item.kind === 'namespace' || (item.kind === 'variable' && item.visibility !== 'public')) {
        continue;
      }
      const entry = { declaration: item, siblings, index };
      const name = `${path}${item.kind} ${item.name}`;
      const key = name + overloadOf(text, item);
      const earlier = kept.get(key) ?? (item.doc ? undefined : awaitingDefinition.get(name));
      awaitingDefinition.delete(name);
      if (isDescribedOnly(text, item) && !item.parameters?.some(({ type }) => type)) {
        awaitingDefinition.set(name, entry);
      }
      kept.set(key, earlier ? merge(text, earlier, entry) : entry);
    }
  };
  visit(items, '');
}

function merge(text: string, earlier: Entry, later: Entry): Entry {
  const isFuller = fullness(text, later.declaration) > fullness(text, earlier.declaration);
  const [winner, loser] = isFuller ? [later, earlier] : [earlier, later];
  winner.declaration.doc = earlier.declaration.doc ?? later.declaration.doc;
  const dropped = loser.declaration;
  loser.siblings[loser.index] = isDescribedOnly(text, dropped)
    ? opaque(dropped.span)
    : asUse(dropped);
  return winner;
}

function isDescribedOnly(text: string, { span }: Declaration): boolean {
  return text.startsWith('#|', span.start);
}

/** How much there is of a declaration's `def`. */
function fullness(text: string, declaration: Declaration): number {
  return isDescribedOnly(text, declaration) ? 0 : declaration.span.end - declaration.span.start;
}

/** Overloads differ in the types of their parameters. */
function overloadOf(
  text: string,
  { parameters = [], signature, badges = [] }: Declaration,
): string {
  const typeOf = ({ span, nameSpan, variadic }: Parameter): string =>
    variadic ??
    (span && nameSpan ? text.slice(nameSpan.end, span.end).replace(/\s+/g, ' ').trim() : '');
  return JSON.stringify([
    signature?.text.startsWith('(def-concept-macro'),
    parameters.map(typeOf),
    badges,
  ]);
}

/** A dropped declaration still mentions its name and its types. */
function asUse({ kind, name, nameSpan, span, type, parameters = [] }: Declaration): Expression {
  const role = kind === 'struct' ? 'type' : kind === 'variable' ? 'value' : 'callee';
  const types = [type, ...parameters.map((parameter) => parameter.type)].filter(
    (use) => use !== undefined,
  );
  return opaque(span, [{ node: 'name', name, span: nameSpan, role }, ...types]);
}
