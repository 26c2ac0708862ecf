/** Joins tokens into operators, and gives infix operators their precedence. */
import type { Cursor } from './cursor.ts';

/** The standard infix operators, from the lowest precedence to the highest. */
const PRECEDENCE_GROUPS = [
  '=',
  '| ||',
  '^ & &&',
  '== != < <= >= >',
  '?? !!',
  '..< ...',
  '+ - &+ &-',
  '* &* / %',
  '<< >> &<< &>>',
  '**',
].map((group) => group.split(' '));

const PRECEDENCES = new Map(
  PRECEDENCE_GROUPS.flatMap((group, precedence) =>
    group.map((operator) => [operator, precedence] as const),
  ),
);

/** The precedence of assignments and casts. */
export const LOWEST_PRECEDENCE = 0;
const ADDITION_PRECEDENCE = PRECEDENCE_GROUPS.findIndex((group) => group.includes('+'));

/** These are lexed as operators, but are part of the syntax of declarations and statements. */
export const RESERVED_OPERATORS: ReadonlySet<string> = new Set(['=', '->', '=>']);

const MAX_OPERATOR_TOKENS = 8;

/** An operator that is not standard is an assignment if it ends in `=`, else it binds like `+`. */
export function precedenceOf(operator: string): number {
  const fallback = operator.endsWith('=') ? LOWEST_PRECEDENCE : ADDITION_PRECEDENCE;
  return PRECEDENCES.get(operator) ?? fallback;
}

export function isRightAssociative(operator: string): boolean {
  return operator === '??' || operator === '**' || precedenceOf(operator) === LOWEST_PRECEDENCE;
}

/** Returns the operator that starts here and its number of tokens, which is 0 if there is none. */
export function peekOperator(cursor: Cursor): { operator: string; tokenCount: number } {
  if (cursor.token.kind !== 'operator') return { operator: '', tokenCount: 0 };
  let operator = cursor.token.text;
  let tokenCount = 1;
  // The lexer splits an operator only after these characters.
  if (!'<>*'.includes(operator)) return { operator, tokenCount };

  while (tokenCount < MAX_OPERATOR_TOKENS) {
    const next = cursor.peek(tokenCount);
    if (next.kind !== 'operator' || next.spaceBefore) break;
    operator += next.text;
    tokenCount++;
  }
  return { operator, tokenCount };
}

/** Consumes the operator that starts here. Returns '' if there is none. */
export function takeOperator(cursor: Cursor): string {
  const { operator, tokenCount } = peekOperator(cursor);
  cursor.advance(tokenCount);
  return operator;
}
