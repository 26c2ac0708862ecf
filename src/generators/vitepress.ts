import { posix } from 'node:path';
import type { NavEntry } from '../model/config.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { addRedirect, asPrefix, setAddress, setEditLink } from './addresses.ts';
import type { Setting } from './config/setting.ts';
import { entryOf, merged, scalar, table } from './config/value.ts';
import { leaveOut, leaveOutKeys, leaveOutLocale, leaveOutPaths } from './left-out.ts';
import {
  addHeaderLinks,
  groupEntry,
  type HeaderLink,
  isExternal,
  labelFromName,
  labelOf,
  linkEntry,
  nested,
  setSidebars,
  type Sidebar,
} from './navigation.ts';
import type { SiteReader } from './reader.ts';
import { SCRIPT_EXTENSIONS } from './script/modules.ts';
import { escapeGlob, type SiteDraft } from './site-draft.ts';

const CONFIG_NAMES = SCRIPT_EXTENSIONS.flatMap((extension) => [
  `config${extension}`,
  `config/index${extension}`,
]);
/** A rewrite that serves one folder at the root, such as `en/:rest*` to `:rest*`. */
const FOLDER_AT_ROOT = /^([\w/-]+)\/(:\w+(?:\*|\(\.\*\)))$/;

export const vitepress: SiteReader = {
  id: 'vitepress',
  name: 'VitePress',

  recognise(folder, files) {
    if (!folder.names.has('.vitepress')) return undefined;
    const config = files.firstFile(posix.join(folder.path, '.vitepress'), CONFIG_NAMES);
    return config
      ? { file: posix.relative(folder.path, config) }
      : { file: '.vitepress', isWeak: true };
  },

  read(site) {
    const main = site.files.isFile(site.file) ? withExtended(site.read()) : site.noSettings();
    const sources = site.pathOf(main.get('srcDir'), '.');
    if (sources === undefined) return;
    const config = readPages(site, main, sources);
    const theme = config.get('themeConfig');
    setAddress(site, config.get('sitemap', 'hostname').text(), config.get('base').text());
    site.generator.htmlUrls = config.get('cleanUrls').isSet ? undefined : true;
    site.generator.includeFolders = [sources];
    site.generator.extensions = config.get('markdown', 'math').isSet ? ['math'] : [];
    site.setStatic(site.pathOf(config.get('vite', 'publicDir'), 'public', sources));

    site.setText('title', config.get('title'));
    site.setText('description', config.get('description'));
    site.setLanguage(config.get('lang').text());
    const logo = theme.get('logo');
    site.setLogo(logo.isTable ? logo.get('src').or(sourceOf(logo.get('light'))) : logo, [
      site.settings.static,
      sources,
    ]);
    if (logo.isTable) site.setImage('darkLogo', sourceOf(logo.get('dark')), [site.settings.static]);
    if (theme.get('siteTitle').flag() === false) site.settings.logoReplacesTitle = true;
    const pattern = theme.get('editLink', 'pattern').for('edit');
    setEditLink(site, pattern, editTemplate(pattern), sources);

    const links = setSidebars(
      site,
      sidebarsOf(site, config),
      menuLinks(theme.get('nav').for('headerLinks')),
    );
    addHeaderLinks(site, [
      ...links,
      ...theme.get('socialLinks').for('headerLinks').items().map(socialLink),
    ]);
    leaveOutKeys(config, {
      head: 'head',
      'markdown.config': 'plugin',
      'vite.plugins': 'plugin',
      transformPageData: 'plugin',
      'themeConfig.footer': 'footer',
    });
    leaveOutPaths(site, { '.vitepress/theme': 'theme' });
  },
};

function withExtended(config: Setting): Setting {
  const base = config.get('extends');
  return base.isTable ? config.with(merged(base.value, config.value)) : config;
}

