import { type Decoration, STRENGTH } from '../highlight/decoration.ts';
import type { Highlighter } from '../highlight/highlighter.ts';
import { attribute, type Html, html, NO_HTML } from '../model/html.ts';
import type { MutationMark } from '../model/resolution.ts';
import type { RunRecord } from '../model/run-record.ts';
import { type Anchors, blockAnchor, createAnchors } from './anchors.ts';
import type { ExampleBlock } from './block.ts';
import { type CaptionFacts, renderCaption } from './caption.ts';
import type { ExampleContext } from './context.ts';
import { authorDecorations, linksOf, marksOf } from './decorations.ts';
import type { ExampleFile } from './example-file.ts';
import { renderModuleMap } from './module-map.ts';
import type { PageExamples } from './page-examples.ts';
import type { Program } from './programs.ts';
import type { Results } from './results.ts';
import { judge, printed } from './verdict.ts';

export interface RenderedExamples {
  /** One for each block. */
  html: Html[];
  /** The ids in it that a link may lead to. */
  anchors: string[];
}

/** What the rendering of one page's blocks shares. */
interface Page {
  context: ExampleContext;
  highlighter: Highlighter;
  anchors: Anchors;
  resolved: Map<ExampleFile, { links: Decoration[]; marks: MutationMark[] }>;
}

function heading(name: string | undefined, caption: string | undefined): Html {
  return html`
    ${caption !== undefined && html`<div class="file-name caption">${caption}</div>`}
    ${name !== undefined && html`<div class="file-name">${name}</div>`}`;
}

function outputFile(caption: string, output: Html, classes: string): Html {
  return html`
    <div class="${classes}">
      ${heading(undefined, caption)}<pre tabindex="0"><samp>${output}</samp></pre>
    </div>`;
}

function renderOutput(
  { files, options }: ExampleBlock,
  id: string,
  { highlighter, context }: Page,
): Html {
  const parts = files.map((file) => {
    const output = highlighter.inline(file.shown.text, undefined, authorDecorations(file, options));
    return outputFile(file.caption ?? context.strings.output, output, 'file');
  });
  const wrap = attribute('data-wrap', options.wrap);
  return html`<figure class="example output" id="${id}"${wrap}>${parts}</figure>`;
}

function renderFile(
  file: ExampleFile,
  block: ExampleBlock,
  { highlighter, anchors, resolved }: Page,
): Html {
  const { links = [], marks = [] } = resolved.get(file) ?? {};
  const decorations = authorDecorations(file, block.options);
  for (const { span, effect } of marks) {
    decorations.push({ span, tag: 'span', attributes: { 'data-mutates': effect } });
  }
  for (const { span, id } of anchors.declarations.get(file)?.values() ?? []) {
    decorations.push({ span, tag: 'span', attributes: { id }, strength: STRENGTH.name });
  }
  const code = highlighter.inline(file.shown.text, block.language, decorations.concat(links));
  // Code that scrolls must be within the keyboard's reach. A link inside it does that already.
  const focusable = attribute('tabindex', links.length === 0 && '0');
  const copy = attribute('data-copy', file.copy !== file.shown.text && (file.copy || true));
  return html`
    <div class="file"${attribute('id', anchors.files.get(file))}>
      ${heading(file.name, file.caption)}<pre${focusable}${copy}><code>${code}</code></pre>
    </div>`;
}

function renderExample(
  block: ExampleBlock,
  id: string,
  map: Html,
  { program, run }: Omit<CaptionFacts, 'effects'>,
  page: Page,
): Html {
  const { options, files, language } = block;
  const { strings } = page.context;
  const effects = new Set<MutationMark['effect']>();
  let links = 0;
  for (const file of files) {
    const resolved = page.resolved.get(file);
    links += resolved?.links.length ?? 0;
    for (const { effect } of resolved?.marks ?? []) effects.add(effect);
  }
  const skippable = links > 1 || !map.isEmpty;
  const skip = skippable && html`<a class="skip" href="#${id}--end">${strings.skipExample}</a>`;
  const end = skippable && html`<span id="${id}--end"></span>`;
  const recorded = run && !program?.output ? printed(run) : '';
  const output = recorded && outputFile(strings.output, html`${recorded}`, 'file output');
  const caption = renderCaption(block, { effects, program, run }, strings);
  const attributes = [
    attribute('data-language', language),
    attribute('data-wrap', options.wrap),
    attribute('data-error', options.expectError),
    attribute('data-numbered', options.numberFrom !== undefined),
  ];
  const code = files.map((file) => renderFile(file, block, page));
  const foot = caption.isEmpty ? end : html`<figcaption>${end}${caption}</figcaption>`;
  return html`
    <figure class="example" id="${id}"${attributes}>${skip}${code}${output}${map}${foot}</figure>`;
}

/** The record of a run, if the program still is what ran and the page agrees with what happened. */
function vouchedRun(program: Program, results: Results | undefined): RunRecord | undefined {
  const record = program.skipped === undefined ? results?.find(program) : undefined;
  return record && !judge(program, record) ? record : undefined;
}

/** The highlighter must have loaded `examples.labels`. */
export function renderExamples(
  { blocks, units, programs }: PageExamples,
  context: ExampleContext,
  { highlighter, results }: { highlighter: Highlighter; results?: Results },
): RenderedExamples {
  // Links and maps come first, since they decide which declarations and files get an id.
  const anchors = createAnchors(units, context.idPrefix);
  const resolved = new Map(
    units.map((unit, index) => [
      unit.file,
      { links: linksOf(unit, index, anchors, context), marks: marksOf(unit) },
    ]),
  );
  const maps = blocks.map((block) =>
    block.options.graph ? renderModuleMap(block, units, anchors, context) : NO_HTML,
  );
  const page: Page = { context, highlighter, anchors, resolved };

  const programsOf = Map.groupBy(programs, ({ block }) => block);
  const figures = blocks.map((block, index) => {
    const id = blockAnchor(context.idPrefix, index);
    if (block.output) return renderOutput(block, id, page);
    const [first, second] = programsOf.get(index) ?? [];
    const program = second ? undefined : first;
    return renderExample(
      block,
      id,
      maps[index] ?? NO_HTML,
      { program, run: program && vouchedRun(program, results) },
      page,
    );
  });
  const declarations = [...anchors.declarations.values()].flatMap((inFile) =>
    Array.from(inFile.values(), ({ id }) => id),
  );
  return {
    html: figures,
    anchors: [
      ...blocks.map((_, index) => blockAnchor(context.idPrefix, index)),
      ...anchors.files.values(),
      ...declarations,
    ],
  };
}
