/** The hover cards of symbols. The browser fetches them from JSON files on first use. */
import { isModule, qualifiedName } from '../../../api/symbols/outline.ts';
import { type Html, html, type HtmlString, type HtmlValue, NO_HTML } from '../../../model/html.ts';
import type { Asset } from '../../../model/site.ts';
import { fill } from '../../../model/strings.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import type { ReferenceContext } from './context.ts';
import { kindLabel } from './groups.ts';
import { docLine } from './inline-markdown.ts';
import { signatureHtml } from './signature.ts';

const MOST_SIGNATURES = 3;

/** Makes a card for each symbol and for each set of overloads, in files of a few dozen cards. */
export function cardFiles(context: ReferenceContext, symbols: readonly CatalogSymbol[]): Asset[] {
  const { urls } = context;
  const files = new Map<string, Record<string, HtmlString>>();

  function add(address: string, card: Html): void {
    const [file = '', key = ''] = address.split('/');
    const cards = files.get(file) ?? {};
    cards[key] = card.toString();
    files.set(file, cards);
  }

  const overloadSets = Map.groupBy(symbols, (symbol) => urls.card(symbol, 'overloads'));
  for (const [address, overloads] of overloadSets) {
    for (const symbol of overloads) {
      add(urls.card(symbol, 'symbol'), cardHtml(context, symbol, [symbol]));
    }
    const [first] = overloads;
    if (first && overloads.length > 1) add(address, cardHtml(context, first, overloads));
  }

  return Array.from(files, ([file, cards]) => ({
    path: `cards/${file}.json`,
    text: JSON.stringify(cards),
  }));
}

/** Returns one line of a card, or nothing if the line would be empty. */
function line(name: string, content: HtmlValue): Html {
  const markup = html`${content}`;
  return markup.isEmpty ? NO_HTML : html`<p class="card-${name}">${markup}</p>`;
}

function signatureBlock(context: ReferenceContext, symbol: CatalogSymbol): Html {
  // Colouring the whole of another site's library would cost more than the rest of a small build.
  const code = symbol.external === undefined ? signatureHtml(context, symbol) : symbol.signature;
  return html`<div class="card-signature"><code>${code}</code></div>`;
}

function deprecationNotice(context: ReferenceContext, symbol: CatalogSymbol): Html {
  const advice = docLine(context, symbol, symbol.deprecated ?? '');
  return html`${context.strings.deprecatedLabel}${!advice.isEmpty && html`: ${advice}`}`;
}

function cardHtml(
  context: ReferenceContext,
  symbol: CatalogSymbol,
  overloads: readonly CatalogSymbol[],
): Html {
  const { strings } = context;
  const kind = html`<span class="card-kind">${kindLabel(strings, symbol.kind)}</span>`;
  const path = html`<span class="card-path">${qualifiedName(symbol)}</span>`;
  const withSignature = isModule(symbol)
    ? []
    : overloads.filter(({ signature }) => signature !== '');
  const hiddenCount = overloads.length - MOST_SIGNATURES;
  const isDeprecated = overloads.every(({ deprecated }) => deprecated !== undefined);
  const documented = overloads.find(({ summary }) => summary !== '') ?? symbol;
  return html`
    ${line('head', html`${kind} ${path}`)}
    ${withSignature.slice(0, MOST_SIGNATURES).map((each) => signatureBlock(context, each))}
    ${line('more', hiddenCount > 0 && fill(strings.moreOverloads, { count: hiddenCount }))}
    ${line('deprecated', isDeprecated && deprecationNotice(context, symbol))}
    ${line('summary', docLine(context, documented))}
    ${line('import', symbol.importLine && html`<code>${symbol.importLine}</code>`)}
    ${line('site', URL.parse(symbol.external ?? '')?.host)}`;
}
