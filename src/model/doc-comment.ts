import type { MappedText } from './mapped-text.ts';
import type { Span } from './source.ts';

/** A name and its description, in a section such as `Args:`. */
export interface DocItem {
  /** The name that is described, such as a parameter's. */
  name: string;
  /** Where the name is written in the source file. */
  span: Span;
  /** The description. */
  body: MappedText;
}

/** A titled part of a doc comment. */
export interface DocSection {
  /**
   * What the section describes. The items of `parameters` (run-time) and `type-parameters`
   * (compile-time) are checked against the declaration.
   */
  kind: 'parameters' | 'type-parameters' | 'returns' | 'other';
  /** The heading as the language words it, such as `Args`, `Requires` or `Complexity`. */
  title: string;
  /** The section's text, apart from its items. */
  body?: MappedText;
  /** The names that the section describes. */
  items?: DocItem[];
}

/**
 * A parsed doc comment. Every `MappedText` in it is Markdown without comment markers or
 * indentation, mapped to the source file.
 */
export interface DocComment {
  /** The first paragraph, on one line. */
  summary: string;
  /** All text outside the sections, including the summary. */
  body: MappedText;
  /** The sections, in source order. */
  sections: DocSection[];
}

/** A code span, a footnote's mark, or a link with its text and any label of a definition. */
const SPAN_MARK_OR_LINK =
  /`[^`]*`|(\[\^[^\s[\]]{1,100}\])|\[([^[\]]{1,300})\](?:\[([^[\]]{0,100})\])?(?!\()/g;
/** Captures the label and the URL of a link's definition, or the label of a footnote's. */
const DEFINITION = /^[ \t]*\[([^[\]\n]{1,300})\]:[ \t]*(\S*)/gm;

/**
 * Makes a summary independent of the comment that it is cut from. A link whose URL is defined
 * elsewhere in the comment gets that URL, and a footnote's mark is dropped.
 */
export function standaloneSummary(summary: string, comment: string): string {
  if (!summary.includes('[') || !comment.includes(']:')) return summary;
  const definitions = Array.from(comment.matchAll(DEFINITION)).reverse();
  const urls = new Map(definitions.map(([, label = '', url]) => [label.toLowerCase(), url]));
  return summary.replace(SPAN_MARK_OR_LINK, (whole, mark?: string, text = '', label = '') => {
    if (mark) return urls.has(mark.slice(1, -1).toLowerCase()) ? '' : whole;
    const url = urls.get(String(label || text).toLowerCase());
    return url ? `[${text}](${url})` : whole;
  });
}
