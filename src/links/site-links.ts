import { posix, resolve } from 'node:path';
import type { SymbolUrls } from '../api/symbols/urls.ts';
import { hashedPath } from '../hosting/hashed-path.ts';
import { redirectPath } from '../hosting/redirects.ts';
import type { FileDependencies } from '../model/file-dependencies.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import type { Asset } from '../model/site.ts';
import { withBase } from '../model/url.ts';
import type { PagePlan } from '../pages/plan.ts';
import { releasesUrl } from '../pages/releases-url.ts';
import type { FileAccess, FoundFile } from '../project/access.ts';
import type { Project } from '../project/project.ts';
import { notesOf } from '../project/prose-files.ts';
import type { Resolver } from '../resolve/resolver.ts';
import { relativePath } from '../system/files.ts';
import { createSymbolsAt } from './former-reference.ts';
import { createLinkResolver, type LinkTarget } from './targets.ts';

/** The text that holds a link. */
export interface LinkSource {
  /** Relative to the project. */
  path: string;
  /** Where it is shown. */
  url: string;
  /** A stranger's text may publish no file but a picture that cannot hold a script. */
  trusted: boolean;
  dependencies: FileDependencies;
}

export interface Destination {
  /** With the base. Absent if the link is better shown as text. */
  href?: string;
  /** A URL of this site, without the base, that must turn out to exist. */
  expects?: string;
  asset?: Asset;
  missing?: boolean;
}

/** Says where links and images lead. */
export interface SiteLinks {
  link(target: string, from: LinkSource): Destination;
  image(target: string, from: LinkSource): Destination;
  /** Whether an MDX page can import this. */
  canImport(specifier: string, from: LinkSource): boolean;
}

const RASTER = /\.(png|jpe?g|gif|webp|avif)$/i;
const MEDIA = /\.(png|jpe?g|gif|webp|avif|svg|ico|mp4|webm|mp3|ogg)$/i;
/** What later stages write, which no page can know of yet. */
const GENERATED =
  /^\/((reference|releases|release-notes|changes|versions)\/|(api\.json|llms\.txt|sitemap[\w-]*\.xml)$)|\/index\.md$/;
const IMPORTABLE = ['', '.js', '.mjs', '.ts', '/index.js', '/index.ts'];
const NEEDS_RENDERER = /\.(mdx?|[jt]sx|vue|svelte)$/i;

type Local = Extract<LinkTarget, { kind: 'other' }>;

function tail({ query, fragment }: { query?: string; fragment?: string }): string {
  return (query ? `?${query}` : '') + (fragment ? `#${fragment}` : '');
}

