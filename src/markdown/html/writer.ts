import type { Content } from '../../model/document.ts';
import { type Html, html, NO_HTML } from '../../model/html.ts';

/** Collects a document's HTML, the slots in it, and its plain text. */
export class Writer {
  text = '';
  #parts: Content = [];
  /** What was written since the last slot began or ended. */
  #pending: Html = NO_HTML;

  write(markup: Html): void {
    this.#pending = html`${this.#pending}${markup}`;
  }

  /** Leaves a slot whose children are all that `fill` writes. */
  slot(slot: number, fill: () => void): void {
    const outer = this.finish();
    this.#parts = [];
    fill();
    outer.push({ slot, children: this.finish() });
    this.#parts = outer;
  }

  finish(): Content {
    if (!this.#pending.isEmpty) this.#parts.push(this.#pending.toString());
    this.#pending = NO_HTML;
    return this.#parts;
  }
}
