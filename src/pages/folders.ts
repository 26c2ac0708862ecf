/** The navigation that folders and front matter give. */
import { readFrontMatter } from '../markdown/parse/front-matter.ts';
import type { SourceFile } from '../model/source.ts';
import { compareText } from '../model/text-order.ts';
import { itemOf, type NavItem, type Page } from './page.ts';
import { textOf } from './summary.ts';
import { humanize } from './titles.ts';
import { folderOf, inFolder, nameOf, stemOf, urlOf } from './urls.ts';

/** A title that says nothing of its folder. */
const GENERIC = /^(?:index|readme|home|overview|introduction|intro|contents)$/i;

/** Compares as people do: without regard to case, and with `2` before `10`. */
export function naturalKey(name: string): string {
  return name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, '0'));
}

/** Docusaurus's `_category_.json` or `_category_.yml`. */
function readCategory({ text }: SourceFile): { label?: string; order?: number } {
  const { label, position } = readFrontMatter(`---\n${text.trim()}\n---\n`).data;
  return { label: textOf(label), order: typeof position === 'number' ? position : undefined };
}

/** The item of each folder that holds pages, by path. The root's is at `''`. */
export function folderItems(
  pages: readonly Page[],
  categoryFiles: readonly SourceFile[],
): Map<string, NavItem> {
  const categories = new Map(
    categoryFiles.map((file) => [folderOf(file.path), readCategory(file)]),
  );
  const folders = new Map<string, NavItem>();
  const folderAt = (path: string): NavItem => {
    let item = folders.get(path);
    if (item) return item;
    item = {
      label: humanize(nameOf(path)),
      url: urlOf(path.normalize()),
      folder: path,
      children: [],
    };
    folders.set(path, item);
    if (path !== '') folderAt(folderOf(path)).children.push(item);
    return item;
  };
  folderAt('');
  const shown = pages.filter(
    ({ hidden, path }) => !hidden && !/(?:^|\/)_(?!_|index\.)/i.test(path),
  );
  for (const page of shown) folderAt(folderOf(page.path));
  for (const page of shown) {
    // `a.md` beside a folder `a` has that folder's URL.
    const owned = folders.get(
      page.isIndex ? folderOf(page.path) : inFolder(folderOf(page.path), stemOf(page.path)),
    );
    if (owned && !owned.page) {
      Object.assign(owned, { page, url: page.url, label: page.label ?? page.title });
    } else folderAt(folderOf(page.path)).children.push(itemOf(page));
  }

  for (const [path, folder] of folders) {
    if (path !== '' && folder.children.length > 0 && GENERIC.test(folder.label)) {
      folder.label = humanize(nameOf(path));
    }
    folder.label = categories.get(path)?.label ?? folder.label;
    const keyed = folder.children.map((item) => {
      const name = item.folder === undefined ? stemOf(item.page?.path ?? '') : nameOf(item.folder);
      const given =
        (item.folder === undefined ? undefined : categories.get(item.folder)?.order) ??
        item.page?.order;
      return {
        item,
        name,
        order: given ?? Number(/^\d+(?=$|[-_. ])/.exec(name)?.[0] ?? Number.MAX_VALUE),
        key: naturalKey(name),
      };
    });
    folder.children = keyed
      .sort((a, b) => a.order - b.order || compareText(a.key, b.key) || compareText(a.name, b.name))
      .map(({ item }) => item);
  }
  return folders;
}
