/** Modo, which copies its input's pages into a Hugo site or an mdBook, and adds a Mojo reference. */
import { posix } from 'node:path';
import { setRepository } from './addresses.ts';
import { Notes } from './config/notes.ts';
import { Setting } from './config/setting.ts';
import { parseYaml } from './config/yaml.ts';
import { readHugoSite } from './hugo.ts';
import { leaveOutKeys } from './left-out.ts';
import { readBookSettings } from './mdbook.ts';
import { markerAmong, type SiteReader } from './reader.ts';
import type { SiteDraft } from './site-draft.ts';

/** The file that a script has `mojo doc` write. */
const DESCRIPTION_FILE = /(?:-o|--output)[ =]["']?([^\s"']{1,500}\.json)/g;

export const modo: SiteReader = {
  id: 'hugo',
  name: 'Modo',
  recognise: (folder) => markerAmong(folder, ['modo.yaml', 'modo.yml']),

  outputOf(path, files) {
    const notes = new Notes();
    const config = parseYaml({ path, text: files.peek(path) }, notes);
    const output = config && Setting.of(config, notes).get('output').text();
    return output === undefined ? undefined : files.resolve(posix.dirname(path), output);
  },

  read(site) {
    const config = site.read();
    const inputs = config
      .get('input')
      .items()
      .flatMap((input) => site.pathOf(input) ?? []);
    const pages = inputs.find((path) => site.files.isFolder(path));
    const output = site.pathOf(config.get('output')) ?? site.folder;
    site.setPages(pages);
    for (const path of packagePaths(site, config, inputs)) {
      site.addGenerated(path);
      site.packages.add(posix.basename(path));
    }
    site.generator.extensions = ['modo'];

    const book = site.files.firstFile(output, ['book.toml', '../book.toml']);
    const format = config.get('format').text();
    if (format === 'hugo') readHugoSite(site, posix.dirname(output), pages);
    else if (format === 'mdbook' && book) readBookSettings(site, site.read(book));
    for (const url of config.get('source-url').members()) setRepository(site, url.text());
    leaveOutKeys(config, { templates: 'theme' });
  },
};

/** Each package's reference was in a folder of its name, beside its JSON description. */
function packagePaths(site: SiteDraft, config: Setting, inputs: readonly string[]): Set<string> {
  const scripts = ['pre-run', 'pre-build'].flatMap((key) => config.get(key).texts());
  const written = scripts.flatMap((script) =>
    Array.from(script.matchAll(DESCRIPTION_FILE), ([, path = '']) => path),
  );
  const descriptions = [
    ...inputs,
    ...written.flatMap((path) => site.files.resolve(site.folder, path) ?? []),
  ];
  const paths = descriptions
    .filter((path) => path.endsWith('.json'))
    .map((path) => {
      const relative = posix.relative(site.pages.folder, path);
      return (relative.startsWith('..') ? posix.basename(path) : relative).replace(/\.json$/, '');
    });
  return new Set([
    ...paths,
    ...config
      .get('source-url')
      .members()
      .map(({ name }) => name),
  ]);
}
