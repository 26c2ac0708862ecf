/** The Vite plugin through which the theme imports an author's components and MDX scripts. */
import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { AstroUserConfig } from 'astro';
import { PACKAGE_ROOT } from '../system/package.ts';

/** The theme's components that an author may replace. */
export const OVERRIDABLE = ['Head', 'Header', 'Sidebar', 'Hero', 'Footer'] as const;
export type Overrides = Partial<Record<(typeof OVERRIDABLE)[number], string>>;

/** What the theme is compiled with, besides its own files. */
export interface ThemeInputs {
  /** The project's folder. */
  root: string;
  /** The root of the other generator's project, relative to `root`. */
  siteFolder?: string;
  /** The JavaScript of each MDX page that has some, by the page's path in the project. */
  scripts: Record<string, string>;
  /** The absolute paths of the author's replacement components. */
  components: Overrides;
}

export type VitePlugin = Extract<
  NonNullable<NonNullable<AstroUserConfig['vite']>['plugins']>[number],
  { name: string }
>;

const SCRIPTS_ID = 'virtual:langtour/scripts';
const COMPONENT_PREFIX = 'virtual:langtour/components/';
const SCRIPT_SUFFIX = '.langtour-script.js';

/** Vite's ids use `/` on every platform. */
export function toViteId(path: string): string {
  return path.replaceAll('\\', '/');
}

/** A page's script gets an id beside the page, so that its relative imports resolve from there. */
function scriptId(root: string, page: string): string {
  return toViteId(join(realpathSync(root), page)) + SCRIPT_SUFFIX;
}

export function isPageScript(id: string): boolean {
  return id.endsWith(SCRIPT_SUFFIX);
}

/** Resolves to the author's replacement for a component, or else to the theme's own. */
function resolveComponent(id: string, { components }: ThemeInputs): string | undefined {
  const name = OVERRIDABLE.find((candidate) => COMPONENT_PREFIX + candidate === id);
  if (!name) return undefined;
  return toViteId(components[name] ?? join(PACKAGE_ROOT, 'site/components', `${name}.astro`));
}

function loadPageScript(id: string, { root, scripts }: ThemeInputs): string | undefined {
  const page = Object.keys(scripts).find((candidate) => scriptId(root, candidate) === id);
  return page === undefined ? undefined : scripts[page];
}

/** Writes a module that exports a map from each page's path to its script's default export. */
function scriptsModule({ root, scripts }: ThemeInputs): string {
  const pages = Object.keys(scripts);
  const imports = pages.map(
    (page, index) => `import slots${index} from ${JSON.stringify(scriptId(root, page))};\n`,
  );
  const entries = pages.map((page, index) => `[${JSON.stringify(page)}, slots${index}]`);
  return `${imports.join('')}export const scripts = new Map([${entries.join(', ')}]);\n`;
}

/** Writes the export that gives the `Astro.locals` which the pages' components may expect. */
function localsExport({ root, siteFolder = '.', scripts }: ThemeInputs): string {
  if (Object.keys(scripts).length === 0) return 'export const localsOf = () => ({});\n';
  const standIn = toViteId(join(PACKAGE_ROOT, 'src/theme/stand-ins/starlight-locals.ts'));
  const folder = JSON.stringify(resolve(root, siteFolder));
  return (
    `import { starlightLocals } from ${JSON.stringify(standIn)};\n` +
    `export const localsOf = (props) => starlightLocals(${folder}, props);\n`
  );
}

/** Serves the theme's `virtual:langtour/` imports. `inputs` is called again on each load. */
export function virtualModules(inputs: () => ThemeInputs): VitePlugin {
  return {
    name: 'langtour:virtual-modules',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^virtual:langtour\/|\.langtour-script\.js$/ },
      handler(id) {
        if (id.startsWith(COMPONENT_PREFIX)) return resolveComponent(id, inputs());
        // The `\0` prefix tells other plugins that the module is not a file.
        return id === SCRIPTS_ID ? `\0${SCRIPTS_ID}` : id;
      },
    },
    load: {
      filter: { id: /virtual:langtour\/scripts$|\.langtour-script\.js$/ },
      handler(id) {
        if (isPageScript(id)) return loadPageScript(id, inputs());
        return scriptsModule(inputs()) + localsExport(inputs());
      },
    },
  };
}

/** Nothing is inlined, so that pages work under a strict Content-Security-Policy. */
export const NO_INLINING = {
  build: { inlineStylesheets: 'never' },
  vite: { build: { assetsInlineLimit: 0 } },
} as const;
