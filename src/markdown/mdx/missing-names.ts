/** What is reported about a name that an MDX page uses and cannot have. */
import { notCarriedOver, type Problem } from '../../model/diagnostic.ts';
import type { ImportFailure } from '../../model/import-failure.ts';
import type { Span } from '../../model/source.ts';

export const NO_IMPORTS: ImportFailure = {
  reason: 'only a page can import a script or a component',
  remedy: 'Write it in Markdown, or move it to a page.',
  topic: 'imports in release notes',
};

export const COMPUTED_REQUIRE: ImportFailure = {
  reason: "langtour reads it only around a file's literal path",
  remedy: 'Use an `import` statement.',
  topic: 'calls of `require`',
};

/** `effect` says what becomes of the markup. Without a `failure`, nothing defines the name. */
export function missingName(
  name: string,
  failure: ImportFailure | undefined,
  span: Span,
  effect: string,
): Problem {
  if (!failure) return { code: 'unknown-component', span, message: undefinedName(name, effect) };

  const { reason, remedy, topic } = failure;
  const message = `\`${name}\` is not available, ${effect}: ${reason}. ${remedy}`;
  if (topic !== undefined) return notCarriedOver(span, topic, message);
  return { code: 'unknown-component', span, message };
}

function undefinedName(name: string, effect: string): string {
  return (
    `\`${name}\` is neither imported nor built in, ${effect}. ` +
    'Import it, or write it as code or after a `\\` if it is text.'
  );
}
