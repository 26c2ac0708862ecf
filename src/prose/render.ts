import type { SiteContext } from '../context/site-context.ts';
import { blockAnchor } from '../examples/anchors.ts';
import type { ExampleContext } from '../examples/context.ts';
import { type PageExamples, type Program, readExamples } from '../examples/page-examples.ts';
import { renderExamples } from '../examples/render.ts';
import type { MarkdownEdits } from '../hosting/page-markdown.ts';
import type { PendingLink } from '../links/link-check.ts';
import type { Destination, LinkSource } from '../links/site-links.ts';
import { type Document, readDocument } from '../markdown/document.ts';
import type { RenderedDocument, RenderHooks } from '../markdown/html/hooks.ts';
import { renderDocument, type RenderOptions } from '../markdown/render.ts';
import { type Diagnostic, locate, type Problem } from '../model/diagnostic.ts';
import { asHtml, type Html, html, NO_HTML } from '../model/html.ts';
import { type MappedText, spanInOrigin } from '../model/mapped-text.ts';
import type { Asset } from '../model/site.ts';
import type { SourceFile, Span } from '../model/source.ts';
import { withBase } from '../model/url.ts';
import type { Viewpoint } from '../resolve/resolver.ts';
import { referenceHook } from './references.ts';

/** Some Markdown, and where it stands: a page, a doc comment or a release note. */
export interface ProseRequest extends RenderOptions {
  /** Its path is relative to the project. */
  source: SourceFile;
  /** The Markdown, if it is only a part of the source. */
  part?: MappedText;
  /** The Markdown, if it has been read already. */
  document?: Document;
  format?: 'md' | 'mdx';
  trusted: boolean;
  /** The page that shows it. */
  url?: string;
  viewpoint: Viewpoint;
  /** A doc comment's language, whose way of writing references counts too. */
  language?: string;
  /** The language of unlabelled blocks, in place of the config's. */
  unlabelled?: string;
  /** Its examples and references give no warnings. */
  quiet?: boolean;
  childPages?: RenderHooks['childPages'];
  /** The HTML of its code blocks, if they have been read and rendered already. */
  renderedBlocks?: readonly Html[];
}

export interface Prose extends Omit<RenderedDocument, 'problems'> {
  /** `content`, for text that has no slots. */
  html: Html;
  /** The HTML of each code block. */
  blocks: Html[];
  /** The text of its examples, and their languages. */
  code: string;
  languages: string[];
  uses: PageExamples['uses'];
  programs: Program[];
  links: PendingLink[];
  assets: Asset[];
  edits: MarkdownEdits;
  diagnostics: Diagnostic[];
}

function unlabelledOf(
  { project }: SiteContext,
  request: ProseRequest,
): ExampleContext['unlabelled'] {
  if (request.language) return { language: request.language, guessed: true };
  const stated = request.unlabelled ?? project.config.language;
  if (stated) return { language: stated, guessed: false };
  const [only, second] = new Set(project.libraries.map(({ language }) => language));
  return only && !second ? { language: only, guessed: true } : undefined;
}

function exampleContext(
  context: SiteContext,
  request: ProseRequest,
  viewpoint: Viewpoint,
): ExampleContext {
  const {
    project: { languages, libraries, config },
    resolver,
    strings,
    urls,
    base,
  } = context;
  const refused = {
    failure: 'A doc comment cannot include a file. Write the example out, or move it to a page.',
  };
  return {
    languages,
    libraries,
    resolver,
    strings,
    viewpoint,
    unlabelled: unlabelledOf(context, request),
    quiet: request.quiet,
    runnerLabels: Object.keys(config.runners),
    idPrefix: request.idPrefix ?? '',
    symbolLink: (symbols) => urls.link(symbols),
    keywordHref(language, keyword) {
      const url = context.lessonFor(language, keyword);
      return url === undefined || url === request.url ? undefined : withBase(base, url);
    },
    // A stranger's doc comment may show its own library, and nothing else of the author's.
    include(path) {
      const file = context.files.include(path, request.source.path, context.dependencies);
      const inLibrary =
        'text' in file &&
        libraries.some(({ files }) => files.some(({ text }) => text === file.text));
      return request.trusted || inLibrary || 'failure' in file ? file : refused;
    },
  };
}

