/** Lists the include syntaxes, and decides which of them a text is read with. */
import type { Generator } from '../model/generator.ts';
import { escapedShortcodesInCode, rawTagsInCode } from './code-escapes.ts';
import type { Directive, IncludeSyntax, Surroundings } from './directive.ts';
import { liquidIncludes } from './liquid.ts';
import { mdbookHelpers } from './mdbook.ts';
import { mkdocsSnippets } from './mkdocs.ts';
import { vitepressIncludes, vitepressSnippets } from './vitepress.ts';

const SYNTAXES: readonly IncludeSyntax[] = [
  mdbookHelpers,
  vitepressSnippets,
  vitepressIncludes,
  mkdocsSnippets,
  liquidIncludes,
  rawTagsInCode,
  escapedShortcodesInCode,
];

function syntaxesIn(text: string, generator: Generator | undefined): IncludeSyntax[] {
  return SYNTAXES.filter(
    ({ generators, hint }) => (!generator || generators.includes(generator.id)) && hint.test(text),
  );
}

export function mayHaveDirectives(text: string, generator: Generator | undefined): boolean {
  return syntaxesIn(text, generator).length > 0;
}

/**
 * Returns directives in order, none overlapping. In a project without a generator, code that quotes
 * markup keeps its directives as text, since the page is then likely to be explaining them.
 */
export function findDirectives(text: string, surroundings: Surroundings): Directive[] {
  const { generator, codeAt } = surroundings;
  const found = syntaxesIn(text, generator).flatMap((syntax) => syntax.find(text, surroundings));

  const directives: Directive[] = [];
  for (const directive of found.sort((a, b) => a.span.start - b.span.start)) {
    const { start } = directive.span;
    const isQuoted = !generator && codeAt(start)?.quotesMarkup;
    const overlaps = start < (directives.at(-1)?.span.end ?? 0);
    if (!isQuoted && !overlaps) directives.push(directive);
  }
  return directives;
}
