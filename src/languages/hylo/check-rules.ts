import type { CheckRules } from '../../model/adapter.ts';

/** What Hylo's compilers provide without a declaration. */
export const checks: CheckRules = {
  names: {
    builtIn: [
      'Any',
      'Never',
      'Void',
      'Self',
      'Union',
      'Metatype',
      'Builtin',
      'Hylo',
      'self',
      'yielded',
    ],
  },
  members: {
    builtIn: ['init', 'new', 'self'],
    operators: true,
    existentials: true,
    privateToType: true,
  },
  calls: { memberwise: true },
  transfers: {},
};
