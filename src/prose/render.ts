/** Turns Markdown into linked HTML. Pages, doc comments and release notes all go through here. */
import type { SiteContext } from '../context/site-context.ts';
import { blockAnchor } from '../examples/anchors.ts';
import type { ExampleBlock } from '../examples/block.ts';
import { type PageExamples, readExamples } from '../examples/page-examples.ts';
import type { Program } from '../examples/programs.ts';
import { renderExamples } from '../examples/render.ts';
import type { MarkdownEdits } from '../hosting/page-markdown.ts';
import { expandIncludes } from '../includes/expand.ts';
import { type Expansion, markIncludedBlocks } from '../includes/expansion.ts';
import type { LinkSource } from '../links/destination.ts';
import type { PendingLink } from '../links/link-check.ts';
import { type Document, readDocument } from '../markdown/document.ts';
import type { RenderedDocument, RenderHooks } from '../markdown/html/hooks.ts';
import { renderDocument } from '../markdown/render.ts';
import type { Diagnostic, Problem } from '../model/diagnostic.ts';
import { asHtml, type Html, joinHtml, NO_HTML } from '../model/html.ts';
import type { Viewpoint } from '../model/resolution.ts';
import type { Asset } from '../model/site.ts';
import { withDiagrams } from './diagrams.ts';
import { exampleContext } from './examples.ts';
import { programsInPage, recordIncludedLinks } from './included.ts';
import { type LinkRecorder, recordLinks } from './links.ts';
import { type Locate, openMdxPage } from './mdx-page.ts';
import { locatorOf } from './places.ts';
import { referenceHook } from './references.ts';
import type { ProseRequest } from './request.ts';
import { markTabs } from './tabs.ts';

export interface Prose extends Omit<RenderedDocument, 'problems' | 'slotProblems'> {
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
  /** For each MDX slot, what to report if it fails when the page is rendered. */
  slotFailures: Diagnostic[];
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
): Promise<{ examples?: PageExamples; html: Html[]; anchors: string[]; problems?: Problem[] }> {
  if (blocks.length === 0 || request.renderedBlocks) return { html: [], anchors: [] };
  const { highlighter, results } = context;
  const forExamples = exampleContext(context, request, viewpoint);
  const examples = readExamples(blocks, forExamples);
  const { idPrefix, strings } = forExamples;
  await highlighter?.load(examples.labels);
  const { html, anchors } = highlighter
    ? renderExamples(examples, forExamples, { highlighter, results })
    : { html: [], anchors: examples.blocks.map((_, index) => blockAnchor(idPrefix, index)) };

  const problems = [...examples.problems];
  const drawn = await withDiagrams(blocks, html, { strings, idPrefix, problems });
  return { examples, html: drawn, anchors, problems };
}

function pendingLinks(locate: Locate, { pending }: LinkRecorder): PendingLink[] {
  const problems = pending.map(({ span }): Problem => ({ code: 'broken-link', span, message: '' }));
  const places = locate(problems);
  return pending.flatMap(({ url, written }, index) => {
    const place = places[index];
    return place ? [{ url, written, place }] : [];
  });
}

function shownCode({ files }: ExampleBlock): string {
  return files.map((file) => file.shown.text).join('\n');
}

/** Parses the Markdown unless the request has it parsed. A whole page has its includes filled in. */
function readProse(
  context: SiteContext,
  { source, part, document: parsed, trusted, format = 'md' }: ProseRequest,
): { document: Document; text: string; expansion?: Expansion } {
  if (parsed) return { document: parsed, text: (part ?? source).text };
  const generator = trusted ? context.project.generator : undefined;
  const expansion = trusted && !part ? expandIncludes(source, context) : undefined;
  const { text } = expansion ?? part ?? source;
  const document = readDocument(text, { format, trusted, generator });
  if (expansion) markIncludedBlocks(expansion, document.blocks);
  return { document, text, expansion };
}

/** Without a highlighter, the examples are checked but not rendered. */
export async function renderProse(context: SiteContext, request: ProseRequest): Promise<Prose> {
  const { source, trusted, url = '/' } = request;
  const { expansion, ...own } = readProse(context, request);
  const page = openMdxPage(context, request, own, locatorOf(request, expansion));
  const { document, omitHeading, locate } = page;
  markTabs(document);
  const viewpoint = viewpointOf(context, request, document);
  const { examples, ...shown } = await processExamples(context, request, document, viewpoint);

  const problems = [...document.problems, ...(shown.problems ?? [])];
  const from: LinkSource = { path: source.path, url, trusted, dependencies: context.dependencies };
  const links = expansion
    ? recordIncludedLinks(expansion, context.links, from, problems)
    : recordLinks(context.links, from, problems);
  const hooks: RenderHooks = {
    strings: context.strings,
    base: context.base,
    code: (index) => (request.renderedBlocks ?? shown.html)[index] ?? NO_HTML,
    link: links.link,
    image: links.image,
    reference: referenceHook(context, request, viewpoint, problems),
    imports: page.imports,
    childPages: request.childPages,
  };
  const output = renderDocument(document, hooks, { ...request, omitHeading });
  const { problems: renderProblems, slotProblems, ...rendered } = output;

  const blocks = examples?.blocks ?? [];
  const includes = blocks
    .filter(({ included, options }) => included && options.include !== undefined)
    .map((block) => ({ span: block.source.span, code: shownCode(block) }))
    .filter(page.isOwn);
  const programs = examples?.programs.filter(page.isOwn) ?? [];
  const labels = examples?.labels ?? [];
  return {
    ...rendered,
    html: joinHtml(rendered.content.filter((piece) => typeof piece === 'string').map(asHtml)),
    blocks: shown.html,
    anchors: [...rendered.anchors, ...shown.anchors],
    code: blocks.map(shownCode).join('\n'),
    languages: labels.flatMap((label) => context.project.languages.named(label)?.id ?? []),
    uses: examples?.uses ?? [],
    programs: expansion ? programsInPage(expansion, programs) : programs,
    links: pendingLinks(locate, links),
    assets: links.assets,
    edits: { links: links.rewritten, includes, expanded: expansion?.text },
    slotFailures: locate(slotProblems),
    diagnostics: [
      ...(expansion?.diagnostics ?? []),
      ...locate([...problems, ...renderProblems]),
      ...(examples?.diagnostics ?? []),
    ],
  };
}
