/** Turns Markdown into linked HTML. Pages, doc comments and release notes all go through here. */
import type { SiteContext } from '../context/site-context.ts';
import { blockAnchor } from '../examples/anchors.ts';
import type { ExampleBlock } from '../examples/block.ts';
import { type PageExamples, readExamples } from '../examples/page-examples.ts';
import type { Program } from '../examples/programs.ts';
import { renderExamples } from '../examples/render.ts';
import type { MarkdownEdits } from '../hosting/page-markdown.ts';
import type { LinkSource } from '../links/destination.ts';
import { canImport } from '../links/imports.ts';
import type { PendingLink } from '../links/link-check.ts';
import { type Document, readDocument } from '../markdown/document.ts';
import type { RenderedDocument, RenderHooks } from '../markdown/html/hooks.ts';
import { renderDocument } from '../markdown/render.ts';
import { type Diagnostic, locate, type Problem } from '../model/diagnostic.ts';
import { asHtml, type Html, joinHtml, NO_HTML } from '../model/html.ts';
import { problemInOrigin } from '../model/mapped-problem.ts';
import type { Viewpoint } from '../model/resolution.ts';
import type { Asset } from '../model/site.ts';
import { exampleContext } from './examples.ts';
import { type LinkRecorder, recordLinks } from './links.ts';
import { referenceHook } from './references.ts';
import type { ProseRequest } from './request.ts';

export interface Prose extends Omit<RenderedDocument, 'problems'> {
  /** `content` as one piece, for Markdown that has no MDX slots. */
  html: Html;
  /** The HTML of each code block. */
  blocks: Html[];
  /** The text of its examples, for search. */
  code: string;
  /** The languages of its examples. */
  languages: string[];
  /** The symbols that its examples use. */
  uses: PageExamples['uses'];
  programs: Program[];
  links: PendingLink[];
  assets: Asset[];
  edits: MarkdownEdits;
  diagnostics: Diagnostic[];
}

/**
 * Adds the languages of the document's blocks, commonest first, after any that the request names.
 */
function viewpointOf(
  { project }: SiteContext,
  request: ProseRequest,
  { blocks }: Document,
): Viewpoint {
  const idsOf = (labels: readonly (string | undefined)[]): string[] =>
    labels.flatMap((label) => project.languages.named(label ?? '')?.id ?? []);
  const blocksByLanguage = Map.groupBy(idsOf(blocks.map(({ language }) => language)), (id) => id);
  const commonestFirst = [...blocksByLanguage].sort(([, a], [, b]) => b.length - a.length);
  const languages = new Set([
    ...idsOf([request.language ?? request.unlabelled]),
    ...commonestFirst.map(([id]) => id),
    ...(request.viewpoint.languages ?? []),
    ...idsOf([project.config.language]),
  ]);
  return { ...request.viewpoint, languages: [...languages] };
}

/** Resolves the document's examples, and renders them if there is a highlighter. */
async function processExamples(
  context: SiteContext,
  request: ProseRequest,
  { blocks }: Document,
  viewpoint: Viewpoint,
): Promise<{ examples?: PageExamples; html: Html[]; anchors: string[] }> {
  if (blocks.length === 0 || request.renderedBlocks) return { html: [], anchors: [] };
  const { highlighter, results } = context;
  const forExamples = exampleContext(context, request, viewpoint);
  const examples = readExamples(blocks, forExamples);
  if (!highlighter) {
    const anchors = examples.blocks.map((_, index) => blockAnchor(forExamples.idPrefix, index));
    return { examples, html: [], anchors };
  }
  await highlighter.load(examples.labels);
  return { examples, ...renderExamples(examples, forExamples, { highlighter, results }) };
}

/** Turns spans of the Markdown into lines and columns of its file. */
function locateInFile({ source, part }: ProseRequest, problems: readonly Problem[]): Diagnostic[] {
  if (!part) return locate(source, problems);
  const inFile = problems.map((problem) => problemInOrigin(part, problem));
  return locate(source, inFile);
}

function pendingLinks(request: ProseRequest, { pending }: LinkRecorder): PendingLink[] {
  const problems = pending.map(({ span }): Problem => ({ code: 'broken-link', span, message: '' }));
  const places = locateInFile(request, problems);
  return pending.flatMap(({ url, written }, index) => {
    const place = places[index];
    return place ? [{ url, written, place }] : [];
  });
}

function shownCode({ files }: ExampleBlock): string {
  return files.map((file) => file.shown.text).join('\n');
}

/** Without a highlighter, the examples are checked but not rendered. */
export async function renderProse(context: SiteContext, request: ProseRequest): Promise<Prose> {
  const { source, part, trusted, url = '/', format = 'md' } = request;
  const generator = trusted ? context.project.generator : undefined;
  const { text } = part ?? source;
  const document = request.document ?? readDocument(text, { format, trusted, generator });
  const viewpoint = viewpointOf(context, request, document);
  const { examples, ...shown } = await processExamples(context, request, document, viewpoint);

  const problems = [...document.problems, ...(examples?.problems ?? [])];
  const from: LinkSource = { path: source.path, url, trusted, dependencies: context.dependencies };
  const links = recordLinks(context.links, from, problems);
  const hooks: RenderHooks = {
    strings: context.strings,
    base: context.base,
    code: (index) => (request.renderedBlocks ?? shown.html)[index] ?? NO_HTML,
    link: links.link,
    image: links.image,
    reference: referenceHook(context, request, viewpoint, problems),
    canImport: (specifier) =>
      (request.canImport ?? true) && canImport(context.files, specifier, from),
    childPages: request.childPages,
  };
  const { problems: renderProblems, ...rendered } = renderDocument(document, hooks, request);

  const blocks = examples?.blocks ?? [];
  const includes = blocks
    .filter(({ included }) => included)
    .map((block) => ({ span: block.source.span, code: shownCode(block) }));
  const labels = examples?.labels ?? [];
  return {
    ...rendered,
    html: joinHtml(rendered.content.filter((piece) => typeof piece === 'string').map(asHtml)),
    blocks: shown.html,
    anchors: [...rendered.anchors, ...shown.anchors],
    code: blocks.map(shownCode).join('\n'),
    languages: labels.flatMap((label) => context.project.languages.named(label)?.id ?? []),
    uses: examples?.uses ?? [],
    programs: examples?.programs ?? [],
    links: pendingLinks(request, links),
    assets: links.assets,
    edits: { links: links.rewritten, includes },
    diagnostics: [
      ...locateInFile(request, [...problems, ...renderProblems]),
      ...(examples?.diagnostics ?? []),
    ],
  };
}
