import type { Declaration, Parameter } from '../../model/syntax.ts';
import type { Decorator } from './decorators.ts';

/** Returns the constructors that the compiler generates for a struct's decorators and traits. */
export function generatedMembers(
  type: Declaration,
  decorators: readonly Decorator[],
): Declaration[] {
  if (type.kind !== 'struct') return [];
  const members = (type.members ?? []).filter((member) => member.node === 'declaration');
  const declares = (method: string): boolean => members.some(({ name }) => name === method);
  const hasDecorator = (decorator: string): boolean =>
    decorators.some(({ name }) => name === decorator);
  const conformsTo = (name: string): boolean =>
    (type.conformances ?? []).some((trait) => trait.node === 'name' && trait.name === name);

  const isValue = hasDecorator('value');
  const isCopyable = isValue || conformsTo('Copyable') || conformsTo('ImplicitlyCopyable');
  const isMovable = isCopyable || conformsTo('Movable');

  const generated: Declaration[] = [];
  if (isValue || hasDecorator('fieldwise_init')) {
    const fields = members.filter(({ kind }) => kind === 'field');
    const parameters = fields.map(({ name }) => parameter(name, 'var'));
    generated.push(constructorOf(type, '__init__', parameters));
  }
  if (isCopyable && !declares('__copyinit__')) {
    generated.push(constructorOf(type, '__copyinit__', [parameter('existing', 'imm')]));
  }
  if (isMovable && !declares('__moveinit__')) {
    generated.push(constructorOf(type, '__moveinit__', [parameter('existing', 'var')]));
  }
  return generated;
}

function constructorOf(type: Declaration, name: string, parameters: Parameter[]): Declaration {
  return {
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
  };
}

function parameter(name: string, convention: 'var' | 'imm'): Parameter {
  const effect = convention === 'var' ? 'consume' : 'read';
  return { name, label: { name, use: 'optional' }, convention, effect };
}
