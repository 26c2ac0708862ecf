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
