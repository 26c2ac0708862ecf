import type { Html, HtmlString } from '../../src/model/html.ts';

/**
 * The value of every `set:html`. Astro would insert any string there unescaped, so the linter asks
 * for this call, whose type refuses text.
 */
export function raw(markup: Html | HtmlString): string {
  return markup.toString();
}
