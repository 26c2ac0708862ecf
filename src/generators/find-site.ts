/** Finds the project of another site generator. `findSite` is the entry point of this folder. */
import { posix } from 'node:path';
import type { Diagnostic } from '../model/diagnostic.ts';
import { type Candidate, findCandidates } from './candidates.ts';
import { Notes } from './config/notes.ts';
import { ProjectFiles } from './config/project-files.ts';
import { type FoundSite, withoutAbsent } from './found-site.ts';
import { isInFolder, moveToPages, ownsPages } from './named-pages.ts';
import { listPages } from './page-index.ts';
import { SiteDraft } from './site-draft.ts';

export interface SearchOptions {
  /** Whether a file or folder is left out. The path is relative to the project. */
  excludes?: (path: string) => boolean;
  /** The pages that `langtour.yaml` names. Only a site that they belong to is found. */
  pages?: string;
  /** The keys that `langtour.yaml` sets. A note that one of them answers is not given. */
  configured?: readonly string[];
  /** If no site is returned, this is called with a note for each one that was passed over. */
  report?: (note: Diagnostic) => void;
}

const MAX_SITES_READ = 20;
const USUAL_FOLDERS = ['docs', 'doc'];

/** `root` is the absolute path of the project. */
export function findSite(root: string, options: SearchOptions = {}): FoundSite | undefined {
  const { excludes = () => false, pages } = options;
  const files = new ProjectFiles(root);
  const candidates = findCandidates(files, excludes, pages);
  const site = chooseSite(root, candidates, options);
  if (!site) {
    const notes = new Notes(options.configured);
    for (const other of candidates) if (!other.isWeak) noteOtherSite(notes, other);
    for (const note of notes.toDiagnostics()) options.report?.(note);
    return undefined;
  }

  if (pages !== undefined) moveToPages(site, pages);
  for (const other of candidates) {
    if (!isPartOf(site, other) && !writesInto(site, other)) noteOtherSite(site.notes, other);
  }
  const unread = pages === undefined ? unreadDocs(site) : undefined;
  if (unread && !candidates.some(({ folder }) => isInFolder(unread.folder, folder))) {
    const message = `These pages are left out: the ${site.generator.name} site does not have them. To publish them instead, set \`pages\` in \`langtour.yaml\`.`;
    site.notes.addFile(unread.folder, { topic: 'other pages', key: 'pages', message });
  }
  return {
    generator: withoutAbsent(site.generator),
    files: [...new Set([site.file, ...site.files.configs.keys()])],
    settings: withoutAbsent(site.settings),
    notes: site.notes.toDiagnostics(),
    apiLinks: site.notes.heldBack(),
  };
}

/** Returns the first site with pages. One without, whose pages a tool writes, is a last resort. */
function chooseSite(
  root: string,
  candidates: readonly Candidate[],
  options: SearchOptions,
): SiteDraft | undefined {
  const { pages } = options;
  let withoutPages: SiteDraft | undefined;
  for (const candidate of candidates.slice(0, MAX_SITES_READ)) {
    const site = readSite(root, candidate, options);
    if (pages === undefined ? isSidelined(site) : !ownsPages(site, pages)) continue;
    if (site.settings.pages !== undefined) return site;
    if (!candidate.isWeak) withoutPages ??= site;
  }
  if (withoutPages && pages === undefined) {
    // Other pages will be found, and these files were not meant for them.
    withoutPages.settings.static = undefined;
    const message = `The pages of this ${withoutPages.generator.name} site are not in the project. If a tool writes them, run that first; otherwise set \`pages\` in \`langtour.yaml\`.`;
    withoutPages.notes.addFile(withoutPages.file, { topic: 'missing files', message });
  }
  return withoutPages;
}

function readSite(
  root: string,
  { reader, folder, file }: Candidate,
  options: SearchOptions,
): SiteDraft {
  const site = new SiteDraft({
    files: new ProjectFiles(root),
    notes: new Notes(options.configured),
    generator: { id: reader.id, name: reader.name, folder },
    file,
    namedPages: options.pages,
  });
  reader.read(site);
  return site;
}

/** Returns the project's `docs` folder, if it has pages that are no part of the site. */
function unreadDocs({
  files,
  folder,
  settings,
}: SiteDraft): { folder: string; count: number } | undefined {
  const { pages } = settings;
  const usual = USUAL_FOLDERS.find((name) => files.isFolder(name));
  if (pages === undefined || usual === undefined || isInFolder(pages, usual)) return undefined;
  if (isInFolder(usual, pages) && posix.dirname(folder) === '.') return undefined;

  const isOfSite = (path: string): boolean =>
    isInFolder(pages, path) || (folder !== '.' && isInFolder(folder, path));
  const others = listPages(files, usual).filter(
    (page) => !isOfSite(`${usual}/${page}`) && !/^readme\./i.test(page),
  );
  return others.length > 0 ? { folder: usual, count: others.length } : undefined;
}

/** A small site deep in a project is about one part of it, if `docs` has more pages. */
function isSidelined(site: SiteDraft): boolean {
  const isDeep = site.folder.includes('/');
  return isDeep && (unreadDocs(site)?.count ?? 0) > site.pages.paths.length;
}

/** A site has files that would mark another, such as mdBook's `SUMMARY.md`. */
function isPartOf({ file, files, folder, pages }: SiteDraft, other: Candidate): boolean {
  if (other.file === file || files.configs.has(other.file)) return true;
  return (
    other.isWeak && (isInFolder(folder, other.folder) || isInFolder(pages.folder, other.folder))
  );
}

/** A tool such as Modo may only add API pages to the site, and is then no site of its own. */
function writesInto({ files, pages }: SiteDraft, { reader, file }: Candidate): boolean {
  const output = reader.outputOf?.(file, files);
  return output !== undefined && isInFolder(pages.folder, output);
}

function noteOtherSite(notes: Notes, { reader, file }: Candidate): void {
  const message = `This ${reader.name} site is left out. To build it instead, name its folder of pages under \`pages\` in \`langtour.yaml\`.`;
  notes.addFile(file, { topic: 'other sites', key: 'pages', message });
}
