/** Passing conventions: the keywords that say what a function does with an argument. */
import type { Effect } from '../../../model/symbol.ts';
import type { Parameter } from '../../../model/syntax.ts';
import type { Cursor } from './cursor.ts';

const EFFECTS = new Map<string, Effect>([
  ['let', 'read'],
  ['inout', 'mutate'],
  ['sink', 'consume'],
  ['set', 'initialize'],
  // The effect of these two depends on which variant of a method bundle a call picks.
  ['yielded', 'depends'],
  ['auto', 'depends'],
]);

/** Whether a word is a convention in either dialect. */
export function isConvention(word: string): boolean {
  return EFFECTS.has(word);
}

/** Consumes a convention of this file's dialect, if one is here. */
export function takeConvention(cursor: Cursor): string | undefined {
  return isConvention(cursor.token.text) && !cursor.isName() ? cursor.takeKeyword() : undefined;
}

/** Returns the fields of a parameter that is passed with this convention. */
export function passedBy(convention: string): Pick<Parameter, 'convention' | 'effect'> {
  return { convention, effect: EFFECTS.get(convention) ?? 'read' };
}

export function selfParameter(convention: string): Parameter {
  return { name: 'self', receiver: true, ...passedBy(convention) };
}
