import type { ParseOptions } from '../../model/adapter.ts';
import type { Span } from '../../model/source.ts';
import type { Expression, Item, Opaque, ParsedFile, Role } from '../../model/syntax.ts';
import { asSymbol, type Atom, type Form, spanOf, wordOf } from './forms.ts';

/** Where a form stands while it is turned into the model's syntax. */
export interface Context {
  text: string;
  options: ParseOptions;
  /** The result so far. */
  file: ParsedFile;
  /** How many expressions are open, counting those that `qq` and `core` imply. One counter serves the whole file. */
  nesting: { depth: number };
  /** Quoted definitions whose heads are already declared, because a doc comment describes them. */
  documented: Set<Form>;
  /** The names that the enclosing procedure or quotation has bound so far, and whether each points to a function. */
  locals: Map<string, { callable: boolean }>;
  /** The variables of the enclosing `mfor` forms, which stand for other forms. */
  placeholders?: { name: string; values: Form[]; outer: Context['placeholders'] };
  /** In quoted code: where the quotation stands, and so where an unquoted form is evaluated. */
  quotedIn?: Context;
  /** The variable that the compiler gives the enclosing procedure. */
  given?: { name: 'mc' | 'retval'; type?: Expression };
}

/** How many names a dotted name may have. Each one is a level of the tree. */
const LONGEST_PATH = 32;

export function markKeyword(context: Context, form: Form | undefined): void {
  const symbol = asSymbol(form);
  if (symbol) context.file.keywords.push(wordOf(symbol));
}

/** Reports a malformed form, unless it is a template that a macro or the reader of a manual fills in. */
export function reportMalformed(context: Context, form: Form, message: string): void {
  if (
    context.quotedIn ||
    (context.options.fragment && /[{[]|\.\.\./.test(context.text.slice(form.start, form.end)))
  ) {
    return;
  }
  context.file.problems.push({ code: 'syntax', span: spanOf(form), message });
}

export function opaque(span: Span, parts: Item[] = []): Opaque {
  return { node: 'opaque', span: spanOf(span), parts };
}

function isPlaceholder(context: Context, name: string): boolean {
  for (let placeholder = context.placeholders; placeholder; placeholder = placeholder.outer) {
    if (placeholder.name === name) return true;
  }
  return false;
}

/** Quoted code is compiled where the macro is called, so the macro's own variables mean nothing in it. */
export function isOutOfReach(context: Context, name: string): boolean {
  for (let outer = context.quotedIn; outer; outer = outer.quotedIn) {
    if (outer.locals.has(name)) return true;
  }
  return isPlaceholder(context, name);
}

/** The parts of `a.b.c` or `.a`. A symbol with an empty part, such as `...`, is one name. */
export function splitPath(symbol: Atom): { root: boolean; path: Atom[] } {
  if (!symbol.text.includes('.')) return { root: false, path: [symbol] };
  const root = symbol.text.startsWith('.');
  const names = symbol.text.slice(root ? 1 : 0).split('.');
  if (names.includes('') || names.length > LONGEST_PATH) return { root: false, path: [symbol] };
  let start = symbol.start + (root ? 1 : 0);
  const path = names.map((text): Atom => {
    const part: Atom = { kind: 'symbol', text, start, end: start + text.length };
    start = part.end + 1;
    return part;
  });
  return { root, path };
}

/** The last part of a dotted name. */
export function unqualified(symbol: Atom): string {
  return splitPath(symbol).path.at(-1)?.text ?? symbol.text;
}

/** A use of a name, perhaps qualified by namespaces. */
export function nameUse(context: Context, symbol: Atom, role: Role): Expression {
  if (isOutOfReach(context, symbol.text)) return opaque(symbol);
  const { root, path } = splitPath(symbol);
  let use: Expression | undefined;
  for (const part of path) {
    const word = { ...wordOf(part), role: part === path.at(-1) ? role : ('namespace' as const) };
    use = use
      ? { node: 'member', ...word, base: use, whole: { start: symbol.start, end: part.end } }
      : { node: 'name', ...word, ...(root && { root }) };
  }
  return use ?? opaque(symbol);
}
