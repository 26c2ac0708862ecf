/** Returns a run of backticks that is longer than any in the code. */
export function fenceFor(code: string, minLength = 3): string {
  const runs: string[] = code.match(/`+/g) ?? [];
  const length = runs.reduce((longest, run) => Math.max(longest, run.length + 1), minLength);
  return '`'.repeat(length);
}
