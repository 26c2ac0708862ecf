import type { SiteContext } from '../context/site-context.ts';
import { readDocument } from '../markdown/document.ts';
import type { CodeBlock } from '../model/document.ts';
import type { Html } from '../model/html.ts';
import type { MappedText } from '../model/mapped-text.ts';
import { type Prose, type ProseRequest, renderProse } from './render.ts';

/** A doc comment's body, one of its sections, or an item of one. */
export interface DocPiece {
  markdown: MappedText;
  idPrefix: string;
}

export interface RenderedComment {
  /** Each with the Markdown that its spans point into. */
  all: { prose: Prose; part: MappedText }[];
  /** One for each piece. */
  pieces: Prose[];
}

function shifted({ segments, text }: MappedText, side: 'at' | 'from', by: number): MappedText {
  return {
    text,
    segments: segments.map((segment) => ({ ...segment, [side]: segment[side] + by })),
  };
}

/**
 * Renders the body and the sections of one doc comment. They are shown apart, but their examples are read
 * together, as those of a page are, so that a later one sees what an earlier one declares.
 */
export async function renderComment(
  context: SiteContext,
  request: ProseRequest,
  pieces: readonly DocPiece[],
): Promise<RenderedComment> {
  const read = pieces.map((piece) => ({
    ...piece,
    document: readDocument(piece.markdown.text, { format: 'md', trusted: false }),
  }));
  const startOf = ({ markdown }: DocPiece): number => markdown.segments[0]?.from ?? 0;
  const withCode = read
    .filter(({ document }) => document.blocks.length > 0)
    .sort((a, b) => startOf(a) - startOf(b));
  const result: RenderedComment = { all: [], pieces: [] };
  const codeOf = new Map<DocPiece, Html[]>();
  const [first, second] = withCode;
  if (first && second) {
    const part: MappedText = { text: '', segments: [] };
    const blocks: CodeBlock[] = [];
    for (const { markdown, document } of withCode) {
      const offset = part.text.length;
      for (const { code, span, ...block } of document.blocks) {
        blocks.push({
          ...block,
          code: shifted(code, 'from', offset),
          span: { start: span.start + offset, end: span.end + offset },
        });
      }
      for (const segment of shifted(markdown, 'at', offset).segments) part.segments.push(segment);
      part.text += `${markdown.text}\n\n`;
    }
    const document = { ...readDocument('', { format: 'md', trusted: false }), blocks };
    const prose = await renderProse(context, {
      ...request,
      part,
      document,
      idPrefix: first.idPrefix,
    });
    result.all.push({ prose, part });
    let done = 0;
    for (const piece of withCode) {
      codeOf.set(piece, prose.blocks.slice(done, (done += piece.document.blocks.length)));
    }
  }
  for (const piece of read) {
    const { markdown: part, document, idPrefix } = piece;
    const prose = await renderProse(context, {
      ...request,
      part,
      document,
      idPrefix,
      renderedBlocks: codeOf.get(piece),
    });
    result.all.push({ prose, part });
    result.pieces.push(prose);
  }
  return result;
}
