/** Takes another generator's settings for the keys that the config leaves out. */
import { posix, resolve } from 'node:path';
import { findSite } from '../generators/find-site.ts';
import type { ApiLink, FoundSite } from '../generators/found-site.ts';
import { type Diagnostic, fileNotCarriedOver } from '../model/diagnostic.ts';
import type { Generator } from '../model/generator.ts';
import { OTHER_PAGES } from '../model/other-pages.ts';
import { readText, relativePath, statOf } from '../system/files.ts';
import type { Settings } from './config-file.ts';
import { configSchema, type Options } from './config-schema.ts';
import { detectPages } from './detection.ts';
import { exclusionsOf } from './exclusion.ts';

/** What a project takes over from another generator. Paths are relative to the project. */
export interface Adoption {
  generator?: Generator;
  /** Its config files. The first is the one by which it was recognised. */
  files: string[];
  /** Its settings, without those that are not valid. */
  options: Options;
  notes: Diagnostic[];
  apiLinks: ApiLink[];
}

const NOTHING: Adoption = { files: [], options: {}, notes: [], apiLinks: [] };
const TOPIC = 'settings';
const IMPORT_OF_LANGTOUR = /\bfrom\s*['"]langtour['"]/;

/** Looks for the generator that the project's pages were written for. */
export function adoptSite(root: string, settings: Settings): Adoption {
  const { options } = settings;
  if (options.generator !== undefined) {
    return { ...NOTHING, generator: options.generator || undefined };
  }

  const excludes = exclusionsOf(root, options);
  const pages = options.pages === undefined ? undefined : inProject(root, options.pages);
  const configured = Object.keys(options);
  const notes: Diagnostic[] = [];
  const report = (note: Diagnostic): number => notes.push(note);
  const site = findSite(root, { excludes, pages, configured, report });
  // An author who names the pages needs no word of the sites that do not hold them.
  if (!site) return { ...NOTHING, notes: pages === undefined ? notes : [] };
  if (hostsLangtour(root, site)) return NOTHING;

  const kept = pagesToKeep(root, settings, site);
  if (kept === undefined) return adopt(root, site);
  const owner = findSite(root, { excludes, pages: kept, configured });
  if (!owner) return { ...NOTHING, notes: [unusedSiteNote(site, kept)] };
  const adoption = adopt(root, owner);
  if (owner.files[0] === site.files[0]) adoption.notes.push(widerPagesNote(site, kept));
  return adoption;
}

function inProject(root: string, path: string): string {
  return relativePath(root, resolve(root, path)) || '.';
}

/** An Astro project that has langtour's integration builds its other pages itself. */
function hostsLangtour(root: string, { generator, files: [file] }: FoundSite): boolean {
  if (generator.id !== 'starlight' || file === undefined) return false;
  const text = readText(resolve(root, file), file);
  return typeof text === 'string' && IMPORT_OF_LANGTOUR.test(text);
}

/**
 * A project with a config may already be published from its `docs` folder. Returns that folder if
 * the site's pages are others, since taking those would move its URLs.
 */
function pagesToKeep(root: string, settings: Settings, site: FoundSite): string | undefined {
  const hasConfig = settings.file !== undefined || Object.keys(settings.options).length > 0;
  if (!hasConfig || settings.options.pages !== undefined) return undefined;
  const usual = detectPages(root);
  const isFolder = usual !== undefined && statOf(resolve(root, usual))?.isDirectory();
  return isFolder && usual !== posix.normalize(site.settings.pages ?? usual) ? usual : undefined;
}

function unusedSiteNote({ generator, files, settings }: FoundSite, kept: string): Diagnostic {
  const message =
    `This ${generator.name} site is not built, since the project has pages in \`${kept}\`. ` +
    `To build it, set \`pages: ${settings.pages}\` in \`langtour.yaml\`.`;
  return fileNotCarriedOver(files[0] ?? generator.folder, TOPIC, message);
}

function widerPagesNote({ generator, files, settings }: FoundSite, kept: string): Diagnostic {
  const message =
    `All of \`${kept}\` is published, at its paths there, so that this project's URLs stay as they were. ` +
    `For the pages and URLs of the ${generator.name} site, set \`pages: ${settings.pages}\` in \`langtour.yaml\`.`;
  return fileNotCarriedOver(files[0] ?? generator.folder, TOPIC, message);
}

function adopt(root: string, { generator, files, settings, notes, apiLinks }: FoundSite): Adoption {
  const adoption: Adoption = { generator, files, options: {}, notes: [...notes], apiLinks };
  for (const [key, value] of Object.entries(settings)) {
    if (value === undefined) continue;
    const { data } = configSchema.safeParse({ [key]: value });
    if (data && pathsExist(root, data)) {
      Object.assign(adoption.options, data);
    } else {
      const message = `This gives no usable \`${key}\`. Set that key in \`langtour.yaml\`.`;
      adoption.notes.push(fileNotCarriedOver(files[0] ?? generator.folder, TOPIC, message));
    }
  }
  const { nav } = adoption.options;
  if (nav) adoption.options.nav = nav.length > 0 ? [...nav, OTHER_PAGES] : undefined;
  return adoption;
}

function pathsExist(root: string, { pages, logo, static: staticFolder }: Options): boolean {
  const statAt = (path: string): ReturnType<typeof statOf> => statOf(resolve(root, path));
  if (pages !== undefined) return statAt(pages) !== undefined;
  if (logo !== undefined) return statAt(logo)?.isFile() ?? false;
  return staticFolder === undefined || (statAt(staticFolder)?.isDirectory() ?? false);
}

/**
 * A key that the author wrote wins, and both lists of exclusions apply. The generator's redirects
 * and repository stay apart, since they are weighed against the pages and against git's remote.
 */
export function withAdopted(written: Options, adopted: Options): Options {
  const defined = Object.entries(written).filter(([, value]) => value !== undefined);
  // These describe the generator's logo, and not the author's.
  const ofLogo = written.logo ? { darkLogo: undefined, logoReplacesTitle: undefined } : {};
  return {
    ...adopted,
    ...ofLogo,
    ...Object.fromEntries(defined),
    exclude: [...(adopted.exclude ?? []), ...(written.exclude ?? [])],
    redirects: written.redirects ?? {},
    repository: written.repository,
  };
}
