import { attribute, type Html, trustedHtml } from '../model/html.ts';
import { type Decoration, nest } from './decoration.ts';
import type { Tokens } from './tokenizer.ts';

function writeAttributes(attributes: Decoration['attributes']): string {
  let html = '';
  for (const name in attributes) {
    const value = attributes[name];
    html += attribute(name, value === '' || value).toString();
  }
  return html;
}

/** HTML whose text is exactly `code`. Tokens are cut at the edges of decorations, and lie innermost. */
export function writeHtml(
  code: string,
  { ends, classes }: Tokens,
  decorations: readonly Decoration[],
): Html {
  const special = /[&<>]/.test(code);
  const open: Decoration[] = [];
  let html = '';
  let at = 0;
  let token = 0;
  const colours: string[] = [];

  const slice = (end: number): string =>
    special ? escapeText(code.slice(at, end)) : code.slice(at, end);

  function advance(): void {
    while ((ends[token] ?? Infinity) <= at) token++;
  }

  function textUpTo(limit: number): void {
    while (at < limit) {
      advance();
      const end = colours.length > 0 ? limit : Math.min(ends[token] ?? limit, limit);
      const name = colours.at(-1) ?? classes[token];
      html += name ? `<span class="${name}">${slice(end)}</span>` : slice(end);
      at = end;
    }
  }

  function closeUpTo(limit: number): void {
    for (let top = open.at(-1); top && top.span.end <= limit; top = open.at(-1)) {
      textUpTo(top.span.end);
      html += `</${top.tag}>`;
      if (top.colour !== undefined) colours.pop();
      open.pop();
    }
    textUpTo(limit);
  }

  const nested = nest(decorations, code.length);
  nested.forEach((decoration, index) => {
    const { span, tag, attributes, colour } = decoration;
    closeUpTo(span.start);
    advance();
    const isName = tag === 'a' || attributes?.id !== undefined;
    const isOneToken =
      (colour !== undefined || span.end <= (ends[token] ?? 0)) &&
      span.end <= (nested[index + 1]?.span.start ?? Infinity);
    if (isName && isOneToken && !attributes?.class) {
      const name = colour ?? colours.at(-1) ?? classes[token];
      html += `<${tag}${name ? ` class="${name}"` : ''}${writeAttributes(attributes)}>${slice(span.end)}</${tag}>`;
      at = span.end;
    } else {
      html += `<${tag}${writeAttributes(attributes)}>`;
      if (colour !== undefined) colours.push(colour);
      open.push(decoration);
    }
  });
  closeUpTo(code.length);
  // Code went through `escapeText` and attributes through `attribute`. Tags and classes are ours.
  return trustedHtml(html);
}

/** Quotes are common in code, and need no escape outside an attribute. */
function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
