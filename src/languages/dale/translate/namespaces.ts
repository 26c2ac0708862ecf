/** Builds namespace declarations, including those that a dotted name implies. */
import type { Declaration, Item } from '../../../model/syntax.ts';
import { splitNamespaces } from '../forms/dotted-names.ts';
import { type Atom, type Form, spanOf } from '../forms/forms.ts';
import { signatureOf } from '../forms/signature.ts';
import { baseDeclaration } from './base-declaration.ts';
import type { Context } from './context.ts';
import type { DocDeclaration } from './doc-declarations.ts';

export function declareNamespace(
  context: Context,
  name: Atom,
  whole: Form,
  members: Item[],
): Declaration {
  return {
    ...baseDeclaration('namespace', name, whole),
    signature: signatureOf(context.text, ['namespace', name]),
    members,
  };
}

/** Turns the declaration of `(def a.f …)` into the namespace `a` with the member `f`. */
export function nestByDottedName(context: Context, declaration: Declaration): Declaration {
  const symbol: Atom = { kind: 'symbol', text: declaration.name, ...declaration.nameSpan };
  const { namespaces, name } = splitNamespaces(symbol);
  if (namespaces.length === 0) return declaration;
  return nestIn(context, namespaces, { ...declaration, name: name.text, nameSpan: spanOf(name) });
}

/** Nests a comment's declaration in those of its namespaces that do not enclose the comment. */
export function nestDocDeclaration(
  context: Context,
  { declaration, namespaces }: DocDeclaration,
  enclosing: readonly string[],
): Declaration {
  const startsWithEnclosing = enclosing.every((name, index) => namespaces[index]?.text === name);
  if (!startsWithEnclosing) return declaration;
  return nestIn(context, namespaces.slice(enclosing.length), declaration);
}

function nestIn(context: Context, namespaces: Atom[], declaration: Declaration): Declaration {
  return namespaces.reduceRight(
    (inner, name) => declareNamespace(context, name, name, [inner]),
    declaration,
  );
}
