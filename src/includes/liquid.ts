/**
 * The includes that are written as Liquid tags: Jekyll's `include` and `include_relative`, GitBook's
 * `include "path"`, and those of MkDocs' include-markdown plugin.
 */
import { readArguments } from '../markdown/dialects/arguments.ts';
import type { SourceFile, Span } from '../model/source.ts';
import {
  type Directive,
  type Failure,
  type Include,
  type IncludeSyntax,
  type Selection,
  spanOfMatch,
  type Surroundings,
} from './directive.ts';
import { bodyLines, bodyStart, commonIndent, linesOf, textBefore } from './selection.ts';

/** Captures a tag's name and its arguments. */
const TAG =
  /\{%-?\s{0,20}(include(?:_relative|-markdown)?|raw|endraw)\b((?:(?!\{%)[^]){0,1000}?)-?%\}/g;
const QUOTED = /^\s*["']/;
/** Jekyll's `_includes` are mostly templates, which cannot be shown as they are. */
const MARKDOWN_FILE = /\.(?:md|markdown)$/i;
/** The options of include-markdown that are applied, or that change nothing that a reader sees. */
const KNOWN_OPTIONS = new Set([
  ...['start', 'end', 'dedent', 'preserve-includer-indent', 'rewrite-relative-urls'],
  ...['comments', 'trailing-newlines', 'encoding'],
]);

export const liquidIncludes: IncludeSyntax = {
  generators: ['jekyll', 'gitbook', 'mkdocs'],
  hint: /\{%-?\s{0,20}include/,
  find(text, surroundings) {
    const directives: Directive[] = [];
    let isRaw = false;
    for (const match of text.matchAll(TAG)) {
      const name = match[1];
      if (name === 'raw' || name === 'endraw') isRaw = name === 'raw';
      else if (!isRaw) directives.push(...readTag(match, surroundings));
    }
    return directives;
  },
};

function readTag(match: RegExpExecArray, surroundings: Surroundings): Include[] {
  const [, name, rest = ''] = match;
  const { folder, pagesRoot, generator, codeAt } = surroundings;
  const { named, positional } = readArguments(rest);
  const [path] = positional;
  const span = spanOfMatch(match);
  if (path === undefined || path.includes('{{')) return [];

  if (!QUOTED.test(rest)) {
    const isRelative = name === 'include_relative';
    if (named.length > 0 || !(isRelative || MARKDOWN_FILE.test(path))) return [];
    const includes = generator?.includeFolders ?? [`${generator?.folder ?? pagesRoot}/_includes`];
    const select = (file: SourceFile): Selection => ({ lines: bodyLines(file) });
    return [{ kind: 'include', span, path, folders: isRelative ? [folder] : includes, select }];
  }

  // Without the plugin, such a tag in code is an example of a template.
  const hasPlugin = generator?.extensions?.includes('include-markdown') ?? false;
  if (!hasPlugin && name === 'include' && codeAt(span.start)) return [];
  const options = new Map(named.map((option) => [option.name, String(option.value)]));
  const include = withOptions(span, path, options, textBefore(match.input, span.start));
  return [{ ...include, folders: [folder, pagesRoot, generator?.folder ?? '.'] }];
}

function withOptions(
  span: Span,
  path: string,
  options: ReadonlyMap<string, string>,
  before: string,
): Omit<Include, 'folders'> {
  const keepsIndent = options.get('preserve-includer-indent') !== 'false' && before.trim() === '';
  return {
    kind: 'include',
    span,
    path,
    margin: keepsIndent ? before : '',
    keepsLinkBase: options.get('rewrite-relative-urls') !== 'false',
    ignored: [...options.keys()].filter((option) => !KNOWN_OPTIONS.has(option)),
    select: (file) => selectBetween(file, options),
  };
}

/** Selects the text between the `start` and `end` options, where those are given. */
function selectBetween(
  file: SourceFile,
  options: ReadonlyMap<string, string>,
): Selection | Failure {
  const { text } = file;
  const opener = options.get('start')?.replaceAll('\\n', '\n') ?? '';
  const closer = options.get('end')?.replaceAll('\\n', '\n');
  const openerStart = text.indexOf(opener, bodyStart(file));
  const start = openerStart + opener.length;
  const end = closer ? text.indexOf(closer, start) : text.length;
  if (openerStart < 0 || end < 0) {
    const option = openerStart < 0 ? 'start' : 'end';
    return { failure: `has no \`${options.get(option)}\`. Add it, or correct \`${option}\`.` };
  }
  const lines = linesOf(text, start, end);
  return { lines, dedent: options.get('dedent') === 'true' ? commonIndent(lines) : 0 };
}
