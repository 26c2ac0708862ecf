/** Takes the `(fn …)`, `(macro …)`, `(struct …)` and `(var …)` forms apart. */
import type { Parameter, Visibility } from '../../model/syntax.ts';
import { asSymbol, type Atom, elementsOf, type Form, headOf, isUnquote } from './forms.ts';
import { DEFINITION_KINDS } from './vocabulary.ts';

export interface Head {
  /** `fn`, `macro`, `struct` or `var`. */
  kind: Atom;
  attributes?: Form;
  linkage?: Form;
  /** Of a variable, or of a function's result. */
  type?: Form;
  /** The parameters of a procedure, or the fields of a struct. */
  list?: Form;
  /** The body of a procedure, or the value of a variable. */
  rest: Form[];
}

/** `anonymous`: a function literal or a function type, which has no linkage. */
export function splitHead(form: Form | undefined, anonymous = false): Head | undefined {
  const [first, ...rest] = elementsOf(form);
  const kind = asSymbol(first);
  if (!kind || !DEFINITION_KINDS.has(kind.text)) return undefined;
  const takeAttributes = (): Form | undefined =>
    headOf(rest[0]) === 'attr' ? rest.shift() : undefined;
  const leading = takeAttributes();
  const linkage = anonymous ? undefined : rest.shift();
  const attributes = leading ?? takeAttributes();
  const type = kind.text === 'fn' || kind.text === 'var' ? rest.shift() : undefined;
  const list = kind.text === 'var' ? undefined : rest.shift();
  return { kind, attributes, linkage, type, list, rest };
}

export function attributeNames(attributes: Form | undefined): string[] {
  return headOf(attributes) === 'attr'
    ? elementsOf(attributes)
        .slice(1)
        .flatMap((form) => asSymbol(form)?.text ?? [])
    : [];
}

export function visibilityOf(linkage: string | undefined): Visibility {
  return linkage === 'intern' || linkage === 'auto' ? 'module' : 'public';
}

/** How a function takes an argument of this type. */
export function passingOf(type: Form | undefined): Pick<Parameter, 'convention' | 'effect'> {
  const [constructor, inner] = elementsOf(type);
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