/** The languages of a document's blocks, commonest first, after any that the request names. */
function viewpointOf(
  { project }: SiteContext,
  { viewpoint, language, unlabelled }: ProseRequest,
  { blocks }: Document,
): Viewpoint {
  const idOf = (label: string | undefined): string[] =>
    [project.languages.named(label ?? '')?.id ?? []].flat();
  const shown = [
    ...Map.groupBy(
      blocks.flatMap((block) => idOf(block.language)),
      (id) => id,
    ),
  ].sort(([, a], [, b]) => b.length - a.length);
  const languages = [
    ...idOf(language ?? unlabelled),
    ...shown.map(([id]) => id),
    ...(viewpoint.languages ?? []),
    ...idOf(project.config.language),
  ];
  return { ...viewpoint, languages: [...new Set(languages)] };
}

/** Turns Markdown into linked HTML. Without a highlighter its examples are checked but not shown. */
export async function renderProse(context: SiteContext, request: ProseRequest): Promise<Prose> {
  const { source, part, trusted, url = '/' } = request;
  const document =
    request.document ??
    readDocument(part?.text ?? source.text, { format: request.format ?? 'md', trusted });
  const viewpoint = viewpointOf(context, request, document);
  const forExamples = exampleContext(context, request, viewpoint);
  const examples =
    document.blocks.length > 0 && !request.renderedBlocks
      ? readExamples(document.blocks, forExamples)
      : undefined;
  const { highlighter, results } = context;
  if (examples) await highlighter?.load(examples.labels);
  const shown =
    examples && highlighter && renderExamples(examples, forExamples, { highlighter, results });

  const problems: Problem[] = [...document.problems, ...(examples?.problems ?? [])];
  const assets: Asset[] = [];
  const expected: { url: string; written: string; span: Span }[] = [];
  const rewritten: { span: Span; target: string; href: string }[] = [];
  const from: LinkSource = { path: source.path, url, trusted, dependencies: context.dependencies };
  const follow = (
    what: string,
    target: string,
    span: Span,
    { href, expects, asset, missing }: Destination,
  ): string | undefined => {
    if (asset) assets.push(asset);
    if (expects !== undefined) expected.push({ url: expects, written: target, span });
    if (href !== undefined && href !== target) rewritten.push({ span, target, href });
    if (missing) {
      problems.push({
        code: 'broken-link',
        span,
        message: `There is no ${what} \`${target}\`. Correct the path, or remove the link.`,
      });
    }
    return href;
  };
  const { problems: later, ...rendered } = renderDocument(
    document,
    {
      strings: context.strings,
      base: context.base,
      code: (index) => (request.renderedBlocks ?? shown?.html)?.[index] ?? NO_HTML,
      link: (target, span) =>
        follow('page or file', target, span, context.links.link(target, from)),
      image: (target, span) => follow('image', target, span, context.links.image(target, from)),
      reference: referenceHook(context, request, viewpoint, problems),
      canImport: (specifier) => context.links.canImport(specifier, from),
      childPages: request.childPages,
    },
    request,
  );

  const place = (all: readonly Problem[]): Diagnostic[] =>
    locate(
      source,
      part ? all.map((each) => ({ ...each, span: spanInOrigin(part, each.span) })) : all,
    );
  const places = place(expected.map(({ span }) => ({ code: 'broken-link', span, message: '' })));
  const blocks = examples?.blocks ?? [];
  const textOf = ({ files }: (typeof blocks)[number]): string =>
    files.map((file) => file.shown.text).join('\n');
  return {
    ...rendered,
    html: html`${rendered.content.filter((each) => typeof each === 'string').map(asHtml)}`,
    blocks: shown?.html ?? [],
    anchors: [
      ...rendered.anchors,
      ...(shown?.anchors ?? blocks.map((_, index) => blockAnchor(forExamples.idPrefix, index))),
    ],
    code: blocks.map(textOf).join('\n'),
    languages: (examples?.labels ?? []).flatMap(
      (label) => context.project.languages.named(label)?.id ?? [],
    ),
    uses: examples?.uses ?? [],
    programs: examples?.programs ?? [],
    links: expected.flatMap(({ url: target, written }, index) =>
      places[index] ? [{ url: target, written, place: places[index] }] : [],
    ),
    assets,
    edits: {
      links: rewritten,
      includes: blocks
        .filter(({ included }) => included)
        .map((block) => ({ span: block.source.span, code: textOf(block) })),
    },
    diagnostics: [...place([...problems, ...later]), ...(examples?.diagnostics ?? [])],
  };
}
