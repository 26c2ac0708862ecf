/** A site while its config is being read: what is known so far, and the means to read more. */
import picomatch from 'picomatch';
import type { Generator } from '../model/generator.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { isPrivatePath } from '../system/private-paths.ts';
import type { Notes } from './config/notes.ts';
import type { ProjectFiles } from './config/project-files.ts';
import { Setting } from './config/setting.ts';
import { parseToml } from './config/toml.ts';
import { startOf, table, type Value } from './config/value.ts';
import { parseYaml } from './config/yaml.ts';
import type { FoundSettings } from './found-site.ts';
import { PageIndex } from './page-index.ts';
import { readScript } from './script/modules.ts';

const LANGUAGE_TAG = /^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i;
const IMAGE_EXTENSION = /\.(?:svg|png|jpe?g|gif|webp|avif|ico)$/i;
const OUTER_SLASHES = /^\/+|(?<!\/)\/+$/g;
const ANY_PAGE_EXTENSION = '.{md,mdx,markdown}';
/** Matching a glob takes a time that grows as a power of the number of its wildcards. */
const MAX_WILDCARDS = 6;
const MAX_GLOB_LENGTH = 1000;
const MAX_GLOBS = 2000;

/** Makes a path match only itself in a glob. */
export function escapeGlob(path: string): string {
  return path.replace(/[*?[\]{}()!+@|]/g, '\\$&');
}

export class SiteDraft {
  readonly files: ProjectFiles;
  readonly notes: Notes;
  readonly generator: Generator;
  /** The file by which the site was recognised. */
  readonly file: string;
  /** The pages that `langtour.yaml` names, if it does. */
  readonly namedPages: string | undefined;
  readonly settings: FoundSettings = {};
  /** The pages that are published. There are none until `setPages` is called. */
  pages: PageIndex;
  /** The names of the packages for which a tool writes API pages. */
  readonly packages = new Set<string>();
  readonly #generated = new Set<string>();
  #globCount = 0;

  constructor(start: Pick<SiteDraft, 'files' | 'notes' | 'generator' | 'file' | 'namedPages'>) {
    this.files = start.files;
    this.notes = start.notes;
    this.generator = start.generator;
    this.file = start.file;
    this.namedPages = start.namedPages;
    this.pages = new PageIndex(this.files, '.', []);
  }

  get folder(): string {
    return this.generator.folder;
  }

  /** Reads a config in the format that its extension names. One that fails is an empty table. */
  readValue(path: string): Value {
    return this.#parse(path) ?? table([], startOf({ path, text: '' }));
  }

  read(path: string = this.file): Setting {
    return this.settingOf(this.readValue(path));
  }

  /** Stands in for a config, or a part of one, that is missing. */
  noSettings(): Setting {
    return this.settingOf(table([], startOf({ path: this.file, text: '' })));
  }

  settingOf(value: Value): Setting {
    return Setting.of(value, this.notes);
  }

  /** Returns the path that a setting names, from `folder`. An outside or private one gives a note. */
  pathOf(setting: Setting, fallback?: string, folder: string = this.folder): string | undefined {
    const written = setting.text() ?? fallback;
    if (written === undefined) return undefined;
    const path = this.files.resolve(folder, written);
    if (path !== undefined && !isPrivatePath(path)) return path;

    const message =
      path === undefined
        ? `\`${written}\` lies outside the project, so it is not read. Run langtour on a folder that holds it.`
        : `\`${written}\` is private, so it is not read. Copy what readers should see elsewhere.`;
    setting.note({ topic: 'missing files', message });
    return undefined;
  }

  /** A folder without pages is ignored. */
  setPages(folder: string | undefined): void {
    if (folder === undefined) return;
    this.pages = new PageIndex(this.files, folder);
    this.settings.pages = this.pages.paths.length > 0 ? folder : undefined;
  }

  setText(key: 'title' | 'description', setting: Setting): void {
    this.settings[key] ??= setting.for(key).text()?.replace(/\s+/g, ' ');
  }

  setLanguage(written: string | undefined): void {
    const tag = written?.replaceAll('_', '-');
    if (tag && LANGUAGE_TAG.test(tag)) this.settings.lang ??= tag;
  }

  /** The whole project is never the static folder, even by a symbolic link. */
  setStatic(folder: string | undefined): void {
    if (folder === undefined || !this.files.isFolder(folder)) return;
    if (this.files.realPath(folder) !== '.') this.settings.static ??= folder;
  }

