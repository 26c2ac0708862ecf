/** MkDocs, with Material's settings, and Zensical, which has the same ones in TOML. */
import { posix } from 'node:path';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import {
  addRedirect,
  filesBelow,
  setAddress,
  setEditLink,
  setRepository,
  webUrl,
} from './addresses.ts';
import type { Setting } from './config/setting.ts';
import { merged } from './config/value.ts';
import { leaveOut, leaveOutKeys, leaveOutLocale, leaveOutPlugin } from './left-out.ts';
import { readNav } from './mkdocs-nav.ts';
import {
  addHeaderLinks,
  type HeaderLink,
  labelFromName,
  repositoryLink,
  setNav,
} from './navigation.ts';
import { folderWithMost } from './page-index.ts';
import { markerAmong, type SiteReader } from './reader.ts';
import { escapeGlob, type SiteDraft } from './site-draft.ts';

const CONFIG_NAMES = [
  'zensical.toml',
  'zensical.yml',
  'mkdocs.yml',
  'mkdocs.yaml',
  'properdocs.yml',
];
/** The plugins whose work langtour does itself, or that a reader would not miss. */
const BUILT_IN =
  /^(?:search|autorefs|mkdocstrings|redirects|section-index|literate-nav|awesome-(?:pages|nav)|include-markdown|exclude|i18n|minify(?:[-_]html)?|optimize|privacy|offline|typeset|llmstxt|mermaid2|htmlproofer)$/;
const MAX_INHERITED = 8;

/** The options of plugins or Markdown extensions, by name. */
type Options = Map<string, Setting>;

export const mkdocs: SiteReader = {
  id: 'mkdocs',
  name: 'MkDocs',
  recognise: (folder) => markerAmong(folder, CONFIG_NAMES),

  read(site) {
    const isZensical = posix.basename(site.file).startsWith('zensical');
    if (isZensical) site.generator.name = 'Zensical';
    const whole = readInherited(site, site.file, MAX_INHERITED);
    const config = isZensical ? whole.get('project').or(whole) : whole;
    const plugins = optionsByName(config.get('plugins'));
    const theme = config.get('theme');
    const nav = config.get('nav').or(config.get('pages')).for('nav');
    const docs = site.pathOf(config.get('docs_dir'), 'docs') ?? site.namedPages;
    if (docs === undefined) return;

    readPages(site, docs, nav, plugins.get('i18n'));
    // MkDocs publishes every other file in `docs_dir`.
    if (site.settings.pages === docs) site.setStatic(docs);
    readExclusions(site, config, plugins);
    setAddress(site, config.get('site_url').text());
    site.generator.htmlUrls = config.get('use_directory_urls').flag() === false || undefined;
    site.setText('title', config.get('site_name'));
    site.setText('description', config.get('site_description'));
    site.setLanguage(theme.get('language').or(theme.get('locale')).text());
    site.setLogo(theme.get('logo'), [
      site.pages.folder,
      docs,
      site.pathOf(theme.get('custom_dir')),
    ]);
    site.setImage('favicon', theme.get('favicon'), [site.pages.folder, docs]);
    readRepository(site, config, docs);
    addHeaderLinks(site, config.get('extra', 'social').items().map(socialLink));

    readPlugins(site, plugins);
    readExtensions(site, config, plugins);
    if (nav.isSet || plugins.has('awesome-pages') || plugins.has('awesome-nav')) {
      setNav(site, readNav(site, nav));
    }
    leaveOutKeys(config, {
      extra_css: 'css',
      extra_javascript: 'head',
      'extra.analytics': 'head',
      'theme.custom_dir': 'theme',
      copyright: 'footer',
      hooks: 'plugin',
      'extra.version': 'versions',
      'extra.alternate': 'translation',
    });
  },
};

function readInherited(site: SiteDraft, path: string, levels: number): Setting {
  const config = site.read(path);
  const parent = site.pathOf(config.get('INHERIT'), undefined, posix.dirname(path));
  if (parent === undefined || levels === 0) return config;
  return config.with(merged(readInherited(site, parent, levels - 1).value, config.value));
}

