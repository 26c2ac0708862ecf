import { posix } from 'node:path';
import { addRedirect, asPrefix, filesBelow, setAddress, setEditLink } from './addresses.ts';
import type { Setting } from './config/setting.ts';
import { entryOf, scalar, table } from './config/value.ts';
import { type NamedSidebar, possibleIds, readSidebars } from './docusaurus-sidebars.ts';
import {
  leaveOut,
  leaveOutKeys,
  leaveOutPaths,
  leaveOutPlugin,
  leaveOutRoutes,
  leaveOutTailwind,
  pluginName,
} from './left-out.ts';
import {
  addHeaderLinks,
  firstPage,
  type HeaderLink,
  labelFromName,
  nested,
  setSidebars,
} from './navigation.ts';
import { folderWithMost } from './page-index.ts';
import { markerAmong, type SiteReader } from './reader.ts';
import { SCRIPT_EXTENSIONS } from './script/modules.ts';
import type { SiteDraft } from './site-draft.ts';

const CONFIG_NAMES = SCRIPT_EXTENSIONS.map((extension) => `docusaurus.config${extension}`);
const SIDEBARS_NAMES = [...SCRIPT_EXTENSIONS, '.json'].map((extension) => `sidebars${extension}`);
const DOCS_PLUGIN = /(?:^|plugin-)content-docs$/;
const REDIRECTS_PLUGIN = /(?:^|plugin-)client-redirects$/;
/** The plugins and themes whose work langtour does itself. */
const BUILT_IN =
  /client-redirects$|search|sitemap$|theme-(?:classic|mermaid)$|^remark-(?:math|gfm)$|^rehype-katex$/;

export const docusaurus: SiteReader = {
  id: 'docusaurus',
  name: 'Docusaurus',

  recognise(folder) {
    const sidebars = markerAmong(folder, SIDEBARS_NAMES);
    return markerAmong(folder, CONFIG_NAMES) ?? (sidebars && { ...sidebars, isWeak: true });
  },

  read(site) {
    if (SIDEBARS_NAMES.includes(posix.basename(site.file))) readSidebarsAlone(site);
    else readConfig(site, site.read());
  },
};

/** The config may be in another repository. The pages are then where the doc ids lead. */
function readSidebarsAlone(site: SiteDraft): void {
  const sidebars = site.read();
  const ids = possibleIds(sidebars);
  const idPrefix =
    ids.filter((id) => id.startsWith('docs/')).length > ids.length / 4 ? 'docs/' : '';
  const nearby = ['docs', '.', '../docs', '..'].flatMap(
    (name) => site.files.resolve(site.folder, name) ?? [],
  );
  const folder = folderWithMost(site.files, nearby, (pages) =>
    ids.map((id) => pages.find(id.replace(idPrefix, '')) !== undefined),
  );
  site.setPages(folder);
  if (idPrefix) site.generator.routeBase = idPrefix;
  setSidebars(site, readSidebars(site, sidebars, { idPrefix }), []);
}

/** A plugin or a preset is its name, or a list of its name and its options. */
function optionsOf(site: SiteDraft, plugin: Setting | undefined): Setting {
  const options = plugin?.value.kind === 'list' ? plugin.value.items[1] : undefined;
  return plugin && options ? plugin.with(options) : site.noSettings();
}

