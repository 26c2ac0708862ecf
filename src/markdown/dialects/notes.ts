/** The words of the notes about syntax that does not carry over. */
import { notCarriedOver, type Problem } from '../../model/diagnostic.ts';
import type { Span } from '../../model/source.ts';
import type { Note } from './masks.ts';

const MAX_QUOTE_LENGTH = 60;

export const ICON_NOTE: Note = {
  topic: 'icon',
  message: 'This icon is left out. If it has a meaning, write a word or an emoji, or use an image.',
};

/** `kind` names the sort of syntax, and is the note's topic. */
export function shownAsText(kind: string, written: string): Note {
  const message = `The ${kind} ${quote(written)} is shown as text. Replace it with Markdown.`;
  return { topic: kind, message };
}

/** The note for a tag of which only the children remain. */
export function leftOut(kind: string, written: string): Note {
  const message =
    `The ${kind} ${quote(written)} is left out, but any text inside it is shown. ` +
    'Replace it with Markdown or a built-in component.';
  return { topic: kind, message };
}

/** The note for a link or an image whose address has an expression in it. */
export function unknownAddress(written: string): Note {
  const message = `${quote(written)} is not filled in, so this address is left out. Write it in full.`;
  return { topic: 'template expression', message };
}

export function noteAt(span: Span, { topic, message }: Note): Problem {
  return notCarriedOver(span, topic, message);
}

/** Returns the start of some syntax as a code span. */
export function quote(written: string): string {
  const line = written.slice(0, MAX_QUOTE_LENGTH).replace(/[\s`]+/g, ' ');
  return `\`${line}${written.length > MAX_QUOTE_LENGTH ? '…' : ''}\``;
}
