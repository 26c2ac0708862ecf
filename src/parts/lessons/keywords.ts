/** Which lesson explains each keyword, from `teaches` in the pages' front matter. */
import type { SiteContext } from '../../context/site-context.ts';
import type { Languages } from '../../model/languages.ts';
import type { Page } from '../../pages/page.ts';
import type { PlannedPages } from './plan.ts';

export interface KeywordLesson {
  word: string;
  url: string;
  title: string;
  /** Without a language, the lesson explains the keyword for all of them. */
  language?: string;
}

const FENCE_LABEL = /^[ \t>]*(?:`{3,}|~{3,}) *([^\s`{]+)/gm;

/** The language that the page's front matter names, or else those of its examples. */
function languagesOf(page: Page, markdown: string, languages: Languages): string[] {
  const labels = page.language
    ? [page.language]
    : Array.from(markdown.matchAll(FENCE_LABEL), ([, label = '']) => label);
  return [...new Set(labels.flatMap((label) => languages.named(label)?.id ?? []))];
}

export function findKeywordLessons(
  { plan, fileOf }: PlannedPages,
  languages: Languages,
): KeywordLesson[] {
  const lessons: KeywordLesson[] = [];
  for (const page of plan.pages) {
    if (page.teaches.length === 0) continue;
    const { url, title } = page;
    const ids = languagesOf(page, fileOf(page).text, languages);
    for (const language of ids.length > 0 ? ids : [undefined]) {
      for (const word of page.teaches) lessons.push({ word, url, title, language });
    }
  }
  return lessons;
}

/** Of two lessons that explain one keyword, the first in reading order wins. */
export function lessonFinder(all: readonly KeywordLesson[]): SiteContext['lessonFor'] {
  const byWord = Map.groupBy(all, ({ word }) => word);
  return (language, keyword) => {
    const lessons = byWord.get(keyword) ?? [];
    const lesson =
      lessons.find((each) => each.language === language) ??
      lessons.find((each) => each.language === undefined);
    return lesson?.url;
  };
}
