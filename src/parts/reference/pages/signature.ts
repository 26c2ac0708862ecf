/** Highlights a signature, with links to its types and marks on the parameters that it changes. */
import { type Decoration, linkDecoration } from '../../../highlight/decoration.ts';
import type { Html } from '../../../model/html.ts';
import type { Span } from '../../../model/source.ts';
import type { CatalogSymbol, Effect, SymbolParameter } from '../../../model/symbol.ts';
import type { ReferenceContext } from './context.ts';
import { lineBreaks } from './line-breaks.ts';
import { lessonHref } from './links.ts';

/** The token class of keywords in site/styles/code.css. */
const KEYWORD_COLOUR = 'k';

type ShownParameter = SymbolParameter & { span: Span };

/** The text of the result is exactly the signature, because CSS makes the line breaks. */
export function signatureHtml(context: ReferenceContext, symbol: CatalogSymbol): Html {
  const decorations = [
    ...lineBreaks(symbol),
    ...parameterMarks(context, symbol),
    ...signatureLinks(context, symbol),
  ];
  return context.highlight(symbol.signature, symbol.language, decorations);
}

/** Whether a parameter with this effect is marked in signatures. */
export function isMarked(effect: Effect): boolean {
  return effect === 'mutate' || effect === 'consume' || effect === 'initialize';
}

/**
 * Returns the parameters that appear in a signature. An implicit receiver appears if its convention
 * follows the other parameters, as in `fun clear() inout`.
 */
export function shownParameters({ parameters, signature }: CatalogSymbol): ShownParameter[] {
  const listEnd = parameters.reduce((end, { span }) => Math.max(end, span?.end ?? 0), 0);
  const afterList = { start: listEnd, end: signature.length };
  return parameters.flatMap((parameter) => {
    let { span } = parameter;
    if (parameter.receiver) span ??= findWord(signature, afterList, parameter.convention);
    return span ? [{ ...parameter, span }] : [];
  });
}

function findWord(text: string, { start, end }: Span, word: string): Span | undefined {
  const words = text.slice(start, end).matchAll(/\w+/g);
  const found = words.find(([each]) => each === word);
  return found && { start: start + found.index, end: start + found.index + word.length };
}

function signatureLinks({ urls, outline }: ReferenceContext, symbol: CatalogSymbol): Decoration[] {
  return symbol.signatureLinks.flatMap(({ span, symbol: target }) => {
    const link = urls.link([target]);
    return link ? [linkDecoration(span, link, outline.symbol(target)?.kind)] : [];
  });
}

/** Marks each parameter's effect, and links its convention to the lesson that teaches it. */
function parameterMarks(context: ReferenceContext, symbol: CatalogSymbol): Decoration[] {
  const marks: Decoration[] = [];
  for (const { span, effect, convention } of shownParameters(symbol)) {
    if (isMarked(effect)) marks.push({ span, tag: 'span', attributes: { 'data-mutates': effect } });

    const keyword = findWord(symbol.signature, span, convention);
    if (!keyword) continue;
    const href = lessonHref(context, symbol.language, convention);
    const tag = href === undefined ? 'span' : 'a';
    // The grammar may not know the conventions of every version of the language.
    marks.push({ span: keyword, tag, attributes: { href }, colour: KEYWORD_COLOUR });
  }
  return marks;
}
