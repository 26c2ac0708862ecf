import { element } from '../tree/nodes.ts';
import { isMarkdownPage, type SyntaxRule } from './scanner.ts';

/** The element of a definition. transforms/abbreviations.ts marks the uses of its term. */
export const ABBREVIATION = '.Abbreviation';

/** `*[HTML]: HyperText Markup Language`, in Python-Markdown and kramdown. */
export const abbreviation: SyntaxRule = {
  pattern: /\*\[(?<term>[^[\]\n]{1,80})\] ?:/,
  hint: /\*\[/,
  appliesTo: isMarkdownPage,
  mask(scanner, head, { term = '' }) {
    if (!scanner.startsLine(head.start)) return head.start + 1;

    const rest = scanner.restOfLine(head.end);
    const span = { start: head.start, end: rest.end };
    const values = { term: term.trim(), title: scanner.textOf(rest).trim() };
    scanner.hideBlock(span, { kind: 'nodes', nodes: [element(ABBREVIATION, values, [], span)] });
    return span.end;
  },
};
