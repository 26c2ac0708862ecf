import type { Asset, Route } from '../model/site.ts';
import type { Span } from '../model/source.ts';

/** What must change in a page's Markdown for it to work outside its project. */
export interface MarkdownEdits {
  /** The page with other generators' includes filled in. If set, the spans point into this. */
  expanded?: string;
  /** Links and images: `target` as written somewhere in `span`, and where it leads on the site. */
  links?: readonly { span: Span; target: string; href: string }[];
  /** Fenced blocks that `include=` fills. */
  includes?: readonly { span: Span; code: string }[];
}

const FRONT_MATTER = /^\s*---[ \t]*\n(?:[^]*?\n)?---[ \t]*(?:\n|$)/;
const OPENING_TITLE = /^(?:# |.+\n=+[ \t]*(?:\n|$))/;

export function markdownUrlOf(url: string): string {
  return `${url.replace(/\/$/, '')}/index.md`;
}

/** Replaces an `include=` block by one that holds the code, at the same indentation. */
function filledBlock(text: string, { start, end }: Span, code: string): string {
  const info = /^\s*[`~]+(.*)/.exec(text.slice(start, end))?.[1] ?? '';
  const backtickRuns = code.match(/`+/g) ?? [];
  const longestRun = backtickRuns.reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  const beforeFence = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const indent = beforeFence.replace(/[^>\t]/g, ' ');
  return [fence + info, ...code.split('\n'), fence].join(`\n${indent}`);
}

function applyEdits(text: string, { links = [], includes = [] }: MarkdownEdits): string {
  const edits = includes.map(({ span, code }) => ({
    ...span,
    text: filledBlock(text, span, code),
  }));
  for (const { span, target, href } of links) {
    const offset = text.slice(span.start, span.end).lastIndexOf(target);
    if (target === '' || offset < 0) continue;
    const start = span.start + offset;
    edits.push({ start, end: start + target.length, text: href });
  }

  let result = '';
  let copiedUpTo = 0;
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    if (edit.start < copiedUpTo) continue;
    result += text.slice(copiedUpTo, edit.start) + edit.text;
    copiedUpTo = edit.end;
  }
  return result + text.slice(copiedUpTo);
}

/**
 * A page as Markdown that stands alone: with a title, working links and included code, and without
 * front matter.
 */
export function pageMarkdown(
  { url, title }: Pick<Route, 'url' | 'title'>,
  source: string,
  edits: MarkdownEdits = {},
): Asset {
  const edited = applyEdits(edits.expanded ?? source, edits);
  const body = edited.replace(FRONT_MATTER, '').replace(/^\n+/, '').trimEnd();
  const heading = OPENING_TITLE.test(body) ? '' : `# ${title}\n\n`;
  return { path: decodeURIComponent(markdownUrlOf(url).slice(1)), text: `${heading}${body}\n` };
}
