/** The state of the translation from forms to the model's syntax tree, and its smallest nodes. */
import type { ParseOptions } from '../../../model/adapter.ts';
import type { Span } from '../../../model/source.ts';
import type { Expression, Item, Opaque, ParsedFile, Role } from '../../../model/syntax.ts';
import { splitDottedName } from '../forms/dotted-names.ts';
import { asSymbol, type Atom, type Form, spanOf, wordOf } from '../forms/forms.ts';

/** What surrounds the form that is being translated. */
export interface Context {
  text: string;
  options: ParseOptions;
  /** The result so far. */
  file: ParsedFile;
  /** How many expressions are open, with those that `qq` and `core` imply. A file has one count. */
  nesting: { depth: number };
  /** The quoted `def` forms that have already been declared, because they have a doc comment. */
  documented: Set<Form>;
  /** The variables that the enclosing procedure or quotation has declared so far. */
  locals: Map<string, { pointsToFunction: boolean }>;
  /** The variables of the enclosing `mfor` forms, innermost first. */
  placeholders?: Placeholder;
  /** In quoted code, the context around the quotation, in which unquoted forms are evaluated. */
  quotedIn?: Context;
  /** The variable that the compiler declares in the enclosing procedure. */
  implicitVariable?: { name: 'mc' | 'retval'; type?: Expression };
}

/** The variable of an `mfor`, which repeats its body with each of `values` in place of `name`. */
interface Placeholder {
  name: string;
  values: Form[];
  outer: Placeholder | undefined;
}

/** What a manual writes in a syntax description: `{name}`, `[optional]` or `...`. */
const SYNTAX_NOTATION = /[{[]|\.\.\./;

/** Records a form as a keyword, if it is a symbol. */
export function markKeyword(context: Context, form: Form | undefined): void {
  const symbol = asSymbol(form);
  if (symbol) context.file.keywords.push(wordOf(symbol));
}

export function reportSyntax(context: Context, form: Form, message: string): void {
  context.file.problems.push({ code: 'syntax', span: spanOf(form), message });
}

/** Reports a malformed form, unless it is in a macro's template or is a description of syntax. */
export function reportMalformed(context: Context, form: Form, message: string): void {
  if (context.quotedIn) return;
  const source = context.text.slice(form.start, form.end);
  if (context.options.fragment && SYNTAX_NOTATION.test(source)) return;
  reportSyntax(context, form, message);
}

/**
 * Whether a name is a variable of macro expansion, which must not be resolved here. That is the
 * variable of an `mfor`, or in quoted code a local of the macro: quoted code is compiled where the
 * macro is called, and cannot see the macro's locals.
 */
export function isMacroVariable(context: Context, name: string): boolean {
  for (let outer = context.quotedIn; outer; outer = outer.quotedIn) {
    if (outer.locals.has(name)) return true;
  }
  for (let placeholder = context.placeholders; placeholder; placeholder = placeholder.outer) {
    if (placeholder.name === name) return true;
  }
  return false;
}

export function isFunctionPointer(context: Context, name: string): boolean {
  return context.locals.get(name)?.pointsToFunction ?? false;
}

export function opaque(span: Span, parts: Item[] = []): Opaque {
  return { node: 'opaque', span: spanOf(span), parts };
}

/** Returns an expression that holds `items` in a scope of their own. */
export function scopeOf(form: Form, items: Item[]): Expression {
  return opaque(form, [{ node: 'scope', span: spanOf(form), items }]);
}

/** Like `scopeOf`, for code that is quoted or that runs in the compiler. */
export function compileTimeScopeOf(form: Form, items: Item[]): Expression {
  return opaque(form, [{ node: 'scope', span: spanOf(form), items, compileTime: true }]);
}

/** Like `scopeOf`, for code that is compiled apart from the procedure around it. */
export function closedScopeOf(form: Form, items: Item[]): Expression {
  return opaque(form, [{ node: 'scope', span: spanOf(form), items, capturesNothing: true }]);
}

/** Translates a use of a name. In a dotted name, only the last part has `role`. */
export function nameUse(context: Context, symbol: Atom, role: Role): Expression {
  if (isMacroVariable(context, symbol.text)) return opaque(symbol);
  const { root, parts } = splitDottedName(symbol);
  let use: Expression | undefined;
  for (const part of parts) {
    const partRole: Role = part === parts.at(-1) ? role : 'namespace';
    const word = { ...wordOf(part), role: partRole };
    use = use
      ? { node: 'member', ...word, base: use, whole: { start: symbol.start, end: part.end } }
      : { node: 'name', ...word, ...(root && { root }) };
  }
  return use ?? opaque(symbol);
}
