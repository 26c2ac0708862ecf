/**
 * Adds the "Used in" lists to the finished reference. This is a step of its own, so that editing a
 * lesson does not build the reference again.
 */
import type { SymbolUrls } from '../../../api/symbols/urls.ts';
import type { EntryView, NameLink, SymbolPage } from '../../../model/reference-page.ts';
import type { Route } from '../../../model/site.ts';
import type { SymbolId } from '../../../model/symbol.ts';
import { withBase } from '../../../model/url.ts';
import { bounded, withoutFragment } from './links.ts';

const MOST_LESSONS = 8;

/** For each symbol, the URL of each example that uses it, and the title of the example's page. */
type Usages = ReadonlyMap<SymbolId, readonly { title: string; url: string }[]>;

/** The links to lessons, by the URL of the entry and then by the URL of the lesson. */
type LessonLinks = Map<string, Map<string, NameLink>>;

/**
 * Links each entry to the first example that uses it in each lesson. A route that gains no link is
 * returned as the same object.
 */
export function withUsages(
  routes: readonly Route[],
  usages: Usages,
  { urls, base }: { urls: SymbolUrls; base: string },
): Route[] {
  const links = lessonLinks(usages, urls, base);
  const usedPages = new Set(links.keys().map(withoutFragment));
  return routes.map((route) => {
    if (route.kind !== 'reference' || route.reference.view !== 'symbol') return route;
    if (!usedPages.has(route.url)) return route;
    return { ...route, reference: pageWithLessons(route.reference, route.url, links) };
  });
}

function lessonLinks(usages: Usages, urls: SymbolUrls, base: string): LessonLinks {
  const links: LessonLinks = new Map();
  for (const [id, examples] of usages) {
    const entryUrl = urls.url(id) ?? '';
    const byLesson = links.get(entryUrl) ?? new Map<string, NameLink>();
    links.set(entryUrl, byLesson);
    for (const { title, url } of examples) {
      const lesson = withoutFragment(url);
      if (!byLesson.has(lesson)) byLesson.set(lesson, { label: title, href: withBase(base, url) });
    }
  }
  return links;
}

function pageWithLessons(page: SymbolPage, pageUrl: string, links: LessonLinks): SymbolPage {
  function withLessons(entry: EntryView): EntryView {
    const entryUrl = entry.id === '' ? pageUrl : `${pageUrl}#${entry.id}`;
    const lessons = links.get(entryUrl);
    if (!lessons || lessons.size === 0) return entry;
    return { ...entry, usedIn: bounded([...lessons.values()], MOST_LESSONS) };
  }

  const details = page.details.map((group) => ({
    ...group,
    entries: group.entries.map(withLessons),
  }));
  return { ...page, subject: withLessons(page.subject), details };
}
