/**
 * The Liquid tags of Jekyll and GitBook (`{% name %}`), the shortcodes of Hugo (`{{< name >}}`) and
 * the helpers of mdBook (`{{#name}}`). This file finds them, and tag-meanings.ts says what each one
 * becomes.
 */
import { anyOf } from '../../model/pattern.ts';
import type { Span } from '../../model/source.ts';
import { text } from '../tree/nodes.ts';
import { readArguments } from './arguments.ts';
import { type Meaning, NOTHING, overwrite } from './masks.ts';
import { shownAsText } from './notes.ts';
import type { Scanner, SyntaxRule } from './scanner.ts';
import { meaningOfTag, type TemplateTag } from './tag-meanings.ts';

const LIQUID_TAG = /\{%(?:(?!\{%)[^\n]){1,1000}?%\}/;
const HUGO_SHORTCODE = /\{\{[<%](?:(?!\{\{)[^]){1,1000}?[>%]\}\}/;
/** The helpers that include a file are left to src/includes. */
const MDBOOK_HELPER = /\{\{ {0,9}#(?!include|rustdoc_include|playground)[a-z][^{}\n]{0,1000}\}\}/;
/** Hugo shows a shortcode whose content is in a C comment, without the comment's marks. */
const ESCAPED_SHORTCODE = /(\{\{[<%])\/\*((?:(?!\{\{)[^]){0,1000}?)\*\/([>%]\}\})/g;
/** These capture the mark of a closing tag, the name and the arguments. */
const LIQUID_PARTS = /^(end)?([\w-]+)(.*)$/s;
const HUGO_PARTS = /^(\/\s*)?([\w./-]+)(.*)$/s;
/** The dashes of `{%- name -%}`. */
const WHITESPACE_CONTROL = /^-|-$/g;

const CLOSING_TAG_NAME = /(?:\{%-? *end|\{\{ *#end|\{\{[<%] *\/ *)([\w./-]+)/g;
const RAW_START = /^\{%-?\s*raw\b/;
const RAW_END = /\{%-? *endraw *-?%\}/g;
const COMMENT_END = /\{%-? *endcomment *-?%\}/g;
const HIGHLIGHT_END = /\{%-? *endhighlight *-?%\}|\{\{< *\/ *highlight *>\}\}/g;

/** Four backticks, so that highlighted code may itself contain a fence of three. */
const FENCE = '````';

export const templateTag: SyntaxRule = {
  pattern: anyOf('', LIQUID_TAG, HUGO_SHORTCODE, MDBOOK_HELPER),
  hint: /\{[%{]/,
  appliesTo: ({ trusted }) => trusted,
  mask(scanner, span) {
    if (span.start < scanner.rawEnd) return span.end;
    if (RAW_START.test(scanner.prose.slice(span.start, span.end))) {
      scanner.rawEnd = scanner.findNext(RAW_END, span.end)?.start ?? scanner.source.length;
    }

    const written = scanner.textOf(span);
    const unescaped = unescapeShortcodes(written);
    const tag = unescaped === written ? readTag(written) : undefined;
    if (tag) return maskTag(scanner, tag, span);

    if (unescaped === written) scanner.keepAsText(span, shownAsText('template tag', written));
    else scanner.replace(span, text(unescaped));
    return span.end;
  },
};

/** Returns text as Hugo shows it, with its escaped shortcodes as shortcodes. */
function unescapeShortcodes(value: string): string {
  return value.includes('/*') ? value.replace(ESCAPED_SHORTCODE, '$1$2$3') : value;
}

function syntaxOf(source: string): TemplateTag['syntax'] {
  if (source.startsWith('{%')) return 'liquid';
  return /^\{\{[<%]/.test(source) ? 'hugo' : 'mdbook';
}

function readTag(source: string): TemplateTag | undefined {
  const syntax = syntaxOf(source);
  const content = source.slice(2, -2);
  const match =
    syntax === 'hugo'
      ? HUGO_PARTS.exec(content.slice(1, -1).trim())
      : LIQUID_PARTS.exec(content.replace(WHITESPACE_CONTROL, '').trim().replace(/^#/, ''));
  if (!match) return undefined;

  const [, closingMark, name = '', rest = ''] = match;
  return { syntax, name, isClosing: closingMark !== undefined, rest: rest.trim() };
}

/** Returns the offset from which the scan continues. */
function maskTag(scanner: Scanner, tag: TemplateTag, span: Span): number {
  if (tag.name === 'comment' && tag.syntax === 'liquid' && !tag.isClosing) {
    return maskComment(scanner, span);
  }
  if (tag.name === 'highlight' && !tag.isClosing) {
    const end = rewriteAsFence(scanner, tag, span);
    if (end !== undefined) return end;
  }

  const isPaired = scanner.capturesOf(CLOSING_TAG_NAME).has(tag.name.toLowerCase());
  const meaning = meaningOfTag(tag, span, isPaired);
  if (!meaning) {
    scanner.keepAsText(span, shownAsText('template tag', scanner.textOf(span)));
    return span.end;
  }

  const isText = meaning.kind === 'nodes' && meaning.nodes.some(({ type }) => type !== 'element');
  if (isText) scanner.hideInline(span, meaning);
  else if (scanner.isAlone(span)) hideBlockTag(scanner, span, meaning);
  else scanner.hideInline(span, meaning);
  return span.end;
}

/**
 * Authors indent the tags inside another tag, which the parser would take for code. So the mask of
 * a tag that follows another starts no further to the right than that one's.
 */
function hideBlockTag(scanner: Scanner, span: Span, meaning: Meaning): void {
  const previous = scanner.lastBlockTag;
  const ownColumn = scanner.linePrefix(span.start).length;
  const followsTag = previous && scanner.source.slice(previous.end, span.start).trim() === '';
  const column = followsTag ? Math.min(previous.column, ownColumn) : ownColumn;
  scanner.hide({ start: span.start - (ownColumn - column), end: span.end }, meaning);
  scanner.lastBlockTag = { end: span.end, column };
}

function maskComment(scanner: Scanner, opener: Span): number {
  const closer = scanner.findNext(COMMENT_END, opener.end);
  if (!closer) return opener.end;
  scanner.hide({ start: opener.start, end: closer.end }, NOTHING);
  return closer.end;
}

/** Turns a pair of `highlight` tags into a code fence, if it can, and returns where that ends. */
function rewriteAsFence(scanner: Scanner, tag: TemplateTag, opener: Span): number | undefined {
  const closer = scanner.findNext(HIGHLIGHT_END, opener.end);
  if (!closer || !scanner.startsLine(opener.start) || !scanner.startsLine(closer.start)) {
    return undefined;
  }
  const [language = '', hugoOptions = ''] = readArguments(tag.rest).positional;
  const options = tag.syntax === 'hugo' ? hugoOptions : tag.rest.slice(language.length).trim();
  const info = options ? `${language} {${options}}` : language;
  scanner.patches.push(overwrite(opener, FENCE + info), overwrite(closer, FENCE));
  return closer.end;
}
