/** Which words are names, how a name is written, and which names the reference leaves out. */

/** The keywords that cannot start an expression. Most of Mojo's other keywords are valid names. */
export const RESERVED: ReadonlySet<string> = new Set([
  ...['and', 'as', 'break', 'continue', 'elif', 'else', 'except', 'finally', 'for', 'from', 'if'],
  ...['import', 'in', 'is', 'or', 'pass', 'raise', 'return', 'struct', 'try', 'while', 'with'],
]);

const EXPRESSION_KEYWORD = /^(?:def|lambda|not|ref|var|(?:__)?await)$/;
const IDENTIFIER = /^[\p{L}_][\p{L}\p{N}_]*$/u;

/** Writes a name as source code. A keyword or a name with other characters gets backticks. */
export function spellName(name: string): string {
  if (IDENTIFIER.test(name) && !RESERVED.has(name) && !EXPRESSION_KEYWORD.test(name)) return name;
  return `\`${name.replaceAll('`', "'").replaceAll('\n', ' ')}\``;
}

/** A leading underscore keeps a name out of the reference, unless it is a dunder like `__len__`. */
export function isHiddenName(name: string): boolean {
  if (name[0] !== '_') return false;
  const isDunder = name.length > 4 && name.startsWith('__') && name.endsWith('__');
  return !isDunder;
}
