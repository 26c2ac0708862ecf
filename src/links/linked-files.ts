/** Finds the project's files that links point at, and decides which of them may be published. */
import { posix, resolve } from 'node:path';
import { hashedPath } from '../hosting/hashed-path.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { encodePath } from '../model/url.ts';
import type { FileAccess, FoundFile } from '../project/access.ts';
import type { Project } from '../project/project.ts';
import { relativePath } from '../system/files.ts';
import { type Destination, type LinkSource, urlSuffix } from './destination.ts';
import type { FileTarget } from './targets.ts';

export interface LinkedFile extends FoundFile {
  /** Relative to the project. */
  path: string;
}

const RASTER_IMAGE = /\.(png|jpe?g|gif|webp|avif)$/i;
const MEDIA = /\.(png|jpe?g|gif|webp|avif|svg|ico|mp4|webm|mp3|ogg)$/i;
const HIDDEN_SEGMENT = /(^|\/)\.[^./]/;
/** What Docusaurus calls the project's folder. */
const SITE_ALIAS = '@site/';

export function isMedia(path: string): boolean {
  return MEDIA.test(path);
}

/** The paths, relative to the project, that a link may mean, in the order in which to try them. */
function candidatePaths(
  { root, pages }: Project,
  written: string,
  target: FileTarget,
): Set<string> {
  const paths = target.files.map((file) => relativePath(root, resolve(root, pages.folder, file)));
  if (written.startsWith('/')) {
    // Other generators serve `static/` and `public/` at the site's root.
    paths.push(...target.files.flatMap((file) => [`static/${file}`, `public/${file}`, file]));
  }
  if (written.startsWith(SITE_ALIAS)) paths.push(written.slice(SITE_ALIAS.length));
  // macOS may store accented names in decomposed form.
  return new Set(paths.flatMap((path) => [path, path.normalize('NFD')]));
}

export function findLinkedFile(
  { project, files }: { project: Project; files: FileAccess },
  written: string,
  target: FileTarget,
  from: LinkSource,
): LinkedFile | undefined {
  for (const path of candidatePaths(project, written, target)) {
    const found = files.find(path, from.dependencies);
    if (found) return { ...found, path };
  }
  return undefined;
}

function mayPublish(file: LinkedFile, { trusted }: LinkSource): boolean {
  if (!file.isFile) return false;
  // A symbolic link and its target may have different extensions.
  const names = [file.path, file.absolute];
  // Untrusted text may publish only images of the kinds that cannot hold a script.
  if (!trusted) return file.inside && names.every((name) => RASTER_IMAGE.test(name));
  if (names.every(isMedia)) return true;
  return file.inside && !HIDDEN_SEGMENT.test(file.path) && !PAGE_EXTENSION.test(file.path);
}

/** Leads to a copy of the file on the site. If it may not be published, the link becomes text. */
export function publishedCopy(
  { files, base }: { files: FileAccess; base: string },
  file: LinkedFile,
  { fragment }: FileTarget,
  from: LinkSource,
): Destination {
  if (!mayPublish(file, from)) return {};
  const path = hashedPath(posix.basename(file.path), files.bytes(file));
  const href = base + encodeURI(path) + urlSuffix({ fragment });
  return { href, asset: { path, copyOf: file.absolute } };
}

/** Leads to the file in the project's repository, if the config has a `source` template. */
export function inRepository(
  { config }: Project,
  { path }: LinkedFile,
  { fragment }: FileTarget,
): Destination | undefined {
  if (!config.source || path.startsWith('..')) return undefined;
  const withoutLine = config.source.replace(/#.*/, '');
  return { href: withoutLine.replace('{file}', encodePath(path)) + urlSuffix({ fragment }) };
}
