/** Links into the project's repository. */
import { posix } from 'node:path';
import { encodePath } from '../model/url.ts';
import { forgeUrl } from '../project/forge.ts';
import type { Project } from '../project/project.ts';
import { type Destination, urlSuffix } from './destination.ts';
import type { OtherLink } from './link-context.ts';
import type { LinkedFile } from './linked-files.ts';
import type { FileTarget } from './targets.ts';

/** The pages of a forge that a README reaches by going up from `blob/main/`. */
const FORGE_PAGE =
  /^\.\.\/\.\.\/((issues|pulls?|releases|wiki|discussions|actions|tags|commits?|compare|security|graphs|blob|tree|raw)(\/.*)?)$/;

/** Leads to a file or folder in the repository, by the `source` template or else on its forge. */
export function inRepository(
  { config, forge }: Project,
  { path, isFile }: LinkedFile,
  { fragment }: FileTarget,
): Destination | undefined {
  const template = path.startsWith('..') ? undefined : config.source?.replace(/#.*/, '');
  const url =
    template?.replace('{file}', () => encodePath(path)) ??
    (forge && forgeUrl(forge, path, { view: isFile ? 'file' : 'folder' }));
  return url === undefined ? undefined : { href: url + urlSuffix({ fragment }) };
}

/** A link such as `../../issues` was written to be followed on the forge. */
export function toForgePage(
  { forge }: Project,
  { written, target, from }: OtherLink,
): Destination | undefined {
  if (!forge || !written.startsWith('..')) return undefined;
  const path = written.replace(/[?#].*/s, '');
  const page = FORGE_PAGE.exec(posix.join(forge.folder, posix.dirname(from.path), path))?.[1];
  return page === undefined ? undefined : { href: `${forge.url}/${page}${urlSuffix(target)}` };
}
