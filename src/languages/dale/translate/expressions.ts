/** The forms in a procedure's body: sequences, calls, names and literals. */
import { LIMITS } from '../../../model/limits.ts';
import type { Expression, Item, Scope } from '../../../model/syntax.ts';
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
import { TOO_DEEP } from '../forms/reader.ts';
import { OPERATORS, PRIMITIVE_TYPES } from '../forms/vocabulary.ts';
import { translateBindingMacro } from './binding-macros.ts';
import {
  compileTimeScopeOf,
  type Context,
  isFunctionPointer,
  markKeyword,
  nameUse,
  opaque,
  reportSyntax,
} from './context.ts';
import { translateSpecialForm } from './core-forms.ts';
import { translateDefinition } from './definitions.ts';
import { exactTypeOfLiteral } from './exact-types.ts';
import { translateInclude } from './imports.ts';

/** Translates a sequence in which each `def` is visible to what follows. `do` opens no scope. */
export function translateBody(context: Context, forms: readonly Form[]): Item[] {
  return forms.flatMap((form): Item[] => {
    if (form.kind !== 'list') return [translateExpression(context, form)];
    switch (headOf(form)) {
      case 'def':
        return translateDefinition(context, form, 'local');
      case 'include':
        return context.quotedIn ? [] : translateInclude(context, form);
      case 'do':
        markKeyword(context, form.forms[0]);
        return translateBody(context, form.forms.slice(1));
      case 'using-namespace':
        return [translateUsingNamespace(context, form, translateBody)];
      default:
        return [translateExpression(context, form)];
    }
  });
}

/** Translates `(using-namespace name forms …)`, whose definitions belong to the enclosing scope. */
export function translateUsingNamespace(
  context: Context,
  form: List,
  translateContents: (context: Context, forms: Form[]) => Item[],
): Scope {
  const [keyword, name, ...contents] = form.forms;
  markKeyword(context, keyword);
  const opens = name?.kind === 'symbol' ? [nameUse(context, name, 'namespace')] : [];
  const items = translateContents(context, contents);
  return { node: 'scope', span: spanOf(form), transparent: true, opens, items };
}

/** Translates code that a macro builds. The names in it resolve, but nothing in it runs here. */
export function translateQuoted(context: Context, form: Form, quoted: Form[]): Expression {
  const inner = { ...context, locals: new Map(), quotedIn: context, implicitVariable: undefined };
  return compileTimeScopeOf(form, translateBody(inner, quoted));
}

export function translateExpression(context: Context, form: Form): Expression {
  if (form.kind === 'symbol') return translateSymbol(context, form);
  if (form.kind !== 'list') {
    const exactType = exactTypeOfLiteral(form);
    return { node: 'literal', span: spanOf(form), type: literalType(form), exactType };
  }
  if (context.nesting.depth >= LIMITS.nesting) {
    reportSyntax(context, form, TOO_DEEP);
    return opaque(form);
  }

  context.nesting.depth++;
  const expression = translateList(context, form);
  context.nesting.depth--;
  return expression;
}

export function translateExpressions(context: Context, forms: readonly Form[]): Expression[] {
  return forms.map((form) => translateExpression(context, form));
}

/** Translates a value that should have `type`, so that `((x 1) (y 2))` names that type's fields. */
export function translateValue(
  context: Context,
  form: Form,
  type: Expression | undefined,
): Expression {
  if (form.kind !== 'list' || headOf(form) !== undefined) return translateExpression(context, form);
  const isStructLiteral = form.forms.length > 0 && form.forms.every(isFieldInitializer);
  if (!isStructLiteral) return opaque(form, translateBody(context, form.forms));

  const isTypeKnown = type !== undefined && type.node !== 'opaque';
  const parts = form.forms.flatMap((pair) => {
    const [name, value] = elementsOf(pair);
    const field = isTypeKnown ? fieldAccess(context, pair, type, name) : opaque(pair);
    return value ? [field, translateExpression(context, value)] : [field];
  });
  return opaque(form, parts);
}

/** Returns the access of `base`'s field `name`. It is opaque if a macro computes the name. */
export function fieldAccess(
  context: Context,
  whole: Form,
  base: Expression,
  name: Form | undefined,
): Expression {
  if (name?.kind === 'symbol') {
    return { node: 'member', ...wordOf(name), base, whole: spanOf(whole) };
  }
  return opaque(whole, name ? [base, translateExpression(context, name)] : [base]);
}

function isFieldInitializer(form: Form): boolean {
  return headOf(form) !== undefined && elementsOf(form).length === 2 && !isUnquote(form);
}

function translateSymbol(context: Context, symbol: Atom): Expression {
  const { text } = symbol;
  if (text === '...') return opaque(symbol);
  const isBoolean = text === 'true' || text === 'false';
  const implicit = text === context.implicitVariable?.name ? context.implicitVariable : undefined;
  const isBuiltIn = isBoolean || implicit !== undefined || PRIMITIVE_TYPES.has(text);
  if (!isBuiltIn || context.locals.has(text)) return nameUse(context, symbol, 'value');

  markKeyword(context, symbol);
  if (isBoolean) return { node: 'literal', span: spanOf(symbol), type: 'bool' };
  return { ...opaque(symbol), type: implicit?.type };
}

/** A string is a pointer to `char`, and `translateType` reduces a pointer to its target type. */
function literalType({ kind, text }: Atom): string {
  if (kind !== 'number') return 'char';
  return text.includes('.') ? 'float' : 'int';
}

function translateList(context: Context, form: List): Expression {
  const [first, ...operands] = form.forms;
  const head = asSymbol(first);
  if (!head) return translateValue(context, form, undefined);
  if (context.quotedIn && isUnquote(form)) {
    markKeyword(context, head);
    return opaque(form, translateBody(context.quotedIn, operands));
  }
  return (
    translateSpecialForm(context, form, head, operands) ??
    translateBindingMacro(context, form, head, operands) ??
    translateCall(context, form, head, operands)
  );
}

function translateCall(context: Context, form: List, head: Atom, operands: Form[]): Expression {
  const role = isFunctionPointer(context, head.text) ? 'value' : 'callee';
  const callee = nameUse(context, head, role);
  // In `(Point ((x 1)))`, the head is the type of the struct literal.
  const operandType = operands.length === 1 ? callee : undefined;
  const mayBeBuiltIn = OPERATORS.has(head.text) && operands.length <= 2;
  return {
    node: 'call',
    span: spanOf(form),
    brackets: 'round',
    callee,
    arguments: operands.map((operand) => ({
      value: translateValue(context, operand, operandType),
      span: spanOf(operand),
    })),
    ...(mayBeBuiltIn && { builtin: true }),
  };
}
