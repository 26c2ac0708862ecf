import { flatten, type NavItem, type Page } from './page.ts';
import { nameOf, withoutNumber } from './urls.ts';

/** Pages that are read in one order and share a sidebar. */
export interface Tour {
  label: string;
  url: string;
  /** The top folder that holds it, if it is one of several. */
  folder?: string;
  items: NavItem[];
}

/** More would not fit in the header. */
const MOST_TOURS = 8;

/** The top folder in which all of a group's pages lie. */
function topFolder(item: NavItem): string | undefined {
  if (item.folder !== undefined) return item.folder;
  const tops = new Set(
    flatten([item]).flatMap(({ page }) =>
      page ? [page.path.slice(0, Math.max(0, page.path.indexOf('/')))] : [],
    ),
  );
  return item.children.length > 0 && tops.size === 1 && !tops.has('') ? [...tops][0] : undefined;
}

export function firstUrl(item: NavItem): string | undefined {
  return item.url ?? flatten(item.children).find(({ url }) => url !== undefined)?.url;
}

/**
 * A few top folders with no page beside them but the home page are tours of their own; otherwise, or if they are
 * numbered, they are the chapters of one. `tour` in a folder's index page decides for that folder.
 */
export function splitTours(
  items: readonly NavItem[],
  home: Page | undefined,
  { label, single }: { label: string; single: boolean },
): Tour[] {
  const others = items.filter(
    ({ page, children }) => children.length > 0 || (page !== undefined && page !== home),
  );
  const folders = others.map(topFolder);
  const areTours =
    !single &&
    others.length >= 2 &&
    others.length <= MOST_TOURS &&
    new Set(folders).size === others.length &&
    folders.every(
      (folder) => folder !== undefined && withoutNumber(nameOf(folder)) === nameOf(folder),
    );
  const apart = new Set(
    others.filter((item) => (item.page ?? item.children[0]?.page)?.tour ?? areTours),
  );
  const rest = items.filter((item) => !apart.has(item));
  const tours = [...apart].map((item): Tour => {
    const own = item.page
      ? [{ ...item, label: item.page.label ?? item.page.title, children: [] }]
      : [];
    const [first] = flatten([item]).flatMap(({ page }) => page ?? []);
    return {
      label: item.label,
      url: first?.url ?? firstUrl(item) ?? '/',
      folder: topFolder(item),
      items: [...own, ...item.children],
    };
  });
  const lessons = rest.filter(
    ({ page, children }) => page !== home || children.length > 0 || !home?.hero,
  );
  const first = flatten(lessons).find(({ page }) => page)?.page;
  const isWanted = first && (apart.size === 0 || others.length > apart.size);
  return isWanted ? [{ label, url: first.url, items: lessons }, ...tours] : tours;
}
