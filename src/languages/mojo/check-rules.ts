import type { CheckRules } from '../../model/adapter.ts';

/** What the compiler of any release of Mojo provides without a declaration. */
export const checks: CheckRules = {
  names: {
    builtIn: ['_', '__*', 'Self', 'std', 'type_of', 'origin_of', 'conforms_to'],
  },
  members: {
    builtIn: [
      '__init__',
      '__copyinit__',
      '__moveinit__',
      '__del__',
      '__deinit__',
      '__copy_*',
      '__move_*',
      '__del__*',
    ],
    dynamic: ['__getattr__', '__getattr_param__', '__setattr__'],
  },
  calls: { builtInLabels: ['copy', 'take', 'move'] },
  transfers: { exempt: ['TrivialRegisterPassable', '@register_passable("trivial")'] },
};
