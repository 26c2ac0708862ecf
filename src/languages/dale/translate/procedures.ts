/** The parameters, result and body of a procedure, which is Dale's term for a function or macro. */
import type { Declaration, Expression, Item, Parameter } from '../../../model/syntax.ts';
import {
  asSymbol,
  elementsOf,
  type Form,
  headOf,
  isUnquote,
  type List,
  spanOf,
} from '../forms/forms.ts';
import { type Head, isFunctionPointerType, passingOf, splitHead } from '../forms/heads.ts';
import { closedScopeOf, type Context, markKeyword, scopeOf } from './context.ts';
import { demandsOf } from './exact-types.ts';
import { translateBody } from './expressions.ts';
import { translateType } from './types.ts';

type Procedure = Pick<Declaration, 'parameters' | 'type' | 'body' | 'takesSyntax'>;

const EXACT_LINKAGES = new Set(['intern', 'extern']);

/** `kind` is the keyword of the definition, such as `fn` or `macro`. */
export function translateProcedure(
  context: Context,
  kind: string,
  { linkage, type, list, rest }: Pick<Head, 'linkage' | 'type' | 'list' | 'rest'>,
): Procedure {
  const isMacro = kind === 'macro';
  const result = type && translateType(context, type);

  const inner: Context = { ...context, locals: new Map(), implicitVariable: undefined };
  if (headOf(type) === 'retval') inner.implicitVariable = { name: 'retval', type: result };
  else if (isMacro) inner.implicitVariable = { name: 'mc' };

  const entries = isUnquote(list) ? [] : elementsOf(list);
  // A call of a C function converts its integers.
  const isExact = !isMacro && EXACT_LINKAGES.has(asSymbol(linkage)?.text ?? '');
  const parameters = entries.flatMap((entry) => {
    const parameter = translateParameter(inner, entry, isMacro);
    if (!parameter) return [];
    return isExact ? { ...parameter, ...demandsOf(inner, elementsOf(entry)[1]) } : parameter;
  });
  const body = context.options.bodies && rest.length > 0 ? translateBody(inner, rest) : undefined;
  return {
    parameters,
    ...(result && { type: result }),
    ...(body && { body }),
    ...(isMacro && { takesSyntax: true }),
  };
}

/** Translates `(name type)` or a bare name. Returns undefined for `void`, which means "none". */
function translateParameter(
  context: Context,
  entry: Form,
  isMacro: boolean,
): Parameter | undefined {
  const [first, type] = entry.kind === 'list' && !isUnquote(entry) ? entry.forms : [entry];
  const name = asSymbol(first);
  if (name?.text === 'void' && !type) {
    markKeyword(context, name);
    return undefined;
  }

  const pointsToFunction = !isMacro && isFunctionPointerType(type);
  if (name) context.locals.set(name.text, { pointsToFunction });
  const isVariadic = !type && (name?.text === '...' || (isMacro && name?.text === 'rest'));
  return {
    name: name?.text ?? '',
    ...(name && { nameSpan: spanOf(name) }),
    span: spanOf(entry),
    ...(isMacro ? { convention: 'form', effect: 'read' } : passingOf(type)),
    ...(type && { type: translateType(context, type) }),
    ...(isVariadic && { variadic: 'positional' }),
  };
}

/** Translates `(fn int ((n int)) …)`, which is a value if it has a body and a type if not. */
export function translateAnonymousFunction(context: Context, form: List): Expression {
  const head = splitHead(form, { hasLinkage: false });
  if (!head || head.rest.length === 0) return translateType(context, form);
  markKeyword(context, head.kind);
  const procedure = translateProcedure(context, head.kind.text, head);
  return closedScopeOf(form, [asAnonymousScope(form, procedure)]);
}

/** Turns a definition that declares no name into a scope, so that the names in it still resolve. */
export function asAnonymousScope(form: Form, definition: Partial<Declaration>): Expression {
  const { parameters = [], type, value, members = [], body = [] } = definition;
  const fieldTypes = members.map((field) =>
    field.node === 'declaration' ? field.type : undefined,
  );
  const items = [type, value, ...fieldTypes, ...parameters.map(asLocalVariable), ...body];
  return scopeOf(
    form,
    items.filter((item) => item !== undefined),
  );
}

function asLocalVariable({ name, nameSpan, span, type }: Parameter): Item | undefined {
  if (!nameSpan || !span) return undefined;
  return {
    node: 'declaration',
    kind: 'variable',
    name,
    nameSpan,
    span,
    visibility: 'private',
    type,
  };
}
