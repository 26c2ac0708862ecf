/** Chooses a title for each page that has none in its front matter. */
import { append } from '../model/multimap.ts';
import { fileNameOf, folderOf } from '../model/path.ts';
import type { Page } from './page.ts';
import type { PageSummary } from './summary.ts';
import { stemOf, withoutNumber } from './urls.ts';

/** `title` is undefined if neither the front matter nor a heading gives one. */
export type Title = Partial<Pick<Page, 'title' | 'titleHeading'>>;

/** Turns a file name into a title: `02-getting_started` becomes `Getting started`. */
export function humanize(name: string): string {
  const words = withoutNumber(name).replace(/[-_]+/g, ' ').trim() || name;
  return words.replace(/^\p{Ll}/u, (first) => first.toUpperCase());
}

/**
 * A page without a `title` takes its first heading that other pages do not share. That skips a
 * book's name at the top of every chapter.
 */
export function titleChooser(
  summaries: readonly PageSummary[],
): (page: PageSummary, isHome: boolean) => Title {
  const untitled = summaries.filter(({ title }) => title === undefined);
  const isShared = sharedHeadingTest(untitled);
  const ownerOf = headingOwners(untitled);

  return (page, isHome) => {
    if (page.title !== undefined) return titleAt(page, 0);
    const isOwn = (index: number): boolean =>
      !isShared(page, index) || ownerOf(page, index)?.path === page.path;
    const firstOwn = page.headings.findIndex((_, index) => isOwn(index));
    if (firstOwn === 0) return titleAt(page, 0);
    const isAnothers = (index: number): boolean =>
      index < firstOwn && ownerOf(page, index) !== undefined;
    if (firstOwn < 0 || page.headings.keys().some(isAnothers)) {
      // Every heading is shared, or the page gathers others. The home page may still take the first, as the site's name.
      const first = titleAt(page, 0);
      return isHome ? first : { titleHeading: first.titleHeading };
    }
    if (page.headings[firstOwn]?.coversPage) return titleAt(page, firstOwn);

    // The page's own heading only starts the first of several sections, so it stays in the text.
    const lastShared = titleAt(page, firstOwn - 1);
    if (isHome) return lastShared;
    return { title: page.headings[firstOwn]?.text, titleHeading: lastShared.titleHeading };
  };
}

/** Takes the title from a heading. The title replaces it unless it heads just one section. */
function titleAt({ title, headings }: PageSummary, index: number): Title {
  const heading = headings[index];
  if (!heading?.text) return { title };
  const isReplaced = heading.coversPage || title !== undefined;
  return {
    title: title ?? heading.text,
    titleHeading: isReplaced ? { index, id: heading.id } : undefined,
  };
}

/**
 * A heading is shared when another of these pages in the same folder, or most of these pages in the
 * site, start with the same headings up to and including it.
 */
function sharedHeadingTest(
  pages: readonly PageSummary[],
): (page: PageSummary, index: number) => boolean {
  const counts = new Map<string, number>();
  const countOf = (key: string): number => counts.get(key) ?? 0;
  for (const page of pages) {
    for (const index of page.headings.keys()) {
      const { inSite, inFolder } = headingKeys(page, index);
      counts.set(inSite, countOf(inSite) + 1);
      counts.set(inFolder, countOf(inFolder) + 1);
    }
  }

  return (page, index) => {
    const { inSite, inFolder } = headingKeys(page, index);
    const isOnMostPages = countOf(inSite) > 1 && countOf(inSite) > pages.length / 2;
    return isOnMostPages || (countOf(inFolder) > 1 && !isOwnName(page, index));
  };
}

/** Whether a heading is the name of the page's file, or of an index page's folder. */
function isOwnName({ path, headings }: PageSummary, index: number): boolean {
  const stem = stemOf(path);
  const name = /^_?index$/.test(stem) ? fileNameOf(folderOf(path)) : stem;
  return headings[index]?.text.toLowerCase() === name.toLowerCase();
}

/**
 * A heading belongs to the one page that it heads whole. Others that start with it only repeat that
 * page, as a book in one file repeats its first chapter.
 */
function headingOwners(
  pages: readonly PageSummary[],
): (page: PageSummary, index: number) => PageSummary | undefined {
  const covered = new Map<string, PageSummary[]>();
  for (const page of pages) {
    for (const [index, { coversPage }] of page.headings.entries()) {
      if (coversPage) append(covered, headingKeys(page, index).inSite, page);
    }
  }
  return (page, index) => {
    const owners = covered.get(headingKeys(page, index).inSite) ?? [];
    return index > 0 && owners.length === 1 ? owners[0] : undefined;
  };
}

/** Returns the keys under which a page's headings up to `index` are counted. */
function headingKeys(
  { path, headings }: PageSummary,
  index: number,
): { inSite: string; inFolder: string } {
  const texts = headings.slice(0, index + 1).map(({ text }) => text);
  const sequence = texts.join('\n');
  return { inSite: `site\n${sequence}`, inFolder: `/${folderOf(path)}\n${sequence}` };
}
