import type { Asset, Route } from '../model/site.ts';
import type { Span } from '../model/source.ts';

/** What the page's own text cannot say outside its project. Spans point into that text. */
export interface MarkdownEdits {
  /** Links and images: `target` as written somewhere in `span`, and where it leads on the site. */
  links?: readonly { span: Span; target: string; href: string }[];
  /** Fenced blocks that `include=` fills. */
  includes?: readonly { span: Span; code: string }[];
}

const FRONT_MATTER = /^\s*---[ \t]*\n(?:[^]*?\n)?---[ \t]*(?:\n|$)/;

export function markdownUrlOf(url: string): string {
  return `${url.replace(/\/$/, '')}/index.md`;
}

function filledBlock(text: string, { start, end }: Span, code: string): string {
  const info = /^\s*[`~]+(.*)/.exec(text.slice(start, end))?.[1] ?? '';
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  const indent = text.slice(text.lastIndexOf('\n', start) + 1, start).replace(/[^>\t]/g, ' ');
  return [fence + info, ...code.split('\n'), fence].join(`\n${indent}`);
}

function edited(text: string, { links = [], includes = [] }: MarkdownEdits): string {
  const edits = includes.map(({ span, code }) => ({
    ...span,
    text: filledBlock(text, span, code),
  }));
  for (const { span, target, href } of links) {
    const at = target === '' ? -1 : text.slice(span.start, span.end).lastIndexOf(target);
    if (at >= 0) {
      edits.push({ start: span.start + at, end: span.start + at + target.length, text: href });
    }
  }
  let [result, done] = ['', 0];
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    if (edit.start < done) continue;
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** A page as Markdown that stands alone: titled, without front matter, with working links and included code. */
export function pageMarkdown(
  { url, title }: Pick<Route, 'url' | 'title'>,
  source: string,
  edits: MarkdownEdits = {},
): Asset {
  const body = edited(source, edits).replace(FRONT_MATTER, '').replace(/^\n+/, '').trimEnd();
  const titled = /^(?:# |.+\n=+[ \t]*(?:\n|$))/.test(body);
  return {
    path: decodeURIComponent(markdownUrlOf(url).slice(1)),
    text: titled ? `${body}\n` : `# ${title}\n\n${body}\n`,
  };
}