export function createSiteLinks(
  project: Project,
  plan: PagePlan,
  site: { files: FileAccess; base: string; resolver: Resolver; urls: SymbolUrls },
): SiteLinks {
  const { files: access, base } = site;
  const symbolsAt = createSymbolsAt(site.resolver.catalog);
  const { root, config, pages } = project;
  const resolver = createLinkResolver(plan, { links: config.links, base, folder: pages.folder });
  const redirects = new Set(Object.keys(config.redirects).map(redirectPath));
  const notes = new Set(project.releases.flatMap(notesOf).map(({ path }) => path));
  const inPages = pages.folder === '.' ? '' : `${pages.folder}/`;
  const resolveFrom = (target: string, { path, url }: LinkSource): LinkTarget => {
    const inside = path.startsWith(inPages)
      ? path.slice(inPages.length)
      : relativePath(resolve(root, pages.folder), resolve(root, path));
    return resolver.resolve(target, { path: inside, url });
  };

  /** Other generators serve `static/` and `public/` from the root, and Docusaurus calls the project `@site`. */
  const fileOf = (
    written: string,
    target: Local,
    from: LinkSource,
  ): (FoundFile & { path: string }) | undefined => {
    const served = written.startsWith('/')
      ? target.files.flatMap((file) => [`static/${file}`, `public/${file}`, file])
      : [];
    const aliased = written.startsWith('@site/') ? [written.slice('@site/'.length)] : [];
    const paths = [
      ...target.files.map((file) => relativePath(root, resolve(root, pages.folder, file))),
      ...served,
      ...aliased,
    ];
    for (const path of new Set(paths.flatMap((each) => [each, each.normalize('NFD')]))) {
      const found = access.find(path, from.dependencies);
      if (found) return { ...found, path };
    }
    return undefined;
  };
  const publish = (
    file: FoundFile & { path: string },
    target: Local,
    { trusted }: LinkSource,
  ): Destination | undefined => {
    const names = [file.path, file.absolute];
    const allowed = trusted
      ? names.every((name) => MEDIA.test(name)) ||
        (file.inside && !/(^|\/)\.[^./]/.test(file.path) && !PAGE_EXTENSION.test(file.path))
      : file.inside && names.every((name) => RASTER.test(name));
    if (!file.isFile || !allowed) return undefined;
    const path = hashedPath(posix.basename(file.path), access.bytes(file));
    return {
      href: base + encodeURI(path) + tail({ fragment: target.fragment }),
      asset: { path, copyOf: file.absolute },
    };
  };
  const inRepository = (path: string, { fragment }: Local): Destination | undefined => {
    if (!config.source || path.startsWith('..')) return undefined;
    return {
      href:
        config.source
          .replace(/#.*/, '')
          .replace('{file}', path.split('/').map(encodeURIComponent).join('/')) +
        tail({ fragment }),
    };
  };

  return {
    link(written, from) {
      const target = resolveFrom(written, from);
      if (target.kind === 'external') return { href: target.href };
      const expects = target.url + tail({ fragment: target.fragment });
      const onSite = {
        href: written.startsWith('#') ? written : withBase(base, target.url) + tail(target),
        expects,
      };
      if (target.kind === 'page' || redirects.has(redirectPath(target.url))) return onSite;
      const file = fileOf(written, target, from);
      if (file && notes.has(file.path)) return { href: withBase(base, releasesUrl(plan)) };
      if (
        GENERATED.test(target.url) &&
        !file?.isFile &&
        !(PAGE_EXTENSION.test(written) && !written.startsWith('/'))
      ) {
        return onSite;
      }
      const symbols = written.startsWith('/') && !file?.isFile ? symbolsAt(written) : undefined;
      if (symbols) return { href: site.urls.link(symbols.map(({ id }) => id))?.href };
      const isOwnPage =
        file !== undefined &&
        !pages.single &&
        file.path.startsWith(inPages) &&
        (!file.isFile || PAGE_EXTENSION.test(file.path));
      // What an author links to from the root may be served beside this site, so that link stays, with no slash added.
      const asWritten =
        `${written.replace(/[?#].*/s, '')}/` === target.url ? withBase(base, written) : onSite.href;
      if (!file || isOwnPage) {
        return from.trusted && written.startsWith('/')
          ? { href: asWritten, expects }
          : { missing: true };
      }
      const amongPages = !pages.single && file.path.startsWith(inPages);
      return (
        (amongPages || MEDIA.test(file.path) ? undefined : inRepository(file.path, target)) ??
        publish(file, target, from) ??
        {}
      );
    },
    image(written, from) {
      const target = resolveFrom(written, from);
      if (target.kind === 'external') return { href: target.href };
      const file = target.kind === 'other' ? fileOf(written, target, from) : undefined;
      return target.kind === 'other' && file?.isFile
        ? (publish(file, target, from) ?? {})
        : { missing: true };
    },
    canImport(specifier, { path, dependencies }) {
      const [name = ''] = specifier.split('?');
      if (NEEDS_RENDERER.test(name) && name === specifier) return false;
      if (/^astro([:/]|$)/.test(name)) return true;
      const [packageName] = /^(@[\w.-]+\/)?\w[\w.-]*/.exec(name) ?? [];
      if (packageName) return access.hasPackage(packageName, path, dependencies);
      return (
        name.startsWith('.') &&
        IMPORTABLE.some(
          (ending) =>
            access.find(posix.join(posix.dirname(path), name) + ending, dependencies)?.isFile,
        )
      );
    },
  };
}
