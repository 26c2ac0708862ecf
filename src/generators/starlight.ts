import { posix } from 'node:path';
import type { NavEntry } from '../model/config.ts';
import { addRedirect, filesBelow, setAddress, setEditLink } from './addresses.ts';
import type { Setting } from './config/setting.ts';
import { list } from './config/value.ts';
import {
  leaveOut,
  leaveOutKeys,
  leaveOutLocale,
  leaveOutPlugin,
  leaveOutRoutes,
  pluginName,
} from './left-out.ts';
import {
  addHeaderLinks,
  folderEntry,
  groupEntry,
  type HeaderLink,
  isExternal,
  labelFromName,
  linkEntry,
  pageEntry,
  setNav,
  setSidebars,
} from './navigation.ts';
import { markerAmong, type SiteReader } from './reader.ts';
import { SCRIPT_EXTENSIONS } from './script/modules.ts';
import { escapeGlob, type SiteDraft } from './site-draft.ts';

const PACKAGE = '@astrojs/starlight';
const TOPICS_PLUGIN = 'starlight-sidebar-topics';
const CONFIG_NAMES = SCRIPT_EXTENSIONS.map((extension) => `astro.config${extension}`);
/** The plugins and integrations whose work langtour does itself. */
const BUILT_IN =
  /^(?:@astrojs\/(?:starlight|mdx|sitemap)|starlight-(?:links-validator|llms-txt|sidebar-topics)|remark-(?:math|gfm)|rehype-(?:katex|mathjax|slug|autolink-headings)|astro-mermaid)$/;

export const starlight: SiteReader = {
  id: 'starlight',
  name: 'Starlight',

  recognise(folder, files) {
    const marker = markerAmong(folder, CONFIG_NAMES);
    if (!marker) return undefined;
    const hasDocs = files.isFolder(posix.join(folder.path, 'src/content/docs'));
    return hasDocs || files.peek(posix.join(folder.path, marker.file)).includes(PACKAGE)
      ? marker
      : undefined;
  },

  read(site) {
    const astro = site.read();
    const integrations = astro.get('integrations').items();
    const config = argumentOf(integrations, PACKAGE) ?? site.noSettings();
    const sources = site.pathOf(astro.get('srcDir'), 'src') ?? site.folder;
    setAddress(site, astro.get('site').text(), astro.get('base').text() ?? '/');
    site.generator.htmlUrls = astro.get('build', 'format').text() === 'file' || undefined;
    site.setStatic(site.pathOf(astro.get('publicDir'), 'public'));
    readPages(site, config, posix.join(sources, 'content/docs'));

    const title = config.get('title');
    site.setText('title', title.isTable ? title.get(site.settings.lang ?? 'en') : title);
    site.setText('description', config.get('description'));
    readImages(site, config);
    const editBase = config.get('editLink', 'baseUrl').for('edit');
    setEditLink(site, editBase, filesBelow(editBase.text()), site.folder);

    readSidebar(site, config);
    addHeaderLinks(site, socialLinks(config.get('social').for('headerLinks')));
    for (const redirect of astro.get('redirects').for('redirects').members()) {
      const target = redirect.isTable ? redirect.get('destination') : redirect;
      addRedirect(site, redirect, redirect.name, target.text());
    }

    const markdown = ['remarkPlugins', 'rehypePlugins'].flatMap((key) =>
      astro.get('markdown', key).items(),
    );
    const plugins = [...integrations, ...config.get('plugins').items(), ...markdown];
    site.generator.extensions = plugins
      .flatMap((plugin) => pluginName(plugin) ?? [])
      .filter((name) => name !== PACKAGE);
    for (const plugin of plugins) {
      if (!BUILT_IN.test(pluginName(plugin) ?? '')) leaveOutPlugin(plugin);
    }
    for (const plugin of astro.get('vite', 'plugins').items()) leaveOutPlugin(plugin);
    leaveOutKeys(config, {
      customCss: 'css',
      head: 'head',
      components: 'theme',
      routeMiddleware: 'theme',
      'expressiveCode.plugins': 'plugin',
    });
    leaveOutRoutes(site, posix.relative(site.folder, posix.join(sources, 'pages')));
  },
};

