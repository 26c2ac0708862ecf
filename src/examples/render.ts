/** Renders all the examples of a page. figure.ts has the markup of each one. */
import type { Highlighter } from '../highlight/highlighter.ts';
import { type Html, NO_HTML } from '../model/html.ts';
import type { RunRecord } from '../model/run-record.ts';
import { type Anchors, blockAnchor, createAnchors } from './anchors.ts';
import type { ExampleContext } from './context.ts';
import { type FigureContext, renderCodeFigure, renderOutputFigure } from './figure.ts';
import { renderModuleMap } from './module-map.ts';
import { shownLinks, shownMarks } from './name-links.ts';
import type { PageExamples } from './page-examples.ts';
import type { Program } from './programs.ts';
import type { Results } from './results.ts';
import { judge } from './verdict.ts';

export interface RenderedExamples {
  /** One for each block. */
  html: Html[];
  /** The ids in the HTML that a link may lead to. */
  anchors: string[];
}

/** Returns the recorded run of a program, if there is one and the page agrees with it. */
function passingRun(program: Program, results: Results | undefined): RunRecord | undefined {
  if (program.skipped !== undefined) return undefined;
  const record = results?.find(program);
  if (!record) return undefined;
  const disagreement = judge(program, record);
  return disagreement ? undefined : record;
}

function idsIn({ files, declarations }: Anchors): string[] {
  const declared = [...declarations.values()].flatMap((inFile) => [...inFile.values()]);
  return [...files.values(), ...declared.map(({ id }) => id)];
}

/** The highlighter must have loaded the examples' `labels`. */
export function renderExamples(
  { blocks, units, programs }: PageExamples,
  context: ExampleContext,
  { highlighter, results }: { highlighter: Highlighter; results?: Results },
): RenderedExamples {
  const { idPrefix, strings } = context;

  // Links and module maps come first, since they decide which declarations and files get an id.
  const anchors = createAnchors(units, idPrefix);
  const annotations: FigureContext['annotations'] = new Map();
  for (const [index, unit] of units.entries()) {
    const links = shownLinks(unit, index, anchors, context);
    annotations.set(unit.file, { links, marks: shownMarks(unit) });
  }
  const moduleMaps = blocks.map((block) =>
    block.options.graph ? renderModuleMap(block, units, anchors, context) : NO_HTML,
  );

  const figureContext: FigureContext = { strings, highlighter, anchors, annotations };
  const programsByBlock = Map.groupBy(programs, ({ block }) => block);
  const figures = blocks.map((block, index) => {
    const id = blockAnchor(idPrefix, index);
    if (block.options.hidden) return NO_HTML;
    if (block.output) return renderOutputFigure(block, id, figureContext);

    const inBlock = programsByBlock.get(index);
    const program = inBlock?.length === 1 ? inBlock[0] : undefined;
    const run = program && passingRun(program, results);
    const moduleMap = moduleMaps[index] ?? NO_HTML;
    return renderCodeFigure({ block, id, moduleMap, program, run }, figureContext);
  });

  const blockIds = blocks.map((_, index) => blockAnchor(idPrefix, index));
  return { html: figures, anchors: [...blockIds, ...idsIn(anchors)] };
}
