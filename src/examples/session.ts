/** Reads a block that shows an interactive session: code after prompts, and what that printed. */
import { type Line, textOf } from './lines.ts';

const STARTS_WITH_PROMPT = /^\s*>>>/;
const PROMPT = /^>>> ?/;
const PROMPT_OR_CONTINUATION = /^(?:>>> ?|\.\.\.(?: |$))/;

export function isSession(text: string): boolean {
  return STARTS_WITH_PROMPT.test(text);
}

/** Gives each line its `prompt`, or else makes it output. Indented lines go on with the code. */
export function readSession(text: string, lines: readonly Line[]): void {
  let isInCode = false;
  let opensBlock = false;
  for (const line of lines) {
    const written = textOf(text, line);
    const prompt: string | undefined = (isInCode ? PROMPT_OR_CONTINUATION : PROMPT).exec(
      written,
    )?.[0];
    opensBlock = prompt === undefined ? opensBlock && /^\s/.test(written) : /[:([]$/.test(written);
    isInCode = prompt !== undefined || opensBlock;
    if (isInCode) line.prompt = prompt?.length ?? 0;
    else line.isOutput = true;
  }
}
