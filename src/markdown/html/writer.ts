import type { Content } from '../../model/document.ts';
import { type Html, html, NO_HTML } from '../../model/html.ts';

/** Collects a document's HTML, the slots in it, and its plain text. */
export class Writer {
  /** The text that a reader sees, with line breaks only between blocks. */
  plainText = '';
  #parts: Content = [];
  /** What was written since the last slot began or ended. */
  #pending: Html = NO_HTML;

  /** Writes HTML, and adds nothing to the plain text. */
  write(markup: Html): void {
    this.#pending = html`${this.#pending}${markup}`;
  }

  /** Writes text to both the HTML and the plain text. */
  writeText(value: string): void {
    this.write(html`${value}`);
    this.addPlainText(value);
  }

  addPlainText(value: string): void {
    this.plainText += value.includes('\n') ? value.replaceAll('\n', ' ') : value;
  }

  endPlainTextLine(): void {
    this.plainText += '\n';
  }

  /** Leaves a slot for the page's script to fill. Its children are what `writeChildren` writes. */
  writeSlot(slot: number, writeChildren?: () => void): void {
    const outer = this.finish();
    this.#parts = [];
    writeChildren?.();
    outer.push({ slot, children: this.finish() });
    this.#parts = outer;
  }

  /** Returns all that was written. */
  finish(): Content {
    if (!this.#pending.isEmpty) this.#parts.push(this.#pending.toString());
    this.#pending = NO_HTML;
    return this.#parts;
  }
}
