/** Builds the text of an `Expansion` piece by piece, with its runs. */
import type { Span } from '../model/source.ts';
import type { Run } from './expansion.ts';

/** Where the text that is being written comes from, and how it is indented. */
export interface Origin extends Pick<Run, 'file' | 'keepsLinkBase' | 'directive'> {
  /** What starts each line after the first. */
  margin: string;
}

export class ExpansionWriter {
  text = '';
  readonly runs: Run[] = [];

  /** Copies a part of the origin's file. */
  copy(origin: Origin, { start, end }: Span): void {
    const { file, margin } = origin;
    const copied = file.text.slice(start, end);
    let from = start;
    for (const piece of margin === '' ? [copied] : copied.split(/(?<=\n)/)) {
      this.#startRun(origin, from, piece.length);
      this.text += piece.endsWith('\n') ? piece + margin : piece;
      from += piece.length;
    }
  }

  /** Adds text that no file has. It maps to the offset `from` of the origin's file. */
  insert(origin: Origin, from: number, text: string): void {
    this.#startRun(origin, from, 0);
    this.text += text.split('\n').join(`\n${origin.margin}`);
  }

  #startRun({ file, keepsLinkBase, directive }: Origin, from: number, length: number): void {
    this.runs.push({ at: this.text.length, from, length, file, keepsLinkBase, directive });
  }
}
