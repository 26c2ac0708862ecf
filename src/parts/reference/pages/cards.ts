import { isModule, qualifiedName } from '../../../api/symbols/outline.ts';
import { escapeHtml } from '../../../model/html.ts';
import type { Html } from '../../../model/reference-page.ts';
import type { Asset } from '../../../model/site.ts';
import { fill } from '../../../model/strings.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import type { ReferenceContext } from './context.ts';
import { kindLabel } from './groups.ts';
import { docLine } from './inline-markdown.ts';
import { signatureHtml } from './signature.ts';

const MOST_SIGNATURES = 3;

/** The hover cards of these symbols: one for each, and one for each set of overloads, in files of a few dozen. */
export function cardFiles(context: ReferenceContext, symbols: readonly CatalogSymbol[]): Asset[] {
  const files = new Map<string, Record<string, Html>>();
  const add = (place: string, html: Html): void => {
    const [file = '', key = ''] = place.split('/');
    const cards = files.get(file) ?? {};
    cards[key] = html;
    files.set(file, cards);
  };
  for (const [place, overloads] of Map.groupBy(symbols, (symbol) =>
    context.urls.card(symbol, 'overloads'),
  )) {
    for (const symbol of overloads) {
      add(context.urls.card(symbol, 'symbol'), cardHtml(context, symbol, [symbol]));
    }
    if (overloads[0] && overloads.length > 1) {
      add(place, cardHtml(context, overloads[0], overloads));
    }
  }
  return [...files].map(([file, cards]) => ({
    path: `cards/${file}.json`,
    text: JSON.stringify(cards),
  }));
}

function cardHtml(
  context: ReferenceContext,
  symbol: CatalogSymbol,
  overloads: readonly CatalogSymbol[],
): Html {
  const { strings } = context;
  const line = (name: string, html: string | undefined): Html =>
    html ? `<p class="card-${name}">${html}</p>` : '';
  const shown = isModule(symbol)
    ? []
    : overloads.filter(({ signature }) => signature !== '').slice(0, MOST_SIGNATURES);
  // Colouring the whole of another site's library would cost more than the rest of a small build.
  const code = (each: CatalogSymbol): Html =>
    each.external === undefined ? signatureHtml(context, each) : escapeHtml(each.signature);
  const isDeprecated = overloads.every(({ deprecated }) => deprecated !== undefined);
  const advice = isDeprecated ? docLine(context, symbol, symbol.deprecated ?? '') : undefined;
  const more = overloads.length - MOST_SIGNATURES;
  return (
    line(
      'head',
      `<span class="card-kind">${escapeHtml(kindLabel(strings, symbol.kind))}</span> ` +
        `<span class="card-path">${escapeHtml(qualifiedName(symbol))}</span>`,
    ) +
    shown.map((each) => `<div class="card-signature"><code>${code(each)}</code></div>`).join('') +
    line('more', more > 0 ? escapeHtml(fill(strings.moreOverloads, { count: more })) : undefined) +
    line(
      'deprecated',
      advice === undefined
        ? undefined
        : escapeHtml(strings.deprecatedLabel) + (advice && `: ${advice}`),
    ) +
    line('summary', docLine(context, overloads.find(({ summary }) => summary !== '') ?? symbol)) +
    line('import', symbol.importLine && `<code>${escapeHtml(symbol.importLine)}</code>`) +
    line('site', escapeHtml(URL.parse(symbol.external ?? '')?.host ?? ''))
  );
}
