/** Markdown syntax that MDX rejects, but that Docusaurus accepts in its MDX pages. */
import type { Span } from '../../model/source.ts';
import { element, text } from '../tree/nodes.ts';
import { NOTHING } from './masks.ts';
import type { Scanner, SyntaxRule } from './scanner.ts';

const COMMENT_END = /-->/g;
const DEFINITION_START = /^\n\n? *: /;
const MAX_DEFINITION_DISTANCE = 40;

/** `<!-- comment -->`. In Markdown it seldom needs a mask, but the scan must still skip its content. */
export const htmlComment: SyntaxRule = {
  pattern: /<!--/,
  hint: /-->\n\n? *: /,
  mask(scanner, opener) {
    if (!scanner.trusted) return opener.end;

    // The opener's dashes may be the closer's too: `<!-->` is a whole comment.
    const closer = scanner.findNext(COMMENT_END, opener.start + '<!'.length);
    if (!closer) return opener.end;

    const span = { start: opener.start, end: closer.end };
    if (scanner.mdx) scanner.hide(span, NOTHING);
    else if (isTermOfDefinition(scanner, span)) scanner.hideInline(span, NOTHING);
    return closer.end;
  },
};

/** The parser takes only a paragraph for a term, and Python-Markdown takes a comment too. */
function isTermOfDefinition(scanner: Scanner, comment: Span): boolean {
  const after = scanner.source.slice(comment.end, comment.end + MAX_DEFINITION_DISTANCE);
  return scanner.generator?.id === 'mkdocs' && DEFINITION_START.test(after);
}

/** `<https://example.org>` and `<ada@example.org>`, but not the address of a link. */
export const autolink: SyntaxRule = {
  pattern: /(?<!\]\(|\]: )<(?<url>(?:https?:\/\/|mailto:)[^\s<>]+|[\w.+-]{1,64}@[\w-]+\.[\w.-]+)>/,
  mask(scanner, span, { url = '' }) {
    if (scanner.mdx) {
      const href = url.includes(':') ? url : `mailto:${url}`;
      scanner.replace(span, element('a', { href }, [text(url)], span));
    }
    return span.end;
  },
};
