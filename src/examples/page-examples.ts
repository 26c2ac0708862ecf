/**
 * The way into this folder. `readExamples` turns code blocks into files, resolves them and finds
 * the programs among them. render.ts then makes their HTML.
 */
import { type Diagnostic, locate, type Problem } from '../model/diagnostic.ts';
import type { CodeBlock } from '../model/document.ts';
import { problemInOrigin } from '../model/mapped-problem.ts';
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
  /** The problems in the blocks themselves. Their spans point into the Markdown text. */
  problems: Problem[];
  /** The problems in included files. */
  diagnostics: Diagnostic[];
  /** Each symbol that the examples show, with the id of the first example that shows it. */
  uses: { symbol: SymbolId; anchor: string }[];
  programs: Program[];
  /** The languages that the highlighter must load. */
  labels: string[];
}

/** Returns a unit's problems outside its deleted lines, with spans in the block's text. */
function problemsInBlock({ resolved, file, input }: Unit): Problem[] {
  if (input.unchecked) return [];
  const isDeleted = (offset: number): boolean =>
    file.deleted.some(({ start, end }) => start <= offset && offset <= end);
  return resolved.problems
    .map((problem) => problemInOrigin(file.code, problem))
    .filter(({ span }) => !isDeleted(span.start));
}

function problemsInMarkdown(blocks: readonly ExampleBlock[], units: readonly Unit[]): Problem[] {
  const problems = blocks.flatMap((block) => block.problems);
  for (const unit of units) {
    const { included, source } = unit.block;
    if (included) continue;
    for (const problem of problemsInBlock(unit)) {
      problems.push(problemInOrigin(source.code, problem));
    }
  }
  return problems;
}

/** Reports each problem once, however many blocks include its file. */
function diagnosticsInIncludedFiles(units: readonly Unit[]): Diagnostic[] {
  const distinct = new Map<string, Diagnostic>();
  for (const unit of units) {
    const { included } = unit.block;
    if (!included) continue;
    for (const diagnostic of locate(included, problemsInBlock(unit))) {
      distinct.set(JSON.stringify(diagnostic), diagnostic);
    }
  }
  return [...distinct.values()];
}

function findUses(units: readonly Unit[], idPrefix: string): PageExamples['uses'] {
  const firstBlocks = new Map<SymbolId, number>();
  for (const { resolved, file, input } of units) {
    for (const { span, target } of resolved.links) {
      if (target.kind !== 'symbol' || !shownFromCode(file, span)) continue;
      for (const symbol of target.symbols) {
        const firstSoFar = firstBlocks.get(symbol) ?? Infinity;
        if (input.block < firstSoFar) firstBlocks.set(symbol, input.block);
      }
    }
  }
  return Array.from(firstBlocks, ([symbol, block]) => ({
    symbol,
    anchor: blockAnchor(idPrefix, block),
  }));
}

/** Reads all the code blocks of a page together, since an example may import an earlier one. */
export function readExamples(
  codeBlocks: readonly CodeBlock[],
  context: ExampleContext,
): PageExamples {
  const blocks = codeBlocks.map((block) => readBlock(block, context));
  const units = resolveUnits(blocks, context);
  return {
    blocks,
    units,
    problems: problemsInMarkdown(blocks, units),
    diagnostics: diagnosticsInIncludedFiles(units),
    uses: findUses(units, context.idPrefix),
    programs: findPrograms(blocks, units, context),
    labels: [...new Set(blocks.flatMap(({ language }) => language ?? []))],
  };
}
