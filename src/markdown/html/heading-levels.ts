/** Decides which of `<h2>` to `<h6>` each heading becomes. The page's title is the only `<h1>`. */
import type { HeadingNode } from '../tree/nodes.ts';

export interface HeadingOptions {
  /** The level of the heading above the document. Its own start one lower, and never above 2. */
  headingShift?: number;
  /** The index of the heading that became the page's title. Level 1 headings before it go too. */
  omitHeading?: number;
}

const DEEPEST_LEVEL = 6;

/** Returns the level of a heading at some depth in the document's outline, from 1. */
export function levelAt(outlineDepth: number, { headingShift = 0 }: HeadingOptions): number {
  return Math.min(DEEPEST_LEVEL, Math.max(1, headingShift) + outlineDepth);
}

/** Returns the level of each heading that is shown, by id. No level is skipped. */
export function headingLevels(
  headings: readonly HeadingNode[],
  options: HeadingOptions,
): Map<string, number> {
  const { omitHeading = -1 } = options;
  const shown = headings.filter(({ depth, children }, index) => {
    const isTitle = index === omitHeading || (index < omitHeading && depth === 1);
    return !isTitle && children.length > 0;
  });

  // A lone `#` heading is a second title, not the parent of all the others, so it counts as `##`.
  const hasLoneTitle = shown.filter(({ depth }) => depth === 1).length === 1;
  const minDepth = hasLoneTitle ? 2 : 1;

  const levels = new Map<string, number>();
  const openDepths: number[] = [];
  for (const heading of shown) {
    const depth = Math.max(heading.depth, minDepth);
    while ((openDepths.at(-1) ?? 0) >= depth) openDepths.pop();
    openDepths.push(depth);
    levels.set(heading.id, levelAt(openDepths.length, options));
  }
  return levels;
}
