/** GitBook's hosted service, its old command and HonKit. */
import { posix } from 'node:path';
import { addRedirect, filesBelow, setEditLink } from './addresses.ts';
import { excludeUnlisted, isChapterList } from './chapters.ts';
import type { Setting } from './config/setting.ts';
import { leaveOutKeys, leaveOutPlugin } from './left-out.ts';
import { addHeaderLinks } from './navigation.ts';
import { markerAmong, type SiteReader } from './reader.ts';
import type { SiteDraft } from './site-draft.ts';

const SUMMARY = 'SUMMARY.md';
/** A plugin that is turned off, or whose work langtour does itself. */
const BUILT_IN =
  /^-|^(?:edit-link|github|search.*|highlight|prism|anchors?|anchorjs|katex|mathjax|hints|mermaid.*|copy-code-button|sitemap)$/;
const FIRST_LANGUAGE = /\]\(([\w-]{1,40})\/?\)/;

export const gitbook: SiteReader = {
  id: 'gitbook',
  name: 'GitBook',

  recognise(folder, files) {
    const marker = markerAmong(folder, ['.gitbook.yaml', '.gitbook.yml']);
    // The file is often left behind when a project moves to another generator.
    if (marker) return { ...marker, isWeak: folder.path === '.' };
    const hasChapters =
      folder.names.has(SUMMARY) && isChapterList(files.peek(posix.join(folder.path, SUMMARY)));
    const book = markerAmong(folder, ['book.json', 'book.js']);
    if (book) return { ...book, isWeak: !hasChapters };
    return hasChapters ? { file: SUMMARY, isWeak: !folder.names.has('.gitbook') } : undefined;
  },

  read(site) {
    const hasConfig = !site.file.endsWith(SUMMARY);
    const config = hasConfig ? site.read() : site.noSettings();
    const top = site.pathOf(config.get('root'), '.');
    if (top === undefined) return;
    const root = firstLanguageIn(site, top);
    const summary = site.pathOf(config.get('structure', 'summary'), SUMMARY, root);
    const readme = site.pathOf(config.get('structure', 'readme'), 'README.md', root);
    const hasSummary = summary !== undefined && site.files.isFile(summary);
    const isOldCommand = /book\.js(?:on)?$/.test(site.file);
    if (!hasSummary && (isOldCommand || root === '.')) return;

    site.setPages(root);
    if (hasSummary && summary !== posix.join(root, SUMMARY)) site.generator.summary = summary;
    // A folder with only a list of chapters may have been written for langtour, which publishes all.
    if (hasSummary && (hasConfig || root === '.')) {
      excludeUnlisted(site, summary, readme ? [readme] : []);
    }
    for (const redirect of config.get('redirects').members()) {
      addRedirect(site, redirect, redirect.name, redirect.text());
    }
    if (isOldCommand) readBookJson(site, config);
  },
};

/** A book in several languages lists their folders in `LANGS.md`. */
function firstLanguageIn(site: SiteDraft, root: string): string {
  const list = posix.join(root, 'LANGS.md');
  const name = FIRST_LANGUAGE.exec(site.files.peek(list))?.[1];
  if (name === undefined) return root;
  const message = `Only \`${name}\` is built. Build each other language as a site of its own, with its folder as \`pages\`.`;
  site.notes.addFile(list, { topic: 'translations', message });
  return posix.join(root, name);
}

function readBookJson(site: SiteDraft, config: Setting): void {
  site.generator.htmlUrls = true;
  site.setText('title', config.get('title'));
  site.setText('description', config.get('description'));
  site.setLanguage(config.get('language').text());

  const options = config.get('pluginsConfig');
  const editBase = options.get('edit-link', 'base');
  setEditLink(site, editBase, filesBelow(editBase.text()), site.pages.folder);
  const github = options.get('github', 'url');
  const links = config
    .get('links', 'sidebar')
    .members()
    .map((link) => ({ origin: link, label: link.name, url: link.text() }));
  addHeaderLinks(site, [...links, { origin: github, label: 'GitHub', url: github.text() }]);

  const plugins = config.get('plugins');
  site.generator.extensions = plugins.texts().filter((name) => !name.startsWith('-'));
  for (const plugin of plugins.items()) {
    if (!BUILT_IN.test(plugin.text() ?? '')) leaveOutPlugin(plugin);
  }
  leaveOutKeys(config, { styles: 'css' });
}
