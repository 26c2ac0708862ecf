/**
 * Attribute lists: kramdown's `{: .note #id }`, and `{ .note width=300 }` in Python-Markdown, Hugo
 * and VitePress. transforms/attribute-lists.ts gives the attributes to their element. The parser
 * itself reads a list at the end of a heading.
 */
import type { Span } from '../../model/source.ts';
import { type Attribute, element } from '../tree/nodes.ts';
import { readArguments } from './arguments.ts';
import { shownAsText } from './notes.ts';
import { isMarkdownPage, type Scanner, type SyntaxRule, writtenFor } from './scanner.ts';

export const ATTRIBUTE_LIST = '.AttributeList';

/** What a list describes: the block or the inline before it, the block after it, or its parent. */
export type ListTarget = 'previous' | 'next' | 'inline' | 'parent';

const CLASS_OR_ID = /^(?:[.#][\p{L}_][\p{L}\p{N}_:-]*)+$|^#[\p{L}\p{N}_:.-]+$/u;
/** The attributes that authors give with no value. */
const FLAG = /^(?:data-[\w-]+|download|open|controls|hidden|toc)$/;
const INLINE_END = /[)\]`*_:>]/;
const LINK_END = /[)\]]/;
const HEADING_LINE = /(?:^|\n)[ \t>]*#{1,6} [^\n]*$/;
const BLANK_LINE_BEFORE = /(?:^|\n[ \t>]*)\n[^\n]*$|^[^\n]*$/;
const LOOKBEHIND = 300;

const hasBareLists = writtenFor('mkdocs', 'vitepress', 'hugo');

export const attributeList: SyntaxRule = {
  pattern: /(?<![{$])\{(?<listContent>[^{}\n]{1,500})\}/,
  hint: /\{(?::| ?[.#\w])/,
  appliesTo: isMarkdownPage,
  mask(scanner, span, { listContent = '' }) {
    const isKramdown = listContent.startsWith(':');
    const target = span.start < scanner.rawEnd ? undefined : targetOf(scanner, span, isKramdown);
    if (!target) return span.start + 1;

    const content = scanner.textOf(span).slice(isKramdown ? 2 : 1, -1);
    const list = readAttributeList(content);
    if (list && (isKramdown || list.length > 0)) {
      const nodes = [element(ATTRIBUTE_LIST, { list, target }, [], span)];
      if (target === 'parent') scanner.hideInline(span, { kind: 'nodes', nodes });
      else scanner.hide(span, { kind: 'nodes', nodes });
    } else if (isKramdown && scanner.generator) {
      scanner.keepAsText(span, shownAsText('attribute list', scanner.textOf(span)));
    } else {
      return span.start + 1;
    }
    return span.end;
  },
};

/** Returns undefined where braces are ordinary text, or are left to the parser. */
function targetOf(scanner: Scanner, span: Span, isKramdown: boolean): ListTarget | undefined {
  const isExpected = isKramdown || hasBareLists(scanner);
  const before = scanner.source.slice(Math.max(0, span.start - LOOKBEHIND), span.start);
  const endsLine = scanner.endsLine(span.end);
  if (endsLine && scanner.startsLine(span.start)) {
    if (!isExpected) return undefined;
    if (BLANK_LINE_BEFORE.test(before)) return 'next';
    // In Python-Markdown the list is the last line of its paragraph, and does not end a list item.
    return scanner.generator?.id === 'mkdocs' ? 'parent' : 'previous';
  }

  const previous = before.slice(-1);
  if (endsLine && HEADING_LINE.test(before) && !before.endsWith('[]()')) return undefined;
  if ((isExpected ? INLINE_END : LINK_END).test(previous)) return 'inline';
  const endsBlock = endsLine || scanner.source.startsWith(' |', span.end);
  return isKramdown || (isExpected && endsBlock && /^\{ ?[.#]/.test(scanner.textOf(span)))
    ? 'parent'
    : undefined;
}

/** Returns undefined unless every word is a class, an id or an attribute. */
function readAttributeList(content: string): Attribute[] | undefined {
  const { named, positional } = readArguments(content);
  const attributes: Attribute[] = [];
  for (const word of positional) {
    if (FLAG.test(word)) attributes.push({ name: word, value: true });
    else if (!CLASS_OR_ID.test(word)) return undefined;
    else if (word.startsWith('#')) attributes.push({ name: 'id', value: word.slice(1) });
    else attributes.push({ name: 'class', value: word.replaceAll('.', ' ').trim() });
  }
  return [...attributes, ...named];
}
