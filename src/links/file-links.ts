/** Links and images that name a file or folder of the project that is no page. */
import { posix } from 'node:path';
import { HTML_EXTENSION, PAGE_EXTENSION } from '../model/page-extension.ts';
import { excluder } from '../project/exclusion.ts';
import type { Project } from '../project/project.ts';
import type { Destination, LinkNote } from './destination.ts';
import { inRepository } from './forge-links.ts';
import type { LinkInputs, OtherLink } from './link-context.ts';
import { isMedia, type LinkedFile, publishedCopy } from './linked-files.ts';

/** What the path of each page starts with. */
export function pagesPrefix({ pages }: Project): string {
  return pages.folder === '.' ? '' : `${pages.folder}/`;
}

function isAmongPages(project: Project, { path }: LinkedFile): boolean {
  return !project.pages.single && path.startsWith(pagesPrefix(project));
}

/** A page that was read but is not published, which makes a link to it a mistake. */
function isDraft(project: Project, file: LinkedFile): boolean {
  if (!isAmongPages(project, file) || !PAGE_EXTENSION.test(file.path)) return false;
  return !file.hidden && !excluder(project.config.exclude, project.root)(file.path);
}

function needsStaticFolder({ path, servedFrom }: LinkedFile): LinkNote {
  const remedy = servedFrom
    ? `Set \`static: ${servedFrom}\` in \`langtour.yaml\` to publish that folder whole.`
    : 'Move them to a folder of their own, and name it with `static` in `langtour.yaml`.';
  const message = `The files that \`${path}\` loads are not published. ${remedy}`;
  return { topic: 'static folder', message };
}

function notPublished({ path, hidden, inside }: LinkedFile, trusted: boolean): LinkNote {
  if (hidden || !inside) {
    const cause = hidden ? 'is hidden' : 'lies outside the project';
    const message = `\`${path}\` ${cause}, so it is not published. Copy it among the pages.`;
    return { topic: 'private file', message };
  }
  const cause = trusted ? 'is not part of the site' : 'cannot be published by a doc comment';
  const remedy = 'Set `repository` in `langtour.yaml` to link to it there.';
  const message = `\`${path || '.'}\` ${cause}, so the link is shown as text. ${remedy}`;
  return { topic: 'repository link', message };
}

/** What lies among the pages is copied to the site. The rest is best read in the repository. */
export function toFile(
  context: LinkInputs,
  { target, file, from }: OtherLink,
): Destination | undefined {
  const { project, files } = context;
  if (!file || isDraft(project, file)) return undefined;

  const isForSite = file.servedFrom !== undefined || isAmongPages(project, file);
  const isWebPage = file.isFile
    ? HTML_EXTENSION.test(file.path)
    : files.find(posix.join(file.path, 'index.html'), from.dependencies) !== undefined;
  const copy = (): Destination | undefined => publishedCopy(context, file, target, from);
  if (isForSite && isWebPage) return { ...copy(), note: needsStaticFolder(file) };

  const onForge = inRepository(project, file, target);
  const destination = isForSite || isMedia(file.path) ? (copy() ?? onForge) : (onForge ?? copy());
  return destination ?? { note: notPublished(file, from.trusted) };
}

export function toImageFile(
  context: LinkInputs,
  { target, file, from }: OtherLink,
): Destination | undefined {
  if (!file?.isFile) return undefined;
  const copy = publishedCopy(context, file, target, from);
  if (copy) return copy;
  if (file.hidden || !file.inside) return { note: notPublished(file, from.trusted) };
  const message = `\`${file.path}\` cannot be shown here. Use a PNG, JPEG, GIF, WebP or SVG file.`;
  return { note: { topic: 'image format', message } };
}
