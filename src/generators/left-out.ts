/** The notes for the settings that have no counterpart in langtour, by kind. */
import { posix } from 'node:path';
import type { Note } from './config/notes.ts';
import type { Setting } from './config/setting.ts';
import type { SiteDraft } from './site-draft.ts';

/** The home page, a private file, or a route with a parameter. */
const NO_ROUTE = /^index\b|^[._[]/;

const KINDS = {
  css: {
    topic: 'custom CSS',
    key: 'css',
    message:
      'is left out: it styles another theme. List what still applies under `css` in `langtour.yaml`.',
  },
  head: {
    topic: 'scripts and head tags',
    key: 'components',
    message:
      'is left out. Add what you need in a `Head` component, under `components` in `langtour.yaml`.',
  },
  theme: {
    topic: 'theme overrides',
    key: 'components',
    message:
      "is left out: it changes another theme. Replace langtour's parts under `components` in `langtour.yaml`.",
  },
  footer: {
    topic: 'footers and banners',
    key: 'components',
    message:
      'is left out. Put it in a `Footer` or `Header` component, under `components` in `langtour.yaml`.',
  },
  plugin: {
    topic: 'plugins',
    message: 'is not run. Check the pages that rely on it, and commit any that it writes.',
  },
  appended: {
    topic: 'appended snippets',
    message: 'is not applied. Include those files with `--8<--` in the pages that need them.',
  },
  pages: {
    topic: 'other pages',
    message:
      'is left out: only one folder of Markdown pages is read. Move what you need into that folder.',
  },
  versions: {
    topic: 'versioned pages',
    message:
      'is left out: only the current pages are built. Publish earlier ones as sites of their own.',
  },
  translation: {
    topic: 'translations',
    message: 'is left out: a site has one language. Build each other one as a site of its own.',
  },
  badge: {
    topic: 'sidebar badges',
    key: 'nav',
    message: "is left out: the sidebar has no badges. Put the word in the entry's label.",
  },
  navOption: {
    topic: 'sidebar options',
    key: 'nav',
    message: 'is not applied. List the pages as you want them under `nav`.',
  },
  tailwind: {
    topic: 'Tailwind',
    key: 'css',
    message:
      "is not run, so Tailwind's classes have no effect. Compile them to a file, and list that under `css` in `langtour.yaml`.",
  },
  urls: {
    topic: 'URL rules',
    key: 'redirects',
    message:
      "is not applied: a page's URL is its path. List the old URLs under `redirects` in `langtour.yaml`.",
  },
} satisfies Record<string, Note>;

export type Kind = keyof typeof KINDS;

function noteOf(kind: Kind, subject: string): Note {
  const note: Note = KINDS[kind];
  return { ...note, message: `${subject} ${note.message}` };
}

/** Notes a setting if it is set. `subject` starts the message, and is its key by default. */
export function leaveOut(setting: Setting, kind: Kind, subject = `\`${setting.name}\``): void {
  if (setting.isSet) setting.note(noteOf(kind, subject));
}

/** Notes each of these keys that is set. A dot separates the keys of nested tables. */
export function leaveOutKeys(config: Setting, keys: Readonly<Record<string, Kind>>): void {
  for (const [path, kind] of Object.entries(keys)) {
    // A table that is computed is not worth a note when no setting is taken from it.
    const inner = (parent: Setting | undefined, key: string): Setting | undefined =>
      parent?.isTable ? parent.get(key) : undefined;
    const setting = path.split('.').reduce(inner, config);
    if (setting) leaveOut(setting, kind, `\`${path}\``);
  }
}

/** Notes each of these files or folders that the site's folder has. */
export function leaveOutPaths(site: SiteDraft, names: Readonly<Record<string, Kind>>): void {
  for (const [name, kind] of Object.entries(names)) {
    const path = site.files.resolve(site.folder, name);
    if (path === undefined || !(site.files.isFolder(path) || site.files.isFile(path))) continue;
    site.notes.addFile(path, noteOf(kind, `\`${path}\``));
  }
}

/** Notes a folder whose files were pages at the site's root. Links to those are then no fault. */
export function leaveOutRoutes(site: SiteDraft, name: string): void {
  leaveOutPaths(site, { [name]: 'pages' });
  const folder = site.files.resolve(site.folder, name);
  if (folder === undefined || !site.files.isFolder(folder)) return;
  const routes = site.files.list(folder).map((entry) => posix.parse(entry.name).name);
  for (const route of routes) if (!NO_ROUTE.test(route)) site.addGenerated(route);
}

/** Notes Tailwind where it is set up by a file of its own, and not as a plugin. */
export function leaveOutTailwind({ files, folder, notes }: SiteDraft): void {
  const names = ['js', 'cjs', 'mjs', 'ts'].map((extension) => `tailwind.config.${extension}`);
  const path = files.firstFile(folder, names);
  if (path !== undefined) notes.addFile(path, noteOf('tailwind', 'This config'));
}

/** Notes a plugin, which a script may name by an import. */
export function leaveOutPlugin(plugin: Setting, name = pluginName(plugin)): void {
  const kind = name?.includes('tailwind') ? 'tailwind' : 'plugin';
  plugin.note(noteOf(kind, name ? `The plugin \`${name}\`` : 'This plugin'));
}

/** A plugin is a name, an import, a call of an import, or a list of one of those and its options. */
export function pluginName({ value }: Setting): string | undefined {
  const plugin = value.kind === 'list' ? value.items[0] : value;
  if (plugin?.kind === 'external') return plugin.module || plugin.name;
  return plugin?.kind === 'scalar' ? String(plugin.value) : undefined;
}

/** Notes a translation, and leaves out the pages that `glob` matches. */
export function leaveOutLocale(
  site: SiteDraft,
  locale: Setting,
  name: string,
  glob?: string,
): void {
  if (glob !== undefined) site.exclude(glob);
  // The pages that the author names may be this translation, or the folder of all languages.
  const named = site.namedPages;
  const holdsAll = glob === undefined && named === posix.dirname(site.pages.folder);
  if (named !== undefined && (holdsAll || posix.basename(named) === name)) return;
  locale.note(noteOf('translation', `The translation \`${name}\``));
}
