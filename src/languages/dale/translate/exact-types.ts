/** The types that a call must match exactly, since Dale converts no argument of a Dale function. */
import type { ExactType, Parameter } from '../../../model/syntax.ts';
import { asSymbol, type Atom, elementsOf, type Form, headOf } from '../forms/forms.ts';
import { INFERRED_TYPE } from '../forms/vocabulary.ts';
import { type Context, isMacroVariable } from './context.ts';

const INTEGER = /^-?\d+$/;
const DECIMAL = /^-?\d+\.\d+$/;

/** Returns undefined for all but a plain name under any number of `p` and `const`. */
export function exactTypeOf(context: Context, form: Form | undefined): ExactType | undefined {
  let pointers = 0;
  let isConstant = false;
  let inner = form;
  while (headOf(inner) === 'p' || headOf(inner) === 'const') {
    isConstant = headOf(inner) === 'const';
    if (!isConstant) pointers++;
    inner = elementsOf(inner)[1];
  }
  const name = asSymbol(inner)?.text;
  // One struct can be named with and without its namespace.
  if (!name || name === INFERRED_TYPE || name.includes('.')) return undefined;
  if (isMacroVariable(context, name)) return undefined;
  return { name, pointers, ...(isConstant && pointers > 0 && { readOnly: true }) };
}

export function exactTypeOfLiteral({ kind, text }: Atom): ExactType | undefined {
  if (kind === 'string') return { name: 'char', pointers: 1, readOnly: true };
  if (kind === 'character') return { name: 'char', pointers: 0 };
  if (INTEGER.test(text)) return { name: 'int', pointers: 0 };
  return DECIMAL.test(text) ? { name: 'float', pointers: 0 } : undefined;
}

/** Returns what a function's parameter of this type asks of its argument. */
export function demandsOf(
  context: Context,
  type: Form | undefined,
): Pick<Parameter, 'exactType' | 'takesOnly'> {
  const passing = headOf(type);
  const isReference = passing === 'ref' || passing === 'rv-ref';
  const target = isReference ? elementsOf(type)[1] : type;
  const exactType = exactTypeOf(context, target);
  if (!exactType) return {};
  if (passing === 'rv-ref') return { exactType, takesOnly: 'temporary' };
  const isWritable = passing === 'ref' && headOf(target) !== 'const';
  return isWritable ? { exactType, takesOnly: 'variable' } : { exactType };
}
