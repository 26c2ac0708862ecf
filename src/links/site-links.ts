/** The link policy: where each link and image in the author's Markdown leads on the site. */
import { resolve } from 'node:path';
import type { SymbolUrls } from '../api/symbols/urls.ts';
import { redirectPath } from '../hosting/redirects.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { anyOf } from '../model/pattern.ts';
import { withBase } from '../model/url.ts';
import type { PagePlan } from '../pages/plan.ts';
import { releasesUrl } from '../pages/releases-url.ts';
import type { FileAccess } from '../project/access.ts';
import type { Project } from '../project/project.ts';
import { notesOf } from '../project/prose-files.ts';
import type { Resolver } from '../resolve/resolver.ts';
import { relativePath } from '../system/files.ts';
import { type Destination, type LinkSource, type SiteLinks, urlSuffix } from './destination.ts';
import { createSymbolsAt, type SymbolsAt } from './former-reference.ts';
import {
  findLinkedFile,
  inRepository,
  isMedia,
  type LinkedFile,
  publishedCopy,
} from './linked-files.ts';
import {
  createLinkResolver,
  type FileTarget,
  type LinkTarget,
  type SiteTarget,
} from './targets.ts';

interface LinkInputs {
  project: Project;
  plan: PagePlan;
  files: FileAccess;
  base: string;
  resolver: Resolver;
  urls: SymbolUrls;
}

interface LinkContext extends LinkInputs {
  symbolsAt: SymbolsAt;
  /** The output paths of the config's redirects. */
  redirects: Set<string>;
  /** The paths of the files that hold release notes. */
  changelogs: Set<string>;
}

/** A link that leads to none of the author's pages. */
interface OtherLink {
  written: string;
  target: FileTarget;
  /** The file or folder that it names, if there is one. */
  file: LinkedFile | undefined;
  from: LinkSource;
}

/** What later stages write. These URLs are not known yet when a page is rendered. */
const GENERATED_URL = anyOf(
  '',
  /^\/(reference|releases|release-notes|changes|versions)\//,
  /^\/(api\.json|llms\.txt|sitemap[\w-]*\.xml)$/,
  /\/index\.md$/,
);

/** What the path of each page starts with. */
function pagesPrefix({ pages }: Project): string {
  return pages.folder === '.' ? '' : `${pages.folder}/`;
}

function relativeToPages(project: Project, path: string): string {
  const { root, pages } = project;
  const prefix = pagesPrefix(project);
  if (path.startsWith(prefix)) return path.slice(prefix.length);
  return relativePath(resolve(root, pages.folder), resolve(root, path));
}

function isInPagesFolder(project: Project, { path }: LinkedFile): boolean {
  return !project.pages.single && path.startsWith(pagesPrefix(project));
}

function toSiteUrl(base: string, written: string, target: SiteTarget): Destination {
  return {
    href: written.startsWith('#') ? written : withBase(base, target.url) + urlSuffix(target),
    expects: target.url + urlSuffix({ fragment: target.fragment }),
  };
}

function toReleaseNotes(
  { changelogs, base, plan }: LinkContext,
  { file }: OtherLink,
): Destination | undefined {
  if (!file || !changelogs.has(file.path)) return undefined;
  return { href: withBase(base, releasesUrl(plan)) };
}

function toGeneratedUrl(
  { base }: LinkContext,
  { written, target, file }: OtherLink,
): Destination | undefined {
  const namesMarkdownFile = PAGE_EXTENSION.test(written) && !written.startsWith('/');
  if (!GENERATED_URL.test(target.url) || file?.isFile || namesMarkdownFile) return undefined;
  return toSiteUrl(base, written, target);
}

/** A link into the reference that another generator made leads to the same symbol in ours. */
function toSymbol(
  { symbolsAt, urls }: LinkContext,
  { written, file }: OtherLink,
): Destination | undefined {
  if (!written.startsWith('/') || file?.isFile) return undefined;
  const symbols = symbolsAt(written);
  return symbols && { href: urls.link(symbols.map(({ id }) => id))?.href };
}

function toFile(context: LinkContext, { target, file, from }: OtherLink): Destination | undefined {
  if (!file) return undefined;
  const amongPages = isInPagesFolder(context.project, file);
  const isUnpublishedPage = amongPages && (!file.isFile || PAGE_EXTENSION.test(file.path));
  if (isUnpublishedPage) return undefined;

  const isSourceFile = !amongPages && !isMedia(file.path);
  const source = isSourceFile ? inRepository(context.project, file, target) : undefined;
  return source ?? publishedCopy(context, file, target, from);
}

/**
 * The host may serve other things beside this site, so an author's link from the root is kept as
 * written, with no slash added. The link check still reports it.
 */
function toUnknownUrl({ base }: LinkContext, { written, target, from }: OtherLink): Destination {
  if (!from.trusted || !written.startsWith('/')) return { missing: true };
  const destination = toSiteUrl(base, written, target);
  const gainedSlash = `${written.replace(/[?#].*/s, '')}/` === target.url;
  return gainedSlash ? { ...destination, href: withBase(base, written) } : destination;
}

export function createSiteLinks(inputs: LinkInputs): SiteLinks {
  const { project, plan, base, resolver } = inputs;
  const { config, pages, releases } = project;
  const targets = createLinkResolver(plan, { links: config.links, base, folder: pages.folder });
  const context: LinkContext = {
    ...inputs,
    symbolsAt: createSymbolsAt(resolver.catalog),
    redirects: new Set(Object.keys(config.redirects).map(redirectPath)),
    changelogs: new Set(releases.flatMap(notesOf).map(({ path }) => path)),
  };
  const targetOf = (written: string, { path, url }: LinkSource): LinkTarget =>
    targets.resolve(written, { path: relativeToPages(project, path), url });

  return {
    link(written, from) {
      const target = targetOf(written, from);
      if (target.kind === 'external') return { href: target.href };
      if (target.kind === 'page' || context.redirects.has(redirectPath(target.url))) {
        return toSiteUrl(base, written, target);
      }
      const link = { written, target, from, file: findLinkedFile(context, written, target, from) };
      return (
        toReleaseNotes(context, link) ??
        toGeneratedUrl(context, link) ??
        toSymbol(context, link) ??
        toFile(context, link) ??
        toUnknownUrl(context, link)
      );
    },
    image(written, from) {
      const target = targetOf(written, from);
      if (target.kind === 'external') return { href: target.href };
      if (target.kind === 'page') return { missing: true };
      const file = findLinkedFile(context, written, target, from);
      return file?.isFile ? publishedCopy(context, file, target, from) : { missing: true };
    },
  };
}
