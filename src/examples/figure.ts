/** The HTML of one code block, which is a `<figure>` with a `<pre>` for each file. */
import { type Decoration, STRENGTH } from '../highlight/decoration.ts';
import type { Highlighter } from '../highlight/highlighter.ts';
import { attribute, type Html, html } from '../model/html.ts';
import type { MutationMark } from '../model/resolution.ts';
import type { RunRecord } from '../model/run-record.ts';
import type { Strings } from '../model/strings.ts';
import type { Anchors } from './anchors.ts';
import { authorDecorations } from './author-decorations.ts';
import type { ExampleBlock } from './block.ts';
import { renderCaption } from './caption.ts';
import type { ExampleFile } from './example-file.ts';
import type { Program } from './programs.ts';
import { printed } from './verdict.ts';

/** What the resolver adds to a file. The spans point into its shown text. */
export interface Annotations {
  links: Decoration[];
  marks: MutationMark[];
}

/** What all the figures of a page share. */
export interface FigureContext {
  strings: Strings;
  highlighter: Highlighter;
  anchors: Anchors;
  /** A file whose language has no adapter has no entry. */
  annotations: Map<ExampleFile, Annotations>;
}

export interface Figure {
  block: ExampleBlock;
  id: string;
  /** Empty unless the block has the `graph` option. */
  moduleMap: Html;
  /** The block's program, if it has exactly one. */
  program?: Program;
  /** The recorded run of that program, if the page agrees with it. */
  run?: RunRecord;
}

const NO_ANNOTATIONS: Annotations = { links: [], marks: [] };

function renderHeading({ name, caption }: { name?: string; caption?: string }): Html {
  return html`
    ${caption !== undefined && html`<div class="file-name caption">${caption}</div>`}
    ${name !== undefined && html`<div class="file-name">${name}</div>`}`;
}

function renderOutputFile(caption: string, output: Html, classes: string): Html {
  return html`
    <div class="${classes}">
      ${renderHeading({ caption })}<pre tabindex="0"><samp>${output}</samp></pre>
    </div>`;
}

/** Renders an `output` block. */
export function renderOutputFigure(
  { files, options }: ExampleBlock,
  id: string,
  { highlighter, strings }: FigureContext,
): Html {
  const parts = files.map((file) => {
    const output = highlighter.inline(file.shown.text, undefined, authorDecorations(file, options));
    return renderOutputFile(file.caption ?? strings.output, output, 'file');
  });
  const wrap = attribute('data-wrap', options.wrap);
  return html`<figure class="example output" id="${id}"${wrap}>${parts}</figure>`;
}

/** The attribute holds the text to copy, where that differs from the text that is shown. */
function copyAttribute({ copy, shown }: ExampleFile): Html | undefined {
  if (copy === shown.text) return undefined;
  return attribute('data-copy', copy === '' ? true : copy);
}

function renderCodeFile(
  file: ExampleFile,
  block: ExampleBlock,
  { highlighter, anchors, annotations }: FigureContext,
): Html {
  const { links, marks } = annotations.get(file) ?? NO_ANNOTATIONS;
  const decorations = authorDecorations(file, block.options);
  for (const { span, effect } of marks) {
    decorations.push({ span, tag: 'span', attributes: { 'data-mutates': effect } });
  }
  for (const { span, id } of anchors.declarations.get(file)?.values() ?? []) {
    decorations.push({ span, tag: 'span', attributes: { id }, strength: STRENGTH.name });
  }
  const code = highlighter.inline(file.shown.text, block.language, decorations.concat(links));

  // A keyboard user must be able to focus code to scroll it. A link inside already allows that.
  const tabIndex = attribute('tabindex', links.length === 0 ? '0' : undefined);
  return html`
    <div class="file"${attribute('id', anchors.files.get(file))}>
      ${renderHeading(file)}<pre${tabIndex}${copyAttribute(file)}><code>${code}</code></pre>
    </div>`;
}

/** Shows what the recorded run printed, unless the author wrote an `output` block for it. */
function renderRecordedOutput({ program, run }: Figure, strings: Strings): Html | undefined {
  if (!run || program?.output) return undefined;
  const text = printed(run);
  return text === '' ? undefined : renderOutputFile(strings.output, html`${text}`, 'file output');
}

function figureAttributes({ language, options }: ExampleBlock): Html[] {
  return [
    attribute('data-language', language),
    attribute('data-wrap', options.wrap),
    attribute('data-error', options.expectError),
    attribute('data-numbered', options.numberFrom !== undefined),
  ];
}

/** Renders any block but an `output` block. */
export function renderCodeFigure(figure: Figure, context: FigureContext): Html {
  const { block, id, moduleMap, program, run } = figure;
  const { strings } = context;
  const annotations = block.files.map((file) => context.annotations.get(file) ?? NO_ANNOTATIONS);

  // A skip link lets a keyboard user pass all the links of an example at once.
  const linkCount = annotations.reduce((count, { links }) => count + links.length, 0);
  const canSkip = linkCount > 1 || !moduleMap.isEmpty;
  const skipLink = canSkip && html`<a class="skip" href="#${id}--end">${strings.skipExample}</a>`;
  const skipTarget = canSkip && html`<span id="${id}--end"></span>`;

  const files = block.files.map((file) => renderCodeFile(file, block, context));
  const output = renderRecordedOutput(figure, strings);

  const effects = new Set(annotations.flatMap(({ marks }) => marks.map(({ effect }) => effect)));
  const caption = renderCaption(block, { effects, program, run }, strings);
  const end = caption.isEmpty ? skipTarget : html`<figcaption>${skipTarget}${caption}</figcaption>`;

  return html`
    <figure class="example" id="${id}"${figureAttributes(block)}>
      ${skipLink}${files}${output}${moduleMap}${end}
    </figure>`;
}
