import { type Html, html } from '../../src/model/html.ts';

/**
 * The `<meta>` tags with a page's title and description. Astro would leave `<` in an attribute as
 * it is. These may hold untrusted text, and some link previewers parse HTML badly.
 */
export function summaryTags(title: string, description: string | undefined): Html {
  const names = html`name="description" property="og:description"`;
  return html`
    ${description && html`<meta ${names} content="${description}">`}
    ${title && html`<meta property="og:title" content="${title}">`}`;
}
