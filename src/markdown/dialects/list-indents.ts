import { type SyntaxRule, writtenFor } from './scanner.ts';

const TAB_WIDTH = 4;
const MAX_LOOKAHEAD = 2000;
/** The rest of an item's first paragraph, and blank lines. It captures the next indentation. */
const NEXT_BLOCK = /^.*(?:\n *(?![-*+] |\d+\. )\S.*)*(?:\n *(?=\n))+\n( *)\S/;

/**
 * In Python-Markdown an item's content is indented by four columns, whatever its marker, so code
 * needs eight. In CommonMark six are enough after `- `. A tab after the marker gives it that width.
 */
export const wideListItem: SyntaxRule = {
  pattern: /(?<![^\n])(?<itemIndent>(?: {4}){0,8})(?:[-*+]|\d\.) (?=\S)/,
  hint: /\n {6}/,
  appliesTo: writtenFor('mkdocs'),
  mask(scanner, span, { itemIndent = '' }) {
    const ahead = scanner.source.slice(span.end, span.end + MAX_LOOKAHEAD);
    const nextIndent = NEXT_BLOCK.exec(ahead)?.[1]?.length ?? 0;
    const isCodeInCommonMark = nextIndent >= span.end - span.start + TAB_WIDTH;
    const isMeantAsCode = nextIndent >= itemIndent.length + 2 * TAB_WIDTH;
    if (isCodeInCommonMark && !isMeantAsCode) {
      scanner.patches.push({ start: span.end - 1, text: '\t' });
    }
    return span.end;
  },
};
