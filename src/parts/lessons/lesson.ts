/** Renders one of the author's pages, and makes its route. */
import type { SiteContext } from '../../context/site-context.ts';
import { markdownUrlOf } from '../../hosting/page-markdown.ts';
import { formatOf } from '../../markdown/document.ts';
import { readFrontMatter } from '../../markdown/parse/front-matter.ts';
import { locate } from '../../model/diagnostic.ts';
import type { HtmlString } from '../../model/html.ts';
import type { Hero, ProseRoute } from '../../model/site.ts';
import type { SourceFile } from '../../model/source.ts';
import { renderListing } from '../../pages/listing.ts';
import type { Page } from '../../pages/page.ts';
import type { PagePlan } from '../../pages/plan.ts';
import { editLink } from '../../project/edit-link.ts';
import { type Prose, renderProse } from '../../prose/render.ts';
import { type FrontMatterPage, resolveLink } from './front-matter-page.ts';
import { bannerOf, featuresOf, heroOf } from './hero.ts';
import { ignoredKeyNotes, type PageSettings, pageSettings } from './page-settings.ts';
import { pagerLink } from './pager.ts';

/** An author's page, rendered but not yet placed in the navigation. It is cached. */
export interface Lesson extends Omit<Prose, 'html' | 'blocks'> {
  settings: PageSettings;
  hero?: Hero;
  banner?: HtmlString;
}

const MAX_DESCRIPTION_LENGTH = 160;
/** A description is taken from this many characters at the start of a page. */
const OPENING_LENGTH = 2000;
const SENTENCE_LINE = /^.{30,}[.!?:]$/m;

/** Adds what the front matter shows to the lesson, and reports the keys that have no effect. */
async function addFrontMatter(lesson: Lesson, page: FrontMatterPage): Promise<void> {
  const { source, data, end } = page;
  lesson.banner = await bannerOf(page);
  lesson.hero = await heroOf(page);

  const features = await featuresOf(page);
  if (features) {
    lesson.content.unshift(...features.content);
    lesson.text = `${features.text}\n${lesson.text}`;
  }

  const { previous, next } = lesson.settings;
  if (previous && previous.url) previous.url = resolveLink(page, 'prev', previous.url);
  if (next && next.url) next.url = resolveLink(page, 'next', next.url);
  lesson.diagnostics.push(...locate(source, ignoredKeyNotes(data, source.text.slice(0, end))));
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
  const { data, end } = readFrontMatter(source.text);
  const lesson: Lesson = {
    settings: pageSettings(data),
    content: prose.content.map((piece) => (typeof piece === 'string' ? compact(piece) : piece)),
    text: compact(prose.text),
    headings: prose.headings,
    anchors: prose.anchors,
    script: prose.script,
    slotFailures: prose.slotFailures,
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
  await addFrontMatter(lesson, { context, source, url: page.url, data, end, findings: lesson });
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
/** An index page with nothing on it was filled by the other generator's theme, with a listing. */
function contentOf(plan: PagePlan, page: Page, lesson: Lesson, base: string): Lesson['content'] {
  const { content, hero } = lesson;
  const isBlank = content.every((part) => typeof part === 'string' && part.trim() === '');
  if (!page.isIndex || hero || !isBlank) return content;
  return [renderListing(plan.childPages(page.url), base).toString()];
}

export function lessonRoute(
  { project, base }: SiteContext,
  plan: PagePlan,
  page: Page,
  lesson: Lesson,
  path: string,
): ProseRoute {
  const { settings } = lesson;
  const { min, max } = settings.tocLevels;
  const placement = plan.placement(page.url);
  const siteEditUrl = editLink(project, path, page.path);
  return {
    ...placement,
    previous: pagerLink(plan, placement.previous, settings.previous),
    next: pagerLink(plan, placement.next, settings.next),
    kind: page.url === '/' || lesson.hero ? 'home' : 'lesson',
    url: page.url,
    title: page.title,
    titleId: page.titleHeading?.id,
    description: descriptionOf(page, lesson),
    toc: lesson.headings.filter(({ depth }) => min <= depth && depth <= max),
    editUrl: (settings.editUrl ?? siteEditUrl) || undefined,
    markdownUrl: markdownUrlOf(page.url),
    unlisted: page.unlisted,
    noSearch: settings.noSearch,
    noIndex: settings.noIndex,
    noSitemap: settings.noSitemap,
    noSidebar: settings.noSidebar,
    banner: lesson.banner,
    content: contentOf(plan, page, lesson, base),
    layout: page.layout,
    hero: lesson.hero,
    script: lesson.script === undefined ? undefined : path,
  };
}
