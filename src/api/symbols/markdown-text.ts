/** Writes text from sources into Markdown so that it stays text. */

function fenceFor(code: string, least: number): string {
  return '`'.repeat(
    (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least),
  );
}

export function codeSpan(code: string): string {
  const [fence, pad] = [fenceFor(code, 1), code.includes('`') ? ' ' : ''];
  return `${fence}${pad}${code.replace(/\s+/g, ' ')}${pad}${fence}`;
}

export function codeBlock(code: string, language: string): string {
  const fence = fenceFor(code, 3);
  return `${fence}${language.replace(/[^\w+-]/g, '')}\n${code}\n${fence}`;
}
