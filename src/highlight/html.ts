/**
 * Writes tokens and decorations as HTML.
 *
 * This is the one file that joins HTML as strings instead of using the `html` tag, for speed: its
 * inner loop runs once for every token of a site. So take care here. Code must go through
 * `escapeText` and attributes through `attribute`. Tags and classes are langtour's own constants.
 */
import { attribute, type Html, trustedHtml } from '../model/html.ts';
import type { Decoration } from './decoration.ts';
import { nest } from './nesting.ts';
import type { Tokens } from './tokenizer.ts';

const NEEDS_ESCAPE = /[&<>]/;

/** Leaves quotes alone: they are common in code, and need no escape outside an attribute. */
function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function attributesMarkup(attributes: Decoration['attributes']): string {
  let markup = '';
  for (const name in attributes) {
    const value = attributes[name];
    markup += attribute(name, value === '' ? true : value).toString();
  }
  return markup;
}

/** A cursor that moves through the code from left to right, and collects the markup behind it. */
class CodeWriter {
  markup = '';

  private readonly code: string;
  private readonly tokens: Tokens;
  private readonly needsEscapes: boolean;
  /** The offset up to which the code has been written. */
  private offset = 0;
  /** The index of the token at `offset`, once `seekToken` has run. */
  private token = 0;
  /** The decorations whose end tags are still to come, outermost first. */
  private readonly open: Decoration[] = [];
  /** The colours that those decorations set. The last one overrides the tokens' classes. */
  private readonly colours: string[] = [];

  constructor(code: string, tokens: Tokens) {
    this.code = code;
    this.tokens = tokens;
    this.needsEscapes = NEEDS_ESCAPE.test(code);
  }

  /** Writes the code up to `limit`, and closes the elements that end by then. */
  advanceTo(limit: number): void {
    let innermost = this.open.at(-1);
    while (innermost && innermost.span.end <= limit) {
      this.writeTokens(innermost.span.end);
      this.markup += `</${innermost.tag}>`;
      if (innermost.colour !== undefined) this.colours.pop();
      this.open.pop();
      innermost = this.open.at(-1);
    }
    this.writeTokens(limit);
  }

  /** Starts a decoration at the cursor. `next` is the decoration whose start tag follows. */
  startElement(decoration: Decoration, next: Decoration | undefined): void {
    const { span, tag, attributes, colour } = decoration;
    this.seekToken();

    // A name in one colour takes the class itself, which saves a `<span>` inside most links.
    const isName = tag === 'a' || attributes?.id !== undefined;
    const hasOneColour = colour !== undefined || span.end <= (this.tokens.ends[this.token] ?? 0);
    const hasChildren = next !== undefined && next.span.start < span.end;
    if (isName && hasOneColour && !hasChildren && !attributes?.class) {
      this.writeName(decoration);
      return;
    }

    this.markup += `<${tag}${attributesMarkup(attributes)}>`;
    if (colour !== undefined) this.colours.push(colour);
    this.open.push(decoration);
  }

  private writeName({ span, tag, attributes, colour }: Decoration): void {
    const className = colour ?? this.currentClass();
    const classAttribute = className ? ` class="${className}"` : '';
    const text = this.textUpTo(span.end);
    this.markup += `<${tag}${classAttribute}${attributesMarkup(attributes)}>${text}</${tag}>`;
    this.offset = span.end;
  }

  private writeTokens(limit: number): void {
    while (this.offset < limit) {
      this.seekToken();
      const tokenEnd = Math.min(this.tokens.ends[this.token] ?? limit, limit);
      const end = this.colours.length > 0 ? limit : tokenEnd;
      const className = this.currentClass();
      const text = this.textUpTo(end);
      this.markup += className ? `<span class="${className}">${text}</span>` : text;
      this.offset = end;
    }
  }

  private seekToken(): void {
    while ((this.tokens.ends[this.token] ?? Infinity) <= this.offset) this.token++;
  }

  private currentClass(): string | undefined {
    return this.colours.at(-1) ?? this.tokens.classes[this.token];
  }

  private textUpTo(end: number): string {
    const text = this.code.slice(this.offset, end);
    return this.needsEscapes ? escapeText(text) : text;
  }
}

/**
 * Returns HTML whose text is exactly `code`. Tokens are the innermost elements, and are cut where a
 * decoration starts or ends.
 */
export function writeHtml(code: string, tokens: Tokens, decorations: readonly Decoration[]): Html {
  const writer = new CodeWriter(code, tokens);
  const nested = nest(decorations, code.length);
  nested.forEach((decoration, index) => {
    writer.advanceTo(decoration.span.start);
    writer.startElement(decoration, nested[index + 1]);
  });
  writer.advanceTo(code.length);
  // The writer has escaped the code and the attributes: see the top of this file.
  return trustedHtml(writer.markup);
}
