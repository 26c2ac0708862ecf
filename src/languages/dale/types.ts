import type { Expression } from '../../model/syntax.ts';
import { type Context, markKeyword, nameUse, opaque } from './context.ts';
import { translateExpression } from './expressions.ts';
import { asSymbol, elementsOf, type Form, headOf, isUnquote, spanOf, wordOf } from './forms.ts';
import { PRIMITIVE_TYPES } from './vocabulary.ts';

/** A pointer, reference or constant stands for the type that it wraps, since fields are reached through all of them. */
export function translateType(context: Context, form: Form): Expression {
  if (form.kind !== 'list') {
    if (form.kind !== 'symbol' || form.text === '...') return opaque(form);
    if (form.text !== '\\' && !PRIMITIVE_TYPES.has(form.text)) {
      return nameUse(context, form, 'type');
    }
    markKeyword(context, form);
    return { node: 'name', ...wordOf(form), role: 'type', primitive: true };
  }
  if (isUnquote(form)) return translateExpression(context, form);
  const [head, ...operands] = form.forms;
  const types = (forms: Form[]): Expression[] =>
    forms.map((operand) => translateType(context, operand));
  switch (headOf(form)) {
    case 'p':
    case 'const':
    case 'ref':
    case 'rv-ref':
    case 'retval':
    case 'bf':
    case 'do':
      markKeyword(context, head);
      return operands[0] ? translateType(context, operands[0]) : opaque(form);
    case 'array-of':
      markKeyword(context, head);
      return opaque(
        form,
        operands.map((operand, index) =>
          (index === 1 ? translateType : translateExpression)(context, operand),
        ),
      );
    case 'fn': {
      markKeyword(context, head);
      const parameters = elementsOf(operands[1]).map((entry) => elementsOf(entry)[1] ?? entry);
      return opaque(form, types([...operands.slice(0, 1), ...parameters]));
    }
    case 'struct':
      markKeyword(context, head);
      return opaque(
        form,
        types(elementsOf(operands.at(-1)).flatMap((field) => elementsOf(field).slice(1))),
      );
    case 'nullptr':
      return translateExpression(context, form);
  }
  const macro = asSymbol(head);
  if (!macro) return opaque(form, types(form.forms));
  const given = operands.map((operand) => ({
    value: translateType(context, operand),
    span: spanOf(operand),
  }));
  return {
    node: 'call',
    span: spanOf(form),
    brackets: 'generic',
    callee: nameUse(context, macro, 'callee'),
    arguments: given,
  };
}
