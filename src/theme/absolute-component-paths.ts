import { existsSync } from 'node:fs';
import { sep } from 'node:path';
import { PACKAGE_ROOT } from '../system/package.ts';
import { missingPrivateApi } from '../system/private-api.ts';
import type { VitePlugin } from './virtual-modules.ts';

/** The id of a component's script or style, such as `/a/Header.astro?astro&type=style`. */
const COMPONENT_PART_ID = /^\/.*\.astro\?astro&/;

function sharesFolderWithTheme(root: string): boolean {
  const [, topFolder] = root.split('/');
  return topFolder === PACKAGE_ROOT.split(sep)[1];
}

/**
 * Works around a bug in Astro. If a component and the root share no folder, as in a global install,
 * Astro reads the component's absolute path as relative to the root, and loses its scripts and
 * styles. This plugin calls Astro's loader with Vite's `/@fs` prefix, which marks a path absolute.
 * That loader is private to Astro. Without it, a build that needs the workaround stops at once.
 */
export function absoluteComponentPaths(): VitePlugin {
  let astroLoad: Extract<VitePlugin, { load?: unknown }>['load'];
  return {
    name: 'langtour:absolute-component-paths',
    enforce: 'pre',
    configResolved({ plugins, root }) {
      astroLoad = plugins.find(({ name, load }) => name === 'astro:build' && load)?.load;
      if (typeof astroLoad !== 'object' && !sharesFolderWithTheme(root)) {
        throw missingPrivateApi('astro', 'the Vite plugin `astro:build`');
      }
    },
    load: {
      order: 'pre',
      filter: { id: COMPONENT_PART_ID },
      handler(id, options) {
        const path = id.replace(/\?.*/, '');
        if (typeof astroLoad !== 'object' || !existsSync(path)) return undefined;
        return astroLoad.handler.call(this, `/@fs${id}`, options);
      },
    },
  };
}
