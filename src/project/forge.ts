/** Links to the project's files on the forge that hosts its repository. */
import { posix } from 'node:path';
import { cacheKey } from '../cache/key.ts';
import type { GeneratorId } from '../model/generator.ts';
import { encodePath } from '../model/url.ts';
import type { Adoption } from './adoption.ts';
import { type Checkout, readCheckout } from './checkout.ts';
import type { Options } from './config-schema.ts';
import { type ForgeLayout, parseRepository, type Repository } from './repository.ts';

/** Where the project's files are on a forge whose URL layout is known. */
export interface Forge extends Pick<Checkout, 'folder' | 'tracked'> {
  /** The repository's address. */
  url: string;
  branch: string;
  layout: ForgeLayout;
  /** A cache key for all of these. */
  key: string;
}

export interface ForgeLink {
  view?: 'file' | 'folder' | 'edit';
  line?: number;
  /** A tag or commit, in place of the branch. */
  ref?: string;
}

/** These have no setting for the docs' repository, only links that may lead to the product's. */
const LINKS_TO_PRODUCT = new Set<GeneratorId | undefined>(['starlight', 'vitepress', 'docusaurus']);
const OUTSIDE_REPOSITORY = /^(?:\.\.(?:\/|$)|\/|[a-z]:)/i;

/**
 * Returns the URL of a file or folder, whose path is relative to the project. There is none for a
 * path outside the repository, or for one that git does not track.
 */
export function forgeUrl(
  forge: Forge,
  path: string,
  { view = 'file', line, ref }: ForgeLink = {},
): string | undefined {
  if (posix.isAbsolute(path)) return undefined;
  const fromTop = posix.join(forge.folder, path, '.').normalize();
  if (fromTop === '.') return forge.url;
  const isUntracked = ref === undefined && forge.tracked?.has(fromTop) === false;
  if (isUntracked || OUTSIDE_REPOSITORY.test(fromTop)) return undefined;

  const prefix = view === 'edit' ? '' : (forge.layout.branchPrefix ?? '');
  const page = forge.layout[view]
    .replaceAll('{ref}', () => encodePath(ref ?? prefix + forge.branch))
    .replace('{path}', () => encodePath(fromTop));
  const fragment = line === undefined ? '' : forge.layout.line.replace('{line}', String(line));
  return `${forge.url}/${page}${fragment}`;
}

function forgeOf({ url, layout }: Repository, checkout: Checkout | undefined): Forge | undefined {
  if (!layout) return undefined;
  const { folder = '', branch = 'main', tracked } = checkout ?? {};
  const key = cacheKey(url, folder, branch, [...(tracked ?? [])].join('\0'));
  return { url, branch, folder, tracked, layout, key };
}

/** The config's repository wins, then the generator's, then git's remote on a known forge. */
export function findForge(
  root: string,
  written: Options['repository'],
  { generator, options }: Adoption,
): { repository?: Repository; forge?: Forge } {
  if (written === false) return {};
  const checkout = readCheckout(root);
  const anyRemote = parseRepository(checkout?.remote ?? '');
  const remote = anyRemote?.layout && anyRemote;
  const adopted = parseRepository(options.repository || '');
  const isAnother =
    remote !== undefined && remote.name.toLowerCase() !== adopted?.name.toLowerCase();
  const isDoubtful = !adopted?.layout || (isAnother && LINKS_TO_PRODUCT.has(generator?.id));
  const found = isDoubtful ? (remote ?? adopted) : adopted;

  const repository = written === undefined ? found : parseRepository(written);
  return { repository, forge: repository && forgeOf(repository, checkout) };
}
