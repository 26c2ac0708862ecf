/** Finds the project's files that links point at, and decides which of them may be published. */
import { posix, resolve } from 'node:path';
import { inertSvg } from '../diagrams/inert-svg.ts';
import { downloadPath, hashedPath } from '../hosting/hashed-path.ts';
import { LIMITS } from '../model/limits.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import type { Asset } from '../model/site.ts';
import { encodePath } from '../model/url.ts';
import type { FileAccess, FoundFile } from '../project/access.ts';
import type { Project } from '../project/project.ts';
import { relativePath } from '../system/files.ts';
import { type Destination, type LinkSource, urlSuffix } from './destination.ts';
import type { FileTarget } from './targets.ts';

export interface LinkedFile extends FoundFile {
  /** Relative to the project. */
  path: string;
  /** The folder that it was found in, if that is named as static folders are. */
  servedFrom?: string;
}

type Candidate = Pick<LinkedFile, 'path' | 'servedFrom'>;

const RASTER_IMAGE = /\.(png|jpe?g|gif|webp|avif)$/i;
const SVG_IMAGE = /\.svg$/i;
const MEDIA = /\.(png|jpe?g|gif|webp|avif|svg|ico|mp4|webm|mp3|ogg)$/i;
/** What Docusaurus calls the folder of its project. */
const SITE_ALIAS = '@site/';
/** What other generators serve at the site's root. */
const STATIC_NAMES = ['static', 'public'];

export function isMedia(path: string): boolean {
  return MEDIA.test(path);
}

function usualStaticFolders({ pages, generator }: Project): string[] {
  const parents = ['.', generator?.folder ?? '.', pages.folder, posix.dirname(pages.folder)];
  const inProject = new Set(parents.filter((parent) => !parent.startsWith('..')));
  return [...inProject].flatMap((parent) => STATIC_NAMES.map((name) => posix.join(parent, name)));
}

/** The files that a link may mean, in the order in which to try them. */
function candidates(project: Project, written: string, { files }: FileTarget): Candidate[] {
  const { root, pages, generator } = project;
  const found: Candidate[] = files.map((file) => ({
    path: relativePath(root, resolve(root, pages.folder, file)),
  }));
  if (written.startsWith('/')) {
    for (const servedFrom of usualStaticFolders(project)) {
      found.push(...files.map((file) => ({ path: posix.join(servedFrom, file), servedFrom })));
    }
    // On a forge, a link from the root starts at the top of the repository.
    found.push(...files.map((path) => ({ path })));
  }
  if (written.startsWith(SITE_ALIAS)) {
    const path = written.slice(SITE_ALIAS.length);
    found.push({ path: posix.join(generator?.folder ?? '.', path) }, { path });
  }
  return found;
}

export function findLinkedFile(
  { project, files }: { project: Project; files: FileAccess },
  written: string,
  target: FileTarget,
  from: LinkSource,
): LinkedFile | undefined {
  for (const candidate of candidates(project, written, target)) {
    // One look at a folder that is missing saves one at each file in it.
    if (candidate.servedFrom && !files.find(candidate.servedFrom, from.dependencies)) continue;
    // macOS may store accented names in decomposed form.
    for (const path of new Set([candidate.path, candidate.path.normalize('NFD')])) {
      const found = files.find(path, from.dependencies);
      if (found) return { ...found, ...candidate, path };
    }
  }
  return undefined;
}

/** A symbolic link and its target may have different extensions. */
function isNamedLike(pattern: RegExp, { path, absolute }: LinkedFile): boolean {
  return pattern.test(path) && pattern.test(absolute);
}

function mayPublish(file: LinkedFile, { trusted }: LinkSource): boolean {
  // Untrusted text may publish only images of the kinds that cannot hold a script.
  if (!trusted) return file.inside && isNamedLike(RASTER_IMAGE, file);
  // An SVG is text, so unlike other media it could be any file under another name.
  if (isNamedLike(SVG_IMAGE, file)) return file.inside || file.inRepository;
  if (isNamedLike(MEDIA, file)) return true;
  return file.inside && !file.hidden && !PAGE_EXTENSION.test(file.path);
}

/** An SVG that untrusted text shows is published without whatever could run or fetch. */
function inertCopy(files: FileAccess, file: LinkedFile): Asset | undefined {
  if (!file.inside || !isNamedLike(SVG_IMAGE, file)) return undefined;
  const bytes = files.bytes(file);
  if (bytes.length > LIMITS.fileBytes) return undefined;
  const text = inertSvg(bytes.toString(), { keepStyles: true })?.toString();
  return text && { path: hashedPath(posix.basename(file.path), text), text };
}

function copyOf(files: FileAccess, file: LinkedFile): Asset {
  const pathFor = isMedia(file.path) ? hashedPath : downloadPath;
  return { path: pathFor(posix.basename(file.path), files.bytes(file)), copyOf: file.path };
}

/** Leads to a copy of the file on the site. Returns undefined if it may not be published. */
export function publishedCopy(
  { files, base }: { files: FileAccess; base: string },
  file: LinkedFile,
  { fragment }: FileTarget,
  from: LinkSource,
): Destination | undefined {
  if (!file.isFile) return undefined;
  const asset = mayPublish(file, from) ? copyOf(files, file) : inertCopy(files, file);
  return asset && { href: base + encodePath(asset.path) + urlSuffix({ fragment }), asset };
}
