/**
 * Leaves one declaration where a file has several of one thing: a prototype and its definition, an
 * opaque struct and its fields, or a doc comment that is apart from its `def`.
 */
import type { Declaration, Expression, Item, Parameter, Role } from '../../../model/syntax.ts';
import { opaque } from './context.ts';

/** A declaration and its place in the tree, so that it can be replaced. */
interface Entry {
  declaration: Declaration;
  /** The namespaces, kind and name, which all overloads share. */
  nameKey: string;
  siblings: Item[];
  index: number;
}

/** Edits `items` in place. The longest declaration stays, and gets the first doc comment. */
export function mergeRedeclarations(text: string, items: Item[]): void {
  const byOverload = new Map<string, Entry>();
  // A comment without parameter types names no overload, so it goes to the next `def` of its name.
  const awaitingDefinition = new Map<string, Entry>();

  for (const entry of collectEntries(items)) {
    const { declaration, nameKey } = entry;
    const key = nameKey + overloadKey(text, declaration);
    const loneComment = declaration.doc ? undefined : awaitingDefinition.get(nameKey);
    const earlier = byOverload.get(key) ?? loneComment;

    const hasParameterTypes = declaration.parameters?.some(({ type }) => type);
    if (isFromTags(text, declaration) && !hasParameterTypes) awaitingDefinition.set(nameKey, entry);
    else awaitingDefinition.delete(nameKey);

    const kept = earlier ? merge(text, earlier, entry) : entry;
    byOverload.set(key, kept);
  }
}

/** Lists the declarations that can be merged, in source order, including those in namespaces. */
function collectEntries(siblings: Item[], namespaces = '', into: Entry[] = []): Entry[] {
  for (const [index, item] of siblings.entries()) {
    if (item.node === 'scope' && item.transparent) collectEntries(item.items, namespaces, into);
    if (item.node !== 'declaration') continue;
    // An example may declare a new variable with the name of an earlier one.
    if (item.kind === 'variable' && item.visibility !== 'public') continue;

    if (item.kind === 'namespace') {
      collectEntries(item.members ?? [], `${namespaces}${item.name} `, into);
    } else {
      const nameKey = `${namespaces}${item.kind} ${item.name}`;
      into.push({ declaration: item, nameKey, siblings, index });
    }
  }
  return into;
}

/** Replaces one of the two declarations in the tree, and returns the other. */
function merge(text: string, earlier: Entry, later: Entry): Entry {
  const isLaterLonger = codeLength(text, later.declaration) > codeLength(text, earlier.declaration);
  const kept = isLaterLonger ? later : earlier;
  const dropped = isLaterLonger ? earlier : later;
  kept.declaration.doc = earlier.declaration.doc ?? later.declaration.doc;

  const { declaration, siblings, index } = dropped;
  siblings[index] = isFromTags(text, declaration) ? opaque(declaration.span) : asUses(declaration);
  return kept;
}

/** Whether a declaration was made from a doc comment's tags, and so spans that comment. */
function isFromTags(text: string, { span }: Declaration): boolean {
  return text.startsWith('#|', span.start);
}

function codeLength(text: string, declaration: Declaration): number {
  return isFromTags(text, declaration) ? 0 : declaration.span.end - declaration.span.start;
}

/** Overloads differ in their parameter types, or in the macro or `mfor` that generates them. */
function overloadKey(
  text: string,
  { parameters = [], signature, badges = [] }: Declaration,
): string {
  const isConceptMacro = signature?.text.startsWith('(def-concept-macro');
  const types = parameters.map((parameter) => writtenType(text, parameter));
  return JSON.stringify([isConceptMacro, types, badges]);
}

/** Returns the source after a parameter's name, with normal spacing. */
function writtenType(text: string, { span, nameSpan, variadic }: Parameter): string {
  if (variadic) return variadic;
  if (!span || !nameSpan) return '';
  return text.slice(nameSpan.end, span.end).replace(/\s+/g, ' ').trim();
}

/** Turns a dropped declaration into uses of its name and its types, so that they still link. */
function asUses(declaration: Declaration): Expression {
  const { name, nameSpan, span, type, parameters = [] } = declaration;
  const use: Expression = { node: 'name', name, span: nameSpan, role: roleOf(declaration) };
  const types = [type, ...parameters.map((parameter) => parameter.type)];
  return opaque(span, [use, ...types.filter((written) => written !== undefined)]);
}

function roleOf({ kind }: Declaration): Role {
  if (kind === 'struct') return 'type';
  return kind === 'variable' ? 'value' : 'callee';
}
