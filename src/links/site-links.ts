/** The link policy: where each link and image in the author's Markdown leads on the site. */
import { resolve } from 'node:path';
import { redirectPath } from '../hosting/redirects.ts';
import { API_FOLDER } from '../model/generator.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { anyOf } from '../model/pattern.ts';
import { withBase } from '../model/url.ts';
import { releasesUrl } from '../pages/releases-url.ts';
import type { Project } from '../project/project.ts';
import { notesOf } from '../project/prose-files.ts';
import { relativePath } from '../system/files.ts';
import { type Destination, type LinkSource, type SiteLinks, urlSuffix } from './destination.ts';
import { pagesPrefix, toFile, toImageFile } from './file-links.ts';
import { toForgePage } from './forge-links.ts';
import { createReferenceAt, type ReferenceAt } from './former-api-links.ts';
import { createSymbolsAt, createSymbolsNamedBy, type SymbolsAt } from './former-reference.ts';
import { createGeneratedTargets, type GeneratedTargets } from './generated-targets.ts';
import type { LinkInputs, OtherLink } from './link-context.ts';
import { findLinkedFile } from './linked-files.ts';
import { createStaticLinks, type StaticLinks } from './static-links.ts';
import {
  createLinkResolver,
  type LinkResolver,
  type LinkTarget,
  type SiteTarget,
} from './targets.ts';

interface LinkContext extends LinkInputs {
  targets: LinkResolver;
  symbolsAt: SymbolsAt;
  symbolsNamedBy: SymbolsAt;
  referenceAt: ReferenceAt;
  toStaticFile: StaticLinks;
  generated: GeneratedTargets;
  /** The output paths of the config's redirects. */
  redirects: Set<string>;
  /** The paths of the files that hold release notes. */
  changelogs: Set<string>;
}

/** Docusaurus's way to say that a URL is none of its own pages. */
const PATHNAME_SCHEME = /^pathname:\/\//;

/** What later stages write. These URLs are not known yet when a page is rendered. */
const GENERATED_URL = anyOf(
  '',
  /^\/(reference|releases|release-notes|changes|versions)\//,
  /^\/(api\.json|llms\.txt|sitemap[\w-]*\.xml)$/,
  /\/index\.md$/,
);

function relativeToPages(project: Project, path: string): string {
  const { root, pages } = project;
  const prefix = pagesPrefix(project);
  if (path.startsWith(prefix)) return path.slice(prefix.length);
  return relativePath(resolve(root, pages.folder), resolve(root, path));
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
  const path = written.replace(/\/?(#.*)?$/s, '');
  const namesMarkdownFile = PAGE_EXTENSION.test(path) && !written.startsWith('/');
  if (!GENERATED_URL.test(target.url) || file?.isFile || namesMarkdownFile) return undefined;
  return toSiteUrl(base, written, target);
}

/** A link into the reference that another generator made leads to the same symbol in ours. */
function toSymbol(
  { symbolsAt, symbolsNamedBy, urls }: LinkContext,
  { written, target, file }: OtherLink,
): Destination | undefined {
  const isFromRoot = written.startsWith('/');
  if (isFromRoot ? file?.isFile : file) return undefined;
  const fragment = urlSuffix({ fragment: target.fragment });
  const spellings = isFromRoot ? [written] : target.files.map((name) => name + fragment);
  const symbols = spellings.map(symbolsAt).find(Boolean) ?? symbolsNamedBy(target.fragment ?? '');
  return symbols && { href: urls.link(symbols.map(({ id }) => id))?.href };
}

/** A link from the root is kept, since the other tool's output may be served beside this site. */
function toGeneratedFile(context: LinkContext, link: OtherLink): Destination | undefined {
  const note = context.generated(link);
  const isKept = link.from.trusted && link.written.startsWith('/');
  const [name = ''] = link.target.files;
  const isApiPage = note && name.split('/').some((segment) => API_FOLDER.test(segment));
  const inReference = isApiPage ? context.referenceAt(name) : undefined;
  if (inReference !== undefined) return { href: withBase(context.base, inReference) };
  return note && { href: isKept ? withBase(context.base, link.written) : undefined, note };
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

function targetOf(
  { targets, project }: LinkContext,
  written: string,
  from: LinkSource,
): LinkTarget {
  return targets.resolve(written, { path: relativeToPages(project, from.path), url: from.url });
}

function followLink(context: LinkContext, written: string, from: LinkSource): Destination {
  const target = targetOf(context, written, from);
  if (target.kind === 'external') return { href: target.href };
  if (target.kind === 'page' || context.redirects.has(redirectPath(target.url))) {
    return toSiteUrl(context.base, written, target);
  }
  const link = { written, target, from, file: findLinkedFile(context, written, target, from) };
  return (
    toReleaseNotes(context, link) ??
    context.toStaticFile(link) ??
    toForgePage(context.project, link) ??
    toGeneratedUrl(context, link) ??
    toSymbol(context, link) ??
    toFile(context, link) ??
    toGeneratedFile(context, link) ??
    toUnknownUrl(context, link)
  );
}

function followImage(context: LinkContext, written: string, from: LinkSource): Destination {
  const target = targetOf(context, written, from);
  if (target.kind === 'external') return { href: target.href };
  if (target.kind === 'page') return { missing: true };
  const link = { written, target, from, file: findLinkedFile(context, written, target, from) };
  return (
    context.toStaticFile(link) ??
    toImageFile(context, link) ??
    toGeneratedFile(context, link) ?? { missing: true }
  );
}

/** In a page that is a symbolic link, a path that fails from the link is tried from its target. */
function follow(
  context: LinkContext,
  rule: typeof followLink,
  written: string,
  from: LinkSource,
): Destination {
  const destination = rule(context, written.replace(PATHNAME_SCHEME, ''), from);
  // The author has said that the URL is no page of the site, so it is not checked.
  if (PATHNAME_SCHEME.test(written)) return { ...destination, expects: undefined };
  if (!destination.missing && !destination.note) return destination;

  const path = context.files.find(from.path, from.dependencies)?.realPath ?? from.path;
  if (path === from.path) return destination;
  const fromTarget = rule(context, written, { ...from, path });
  return fromTarget.missing ? destination : fromTarget;
}

export function createSiteLinks(inputs: LinkInputs): SiteLinks {
  const { project, plan, base, resolver, staticFiles } = inputs;
  const { config, pages, releases, generator } = project;
  const options = { links: config.links, base, folder: pages.folder, formerBase: generator?.base };
  const context: LinkContext = {
    ...inputs,
    targets: createLinkResolver(plan, options),
    symbolsAt: createSymbolsAt(resolver.catalog),
    symbolsNamedBy: createSymbolsNamedBy(resolver.catalog),
    referenceAt: createReferenceAt(project, resolver.catalog, inputs.urls),
    toStaticFile: createStaticLinks(staticFiles, base),
    generated: createGeneratedTargets(inputs),
    redirects: new Set(Object.keys(config.redirects).map(redirectPath)),
    changelogs: new Set(releases.flatMap(notesOf).map(({ path }) => path)),
  };
  return {
    link: (written, from) => follow(context, followLink, written, from),
    image: (written, from) => follow(context, followImage, written, from),
  };
}
