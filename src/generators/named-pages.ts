/** Fits a site's settings to the pages that `langtour.yaml` names, which may be more or fewer. */
import { posix } from 'node:path';
import type { NavEntry } from '../model/config.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import type { SiteDraft } from './site-draft.ts';

/** Whether `path` is `folder` or lies below it. Both are relative to the project. */
export function isInFolder(folder: string, path: string): boolean {
  if (folder === '.') return path !== '..' && !path.startsWith('../');
  return path === folder || path.startsWith(`${folder}/`);
}

/** Whether the named pages are some of the site's own, or hold those and no more than its folder. */
export function ownsPages({ settings, folder }: SiteDraft, named: string): boolean {
  if (settings.pages === undefined) return isInFolder(folder, named);
  return (
    isInFolder(settings.pages, named) ||
    (isInFolder(named, settings.pages) && isInFolder(folder, named))
  );
}

export function moveToPages(site: SiteDraft, named: string): void {
  const { settings, generator } = site;
  const own = settings.pages ?? named;
  settings.pages = named;
  if (own === named) return;

  // The sidebar, the links and the redirects are about another set of pages, with other URLs.
  const move = (path: string): string | undefined => {
    const inProject = posix.join(own, path);
    return isInFolder(named, inProject) ? posix.relative(named, inProject) || '.' : undefined;
  };
  const nav = PAGE_EXTENSION.test(named)
    ? []
    : withoutWrappers(moveEntries(settings.nav ?? [], move));
  settings.nav = nav.length > 0 ? nav : undefined;
  settings.headerLinks = settings.headerLinks?.filter(({ link }) => !link.startsWith('/'));
  settings.redirects = undefined;
  generator.generated = generator.generated?.flatMap((path) => move(path) ?? []);
  if (!isInFolder(own, named)) return;

  // Pages that are named are wanted, even if they are a translation.
  settings.exclude = settings.exclude?.filter(
    (glob) => glob.startsWith(`${named}/`) && !glob.startsWith(`${named}/**/*.{`),
  );
  generator.routeBase = `${generator.routeBase ?? ''}${posix.relative(own, named)}/`;
}

function moveEntries(
  entries: readonly NavEntry[],
  move: (path: string) => string | undefined,
): NavEntry[] {
  return entries.flatMap((entry): NavEntry | [] => {
    if (typeof entry === 'string') return move(entry) ?? [];
    if ('link' in entry) return [];
    const page = entry.page && move(entry.page);
    const folder = entry.folder && move(entry.folder);
    const items = moveEntries(entry.items ?? [], move);
    if (!page && !folder && items.length === 0) return [];
    return { ...entry, page, folder, items: items.length > 0 ? items : undefined };
  });
}

/** A group that holds the whole sidebar adds nothing. */
function withoutWrappers(entries: NavEntry[]): NavEntry[] {
  const [only] = entries;
  if (entries.length !== 1 || typeof only !== 'object' || 'link' in only) return entries;
  return only.items && !only.page && !only.folder ? withoutWrappers(only.items) : entries;
}
