/** The S-expressions that the reader produces, and functions that look into them. */
import type { Span } from '../../../model/source.ts';
import type { Word } from '../../../model/syntax.ts';

/** A form is a single token, or a list of forms in parentheses. */
export type Form = Atom | List;

export interface Atom extends Span {
  kind: 'symbol' | 'string' | 'number' | 'character';
  text: string;
}

export interface List extends Span {
  kind: 'list';
  forms: Form[];
  /** The block comments that are directly in the list, in order. */
  comments?: Comment[];
}

/** A `#| … |#` comment. The span is what lies between the markers. */
export interface Comment extends Span {
  /** The form that comes next in its list, if no other block comment comes first. */
  next?: Form;
}

/** The length of `#|` and of `|#`. */
export const COMMENT_MARKER_LENGTH = 2;

const UNQUOTES = new Set(['uq', 'uql', 'uq-nc', 'uql-nc']);
/** `std.macros.` or `std.concepts.`, or the part of either that a program writes. */
const LIBRARY_NAMESPACE = /^\.?(?:std\.)?(?:macros\.|concepts\.)?/;

/** Copies only the position of a form, so that the syntax tree does not keep the form. */
export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function wordOf(atom: Atom): Word {
  return { name: atom.text, span: spanOf(atom) };
}

export function asSymbol(form: Form | undefined): Atom | undefined {
  return form?.kind === 'symbol' ? form : undefined;
}

/** Whether a symbol is `{name}`, which a manual writes for a part that its reader fills in. */
export function isMetavariable({ text }: Atom): boolean {
  return text.startsWith('{') && text.endsWith('}');
}

/** Returns the elements of a list, and none for any other form. */
export function elementsOf(form: Form | undefined): Form[] {
  return form?.kind === 'list' ? form.forms : [];
}

/** Returns `(f x)` for `(qq f x)` or `(core f x)`, whose operands together are one form. */
export function withoutHead({ forms, start, end }: List): List {
  return { kind: 'list', start: forms[1]?.start ?? start, end, forms: forms.slice(1) };
}

/** Returns the symbol that a list starts with, or undefined for any other form. */
export function headOf(form: Form | undefined): string | undefined {
  return asSymbol(elementsOf(form)[0])?.text;
}

/** Like `headOf`, but without the namespace of the standard macros and concepts. */
export function libraryHeadOf(form: Form | undefined): string | undefined {
  const head = headOf(form);
  return head?.includes('.') ? head.replace(LIBRARY_NAMESPACE, '') : head;
}

/** Whether a form is `(uq x)` or a variant of it, which inserts a value into quoted code. */
export function isUnquote(form: Form | undefined): boolean {
  return UNQUOTES.has(headOf(form) ?? '') && elementsOf(form).length === 2;
}
