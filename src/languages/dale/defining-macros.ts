/** Standard macros that expand to definitions. Their calls are read as those definitions. */
import type { Declaration, Item, Parameter } from '../../model/syntax.ts';
import { type Context, isOutOfReach, markKeyword, nameUse } from './context.ts';
import { declareFields, named, translateProcedure } from './definitions.ts';
import {
  asSymbol,
  type Atom,
  elementsOf,
  type Form,
  isBlank,
  libraryHeadOf,
  type List,
  spanOf,
} from './forms.ts';
import { type Outline, signatureOf } from './signature.ts';
import { translateType } from './types.ts';

const MACRO = { text: 'macro' };
const TYPE_PARAMETER: Parameter = { name: 'T', convention: 'form', effect: 'read' };

export function translateDefiningMacro(context: Context, form: List): Item[] | undefined {
  const [macro, name, ...operands] = form.forms;
  if (macro?.kind !== 'symbol' || name?.kind !== 'symbol') return undefined;
  if (isBlank(name) || isOutOfReach(context, name.text)) return undefined;
  const declared = declare(context, form, name, operands);
  return declared && [nameUse(context, macro, 'callee'), declared];
}

function declare(
  context: Context,
  form: List,
  name: Atom,
  operands: Form[],
): Declaration | undefined {
  const macro = libraryHeadOf(form);
  const [first, second, ...rest] = operands;
  const headed = (declaration: Declaration, ...shown: Outline[]): Declaration => ({
    ...declaration,
    signature: signatureOf(context.text, [macro, name, ...shown]),
  });
  switch (macro) {
    case 'def-concept': {
      const { parameters, body } = translateProcedure(context, { kind: MACRO, list: second, rest });
      const conformances = elementsOf(first)
        .slice(1)
        .map((refined) => translateType(context, refined));
      const checks = body && [
        { node: 'scope' as const, span: spanOf(form), items: body, compileTime: true },
      ];
      return headed(
        { ...named('concept', name, form), typeParameters: parameters, conformances, body: checks },
        first,
        second,
      );
    }
    case 'def-concept-macro': {
      markKeyword(context, first);
      const procedure = translateProcedure(context, { kind: MACRO, list: second, rest });
      return headed({ ...named('macro', name, form, first), ...procedure }, first, second);
    }
    case 'def-enum':
    case 'def-bitset-enum': {
      markKeyword(context, first);
      const constraints = second ? [translateType(context, second)] : [];
      const members = cases(context, rest[0]);
      return headed(
        { ...named('enum', name, form, first), transparent: true, constraints, members },
        first,
        second,
      );
    }
    case 'def-variant': {
      const members = cases(context, first, (fields) => ({
        parameters: constructorParameters(context, fields),
      }));
      return headed({ ...named('enum', name, form), transparent: true, members });
    }
    case 'make-macro-constant':
      return headed({ ...named('macro', name, form), takesSyntax: true, parameters: [] }, first);
    case 'def-type-macro':
      return headed({
        ...named('macro', name, form),
        takesSyntax: true,
        parameters: [TYPE_PARAMETER],
      });
    default:
      return undefined;
  }
}

/** Each entry is a name, or a list of a name and its value or fields. */
function cases(
  context: Context,
  list: Form | undefined,
  details?: (detail?: Form) => Partial<Declaration>,
): Declaration[] {
  return elementsOf(list).flatMap((entry) => {
    const [first, detail] = entry.kind === 'list' ? entry.forms : [entry];
    const name = asSymbol(first);
    return name
      ? [
          {
            ...named('case', name, entry),
            signature: signatureOf(context.text, entry),
            ...details?.(detail),
          },
        ]
      : [];
  });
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