/** These are a table, or a list of names and of tables with one key. */
function optionsByName(setting: Setting): Options {
  const all = setting.items().flatMap((item) => (item.isTable ? item.members() : [item]));
  const named = all.flatMap((options): [string, Setting][] => {
    const name = options.name === setting.name ? options.text() : options.name;
    // TOML reads the name `pymdownx.snippets` as two keys.
    if (name === 'pymdownx') {
      return options.members().map((inner) => [`${name}.${inner.name}`, inner]);
    }
    const isOff = options.isTable && options.get('enabled').flag() === false;
    return name === undefined || isOff ? [] : [[name.replace(/^material\//, ''), options]];
  });
  return new Map(named);
}

function readPages(site: SiteDraft, docs: string, nav: Setting, i18n: Setting | undefined): void {
  site.setPages(docs);
  if (site.settings.pages === undefined) {
    site.setPages(site.namedPages ?? folderOfSources(site, docs, nav));
  }
  if (!i18n) return;

  const languages = i18n.get('languages');
  const locales = languages.isTable ? languages.members() : languages.items();
  const nameOf = (locale: Setting): string =>
    languages.isTable ? locale.name : (locale.get('locale').text() ?? '');
  const isDefault = (locale: Setting): boolean =>
    locale.get('default').flag() ?? nameOf(locale) === i18n.get('default_language').text();
  const original = locales.filter(isDefault).map(nameOf)[0] ?? 'en';
  const hasFolders = i18n.get('docs_structure').text() === 'folder';
  site.setLanguage(original);
  if (hasFolders && site.files.isFolder(posix.join(docs, original))) {
    site.setPages(site.files.resolve(docs, original));
  }
  for (const locale of locales.filter((each) => nameOf(each) !== original)) {
    const name = escapeGlob(nameOf(locale));
    leaveOutLocale(site, locale, nameOf(locale), hasFolders ? name : `**/*.${name}.md`);
  }
  site.setPageSuffix(original);
}

/** A script may fill `docs_dir` with copies of the pages in a folder beside it. */
function folderOfSources(site: SiteDraft, docs: string, nav: Setting): string | undefined {
  const parent = posix.dirname(docs);
  const siblings = site.files
    .list(parent)
    .filter((entry) => entry.isDirectory() && /doc|page|content/i.test(entry.name));
  const names = pagesIn(nav);
  const folders = siblings.map(({ name }) => posix.join(parent, name));
  return folderWithMost(site.files, folders, (pages) =>
    names.map((name) => pages.find(name) !== undefined),
  );
}

function pagesIn(nav: Setting): string[] {
  if (nav.isTable) return nav.members().flatMap(pagesIn);
  return nav.isList ? nav.items().flatMap(pagesIn) : nav.texts();
}

/** `exclude_docs` and `draft_docs` have the syntax of `.gitignore`. */
function readExclusions(site: SiteDraft, config: Setting, plugins: Options): void {
  const written = ['exclude_docs', 'draft_docs'].flatMap((key) => config.get(key).texts());
  const lines = ['/templates/', ...written.flatMap((text) => text.split('\n'))].map((line) =>
    line.replace(/(?:^|\s)#.*/, '').trim(),
  );
  const globOf = (line: string): string => {
    const pattern = line.replace(/^!|\/$/g, '');
    return pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`;
  };
  const kept = lines.filter((line) => line.startsWith('!')).map(globOf);
  for (const line of lines) {
    if (line !== '' && !line.startsWith('!')) site.exclude(globOf(line), kept);
  }
  for (const glob of plugins.get('exclude')?.get('glob').texts() ?? []) {
    site.exclude(glob.startsWith('*.') ? `**/${glob}` : glob);
  }
}

function readRepository(site: SiteDraft, config: Setting, docs: string): void {
  const origin = config.get('repo_url');
  const repository = webUrl(origin.text());
  setRepository(site, repository);
  addHeaderLinks(site, [repositoryLink(origin, repository)]);

  const uri = config.get('edit_uri_template').or(config.get('edit_uri'));
  const written = uri.text();
  if (written === undefined) return;
  const path = written.includes('{path')
    ? written.replace(/\{path(?:!q)?\}/, '{file}')
    : filesBelow(written);
  const isWhole = webUrl(written) !== undefined;
  const template = isWhole
    ? path
    : repository && URL.parse(path ?? '', `${repository.replace(/\/$/, '')}/`)?.href;
  setEditLink(site, uri, template?.replace('%7Bfile%7D', '{file}'), docs);
}

function socialLink(link: Setting): HeaderLink {
  const url = link.get('link').text();
  const icon = /([a-z\d]+)[\w-]*$/.exec(link.get('icon').text()?.slice(-60) ?? '')?.[1] ?? '';
  const name = url?.startsWith('https://pypi.org/') ? 'pypi' : icon;
  return { origin: link, label: labelFromName(name) || link.get('name').text(), url };
}

function readPlugins(site: SiteDraft, plugins: Options): void {
  for (const [name, plugin] of plugins) if (!BUILT_IN.test(name)) leaveOutPlugin(plugin, name);

  for (const redirect of plugins.get('redirects')?.get('redirect_maps').members() ?? []) {
    const name = redirect.name.replace(PAGE_EXTENSION, '');
    const oldUrl = site.generator.htmlUrls
      ? `${name}.html`
      : `${name.replace(/(?:^|\/)(?:index|README)$/, '')}/`;
    addRedirect(site, redirect, oldUrl, redirect.text());
  }

  const summary = plugins.get('literate-nav')?.get('nav_file').text();
  const summaryPath = summary && site.files.firstFile(site.pages.folder, [summary]);
  if (summaryPath && summary !== 'SUMMARY.md') site.generator.summary = summaryPath;
  const coverage = plugins.get('coverage');
  if (coverage) site.addGenerated(coverage.get('page_path').text() ?? 'coverage');
  const autoNav = plugins.get('api-autonav');
  if (autoNav) site.addGenerated(autoNav.get('api_root_uri').text() ?? 'reference');
}

function readExtensions(site: SiteDraft, config: Setting, plugins: Options): void {
  const extensions = optionsByName(config.get('markdown_extensions'));
  site.generator.extensions = [...extensions.keys(), ...plugins.keys()];

  const snippets = extensions.get('pymdownx.snippets');
  if (snippets?.isTable) leaveOut(snippets.get('auto_append'), 'appended');
  if (snippets?.get('dedent_subsections').flag()) {
    site.generator.extensions.push('dedent_subsections');
  }

  const folders = snippets?.get('base_path').texts() ?? [];
  const docs = posix.relative(site.folder, site.pages.folder) || '.';
  const paths = folders.map((folder) =>
    folder.replace('$config_dir', '.').replace('$docs_dir', docs),
  );
  // These start where MkDocs is run, which is its folder or the repository's.
  const resolved = paths.flatMap((path) =>
    [site.folder, '.'].flatMap((from) => site.files.resolve(from, path) ?? []),
  );
  const existing = new Set(resolved.filter((path) => site.files.isFolder(path)));
  if (existing.size > 0) site.generator.includeFolders = [...existing];
}
