/** Formats diagnostics for a terminal, for JSON and for GitHub Actions. */
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { stripVTControlCharacters, styleText } from 'node:util';
import { type Diagnostic, SEVERITIES, type Severity } from '../model/diagnostic.ts';
import { append } from '../model/multimap.ts';
import { isWithin, relativePath, statOf } from '../system/files.ts';

const WIDE_CHARACTER =
  /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\uFF01-\uFF60]/u;
/** A combining mark or a zero-width joiner. */
const ZERO_WIDTH_CHARACTER = /[\p{M}\u200D]/u;

/** GitHub's runner takes a line for a command if it starts with `::`, even after spaces. */
const COMMAND_START = /^\s*(?=::)/;
const GUTTER = '| ';

/** Removes escape sequences and line ends, so that text from sources cannot control a terminal. */
export function terminalSafe(text: string): string {
  const plain = stripVTControlCharacters(text).replace(/\p{Cc}/gu, ' ');
  // GitHub's runner takes `##[` for a command anywhere in a line.
  return process.env.GITHUB_ACTIONS ? plain.replaceAll('##[', '## [') : plain;
}

/** Estimates how many columns a text takes in a terminal, well enough to place a caret. */
function displayWidth(text: string): number {
  let width = 0;
  for (const character of terminalSafe(text)) {
    if (ZERO_WIDTH_CHARACTER.test(character)) continue;
    width += WIDE_CHARACTER.test(character) ? 2 : 1;
  }
  return width;
}

/** Returns the source line and the line of carets under it, or nothing for a blank line. */
function frameLines(frame: Diagnostic['frame'], paint: (text: string) => string): string[] {
  if (!frame || frame.text.trim() === '') return [];
  const { text, span } = frame;
  const padding = ' '.repeat(displayWidth(text.slice(0, span.start)));
  const carets = '^'.repeat(Math.max(1, displayWidth(text.slice(span.start, span.end))));
  return [GUTTER + terminalSafe(text), GUTTER + padding + paint(carets)];
}

/** Makes a line that starts with a file's name or a message safe to print. */
export function safeLine(text: string): string {
  return terminalSafe(text).replace(COMMAND_START, GUTTER);
}

function formatDiagnostic(diagnostic: Diagnostic, stream?: NodeJS.WriteStream): string {
  const { severity, code, file, line, column, message, frame } = diagnostic;
  const color = severity === 'error' ? 'red' : 'yellow';
  const paint = (text: string): string => (stream ? styleText(color, text, { stream }) : text);

  const heading = `${safeLine(file)}:${line}:${column} ${paint(severity)} ${code}`;
  const body = [...frameLines(frame, paint), ...message.split('\n').map(safeLine)];
  const lines = [heading, ...body.map((text) => `  ${text}`)];
  return `${lines.join('\n')}\n\n`;
}

/** Writes one line for each kind of note: the first of that kind, and how many others there are. */
function formatNotes(notes: readonly Diagnostic[], stream?: NodeJS.WriteStream): string {
  const label = stream ? styleText('cyan', 'note', { stream }) : 'note';
  const kinds = new Map<string, Diagnostic[]>();
  for (const note of notes) {
    // A warning that the config lowers to a note has no topic, and folds by its code.
    const isUsualNote = SEVERITIES[note.code] === 'note';
    append(kinds, `${note.code} ${note.topic ?? (isUsualNote ? note.message : '')}`, note);
  }

  let text = '';
  for (const [first, ...others] of kinds.values()) {
    if (!first) continue;
    const { file, line, column, code, message } = first;
    const count = others.length > 0 ? ` (and ${others.length.toLocaleString('en')} more)` : '';
    const place = `${safeLine(file)}:${line}:${column}`;
    text += `${place} ${label} ${code}${count}: ${terminalSafe(message)}\n`;
  }
  return text && `${text}\n`;
}

/** Formats the notes, and then the others with their code frames. A terminal gets colour. */
export function asText(diagnostics: readonly Diagnostic[], stream?: NodeJS.WriteStream): string {
  const notes = diagnostics.filter(({ severity }) => severity === 'note');
  const faults = diagnostics.filter(({ severity }) => severity !== 'note');
  const framed = faults.map((diagnostic) => formatDiagnostic(diagnostic, stream));
  return formatNotes(notes, stream) + framed.join('');
}

/** Keeps only the fields that `--format json` promises. */
export function asRecords(
  diagnostics: readonly Diagnostic[],
): Omit<Diagnostic, 'frame' | 'topic'>[] {
  return diagnostics.map(({ severity, code, file, line, column, message, fix }) => ({
    severity,
    code,
    file,
    line,
    column,
    message,
    ...(fix && { fix }),
  }));
}

/** GitHub looks for a file from the top of its workspace, whichever folder a step runs in. */
function pathInWorkspace(root: string, file: string): string {
  const absolute = resolve(root, file);
  const top = [process.env.GITHUB_WORKSPACE, process.cwd()]
    .flatMap((folder) => (folder && statOf(folder) ? [resolve(folder), realpathSync(folder)] : []))
    .find((folder) => isWithin(folder, absolute));
  return top === undefined ? file : relativePath(top, absolute);
}

function annotation(
  { severity, code, file, line, column, message }: Diagnostic,
  root: string,
): string {
  const path = pathInWorkspace(root, file);
  const escapedPath = path.replace(/[%\r\n:,]/g, encodeURIComponent);
  const escapedMessage = message.replace(/[%\r\n]/g, encodeURIComponent);
  const properties = `file=${escapedPath},line=${line},col=${column},title=${code}`;
  const command = severity === 'note' ? 'notice' : severity;
  return `::${command} ${properties}::${escapedMessage}\n`;
}

/** Formats diagnostics as workflow commands, which GitHub Actions shows on the file's lines. */
export function asAnnotations(diagnostics: readonly Diagnostic[], root: string): string {
  return diagnostics.map((diagnostic) => annotation(diagnostic, root)).join('');
}

/** Returns a text such as "1 page" or "1,200 pages". */
export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Returns a text such as "1 error, 2 warnings", "0 warnings" or "0 warnings, 3 notes". */
export function severityCounts(diagnostics: readonly Diagnostic[]): string {
  const count = (wanted: Severity): number =>
    diagnostics.filter(({ severity }) => severity === wanted).length;
  const shown = (['error', 'warning', 'note'] as const).filter(
    (severity) => severity === 'warning' || count(severity) > 0,
  );
  return shown.map((severity) => plural(count(severity), severity)).join(', ');
}

/** Makes the line that lists what was detected rather than configured. It may be empty. */
export function foundLine(found: readonly string[]): string {
  if (found.length === 0) return '';
  const list = new Intl.ListFormat('en').format(found);
  return `Found ${terminalSafe(list)}.\n`;
}
