/**
 * Finds the syntax that other generators add to Markdown, and masks it: masks.ts says why.
 *
 * Syntax that cannot be mistaken for ordinary Markdown is read on every page, and the rest only
 * under a generator that has it. One pass goes from left to right over the page's prose, skipping
 * its code, and hands each match to the rule that it belongs to.
 *
 * To add a dialect's syntax, write a `SyntaxRule` in a file of this folder and list it in `RULES`.
 * A rule only says what the syntax means, usually as a built-in component such as `.Aside`. How
 * that looks is decided in ../components/.
 */
import { anyOf } from '../../model/pattern.ts';
import { abbreviation } from './abbreviations.ts';
import { attributeList } from './attribute-lists.ts';
import type { TextWithoutCode } from './code-ranges.ts';
import {
  cjkBold,
  criticMarkup,
  doubledDelimiter,
  inlineFootnote,
  superscript,
} from './delimiters.ts';
import {
  badgeDirective,
  colonDirective,
  maskAdmonishFences,
  otherDirective,
} from './directives.ts';
import { dunderReference } from './dunder-references.ts';
import { emojiCode } from './emoji.ts';
import {
  endTag,
  endTagBeforeFence,
  harmlessTag,
  loneTag,
  rawTextTag,
  startTag,
} from './html-tags.ts';
import { admonition, contentTab } from './indented-blocks.ts';
import { keyCombination } from './keys.ts';
import { wideListItem } from './list-indents.ts';
import { autolink, htmlComment } from './loose-mdx.ts';
import { type Masks, overwrite, type Patch } from './masks.ts';
import { bracketMath, displayMath, environmentMath, inlineMath } from './math.ts';
import { apiDirective, crossReference } from './mkdocstrings.ts';
import { Scanner, type ScanOptions, type SyntaxRule } from './scanner.ts';
import { slashBlock } from './slash-blocks.ts';
import { contentsMarker } from './table-of-contents.ts';
import { templateTag } from './template-tags.ts';
import { siteVariable, templateVariable } from './variables.ts';

/** Where two rules match at the same offset, the earlier one wins. */
const RULES: readonly SyntaxRule[] = [
  apiDirective,
  colonDirective,
  badgeDirective,
  otherDirective,
  admonition,
  contentTab,
  slashBlock,
  wideListItem,
  htmlComment,
  templateTag,
  siteVariable,
  templateVariable,
  criticMarkup,
  attributeList,
  displayMath,
  inlineMath,
  bracketMath,
  environmentMath,
  contentsMarker,
  abbreviation,
  crossReference,
  dunderReference,
  autolink,
  harmlessTag,
  rawTextTag,
  loneTag,
  startTag,
  endTagBeforeFence,
  endTag,
  emojiCode,
  keyCombination,
  cjkBold,
  doubledDelimiter,
  superscript,
  inlineFootnote,
];

/** An escaped character that no rule claims is skipped, so that it starts no syntax. */
const BACKSLASH_ESCAPE = /\\[^\n]/;
const MIN_CLOSER_LENGTH = 2;
const PROSE_FENCE = /mdx-code-block|admonish/;

/** The rules that apply to one kind of text, joined. */
interface Grammar {
  rules: { rule: SyntaxRule; group: string }[];
  syntax: RegExp;
  hint: RegExp;
}

const NAMED_RULES = RULES.map((rule, index) => ({ rule, group: `rule${index}` }));
const grammars = new Map<string, Grammar>();

function grammarFor(options: ScanOptions): Grammar {
  const rules = NAMED_RULES.filter(({ rule }) => rule.appliesTo?.(options) ?? true);
  const key = rules.map(({ group }) => group).join();
  let grammar = grammars.get(key);
  if (!grammar) {
    const patterns = rules.map(({ rule, group }) => RegExp(`(?<${group}>${rule.pattern.source})`));
    const hint = anyOf('', PROSE_FENCE, ...rules.flatMap(({ rule }) => rule.hint ?? []));
    grammar = { rules, syntax: anyOf('g', ...patterns, BACKSLASH_ESCAPE), hint };
    grammars.set(key, grammar);
  }
  return grammar;
}

/** A quick test. If it is false, `maskDialects` finds nothing in this Markdown text. */
export function mayUseDialects(source: string, options: ScanOptions): boolean {
  return grammarFor(options).hint.test(source);
}

/** Returns the patches that mask the dialects' syntax, and records their meanings in `masks`. */
export function maskDialects(
  source: string,
  prose: TextWithoutCode,
  masks: Masks,
  options: ScanOptions,
): Patch[] {
  const scanner = new Scanner(source, prose.text, masks, options);
  for (const fence of prose.mdxCodeBlockFences) scanner.patches.push(overwrite(fence));
  maskAdmonishFences(scanner, prose.admonishFences);

  const { rules, syntax } = grammarFor(options);
  syntax.lastIndex = 0;
  for (let match = syntax.exec(prose.text); match; match = syntax.exec(prose.text)) {
    const span = { start: match.index, end: syntax.lastIndex };
    const groups = match.groups ?? {};
    const matched = rules.find(({ group }) => groups[group] !== undefined);
    if (scanner.closers.has(span.start)) syntax.lastIndex = span.start + MIN_CLOSER_LENGTH;
    else if (matched) syntax.lastIndex = matched.rule.mask(scanner, span, groups);
  }
  return scanner.patches;
}
