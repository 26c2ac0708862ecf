/** `SUMMARY.md`, the list of chapters of mdBook and GitBook. The sidebar is made from it later. */
import { posix } from 'node:path';
import { decodeUrl } from '../model/url.ts';
import type { SiteDraft } from './site-draft.ts';

/** The target of an inline link, or of a link definition. */
const LINK_TARGET =
  /\]\([ \t]*<?([^\n]{1,500}?\.(?:md|markdown))(?=[>)#\s])|\]:[ \t]*<?([^\n>]{1,500}?\.md)/gi;
const LIST_ITEM_WITH_LINK = /^[ \t]*[-*+][ \t]+\[/;

/** Tells a list of chapters from a summary in prose. */
export function isChapterList(text: string): boolean {
  const lines = text.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('#'));
  const chapters = lines.filter((line) => LIST_ITEM_WITH_LINK.test(line));
  return chapters.length > lines.length / 2;
}

/** Leaves out the pages that the book does not list, since its generator never published them. */
export function excludeUnlisted(
  site: SiteDraft,
  summary: string,
  kept: readonly string[] = [],
): void {
  const { folder, paths } = site.pages;
  const text = site.files.peek(summary);
  const targets = Array.from(text.matchAll(LINK_TARGET), (match) => match[1] ?? match[2] ?? '');
  if (targets.length === 0 || site.namedPages !== undefined) return;

  const summaryFolder = posix.dirname(summary);
  const listed = targets.flatMap((target) =>
    [summaryFolder, folder].map((from) => posix.join(from, decodeUrl(target))),
  );
  const published = new Set(
    [summary, ...kept, ...listed].map((path) => path.normalize().toLowerCase()),
  );
  const unlisted = paths.filter(
    (page) => !published.has(posix.join(folder, page).normalize().toLowerCase()),
  );
  site.excludePages(unlisted);

  const message = `This page is not published, since \`${posix.basename(summary)}\` does not list it. Add it there to publish it.`;
  for (const page of unlisted) {
    site.notes.addFile(posix.join(folder, page), { topic: 'unlisted chapters', message });
  }
}
