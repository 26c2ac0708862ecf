import { existsSync } from 'node:fs';
import type { VitePlugin } from './virtual-modules.ts';

/**
 * Astro takes a component's absolute path for one below its root when the two share no folder, and
 * then loses the component's scripts and styles. That is so for a global install. Vite's `/@fs`
 * prefix says that a path is absolute.
 */
export function absoluteComponentPaths(): VitePlugin {
  let astro: Extract<VitePlugin, { load?: unknown }>['load'];
  return {
    name: 'langtour:absolute-component-paths',
    enforce: 'pre',
    configResolved({ plugins }) {
      astro = plugins.find(({ name, load }) => name === 'astro:build' && load)?.load;
    },
    load: {
      order: 'pre',
      filter: { id: /^\/.*\.astro\?astro&/ },
      handler(id, options) {
        return typeof astro === 'object' && existsSync(id.replace(/\?.*/, ''))
          ? astro.handler.call(this, `/@fs${id}`, options)
          : undefined;
      },
    },
  };
}
