/** Declarations of a name with a type: local variables and the fields of a struct. */
import type { Declaration, Expression, Item } from '../../../model/syntax.ts';
import { asSymbol, elementsOf, type Form, headOf, isUnquote } from '../forms/forms.ts';
import { isFunctionPointerType } from '../forms/heads.ts';
import { signatureOf } from '../forms/signature.ts';
import { INFERRED_TYPE } from '../forms/vocabulary.ts';
import { baseDeclaration } from './base-declaration.ts';
import { type Context, isMacroVariable } from './context.ts';
import { exactTypeOf } from './exact-types.ts';
import { translateExpression, translateValue } from './expressions.ts';
import { translateType } from './types.ts';

/** Declares the fields in `((name type) …)`. Entries that a macro fills in are left out. */
export function declareFields(context: Context, list: Form | undefined): Declaration[] {
  if (isUnquote(list)) return [];
  const fields: Declaration[] = [];
  for (const entry of elementsOf(list)) {
    const [name, type] = elementsOf(entry);
    if (name?.kind !== 'symbol' || !type || isUnquote(entry)) continue;
    fields.push({
      ...baseDeclaration('field', name, entry),
      signature: signatureOf(context.text, entry),
      type: translateType(context, type),
    });
  }
  return fields;
}

/** Declares a local variable. If a macro computes its name, only the uses are returned. */
export function declareLocal(
  context: Context,
  whole: Form,
  name: Form,
  typeForm: Form | undefined,
  valueForm: Form | undefined,
): Item[] {
  const type = translateVariableType(context, typeForm);
  const value = valueForm && translateValue(context, valueForm, type);
  if (name.kind !== 'symbol' || isMacroVariable(context, name.text)) {
    return [translateExpression(context, name), type, value].filter((use) => use !== undefined);
  }

  const pointsToFunction = isFunctionPointerType(typeForm) || headOf(valueForm) === 'fn';
  context.locals.set(name.text, { pointsToFunction });
  const variable: Declaration = {
    ...baseDeclaration('variable', name, whole),
    visibility: 'private',
    ...(type && { type, exactType: exactTypeOf(context, typeForm) }),
    ...(value && { value }),
  };
  // `(v T (init v …))` passes the variable to its own initializer, so it must be declared first.
  if (value && headOf(valueForm) === 'init') return [{ ...variable, value: undefined }, value];
  return [variable];
}

/** Returns undefined if the type is missing or is to be inferred from the value. */
export function translateVariableType(
  context: Context,
  form: Form | undefined,
): Expression | undefined {
  // `\` is translated too, because that records it as a keyword.
  const type = form && translateType(context, form);
  return asSymbol(form)?.text === INFERRED_TYPE ? undefined : type;
}
