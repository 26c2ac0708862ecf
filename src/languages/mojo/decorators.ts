/** Parses decorators, and records on a declaration what the known ones mean. */
import type { Argument, Declaration, Item } from '../../model/syntax.ts';
import type { Cursor } from './cursor.ts';
import { readArguments } from './expressions.ts';
import { isHiddenName } from './names.ts';
import { signatureOf } from './signature.ts';
import { stringValue } from './string-value.ts';

export interface Decorator {
  /** Its dotted name, without the `@`. */
  name: string;
  /** The whole decorator as written, on one line. */
  text: string;
  start: number;
  arguments: DecoratorArgument[];
  /** The values of its arguments, whose names are resolved like any others. */
  uses: Item[];
}

interface DecoratorArgument {
  label?: string;
  /** The value on one line. A string has no quotes. */
  text: string;
}

export function readDecorator(cursor: Cursor): Decorator {
  const { start, index: firstToken, file } = cursor;
  cursor.advance();
  let { name } = cursor.readName();
  while (cursor.take('.')) name += `.${cursor.readName().name}`;
  if (file.bodies) file.keywords.push({ name: `@${name}`, span: cursor.spanFrom(start) });

  const decorator: Decorator = { name, text: `@${name}`, start, arguments: [], uses: [] };
  while (cursor.is('(') || cursor.is('[')) {
    for (const argument of readArguments(cursor)) {
      const text = argumentText(file.source, argument);
      decorator.arguments.push({ label: argument.label?.name, text });
      decorator.uses.push(argument.value);
    }
  }

  const isMoreThanName = cursor.lastEnd > start + decorator.text.length;
  if (isMoreThanName) decorator.text = signatureOf(cursor, firstToken, cursor.index).text;
  return decorator;
}

function argumentText(source: string, { value, span }: Argument): string {
  const text =
    value.node === 'literal' ? stringValue(source, value.span) : source.slice(span.start, span.end);
  return text.replace(/\s+/g, ' ').trim();
}

/** Records the decorators on a declaration. It is also hidden here if its name says so. */
export function applyDecorators(declaration: Declaration, decorators: readonly Decorator[]): void {
  if (isHiddenName(declaration.name) || decorators.some(hidesDeclaration)) {
    declaration.hidden = true;
  }
  for (const decorator of decorators) applyDecorator(declaration, decorator);
}

export function hidesDeclaration({ name }: Decorator): boolean {
  return name === 'doc_hidden' || name === 'doc_private';
}

function applyDecorator(declaration: Declaration, decorator: Decorator): void {
  declaration.attributes ??= [];
  declaration.attributes.push(decorator.text);
  for (const use of decorator.uses) {
    declaration.constraints ??= [];
    declaration.constraints.push(use);
  }

  const [argument] = decorator.arguments;
  switch (decorator.name) {
    case 'staticmethod':
      declaration.static = true;
      break;
    case 'deprecated':
      declaration.deprecated = deprecationAdvice(argument);
      if (argument?.label === 'use') declaration.replacement = argument.text;
      break;
    case 'stable': {
      const badge = argument?.label === 'since' ? `stable since ${argument.text}` : 'stable';
      declaration.badges ??= [];
      declaration.badges.push(badge);
    }
  }
}

function deprecationAdvice(argument: DecoratorArgument | undefined): string {
  if (!argument) return '';
  return argument.label === 'use' ? `Use \`${argument.text}\` instead.` : argument.text;
}
