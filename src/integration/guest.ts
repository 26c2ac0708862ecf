/** What changes when the Astro project is another site, to which langtour only adds pages. */
import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import { NOT_FOUND_URL } from '../pages/site-page.ts';
import { assembleSite, type Site } from '../pipeline/site.ts';
import type { Project } from '../project/project.ts';
import { isWithin, statOf } from '../system/files.ts';
import { PACKAGE_ROOT } from '../system/package.ts';

const HOSTS_URLS = new Set(['/', NOT_FOUND_URL]);
const HOME_MARKDOWN = 'index.md';
/** Vite's default, in bytes. */
const DEFAULT_INLINE_LIMIT = 4096;

export function hasStarlight({ integrations }: AstroConfig): boolean {
  return integrations.some(({ name }) => name === '@astrojs/starlight');
}

function hasPagesIn({ root, config }: Project, folder: string): boolean {
  if (config.pages === undefined || !statOf(folder)) return false;
  return isWithin(realpathSync(folder), realpathSync(resolve(root, config.pages)));
}

/** The name and the logo that were read from the host's config stay. */
function withoutPages(project: Project): Project {
  const { config, pages, generatorFiles } = project;
  const isAboutPages = (file: string): boolean =>
    generatorFiles.includes(file) || isWithin(pages.folder, file);
  return {
    ...project,
    config: { ...config, nav: undefined, home: undefined },
    generator: undefined,
    formerRedirects: {},
    pages: { folder: pages.folder, single: false, files: [], diagnostics: [] },
    found: project.found.filter((phrase) => !phrase.includes(pages.folder)),
    diagnostics: project.diagnostics.filter(({ file }) => !isAboutPages(file)),
  };
}

function asGuest(site: Site): Site {
  return {
    ...site,
    meta: { ...site.meta, guest: true },
    pages: site.pages.filter(({ url }) => !HOSTS_URLS.has(url)),
    records: site.records.filter(({ url }) => !HOSTS_URLS.has(url)),
    assets: site.assets.filter(({ path }) => path !== HOME_MARKDOWN),
  };
}

/** Returns an `assembleSite` that leaves out the home page, the 404 page and Starlight's pages. */
export function guestAssembler(
  host: AstroConfig,
  warn: (text: string) => void,
): typeof assembleSite {
  const starlightPages = join(fileURLToPath(host.srcDir), 'content/docs');
  return async (project, options) => {
    const isHosts = hasStarlight(host) && hasPagesIn(project, starlightPages);
    const site = await assembleSite(isHosts ? withoutPages(project) : project, options);
    const home = site.pages.find(({ url }) => url === '/')?.file;
    if (home) {
      warn(
        `\`${home}\` is not published, since \`/\` is the host's. ` +
          'Give it a `slug`, or set `guest: false`.',
      );
    }
    return asGuest(site);
  };
}

/** Returns a value for Vite's `assetsInlineLimit` that differs from the host's only for the theme. */
export function inlineLimitBeside(
  host: AstroConfig,
): (file: string, content: Buffer) => boolean | undefined {
  const limit = host.vite.build?.assetsInlineLimit ?? DEFAULT_INLINE_LIMIT;
  return (file, content) => {
    if (isWithin(join(PACKAGE_ROOT, 'site'), file)) return false;
    return typeof limit === 'function' ? limit(file, content) : content.length < Number(limit);
  };
}
