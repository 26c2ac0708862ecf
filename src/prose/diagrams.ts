/** Shows `mermaid` blocks as diagrams. */
import type { Drawing } from '../diagrams/mermaid.ts';
import { blockAnchor } from '../examples/anchors.ts';
import { notCarriedOver, type Problem } from '../model/diagnostic.ts';
import type { CodeBlock } from '../model/document.ts';
import { type Html, html } from '../model/html.ts';
import type { Strings } from '../model/strings.ts';

interface DiagramContext {
  strings: Strings;
  idPrefix: string;
  /** Receives a note for each diagram that is not drawn, or not drawn whole. */
  problems: Problem[];
}

const REMEDY = 'To show all of it, export it as an SVG image.';

/** The source stays on the page, as the diagram's text alternative. */
function figure({ svg, title }: Drawing, source: Html, strings: Strings): Html {
  return html`<figure class="diagram">
    ${title !== undefined && html`<figcaption>${title}</figcaption>`}
    <div class="diagram-canvas" tabindex="0" role="group" aria-label="${strings.diagram}">${svg}</div>
    <details><summary>${strings.diagramSource}</summary>${source}</details>
  </figure>`;
}

/** Returns the blocks' HTML, with a diagram around each `mermaid` block that can be drawn. */
export async function withDiagrams(
  blocks: readonly CodeBlock[],
  rendered: Html[],
  { strings, idPrefix, problems }: DiagramContext,
): Promise<Html[]> {
  const result = [...rendered];
  for (const [index, { language, code, span }] of blocks.entries()) {
    if (language?.toLowerCase() !== 'mermaid') continue;
    const { drawMermaid } = await import('../diagrams/mermaid.ts');
    const options = { idPrefix: `${blockAnchor(idPrefix, index)}-`, label: strings.diagram };
    const drawing = drawMermaid(code.text, options);
    if (typeof drawing === 'string') {
      const message = `This diagram is shown as its source, since ${drawing}. ${REMEDY}`;
      problems.push(notCarriedOver(span, 'diagram', message));
      continue;
    }

    const [dropped] = drawing.dropped;
    if (dropped !== undefined) {
      const message = `This diagram is drawn without \`${dropped}\`. ${REMEDY}`;
      problems.push(notCarriedOver(span, 'part of a diagram', message));
    }
    const source = rendered[index];
    if (source) result[index] = figure(drawing, source, strings);
  }
  return result;
}
