/** Hugo, with the settings of its usual themes for documentation: Hextra, Book, Docsy and Relearn. */
import { posix } from 'node:path';
import { asPrefix, filesBelow, setAddress, setEditLink, setRepository } from './addresses.ts';
import type { Setting } from './config/setting.ts';
import { merged } from './config/value.ts';
import { findInConfigFolder, HUGO_NAMES, OLD_NAMES, readHugoConfig } from './hugo-config.ts';
import { leaveOutKeys, leaveOutLocale, leaveOutPaths } from './left-out.ts';
import { addHeaderLinks, type HeaderLink, labelOf } from './navigation.ts';
import { markerAmong, type SiteReader } from './reader.ts';
import { escapeGlob, type SiteDraft } from './site-draft.ts';

const HUGO_KEY = /^[ \t]*"?(?:baseurl|languagecode|contentdir)"?[ \t]*[=:]/im;

export const hugo: SiteReader = {
  id: 'hugo',
  name: 'Hugo',

  recognise(folder, files) {
    const marker = markerAmong(folder, HUGO_NAMES);
    if (marker) return marker;
    const inFolder = folder.names.has('config')
      ? findInConfigFolder(files, folder.path)
      : undefined;
    if (inFolder) return { file: posix.relative(folder.path, inFolder) };
    const old =
      ['content', 'layouts', 'archetypes', 'themes'].some((name) => folder.names.has(name)) &&
      markerAmong(folder, OLD_NAMES);
    return old && HUGO_KEY.test(files.peek(posix.join(folder.path, old.file))) ? old : undefined;
  },

  read(site) {
    const config = readHugoSite(site, site.folder);
    readEditLink(site, config.get('params'));
  },
};

/** Reads the site in `folder`, and returns its config. With `pages`, its content is not used. */
export function readHugoSite(site: SiteDraft, folder: string, pages?: string): Setting {
  const shared = readHugoConfig(site, folder);
  const language = shared.get('defaultcontentlanguage').text()?.toLowerCase() ?? 'en';
  const own = shared.get('languages', language);
  const config = own.isTable ? shared.with(merged(shared.value, own.value)) : shared;
  const params = config.get('params');

  site.setPages(pages ?? site.pathOf(contentFolder(config, language), 'content', folder));
  for (const locale of shared.get('languages').members()) {
    if (locale.name !== language) excludeLocale(site, locale, folder);
  }
  site.setPageSuffix(language);
  if (config.get('defaultcontentlanguageinsubdir').flag()) {
    site.generator.routeBase = `${language}/`;
  }
  site.generator.htmlUrls = config.get('uglyurls').flag() || undefined;
  setAddress(site, config.get('baseurl').text());

  site.setText('title', config.get('title'));
  site.setText('description', params.get('description'));
  site.setLanguage(
    config
      .get('locale')
      .or(config.get('languagecode'))
      .or(shared.get('defaultcontentlanguage'))
      .text(),
  );
  const [staticFolder = config.get('staticdir')] = config.get('staticdir').items();
  site.setStatic(site.pathOf(staticFolder, 'static', folder));
  const logo = params
    .get('navbar', 'logo', 'path')
    .or(params.get('booklogo'))
    .or(params.get('logo'));
  site.setLogo(logo, [site.settings.static, posix.join(folder, 'assets')]);
  addHeaderLinks(site, menuLinks(config.get('menus').or(config.get('menu'))));

  noteTheRest(site, config, folder);
  return config;
}

function noteTheRest(site: SiteDraft, config: Setting, folder: string): void {
  leaveOutKeys(config, {
    permalinks: 'urls',
    copyright: 'footer',
    'params.banner': 'footer',
    'params.versions': 'versions',
    googleanalytics: 'head',
    'services.googleanalytics': 'head',
  });
  const inSite = (name: string): string => posix.relative(site.folder, posix.join(folder, name));
  leaveOutPaths(site, {
    [inSite('layouts')]: 'theme',
    [inSite('assets/css')]: 'css',
    [inSite('assets/scss')]: 'css',
  });
}

/** A module's mounts replace `contentDir`. */
function contentFolder(config: Setting, language: string): Setting {
  const mounts = config.get('module', 'mounts').items();
  const mount = mounts.find(
    (each) =>
      each.get('target').text() === 'content' && (each.get('lang').text() ?? language) === language,
  );
  return mount ? mount.get('source') : config.get('contentdir');
}

/** A translation has its own folder, which may be among the pages, or a suffix in its files' names. */
function excludeLocale(site: SiteDraft, locale: Setting, folder: string): void {
  const content = site.pathOf(locale.get('contentdir'), undefined, folder);
  const below = content === undefined ? '' : posix.relative(site.pages.folder, content);
  if (below !== '' && !below.startsWith('..')) site.exclude(escapeGlob(below));
  const suffix = site.pages.paths
    .map((page) => /\.[\w-]+\.md$/.exec(page)?.[0])
    .find((each) => each?.toLowerCase() === `.${locale.name}.md`);
  leaveOutLocale(site, locale, locale.name, suffix && `**/*${suffix}`);
}

/** An entry without a weight comes after those with one. */
function menuLinks(menus: Setting): HeaderLink[] {
  const entries = ['main', 'before', 'after', 'shortcuts'].flatMap((name) =>
    menus.get(name).items(),
  );
  const weightOf = (entry: Setting): number =>
    entry.get('weight').number() ?? Number.MAX_SAFE_INTEGER;
  const inOrder = entries.toSorted((a, b) => weightOf(a) - weightOf(b));
  return inOrder.map((entry) => ({
    origin: entry,
    label: labelOf(entry.get('name')),
    url: entry.get('pageref').or(entry.get('url')).text(),
    isNested: entry.get('parent').isSet,
  }));
}

function readEditLink(site: SiteDraft, params: Setting): void {
  const editUrl = params.get('editurl');
  const ofContent = editUrl.isTable ? editUrl.get('base') : editUrl;
  const written = ofContent.text();
  const template = written?.includes('${FilePath}')
    ? written.replace('${FilePath}', '{file}')
    : filesBelow(written);
  if (editUrl.get('enable').flag() !== false) {
    setEditLink(site, ofContent, template, site.pages.folder);
  }

  const book = params.get('bookrepo');
  const bookPath = params.get('bookeditpath').text();
  setRepository(site, book.text());
  if (bookPath) setEditLink(site, book, filesBelow(`${book.text()}/${bookPath}`), site.folder);

  const docsy = params.get('github_repo');
  const branch = params.get('github_branch').text() ?? 'main';
  const subfolder = asPrefix(params.get('github_subdir').text() ?? '');
  const repository = docsy.text()?.replace(/\/$/, '');
  if (repository) {
    setEditLink(site, docsy, `${repository}/edit/${branch}/${subfolder}{file}`, site.folder);
  }
}
