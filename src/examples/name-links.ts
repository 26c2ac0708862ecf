/** Turns what the resolver found in a unit into links and mutation marks on its shown text. */
import { type Decoration, linkDecoration } from '../highlight/decoration.ts';
import type { MutationMark, NameLink } from '../model/resolution.ts';
import type { Span } from '../model/source.ts';
import type { SymbolId } from '../model/symbol.ts';
import type { Anchors } from './anchors.ts';
import type { ExampleContext } from './context.ts';
import { shownFromCode } from './example-file.ts';
import type { Unit } from './units.ts';

function linkToSymbol(
  span: Span,
  writtenName: string,
  symbols: readonly SymbolId[],
  context: ExampleContext,
): Decoration | undefined {
  const link = context.symbolLink(symbols);
  if (!link) return undefined;
  const symbol = context.resolver.symbol(symbols[0] ?? '');
  // A call such as `Vec(1)` links to an initializer, but the name in it is coloured as a type.
  const isTypeName = symbol?.kind === 'initializer' && symbol.name !== writtenName;
  return linkDecoration(span, link, isTypeName ? 'struct' : symbol?.kind);
}

function pointsToItself({ span, target }: NameLink, unitIndex: number): boolean {
  if (target.kind !== 'local' || target.unit !== unitIndex) return false;
  return target.span.start === span.start && target.span.end === span.end;
}

function nameLinks(
  { file, resolved, input }: Unit,
  unitIndex: number,
  anchors: Anchors,
  context: ExampleContext,
): Decoration[] {
  const links: Decoration[] = [];
  for (const name of resolved.links) {
    const span = shownFromCode(file, name.span);
    if (!span || pointsToItself(name, unitIndex)) continue;

    const { target } = name;
    if (target.kind === 'symbol') {
      const writtenName = input.text.slice(name.span.start, name.span.end);
      const link = linkToSymbol(span, writtenName, target.symbols, context);
      if (link) links.push(link);
    } else {
      const id = anchors.ofTarget(target);
      if (id !== undefined) links.push(linkDecoration(span, { href: `#${id}` }, target.declares));
    }
  }
  return links;
}

function keywordLinks({ file, resolved, input }: Unit, context: ExampleContext): Decoration[] {
  const links: Decoration[] = [];
  for (const keyword of resolved.keywords) {
    const href = context.keywordHref(input.language, keyword.name);
    if (href === undefined) continue;
    const span = shownFromCode(file, keyword.span);
    if (span) links.push(linkDecoration(span, { href }));
  }
  return links;
}

/**
 * Links cannot nest, so of two that overlap only the one that starts first is kept. A decorator,
 * whose keyword starts at the `@`, therefore links to its lesson if it has one.
 */
function withoutOverlaps(links: readonly Decoration[]): Decoration[] {
  const kept: Decoration[] = [];
  let previousEnd = 0;
  for (const link of links.toSorted((a, b) => a.span.start - b.span.start)) {
    const { start, end } = link.span;
    if (start < previousEnd) continue;
    previousEnd = end;
    if (end > start) kept.push(link);
  }
  return kept;
}

/** Returns the links of a unit's names and keywords, in order. Local targets get anchors. */
export function shownLinks(
  unit: Unit,
  unitIndex: number,
  anchors: Anchors,
  context: ExampleContext,
): Decoration[] {
  const names = nameLinks(unit, unitIndex, anchors, context);
  const keywords = keywordLinks(unit, context);
  return withoutOverlaps(names.concat(keywords));
}

/** Returns the mutation marks that are not hidden, with their spans in the shown text. */
export function shownMarks({ file, resolved }: Unit): MutationMark[] {
  return resolved.marks.flatMap(({ span, effect }) => {
    const shown = shownFromCode(file, span);
    return shown ? [{ span: shown, effect }] : [];
  });
}
