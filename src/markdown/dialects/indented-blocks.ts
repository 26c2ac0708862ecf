/**
 * The blocks of MkDocs whose content is indented below them: admonitions (`!!! note "Title"`),
 * collapsible ones (`???`, and `???+` if open) and content tabs (`=== "Label"`).
 */
import type { Span } from '../../model/source.ts';
import { element } from '../tree/nodes.ts';
import { plainLabel } from './labels.ts';
import { type Scanner, type SyntaxRule, writtenFor } from './scanner.ts';

/** The element of one content tab. transforms/content-tabs.ts puts neighbours into a group. */
export const CONTENT_TAB = '.ContentTab';

/** The type and any other classes, and the quote that starts a title. */
const ADMONITION_HEAD =
  /^(?:!!!|\?\?\?\+?) ?(?<type>[\w-]+)?(?: +[\w-]+){0,8}(?: *(?<quote>")(?=.*"$)|$)/;
/** A type, and then a title that lacks its quotes. */
const LOOSE_HEAD = /^(?:!!!|\?\?\?\+?) (?<type>[\w-]+):? /;
/** The fewest characters that can be masked as a list item. */
const MIN_HEAD_LENGTH = 7;

export const admonition: SyntaxRule = {
  pattern: /(?<![^\s>])(?:!!!|\?\?\?)(?=\+? ?[\w"])/,
  hint: /!!!|\?\?\?/,
  mask(scanner, marker) {
    if (!scanner.startsLine(marker.start)) return marker.end;
    const lineSpan = scanner.restOfLine(marker.start);
    const line = scanner.textOf(lineSpan).trimEnd();
    const match = ADMONITION_HEAD.exec(line) ?? LOOSE_HEAD.exec(line);
    if (!match || !isBlockStart(scanner, lineSpan)) return marker.end;

    const { type = 'note', quote } = match.groups ?? {};
    const rest = line.slice(match[0].length);
    // A title that starts inside the mask is hidden with it, and so is plain text.
    const hidesTitle = match[0].length < MIN_HEAD_LENGTH || rest === '"';
    const head = { start: marker.start, end: marker.start + (hidesTitle ? line : match[0]).length };
    if (head.end - head.start < MIN_HEAD_LENGTH) return marker.end;

    const title = hidesTitle ? plainLabel(quote ? rest.slice(0, -1) : rest) : undefined;
    const open = line.startsWith('???+') || undefined;
    const name = line.startsWith('!') ? '.Aside' : '.CollapsibleAside';
    const { attributes } = element(name, {
      type,
      title,
      open,
      'no-title': title === '' || undefined,
    });
    scanner.hideIndented(head, { name, attributes, titleEnd: quote ? '"' : '' });
    return head.end;
  },
};

/** `===+` marks the tab that is shown first, and `===!` starts a new group. */
export const contentTab: SyntaxRule = {
  pattern: /(?<![^\s>])===(?<tabFlags>[+!]{0,2}) {1,9}"[^\n]{1,300}"/,
  hint: /===[+!]{0,2} {1,9}"/,
  mask(scanner, span, { tabFlags = '' }) {
    if (!scanner.isAlone(span) || !isBlockStart(scanner, scanner.restOfLine(span.start))) {
      return span.start + '==='.length;
    }
    const written = scanner.textOf(span);
    const { attributes } = element(CONTENT_TAB, {
      label: plainLabel(written.slice(written.indexOf('"') + 1, -1)),
      default: tabFlags.includes('+') || undefined,
      new: tabFlags.includes('!') || undefined,
    });
    scanner.hideIndented(span, { name: CONTENT_TAB, attributes });
    return span.end;
  },
};

/** Outside MkDocs, such a line could be an exclamation, unless indented content follows it. */
function isBlockStart(scanner: Scanner, line: Span): boolean {
  const hasContent = (): boolean => scanner.indentedLine(line.start, line.end, true) !== undefined;
  return writtenFor('mkdocs')(scanner) || hasContent();
}
