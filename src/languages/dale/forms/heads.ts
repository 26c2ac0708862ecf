/** Takes the `(fn …)`, `(macro …)`, `(struct …)` and `(var …)` forms apart. */
import type { Parameter } from '../../../model/syntax.ts';
import { asSymbol, type Atom, elementsOf, type Form, headOf, isUnquote } from './forms.ts';
import { DEFINITION_KINDS } from './vocabulary.ts';

export interface Head {
  /** `fn`, `macro`, `struct` or `var`. */
  kind: Atom;
  attributes?: Form;
  linkage?: Form;
  /** The type of a variable, or of a function's result. */
  type?: Form;
  /** The parameters of a procedure, or the fields of a struct. */
  list?: Form;
  /** The body of a procedure, or the value of a variable. */
  rest: Form[];
}

/** Returns undefined for any other form. An anonymous function has no linkage. */
export function splitHead(form: Form | undefined, { hasLinkage = true } = {}): Head | undefined {
  const [first, ...rest] = elementsOf(form);
  const kind = asSymbol(first);
  if (!kind || !DEFINITION_KINDS.has(kind.text)) return undefined;

  // The attributes may come before or after the linkage.
  const takeAttributes = (): Form | undefined =>
    headOf(rest[0]) === 'attr' ? rest.shift() : undefined;
  const leadingAttributes = takeAttributes();
  const linkage = hasLinkage ? rest.shift() : undefined;
  const attributes = leadingAttributes ?? takeAttributes();
  const type = kind.text === 'fn' || kind.text === 'var' ? rest.shift() : undefined;
  const list = kind.text === 'var' ? undefined : rest.shift();
  return { kind, attributes, linkage, type, list, rest };
}

/** Whether an `(attr …)` form has `cto`, which is short for "compile-time only". */
export function hasCtoAttribute(attributes: Form | undefined): boolean {
  if (headOf(attributes) !== 'attr') return false;
  return elementsOf(attributes).some((form) => asSymbol(form)?.text === 'cto');
}

/** Whether a type is `(p (fn …))`. */
export function isFunctionPointerType(type: Form | undefined): boolean {
  return headOf(type) === 'p' && headOf(elementsOf(type)[1]) === 'fn';
}

/** Returns how a function takes an argument of this type. */
export function passingOf(type: Form | undefined): Pick<Parameter, 'convention' | 'effect'> {
  const [constructor, inner] = elementsOf(type);
  // In `((uq wrapper) T)`, the macro decides how the argument is passed.
  if (isUnquote(constructor)) return { convention: 'value', effect: 'depends' };
  switch (headOf(type)) {
    case 'ref':
      return { convention: 'ref', effect: headOf(inner) === 'const' ? 'read' : 'mutate' };
    case 'refconst':
      return { convention: 'ref', effect: 'read' };
    case 'rv-ref':
      return { convention: 'rv-ref', effect: 'consume' };
    default:
      return { convention: 'value', effect: 'read' };
  }
}
