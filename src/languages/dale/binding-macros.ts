/** Standard macros whose arguments are not plain expressions. Each macro's own name still links to its entry. */
import type { Expression, Item } from '../../model/syntax.ts';
import { type Context, nameUse, opaque } from './context.ts';
import { declareLocal } from './definitions.ts';
import { quote, scopeOf, translateBody } from './expressions.ts';
import {
  asSymbol,
  type Atom,
  elementsOf,
  type Form,
  headOf,
  libraryHeadOf,
  type List,
  withoutHead,
} from './forms.ts';
import { translateType } from './types.ts';

export function translateBindingMacro(
  context: Context,
  form: List,
  head: Atom,
  operands: Form[],
): Expression | undefined {
  const [first, ...others] = operands;
  const inner = first && translateOperands(context, form, first, others);
  return inner && opaque(form, [nameUse(context, head, 'callee'), ...inner]);
}

/** The context of an `mfor`'s body. */
export function withPlaceholder(
  context: Context,
  name: Form | undefined,
  values: Form | undefined,
): Context {
  const symbol = asSymbol(name);
  if (!symbol) return context;
  return {
    ...context,
    placeholders: { name: symbol.text, values: elementsOf(values), outer: context.placeholders },
  };
}

function translateOperands(
  context: Context,
  form: List,
  first: Form,
  others: Form[],
): Item[] | undefined {
  const types = (forms: Form[]): Item[] => forms.map((operand) => translateType(context, operand));
  const scoped = (opening: Item[]): Item[] => [
    scopeOf(form, [...opening, ...translateBody(context, others)]),
  ];
  switch (libraryHeadOf(form)) {
    case 'let':
      return scoped(elementsOf(first).flatMap((binding) => bind(context, binding)));
    case 'for': {
      const declares =
        elementsOf(first).length === 3 &&
        !['setv', 'setf', 'do', 'def'].includes(headOf(first) ?? '');
      return scoped(declares ? bind(context, first) : translateBody(context, [first]));
    }
    case 'while':
      return scoped(translateBody(context, [first]));
    case 'and':
    case 'or':
      return translateBody(context, [first, ...others]);
    case 'cond':
      return [first, ...others].map((clause) =>
        opaque(clause, translateBody(context, elementsOf(clause))),
      );
    case 'mfor':
    case "mfor'":
      return translateBody(withPlaceholder(context, first, others[0]), others.slice(1));
    case 'qq':
    case 'bqq':
      return [quote(context, form, [withoutHead(form)])];
    case 'instantiate':
      return [
        first.kind === 'symbol' ? nameUse(context, first, 'callee') : translateType(context, first),
        ...types(others),
      ];
    case 'implement':
    case 'implements':
      return types([first, ...others]);
    default:
      return undefined;
  }
}

/** `(name type value)`, as in `let`. */
function bind(context: Context, binding: Form): Item[] {
  const [name, type, value] = elementsOf(binding);
  return name ? declareLocal(context, binding, name, type, value) : [];
}
