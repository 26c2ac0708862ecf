/** Jekyll and GitHub Pages, with the settings of Just the Docs and Minimal Mistakes. */
import { posix } from 'node:path';
import { asPrefix, setAddress, setEditLink, setRepository } from './addresses.ts';
import type { Setting } from './config/setting.ts';
import { navFromData, navFromFrontMatter } from './jekyll-nav.ts';
import { leaveOutKeys, leaveOutPaths, leaveOutPlugin } from './left-out.ts';
import { addHeaderLinks, linkEntry, setNav } from './navigation.ts';
import { listPages } from './page-index.ts';
import { markerAmong, type SiteReader } from './reader.ts';
import { escapeGlob, type SiteDraft } from './site-draft.ts';

/** Hexo's config has the same name, and so does Jupyter Book's, which is beside `_toc.yml`. */
const HEXO_KEY = /^(?:source_dir|public_dir|new_post_name):/m;
const SIGNS_OF_A_SITE = ['index.md', 'index.markdown', 'index.html', '_layouts', '_docs', '_pages'];
/** The plugins whose work langtour does itself, or that a reader would not miss. */
const BUILT_IN =
  /^(?:jemoji|jekyll-(?:seo-tag|sitemap|redirect-from|relative-links|remote-theme|include-cache|github-metadata|default-layout|optional-front-matter|readme-index|titles-from-headings))$/;

export const jekyll: SiteReader = {
  id: 'jekyll',
  name: 'Jekyll',

  recognise(folder, files) {
    const marker = markerAmong(folder, ['_config.yml', '_config.yaml', '_config.toml']);
    if (!marker || folder.names.has('_toc.yml')) return undefined;
    if (HEXO_KEY.test(files.peek(posix.join(folder.path, marker.file)))) return undefined;
    // GitHub Pages adds this file to a repository to give its README a theme.
    return {
      ...marker,
      isWeak: folder.path === '.' || !SIGNS_OF_A_SITE.some((name) => folder.names.has(name)),
    };
  },

  read(site) {
    const config = site.read();
    const source = site.pathOf(config.get('source'), '.');
    if (source === undefined) return;
    const isSite =
      source !== '.' || site.files.list(source).some(({ name }) => SIGNS_OF_A_SITE.includes(name));
    if (!isSite) return;
    setAddress(site, config.get('url').text(), config.get('baseurl').text());
    readPages(site, config, source);
    site.generator.includeFolders = [
      site.pathOf(config.get('includes_dir'), '_includes', source) ?? source,
    ];

    site.setText('title', config.get('title').or(config.get('name')));
    site.setText('description', config.get('description'));
    site.setLanguage(config.get('lang').or(config.get('locale')).text());
    site.setLogo(config.get('logo'), [source]);
    readRepository(site, config);
    readNavigation(site, config);

    const plugins = config.get('plugins').or(config.get('gems'));
    site.generator.extensions = plugins.texts();
    for (const plugin of plugins.items()) {
      if (!BUILT_IN.test(plugin.text() ?? '')) leaveOutPlugin(plugin);
    }
    leaveOutKeys(config, {
      footer_content: 'footer',
      ga_tracking: 'head',
      google_analytics: 'head',
    });
    leaveOutPaths(site, {
      _layouts: 'theme',
      _sass: 'css',
      _plugins: 'plugin',
      _posts: 'pages',
      'index.html': 'pages',
    });
  },
};

/** The pages are those of the site's folder, or those of a collection that has more. */
function readPages(site: SiteDraft, config: Setting, source: string): void {
  const parent = site.pathOf(config.get('collections_dir'), '.', source) ?? source;
  const collections = config
    .get('collections')
    .members()
    .filter((each) => each.name !== 'posts' && each.get('output').flag());
  const folders = [...collections.map(({ name }) => `_${name}`), '_pages'].flatMap(
    (name) => site.files.resolve(parent, name) ?? [],
  );
  const countOf = (folder: string): number =>
    listPages(site.files, folder).filter((page) => !/(?:^|\/)_/.test(page)).length;
  const counts = new Map([source, ...folders].map((folder) => [folder, countOf(folder)]));
  const [largest = source, ...others] = [...counts.keys()].sort(
    (a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0),
  );
  site.setPages(largest);

  const collection = collections.find(({ name }) => posix.basename(largest) === `_${name}`);
  const permalink =
    (collection?.get('permalink') ?? site.noSettings().get('permalink'))
      .or(config.get('permalink'))
      .text() ?? '';
  site.generator.htmlUrls = permalink === 'pretty' || permalink.endsWith('/') ? undefined : true;
  if (collection) {
    const pattern = collection.get('permalink').text() ?? '/:collection/:path';
    site.generator.routeBase =
      asPrefix(pattern.replace(':collection', collection.name).replace(/:.*/, '')) || undefined;
  }

  for (const folder of others.filter((each) => counts.get(each))) {
    leaveOutPaths(site, { [posix.relative(site.folder, folder) || '.']: 'pages' });
  }
  if (largest !== source) return;
  const included = config.get('include').texts().map(escapeGlob);
  const excluded = config
    .get('exclude')
    .texts()
    .map((glob) => glob.replace(/^\.?\/|\/$/g, ''));
  for (const glob of ['**/_*', 'vendor', ...excluded]) site.exclude(glob, included);
}

function readRepository(site: SiteDraft, config: Setting): void {
  const origin = config.get('gh_edit_repository');
  const repository = origin.text()?.replace(/\/$/, '');
  const branch = config.get('gh_edit_branch').text();
  if (repository && branch && config.get('gh_edit_link').flag()) {
    const view = config.get('gh_edit_view_mode').text() ?? 'edit';
    const folder = asPrefix(config.get('gh_edit_source').text() ?? '');
    setEditLink(site, origin, `${repository}/${view}/${branch}/${folder}{file}`, site.folder);
  }
  const name = config.get('repository').text();
  setRepository(
    site,
    name && /^[\w.-]+\/[\w.-]+$/.test(name) ? `https://github.com/${name}` : name,
  );
}

function readNavigation(site: SiteDraft, config: Setting): void {
  const data = navFromData(site);
  const entries = data.entries.length > 0 ? data.entries : navFromFrontMatter(site);
  const external = config
    .get('nav_external_links')
    .items()
    .flatMap((link) =>
      link
        .get('url')
        .texts()
        .flatMap((url) => linkEntry(site, link, url, link.get('title').text())),
    );
  if (entries.length > 0) setNav(site, [...entries, ...external]);
  const auxiliary = config
    .get('aux_links')
    .members()
    .map((link) => ({ origin: link, label: link.name, url: link.texts()[0] }));
  addHeaderLinks(site, [...data.links, ...auxiliary]);
}
