import { type Diagnostic, locate, type Problem } from '../model/diagnostic.ts';
import type { CodeBlock } from '../model/document.ts';
import { spanInOrigin } from '../model/mapped-text.ts';
import type { SymbolId } from '../model/symbol.ts';
import { blockAnchor } from './anchors.ts';
import { type ExampleBlock, readBlock } from './block.ts';
import type { ExampleContext } from './context.ts';
import { shownFromCode } from './example-file.ts';
import { findPrograms, type Program } from './programs.ts';
import { resolveUnits, type Unit } from './units.ts';

export type { Program } from './programs.ts';

/** The code blocks of one page or doc comment, read and resolved. */
export interface PageExamples {
  blocks: ExampleBlock[];
  units: Unit[];
  /** Their spans point into the Markdown text. */
  problems: Problem[];
  /** Faults in included files. */
  diagnostics: Diagnostic[];
  /** Each symbol that the examples show, with the id of the first one that does. */
  uses: { symbol: SymbolId; anchor: string }[];
  programs: Program[];
  /** What the highlighter must load. */
  labels: string[];
}

/** A unit's problems, pointing into its block's text. */
function problemsOf({ resolved, file, input }: Unit): Problem[] {
  if (input.unchecked) return [];
  return resolved.problems
    .map((problem) => ({ ...problem, span: spanInOrigin(file.code, problem.span) }))
    .filter(
      ({ span }) =>
        !file.deleted.some(({ start, end }) => start <= span.start && span.start <= end),
    );
}

function findUses(units: readonly Unit[], idPrefix: string): PageExamples['uses'] {
  const firstBlock = new Map<SymbolId, number>();
  for (const { resolved, file, input } of units) {
    for (const { span, target } of resolved.links) {
      if (target.kind !== 'symbol' || !shownFromCode(file, span)) continue;
      for (const symbol of target.symbols) {
        if (input.block < (firstBlock.get(symbol) ?? Infinity)) firstBlock.set(symbol, input.block);
      }
    }
  }
  return Array.from(firstBlock, ([symbol, block]) => ({
    symbol,
    anchor: blockAnchor(idPrefix, block),
  }));
}

export function readExamples(
  codeBlocks: readonly CodeBlock[],
  context: ExampleContext,
): PageExamples {
  const blocks = codeBlocks.map((block) => readBlock(block, context));
  const units = resolveUnits(blocks, context);
  const problems = blocks.flatMap(({ problem }) => problem ?? []);
  const diagnostics = new Map<string, Diagnostic>();
  for (const unit of units) {
    const { included, source } = unit.block;
    if (included) {
      for (const diagnostic of locate(included, problemsOf(unit))) {
        diagnostics.set(JSON.stringify(diagnostic), diagnostic);
      }
    } else {
      for (const problem of problemsOf(unit)) {
        problems.push({ ...problem, span: spanInOrigin(source.code, problem.span) });
      }
    }
  }
  return {
    blocks,
    units,
    problems,
    diagnostics: [...diagnostics.values()],
    uses: findUses(units, context.idPrefix),
    programs: findPrograms(blocks, units, context),
    labels: [...new Set(blocks.flatMap(({ language }) => language ?? []))],
  };
}
