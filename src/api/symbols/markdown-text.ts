/** Quotes source code in Markdown, so that no character of it is read as markup. */
import { fenceFor } from '../../model/fence.ts';

/** Returns inline code on one line. */
export function codeSpan(code: string): string {
  const fence = fenceFor(code, 1);
  const padding = code.includes('`') ? ' ' : '';
  return `${fence}${padding}${code.replace(/\s+/g, ' ')}${padding}${fence}`;
}

export function codeBlock(code: string, language: string): string {
  const fence = fenceFor(code);
  return `${fence}${language.replace(/[^\w+-]/g, '')}\n${code}\n${fence}`;
}
