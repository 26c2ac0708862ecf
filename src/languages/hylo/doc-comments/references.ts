const NAME = String.raw`(?:(?:in|pre|post)fix[-<>=+*/%&|!?^~]+|[\p{L}_][\p{L}\p{N}_]*)`;
const DOTTED_NAME = String.raw`${NAME}(?:\.${NAME})*`;
const LABELS = String.raw`\((?:[\p{L}\p{N}_]+:,? ?)*\)`;
const REFERENCE = new RegExp(`^@?(${DOTTED_NAME})(${LABELS})?$`, 'u');
const LENGTH_LIMIT = 500;

/**
 * Reads a reference as hylodoc writes it: `Vector.scale(_:by:)` in double backticks. It may start
 * with `@Module.` and have commas between its labels. The result has no `@` and no commas.
 */
export function docReference(
  form: 'brackets' | 'double-backticks',
  text: string,
): string | undefined {
  if (form !== 'double-backticks' || text.length >= LENGTH_LIMIT) return undefined;
  const match = REFERENCE.exec(text.trim());
  if (!match) return undefined;
  const [, name, labels = ''] = match;
  return `${name}${labels.replaceAll(/[, ]/g, '')}`;
}
