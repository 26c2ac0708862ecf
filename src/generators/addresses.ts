/** The URLs in a config: the site's own, its repository's, the edit link and the redirects. */
import { redirectError } from '../hosting/redirects.ts';
import type { Setting } from './config/setting.ts';
import { isExternal, linkOf } from './navigation.ts';
import type { SiteDraft } from './site-draft.ts';

/** What follows a repository's address in the URL of one of its files, on the usual forges. */
const FILE_VIEW = /^(https?:\/\/[^/]+(?:\/[^/]+){2,}?)(?:\/-)?\/(?:edit|_edit|blob|tree|src)\//;

/** Returns an http or https URL without its credentials. */
export function webUrl(written: string | undefined): string | undefined {
  if (!written || !/^https?:\/\//i.test(written) || !URL.canParse(written)) return undefined;
  return written.replace(/^(https?:\/\/)[^/\\?#]*@/i, '$1');
}

/** Returns `a/b/` for `/a/b`, and an empty string for the root. */
export function asPrefix(path: string): string {
  const segments = path.split('/').filter((segment) => segment !== '' && segment !== '.');
  return segments.map((segment) => `${segment}/`).join('');
}

/** Records where the site was served. Without `base`, the path of `url` is that. */
export function setAddress({ generator }: SiteDraft, url: string | undefined, base?: string): void {
  const address = webUrl(url);
  const parsed = address === undefined ? undefined : new URL(address);
  const path = `/${asPrefix(base ?? parsed?.pathname ?? '')}`;
  if (path !== '/') generator.base = path;
  if (parsed) generator.url = parsed.origin + path;
}

/** `written` may be the URL of a folder in the repository. */
export function setRepository(site: SiteDraft, written: string | undefined): void {
  const url = webUrl(written);
  if (url === undefined) return;
  const repository = FILE_VIEW.exec(url)?.[1] ?? url.replace(/(?:\.git)?\/?$/, '');
  const path = URL.parse(repository)?.pathname ?? '';
  const hasOwnerAndName = asPrefix(path).split('/').length > 2;
  if (hasOwnerAndName) site.settings.repository ??= repository;
}

/**
 * Takes the edit link from a template whose `{file}` is relative to `folder`. Ours is relative to
 * the project, so the template must name that folder just before it.
 */
export function setEditLink(
  site: SiteDraft,
  origin: Setting,
  template: string | undefined,
  folder: string,
): void {
  if (template === undefined) return;
  const url = webUrl(template) ?? '';
  const ownPart = `${asPrefix(folder)}{file}`;
  if (FILE_VIEW.test(url)) setRepository(site, url);
  if (url.includes(folder === '.' ? ownPart : `/${ownPart}`)) {
    site.settings.edit ??= url.replace(ownPart, '{file}');
    return;
  }
  const message = `This edit link does not lead to \`${folder}\`, so it is left out. Set \`edit\` in \`langtour.yaml\`.`;
  origin.note({ topic: 'edit links', key: 'edit', message });
}

/** Returns the template for the files below a URL. */
export function filesBelow(url: string | undefined): string | undefined {
  return url === undefined ? undefined : `${url.replace(/\/$/, '')}/{file}`;
}

/** Both addresses start at the site's root, unless `to` is on another site. */
export function addRedirect(
  site: SiteDraft,
  origin: Setting,
  from: string | undefined,
  to: string | undefined,
): void {
  if (from === undefined || to === undefined) return;
  const source = from.replace(/^(?:\.?\/)?/, '/');
  const target = isExternal(to) ? to : (linkOf(site, to) ?? withoutBase(site, to));
  const isPattern = /[[(:]/.test(source);
  if (isPattern || redirectError(source, target)) {
    const message = `The redirect from \`${from}\` is left out: only a whole page at a plain path can be redirected. Set it up on your host, or mend the links to it.`;
    origin.note({ topic: 'redirects', message });
    return;
  }
  site.settings.redirects ??= {};
  site.settings.redirects[source] = target;
}

function withoutBase({ generator: { base = '/' } }: SiteDraft, path: string): string {
  return path.startsWith(base) ? path.slice(base.length - 1) : `/${path.replace(/^\//, '')}`;
}
