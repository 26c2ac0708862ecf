import type { CheckRules } from '../../model/adapter.ts';
import { CORE_FORMS, OPERATORS, PRIMITIVE_TYPES } from './forms/vocabulary.ts';

/** What the compiler provides without a declaration. A value stays usable after a `move`. */
export const checks: CheckRules = {
  names: { builtIn: [...CORE_FORMS, ...OPERATORS, ...PRIMITIVE_TYPES] },
  members: {},
  calls: {},
};
