import { type Decoration, linkDecoration } from '../../../highlight/decoration.ts';
import type { Html } from '../../../model/html.ts';
import type { Span } from '../../../model/source.ts';
import type { CatalogSymbol, Effect, SymbolParameter } from '../../../model/symbol.ts';
import { lessonHref, type ReferenceContext } from './context.ts';
import { lineBreaks } from './line-breaks.ts';

export function isMarked(effect: Effect): boolean {
  return effect === 'mutate' || effect === 'consume' || effect === 'initialize';
}

/** The parameters that a signature shows. An unwritten receiver is shown by its convention, where that follows the others. */
export function shownParameters({
  parameters,
  signature,
}: CatalogSymbol): (SymbolParameter & { span: Span })[] {
  const listEnd = parameters.reduce((end, { span }) => Math.max(end, span?.end ?? 0), 0);
  const tail = { start: listEnd, end: signature.length };
  return parameters.flatMap((parameter) => {
    const span =
      parameter.span ??
      (parameter.receiver ? wordIn(signature, tail, parameter.convention) : undefined);
    return span ? [{ ...parameter, span }] : [];
  });
}

function wordIn(text: string, { start, end }: Span, word: string): Span | undefined {
  const found = text
    .slice(start, end)
    .matchAll(/\w+/g)
    .find(([each]) => each === word);
  return found && { start: start + found.index, end: start + found.index + word.length };
}

/** The signature with links and marks. Its text is the signature's own: CSS makes the line breaks. */
export function signatureHtml(context: ReferenceContext, symbol: CatalogSymbol): Html {
  const decorations = [
    ...lineBreaks(symbol),
    ...effectMarks(context, symbol),
    ...signatureLinks(context, symbol),
  ];
  return context.highlight(symbol.signature, symbol.language, decorations);
}

function signatureLinks({ urls, outline }: ReferenceContext, symbol: CatalogSymbol): Decoration[] {
  return symbol.signatureLinks.flatMap(({ span, symbol: target }) => {
    const link = urls.link([target]);
    return link ? [linkDecoration(span, link, outline.symbol(target)?.kind)] : [];
  });
}

function effectMarks(context: ReferenceContext, symbol: CatalogSymbol): Decoration[] {
  return shownParameters(symbol).flatMap(({ span, effect, convention }): Decoration[] => {
    const marks: Decoration[] = isMarked(effect)
      ? [{ span, tag: 'span', attributes: { 'data-mutates': effect } }]
      : [];
    const keyword = wordIn(symbol.signature, span, convention);
    if (!keyword) return marks;
    const href = lessonHref(context, symbol.language, convention);
    // A grammar may not know the conventions of every era, so they are coloured here.
    return [
      ...marks,
      { span: keyword, tag: href === undefined ? 'span' : 'a', attributes: { href }, colour: 'k' },
    ];
  });
}
