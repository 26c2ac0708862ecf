/** For each binary operator, how tightly it binds and the stem of the method that it calls. */
export const BINARY: ReadonlyMap<string, { power: number; stem?: string }> = new Map(
  (
    [
      { or: '' },
      { and: '' },
      {},
      {
        '==': 'eq',
        '!=': 'ne',
        '<': 'lt',
        '<=': 'le',
        '>': 'gt',
        '>=': 'ge',
        in: '',
        not: '',
        is: '',
      },
      { '|': 'or' },
      { '^': 'xor' },
      { '&': 'and' },
      { '<<': 'lshift', '>>': 'rshift' },
      { '+': 'add', '-': 'sub' },
      { '*': 'mul', '/': 'truediv', '//': 'floordiv', '%': 'mod', '@': 'matmul' },
      {},
      { '**': 'pow' },
    ] as Record<string, string>[]
  ).flatMap((level, index) =>
    Object.entries(level).map(
      ([sign, stem]) => [sign, { power: index + 1, stem: stem || undefined }] as const,
    ),
  ),
);

/** The levels that `BINARY` leaves to prefix operators, and those at which other constructs stop. */
export const POWER = { or: 1, not: 3, comparison: 4, bitwise: 5, sign: 11 } as const;

export const PREFIX: ReadonlyMap<string, string> = new Map([
  ['-', '__neg__'],
  ['+', '__pos__'],
  ['~', '__invert__'],
]);

const arithmetic = [...BINARY].filter(([, { power }]) => power >= POWER.bitwise);

/** The method behind each of `+=`, `-=` and so on. */
export const AUGMENTED: ReadonlyMap<string, string> = new Map(
  arithmetic.map(([sign, { stem }]) => [`${sign}=`, `__i${stem}__`]),
);

const SIGNS = new Map<string, string>([
  ...[...BINARY].flatMap(([sign, { stem }]) => (stem ? [[`__${stem}__`, sign] as const] : [])),
  ...arithmetic.map(([sign, { stem }]) => [`__r${stem}__`, sign] as const),
  ...[...AUGMENTED, ...PREFIX].map(([sign, method]) => [method, sign] as const),
  ['__getitem__', '[]'],
  ['__setitem__', '[]='],
  ['__call__', '()'],
  ['__contains__', 'in'],
  ['__is__', 'is'],
  ['__isnot__', 'is not'],
]);

export function operatorOf(method: string): string | undefined {
  return SIGNS.get(method);
}
