/**
 * The author's own pages. Each is a stage of its own, so that editing one renders only that one.
 */
import { cacheKey } from '../../cache/key.ts';
import type { StageResult, Stages } from '../../cache/stages.ts';
import type { SiteContext } from '../../context/site-context.ts';
import { addFindings, emptyPart, type SitePart, type Usage } from '../../context/site-part.ts';
import { pageMarkdown } from '../../hosting/page-markdown.ts';
import { append } from '../../model/multimap.ts';
import type { Progress } from '../../model/progress.ts';
import type { SymbolId } from '../../model/symbol.ts';
import type { Page } from '../../pages/page.ts';
import type { PagePlan } from '../../pages/plan.ts';
import type { SitePage } from '../../pages/site-page.ts';
import type { TextRecord } from '../../search/text-record.ts';
import { type Lesson, lessonRoute, renderLesson } from './lesson.ts';
import type { PageFile, PlannedPages } from './plan.ts';
import { checkReplacedComponents } from './replaced-components.ts';

export interface LessonsPart extends Omit<SitePart, 'routes'> {
  /** Their routes and Markdown copies are made on demand, since `dev` shows few of them. */
  pages: SitePage[];
  usages: Map<SymbolId, Usage[]>;
  /** The module of each MDX page that has one, by the page's path in the project. */
  scripts: Record<string, string>;
}

/** The only component that shows other pages' titles in a page's text. */
const CHILD_LIST_COMPONENT = 'DocCardList';

/** What rendering a page reads from outside the context. */
function inputsOf(plan: PagePlan, page: Page, file: PageFile): string {
  const listsChildren = file.text.includes(CHILD_LIST_COMPONENT);
  const children = listsChildren ? JSON.stringify(plan.childPages(page.url)) : '';
  return `${file.textKey} ${page.titleHeading?.index} ${children}`;
}

function sitePage(
  context: SiteContext,
  plan: PagePlan,
  page: Page,
  file: PageFile,
  { value: lesson, key }: StageResult<Lesson>,
): SitePage {
  return {
    url: page.url,
    file: file.path,
    route: () => lessonRoute(context, plan, page, lesson, file.path),
    slotFailures: lesson.slotFailures,
    // The stage's key already covers the content, which is most of the route.
    key: (route) => {
      const isCovered = 'content' in route && route.content === lesson.content;
      return cacheKey(key, JSON.stringify(isCovered ? { ...route, content: undefined } : route));
    },
    markdown: () => pageMarkdown(page, file.text, lesson.edits),
  };
}

function searchRecord(plan: PagePlan, { url, title }: Page, lesson: Lesson): TextRecord {
  const { text, headings, code, languages } = lesson;
  return {
    url,
    title,
    text,
    headings,
    code,
    languages,
    // Placing a page costs time, and `dev` seldom needs the search index.
    get section() {
      if (plan.sections.length <= 1) return undefined;
      const { section } = plan.placement(url);
      return plan.sections.findLast((each) => each.url === section)?.label;
    },
  };
}

export async function lessonsPart(
  context: SiteContext,
  { plan, fileOf }: PlannedPages,
  stages: Stages<SiteContext>,
  progress?: Progress,
): Promise<LessonsPart> {
  const part: LessonsPart = { ...emptyPart(), pages: [], usages: new Map(), scripts: {} };
  part.diagnostics.push(...checkReplacedComponents(context));
  for (const [index, page] of plan.pages.entries()) {
    progress?.('Reading pages', index, plan.pages.length);
    const file = fileOf(page);
    const result = await stages.run(
      `page ${page.path}`,
      inputsOf(plan, page, file),
      (stageContext) => renderLesson(stageContext, plan, page, file),
    );
    const lesson = result.value;

    part.pages.push(sitePage(context, plan, page, file, result));
    part.anchors.set(page.url, lesson.anchors);
    part.programs.push({ source: file, programs: lesson.programs });
    addFindings(part, lesson);
    if (lesson.script !== undefined) part.scripts[file.path] = lesson.script;

    if (page.unlisted) continue;
    if (!lesson.settings.noSearch) part.records.push(searchRecord(plan, page, lesson));
    for (const { symbol, anchor } of lesson.uses) {
      append(part.usages, symbol, { title: page.title, url: `${page.url}#${anchor}` });
    }
  }
  return part;
}
