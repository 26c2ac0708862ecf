import type { Languages } from '../../model/languages.ts';
import type { Page } from '../../pages/plan.ts';

/** A keyword, and the lesson that `teaches` it. Without a language, it does so for all. */
export interface Teaching {
  word: string;
  url: string;
  title: string;
  language?: string;
}

const FENCE_LABEL = /^[ \t>]*(?:`{3,}|~{3,}) *([^\s`{]+)/gm;

/** A lesson teaches the language that its front matter names, or else those of its examples. `textOf` gives its Markdown. */
export function findTeachings(
  pages: readonly Page[],
  textOf: (page: Page) => string,
  languages: Languages,
): Teaching[] {
  return pages
    .filter(({ teaches }) => teaches.length > 0)
    .flatMap((page) => {
      const labels = page.language
        ? [page.language]
        : Array.from(textOf(page).matchAll(FENCE_LABEL), ([, label = '']) => label);
      const ids = [...new Set(labels.flatMap((label) => languages.named(label)?.id ?? []))];
      return (ids.length > 0 ? ids : [undefined]).flatMap((language) =>
        page.teaches.map((word) => ({ word, url: page.url, title: page.title, language })),
      );
    });
}

/** Of two lessons that teach one keyword, the first in reading order wins. */
export function lessonFinder(
  teachings: readonly Teaching[],
): (language: string, keyword: string) => string | undefined {
  const byWord = Map.groupBy(teachings, ({ word }) => word);
  return (language, keyword) => {
    const lessons = byWord.get(keyword);
    return (
      lessons?.find((each) => each.language === language) ??
      lessons?.find((each) => each.language === undefined)
    )?.url;
  };
}
