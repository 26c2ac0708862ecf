import type { SymbolUrls } from '../../../api/symbols/urls.ts';
import type { EntryView, NameLink } from '../../../model/reference-page.ts';
import type { Route } from '../../../model/site.ts';
import type { SymbolId } from '../../../model/symbol.ts';
import { withBase } from '../../../model/url.ts';
import { bounded } from './context.ts';

const MOST_LESSONS = 8;

/**
 * Adds to each entry the lessons that use it, each at its first such example. It is a step of its
 * own, so that editing a lesson does not build the reference again. Routes that gain nothing are kept.
 */
export function withUsages(
  routes: readonly Route[],
  usages: ReadonlyMap<SymbolId, readonly { title: string; url: string }[]>,
  { urls, base }: { urls: SymbolUrls; base: string },
): Route[] {
  const lessonsByEntry = new Map<string, Map<string, NameLink>>();
  for (const [id, uses] of usages) {
    const target = urls.url(id) ?? '';
    const lessons = lessonsByEntry.get(target) ?? new Map<string, NameLink>();
    lessonsByEntry.set(target, lessons);
    for (const { title, url } of uses) {
      if (!lessons.has(pageOf(url))) {
        lessons.set(pageOf(url), { label: title, href: withBase(base, url) });
      }
    }
  }
  const usedPages = new Set(lessonsByEntry.keys().map(pageOf));
  return routes.map((route) => {
    if (
      route.kind !== 'reference' ||
      route.reference.view !== 'symbol' ||
      !usedPages.has(route.url)
    ) {
      return route;
    }
    const completed = (entry: EntryView): EntryView => {
      const lessons = lessonsByEntry.get(entry.id === '' ? route.url : `${route.url}#${entry.id}`);
      return lessons?.size
        ? { ...entry, usedIn: bounded([...lessons.values()], MOST_LESSONS) }
        : entry;
    };
    const { subject, details } = route.reference;
    const groups = details.map((group) => ({ ...group, entries: group.entries.map(completed) }));
    return {
      ...route,
      reference: { ...route.reference, subject: completed(subject), details: groups },
    };
  });
}

function pageOf(url: string): string {
  return url.split('#')[0] ?? url;
}
