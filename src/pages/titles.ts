import type { PageSummary } from './summary.ts';
import { folderOf, withoutNumber } from './urls.ts';

export interface Title {
  /** Undefined if the page names none. */
  title?: string;
  /** The heading that the title replaces. */
  titleHeading?: { index: number; id: string };
}

/** `02-getting_started` as a title. */
export function humanize(name: string): string {
  const words = withoutNumber(name).replace(/[-_]+/g, ' ').trim() || name;
  return words.replace(/^\p{Ll}/u, (first) => first.toUpperCase());
}

/**
 * A page without a `title` takes its first heading that the others do not share. A heading is shared when another
 * untitled page of its folder, or most of those of the site, start with the same headings up to it.
 */
export function titleChooser(
  summaries: readonly PageSummary[],
): (page: PageSummary, isHome: boolean) => Title {
  const counts = new Map<string, number>();
  const keysOf = ({ path, headings }: PageSummary, length: number): string[] => {
    const start = headings
      .slice(0, length)
      .map(({ text }) => `\n${text}`)
      .join('');
    return [`site${start}`, `/${folderOf(path)}${start}`];
  };
  for (const page of summaries.filter(({ title }) => title === undefined)) {
    for (let length = 0; length <= page.headings.length; length++) {
      for (const key of keysOf(page, length)) counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  const sharers = (page: PageSummary, length: number): number[] =>
    keysOf(page, length).map((key) => counts.get(key) ?? 0);

  return (page, isHome) => {
    const { title, headings } = page;
    const at = (index: number): Title => {
      const heading = headings[index];
      if (!heading?.text) return { title };
      return {
        title: title ?? heading.text,
        titleHeading:
          heading.governs || title !== undefined ? { index, id: heading.id } : undefined,
      };
    };
    if (title !== undefined) return at(0);
    const [total = 0] = sharers(page, 0);
    const own = headings.findIndex((_, index) => {
      const [inSite = 0, inFolder = 0] = sharers(page, index + 1);
      return inFolder < 2 && (inSite < 2 || inSite * 2 <= total);
    });
    if (own <= 0) return own === 0 || isHome ? at(0) : { titleHeading: at(0).titleHeading };
    if (headings[own]?.governs) return at(own);
    // The heading is only the first of several sections: of a table of contents, or of a page that gathers the others.
    if (isHome) return at(own - 1);
    const titleHeading = at(own - 1).titleHeading;
    return (sharers(page, own + 1)[1] ?? 0) > 1
      ? { titleHeading }
      : { title: headings[own]?.text, titleHeading };
  };
}
