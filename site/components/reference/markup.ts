/**
 * `langtour/components/*` exports this path, so its functions keep taking and returning HTML as
 * strings. The theme itself uses site/markup/reference.ts.
 */
import { type Html, trustedHtml } from '../../../src/model/html.ts';
import type { DeclarationView, NameLink } from '../../../src/model/reference-page.ts';
import type { Strings } from '../../../src/model/strings.ts';
import * as markup from '../../markup/reference.ts';

function returningString<Args extends unknown[]>(
  render: (...args: Args) => Html,
): (...args: Args) => string {
  return (...args) => render(...args).toString();
}

export const backlinkFacts = returningString(markup.backlinkFacts);
export const exportFact = returningString(markup.exportFact);
export const importCode = returningString(markup.importCode);
export const indexRows = returningString(markup.indexRows);
export const member = returningString(markup.member);
export const nameLink = returningString(markup.nameLink);
export const nameLists = returningString(markup.nameLists);
export const smallPrint = returningString(markup.smallPrint);

// The last argument of each of these is HTML that the site's author wrote.

export function link(name: NameLink, content?: string): string {
  return markup.link(name, content === undefined ? undefined : trustedHtml(content)).toString();
}

export function fact(term: string, description: string): string {
  return markup.fact(term, trustedHtml(description)).toString();
}

export function declaration(view: DeclarationView, strings: Strings, footer: string): string {
  return markup.declaration(view, strings, trustedHtml(footer)).toString();
}
