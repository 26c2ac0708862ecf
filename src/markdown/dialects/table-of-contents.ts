import { element } from '../tree/nodes.ts';
import type { SyntaxRule } from './scanner.ts';

/** A line that asks for a table of contents: `[[toc]]`, `[TOC]` or `[[_TOC_]]`. */
export const contentsMarker: SyntaxRule = {
  pattern: /\[\[(?:toc|_?TOC_?)\]\]|\[TOC\](?![([:])/,
  hint: /\[(?:toc|_?TOC_?)\]/,
  appliesTo: ({ trusted }) => trusted,
  mask(scanner, span) {
    const nodes = [element('.TOCInline', {}, [], span)];
    if (scanner.isAlone(span)) scanner.hideBlock(span, { kind: 'nodes', nodes });
    return span.end;
  },
};
