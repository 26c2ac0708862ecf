/** `def` forms, at the top level and in procedures. */
import type { SymbolKind } from '../../../model/symbol.ts';
import type { Declaration, Expression, Item } from '../../../model/syntax.ts';
import { asSymbol, type Atom, elementsOf, type Form, type List } from '../forms/forms.ts';
import { hasCtoAttribute, type Head, splitHead } from '../forms/heads.ts';
import { type Outline, signatureOf } from '../forms/signature.ts';
import { LINKAGES } from '../forms/vocabulary.ts';
import { baseDeclaration } from './base-declaration.ts';
import {
  closedScopeOf,
  compileTimeScopeOf,
  type Context,
  isMacroVariable,
  markKeyword,
  opaque,
  reportMalformed,
} from './context.ts';
import { translateExpression, translateValue } from './expressions.ts';
import { asAnonymousScope, translateProcedure } from './procedures.ts';
import { translateType } from './types.ts';
import { declareFields, declareLocal, translateVariableType } from './variables.ts';

const KINDS = new Map<string, SymbolKind>([
  ['fn', 'function'],
  ['macro', 'macro'],
  ['struct', 'struct'],
  ['var', 'variable'],
]);

const MALFORMED =
  'This `def` is malformed. Write `(def name (fn …))`, or use `macro`, `struct` or `var`.';

/** Translates `(def name (kind …))`. */
export function translateDefinition(context: Context, form: List, level: 'top' | 'local'): Item[] {
  const [keyword, name, value] = form.forms;
  markKeyword(context, keyword);
  if (!name || value?.kind !== 'list') {
    reportMalformed(context, form, MALFORMED);
    return [];
  }

  const head = splitHead(value);
  if (!head) {
    // The value may be a macro call, so what it defines is unknown.
    if (level === 'top') context.file.incomplete = true;
    return [translateExpression(context, value)];
  }
  if (context.documented.has(form)) return [translateBodyOnly(context, form, head)];

  checkHead(context, value, head);
  if (level === 'local' && head.kind.text === 'var') {
    return declareInBody(context, form, name, head);
  }

  const symbol = asSymbol(name);
  const declaration = declareHead(context, form, symbol ?? head.kind, head);
  if (symbol && !isMacroVariable(context, symbol.text)) return [declaration];

  // A macro computes the name, so only the uses in the definition are kept.
  if (level === 'top') context.file.incomplete = true;
  return [opaque(form, [translateType(context, name), asAnonymousScope(form, declaration)])];
}

/** The value of an `intern` variable is computed by the compiler, which has no locals. */
function declareInBody(context: Context, form: List, name: Form, head: Head): Item[] {
  markKeyword(context, head.kind);
  markKeyword(context, head.linkage);
  const [valueForm] = head.rest;
  const items = declareLocal(context, form, name, head.type, valueForm);
  if (!valueForm || asSymbol(head.linkage)?.text !== 'intern') return items;
  return items.map((item) =>
    item.node === 'declaration' && item.type && item.value
      ? { ...item, value: closedScopeOf(valueForm, [item.value]) }
      : item,
  );
}

/** Declares `name` as the function, macro, struct or variable that `head` describes. */
export function declareHead(context: Context, form: Form, name: Atom, head: Head): Declaration {
  for (const word of [head.kind, head.linkage, ...elementsOf(head.attributes)]) {
    markKeyword(context, word);
  }
  const kind = KINDS.get(head.kind.text) ?? 'variable';
  const declaration = baseDeclaration(kind, name, form, head.linkage);
  declaration.signature = signatureOf(context.text, ['def', name, outlineOf(head)]);

  if (kind === 'struct') return { ...declaration, members: declareFields(context, head.list) };
  if (kind === 'variable') return { ...declaration, ...translateVariable(context, head) };
  const compileTimeOnly = kind === 'function' && isCompileTimeOnly(context, head);
  return {
    ...declaration,
    ...translateProcedure(context, head.kind.text, head),
    ...(compileTimeOnly && { compileTimeOnly }),
  };
}

/** A signature keeps the author's order of attributes and linkage, and omits a struct's fields. */
function outlineOf({ kind, attributes, linkage, type, list }: Head): Outline {
  const isLinkageFirst = attributes && linkage && linkage.start < attributes.start;
  const modifiers = isLinkageFirst ? [linkage, attributes] : [attributes, linkage];
  return [kind, ...modifiers, type, kind.text === 'struct' ? undefined : list];
}

function translateVariable(context: Context, head: Head): Pick<Declaration, 'type' | 'value'> {
  const type = translateVariableType(context, head.type);
  const [valueForm] = head.rest;
  if (!valueForm || !context.options.bodies) return type ? { type } : {};

  const initial = translateValue(context, valueForm, type);
  // The compiler evaluates the value of a global variable.
  const isGlobal = asSymbol(head.linkage)?.text !== 'auto';
  const value = isGlobal ? compileTimeScopeOf(valueForm, [initial]) : initial;
  return type ? { type, value } : { value };
}

/** A module's `cto` attribute covers its own functions, but not those that its macros generate. */
function isCompileTimeOnly(context: Context, { attributes }: Head): boolean {
  const isInCtoModule = context.file.modules?.[0]?.compileTimeOnly === true;
  return (isInCtoModule && !context.quotedIn) || hasCtoAttribute(attributes);
}

/** Translates the body of a quoted `def` whose head was already declared with its doc comment. */
function translateBodyOnly(context: Context, form: List, { kind, list, rest }: Head): Expression {
  const { parameters, body } = translateProcedure(context, kind.text, { list, rest });
  return asAnonymousScope(form, { parameters, body });
}

function checkHead(context: Context, value: List, { kind, linkage, type, list }: Head): void {
  const isProcedure = kind.text === 'fn' || kind.text === 'macro';
  if (!mayBeLinkage(context, linkage)) {
    const message = `This \`${kind.text}\` has no linkage. Write \`intern\` or \`extern\` here.`;
    reportMalformed(context, linkage ?? value, message);
  } else if (kind.text === 'var' && !type) {
    const message = 'This variable has no type. Write one, or `\\` to take that of its value.';
    reportMalformed(context, value, message);
  } else if (isProcedure && list?.kind !== 'list') {
    const remedy = 'Write `(void)` if it takes nothing.';
    reportMalformed(context, value, `This \`${kind.text}\` has no parameter list. ${remedy}`);
  }
}

/** Only a symbol can be ruled out, since any other form may expand to a linkage. */
function mayBeLinkage(context: Context, form: Form | undefined): boolean {
  if (!form) return false;
  return form.kind !== 'symbol' || LINKAGES.has(form.text) || isMacroVariable(context, form.text);
}
