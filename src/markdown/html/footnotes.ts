/** Footnote marks and the list of footnotes. Ids are as on GitHub, since authors link to them. */
import { attribute, html } from '../../model/html.ts';
import { fill } from '../../model/strings.ts';
import { isElement, type Node } from '../tree/nodes.ts';
import type { Output } from './output.ts';
import { writeNodes } from './serialize.ts';

/** Returns the id of a footnote in the list. */
export function footnoteId(label: string): string {
  return `user-content-fn-${label.replace(/\s/g, '-')}`;
}

/** Returns the id of a footnote's mark in the text. `use` counts the footnote's marks, from 1. */
function markId(label: string, use: number): string {
  const id = `user-content-fnref-${label.replace(/\s/g, '-')}`;
  return use > 1 ? `${id}-${use}` : id;
}

/** Numbers one document's footnotes in the order of their first use. */
export class Footnotes {
  readonly #idPrefix: string;
  readonly #usedByLabel = new Map<string, { number: number; uses: number }>();

  constructor(idPrefix: string) {
    this.#idPrefix = idPrefix;
  }

  writeMark(out: Output, label: string): void {
    const note = this.#usedByLabel.get(label) ?? { number: this.#usedByLabel.size + 1, uses: 0 };
    note.uses++;
    this.#usedByLabel.set(label, note);

    const id = out.claimId(markId(label, note.uses));
    const target = this.#idPrefix + footnoteId(label);
    const mark = out.inLink ? note.number : html`<a href="#${target}">${note.number}</a>`;
    out.writer.write(html`<sup class="footnote-ref"${attribute('id', id)}>${mark}</sup>`);
  }

  /** Writes the footnotes that were used, if any, under a heading of the given level. */
  writeList(out: Output, level: number, bodyOf: (label: string) => Node[]): void {
    if (this.#usedByLabel.size === 0) return;

    const { writer, hooks } = out;
    const title = html`<h${level} class="footnotes-title">${hooks.strings.footnotes}</h${level}>`;
    writer.write(html`<section class="footnotes">${title}<ol>`);
    // A footnote may use another one, which then joins the map while this loop runs.
    for (const [label, { number }] of this.#usedByLabel) {
      this.#writeItem(out, label, number, bodyOf(label));
    }
    writer.write(html`</ol></section>\n`);
  }

  /** The link back to the mark ends the footnote's last paragraph, or else gets its own. */
  #writeItem(out: Output, label: string, number: number, body: readonly Node[]): void {
    const { writer, hooks } = out;
    const id = out.claimId(footnoteId(label));
    const last = body.at(-1);
    const lastParagraph = isElement(last, 'p') ? last : undefined;
    const mark = this.#idPrefix + markId(label, 1);
    const name = fill(hooks.strings.footnoteBack, { number });

    writer.write(html`<li${attribute('id', id)}>`);
    writeNodes(out, lastParagraph ? body.slice(0, -1) : body);
    writer.write(html`<p>`);
    writeNodes(out, lastParagraph?.children ?? []);
    // U+FE0E keeps the arrow from being drawn as an emoji.
    writer.write(html` <a class="footnote-back" href="#${mark}" aria-label="${name}">↩\uFE0E</a>`);
    writer.write(html`</p></li>`);
    writer.endPlainTextLine();
  }
}
