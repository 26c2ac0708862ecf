/** The forms in an expression that are not calls, because the compiler itself defines them. */
import type { Expression } from '../../../model/syntax.ts';
import { type Atom, type Form, type List, withoutHead } from '../forms/forms.ts';
import { CORE_FORMS, LOOP_EXITS, OPERATORS, TYPE_CONSTRUCTORS } from '../forms/vocabulary.ts';
import {
  type Context,
  isFunctionPointer,
  markKeyword,
  nameUse,
  opaque,
  scopeOf,
} from './context.ts';
import { exactTypeOf } from './exact-types.ts';
import {
  fieldAccess,
  translateBody,
  translateExpression,
  translateExpressions,
  translateQuoted,
} from './expressions.ts';
import { translateAnonymousFunction } from './procedures.ts';
import { translateType, translateTypes } from './types.ts';

/** Dereference, address-of and `move`. Their result has the members of their operand. */
const TYPE_PRESERVING_FORMS = new Set(['@', '#', 'move']);

/** Translates a definition, a type or a core form. Returns undefined for any other list. */
export function translateSpecialForm(
  context: Context,
  form: List,
  head: Atom,
  operands: Form[],
): Expression | undefined {
  switch (head.text) {
    case 'def':
    case 'do':
    case 'include':
    case 'using-namespace':
      return opaque(form, translateBody(context, [form]));
    case 'fn':
      return translateAnonymousFunction(context, form);
    case 'import':
    case 'module':
    case 'once':
      if (context.locals.has(head.text)) return undefined;
      markKeyword(context, head);
      return opaque(form);
    case 'namespace':
      markKeyword(context, head);
      return scopeOf(form, translateBody(context, operands.slice(1)));
  }

  if (TYPE_CONSTRUCTORS.has(head.text) && !isFunctionPointer(context, head.text)) {
    return translateType(context, form);
  }
  const isLoopExit = LOOP_EXITS.has(head.text) && operands.length === 0;
  if (!isLoopExit && !CORE_FORMS.has(head.text)) return undefined;
  markKeyword(context, head);
  return translateCoreForm(context, form, head.text, operands);
}

function translateCoreForm(
  context: Context,
  form: List,
  keyword: string,
  operands: Form[],
): Expression {
  const [first, second] = operands;
  if (!first) return opaque(form);
  switch (keyword) {
    case 'label':
    case 'goto':
      // A label is not a name to resolve, but a macro may compute one.
      return opaque(form, first.kind === 'list' ? [translateExpression(context, first)] : []);
    case 'new-scope':
      return scopeOf(form, translateBody(context, operands));
    case 'q':
      return translateQuoted(context, form, operands);
    case 'core':
      return translateExpression(context, withoutHead(form));
    case ':':
    case '@:':
    case ':@':
    case '@:@':
      return fieldAccess(context, form, translateExpression(context, first), second);
    case 'offsetof':
      return opaque(form, [fieldAccess(context, form, translateType(context, first), second)]);
    case 'nullptr':
    case 'sizeof':
    case 'alignmentof':
      return opaque(form, translateTypes(context, operands));
    case 'cast':
    case 'va-arg':
      return translateCast(context, form, first, operands.slice(1));
    case '#':
      if (second && first.kind === 'symbol') {
        return translateOverloadAddress(context, form, first, operands.slice(1));
      }
  }

  const preservesType = operands.length === 1 && TYPE_PRESERVING_FORMS.has(keyword);
  if (preservesType) return translateExpression(context, first);
  return opaque(form, translateExpressions(context, operands));
}

/** `(cast value type)` */
function translateCast(context: Context, form: List, operand: Form, rest: Form[]): Expression {
  const value = translateExpression(context, operand);
  const types = translateTypes(context, rest);
  return {
    ...opaque(form, [value, ...types]),
    type: types[0],
    exactType: exactTypeOf(context, rest[0]),
  };
}

/** `(# name types …)`. An operator stays unlinked, because it may be the compiler's own. */
function translateOverloadAddress(
  context: Context,
  form: List,
  name: Atom,
  parameterTypes: Form[],
): Expression {
  const callee = OPERATORS.has(name.text) ? [] : [nameUse(context, name, 'callee')];
  return opaque(form, [...callee, ...translateTypes(context, parameterTypes)]);
}
