import type { Cache } from '../../cache/cache.ts';
import { cacheKey } from '../../cache/key.ts';
import type { SiteContext } from '../../context/site-context.ts';
import { editUrl } from '../../hosting/edit-url.ts';
import { markdownUrlOf } from '../../hosting/page-markdown.ts';
import { formatOf } from '../../markdown/document.ts';
import { aboutFile, type Diagnostic } from '../../model/diagnostic.ts';
import { projectPath } from '../../model/library.ts';
import type { Hero, Placement, ProseRoute } from '../../model/site.ts';
import type { SourceFile } from '../../model/source.ts';
import { type Page, type PagePlan, planPages } from '../../pages/plan.ts';
import { type PageSummary, summarizePage } from '../../pages/summary.ts';
import type { Project } from '../../project/project.ts';
import { CATEGORY_FILE } from '../../project/prose-files.ts';
import { type Prose, renderProse } from '../../prose/render.ts';

/** An author's page, rendered but not yet placed in the navigation. */
export interface Lesson extends Omit<Prose, 'html' | 'blocks'> {
  hero?: Hero;
}

/** A page's file. Its path is relative to the project. */
export interface PageFile extends SourceFile {
  digest: string;
}

export interface PlannedPages {
  plan: PagePlan;
  fileOf(page: Page): PageFile;
  diagnostics: Diagnostic[];
}

const DEFAULT_TOC_DEPTH = 3;
const DESCRIPTION_LENGTH = 160;

/** `stamp` stands for langtour's own code. */
export function planProject(
  project: Project,
  strings: SiteContext['strings'],
  cache: Cache,
  stamp: string,
): PlannedPages {
  const { config, pages } = project;
  const files = new Map<string, PageFile>();
  const summaries = pages.files
    .filter(({ path }) => !CATEGORY_FILE.test(path))
    .map((source) => {
      const file = {
        path: projectPath(pages, source.path),
        text: source.text,
        digest: cacheKey(source.text),
      };
      files.set(source.path, file);
      const summary =
        cache.get<PageSummary>(`summary ${source.path}`, stamp + file.digest) ??
        summarizePage(source);
      cache.set(`summary ${source.path}`, stamp + file.digest, summary);
      return pages.single ? { ...summary, slug: '/' } : summary;
    });
  const gitbookSummary = pages.files.find(({ path }) => /^SUMMARY\.[Mm][Dd]$/.test(path));
  const categories = pages.files.filter(({ path }) => CATEGORY_FILE.test(path));
  const plan = planPages(summaries, {
    siteTitle: config.title,
    nav: config.nav,
    gitbookSummary,
    categories,
    strings,
  });
  return {
    plan,
    fileOf: ({ path }) => files.get(path) ?? { path, text: '', digest: '' },
    diagnostics: [
      ...plan.diagnostics.map((each) => ({ ...each, file: projectPath(pages, each.file) })),
      ...plan.navErrors.map(({ key, message }) => ({
        ...aboutFile('', 'broken-link', message),
        ...project.placeOf(key),
      })),
    ],
  };
}

/** A hero's links are checked like those in the text. */
function withHero(context: SiteContext, lesson: Lesson, page: Page, path: string): Lesson {
  if (!page.hero) return lesson;
  const actions = page.hero.actions.flatMap(({ label, url: written }) => {
    if (/^(?!https?:|mailto:)[^/?#]*:/i.test(written)) return [];
    const { href, expects, asset, missing } = context.links.link(written, {
      path,
      url: page.url,
      trusted: true,
      dependencies: context.dependencies,
    });
    const place = aboutFile(
      path,
      'broken-link',
      `The hero links to \`${written}\`, which does not exist. Correct the path.`,
    );
    if (expects !== undefined) lesson.links.push({ url: expects, written, place });
    if (missing) lesson.diagnostics.push(place);
    if (asset) lesson.assets.push(asset);
    return href === undefined
      ? []
      : [
          {
            label,
            url: href.startsWith(context.base) ? href.slice(context.base.length - 1) : href,
          },
        ];
  });
  return { ...lesson, hero: { ...page.hero, actions } };
}

/** Text built by concatenation keeps every piece alive, often at two bytes a character. A copy does not. */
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
  const { headings, anchors, script, code, languages, uses, links, assets, edits, diagnostics } =
    prose;
  return withHero(
    context,
    {
      headings,
      anchors,
      script,
      code,
      languages,
      uses,
      links,
      assets,
      edits,
      diagnostics,
      content: prose.content.map((part) => (typeof part === 'string' ? compact(part) : part)),
      text: compact(prose.text),
      // Only `check` runs programs, and it has no highlighter.
      programs: context.highlighter ? [] : prose.programs,
    },
    page,
    source.path,
  );
}

/** The page's own description, or else the start of its text. */
export function describe(page: Page, { text }: Lesson): string | undefined {
  if (page.description) return page.description;
  const opening = /^.{30,}[.!?:]$/m.exec(text.slice(0, 2000))?.[0];
  return opening && opening.length > DESCRIPTION_LENGTH
    ? `${opening
        .slice(0, DESCRIPTION_LENGTH)
        .replace(/\s+\S*$/, '')
        .toWellFormed()}…`
    : opening;
}

export function lessonRoute(
  { project }: SiteContext,
  page: Page,
  lesson: Lesson,
  path: string,
  placement: Placement,
): ProseRoute {
  const inProject = path.startsWith('..') ? page.path : path;
  return {
    ...placement,
    kind: page.url === '/' || page.hero ? 'home' : 'lesson',
    url: page.url,
    title: page.title,
    titleId: page.titleHeading?.id,
    description: describe(page, lesson),
    toc: lesson.headings.filter(({ depth }) => depth <= (page.tocDepth ?? DEFAULT_TOC_DEPTH)),
    editUrl: project.config.edit && editUrl(project.config.edit, inProject),
    markdownUrl: markdownUrlOf(page.url),
    unlisted: page.unlisted,
    content: lesson.content,
    layout: page.layout,
    hero: lesson.hero,
    script: lesson.script === undefined ? undefined : path,
  };
}
