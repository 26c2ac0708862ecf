/** Builds the default navigation from the folders and the pages' front matter. */
import { readFrontMatter } from '../markdown/parse/front-matter.ts';
import type { Generator } from '../model/generator.ts';
import { fileNameOf, folderOf } from '../model/path.ts';
import type { SourceFile } from '../model/source.ts';
import { compareText } from '../model/text-order.ts';
import { itemOf, labelOf, type NavItem, type Page } from './page.ts';
import { textOf } from './summary.ts';
import { humanize } from './titles.ts';
import { foldersOf, inFolder, stemOf, urlOf } from './urls.ts';

/** The settings of a folder, from Docusaurus's `_category_.json` or `_category_.yml`. */
interface Category {
  label?: string;
  order?: number;
}

/** An index page's title that would make a useless label for its folder. */
const GENERIC_TITLE = /^(?:index|readme|home|overview|introduction|intro|contents)$/i;
/** A file or folder whose name starts with one `_`, other than Hugo's `_index.md`. */
const UNDERSCORED_PATH = /(?:^|\/)_(?!_|index\.)/i;
const LEADING_NUMBER = /^\d+(?=$|[-_. ])/;

/** Returns a sort key that ignores case, and puts `2` before `10`. */
export function naturalKey(name: string): string {
  return name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, '0'));
}

/** Returns the navigation item of each folder that holds pages, by path. The root's is at `''`. */
export function folderItems(
  pages: readonly Page[],
  categoryFiles: readonly SourceFile[],
  generator?: Generator,
): Map<string, NavItem> {
  const categories = new Map(
    categoryFiles.map((file) => [folderOf(file.path), readCategory(file)]),
  );
  const listed = pages.filter(({ hidden, path }) => !hidden && !UNDERSCORED_PATH.test(path));
  const folders = folderTree(listed, generator);
  const orders = folderOrders(listed, categories, generator);

  for (const [path, folder] of folders) {
    if (path !== '' && folder.children.length > 0 && GENERIC_TITLE.test(folder.label)) {
      folder.label = humanize(fileNameOf(path));
    }
    folder.label = categories.get(path)?.label ?? folder.label;
    folder.children = sortItems(folder.children, orders);
  }
  return folders;
}

function readCategory({ text }: SourceFile): Category {
  // JSON is YAML too, so the front matter reader handles both formats.
  const { label, position } = readFrontMatter(`---\n${text.trim()}\n---\n`).data;
  return { label: textOf(label), order: typeof position === 'number' ? position : undefined };
}

/** A category has its own position. Starlight places a folder by the first of its pages. */
function folderOrders(
  pages: readonly Page[],
  categories: ReadonlyMap<string, Category>,
  generator: Generator | undefined,
): Map<string, number | undefined> {
  const orders = new Map([...categories].map(([folder, { order }]) => [folder, order]));
  if (generator?.id !== 'starlight') return orders;
  for (const { path, order } of pages) {
    if (order === undefined) continue;
    for (const folder of foldersOf(path)) {
      orders.set(folder, Math.min(order, orders.get(folder) ?? order));
    }
  }
  return orders;
}

/** Makes an item for each folder, with its pages and subfolders as children, in no set order. */
function folderTree(pages: readonly Page[], generator?: Generator): Map<string, NavItem> {
  const folders = new Map<string, NavItem>();
  const ensureFolder = (path: string): NavItem => {
    const existing = folders.get(path);
    if (existing) return existing;
    const label = humanize(fileNameOf(path));
    const item: NavItem = { label, url: urlOf(path.normalize()), folder: path, children: [] };
    folders.set(path, item);
    if (path !== '') ensureFolder(folderOf(path)).children.push(item);
    return item;
  };
  ensureFolder('');
  // A home page from outside the pages' folder stands in the root.
  const parentOf = ({ path }: Page): string => (path.startsWith('../') ? '' : folderOf(path));
  for (const page of pages) ensureFolder(parentOf(page));

  for (const page of pages) {
    const parentPath = parentOf(page);
    const stem = stemOf(page.path);
    // Docusaurus takes `a/a.md` for the index page of `a`.
    const isIndex =
      page.isIndex || (generator?.id === 'docusaurus' && stem === fileNameOf(parentPath));
    // `a.md` beside a folder `a` has that folder's URL, so it acts as its index page.
    const indexed = folders.get(isIndex ? parentPath : inFolder(parentPath, stem));
    if (indexed && !indexed.page) {
      indexed.page = page;
      indexed.url = page.url;
      indexed.label = labelOf(page);
    } else {
      ensureFolder(parentPath).children.push(itemOf(page));
    }
  }
  return folders;
}

/** Sorts by the order that the author gave, else by a number that starts the name, then by name. */
function sortItems(
  items: readonly NavItem[],
  orders: ReadonlyMap<string, number | undefined>,
): NavItem[] {
  const keyed = items.map((item) => {
    const { folder, page } = item;
    const name = folder === undefined ? stemOf(page?.path ?? '') : fileNameOf(folder);
    const folderOrder = folder === undefined ? undefined : orders.get(folder);
    const order = folderOrder ?? page?.order ?? leadingNumber(name) ?? Number.MAX_VALUE;
    return { item, name, order, key: naturalKey(name) };
  });
  return keyed
    .sort((a, b) => a.order - b.order || compareText(a.key, b.key) || compareText(a.name, b.name))
    .map(({ item }) => item);
}

function leadingNumber(name: string): number | undefined {
  const match = LEADING_NUMBER.exec(name);
  return match ? Number(match[0]) : undefined;
}
