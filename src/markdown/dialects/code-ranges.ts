import type { Span } from '../../model/source.ts';

/** Stands in `proseOf` for each character of code. */
export const CODE = '\u0001';

const FENCE_OR_COMMENT = /^([ \t>]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+){0,8})(`{3,}|~{3,}|<!--)(.*)$/gm;

export interface Prose {
  /** As long as the text, with its fenced blocks and code spans blotted out. */
  text: string;
  /** The fence lines of Docusaurus's `mdx-code-block`, whose content is not code. */
  transparentFences: Span[];
}

/**
 * Says roughly where the code is, so that the search for other dialects' syntax can pass over it. A miss
 * does no harm to an example: masks are taken off whatever the parser finds to be code.
 */
export function proseOf(text: string, mdx: boolean): Prose {
  const transparentFences: Span[] = [];
  const lastCommentEnd = text.lastIndexOf('-->');
  let commentEnd = 0;
  let result = '';
  let open: { start: number; prefix: string; fence: string; transparent: boolean } | undefined;
  const blot = (start: number, end: number): void => {
    result += blotSpans(text.slice(result.length, start)) + CODE.repeat(end - start);
  };
  for (const { 0: line, 1: prefix = '', 2: fence = '', 3: rest = '', index } of text.matchAll(
    FENCE_OR_COMMENT,
  )) {
    if (index < commentEnd) continue;
    const marker = { start: index + prefix.length, end: index + line.length };
    if (fence === '<!--') {
      if (!open && index < lastCommentEnd) commentEnd = text.indexOf('-->', index);
    } else if (!open) {
      if (fence.startsWith('`') && rest.includes('`')) continue;
      open = { start: marker.start, prefix, fence, transparent: rest.trim() === 'mdx-code-block' };
      if (open.transparent) transparentFences.push(marker);
    } else if (
      fence.startsWith(open.fence) &&
      rest.trim() === '' &&
      closes(prefix, open.prefix, mdx)
    ) {
      if (open.transparent) transparentFences.push(marker);
      else blot(open.start, marker.end);
      open = undefined;
    }
  }
  blot(open && !open.transparent ? open.start : text.length, text.length);
  return { text: result, transparentFences };
}

function closes(prefix: string, opening: string, mdx: boolean): boolean {
  return (
    /^[ \t>]*$/.test(prefix) &&
    prefix.includes('>') === opening.includes('>') &&
    (mdx || prefix.length < opening.length + 4)
  );
}

function blotSpans(text: string): string {
  if (!text.includes('`')) return text;
  const runs = [...text.matchAll(/`+|\n(?=[ \t>]*(?:\n|[-*+#|:]))/g)];
  const partners = new Map<RegExpExecArray, RegExpExecArray | undefined>();
  const following = new Map<string, RegExpExecArray>();
  for (const run of runs.toReversed()) {
    if (run[0] === '\n') following.clear();
    else {
      partners.set(run, following.get(run[0]));
      following.set(run[0], run);
    }
  }
  let result = '';
  for (const run of runs) {
    const partner = partners.get(run);
    if (!partner || run.index < result.length || text[run.index - 1] === '\\') continue;
    result +=
      text.slice(result.length, run.index) +
      CODE.repeat(partner.index + partner[0].length - run.index);
  }
  return result + text.slice(result.length);
}
