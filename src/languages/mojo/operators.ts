/** Mojo's operators: how tightly they bind, and the special methods that they call. */
import type { Operation } from '../../model/syntax.ts';

/** A higher number binds more tightly. */
export const PRECEDENCE = {
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  bitwiseOr: 5,
  bitwiseXor: 6,
  bitwiseAnd: 7,
  shift: 8,
  sum: 9,
  product: 10,
  unary: 11,
  power: 12,
} as const;

export interface BinaryOperator {
  precedence: number;
  /** The name of its method without the underscores: `add` for `__add__`. */
  stem?: string;
}

export const BINARY: ReadonlyMap<string, BinaryOperator> = new Map([
  ['or', { precedence: PRECEDENCE.or }],
  ['and', { precedence: PRECEDENCE.and }],
  ['==', { precedence: PRECEDENCE.comparison, stem: 'eq' }],
  ['!=', { precedence: PRECEDENCE.comparison, stem: 'ne' }],
  ['<', { precedence: PRECEDENCE.comparison, stem: 'lt' }],
  ['<=', { precedence: PRECEDENCE.comparison, stem: 'le' }],
  ['>', { precedence: PRECEDENCE.comparison, stem: 'gt' }],
  ['>=', { precedence: PRECEDENCE.comparison, stem: 'ge' }],
  ['in', { precedence: PRECEDENCE.comparison }],
  // After an operand, `not` starts `not in`.
  ['not', { precedence: PRECEDENCE.comparison }],
  ['is', { precedence: PRECEDENCE.comparison }],
  ['|', { precedence: PRECEDENCE.bitwiseOr, stem: 'or' }],
  ['^', { precedence: PRECEDENCE.bitwiseXor, stem: 'xor' }],
  ['&', { precedence: PRECEDENCE.bitwiseAnd, stem: 'and' }],
  ['<<', { precedence: PRECEDENCE.shift, stem: 'lshift' }],
  ['>>', { precedence: PRECEDENCE.shift, stem: 'rshift' }],
  ['+', { precedence: PRECEDENCE.sum, stem: 'add' }],
  ['-', { precedence: PRECEDENCE.sum, stem: 'sub' }],
  ['*', { precedence: PRECEDENCE.product, stem: 'mul' }],
  ['/', { precedence: PRECEDENCE.product, stem: 'truediv' }],
  ['//', { precedence: PRECEDENCE.product, stem: 'floordiv' }],
  ['%', { precedence: PRECEDENCE.product, stem: 'mod' }],
  ['@', { precedence: PRECEDENCE.product, stem: 'matmul' }],
  ['**', { precedence: PRECEDENCE.power, stem: 'pow' }],
]);

/** Returns what the tree says about an operator that has a `stem`. */
export function methodsOf({
  precedence,
  stem,
}: BinaryOperator): Pick<Operation, 'method' | 'reflected' | 'literalType'> {
  const method = `__${stem}__`;
  if (precedence === PRECEDENCE.comparison) return { method, literalType: 'Bool' };
  const reflected = `__r${stem}__`;
  return stem === 'truediv' ? { method, reflected, literalType: 'Float64' } : { method, reflected };
}

export const PREFIX_METHODS: ReadonlyMap<string, string> = new Map([
  ['-', '__neg__'],
  ['+', '__pos__'],
  ['~', '__invert__'],
]);

/** The operators that also have a reflected method, `__radd__`, and an in-place one, `__iadd__`. */
const ARITHMETIC = [...BINARY].filter(([, { precedence }]) => precedence >= PRECEDENCE.bitwiseOr);

/** The method that each of `+=`, `-=` and so on calls. */
export const AUGMENTED_METHODS: ReadonlyMap<string, string> = new Map(
  ARITHMETIC.map(([operator, { stem }]) => [`${operator}=`, `__i${stem}__`]),
);

const OPERATORS_BY_METHOD = new Map([
  ['__getitem__', '[]'],
  ['__setitem__', '[]='],
  ['__call__', '()'],
  ['__contains__', 'in'],
  ['__is__', 'is'],
  ['__isnot__', 'is not'],
]);
for (const [operator, { stem }] of BINARY) {
  if (stem) OPERATORS_BY_METHOD.set(`__${stem}__`, operator);
}
for (const [operator, { stem }] of ARITHMETIC) {
  OPERATORS_BY_METHOD.set(`__r${stem}__`, operator);
}
for (const [operator, method] of [...AUGMENTED_METHODS, ...PREFIX_METHODS]) {
  OPERATORS_BY_METHOD.set(method, operator);
}

/** Returns the operator that calls a special method, such as `+=` for `__iadd__`. */
export function operatorOf(method: string): string | undefined {
  return OPERATORS_BY_METHOD.get(method);
}
