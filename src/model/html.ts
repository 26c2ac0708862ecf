/**
 * The one way to make HTML. The `html` tag escapes every string that it is given and inserts only
 * `Html` values as they are, so text from sources cannot become markup by mistake.
 */

/** Has a member only inside this repository: see html-brand.d.ts. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface HtmlBrand {}

/**
 * Finished HTML as a string, for where only plain data can go: routes, caches and JSON.
 * `Html.toString` makes one, and `asHtml` turns it back.
 */
export type HtmlString = string & HtmlBrand;

/** Any string but an `HtmlString`, which would be escaped twice. */
type Text = string & { readonly isHtml?: never };

/** What a template takes. A list is concatenated, and `false` and `undefined` give nothing. */
export type HtmlValue = Html | Text | number | false | undefined | readonly HtmlValue[];

/** A piece of HTML. Only this module can construct one. */
class Html {
  private readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }

  get isEmpty(): boolean {
    return this.markup === '';
  }

  toString(): HtmlString {
    return this.markup as HtmlString;
  }
}

export type { Html };

export const NO_HTML: Html = new Html('');

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const SPECIAL = /[&<>"]/;
const EVERY_SPECIAL = /[&<>"]/g;
const INDENTED_LINE_BREAK = /\n +/g;

function escape(text: string): string {
  if (!SPECIAL.test(text)) return text;
  return text.replace(EVERY_SPECIAL, (character) => ENTITIES[character] ?? character);
}

function markupOf(value: HtmlValue): string {
  if (typeof value === 'string') return escape(value);
  if (value instanceof Html) return value.toString();
  if (typeof value === 'number') return String(value);
  if (!value) return '';
  let markup = '';
  for (const item of value) markup += markupOf(item);
  return markup;
}

const literalsByTemplate = new WeakMap<TemplateStringsArray, string[]>();

function literalsOf(template: TemplateStringsArray): string[] {
  let literals = literalsByTemplate.get(template);
  if (!literals) {
    literals = template.map((literal) => literal.replace(INDENTED_LINE_BREAK, ''));
    literalsByTemplate.set(template, literals);
  }
  return literals;
}

/**
 * A template tag that escapes its values, for element content and double-quoted attribute values.
 * It does not check a URL's scheme. As in JSX, a line break in the template is dropped together
 * with the indentation after it, so a long template can be wrapped between its tags.
 */
export function html(template: TemplateStringsArray, ...values: HtmlValue[]): Html {
  const literals = literalsOf(template);
  let markup = literals[0] ?? '';
  for (let index = 0; index < values.length; index++) {
    markup += markupOf(values[index]) + literals[index + 1];
  }
  return new Html(markup);
}

/**
 * An attribute with the space before it. `true` gives the bare name; `false` or `undefined`,
 * nothing.
 */
export function attribute(name: string, value: string | boolean | undefined): Html {
  if (typeof value === 'string') return html` ${name}="${value}"`;
  return value ? html` ${name}` : NO_HTML;
}

export function joinHtml(items: readonly HtmlValue[], separator = ''): Html {
  return new Html(items.map(markupOf).join(escape(separator)));
}

/** Lets HTML that was stored as a string take part in a template again. */
export function asHtml(stored: HtmlString | undefined): Html {
  return stored ? new Html(stored) : NO_HTML;
}

/** Takes a string as HTML without escaping it. Each use must say why that is safe. */
export function trustedHtml(markup: string): Html {
  return new Html(markup);
}
