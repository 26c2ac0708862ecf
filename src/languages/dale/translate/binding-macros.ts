/** Standard macros whose operands are not plain expressions, such as `let`, `for` and `qq`. */
import type { Expression, Item } from '../../../model/syntax.ts';
import {
  asSymbol,
  type Atom,
  elementsOf,
  type Form,
  headOf,
  libraryHeadOf,
  type List,
  withoutHead,
} from '../forms/forms.ts';
import { type Context, nameUse, opaque, scopeOf } from './context.ts';
import { translateBody, translateQuoted } from './expressions.ts';
import { translateType, translateTypes } from './types.ts';
import { declareLocal } from './variables.ts';

/** A `for` whose first operand has one of these heads starts with a statement, not a binding. */
const STATEMENT_HEADS = new Set(['setv', 'setf', 'do', 'def']);

/** Returns undefined for any other form. The macro's own name is a use, and so gets a link. */
export function translateBindingMacro(
  context: Context,
  form: List,
  head: Atom,
  operands: Form[],
): Expression | undefined {
  const [first, ...others] = operands;
  const items = first && translateOperands(context, form, first, others);
  return items && opaque(form, [nameUse(context, head, 'callee'), ...items]);
}

/** Returns the context for the body of `(mfor name (values …) body …)`. */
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
  const scopeWithBody = (header: Item[]): Item[] => {
    const body = translateBody(context, others);
    return [scopeOf(form, [...header, ...body])];
  };

  switch (libraryHeadOf(form)) {
    case 'let':
      return scopeWithBody(elementsOf(first).flatMap((entry) => declareBinding(context, entry)));
    case 'for':
      return scopeWithBody(translateLoopStart(context, first));
    case 'while':
      return scopeWithBody(translateBody(context, [first]));
    case 'and':
    case 'or':
      return translateBody(context, [first, ...others]);
    case 'incv':
    case 'decv':
      return others.length === 0 ? translateBody(context, [first]) : undefined;
    case 'cond':
      return [first, ...others].map((clause) =>
        opaque(clause, translateBody(context, elementsOf(clause))),
      );
    case 'mfor':
    case "mfor'": {
      const [values, ...body] = others;
      // The values of `mfor'` are what a macro's call expands to.
      const call =
        values && libraryHeadOf(form) === "mfor'" ? translateBody(context, [values]) : [];
      return [...call, ...translateBody(withPlaceholder(context, first, values), body)];
    }
    case 'qq':
    case 'bqq':
      return [translateQuoted(context, form, [withoutHead(form)])];
    case 'instantiate': {
      const macro =
        first.kind === 'symbol' ? nameUse(context, first, 'callee') : translateType(context, first);
      return [macro, ...translateTypes(context, others)];
    }
    case 'implement':
    case 'implements':
      return translateTypes(context, [first, ...others]);
    default:
      return undefined;
  }
}

function translateLoopStart(context: Context, form: Form): Item[] {
  const entries = elementsOf(form);
  const isList = entries.length > 0 && entries.every(({ kind }) => kind === 'list');
  if (isList) return entries.flatMap((entry) => declareBinding(context, entry));
  const isBinding = entries.length === 3 && !STATEMENT_HEADS.has(headOf(form) ?? '');
  return isBinding ? declareBinding(context, form) : translateBody(context, [form]);
}

/** Declares `(name type value)`, as in `let`. */
function declareBinding(context: Context, binding: Form): Item[] {
  const [name, type, value] = elementsOf(binding);
  return name ? declareLocal(context, binding, name, type, value) : [];
}
