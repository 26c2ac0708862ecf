import { attribute, type Html, html, type HtmlValue } from './html.ts';

/** A link to a symbol or to a lesson. */
export interface SymbolLink {
  /** Includes the base. */
  href: string;
  /** Names the hover card, as `FILE/KEY`. */
  card?: string;
}

/** The link as it appears in prose. */
export function symbolAnchor({ href, card }: SymbolLink, content: HtmlValue): Html {
  return html`<a class="symbol" href="${href}"${attribute('data-card', card)}>${content}</a>`;
}
