/** Finds the syntax that other generators add to Markdown, and masks it. */
import { anyOf } from '../../model/pattern.ts';
import type { Span } from '../../model/source.ts';
import { element, text } from '../tree/nodes.ts';
import { CODE, type Prose } from './code-ranges.ts';
import { COLONS, type Masks, type Meaning, type Patch } from './masks.ts';
import { meaningOfTag, readArguments, readTemplateTag } from './template-tags.ts';

/** A text without any of these has nothing to mask. */
export const DIALECT_SIGNS = /:::|\{[%{]|\$|mdx-code-block|\.\w*__/;

const SYNTAX = anyOf(
  'g',
  /\\[^\n]/,
  /(?<colons>:{3,})/,
  /(?<comment><!--)/,
  /(?<tag>\{%(?:(?!\{%)[^\n]){1,1000}?%\}|\{\{[<%](?:(?!\{\{)[^]){1,1000}?[>%]\}\})/,
  /(?<site>\{\{ ?site\.(?:baseurl|url) ?\}\}|\{\{ ?["'](?<path>[^"'\n{]*)["'] ?\| ?(?:relative|absolute)_url ?\}\})/,
  /(?<display>\$\$)/,
  /(?<![\w$])\$(?<tex>(?![\s{])(?:\\.|[^$\\\n]){1,1000}(?<!\s))\$(?![\w$])/,
  /(?<![\w\]])\[(?<dunder>[\w.]{0,200}\.\w{0,80}__[\w.]{0,80}(?: [^\]\n]{1,200})?)\](?![([:])/,
  /<(?<url>(?:https?:\/\/|mailto:)[^\s<>]+|[\w.+-]{1,64}@[\w-]+\.[\w.-]+)>/,
);

const NOTHING: Meaning = { kind: 'nodes', nodes: [] };

interface Scan {
  source: string;
  prose: string;
  masks: Masks;
  patches: Patch[];
  /** The span of the next match of a pattern, from an offset that never decreases. */
  next(pattern: RegExp, from: number): Span | undefined;
  closedTags(): Set<string>;
}

export function maskDialects(
  source: string,
  prose: Prose,
  masks: Masks,
  { mdx, trusted }: { mdx: boolean; trusted: boolean },
): Patch[] {
  const scan = startScan(source, prose.text, masks);
  for (const { start, end } of prose.transparentFences) {
    scan.patches.push({ start, text: ' '.repeat(end - start) });
  }
  const syntax = new RegExp(SYNTAX);
  let rawUntil = 0;
  for (let match = syntax.exec(prose.text); match; match = syntax.exec(prose.text)) {
    const span = { start: match.index, end: syntax.lastIndex };
    const { colons, comment, tag, site, path, display, tex, dunder, url } = match.groups ?? {};
    const templated = trusted && span.start >= rawUntil;
    if (colons) syntax.lastIndex = maskColons(scan, span);
    else if (display) syntax.lastIndex = maskDisplayMath(scan, span);
    else if (tex && !tex.includes(CODE) && !tex.includes('](')) {
      hide(scan, span, { kind: 'nodes', nodes: [{ type: 'math', tex, display: false }] });
    } else if (dunder) {
      hide(scan, span, {
        kind: 'nodes',
        nodes: [{ type: 'reference', form: 'brackets', text: dunder, span }],
      });
    } else if (site && templated) hide(scan, span, { kind: 'nodes', nodes: [text(path ?? '')] });
    else if (url && mdx) {
      hide(scan, span, {
        kind: 'nodes',
        nodes: [
          element('a', { href: url.includes(':') ? url : `mailto:${url}` }, [text(url)], span),
        ],
      });
    } else if (comment && trusted) {
      const end = scan.next(COMMENT_END, span.start + 2)?.end;
      if (end !== undefined && mdx) hideAlone(scan, { start: span.start, end }, NOTHING);
      syntax.lastIndex = end ?? span.end;
    } else if (tag && templated) {
      if (/^\{%-?\s*raw\b/.test(tag)) {
        rawUntil = scan.next(RAW_END, span.end)?.start ?? source.length;
      }
      syntax.lastIndex = maskTemplateTag(scan, span);
    }
  }
  return scan.patches;
}

const COMMENT_END = /-->/g;
const RAW_END = /\{%-? *endraw *-?%\}/g;
const LIQUID_COMMENT_END = /\{%-? *endcomment *-?%\}/g;
const HIGHLIGHT_END = /\{%-? *endhighlight *-?%\}|\{\{< *\/ *highlight *>\}\}/g;
const DOLLARS = /\$\$/g;
const LINE_END = /$/gm;

function startScan(source: string, prose: string, masks: Masks): Scan {
  // Remembering each answer keeps a page of openers with no closer linear.
  const found = new Map<RegExp, Span | undefined>();
  let closed: Set<string> | undefined;
  return {
    source,
    prose,
    masks,
    patches: [],
    next(pattern, from) {
      if (found.has(pattern) && (found.get(pattern)?.start ?? Infinity) >= from) {
        return found.get(pattern);
      }
      pattern.lastIndex = from;
      const match = pattern.exec(source);
      found.set(
        pattern,
        match ? { start: match.index, end: match.index + match[0].length } : undefined,
      );
      return found.get(pattern);
    },
    closedTags: () =>
      (closed ??= new Set(
        Array.from(
          prose.matchAll(/(?:\{%-? *end|\{\{[<%] *\/ *)([\w./-]+)/g),
          ([, name = '']) => name,
        ),
      )),
  };
}

function hide({ masks, patches }: Scan, span: Span, meaning: Meaning, block = false): void {
  patches.push(masks.hide({ span, meaning, block }));
}

/** Hides a span as a block if it has its lines to itself. */
function hideAlone(scan: Scan, span: Span, meaning: Meaning): void {
  const alone =
    startsLine(scan.source, span.start) &&
    /^[ \t]*(?:\n|$)/.test(scan.source.slice(span.end, span.end + 80));
  hide(scan, span, meaning, alone);
}

function startsLine(source: string, offset: number): boolean {
  const before = source.slice(Math.max(0, offset - 80), offset);
  return /^[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?$/.test(before.slice(before.lastIndexOf('\n') + 1));
}

/** `:::note`, `:::note Title`, `:::note[Title]{key=value}`, `::: note` and the closing `:::`. Returns where to go on. */
function maskColons(scan: Scan, { start, end }: Span): number {
  if (!startsLine(scan.source, start)) return end;
  const line = scan.source.slice(end, scan.next(LINE_END, end)?.start).trimEnd();
  if (line === '') {
    if (end - start < 5) scan.patches.push({ start, text: `# ${COLONS}` });
    else hide(scan, { start, end }, { kind: 'close', closer: ':::' }, true);
    return end;
  }
  const [lead, type = '', bracket] =
    /^ ?\{?\.?([a-z][\w-]+)\}?(?:(\[)|(?=[\s{]|$))/i.exec(line) ?? [];
  if (lead === undefined) return end;
  const options = /\{[^{}]+\}$/.exec(line.slice(lead.length))?.[0] ?? '';
  const attributes = [
    { name: 'type', value: type.toLowerCase() },
    ...readArguments(options.slice(1, -1)).named,
  ];
  const titled = bracket ? 'bracketed' : 'plain';
  hide(
    scan,
    { start, end: end + lead.length },
    { kind: 'open', name: '.Directive', closer: ':::', attributes, titled },
    true,
  );
  if (options) {
    scan.patches.push({
      start: end + line.length - options.length,
      text: ' '.repeat(options.length),
    });
  }
  return end + lead.length;
}

/** Sätteri's own rules would take the text between two prices for maths, and all that follows an unclosed `$$`. */
function maskDisplayMath(scan: Scan, open: Span): number {
  const close = scan.next(DOLLARS, open.end);
  if (!close) return open.end;
  const written = scan.prose.slice(open.end, close.start);
  const display = startsLine(scan.source, open.start);
  if (
    written.trim() === '' ||
    written.includes(CODE) ||
    (/\n[ \t]*\n/.test(written) && !(display && written.startsWith('\n')))
  ) {
    return open.end;
  }
  const tex = written.replace(/\n[ \t]*(?:> ?)+/g, '\n').trim();
  hide(
    scan,
    { start: open.start, end: close.end },
    { kind: 'nodes', nodes: [{ type: 'math', tex, display }] },
  );
  return close.end;
}

function maskTemplateTag(scan: Scan, span: Span): number {
  const tag = readTemplateTag(scan.source.slice(span.start, span.end));
  if (!tag) return span.end;
  if (tag.name === 'comment' && !tag.hugo && !tag.closing) {
    const end = scan.next(LIQUID_COMMENT_END, span.end)?.end;
    if (end !== undefined) hideAlone(scan, { start: span.start, end }, NOTHING);
    return end ?? span.end;
  }
  const close =
    tag.name === 'highlight' && !tag.closing ? scan.next(HIGHLIGHT_END, span.end) : undefined;
  if (close && startsLine(scan.source, span.start) && startsLine(scan.source, close.start)) {
    const fence = (at: Span, label: string): Patch => ({
      start: at.start,
      text: `\`\`\`\`${label}`.padEnd(at.end - at.start),
    });
    scan.patches.push(fence(span, readArguments(tag.rest).bare[0] ?? ''), fence(close, ''));
    return close.end;
  }
  const meaning = meaningOfTag(tag, span, scan.closedTags().has(tag.name));
  if (meaning?.kind === 'nodes' && meaning.nodes.some(({ type }) => type !== 'element')) {
    hide(scan, span, meaning);
  } else if (meaning) hideAlone(scan, span, meaning);
  return span.end;
}
