import type { Expression } from '../../../model/syntax.ts';
import {
  asSymbol,
  type Atom,
  elementsOf,
  type Form,
  headOf,
  isUnquote,
  type List,
  spanOf,
  wordOf,
} from '../forms/forms.ts';
import { INFERRED_TYPE, PRIMITIVE_TYPES } from '../forms/vocabulary.ts';
import { closedScopeOf, type Context, markKeyword, nameUse, opaque } from './context.ts';
import { translateExpression } from './expressions.ts';

/**
 * Translates a type. A pointer, reference or constant becomes the type that it wraps, because that
 * type's fields can be accessed through it.
 */
export function translateType(context: Context, form: Form): Expression {
  if (form.kind !== 'list') return translateTypeName(context, form);
  if (isUnquote(form)) return translateExpression(context, form);

  const [head, ...operands] = form.forms;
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
      return opaque(form, translateArrayOperands(context, operands));
    case 'fn':
      markKeyword(context, head);
      return opaque(form, translateTypes(context, typesInFunctionType(operands)));
    case 'struct':
      markKeyword(context, head);
      return opaque(form, translateTypes(context, typesInStructType(operands)));
    case 'nullptr':
      return translateExpression(context, form);
    default:
      return translateTypeMacroCall(context, form);
  }
}

export function translateTypes(context: Context, forms: readonly Form[]): Expression[] {
  return forms.map((form) => translateType(context, form));
}

function translateTypeName(context: Context, atom: Atom): Expression {
  if (atom.kind !== 'symbol' || atom.text === '...') return opaque(atom);
  const isBuiltIn = atom.text === INFERRED_TYPE || PRIMITIVE_TYPES.has(atom.text);
  if (!isBuiltIn) return translatePlaceholder(context, atom) ?? nameUse(context, atom, 'type');
  markKeyword(context, atom);
  return primitiveType(atom);
}

function primitiveType(atom: Atom): Expression {
  return { node: 'name', ...wordOf(atom), role: 'type', primitive: true };
}

/** Translates the variable of an `mfor` whose values are all primitive types. */
function translatePlaceholder({ placeholders }: Context, atom: Atom): Expression | undefined {
  let placeholder = placeholders;
  while (placeholder && placeholder.name !== atom.text) placeholder = placeholder.outer;
  const values = placeholder?.values ?? [];
  if (values.length === 0 || values.length > PRIMITIVE_TYPES.size) return undefined;
  if (!values.every(isPrimitiveType)) return undefined;
  return { ...opaque(atom), oneOf: values.map(primitiveType) };
}

function isPrimitiveType(form: Form): form is Atom {
  return form.kind === 'symbol' && PRIMITIVE_TYPES.has(form.text);
}

/** In `(array-of size type)`, only the second operand is a type. The compiler computes the size. */
function translateArrayOperands(context: Context, operands: Form[]): Expression[] {
  return operands.map((operand, index) =>
    index === 1
      ? translateType(context, operand)
      : closedScopeOf(operand, [translateExpression(context, operand)]),
  );
}

/** `(fn result ((name type) …))` */
function typesInFunctionType([result, parameters]: Form[]): Form[] {
  const parameterTypes = elementsOf(parameters).map((entry) => elementsOf(entry)[1] ?? entry);
  return result ? [result, ...parameterTypes] : [];
}

/** `(struct ((name type) …))` */
function typesInStructType(operands: Form[]): Form[] {
  const fields = elementsOf(operands.at(-1));
  return fields.flatMap((field) => elementsOf(field).slice(1));
}

/** `(Vector int)` calls a macro that expands to a type. It is treated as a generic type. */
function translateTypeMacroCall(context: Context, form: List): Expression {
  const [head, ...operands] = form.forms;
  const macro = asSymbol(head);
  if (!macro) return opaque(form, translateTypes(context, form.forms));
  return {
    node: 'call',
    span: spanOf(form),
    brackets: 'generic',
    callee: nameUse(context, macro, 'callee'),
    arguments: operands.map((operand) => ({
      value: translateType(context, operand),
      span: spanOf(operand),
    })),
  };
}
