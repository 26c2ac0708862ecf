import type { SiteContext } from '../context/site-context.ts';
import { type Document, readDocument } from '../markdown/document.ts';
import type { CodeBlock } from '../model/document.ts';
import type { Html } from '../model/html.ts';
import type { MappedText } from '../model/mapped-text.ts';
import { type Prose, renderProse } from './render.ts';
import type { ProseRequest } from './request.ts';
import { applyRoles, roleLink } from './roles.ts';

/** A doc comment's body, one of its sections, or an item of one. */
export interface DocPiece {
  markdown: MappedText;
  idPrefix: string;
}

export interface RenderedComment {
  /** Everything that was rendered, each with the Markdown that its spans point into. */
  all: { prose: Prose; part: MappedText }[];
  /** One for each piece. */
  pieces: Prose[];
}

interface ParsedPiece extends DocPiece {
  document: Document;
}

const MAY_HAVE_ROLES = /:`|`_/;

function parse(markdown: string): Document {
  return readDocument(markdown, { format: 'md', trusted: false });
}

function shifted({ segments, text }: MappedText, side: 'at' | 'from', offset: number): MappedText {
  return {
    text,
    segments: segments.map((segment) => ({ ...segment, [side]: segment[side] + offset })),
  };
}

function startInFile({ markdown }: DocPiece): number {
  return markdown.segments[0]?.from ?? 0;
}

/** Joins the pieces into one text, with a document that holds only their code blocks. */
function joinCodeBlocks(pieces: readonly ParsedPiece[]): { part: MappedText; document: Document } {
  const part: MappedText = { text: '', segments: [] };
  const blocks: CodeBlock[] = [];
  for (const { markdown, document } of pieces) {
    const offset = part.text.length;
    for (const block of document.blocks) {
      const span = { start: block.span.start + offset, end: block.span.end + offset };
      blocks.push({ ...block, code: shifted(block.code, 'from', offset), span });
    }
    for (const segment of shifted(markdown, 'at', offset).segments) part.segments.push(segment);
    part.text += `${markdown.text}\n\n`;
  }
  return { part, document: { ...parse(''), blocks } };
}

/** Gives each piece its share of the blocks that were rendered together. */
function blocksByPiece(
  pieces: readonly ParsedPiece[],
  blocks: readonly Html[],
): Map<ParsedPiece, Html[]> {
  const remaining = [...blocks];
  const shares = new Map<ParsedPiece, Html[]>();
  for (const piece of pieces) {
    const share = remaining.splice(0, piece.document.blocks.length);
    shares.set(piece, share);
  }
  return shares;
}

/**
 * Renders the body and the sections of one doc comment. They are shown apart, but their examples
 * are resolved together, as those of a page are, so that a later one sees an earlier one's names.
 */
export async function renderComment(
  context: SiteContext,
  request: ProseRequest,
  pieces: readonly DocPiece[],
): Promise<RenderedComment> {
  const parsed = pieces.map((piece) => ({ ...piece, document: parse(piece.markdown.text) }));
  for (const { markdown, document } of parsed) {
    if (!MAY_HAVE_ROLES.test(markdown.text)) continue;
    applyRoles(document.nodes, (name) => roleLink(context, name, request.viewpoint));
  }
  const withCode = parsed
    .filter(({ document }) => document.blocks.length > 0)
    .sort((a, b) => startInFile(a) - startInFile(b));
  const result: RenderedComment = { all: [], pieces: [] };

  let sharedBlocks: Map<ParsedPiece, Html[]> | undefined;
  if (withCode.length > 1) {
    const { part, document } = joinCodeBlocks(withCode);
    const idPrefix = withCode[0]?.idPrefix;
    const prose = await renderProse(context, { ...request, part, document, idPrefix });
    result.all.push({ prose, part });
    sharedBlocks = blocksByPiece(withCode, prose.blocks);
  }

  for (const piece of parsed) {
    const { markdown: part, document, idPrefix } = piece;
    const renderedBlocks = sharedBlocks?.get(piece);
    const prose = await renderProse(context, {
      ...request,
      part,
      document,
      idPrefix,
      renderedBlocks,
    });
    result.all.push({ prose, part });
    result.pieces.push(prose);
  }
  return result;
}
