/** MkDocs's `nav`, and the `.nav.yml` or `.pages` files by which two plugins give it for a folder. */
import { posix } from 'node:path';
import type { NavEntry } from '../model/config.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import type { Setting } from './config/setting.ts';
import { leaveOut } from './left-out.ts';
import { folderEntry, groupEntry, isExternal, labelFromName, linkEntry } from './navigation.ts';
import type { SiteDraft } from './site-draft.ts';

const FOLDER_FILES = ['.nav.yml', '.pages', '.pages.yml'];
/** The options of those files that order, name or hide entries by rule. */
const UNREAD_OPTIONS = [
  ...['sort', 'ignore', 'flatten_single_child_sections', 'preserve_directory_names'],
  ...['use_index_title', 'order', 'order_by', 'sort_type', 'collapse', 'collapse_single_pages'],
];
/** An entry that stands for the pages that no other entry names. */
const REST = /^\.\.\.|\*/;
const INDEX_PAGE = /(?:^|\/)(?:index|README)\.md$/;

/** A site, and the folders that its sidebar has listed. Each is listed once, so that a cycle ends. */
interface Walk {
  site: SiteDraft;
  listed: Set<string>;
}

/** Returns the sidebar that `nav` gives, or else the one that the files in the folders give. */
export function readNav(site: SiteDraft, nav: Setting): NavEntry[] {
  const walk = { site, listed: new Set(['.']) };
  return nav.isSet ? navEntries(walk, nav, '.') : folderContents(walk, '.', folderFile(site, '.'));
}

/** Returns the entries of a `nav` whose paths start at `folder`, which is below the pages. */
function navEntries(walk: Walk, nav: Setting, folder: string): NavEntry[] {
  const items = nav.items();
  const isRest = (item: Setting): boolean => !item.isTable && REST.test(item.text() ?? '');
  const converted = items.map((item) => (isRest(item) ? [] : entryOf(walk, item, folder)));
  const restAt = items.findIndex(isRest);
  if (restAt >= 0) converted[restAt] = restEntries(walk, folder, namesIn(nav));
  return converted.flat();
}

function entryOf(walk: Walk, item: Setting, folder: string): NavEntry[] {
  if (!item.isTable) return targetEntry(walk, item, folder);
  return item.members().flatMap((member) => {
    if (!member.isList && !member.isTable) return targetEntry(walk, member, folder, member.name);
    return section(walk, member.name, navEntries(walk, member, folder));
  });
}

/** A section leads to the index page that it starts with, or with `section-index` to any page. */
function section({ site }: Walk, label: string, items: NavEntry[]): NavEntry[] {
  const [first, ...others] = items;
  const takesAnyPage = site.generator.extensions?.includes('section-index');
  const hasIndex = typeof first === 'string' && (takesAnyPage || INDEX_PAGE.test(first));
  return hasIndex
    ? groupEntry({ label, items: others }, [{ label, page: first }])
    : groupEntry({ label, items });
}

function targetEntry(walk: Walk, target: Setting, folder: string, label?: string): NavEntry[] {
  const { site } = walk;
  const written = target.text();
  if (written === undefined) return [];
  if (isExternal(written) || written.startsWith('/')) {
    return linkEntry(site, target, written, label);
  }

  const path = posix.join(folder, written);
  const isPage = PAGE_EXTENSION.test(path.replace(/#.*/, ''));
  const subfolder = isPage ? undefined : site.pages.findFolder(path);
  if (subfolder !== undefined && subfolder !== folder) return folderSection(walk, subfolder, label);
  if (written.endsWith('/') && !site.pages.find(path)) {
    return folderEntry(site, target, path, { label });
  }
  return linkEntry(site, target, path, label);
}

function namesIn(nav: Setting): Set<string> {
  const targets = nav.items().flatMap((item) => (item.isTable ? item.members() : [item]));
  return new Set(
    targets
      .flatMap((target) =>
        target.isTable || target.isList ? [...namesIn(target)] : target.texts(),
      )
      .map((name) => name.replace(/\/$/, '')),
  );
}

/** Lists a folder as MkDocs does: its index page, its other pages, and then its folders. */
function restEntries(walk: Walk, folder: string, named: ReadonlySet<string>): NavEntry[] {
  const { pages, folders } = walk.site.pages.contentsOf(folder);
  const isRest = (path: string): boolean => !named.has(posix.basename(path));
  const indexFirst = pages.toSorted(
    (a, b) => Number(INDEX_PAGE.test(b)) - Number(INDEX_PAGE.test(a)),
  );
  return [
    ...indexFirst.filter(isRest),
    ...folders.filter(isRest).flatMap((each) => folderSection(walk, each)),
  ];
}

function folderFile(site: SiteDraft, folder: string): Setting | undefined {
  const path = site.files.firstFile(posix.join(site.pages.folder, folder), FOLDER_FILES);
  if (path === undefined) return undefined;
  const config = site.read(path).for('nav');
  for (const key of UNREAD_OPTIONS) leaveOut(config.get(key), 'navOption');
  return config;
}

function folderContents(walk: Walk, folder: string, config: Setting | undefined): NavEntry[] {
  const nav = config?.get('nav').or(config.get('arrange'));
  if (!nav?.isSet) return restEntries(walk, folder, new Set());
  const unnamed = nav.name === 'arrange' ? restEntries(walk, folder, namesIn(nav)) : [];
  return [...navEntries(walk, nav, folder), ...unnamed];
}

function folderSection(walk: Walk, folder: string, label?: string): NavEntry[] {
  const config = folderFile(walk.site, folder);
  if (config?.get('hide').flag()) return [];
  const title = label ?? config?.get('title').text() ?? labelFromName(posix.basename(folder));
  if (walk.listed.has(folder)) return [{ label: title, folder }];
  walk.listed.add(folder);
  return section(walk, title, folderContents(walk, folder, config));
}
