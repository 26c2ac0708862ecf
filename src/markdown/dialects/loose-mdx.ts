/** Markdown syntax that MDX rejects, but that Docusaurus accepts in its MDX pages. */
import { element, text } from '../tree/nodes.ts';
import { NOTHING } from './masks.ts';
import type { SyntaxRule } from './scanner.ts';

const COMMENT_END = /-->/g;

/** `<!-- comment -->`. In Markdown it needs no mask, but the scan must still skip its content. */
export const htmlComment: SyntaxRule = {
  pattern: /<!--/,
  mask(scanner, opener) {
    if (!scanner.trusted) return opener.end;

    // The opener's dashes may be the closer's too: `<!-->` is a whole comment.
    const closer = scanner.findNext(COMMENT_END, opener.start + '<!'.length);
    if (!closer) return opener.end;

    if (scanner.mdx) scanner.hide({ start: opener.start, end: closer.end }, NOTHING);
    return closer.end;
  },
};

/** `<https://example.org>` and `<ada@example.org>`. */
export const autolink: SyntaxRule = {
  pattern: /<(?<url>(?:https?:\/\/|mailto:)[^\s<>]+|[\w.+-]{1,64}@[\w-]+\.[\w.-]+)>/,
  mask(scanner, span, { url = '' }) {
    if (scanner.mdx) {
      const href = url.includes(':') ? url : `mailto:${url}`;
      scanner.replace(span, element('a', { href }, [text(url)], span));
    }
    return span.end;
  },
};
