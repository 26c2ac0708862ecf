import type { Content } from '../../model/document.ts';

/** Gathers HTML, the holes in it, and its plain text. */
export class Writer {
  html = '';
  text = '';
  #parts: Content = [];

  /** Leaves a hole whose children are all that `fill` writes. */
  slot(slot: number, fill: () => void): void {
    const outer = this.finish();
    this.#parts = [];
    fill();
    outer.push({ slot, children: this.finish() });
    this.#parts = outer;
  }

  finish(): Content {
    if (this.html !== '') this.#parts.push(this.html);
    this.html = '';
    return this.#parts;
  }
}
