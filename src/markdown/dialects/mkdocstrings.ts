/** The references of mkdocstrings to a library's symbols, which lead to langtour's reference. */
import type { Span } from '../../model/source.ts';
import { element, type Reference, text } from '../tree/nodes.ts';
import { plainLabel } from './labels.ts';
import { type Scanner, type SyntaxRule, writtenFor } from './scanner.ts';

const isMkDocs = writtenFor('mkdocs');

const DOTTED_NAME = /^[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)+$/;
/** A name, an anchor, or a term of another site's glossary. */
const NAME_OR_ANCHOR = /^[.-]*[\p{L}_][\p{L}\p{N}_.: -]*$/u;
const CODE_SPAN = /^`[^`]+`$/;
const LINK_DEFINITION = /^[ \t>]*\[([^[\]\n]{1,200})\]:/gm;
const CLOSING_COLONS = /^[ \t>]*(:::):* *$/gm;
const HEADING_MARKS = /^#{1,6} +$/;
const OPTIONS_START = /^\s*(?:options|handler):/;

/** `::: geometry.Vector`, with options on the indented lines below. It becomes a link. */
export const apiDirective: SyntaxRule = {
  pattern:
    /(?<![^\s>])::: {0,4}(?<apiName>[A-Za-z_]\w{0,100}(?:[./]\w{1,100}){1,20})(?= {0,9}(?:\n|$))/,
  hint: /:::/,
  appliesTo: ({ trusted }) => trusted,
  mask(scanner, span, { apiName = '' }) {
    const isDirective =
      scanner.startsLine(span.start) || headingMarksBefore(scanner, span.start) > 0;
    return isDirective ? maskApiDirective(scanner, span, apiName) : span.end;
  },
};

/** Returns the length of the `## ` before a directive that is a heading, or else 0. */
export function headingMarksBefore(scanner: Scanner, offset: number): number {
  return HEADING_MARKS.exec(scanner.linePrefix(offset))?.[0].length ?? 0;
}

/** In MkDocs, `::: name` is a top-level module, unless the page closes containers with `:::`. */
export function isModuleDirective(scanner: Scanner, restOfLine: string): boolean {
  return (
    isMkDocs(scanner) && /^ +\w+$/.test(restOfLine) && scanner.capturesOf(CLOSING_COLONS).size === 0
  );
}

/** Masks a directive's line and its options, and returns where they end. */
export function maskApiDirective(scanner: Scanner, line: Span, name: string): number {
  const lineEnd = scanner.restOfLine(line.end).end;
  const start = line.start - headingMarksBefore(scanner, line.start);
  // The options may follow a blank line, but other indented text there is a code block.
  const next = scanner.indentedLine(start, lineEnd, true);
  const firstOptionEnd = next && OPTIONS_START.test(scanner.textOf(next)) ? next.end : lineEnd;
  const end = scanner.indentedLines(start, firstOptionEnd)?.end ?? firstOptionEnd;

  const reference: Reference = { type: 'reference', form: 'autoref', text: name, span: line };
  const depth = scanner.textOf({ start, end: line.start }).trim().length;
  const paragraph = element('p', { class: 'api-link', id: name }, [reference], line);
  // A heading may become the page's title, which has no link, so the paragraph follows it.
  const heading =
    depth > 0 ? [element(`h${depth}`, {}, [element('code', {}, [text(name)])], line)] : [];
  scanner.hideBlock({ start, end }, { kind: 'nodes', nodes: [...heading, paragraph] });
  return end;
}

/**
 * `[text][geometry.Vector]` and `[geometry.Vector][]`, where the page defines no such link. Outside
 * MkDocs, only a dotted name is taken for one.
 */
export const crossReference: SyntaxRule = {
  pattern:
    /(?<![\w\])!])\[(?<referenceText>(?:[^[\]\n]|\n(?![ \t>]*\n)){1,200})\]\[[^[\]\n]{0,200}\](?![[(])/,
  hint: /\]\[/,
  mask(scanner, span, { referenceText = '' }) {
    const textEnd = span.start + 1 + referenceText.length;
    const written = scanner.source.slice(span.start + 1, textEnd);
    const target = scanner.source.slice(textEnd + ']['.length, span.end - 1);
    const name = target || written.replaceAll('`', '');
    const isName = (isMkDocs(scanner) ? NAME_OR_ANCHOR : DOTTED_NAME).test(name);
    const label = target || referenceText;
    if (!isName || scanner.capturesOf(LINK_DEFINITION).has(label.toLowerCase())) {
      return span.start + 1;
    }

    const reference: Reference = { type: 'reference', form: 'autoref', text: name, span };
    if (target) {
      reference.label = plainLabel(written);
      reference.isProse = !CODE_SPAN.test(written) && !`.${name}`.endsWith(`.${reference.label}`);
    }
    scanner.replace(span, reference);
    return span.end;
  },
};
