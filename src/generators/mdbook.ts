import { posix } from 'node:path';
import {
  addRedirect,
  asPrefix,
  setAddress,
  setEditLink,
  setRepository,
  webUrl,
} from './addresses.ts';
import { excludeUnlisted } from './chapters.ts';
import type { Setting } from './config/setting.ts';
import { leaveOutKeys, leaveOutPaths, leaveOutPlugin } from './left-out.ts';
import { addHeaderLinks, isExternal, repositoryLink } from './navigation.ts';
import { markerAmong, type SiteReader } from './reader.ts';
import type { SiteDraft } from './site-draft.ts';

/** The preprocessors and renderers whose work langtour does itself. */
const BUILT_IN = /^(?:links|index|html|katex|mermaid|alerts|linkcheck2?)$/;

export const mdbook: SiteReader = {
  id: 'mdbook',
  name: 'mdBook',

  recognise(folder, files) {
    const marker = markerAmong(folder, ['book.toml']);
    if (marker || !folder.names.has('src')) return marker;
    const file = 'src/SUMMARY.md';
    return files.isFile(posix.join(folder.path, file)) ? { file, isWeak: true } : undefined;
  },

  read(site) {
    const config = site.file.endsWith('.toml') ? site.read() : site.noSettings();
    const book = config.get('book');
    const html = config.get('output', 'html');
    site.setPages(site.pathOf(book.get('src'), 'src'));
    // mdBook publishes every other file among the chapters.
    site.setStatic(site.settings.pages);
    site.generator.htmlUrls = true;
    excludeUnlisted(site, posix.join(site.pages.folder, 'SUMMARY.md'));
    readBookSettings(site, config);

    const template = html.get('edit-url-template');
    setEditLink(site, template, template.text()?.replace('{path}', '{file}'), site.folder);
    for (const redirect of html.get('redirect').members()) {
      addRedirect(site, redirect, redirect.name, redirectTarget(redirect));
    }
    readExtensions(site, config);
  },
};

/** Reads what does not depend on where the pages are. Modo's books use this too. */
export function readBookSettings(site: SiteDraft, config: Setting): void {
  const book = config.get('book');
  const html = config.get('output', 'html');
  site.setText('title', book.get('title'));
  site.setText('description', book.get('description'));
  site.setLanguage(book.get('language').text());

  const siteUrl = html.get('site-url').text();
  const domain = html.get('cname').text();
  if (webUrl(siteUrl)) setAddress(site, siteUrl);
  else setAddress(site, domain && `https://${domain}`, siteUrl);

  const repository = html.get('git-repository-url');
  setRepository(site, repository.text());
  addHeaderLinks(site, [repositoryLink(repository, webUrl(repository.text()))]);
  leaveOutKeys(html, { 'additional-css': 'css', 'additional-js': 'head' });
  leaveOutPaths(site, { [html.get('theme').text() ?? 'theme']: 'theme', po: 'translation' });
}

/** A target is relative to the old page. */
function redirectTarget(redirect: Setting): string | undefined {
  const target = redirect.text();
  if (target === undefined || isExternal(target) || target.startsWith('/')) return target;
  return posix.join('/', asPrefix(posix.dirname(redirect.name)), target);
}

function readExtensions(site: SiteDraft, config: Setting): void {
  const html = config.get('output', 'html');
  const preprocessors = config.get('preprocessor').members();
  const names = preprocessors.map(({ name }) => name);
  site.generator.extensions = html.get('mathjax-support').flag() ? [...names, 'mathjax'] : names;
  for (const plugin of [...preprocessors, ...config.get('output').members()]) {
    if (!BUILT_IN.test(plugin.name)) leaveOutPlugin(plugin, plugin.name);
  }

  const prefixes = html.get('code', 'hidelines').members();
  const hiddenLines = prefixes.flatMap((prefix) =>
    prefix.texts().map((text) => [prefix.name, text] as const),
  );
  if (hiddenLines.length > 0) site.generator.hiddenLines = Object.fromEntries(hiddenLines);
}