  /** Takes the logo from the first of `folders` that has it. */
  setLogo(setting: Setting, folders: readonly (string | undefined)[]): void {
    this.setImage('logo', setting, folders);
  }

  setImage(
    key: 'logo' | 'darkLogo' | 'favicon',
    setting: Setting,
    folders: readonly (string | undefined)[],
  ): void {
    const image = setting.for(key);
    const written = image.text();
    if (written === undefined || this.settings[key]) return;
    const relative = written.replace(/^\/+/, '');
    const paths = folders.flatMap(
      (folder) => (folder && this.files.firstFile(folder, [relative])) || [],
    );
    this.settings[key] = paths.find((path) => IMAGE_EXTENSION.test(path));
    if (this.settings[key]) return;
    const message = `\`${written}\` is no image in the project. Name one under \`${key}\` in \`langtour.yaml\`.`;
    image.note({ topic: 'missing files', message });
  }

  /** Records that the pages' names have their language, as in `a.en.md`, if any does. */
  setPageSuffix(language: string): void {
    const suffix = `.${language}`;
    for (const page of this.pages.paths) {
      const name = page.replace(PAGE_EXTENSION, '');
      if (!name.endsWith(suffix)) continue;
      this.generator.pageSuffix = suffix;
      this.pages.addName(name.slice(0, -suffix.length).replace(/(?:^|\/)_?index$/, ''), page);
    }
  }

  /** Leaves out the pages that a glob matches or holds, unless one of `kept` does too. */
  exclude(glob: string, kept: readonly string[] = []): void {
    if (glob === '') return;
    this.#globCount += 1 + kept.length;
    if (this.#globCount > MAX_GLOBS || ![glob, ...kept].every(isSimpleGlob)) {
      const message =
        'A pattern of excluded pages is too complex, or one too many. List it under `exclude` in `langtour.yaml`.';
      this.notes.addFile(this.file, { topic: 'unreadable configs', message });
      return;
    }

    // `exclude` also applies to libraries, which may be among the pages, so these match only pages.
    const ofFiles = glob.endsWith('*') && !glob.endsWith('**') ? glob + ANY_PAGE_EXTENSION : glob;
    const ofContents = `${glob.replace(/\/\*\*$/, '')}/**/*${ANY_PAGE_EXTENSION}`;
    const isKept = picomatch(
      kept.filter(Boolean).flatMap((each) => [each, `${each}/**`]),
      { dot: true },
    );
    for (const each of glob.endsWith('**') ? [ofContents] : [ofFiles, ofContents]) {
      const matches = picomatch(each, { dot: true });
      const matched = this.pages.paths.filter((page) => matches(page));
      const dropped = matched.filter((page) => !isKept(page));
      if (dropped.length < matched.length) this.excludePages(dropped);
      else this.#drop(dropped, [each]);
    }
  }

  /** Leaves out these pages, each by its own path. */
  excludePages(pages: readonly string[]): void {
    this.#drop(pages, pages.map(escapeGlob));
  }

  /** Records pages or folders that another tool writes. */
  addGenerated(path: string): void {
    const name = path.replace(PAGE_EXTENSION, '').replace(OUTER_SLASHES, '');
    if (name === '' || this.#generated.has(name)) return;
    this.#generated.add(name);
    this.generator.generated ??= [];
    this.generator.generated.push(name);
  }

  #drop(pages: readonly string[], globs: readonly string[]): void {
    if (pages.length === 0) return;
    const { folder, paths } = this.pages;
    const dropped = new Set(pages);
    this.pages = new PageIndex(
      this.files,
      folder,
      paths.filter((page) => !dropped.has(page)),
    );
    // A glob without a folder would apply in every folder.
    const anchored = globs.map((glob) =>
      folder === '.' ? anchor(glob) : `${escapeGlob(folder)}/${glob}`,
    );
    this.settings.exclude = [...(this.settings.exclude ?? []), ...anchored];
  }

  #parse(path: string): Value | undefined {
    if (/\.[cm]?[jt]s$/.test(path)) return readScript(path, this.files, this.notes);
    const source = this.files.readConfig(path, this.notes);
    if (!source) return undefined;
    return path.endsWith('.toml') ? parseToml(source, this.notes) : parseYaml(source, this.notes);
  }
}

function anchor(glob: string): string {
  return glob.includes('*') && !glob.includes('/') ? `/${glob}` : glob;
}

function isSimpleGlob(glob: string): boolean {
  const wildcards = glob.match(/\*+|(?<!\\)[{(]/g) ?? [];
  return glob.length <= MAX_GLOB_LENGTH && wildcards.length <= MAX_WILDCARDS;
}
