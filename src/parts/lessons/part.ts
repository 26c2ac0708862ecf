import { cacheKey } from '../../cache/key.ts';
import type { Stages } from '../../cache/stages.ts';
import type { SiteContext } from '../../context/site-context.ts';
import type { SitePart, Usage } from '../../context/site-part.ts';
import { pageMarkdown } from '../../hosting/page-markdown.ts';
import type { Progress } from '../../model/progress.ts';
import type { SymbolId } from '../../model/symbol.ts';
import type { Page } from '../../pages/plan.ts';
import type { SitePage } from '../../pages/site-page.ts';
import { type Lesson, lessonRoute, type PlannedPages, renderLesson } from './lesson.ts';

/** The author's pages. Their routes and Markdown copies are made on demand, since `dev` shows few of them. */
export interface LessonsPart extends Required<Omit<SitePart, 'routes' | 'section'>> {
  pages: SitePage[];
  usages: Map<SymbolId, Usage[]>;
  /** The module of each MDX page that has one, by its path in the project. */
  scripts: Record<string, string>;
}

/** Only these pages show others' titles in their text. */
const LISTS_CHILDREN = 'DocCardList';

function addUsages(usages: LessonsPart['usages'], page: Page, { uses }: Lesson): void {
  for (const { symbol, anchor } of page.unlisted ? [] : uses) {
    const list = usages.get(symbol) ?? [];
    if (list.push({ title: page.title, url: `${page.url}#${anchor}` }) === 1) {
      usages.set(symbol, list);
    }
  }
}

export async function lessonsPart(
  context: SiteContext,
  { plan, fileOf }: PlannedPages,
  stages: Stages<SiteContext>,
  progress?: Progress,
): Promise<LessonsPart> {
  const part: LessonsPart = {
    pages: [],
    assets: [],
    diagnostics: [],
    links: [],
    records: [],
    programs: [],
    anchors: new Map(),
    usages: new Map(),
    scripts: {},
  };
  const sectionLabels = new Map(plan.sections.map(({ url, label }) => [url, label]));
  for (const [index, page] of plan.pages.entries()) {
    progress?.('Reading pages', index, plan.pages.length);
    const file = fileOf(page);
    const children = file.text.includes(LISTS_CHILDREN)
      ? JSON.stringify(plan.childPages(page.url))
      : '';
    const { value: lesson, key } = await stages.run(
      `page ${page.path}`,
      `${file.digest} ${page.titleHeading?.index} ${children}`,
      (own) => renderLesson(own, plan, page, file),
    );
    const { url, title } = page;
    const route = (): ReturnType<typeof lessonRoute> =>
      lessonRoute(context, page, lesson, file.path, plan.placement(url));
    part.pages.push({
      url,
      file: file.path,
      route,
      key: (made) => cacheKey(key, JSON.stringify({ ...made, content: undefined })),
      markdown: () => pageMarkdown(page, file.text, lesson.edits),
    });
    part.anchors.set(url, lesson.anchors);
    for (const asset of lesson.assets) part.assets.push(asset);
    for (const diagnostic of lesson.diagnostics) part.diagnostics.push(diagnostic);
    for (const link of lesson.links) part.links.push(link);
    part.programs.push({ source: file, programs: lesson.programs });
    if (lesson.script !== undefined) part.scripts[file.path] = lesson.script;
    addUsages(part.usages, page, lesson);
    if (page.unlisted) continue;
    const { text, headings, code, languages } = lesson;
    part.records.push({
      url,
      title,
      text,
      headings,
      code,
      languages,
      get section() {
        return sectionLabels.size > 1
          ? sectionLabels.get(plan.placement(url).section ?? '')
          : undefined;
      },
    });
  }
  return part;
}