/** Sets the pages of the original language, and returns the config with that language's own. */
function readPages(site: SiteDraft, main: Setting, sources: string): Setting {
  const locales = main.get('locales').members();
  const original = locales.find(({ name }) => name === 'root') ?? locales[0];
  const ownFolder = original && original.name !== 'root' ? original.name : undefined;
  const rewrites = main.get('rewrites');
  const rules = rewrites.isTable ? rewrites.members() : [];
  const atRoot = rules.find((rule) => FOLDER_AT_ROOT.exec(rule.name)?.[2] === rule.text());
  const folder =
    ownFolder ??
    FOLDER_AT_ROOT.exec(atRoot?.name ?? '')?.[1] ??
    folderWithHome(site, sources, original);

  site.setPages(site.files.resolve(sources, folder ?? '.'));
  if (ownFolder) site.generator.routeBase = `${ownFolder}/`;
  const prefix = folder ? `${folder}/` : '';
  for (const glob of [...main.get('srcExclude').texts(), 'public']) {
    const relative = glob.replace(/^\.?\//, '');
    if (relative.startsWith('**')) site.exclude(relative);
    else if (relative.startsWith(prefix)) site.exclude(relative.slice(prefix.length));
  }
  for (const locale of locales) {
    if (locale !== original) {
      leaveOutLocale(site, locale, locale.name, folder ? undefined : escapeGlob(locale.name));
    }
  }
  if (!rewrites.isTable && !folder) leaveOut(rewrites, 'urls');
  for (const rule of rules) if (rule !== atRoot) readRewrite(site, rule);

  const additional = [sources, site.pages.folder].flatMap((each) => additionalConfig(site, each));
  const layers = [main, ...(original ? [original] : []), ...additional].filter(
    ({ isTable }) => isTable,
  );
  return main.with(layers.reduce((all, { value }) => merged(all, value), main.value));
}

/** A function for `rewrites` may serve the original language's folder at the root. */
function folderWithHome(
  site: SiteDraft,
  sources: string,
  locale: Setting | undefined,
): string | undefined {
  if (!locale || site.files.firstFile(sources, ['index.md'])) return undefined;
  const [language = 'en'] = locale.get('lang').text()?.split('-') ?? [];
  return site.files.firstFile(sources, [`${language}/index.md`]) && language;
}

/** A `config.ts` among the pages adds to the settings of its folder. */
function additionalConfig(site: SiteDraft, folder: string): Setting[] {
  const path = site.files.firstFile(
    folder,
    SCRIPT_EXTENSIONS.map((extension) => `config${extension}`),
  );
  return path && site.files.peek(path).includes('vitepress') ? [site.read(path)] : [];
}

/** A page that was served at another path is known by that name too, and redirected from it. */
function readRewrite(site: SiteDraft, rule: Setting): void {
  const page = site.pages.find(rule.name);
  const served = rule
    .text()
    ?.replace(PAGE_EXTENSION, '')
    .replace(/(^|\/)index$/, '$1');
  if (page === undefined || served === undefined) {
    leaveOut(rule, 'urls', `The rewrite of \`${rule.name}\``);
    return;
  }
  site.pages.addName(served, page);
  if (served !== '') addRedirect(site, rule, served, page);
}

function sourceOf(image: Setting): Setting {
  return image.isTable ? image.get('src') : image;
}

/** The pattern has `:path`, or is a function of the page. */
function editTemplate(pattern: Setting): string | undefined {
  const { value } = pattern;
  if (value.kind !== 'function') return pattern.text()?.replace(':path', '{file}');
  const file = entryOf(scalar('{file}', value.place));
  const page = table(
    [
      ['filePath', file],
      ['relativePath', file],
    ],
    value.place,
  );
  return pattern.with(value.call([page])).text();
}

/** The sidebar is a list, or a table of lists by the path below which each is shown. */
function sidebarsOf(site: SiteDraft, config: Setting): Sidebar[] {
  const sidebar = config.get('themeConfig', 'sidebar').for('nav');
  if (!sidebar.isTable) return [{ label: '', items: entriesOf(site, sidebar, '') }];

  const locales = config
    .get('locales')
    .members()
    .map(({ name }) => `${name}/`);
  const translations = locales.filter((prefix) => prefix !== site.generator.routeBase);
  const paths = sidebar.members().map(({ name }) => asPrefix(name));
  return sidebar.members().flatMap((each) => {
    const path = asPrefix(each.name);
    if (translations.some((prefix) => path.startsWith(prefix))) return [];
    const items = each.isTable
      ? entriesOf(site, each.get('items'), each.get('base').text() ?? '')
      : entriesOf(site, each, '');
    const label = labelFromName(posix.basename(path)) || (site.settings.title ?? 'Home');
    const otherPaths = paths.filter((other) => !path.startsWith(other));
    return [{ label, items: items.map((entry) => asCrossLink(entry, path, otherPaths)) }];
  });
}

/** A page below another sidebar's path belongs to that one. With a fragment, it is only a link. */
function asCrossLink(entry: NavEntry, ownPath: string, otherPaths: readonly string[]): NavEntry {
  if (typeof entry === 'string' || 'link' in entry) return entry;
  const { label, page, items } = entry;
  if (label === undefined || page === undefined || items || page.startsWith(ownPath)) return entry;
  const isForeign = otherPaths.some((path) => page.startsWith(path));
  return isForeign ? { label, link: `/${page}#top` } : entry;
}

function entriesOf(site: SiteDraft, items: Setting, outerBase: string): NavEntry[] {
  return items.items().flatMap((item) => {
    const base = item.get('base').text() ?? outerBase;
    const label = labelOf(item.get('text'));
    const link = item.get('link').text();
    const url = link && (isExternal(link) ? link : base + link);
    const head = url === undefined ? [] : linkEntry(site, item, url, label);
    const collapsed = item.get('collapsed').flag();
    return groupEntry({ label, collapsed, items: entriesOf(site, item.get('items'), base) }, head);
  });
}

/** The links of a drop-down menu stand in its place. */
function menuLinks(menu: Setting): HeaderLink[] {
  return menu.items().flatMap((item) => {
    if (item.get('link').isAbsent) return nested(menuLinks(item.get('items')));
    return [{ origin: item, label: labelOf(item.get('text')), url: item.get('link').text() }];
  });
}

function socialLink(link: Setting): HeaderLink {
  const icon = link.get('icon');
  const url = link.get('link').text();
  const name = (icon.isTable ? undefined : icon.text()) ?? URL.parse(url ?? '')?.hostname;
  return {
    origin: link,
    label: link.get('ariaLabel').text() ?? (name && labelFromName(name)),
    url,
  };
}
