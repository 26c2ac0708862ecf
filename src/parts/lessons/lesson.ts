/** Renders one of the author's pages, and makes its route. */
import type { SiteContext } from '../../context/site-context.ts';
import { editUrl } from '../../hosting/edit-url.ts';
import { markdownUrlOf } from '../../hosting/page-markdown.ts';
import type { LinkSource } from '../../links/destination.ts';
import { formatOf } from '../../markdown/document.ts';
import { aboutFile } from '../../model/diagnostic.ts';
import type { Hero, Link, Placement, ProseRoute } from '../../model/site.ts';
import type { SourceFile } from '../../model/source.ts';
import type { Page } from '../../pages/page.ts';
import type { PagePlan } from '../../pages/plan.ts';
import { type Prose, renderProse } from '../../prose/render.ts';

/** An author's page, rendered but not yet placed in the navigation. It is cached. */
export interface Lesson extends Omit<Prose, 'html' | 'blocks' | 'slotProblems' | 'slotFailures'> {
  hero?: Hero;
}

const DEFAULT_TOC_DEPTH = 3;
const MAX_DESCRIPTION_LENGTH = 160;
/** A description is taken from this many characters at the start of a page. */
const OPENING_LENGTH = 2000;
const SENTENCE_LINE = /^.{30,}[.!?:]$/m;
/** A scheme other than those of the web and of mail, such as `javascript:`. */
const UNSAFE_SCHEME = /^(?!https?:|mailto:)[^/?#]*:/i;

/** Resolves the hero's links like those in the text, and adds what it finds to `lesson`. */
function resolveHero(context: SiteContext, hero: Hero, from: LinkSource, lesson: Lesson): Hero {
  const { base, links } = context;
  const actions: Link[] = [];
  for (const { label, url: written } of hero.actions) {
    if (UNSAFE_SCHEME.test(written)) continue;
    const { href, expects, asset, missing } = links.link(written, from);
    const message = `The hero links to \`${written}\`, which does not exist. Correct the path.`;
    const place = aboutFile(from.path, 'broken-link', message);
    if (expects !== undefined) lesson.links.push({ url: expects, written, place });
    if (missing) lesson.diagnostics.push(place);
    if (asset) lesson.assets.push(asset);
    if (href === undefined) continue;
    // A route's URLs are without the base.
    actions.push({ label, url: href.startsWith(base) ? href.slice(base.length - 1) : href });
  }
  return { ...hero, actions };
}

/**
 * Copies a string to save memory. One that was built by concatenation keeps every piece alive,
 * often at two bytes a character.
 */
function compact<Text extends string>(text: Text): Text {
  return Buffer.from(text).toString() as Text;
}

export async function renderLesson(
  context: SiteContext,
  plan: PagePlan,
  page: Page,
  source: SourceFile,
): Promise<Lesson> {
  const prose = await renderProse(context, {
    source,
    format: formatOf(source.path),
    trusted: true,
    url: page.url,
    viewpoint: {},
    unlabelled: page.language,
    omitHeading: page.titleHeading?.index,
    layout: page.layout,
    childPages: () => plan.childPages(page.url),
  });
  const lesson: Lesson = {
    content: prose.content.map((piece) => (typeof piece === 'string' ? compact(piece) : piece)),
    text: compact(prose.text),
    headings: prose.headings,
    anchors: prose.anchors,
    script: prose.script,
    code: prose.code,
    languages: prose.languages,
    uses: prose.uses,
    links: prose.links,
    assets: prose.assets,
    edits: prose.edits,
    diagnostics: prose.diagnostics,
    // Only `check` runs programs, and it has no highlighter. A build need not keep them.
    programs: context.highlighter ? [] : prose.programs,
  };
  if (page.hero) {
    const from = {
      path: source.path,
      url: page.url,
      trusted: true,
      dependencies: context.dependencies,
    };
    lesson.hero = resolveHero(context, page.hero, from, lesson);
  }
  return lesson;
}

/** The page's own description, or else its first line that reads as a sentence. */
function descriptionOf(page: Page, { text }: Lesson): string | undefined {
  if (page.description) return page.description;
  const opening = SENTENCE_LINE.exec(text.slice(0, OPENING_LENGTH))?.[0];
  if (!opening || opening.length <= MAX_DESCRIPTION_LENGTH) return opening;
  const wholeWords = opening.slice(0, MAX_DESCRIPTION_LENGTH).replace(/\s+\S*$/, '');
  return `${wholeWords.toWellFormed()}…`;
}

/** `path` is that of the page's file, relative to the project. */
export function lessonRoute(
  { project }: SiteContext,
  page: Page,
  lesson: Lesson,
  path: string,
  placement: Placement,
): ProseRoute {
  const editPath = path.startsWith('..') ? page.path : path;
  return {
    ...placement,
    kind: page.url === '/' || page.hero ? 'home' : 'lesson',
    url: page.url,
    title: page.title,
    titleId: page.titleHeading?.id,
    description: descriptionOf(page, lesson),
    toc: lesson.headings.filter(({ depth }) => depth <= (page.tocDepth ?? DEFAULT_TOC_DEPTH)),
    editUrl: project.config.edit && editUrl(project.config.edit, editPath),
    markdownUrl: markdownUrlOf(page.url),
    unlisted: page.unlisted,
    content: lesson.content,
    layout: page.layout,
    hero: lesson.hero,
    script: lesson.script === undefined ? undefined : path,
  };
}
