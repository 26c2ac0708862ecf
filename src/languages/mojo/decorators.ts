import type { Declaration, Item, Parameter } from '../../model/syntax.ts';
import type { Cursor } from './cursor.ts';
import { stringValue } from './docstring.ts';
import { readArguments } from './expressions.ts';
import { signatureOf } from './signature.ts';

export interface Decorator {
  /** Without the `@`. */
  name: string;
  /** As written, on one line. */
  text: string;
  start: number;
  /** Each argument's label, and its text without any quotes. */
  arguments: { label?: string; text: string }[];
  uses: Item[];
}

export function readDecorator(cursor: Cursor): Decorator {
  const { start, at, file } = cursor;
  cursor.advance();
  let { name } = cursor.word();
  while (cursor.take('.')) name += `.${cursor.word().name}`;
  if (file.bodies) file.keywords.push({ name: `@${name}`, span: cursor.since(start) });
  const decorator: Decorator = { name, text: `@${name}`, start, arguments: [], uses: [] };
  while (cursor.is('(') || cursor.is('[')) {
    for (const { label, value, span } of readArguments(cursor)) {
      const text =
        value.node === 'literal'
          ? stringValue(file.source, value.span)
          : file.source.slice(span.start, span.end);
      decorator.arguments.push({ label: label?.name, text: text.replace(/\s+/g, ' ').trim() });
      decorator.uses.push(value);
    }
  }
  if (cursor.lastEnd > start + decorator.text.length) {
    decorator.text = signatureOf(cursor, at, cursor.at).text;
  }
  return decorator;
}

/** Dunder methods aside, a leading underscore keeps a name out of the reference. */
export function isHiddenName(name: string): boolean {
  return name[0] === '_' && !(name.length > 4 && name.startsWith('__') && name.endsWith('__'));
}

function adviceIn(argument: Decorator['arguments'][number] | undefined): string {
  return argument?.label === 'use' ? `Use \`${argument.text}\` instead.` : (argument?.text ?? '');
}

export function applyDecorators(declaration: Declaration, decorators: readonly Decorator[]): void {
  if (isHiddenName(declaration.name)) declaration.hidden = true;
  for (const {
    name,
    text,
    uses,
    arguments: [first],
  } of decorators) {
    (declaration.attributes ??= []).push(text);
    for (const use of uses) (declaration.constraints ??= []).push(use);
    if (name === 'doc_hidden' || name === 'doc_private') declaration.hidden = true;
    else if (name === 'staticmethod') declaration.static = true;
    else if (name === 'deprecated') declaration.deprecated = adviceIn(first);
    else if (name === 'stable') {
      (declaration.badges ??= []).push(
        first?.label === 'since' ? `stable since ${first.text}` : 'stable',
      );
    }
  }
}

/** The initializers that the compiler writes for a struct, at the request of a decorator or a conformance. */
export function generatedMembers(
  type: Declaration,
  decorators: readonly Decorator[],
): Declaration[] {
  if (type.kind !== 'struct') return [];
  const members = (type.members ?? []).filter((member) => member.node === 'declaration');
  const traits = (type.conformances ?? []).flatMap((trait) =>
    trait.node === 'name' ? [trait.name] : [],
  );
  const asks = new Set([...decorators.map(({ name }) => `@${name}`), ...traits]);
  const argument = (name: string, convention: 'var' | 'imm'): Parameter => ({
    name,
    label: { name, use: 'optional' },
    convention,
    effect: convention === 'var' ? 'consume' : 'read',
  });
  const generated: Declaration[] = [];
  const generate = (name: string, parameters: Parameter[]): void =>
    void generated.push({
      node: 'declaration',
      kind: name === '__init__' ? 'initializer' : 'method',
      name,
      nameSpan: type.nameSpan,
      span: type.nameSpan,
      visibility: 'public',
      synthetic: true,
      parameters: [
        { name: 'self', convention: 'out', effect: 'initialize', receiver: true },
        ...parameters,
      ],
    });
  const lacks = (method: string): boolean => !members.some(({ name }) => name === method);
  const copyable = asks.has('@value') || asks.has('Copyable') || asks.has('ImplicitlyCopyable');

  if (asks.has('@value') || asks.has('@fieldwise_init')) {
    generate(
      '__init__',
      members.filter(({ kind }) => kind === 'field').map(({ name }) => argument(name, 'var')),
    );
  }
  if (copyable && lacks('__copyinit__')) generate('__copyinit__', [argument('existing', 'imm')]);
  if ((copyable || asks.has('Movable')) && lacks('__moveinit__')) {
    generate('__moveinit__', [argument('existing', 'var')]);
  }
  return generated;
}
