/** `def` forms, at the top level and in procedures. */
import type { SymbolKind } from '../../model/symbol.ts';
import type { Declaration, Expression, Item, Parameter } from '../../model/syntax.ts';
import { type Context, isOutOfReach, markKeyword, opaque, reportMalformed } from './context.ts';
import { scopeOf, translateBody, translateExpression, translateValue } from './expressions.ts';
import {
  asSymbol,
  type Atom,
  elementsOf,
  type Form,
  headOf,
  isUnquote,
  type List,
  spanOf,
} from './forms.ts';
import { attributeNames, type Head, passingOf, splitHead, visibilityOf } from './heads.ts';
import { type Outline, signatureOf } from './signature.ts';
import { translateType } from './types.ts';
import { LINKAGES } from './vocabulary.ts';

type ProcedureHead = Pick<Head, 'type' | 'list' | 'rest'> & { kind: Pick<Atom, 'text'> };
type Procedure = Pick<Declaration, 'parameters' | 'type' | 'body' | 'takesSyntax'>;

const KINDS = new Map<string, SymbolKind>([
  ['fn', 'function'],
  ['macro', 'macro'],
  ['struct', 'struct'],
  ['var', 'variable'],
]);

/** A declaration with nothing but its name and place. */
export function named(kind: SymbolKind, name: Atom, whole: Form, linkage?: Form): Declaration {
  const visibility = visibilityOf(asSymbol(linkage)?.text);
  return {
    node: 'declaration',
    kind,
    name: name.text,
    nameSpan: spanOf(name),
    span: spanOf(whole),
    visibility,
  };
}

export function translateDefinition(context: Context, form: List, place: 'top' | 'local'): Item[] {
  const [keyword, name, value] = form.forms;
  const head = splitHead(value);
  markKeyword(context, keyword);
  if (!name || value?.kind !== 'list') {
    reportMalformed(
      context,
      form,
      'This `def` is malformed. Write `(def name (fn …))`, or use `macro`, `struct` or `var`.',
    );
    return [];
  }
  if (!head) {
    if (place === 'top') context.file.incomplete = true;
    return [translateExpression(context, value)];
  }
  if (context.documented.has(form)) return [translateDocumentedBody(context, form, head)];
  checkHead(context, value, head);
  const symbol = asSymbol(name);
  if (place === 'local' && head.kind.text === 'var') {
    for (const word of [head.kind, head.linkage]) markKeyword(context, word);
    return declareLocal(context, form, name, head.type, head.rest[0]);
  }
  const declaration = declareHead(context, form, name, symbol ?? head.kind, head);
  if (symbol && !isOutOfReach(context, symbol.text)) return [declaration];
  if (place === 'top') context.file.incomplete = true;
  return [opaque(form, [translateType(context, name), withoutName(form, declaration)])];
}

/** Declares `name` as the head describes it. `shown` is the name's part of the signature. */
export function declareHead(
  context: Context,
  form: Form,
  shown: Outline,
  name: Atom,
  head: Head,
): Declaration {
  const { kind, attributes, linkage, type, list } = head;
  for (const word of [kind, linkage, ...elementsOf(attributes)]) markKeyword(context, word);
  const declaration = named(KINDS.get(kind.text) ?? 'variable', name, form, linkage);
  const fields = declaration.kind === 'struct' ? undefined : list;
  const ordered =
    attributes && linkage && attributes.start > linkage.start
      ? [linkage, attributes]
      : [attributes, linkage];
  declaration.signature = signatureOf(context.text, [
    'def',
    shown,
    [kind, ...ordered, type, fields],
  ]);
  if (declaration.kind === 'struct') {
    return { ...declaration, members: declareFields(context, list) };
  }
  if (declaration.kind === 'variable') {
    const variable = { ...declaration, ...typeAndValue(context, type) };
    const [value] = head.rest;
    if (!value || !context.options.bodies) return variable;
    const initial = translateValue(context, value, variable.type);
    // The compiler evaluates a global variable's value.
    const isLocal = asSymbol(linkage)?.text === 'auto';
    return { ...variable, value: isLocal ? initial : scopeOf(value, [initial], true) };
  }
  const inCompileTimeModule =
    !context.quotedIn && context.file.modules?.[0]?.compileTimeOnly === true;
  const compileTimeOnly =
    declaration.kind === 'function' &&
    (inCompileTimeModule || attributeNames(attributes).includes('cto'));
  return {
    ...declaration,
    ...translateProcedure(context, head),
    ...(compileTimeOnly && { compileTimeOnly }),
  };
}

/** The parameters, result and body of a function or a macro. */
export function translateProcedure(
  context: Context,
  { kind, type, list, rest }: ProcedureHead,
): Procedure {
  const isMacro = kind.text === 'macro';
  const result = type && translateType(context, type);
  const inner: Context = {
    ...context,
    locals: new Map(),
    given: isMacro ? { name: 'mc' } : undefined,
  };
  if (headOf(type) === 'retval') inner.given = { name: 'retval', type: result };
  const parameters = isUnquote(list)
    ? []
    : elementsOf(list).flatMap((entry) => translateParameter(inner, entry, isMacro));
  const body = context.options.bodies && rest.length > 0 ? translateBody(inner, rest) : undefined;
  return {
    parameters,
    ...(result && { type: result }),
    ...(body && { body }),
    ...(isMacro && { takesSyntax: true }),
  };
}

