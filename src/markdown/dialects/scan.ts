/**
 * Finds the syntax that other generators add to Markdown, and masks it: masks.ts says why.
 *
 * Every dialect is read on every page, so an author never has to say which generator a page was
 * written for. One pass goes from left to right over the page's prose, skipping its code, and hands
 * each match to the rule that it belongs to.
 *
 * To add a dialect's syntax, write a `SyntaxRule` in a file of this folder and list it in `RULES`.
 * A rule only says what the syntax means, usually as a built-in component such as `.Aside`. How
 * that looks is decided in ../components/.
 */
import { anyOf } from '../../model/pattern.ts';
import type { TextWithoutCode } from './code-ranges.ts';
import { colonDirective } from './directives.ts';
import { dunderReference } from './dunder-references.ts';
import { autolink, htmlComment } from './loose-mdx.ts';
import { type Masks, overwrite, type Patch } from './masks.ts';
import { displayMath, inlineMath } from './math.ts';
import { Scanner, type ScanOptions, type SyntaxRule } from './scanner.ts';
import { siteVariable, templateTag } from './template-tags.ts';

/** Where two rules match at the same offset, the earlier one wins. */
const RULES: readonly SyntaxRule[] = [
  colonDirective,
  htmlComment,
  templateTag,
  siteVariable,
  displayMath,
  inlineMath,
  dunderReference,
  autolink,
];

/** An escaped character is matched first and belongs to no rule, so that it starts no syntax. */
const BACKSLASH_ESCAPE = /\\[^\n]/;

const RULE_GROUPS = RULES.map((rule, index) => ({ rule, group: `rule${index}` }));
const ANY_SYNTAX = anyOf(
  'g',
  BACKSLASH_ESCAPE,
  ...RULE_GROUPS.map(({ rule, group }) => new RegExp(`(?<${group}>${rule.pattern.source})`)),
);
const ANY_HINT = anyOf('', /mdx-code-block/, ...RULES.flatMap(({ hint }) => hint ?? []));

/** A quick test. If it is false, `maskDialects` finds nothing in this Markdown text. */
export function mayUseDialects(source: string): boolean {
  return ANY_HINT.test(source);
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

  const syntax = new RegExp(ANY_SYNTAX);
  for (let match = syntax.exec(prose.text); match; match = syntax.exec(prose.text)) {
    const span = { start: match.index, end: syntax.lastIndex };
    const groups = match.groups ?? {};
    const matched = RULE_GROUPS.find(({ group }) => groups[group] !== undefined);
    if (matched) syntax.lastIndex = matched.rule.mask(scanner, span, groups);
  }
  return scanner.patches;
}
