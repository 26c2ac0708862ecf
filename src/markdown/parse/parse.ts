/**
 * Gives a text to Sätteri, the native Markdown and MDX parser that Astro uses. Before that, it
 * decides which of the two the text is, refuses nesting that the parser cannot take (nesting.ts),
 * and masks other generators' syntax (../dialects/). MDX with errors goes through repair.ts.
 */
import type { Root } from 'mdast';
import type { Problem } from '../../model/diagnostic.ts';
import type { Generator } from '../../model/generator.ts';
import { anyOf } from '../../model/pattern.ts';
import { hideCode } from '../dialects/code-ranges.ts';
import { applyPatches, Masks, withoutReserved } from '../dialects/masks.ts';
import { maskDialects, mayUseDialects } from '../dialects/scan.ts';
import { writtenFor } from '../dialects/scanner.ts';
import type { FrontMatter } from './front-matter.ts';
import { checkMarkdownLimits, checkMdxLimits, mayExceedLimits } from './nesting.ts';
import { parseMdxWithRepairs } from './repair.ts';
import { parseMarkdown } from './satteri.ts';

export interface Parsed {
  /** Sätteri's tree, whose text still contains the masks. */
  root: Root;
  masks: Masks;
  problems: Problem[];
}

/** Signs that a `.md` file was written for Docusaurus, which reads every page as MDX. */
const LOOKS_LIKE_MDX = anyOf(
  'm',
  /^import (?:[\w$*, ]|\{[^{}]{0,1000}\}){1,200} from ["']/,
  /^export const \w+ =/,
  /^ {0,3}<(?:Tabs|Steps|FileTree|CardGrid|Aside|Admonition)[\s>]/,
  /^ {0,3}(?:\S.* )?(?:style=\{\{|(?:src|href)=\{\w+\()/,
  /^\{\/\*/,
);

/** In MDX, Markdown goes on inside a tag that starts a line. */
const LEADING_TAG = /^ {0,3}<(?:summary|div|p|td)[ >]/m;
const VUE_SCRIPT = /^<script\b[^>\n]{0,80}\bsetup\b/m;

const hasNoMdx = writtenFor('mdbook', 'vitepress', 'mkdocs', 'hugo', 'gitbook', 'jekyll');
export const hasDefinitionLists = writtenFor('mdbook', 'mkdocs', 'hugo', 'jekyll');

interface ParseOptions {
  format: 'md' | 'mdx';
  trusted: boolean;
  generator?: Generator;
}

/**
 * Parses what follows a text's front matter. It never throws: MDX that does not parse is repaired, or else
 * read as Markdown.
 */
export function parse(text: string, frontMatter: FrontMatter, options: ParseOptions): Parsed {
  const { format, trusted, generator } = options;
  const source = withoutReserved(blankBefore(text, frontMatter.end));
  const scan = { mdx: false, trusted, generator, frontMatter: frontMatter.data };
  const definitionLists = hasDefinitionLists(options);
  const masks = new Masks(source);
  const isMdxFile = format === 'mdx';
  const mayBeMdx = trusted && (isMdxFile || (!hasNoMdx(options) && looksLikeMdx(source, options)));
  if (!mayBeMdx && !mayUseDialects(source, scan) && !mayExceedLimits(source)) {
    return { root: parseMarkdown(source, definitionLists), masks, problems: [] };
  }

  const prose = hideCode(source, isMdxFile);
  const markdownExcess = checkMarkdownLimits(prose.text);
  if (markdownExcess) return refused(markdownExcess, masks);

  let problems: Problem[] = [];
  // The second test leaves out code, since an `import` in an example says nothing about the page.
  if (mayBeMdx && (isMdxFile || hasSignsOfMdx(prose.text, options))) {
    const patches = maskDialects(source, prose, masks, { ...scan, mdx: true });
    const mdxExcess = checkMdxLimits(applyPatches(prose.text, patches));
    if (mdxExcess) return refused(mdxExcess, masks);

    const mdx = parseMdxWithRepairs(applyPatches(source, patches), masks);
    // A `.md` file does not have to be valid MDX, so its errors are not reported.
    if (isMdxFile) problems = mdx.problems;
    if (mdx.root) return { root: mdx.root, masks, problems };
  }

  const patches = maskDialects(source, prose, masks, scan);
  return { root: parseMarkdown(applyPatches(source, patches), definitionLists), masks, problems };
}

function hasSignsOfMdx(text: string, { generator }: ParseOptions): boolean {
  return LOOKS_LIKE_MDX.test(text) || (generator?.id === 'docusaurus' && LEADING_TAG.test(text));
}

function looksLikeMdx(source: string, options: ParseOptions): boolean {
  return hasSignsOfMdx(source, options) && !VUE_SCRIPT.test(source);
}

/** Replaces the front matter with one blank line of the same length, so offsets stay right. */
function blankBefore(text: string, offset: number): string {
  return offset > 0 ? `${' '.repeat(offset - 1)}\n${text.slice(offset)}` : text;
}

function refused(problem: Problem, masks: Masks): Parsed {
  return { root: { type: 'root', children: [] }, masks, problems: [problem] };
}