function translateParameter(context: Context, entry: Form, isMacro: boolean): Parameter[] {
  const [first, type] = entry.kind === 'list' && !isUnquote(entry) ? entry.forms : [entry];
  const name = asSymbol(first);
  if (name?.text === 'void' && !type) {
    markKeyword(context, name);
    return [];
  }
  if (name) context.locals.set(name.text, { callable: !isMacro && pointsToFunction(type) });
  const variadic = !type && (name?.text === '...' || (isMacro && name?.text === 'rest'));
  return [
    {
      name: name?.text ?? '',
      ...(name && { nameSpan: spanOf(name) }),
      span: spanOf(entry),
      ...(isMacro ? { convention: 'form', effect: 'read' } : passingOf(type)),
      ...(type && { type: translateType(context, type) }),
      ...(variadic && { variadic: 'positional' }),
    },
  ];
}

export function declareFields(context: Context, list: Form | undefined): Declaration[] {
  return (isUnquote(list) ? [] : elementsOf(list)).flatMap((entry): Declaration[] => {
    const [name, type] = elementsOf(entry);
    if (name?.kind !== 'symbol' || !type || isUnquote(entry)) return [];
    return [
      {
        ...named('field', name, entry),
        signature: signatureOf(context.text, entry),
        type: translateType(context, type),
      },
    ];
  });
}

export function declareLocal(
  context: Context,
  whole: Form,
  name: Form,
  type: Form | undefined,
  value: Form | undefined,
): Item[] {
  const parts = typeAndValue(context, type, value);
  if (name.kind !== 'symbol' || isOutOfReach(context, name.text)) {
    return [translateExpression(context, name), ...Object.values(parts)];
  }
  context.locals.set(name.text, { callable: pointsToFunction(type) || headOf(value) === 'fn' });
  const variable: Declaration = {
    ...named('variable', name, whole),
    visibility: 'private',
    ...parts,
  };
  // `(v T (init v …))` hands the new variable to its own initializer.
  return headOf(value) === 'init' && parts.value
    ? [{ ...variable, value: undefined }, parts.value]
    : [variable];
}

function pointsToFunction(type: Form | undefined): boolean {
  return headOf(type) === 'p' && headOf(elementsOf(type)[1]) === 'fn';
}

function typeAndValue(
  context: Context,
  typeForm?: Form,
  valueForm?: Form,
): Pick<Declaration, 'type' | 'value'> {
  const written = typeForm && translateType(context, typeForm);
  const type = asSymbol(typeForm)?.text === '\\' ? undefined : written;
  return {
    ...(type && { type }),
    ...(valueForm && { value: translateValue(context, valueForm, type) }),
  };
}

/** `(fn int ((n int)) …)`, which is a value when it has a body and a type when it has none. */
export function translateAnonymousFunction(context: Context, form: List): Expression {
  const head = splitHead(form, true);
  if (!head || head.rest.length === 0) return translateType(context, form);
  markKeyword(context, head.kind);
  return withoutName(form, translateProcedure(context, head));
}

/** The uses and the parameters of a definition that has no name of its own. */
function withoutName(
  form: Form,
  { parameters = [], type, value, members = [], body = [] }: Partial<Declaration>,
): Expression {
  const bindings = parameters.flatMap(({ name, nameSpan, span, type: parameterType }): Item[] =>
    nameSpan && span
      ? [
          {
            node: 'declaration',
            kind: 'variable',
            name,
            nameSpan,
            span,
            visibility: 'private',
            type: parameterType,
          },
        ]
      : [],
  );
  const fieldTypes = members.map((member) =>
    member.node === 'declaration' ? member.type : undefined,
  );
  return scopeOf(
    form,
    [type, value, ...fieldTypes, ...bindings, ...body].filter((item) => item !== undefined),
  );
}

/** The head belongs to the declaration that its doc comment gave rise to, so only the body is left. */
function translateDocumentedBody(context: Context, form: List, head: Head): Expression {
  const { parameters = [], body } = translateProcedure(context, { ...head, type: undefined });
  return withoutName(form, { parameters, body });
}

function checkHead(context: Context, value: List, { kind, linkage, type, list }: Head): void {
  const word = asSymbol(linkage)?.text;
  if (!linkage || (word !== undefined && !LINKAGES.has(word) && !isOutOfReach(context, word))) {
    reportMalformed(
      context,
      linkage ?? value,
      `This \`${kind.text}\` has no linkage. Write \`intern\` or \`extern\` here.`,
    );
  } else if (kind.text === 'var' && !type) {
    reportMalformed(
      context,
      value,
      'This variable has no type. Write one, or `\\` to take that of its value.',
    );
  } else if ((kind.text === 'fn' || kind.text === 'macro') && list?.kind !== 'list') {
    reportMalformed(
      context,
      value,
      `This \`${kind.text}\` has no parameter list. Write \`(void)\` if it takes nothing.`,
    );
  }
}
