/** Quotes source code in Markdown, so that no character of it is read as markup. */

/** Returns inline code on one line. */
export function codeSpan(code: string): string {
  const fence = fenceFor(code, 1);
  const padding = code.includes('`') ? ' ' : '';
  return `${fence}${padding}${code.replace(/\s+/g, ' ')}${padding}${fence}`;
}

export function codeBlock(code: string, language: string): string {
  const fence = fenceFor(code, 3);
  return `${fence}${language.replace(/[^\w+-]/g, '')}\n${code}\n${fence}`;
}

/** Returns a run of backticks that is longer than any in the code. */
function fenceFor(code: string, minLength: number): string {
  const runs: string[] = code.match(/`+/g) ?? [];
  const length = runs.reduce((longest, run) => Math.max(longest, run.length + 1), minLength);
  return '`'.repeat(length);
}
