/** langtour's additions to Vite's server in `astro dev`. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { HookParameters } from 'astro';
import { lookup } from 'mrmime';
import { contentOf } from '../output/file-writer.ts';
import type { SiteSnapshot } from '../serve/live-site.ts';

export type ViteServer = HookParameters<'astro:server:setup'>['server'];

/** Matches the paths that Vite serves itself, such as `@vite/client`. */
const VITE_PATH = /^(@|node_modules\/)/;

/** Returns the path of the file that a request asks for, relative to the site's root. */
function requestedPath({ url = '' }: IncomingMessage, base: string): string {
  const { pathname } = new URL(`http://localhost${url}`);
  const prefix = pathname.startsWith(base) ? base : '/';
  const path = decodeURIComponent(pathname.slice(prefix.length));
  const isFolder = path === '' || path.endsWith('/');
  return isFolder ? `${path}index.html` : path;
}

/** Serves the site's files that are not pages, and leaves every other request to Astro. */
export function serveAssets(
  server: ViteServer,
  base: string,
  currentSnapshot: () => Promise<SiteSnapshot | undefined>,
): void {
  const respond = async (
    request: IncomingMessage,
    response: ServerResponse,
    next: () => void,
  ): Promise<void> => {
    const path = requestedPath(request, base);
    if (VITE_PATH.test(path)) return next();

    const snapshot = await currentSnapshot();
    const asset = await snapshot?.asset(path);
    if (!asset) return next();

    response.writeHead(200, { 'content-type': lookup(asset.path) ?? 'application/octet-stream' });
    response.end(contentOf(asset));
  };

  server.middlewares.use((request, response, next) => {
    respond(request, response, next).catch(next);
  });
}

/** Drops Vite's compiled modules, and reloads the open pages. */
export function reloadPages(server: ViteServer): void {
  for (const { moduleGraph } of Object.values(server.environments)) moduleGraph.invalidateAll();
  server.hot.send({ type: 'full-reload' });
}
