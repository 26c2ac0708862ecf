/** VitePress's snippets, `<<< path#region{1,3 lang} [label]`, and its `<!--@include: path-->`. */
import { readDocument } from '../markdown/document.ts';
import { LIMITS } from '../model/limits.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { fileNameOf } from '../model/path.ts';
import type { SourceFile } from '../model/source.ts';
import {
  type Failure,
  type Include,
  type IncludeSyntax,
  type Selection,
  spanOfMatch,
  type Surroundings,
} from './directive.ts';
import {
  bodyLines,
  commonIndent,
  type FileLine,
  lineRange,
  linesOf,
  missingPart,
  optionalNumber,
} from './selection.ts';

/** Captures the indentation and quote markers, and all after `<<<`. */
const SNIPPET = /^([ \t>]{0,200})<<<(?!<)(.{1,1000})$/gm;
/** The path, the region, the inside of the braces and the label. */
const SNIPPET_PARTS = /^(.+?)(?:#([\w.-]+))? ?(?:\{([^{}]*)\})?(?: *\[(.+)\])?$/;
/** Inside the braces: the lines to highlight, the language and further options. */
const SNIPPET_OPTIONS = /^(\d[\d\s,-]*)?(\S*)(.*)$/;
const EXTENSION = /\.([a-z\d]+)$/i;

const INCLUDE = /<!--\s{0,20}@include:(.{1,1000}?)-->/g;
/** The path, the region or heading, the range, and the two ends of that range. */
const INCLUDE_PARTS = /^(.+?)(?:#([^\s{]+))?(\{(\d*),(\d*)\})?$/;

const COMMENT_START = String.raw`^\s*(?:"?\/\/+|#|--|::|@?rem|<!--|\/\*|\(\*)\s*(?:#\s*|pragma\s+)?`;
/** An editor's folding marker. It captures the `end` of a closing one, and the region's name. */
const REGION_MARKER = new RegExp(
  String.raw`${COMMENT_START}(end ?)?region\b\s*"?(\w(?:[\w.-]*\w)?)?`,
  'i',
);
const LONGEST_MARKER = 200;

export const vitepressSnippets: IncludeSyntax = {
  generators: ['vitepress'],
  hint: /<<</,
  find: (text, surroundings) =>
    [...text.matchAll(SNIPPET)].flatMap((match) => readSnippet(match, surroundings) ?? []),
};

export const vitepressIncludes: IncludeSyntax = {
  generators: ['vitepress'],
  hint: /@include:/,
  find: (text, surroundings) =>
    [...text.matchAll(INCLUDE)].flatMap((match) => readInclude(match, surroundings) ?? []),
};

/** `@` stands for the folder of all pages. */
function locatePath(written: string, around: Surroundings): Pick<Include, 'path' | 'folders'> {
  const { folder, pageFolder, pagesRoot, generator } = around;
  if (!written.startsWith('@')) return { path: written, folders: [folder, pageFolder] };
  const folders = generator?.includeFolders ?? [pagesRoot, generator?.folder ?? '.'];
  return { path: written.replace(/^@\/?/, ''), folders };
}

function readSnippet(match: RegExpExecArray, surroundings: Surroundings): Include | undefined {
  const [, margin = '', rest = ''] = match;
  const { start, end } = spanOfMatch(match);
  const span = { start: start + margin.length, end };
  const [, path, region, braces = '', label] = SNIPPET_PARTS.exec(rest.trim()) ?? [];
  if (path === undefined || surroundings.codeAt(span.start)) return undefined;
  const extension = EXTENSION.exec(path)?.[1];
  const looksLikePath = extension !== undefined || path.includes('/');
  if (!surroundings.generator && !looksLikePath) return undefined;

  const [, lines, language, options] = SNIPPET_OPTIONS.exec(braces.trim()) ?? [];
  const info = [language || extension || 'text', lines && `{${lines.trim()}}`, options?.trim()];
  return {
    kind: 'include',
    span,
    ...locatePath(path.trim(), surroundings),
    margin,
    fenceInfo: [...info.filter(Boolean), `[${label ?? fileNameOf(path)}]`].join(' '),
    select: (file) => selectSnippet(file, region),
  };
}

function selectSnippet({ text }: SourceFile, name: string | undefined): Selection | Failure {
  const all = linesOf(text);
  if (name === undefined) return { lines: all };
  const { lines, known } = regionLines(all, name);
  return known.has(name) ? { lines, dedent: commonIndent(lines) } : missingRegion(name, known);
}

function readInclude(match: RegExpExecArray, surroundings: Surroundings): Include | undefined {
  const [, path, name, range, first, last] = INCLUDE_PARTS.exec(match[1]?.trim() ?? '') ?? [];
  if (path === undefined) return undefined;
  return {
    kind: 'include',
    span: spanOfMatch(match),
    ...locatePath(path, surroundings),
    keepsLinkBase: true,
    select(file) {
      // A range by itself counts the lines of the front matter too.
      const whole = range ? linesOf(file.text) : bodyLines(file);
      const lines = name === undefined ? whole : namedLines(file, name);
      if ('failure' in lines) return lines;
      return lineRange(lines, optionalNumber(first), optionalNumber(last));
    },
  };
}

/** Returns the lines of a region, or else those under the heading that has this id. */
function namedLines(file: SourceFile, name: string): FileLine[] | Failure {
  const all = linesOf(file.text);
  const { lines, known } = regionLines(all, name);
  if (known.has(name)) return lines;
  if (!PAGE_EXTENSION.test(file.path)) return missingRegion(name, known);

  const { headings } = readDocument(file.text, { format: 'md', trusted: true });
  const index = headings.findIndex(({ id }) => id === name);
  const heading = headings[index];
  if (!heading) return missingRegion(name, [...known, ...headings.map(({ id }) => id)]);
  const next = headings.slice(index + 1).find(({ depth }) => depth <= heading.depth);
  const sectionEnd = next?.span.start ?? Infinity;
  return all.filter(({ start, end }) => start >= heading.span.end && end < sectionEnd);
}

/** Joins all the regions of one name, without any markers. `known` has every region's name. */
function regionLines(
  all: readonly FileLine[],
  name: string,
): { lines: FileLine[]; known: Set<string> } {
  const lines: FileLine[] = [];
  const known = new Set<string>();
  const open: string[] = [];
  for (const line of all) {
    const marker = line.text.length <= LONGEST_MARKER ? REGION_MARKER.exec(line.text) : null;
    const [, isEnd, markerName = ''] = marker ?? [];
    if (!marker) {
      if (open.includes(name)) lines.push(line);
    } else if (isEnd) {
      const index = markerName === '' ? open.length - 1 : open.lastIndexOf(markerName);
      if (index >= 0) open.length = index;
    } else if (open.length < LIMITS.nesting) {
      open.push(markerName);
      known.add(markerName);
    }
  }
  return { lines, known };
}

function missingRegion(name: string, known: Iterable<string>): Failure {
  const remedy = `Mark one with the comments \`#region ${name}\` and \`#endregion\`.`;
  return missingPart('region', name, known, remedy);
}
