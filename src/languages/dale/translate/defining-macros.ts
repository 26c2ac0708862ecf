/** Standard macros that expand to a definition. A call of one is translated as that definition. */
import type { Declaration, Item, Parameter, Scope } from '../../../model/syntax.ts';
import {
  asSymbol,
  type Atom,
  elementsOf,
  type Form,
  isMetavariable,
  libraryHeadOf,
  type List,
  spanOf,
} from '../forms/forms.ts';
import { type Outline, signatureOf } from '../forms/signature.ts';
import { baseDeclaration } from './base-declaration.ts';
import { type Context, isMacroVariable, markKeyword, nameUse } from './context.ts';
import { translateProcedure } from './procedures.ts';
import { translateType, translateTypes } from './types.ts';
import { declareFields } from './variables.ts';

/** `(macro name operands …)`. */
interface MacroCall {
  form: List;
  /** The macro's name, without a namespace. */
  macro: string;
  name: Atom;
  operands: Form[];
}

const DECLARERS = new Map<string, (context: Context, call: MacroCall) => Declaration>([
  ['def-concept', declareConcept],
  ['def-concept-macro', declareConceptMacro],
  ['def-enum', declareEnum],
  ['def-bitset-enum', declareEnum],
  ['def-variant', declareVariant],
  ['make-macro-constant', declareMacroConstant],
  ['def-type-macro', declareTypeMacro],
]);

const TYPE_PARAMETER: Parameter = { name: 'T', convention: 'form', effect: 'read' };

/** Returns a use of the macro and the declaration, or undefined for any other form. */
export function translateDefiningMacro(context: Context, form: List): Item[] | undefined {
  const [head, name, ...operands] = form.forms;
  if (head?.kind !== 'symbol' || name?.kind !== 'symbol') return undefined;
  if (isMetavariable(name) || isMacroVariable(context, name.text)) return undefined;

  const macro = libraryHeadOf(form) ?? '';
  const declaration = DECLARERS.get(macro)?.(context, { form, macro, name, operands });
  return declaration && [nameUse(context, head, 'callee'), declaration];
}

/**
 * `(prime-function T F)` defines the macro `F'`. Nearly every program imports the module that calls
 * it, so without these declarations no program's names would be known in full.
 */
export function declarePrimedOperators(context: Context, form: List): Declaration[] {
  const { placeholders } = context;
  const operand = form.forms[2];
  const isPlaceholder = placeholders && placeholders.name === asSymbol(operand)?.text;
  const operators = isPlaceholder ? placeholders.values : [operand];
  return operators
    .flatMap((operator) => asSymbol(operator) ?? [])
    .map((operator) => ({
      ...baseDeclaration('macro', operator, form),
      name: `${operator.text}'`,
      hidden: true,
      generated: true,
      takesSyntax: true,
      parameters: [TYPE_PARAMETER, TYPE_PARAMETER],
    }));
}

/** Lays out the start of the call, followed by the operands in `shown`. */
function signatureOfCall(
  context: Context,
  { macro, name }: MacroCall,
  ...shown: Outline[]
): Declaration['signature'] {
  return signatureOf(context.text, [macro, name, ...shown]);
}

/** `(def-concept Name (refines Other …) (parameters …) body …)` */
function declareConcept(context: Context, call: MacroCall): Declaration {
  const [refines, list, ...rest] = call.operands;
  const { parameters, body } = translateProcedure(context, 'macro', { list, rest });
  const span = spanOf(call.form);
  const checks: Scope[] | undefined = body && [
    { node: 'scope', span, items: body, compileTime: true },
  ];
  return {
    ...baseDeclaration('concept', call.name, call.form),
    typeParameters: parameters,
    conformances: translateTypes(context, elementsOf(refines).slice(1)),
    body: checks,
    signature: signatureOfCall(context, call, refines, list),
  };
}

/** `(def-concept-macro name linkage (parameters …) body …)` */
function declareConceptMacro(context: Context, call: MacroCall): Declaration {
  const [linkage, list, ...rest] = call.operands;
  markKeyword(context, linkage);
  return {
    ...baseDeclaration('macro', call.name, call.form, linkage),
    ...translateProcedure(context, 'macro', { list, rest }),
    signature: signatureOfCall(context, call, linkage, list),
  };
}

/** `(def-enum Name linkage type (case (case value) …))` */
function declareEnum(context: Context, call: MacroCall): Declaration {
  const [linkage, type, cases] = call.operands;
  markKeyword(context, linkage);
  return {
    ...baseDeclaration('enum', call.name, call.form, linkage),
    transparent: true,
    constraints: type ? [translateType(context, type)] : [],
    members: elementsOf(cases).flatMap((entry) => declareCase(context, entry) ?? []),
    signature: signatureOfCall(context, call, linkage, type),
  };
}

/** `(def-variant Name (Case (Case (fields …)) …))` */
function declareVariant(context: Context, call: MacroCall): Declaration {
  const [cases] = call.operands;
  const members = elementsOf(cases).flatMap((entry) => {
    const declaration = declareCase(context, entry);
    if (!declaration) return [];
    const [, fields] = elementsOf(entry);
    return [{ ...declaration, parameters: constructorParameters(context, fields) }];
  });
  return {
    ...baseDeclaration('enum', call.name, call.form),
    transparent: true,
    // Inside a `case`, a value has the fields of its own case.
    incomplete: true,
    members,
    signature: signatureOfCall(context, call),
  };
}

/** `(make-macro-constant NAME value)` */
function declareMacroConstant(context: Context, call: MacroCall): Declaration {
  const [value] = call.operands;
  return {
    ...baseDeclaration('macro', call.name, call.form),
    takesSyntax: true,
    parameters: [],
    signature: signatureOfCall(context, call, value),
  };
}

/** `(def-type-macro Name …)` */
function declareTypeMacro(context: Context, call: MacroCall): Declaration {
  return {
    ...baseDeclaration('macro', call.name, call.form),
    takesSyntax: true,
    parameters: [TYPE_PARAMETER],
    signature: signatureOfCall(context, call),
  };
}

/** An entry is a name, or a list that starts with one. */
function declareCase(context: Context, entry: Form): Declaration | undefined {
  const name = asSymbol(entry.kind === 'list' ? entry.forms[0] : entry);
  if (!name) return undefined;
  return { ...baseDeclaration('case', name, entry), signature: signatureOf(context.text, entry) };
}

function constructorParameters(context: Context, fields: Form | undefined): Parameter[] {
  return declareFields(context, fields).map(({ name, nameSpan, span, type }) => ({
    name,
    nameSpan,
    span,
    type,
    convention: 'value',
    effect: 'read',
  }));
}