function readImages(site: SiteDraft, config: Setting): void {
  const logo = config.get('logo');
  site.setLogo(logo.get('src').or(logo.get('light')), [site.folder]);
  site.setImage('darkLogo', logo.get('dark'), [site.folder]);
  site.setImage('favicon', config.get('favicon'), [site.settings.static]);
  if (logo.get('replacesTitle').flag()) site.settings.logoReplacesTitle = true;
}

/** Returns the first argument of the call, among `calls`, of a package's export. */
function argumentOf(calls: readonly Setting[], module: string): Setting | undefined {
  const call = calls.find(({ value }) => value.kind === 'external' && value.module === module);
  if (call?.value.kind !== 'external') return undefined;
  return call.with(call.value.args?.[0] ?? list([], call.value.place));
}

/** The default language is the one at the root, or else has a folder like the others. */
function readPages(site: SiteDraft, config: Setting, docs: string): void {
  const locales = config.get('locales').members();
  const defaultName = config.get('defaultLocale').text() ?? 'root';
  const original = locales.find(({ name }) => name === defaultName) ?? locales[0];
  const folder = original && original.name !== 'root' ? original.name : undefined;
  site.setPages(site.files.resolve(docs, folder ?? '.'));
  site.setLanguage(original?.get('lang').text() ?? folder);
  if (folder) site.generator.routeBase = `${folder}/`;
  for (const locale of locales) {
    if (locale !== original) {
      leaveOutLocale(site, locale, locale.name, folder ? undefined : escapeGlob(locale.name));
    }
  }
}

function readSidebar(site: SiteDraft, config: Setting): void {
  const topics = argumentOf(config.get('plugins').items(), TOPICS_PLUGIN)?.for('nav').items();
  if (!topics) {
    setNav(site, entriesOf(site, config.get('sidebar').for('nav')));
    return;
  }
  const sidebars = topics.map((topic) => ({
    label: translated(site, topic.get('label')) ?? '',
    items: entriesOf(site, topic.get('items')),
  }));
  setSidebars(site, sidebars, []);
  const links = topics.filter((topic) => topic.get('items').isAbsent);
  addHeaderLinks(
    site,
    links.map((origin) => ({
      origin,
      label: translated(site, origin.get('label')),
      url: origin.get('link').text(),
    })),
  );
}

/** A text may be given for each language. */
function translated(site: SiteDraft, text: Setting): string | undefined {
  return (text.isTable ? text.get(site.settings.lang ?? 'en') : text).text();
}

function entriesOf(site: SiteDraft, items: Setting): NavEntry[] {
  return items.items().flatMap((item) => entryOf(site, item));
}

function entryOf(site: SiteDraft, item: Setting): NavEntry[] {
  if (!item.isTable) return item.texts().flatMap((slug) => pageEntry(site, item, slug));
  leaveOut(item.get('badge'), 'badge');
  const label = item.get('label').text();
  const collapsed = item.get('collapsed').flag() || undefined;

  const slug = item.get('slug');
  if (!slug.isAbsent) return pageEntry(site, item, slug.text() ?? '', label);
  const link = item.get('link').text();
  if (link !== undefined) return linkEntry(site, item, inLocale(site, link), label);
  const generated = item.get('autogenerate');
  if (generated.isTable) {
    return folderEntry(site, item, generated.get('directory').text() ?? '', { label, collapsed });
  }
  return groupEntry({ label, collapsed, items: entriesOf(site, item.get('items')) });
}

/** Starlight puts the language's folder before a link. */
function inLocale({ generator: { routeBase } }: SiteDraft, link: string): string {
  return routeBase && !isExternal(link) ? `/${routeBase}${link.replace(/^\//, '')}` : link;
}

/** These are a list, or in earlier releases a table of URLs by icon. */
function socialLinks(social: Setting): HeaderLink[] {
  if (social.isTable) {
    return social
      .members()
      .map((link) => ({ origin: link, label: labelFromName(link.name), url: link.text() }));
  }
  return social.items().map((link) => ({
    origin: link,
    label: link.get('label').text(),
    url: link.get('href').text(),
  }));
}
