/**
 * The Liquid tags of Jekyll and GitBook (`{% name %}`) and the shortcodes of Hugo (`{{< name >}}`).
 * This file finds them, and tag-meanings.ts says what each one becomes.
 */
import { anyOf } from '../../model/pattern.ts';
import type { Span } from '../../model/source.ts';
import { text } from '../tree/nodes.ts';
import { readArguments } from './arguments.ts';
import { NOTHING, overwrite } from './masks.ts';
import type { Scanner, SyntaxRule } from './scanner.ts';
import { meaningOfTag, type TemplateTag } from './tag-meanings.ts';

const LIQUID_TAG = /\{%(?:(?!\{%)[^\n]){1,1000}?%\}/;
const HUGO_SHORTCODE = /\{\{[<%](?:(?!\{\{)[^]){1,1000}?[>%]\}\}/;
/** These capture the mark of a closing tag, the name and the arguments. */
const LIQUID_PARTS = /^(end)?([\w-]+)(.*)$/s;
const HUGO_PARTS = /^(\/\s*)?([\w./-]+)(.*)$/s;
/** The dashes of `{%- name -%}`. */
const WHITESPACE_CONTROL = /^-|-$/g;

const SITE_URL = /\{\{ ?site\.(?:baseurl|url) ?\}\}/;
const URL_FILTER = /\{\{ ?["'](?<path>[^"'\n{]*)["'] ?\| ?(?:relative|absolute)_url ?\}\}/;

const CLOSING_TAG_NAME = /(?:\{%-? *end|\{\{[<%] *\/ *)([\w./-]+)/g;
const RAW_START = /^\{%-?\s*raw\b/;
const RAW_END = /\{%-? *endraw *-?%\}/g;
const COMMENT_END = /\{%-? *endcomment *-?%\}/g;
const HIGHLIGHT_END = /\{%-? *endhighlight *-?%\}|\{\{< *\/ *highlight *>\}\}/g;

/** Four backticks, so that highlighted code may itself contain a fence of three. */
const FENCE = '````';

export const templateTag: SyntaxRule = {
  pattern: anyOf('', LIQUID_TAG, HUGO_SHORTCODE),
  hint: /\{[%{]/,
  mask(scanner, span) {
    if (!readsTemplatesAt(scanner, span)) return span.end;
    if (RAW_START.test(scanner.prose.slice(span.start, span.end))) {
      scanner.rawEnd = scanner.findNext(RAW_END, span.end)?.start ?? scanner.source.length;
    }

    const tag = readTag(scanner.source.slice(span.start, span.end));
    return tag ? maskTag(scanner, tag, span) : span.end;
  },
};

/** Jekyll's `{{ site.baseurl }}` and `{{ "/path" | relative_url }}`. Links get the base later. */
export const siteVariable: SyntaxRule = {
  pattern: anyOf('', SITE_URL, URL_FILTER),
  hint: /\{\{/,
  mask(scanner, span, { path = '' }) {
    if (readsTemplatesAt(scanner, span)) scanner.replace(span, text(path));
    return span.end;
  },
};

function readsTemplatesAt(scanner: Scanner, span: Span): boolean {
  return scanner.trusted && span.start >= scanner.rawEnd;
}

function readTag(source: string): TemplateTag | undefined {
  const syntax = source.startsWith('{{') ? 'hugo' : 'liquid';
  const match =
    syntax === 'hugo'
      ? HUGO_PARTS.exec(source.slice(3, -3).trim())
      : LIQUID_PARTS.exec(source.slice(2, -2).replace(WHITESPACE_CONTROL, '').trim());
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

  const isPaired = scanner.capturesOf(CLOSING_TAG_NAME).has(tag.name);
  const meaning = meaningOfTag(tag, span, isPaired);
  if (!meaning) return span.end;

  const isText = meaning.kind === 'nodes' && meaning.nodes.some(({ type }) => type !== 'element');
  if (isText) scanner.hideInline(span, meaning);
  else scanner.hide(span, meaning);
  return span.end;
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
  const [language = ''] = readArguments(tag.rest).positional;
  scanner.patches.push(overwrite(opener, FENCE + language), overwrite(closer, FENCE));
  return closer.end;
}