function readConfig(site: SiteDraft, config: Setting): void {
  const presets = config.get('presets').items();
  const preset = optionsOf(
    site,
    presets.find((each) => /classic/.test(pluginName(each) ?? '')) ?? presets[0],
  );
  const plugins = [...config.get('plugins').items(), ...config.get('themes').items()];
  const docsPlugin = preset.get('docs').isTable
    ? undefined
    : chooseDocsPlugin(site, plugins, preset);
  const docs = docsPlugin ? optionsOf(site, docsPlugin) : preset.get('docs');

  setAddress(site, config.get('url').text(), config.get('baseUrl').text());
  site.generator.routeBase = asPrefix(docs.get('routeBasePath').text() ?? 'docs') || undefined;
  site.setPages(site.pathOf(docs.get('path'), 'docs'));
  for (const glob of docs.get('exclude').texts()) if (!glob.includes('_')) site.exclude(glob);
  readStaticFolders(site, config);

  const navbar = config.get('themeConfig', 'navbar');
  site.setText('title', config.get('title'));
  site.setText('description', config.get('tagline'));
  readImages(site, config, navbar);
  readLocales(site, config.get('i18n'));
  readEditLink(site, docs.get('editUrl').for('edit'));

  const isCollapsed = ['sidebarCollapsed', 'sidebarCollapsible'].every(
    (key) => docs.get(key).flag() !== false,
  );
  const sidebarsPath = site.pathOf(docs.get('sidebarPath').for('nav'));
  const sidebars =
    sidebarsPath === undefined
      ? []
      : readSidebars(site, site.read(withExtension(site, sidebarsPath)), { isCollapsed });
  const links = navbarLinks(site, navbar.get('items').for('headerLinks'), sidebars);
  addHeaderLinks(site, setSidebars(site, sidebars, links));

  const markdownPlugins = ['remarkPlugins', 'rehypePlugins', 'beforeDefaultRemarkPlugins'].flatMap(
    (key) => docs.get(key).items(),
  );
  readPlugins(site, [...plugins.filter((plugin) => plugin !== docsPlugin), ...markdownPlugins]);
  noteTheRest(site, config, preset);
}

function readStaticFolders(site: SiteDraft, config: Setting): void {
  const folders = config.get('staticDirectories');
  const [staticFolder = folders, ...moreStatic] = folders.items();
  site.setStatic(site.pathOf(staticFolder, 'static'));
  for (const folder of moreStatic) {
    folder.note({
      topic: 'missing files',
      key: 'static',
      message: 'Only the first static folder is published. Move these files into it.',
    });
  }
}

function readImages(site: SiteDraft, config: Setting, navbar: Setting): void {
  site.setLogo(navbar.get('logo', 'src'), [site.settings.static]);
  site.setImage('darkLogo', navbar.get('logo', 'srcDark'), [site.settings.static]);
  site.setImage('favicon', config.get('favicon'), [site.settings.static]);
  if (site.settings.logo && !navbar.get('title').isSet) site.settings.logoReplacesTitle = true;
}

/** Without options in the preset, the pages are those of the docs plugin that has no id. */
function chooseDocsPlugin(
  site: SiteDraft,
  plugins: readonly Setting[],
  preset: Setting,
): Setting | undefined {
  const instances = plugins.filter((plugin) => DOCS_PLUGIN.test(pluginName(plugin) ?? ''));
  const main = instances.find(
    (plugin) => (optionsOf(site, plugin).get('id').text() ?? 'default') === 'default',
  );
  const presetHasDocs =
    preset.get('docs').flag() !== false && site.files.isFolder(posix.join(site.folder, 'docs'));
  return main ?? (presetHasDocs ? undefined : instances[0]);
}

/** `require.resolve` takes a path without its extension. */
function withExtension(site: SiteDraft, path: string): string {
  const names = ['', ...SCRIPT_EXTENSIONS, '.json'].map((extension) => path + extension);
  return site.files.firstFile('.', names) ?? path;
}

function readLocales(site: SiteDraft, i18n: Setting): void {
  const original = i18n.get('defaultLocale').text();
  site.setLanguage(original);
  for (const locale of i18n.get('locales').items()) {
    const name = locale.text();
    if (name !== undefined && name !== original) {
      leaveOut(locale, 'translation', `The translation \`${name}\``);
    }
  }
}

