/** Jekyll has no sidebar of its own. Themes read one from front matter, or from a file in `_data`. */
import { posix } from 'node:path';
import type { NavEntry } from '../model/config.ts';
import { LIMITS } from '../model/limits.ts';
import { compareText } from '../model/text-order.ts';
import type { Setting } from './config/setting.ts';
import { groupEntry, type HeaderLink, labelOf, linkEntry, pageEntry } from './navigation.ts';
import type { SiteDraft } from './site-draft.ts';

const DATA_NAMES = ['navigation', 'nav', 'docs_nav', 'docs', 'toc', 'sidebar', 'menu'].flatMap(
  (name) => [`${name}.yml`, `${name}.yaml`, `${name}.json`],
);
const LABEL_KEYS = ['title', 'name', 'text', 'label', 'page'];
const LINK_KEYS = ['url', 'link', 'href', 'path'];
const LIST_KEYS = [
  'children',
  'docs',
  'items',
  'links',
  'pages',
  'subitems',
  'subfolderitems',
  'sublinks',
  'submenu',
];

interface Page {
  path: string;
  title: string;
  parent?: string;
  grandparent?: string;
  order: Setting;
}

/** Just the Docs nests pages by the title that `parent` names, and sorts them by `nav_order`. */
export function navFromFrontMatter(site: SiteDraft): NavEntry[] {
  const pages = site.pages.paths.flatMap((path): Page[] => {
    const data = site.pages.frontMatterOf(path);
    const title = data.get('title').text();
    if (
      title === undefined ||
      data.get('nav_exclude').flag() ||
      data.get('published').flag() === false
    ) {
      return [];
    }
    return [
      {
        path,
        title,
        parent: data.get('parent').text(),
        grandparent: data.get('grand_parent').text(),
        order: data.get('nav_order'),
      },
    ];
  });
  if (!pages.some(({ parent, order }) => parent !== undefined || !order.isAbsent)) return [];

  const byParent = Map.groupBy(pages.toSorted(comparePages), (page) =>
    JSON.stringify([page.parent, page.grandparent]),
  );
  function take(parent?: string, grandparent?: string): Page[] {
    const key = JSON.stringify([parent, grandparent]);
    const children = byParent.get(key) ?? [];
    byParent.delete(key);
    return children;
  }
  function entriesOf(siblings: readonly Page[], depth: number): NavEntry[] {
    return siblings.flatMap(({ path, title, parent }) => {
      const children =
        depth < LIMITS.nesting ? [...take(title, parent), ...take(title)].sort(comparePages) : [];
      return groupEntry({ collapsed: true, items: entriesOf(children, depth + 1) }, [path]);
    });
  }
  return entriesOf(take(), 0);
}

/** Numbers come first, then texts, and then the pages without an order, by title. */
function comparePages(a: Page, b: Page): number {
  const [first, second] = [a, b].map(({ order }) => order.number() ?? Number.MAX_VALUE);
  const unordered = Number(a.order.isAbsent) - Number(b.order.isAbsent);
  return (
    Math.sign((first ?? 0) - (second ?? 0)) ||
    unordered ||
    compareText(a.order.text() ?? a.title, b.order.text() ?? b.title)
  );
}

function firstOf(item: Setting, keys: readonly string[]): Setting {
  return keys.map((key) => item.get(key)).reduce((found, next) => found.or(next));
}

/** Reads the usual shapes of such a file: a list, or a table of lists of which `main` is the header's. */
export function navFromData(site: SiteDraft): { entries: NavEntry[]; links: HeaderLink[] } {
  const paths = DATA_NAMES.flatMap(
    (name) => site.files.firstFile(posix.join(site.folder, '_data'), [name]) ?? [],
  );
  const menus = paths.flatMap((path) => {
    const data = site.read(path).for('nav');
    return data.isTable ? data.members().filter(({ isList }) => isList) : [data];
  });
  const isFlat = (menu: Setting): boolean =>
    menu.items().every((item) => !firstOf(item, LIST_KEYS).isList);
  const sidebar = menus.find((menu) => !isFlat(menu)) ?? menus.find(({ name }) => name !== 'main');
  const header = menus.find((menu) => menu !== sidebar && isFlat(menu));
  const links = (header?.items() ?? []).map((origin) => ({
    origin,
    label: labelOf(firstOf(origin, LABEL_KEYS)),
    url: firstOf(origin, LINK_KEYS).text(),
  }));
  return { entries: sidebar ? dataEntries(site, sidebar) : [], links };
}

function dataEntries(site: SiteDraft, menu: Setting): NavEntry[] {
  return menu.items().flatMap((item) => {
    if (!item.isTable) return item.texts().flatMap((name) => pageEntry(site, item, name));
    const label = labelOf(firstOf(item, LABEL_KEYS));
    const head = firstOf(item, LINK_KEYS)
      .texts()
      .flatMap((url) => linkEntry(site, item, url, label));
    return groupEntry({ label, items: dataEntries(site, firstOf(item, LIST_KEYS)) }, head);
  });
}
