import type { CheckRules } from '../../model/adapter.ts';
import { CORE_FORMS, OPERATORS, PRIMITIVE_TYPES } from './forms/vocabulary.ts';

/** What `def-enum` and `def-variant` define, besides the type and its cases. */
const GENERATED = ['case', 'value', 'setf-*'];

const SHIFTS = new Set(['<<', '>>']);

/** What the compiler provides without a declaration. A value stays usable after a `move`. */
export const checks: CheckRules = {
  names: { builtIn: [...CORE_FORMS, ...OPERATORS, ...PRIMITIVE_TYPES, ...GENERATED] },
  members: {},
  calls: {
    invoker: 'invoke',
    uniformOperators: [...OPERATORS].filter((name) => !SHIFTS.has(name)),
  },
  macros: true,
};
