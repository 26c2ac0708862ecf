import type { SymbolKind } from '../../../model/symbol.ts';
import type { Declaration, Visibility } from '../../../model/syntax.ts';
import { asSymbol, type Atom, type Form, spanOf } from '../forms/forms.ts';

/** Returns the fields that every declaration has. One without a linkage is public. */
export function baseDeclaration(
  kind: SymbolKind,
  name: Atom,
  whole: Form,
  linkage?: Form,
): Declaration {
  return {
    node: 'declaration',
    kind,
    name: name.text,
    nameSpan: spanOf(name),
    span: spanOf(whole),
    visibility: visibilityOf(asSymbol(linkage)?.text),
  };
}

function visibilityOf(linkage: string | undefined): Visibility {
  return linkage === 'intern' || linkage === 'auto' ? 'module' : 'public';
}
