import { join } from 'node:path';
import type { AstroUserConfig } from 'astro';
import { PACKAGE_ROOT } from '../system/package.ts';

export const OVERRIDABLE = ['Head', 'Header', 'Sidebar', 'Hero', 'Footer'] as const;
export type Overrides = Partial<Record<(typeof OVERRIDABLE)[number], string>>;

/** What the theme is compiled with, besides its own files. */
export interface ThemeInputs {
  /** The project's folder. */
  root: string;
  /** The module of each MDX page that has one, by the page's path in the project. */
  scripts: Record<string, string>;
  /** Absolute paths. */
  components: Overrides;
}

export type VitePlugin = Extract<
  NonNullable<NonNullable<AstroUserConfig['vite']>['plugins']>[number],
  { name: string }
>;

const SCRIPTS = 'virtual:langtour/scripts';
const COMPONENT = 'virtual:langtour/components/';
const SCRIPT_SUFFIX = '.langtour-script.js';

/** Serves the theme's `virtual:langtour/` imports. `inputs` is asked again on each load. */
export function virtualModules(inputs: () => ThemeInputs): VitePlugin {
  // A page's script poses as a file beside the page, so that its relative imports resolve from there.
  const scriptId = (page: string): string =>
    join(inputs().root, page).replaceAll('\\', '/') + SCRIPT_SUFFIX;
  return {
    name: 'langtour:virtual-modules',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^virtual:langtour\/|\.langtour-script\.js$/ },
      handler(id) {
        if (!id.startsWith(COMPONENT)) return id === SCRIPTS ? `\0${SCRIPTS}` : id;
        const name = OVERRIDABLE.find((each) => COMPONENT + each === id);
        return (
          name &&
          (
            inputs().components[name] ?? join(PACKAGE_ROOT, 'site/components', `${name}.astro`)
          ).replaceAll('\\', '/')
        );
      },
    },
    load: {
      filter: { id: /virtual:langtour\/scripts$|\.langtour-script\.js$/ },
      handler(id) {
        const pages = Object.entries(inputs().scripts);
        if (id.endsWith(SCRIPT_SUFFIX)) return pages.find(([page]) => scriptId(page) === id)?.[1];
        const imports = pages.map(
          ([page], index) => `import slots${index} from ${JSON.stringify(scriptId(page))};\n`,
        );
        const entries = pages.map(([page], index) => `[${JSON.stringify(page)}, slots${index}]`);
        return `${imports.join('')}export const scripts = new Map([${entries.join(', ')}]);\n`;
      },
    },
  };
}

/** Nothing is inlined, so that pages work under a strict Content-Security-Policy. */
export const NO_INLINING = {
  build: { inlineStylesheets: 'never' },
  vite: { build: { assetsInlineLimit: 0 } },
} as const;
