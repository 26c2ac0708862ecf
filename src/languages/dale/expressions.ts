/** Forms inside a procedure: core forms, calls and literals. */
import { LIMITS } from '../../model/limits.ts';
import type { Expression, Item, Scope } from '../../model/syntax.ts';
import { translateBindingMacro } from './binding-macros.ts';
import { type Context, markKeyword, nameUse, opaque } from './context.ts';
import { translateAnonymousFunction, translateDefinition } from './definitions.ts';
import {
  asSymbol,
  type Atom,
  elementsOf,
  type Form,
  headOf,
  isUnquote,
  type List,
  spanOf,
  withoutHead,
  wordOf,
} from './forms.ts';
import { translateInclude } from './imports.ts';
import { TOO_DEEP } from './reader.ts';
import { translateType } from './types.ts';
import {
  CORE_FORMS,
  LOOP_EXITS,
  OPERATORS,
  PRIMITIVE_TYPES,
  TYPE_CONSTRUCTORS,
} from './vocabulary.ts';

/** A sequence in which each `def` is visible to what follows. `do` opens no scope. */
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
        return [openNamespace(context, form, translateBody)];
      default:
        return [translateExpression(context, form)];
    }
  });
}

export function openNamespace(
  context: Context,
  form: List,
  translate: (context: Context, forms: Form[]) => Item[],
): Scope {
  const [keyword, name, ...forms] = form.forms;
  markKeyword(context, keyword);
  const opens = name?.kind === 'symbol' ? [nameUse(context, name, 'namespace')] : [];
  return {
    node: 'scope',
    span: spanOf(form),
    transparent: true,
    opens,
    items: translate(context, forms),
  };
}

export function scopeOf(form: Form, items: Item[], compileTime = false): Expression {
  return opaque(form, [
    { node: 'scope', span: spanOf(form), items, ...(compileTime && { compileTime }) },
  ]);
}

export function translateExpression(context: Context, form: Form): Expression {
  if (form.kind === 'symbol') return translateSymbol(context, form);
  if (form.kind !== 'list') return { node: 'literal', span: spanOf(form), type: literalType(form) };
  if (context.nesting.depth >= LIMITS.nesting) {
    context.file.problems.push({ code: 'syntax', span: spanOf(form), message: TOO_DEEP });
    return opaque(form);
  }
  context.nesting.depth++;
  const expression = translateList(context, form);
  context.nesting.depth--;
  return expression;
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
    translateCoreForm(context, form, head, operands) ??
    translateBindingMacro(context, form, head, operands) ??
    translateCall(context, form, head, operands)
  );
}

/** A value whose type is known, so that `((x 1) (y 2))` names that type's fields. */
export function translateValue(
  context: Context,
  form: Form,
  type: Expression | undefined,
): Expression {
  if (form.kind !== 'list' || headOf(form) !== undefined) return translateExpression(context, form);
  if (!isStructLiteral(form)) return opaque(form, translateBody(context, form.forms));
  return opaque(
    form,
    form.forms.flatMap((pair) => {
      const [name, value] = elementsOf(pair);
      const field =
        type && type.node !== 'opaque' ? fieldOf(context, pair, type, name) : opaque(pair);
      return value ? [field, translateExpression(context, value)] : [field];
    }),
  );
}

function isStructLiteral(form: Form | undefined): boolean {
  const pairs = elementsOf(form);
  return (
    pairs.length > 0 &&
    pairs.every(
      (pair) => headOf(pair) !== undefined && elementsOf(pair).length === 2 && !isUnquote(pair),
    )
  );
}

function translateSymbol(context: Context, symbol: Atom): Expression {
  const { text } = symbol;
  if (text === '...') return opaque(symbol);
  const isTruth = text === 'true' || text === 'false';
  const given = text === context.given?.name ? context.given : undefined;
  if (context.locals.has(text) || !(isTruth || given || PRIMITIVE_TYPES.has(text))) {
    return nameUse(context, symbol, 'value');
  }
  markKeyword(context, symbol);
  return isTruth
    ? { node: 'literal', span: spanOf(symbol), type: 'bool' }
    : { ...opaque(symbol), type: given?.type };
}

/** A string is a pointer to `char`, and pointers stand for what they point to. */
function literalType({ kind, text }: Atom): string {
  return kind !== 'number' ? 'char' : text.includes('.') ? 'float' : 'int';
}

function translateCall(context: Context, form: List, head: Atom, operands: Form[]): Expression {
  const callee = nameUse(
    context,
    head,
    context.locals.get(head.text)?.callable ? 'value' : 'callee',
  );
  // In `(Point ((x 1)))`, the head is the type of the literal.
  const type = operands.length === 1 ? callee : undefined;
  return {
    node: 'call',
    span: spanOf(form),
    brackets: 'round',
    callee,
    arguments: operands.map((operand) => ({
      value: translateValue(context, operand, type),
      span: spanOf(operand),
    })),
    ...(OPERATORS.has(head.text) && operands.length <= 2 && { builtin: true }),
  };
}

function fieldOf(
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

function translateCoreForm(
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
  if (TYPE_CONSTRUCTORS.has(head.text) && !context.locals.get(head.text)?.callable) {
    return translateType(context, form);
  }
  if (LOOP_EXITS.has(head.text) && operands.length === 0) {
    markKeyword(context, head);
    return opaque(form);
  }
  if (!CORE_FORMS.has(head.text)) return undefined;
  markKeyword(context, head);
  const [first, second] = operands;
  const values = (forms: Form[]): Expression[] =>
    forms.map((operand) => translateExpression(context, operand));
  const types = (forms: Form[]): Expression[] =>
    forms.map((operand) => translateType(context, operand));
  if (!first) return opaque(form);
  switch (head.text) {
    case 'label':
    case 'goto':
      return opaque(form, first.kind === 'list' ? values([first]) : []);
    case 'new-scope':
      return scopeOf(form, translateBody(context, operands));
    case 'q':
      return quote(context, form, operands);
    case 'core':
      return translateExpression(context, withoutHead(form));
    case ':':
    case '@:':
    case ':@':
    case '@:@':
      return fieldOf(context, form, translateExpression(context, first), second);
    case 'offsetof':
      return opaque(form, [fieldOf(context, form, translateType(context, first), second)]);
    case 'nullptr':
    case 'sizeof':
    case 'alignmentof':
      return opaque(form, types(operands));
    case 'cast':
    case 'va-arg': {
      const [value, target] = [values([first]), types(operands.slice(1))];
      return { ...opaque(form, [...value, ...target]), type: target[0] };
    }
    case '#': {
      if (!second || first.kind !== 'symbol') break;
      const overloaded = OPERATORS.has(first.text) ? [] : [nameUse(context, first, 'callee')];
      return opaque(form, [...overloaded, ...types(operands.slice(1))]);
    }
  }
  const keepsType =
    operands.length === 1 && (head.text === '@' || head.text === '#' || head.text === 'move');
  return keepsType ? translateExpression(context, first) : opaque(form, values(operands));
}

/** Code that a macro builds. Names in it link, but nothing in it is called here. */
export function quote(context: Context, form: Form, quoted: Form[]): Expression {
  return scopeOf(
    form,
    translateBody({ ...context, locals: new Map(), quotedIn: context, given: undefined }, quoted),
    true,
  );
}
