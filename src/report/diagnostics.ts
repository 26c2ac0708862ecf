import { relative, resolve } from 'node:path';
import { stripVTControlCharacters, styleText } from 'node:util';
import type { Diagnostic } from '../model/diagnostic.ts';

/** Text from sources must not steer the terminal or start a line of its own. */
export function inert(text: string): string {
  return stripVTControlCharacters(text).replace(/\p{Cc}/gu, ' ');
}

/** The columns that a terminal gives to some text, near enough to place a caret. */
function widthOf(text: string): number {
  const wide =
    /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\uFF01-\uFF60]/u;
  return [...text].reduce(
    (width, character) =>
      width + (/[\p{M}\u200D]/u.test(character) ? 0 : wide.test(character) ? 2 : 1),
    0,
  );
}

/** Each diagnostic with its code frame, coloured if `stream` is a terminal. */
export function asText(diagnostics: readonly Diagnostic[], stream?: NodeJS.WriteStream): string {
  return diagnostics
    .map(({ severity, code, file, line, column, message, frame }) => {
      const paint = (text: string): string =>
        stream ? styleText(severity === 'error' ? 'red' : 'yellow', text, { stream }) : text;
      const lines = [`${inert(file)}:${line}:${column} ${paint(severity)} ${code}`];
      if (frame && frame.text.trim() !== '') {
        const before = widthOf(inert(frame.text.slice(0, frame.span.start)));
        const width = Math.max(
          1,
          widthOf(inert(frame.text.slice(frame.span.start, frame.span.end))),
        );
        lines.push(`  ${inert(frame.text)}`, `  ${' '.repeat(before)}${paint('^'.repeat(width))}`);
      }
      lines.push(...message.split('\n').map((each) => `  ${inert(each)}`));
      return `${lines.join('\n')}\n\n`;
    })
    .join('');
}

/** The fields of the public contract. */
export function asRecords(diagnostics: readonly Diagnostic[]): Omit<Diagnostic, 'frame'>[] {
  return diagnostics.map(({ severity, code, file, line, column, message }) => ({
    severity,
    code,
    file,
    line,
    column,
    message,
  }));
}

/** GitHub's workflow commands. It finds a file from the working folder, not from the project's. */
export function asAnnotations(diagnostics: readonly Diagnostic[], root: string): string {
  const escape = (text: string, special: RegExp): string =>
    text.replace(special, encodeURIComponent);
  return diagnostics
    .map(({ severity, code, file, line, column, message }) => {
      const fromHere = relative(process.cwd(), resolve(root, file)).replaceAll('\\', '/');
      const path = fromHere.startsWith('../') ? file : fromHere;
      return `::${severity} file=${escape(path, /[%\r\n:,]/g)},line=${line},col=${column},title=${code}::${escape(message, /[%\r\n]/g)}\n`;
    })
    .join('');
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as "1 error, 2 warnings". */
export function severityCounts(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return [
    ...(errors > 0 ? [plural(errors, 'error')] : []),
    plural(diagnostics.length - errors, 'warning'),
  ].join(', ');
}

/** Says what was found rather than configured. */
export function foundLine(found: readonly string[]): string {
  return found.length > 0 ? `Found ${inert(new Intl.ListFormat('en').format(found))}.\n` : '';
}