/** `editUrl` is the URL of the site's folder, or a function of a page. */
function readEditLink(site: SiteDraft, editUrl: Setting): void {
  const { value } = editUrl;
  const { folder } = site.pages;
  const fromSite = posix.relative(site.folder, folder);
  if (value.kind === 'function') {
    const fields = {
      docPath: '{file}',
      versionDocsDirPath: fromSite,
      version: 'current',
      locale: site.settings.lang ?? 'en',
    };
    const entries = Object.entries(fields).map(
      ([key, text]) => [key, entryOf(scalar(text, value.place))] as const,
    );
    const template = editUrl.with(value.call([table(entries, value.place)])).text();
    setEditLink(site, editUrl, template && withoutDots(template), folder);
    return;
  }
  const template = filesBelow(editUrl.text())?.replace('{file}', `${asPrefix(fromSite)}{file}`);
  setEditLink(site, editUrl, template && withoutDots(template), folder);
}

/** Resolves the `..` of a site whose pages are beside its folder. */
function withoutDots(template: string): string {
  return URL.parse(template)?.href.replace('%7Bfile%7D', '{file}') ?? template;
}

/** The links of a drop-down menu stand in its place. */
function navbarLinks(
  site: SiteDraft,
  items: Setting,
  sidebars: readonly NamedSidebar[],
): HeaderLink[] {
  const urlOf = (page: string | undefined): string | undefined =>
    page && `/${site.generator.routeBase ?? ''}${page}`;
  return items.items().flatMap((item) => {
    if (!item.get('docsPluginId').isAbsent) return [];
    const sidebar = sidebars.find(({ id }) => id === item.get('sidebarId').text());
    const written = item
      .get('to')
      .or(item.get('href'))
      .text()
      ?.replace(/^pathname:\/\//, '');
    const url =
      written ?? urlOf(sidebar ? firstPage(site, sidebar.items) : item.get('docId').text());
    if (url === undefined) return nested(navbarLinks(site, item.get('items'), sidebars));
    const iconName = /header-(\w+)-link/.exec(item.get('className').text() ?? '')?.[1];
    const label =
      item.get('label').text() ??
      (iconName && labelFromName(iconName)) ??
      item.get('aria-label').text();
    return [{ origin: item, label, url }];
  });
}

function readPlugins(site: SiteDraft, plugins: readonly Setting[]): void {
  site.generator.extensions = plugins.flatMap((plugin) => pluginName(plugin) ?? []);
  for (const plugin of plugins) {
    const name = pluginName(plugin) ?? '';
    const options = optionsOf(site, plugin);
    if (REDIRECTS_PLUGIN.test(name)) readRedirects(site, options.for('redirects'));
    if (DOCS_PLUGIN.test(name)) {
      leaveOut(plugin, 'pages', `The folder \`${options.get('path').text() ?? 'docs'}\``);
    } else if (!BUILT_IN.test(name)) leaveOutPlugin(plugin);
  }
}

function readRedirects(site: SiteDraft, options: Setting): void {
  for (const redirect of options.get('redirects').items()) {
    for (const from of redirect.get('from').texts()) {
      addRedirect(site, redirect, from, redirect.get('to').text());
    }
  }
  leaveOutKeys(options, { createRedirects: 'urls' });
}

function noteTheRest(site: SiteDraft, config: Setting, preset: Setting): void {
  leaveOutKeys(preset, {
    'theme.customCss': 'css',
    gtag: 'head',
    googleAnalytics: 'head',
    googleTagManager: 'head',
  });
  leaveOutKeys(config, {
    stylesheets: 'css',
    scripts: 'head',
    headTags: 'head',
    clientModules: 'head',
    'themeConfig.footer': 'footer',
    'themeConfig.announcementBar': 'footer',
  });
  const blog = preset.get('blog');
  if (blog.flag() !== false) leaveOutPaths(site, { [blog.get('path').text() ?? 'blog']: 'pages' });
  leaveOutRoutes(site, 'src/pages');
  leaveOutTailwind(site);
  leaveOutPaths(site, { 'src/theme': 'theme', versioned_docs: 'versions' });
}
