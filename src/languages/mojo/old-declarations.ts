/** Makes the edits that bring the structs and the special methods of an older Mojo up to date. */
import type { TextEdit } from '../../model/diagnostic.ts';
import type { Span } from '../../model/source.ts';
import type { Declaration, Item, Parameter } from '../../model/syntax.ts';
import { isCurrent, type ReleaseRange } from './releases/range.ts';

/** The collections that cannot be copied implicitly, and so keep a struct from it too. */
const EXPLICIT_COPY = /\b(?:List|Dict|Set|Deque|Array|InlineArray)\b/;
/** What follows a struct's name or parameters: the start of its traits, or else its colon. */
const AFTER_PARAMETERS = /[\s,/*]*\]?[ \t]*(\([ \t]*\)[ \t]*:|\(|:)/y;

/** Lists the declarations at any depth, outside expressions. */
export function declarationsIn(items: readonly Item[]): Declaration[] {
  // The list is a queue too: the loop also visits the items that it adds.
  const queue = [...items];
  for (const item of queue) {
    let children: readonly Item[] | undefined;
    if (item.node === 'declaration') children = item.members ?? item.body;
    else if (item.node === 'extension') children = item.members;
    else if (item.node === 'scope') children = item.items;
    else if (item.node === 'opaque') children = item.parts;
    for (const child of children ?? []) queue.push(child);
  }
  return queue.filter((item) => item.node === 'declaration');
}

const textOf = (text: string, span?: Span): string =>
  span ? text.slice(span.start, span.end) : '';

function membersOf(type: Declaration): Declaration[] {
  const declared = (type.members ?? []).filter((member) => member.node === 'declaration');
  return declared.filter(({ synthetic }) => !synthetic);
}

/** Returns the edit that adds traits to a struct, or none if it has one of `enough` already. */
export function addTraits(
  text: string,
  type: Declaration,
  traits: string,
  enough: readonly string[],
): TextEdit[] | undefined {
  const has = type.conformances?.some((one) => one.node === 'name' && enough.includes(one.name));
  if (has) return [];

  AFTER_PARAMETERS.lastIndex = type.typeParameters?.at(-1)?.span?.end ?? type.nameSpan.end;
  const opening = AFTER_PARAMETERS.exec(text)?.[1];
  if (!opening) return undefined;
  // The edit replaces a character, so that two of them conflict and are applied in turn.
  const span = {
    start: AFTER_PARAMETERS.lastIndex - opening.length,
    end: AFTER_PARAMETERS.lastIndex,
  };
  return [{ span, text: opening === '(' ? `(${traits}, ` : `(${traits}):` }];
}

/** Returns the edit that removes a decorator's line, given the span of the whole decorator. */
export function removeDecorator(text: string, { start, end }: Span): TextEdit | undefined {
  const rest = /[ \t]*\r?\n[ \t]*/y;
  rest.lastIndex = end;
  return rest.test(text) ? { span: { start, end: rest.lastIndex }, text: '' } : undefined;
}

/** `@value` gave a struct a copy, a move, and an initializer of its fields unless it had that. */
export function replaceValue(text: string, type: Declaration, span: Span): TextEdit[] | undefined {
  const members = membersOf(type);
  const fields = members.filter(({ kind }) => kind === 'field');
  const typesOf = (list: readonly (Declaration | Parameter)[]): string =>
    list.map((one) => textOf(text, one.type?.span)).join();
  const hasInitializer = members.some(
    ({ kind, parameters = [] }) =>
      kind === 'initializer' && typesOf(parameters.slice(1)) === typesOf(fields),
  );
  const decorator = hasInitializer
    ? removeDecorator(text, span)
    : { span, text: '@fieldwise_init' };

  const trait = EXPLICIT_COPY.test(typesOf(fields)) ? 'Copyable' : 'ImplicitlyCopyable';
  const traits = addTraits(text, type, `${trait}, Movable`, [trait, 'Copyable', 'Movable']);
  return decorator && traits && [decorator, ...traits];
}

/** Turns `__copyinit__` or `__moveinit__` into an `__init__` with a keyword, and adds its trait. */
export function replaceConstructor(
  text: string,
  method: Declaration,
  type: Declaration | undefined,
  range: ReleaseRange,
): TextEdit[] | undefined {
  const isCopy = method.name === '__copyinit__';
  const [self, source, extra] = method.parameters ?? [];
  if (!self?.span || !source?.span || extra) return undefined;
  if (!isCurrent(isCopy ? 'copy initializer' : 'move initializer', range)) return undefined;

  const label = isCopy ? 'copy' : 'move';
  const uses = usesOf(source.name, method);
  if (source.name !== label && usesOf(label, method).length > 0) return undefined;
  const trait = isCopy ? 'ImplicitlyCopyable' : 'Movable';
  const enough = [trait, 'Copyable', 'ImplicitlyCopyable'];
  const traits = type?.kind === 'struct' ? addTraits(text, type, trait, enough) : [];

  const parameters = `out self, *, ${isCopy ? '' : 'deinit '}${label}: Self`;
  const closesAfter = /[\s,/]*(?=\))/y;
  closesAfter.lastIndex = source.span.end;
  if (!traits || !closesAfter.test(text)) return undefined;
  return [
    ...traits,
    { span: method.nameSpan, text: '__init__' },
    { span: { start: self.span.start, end: closesAfter.lastIndex }, text: parameters },
    ...uses.map((span) => ({ span, text: label })),
  ];
}

/** Finds the unqualified uses and the declarations of a name in a function's body. */
function usesOf(name: string, { body = [] }: Declaration): Span[] {
  const spans = new Map<number, Span>();
  // The set is a queue too: the loop also visits the objects that it adds.
  const objects = new Set<object>(body);
  for (const object of objects) {
    const item = object as Partial<Item>;
    if (item.node === 'name' && item.name === name && item.span) {
      spans.set(item.span.start, item.span);
    } else if (item.node === 'declaration' && item.name === name && item.nameSpan) {
      spans.set(item.nameSpan.start, item.nameSpan);
    }
    for (const value of Object.values(object)) {
      if (typeof value === 'object' && value !== null) objects.add(value);
    }
  }
  return [...spans.values()].sort((a, b) => a.start - b.start);
}
