/** Writes down what was detected in a project, as a config that builds the same site. */
import { posix, resolve } from 'node:path';
import { stringify } from 'yaml';
import { openCache } from '../cache/cache.ts';
import { addressOf } from '../hosting/address.ts';
import type { Config } from '../model/config.ts';
import { projectPath } from '../model/library.ts';
import { DEFAULT_STRINGS } from '../model/strings.ts';
import type { PagePlan } from '../pages/plan.ts';
import { usableRedirects } from '../parts/lessons/former-pages.ts';
import { planProject } from '../parts/lessons/plan.ts';
import { prepareBuild } from '../pipeline/prepare.ts';
import { assembleSite } from '../pipeline/site.ts';
import type { Options } from '../project/config-schema.ts';
import { exclusionsOf } from '../project/exclusion.ts';
import { listFileSet } from '../project/file-set.ts';
import type { Project } from '../project/project.ts';

const HEADER = '# What `langtour init` found in this project.\n';
const GLOB_SYNTAX = /[*?[\]{}()!+@|]/g;

/**
 * A detected library leaves out its tests and examples, and a named one does not. Returns the paths
 * to exclude for that: each such source, or its outermost folder of which no file was read.
 */
function skippedSources({ root, config, libraries, languages, pages }: Project): string[] {
  const excludes = exclusionsOf(root, { exclude: config.exclude });
  const read = [pages, ...libraries].flatMap((set) =>
    set.files.map(({ path }) => posix.join(set.folder, path)),
  );
  const used = new Set(read.flatMap(prefixesOf));
  const skipped = libraries.flatMap((library) => {
    const set = listFileSet(root, resolve(root, library.config.path), excludes);
    const sources = set.paths.filter((path) => languages.forFile(path)?.id === library.language);
    const paths = sources.map((path) => projectPath(set, path));
    return paths.flatMap((path) => prefixesOf(path).find((prefix) => !used.has(prefix)) ?? []);
  });
  return [...new Set(skipped)].map((path) => path.replace(GLOB_SYNTAX, '\\$&'));
}

/** Returns `a`, `a/b` and `a/b/c` for `a/b/c`. */
function prefixesOf(path: string): string[] {
  return path.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'));
}

/** The former site's redirects that a build writes. Only the whole site shows which those are. */
async function keptRedirects(project: Project, plan: PagePlan): Promise<Config['redirects']> {
  const sources = Object.keys(project.formerRedirects);
  if (sources.length === 0) return {};
  const options = { address: addressOf({}), html: false, cache: openCache() };
  const site = await assembleSite({ ...project, formerRedirects: {} }, options);
  const usable = Object.entries(usableRedirects(project, plan, site));
  return Object.fromEntries(usable.filter(([from]) => sources.includes(from)));
}

function isEmpty(value: unknown): boolean {
  return (
    value === undefined || (typeof value === 'object' && Object.keys(value ?? {}).length === 0)
  );
}

/** Only the resolved libraries show where links to another tool's API pages lead. */
async function withFinalLinks(project: Project): Promise<Project> {
  if (project.apiLinks.length === 0) return project;
  const options = { address: addressOf({}), html: false, cache: openCache() };
  const { context } = await prepareBuild(project, options);
  return context.project;
}

/** `read` must have been read without a config. */
export async function foundConfig(read: Project): Promise<string> {
  const project = await withFinalLinks(read);
  const { config, generator, pages } = project;
  const { plan } = planProject(project, DEFAULT_STRINGS, openCache(), '');
  const usesHome = plan.pages.some(({ path }) => path === pages.home);
  const options: Options = {
    title: config.title,
    description: config.description,
    lang: config.lang === 'en' ? undefined : config.lang,
    // A README alone is not written down, so that a later `docs` folder is found.
    pages: pages.single ? undefined : config.pages,
    home: usesHome ? config.home : undefined,
    static: config.static,
    exclude: [...config.exclude, ...skippedSources(project)],
    libraries: config.libraries.map(({ path, language, name, standard }) => ({
      path,
      language,
      name,
      standard: standard || undefined,
    })),
    releases: config.releases,
    repository: config.repository,
    edit: config.edit,
    logo: config.logo,
    darkLogo: config.darkLogo,
    logoReplacesTitle: config.logoReplacesTitle,
    favicon: config.favicon,
    headerLinks: config.headerLinks,
    generator,
    nav: config.nav,
    redirects: await keptRedirects(project, plan),
  };
  const given = Object.entries(options).filter(([, value]) => !isEmpty(value));
  const style = { lineWidth: 0, aliasDuplicateObjects: false };
  return HEADER + stringify(Object.fromEntries(given), style);
}
