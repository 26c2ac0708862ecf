import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

/** The policy that the manual recommends. WebAssembly is for Pagefind. */
export const STRICT_POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; object-src 'none'; base-uri 'none'";

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.xml': 'application/xml',
  '.md': 'text/plain; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
};

/**
 * Serves a built site on the loopback address, as a plain static host would. `url` ends with the
 * base, and `served` lists what has been sent. A folder answers with or without its last slash.
 */
export async function serveSite(folder: string, { base = '/', policy = STRICT_POLICY } = {}) {
  const served: { path: string; status: number; body: Buffer }[] = [];
  const server = createServer(async (request, response) => {
    const { pathname: path } = new URL(request.url!, 'http://localhost');
    const send = async (status: number, file: string) => {
      const body = await readFile(file);
      served.push({ path, status, body });
      response
        .writeHead(status, {
          'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
          'Content-Security-Policy': policy,
          'X-Content-Type-Options': 'nosniff',
        })
        .end(body);
    };
    try {
      const file = join(folder, decodeURIComponent(path.slice(base.length)));
      if (!`${path}/`.startsWith(base) || !file.startsWith(join(folder))) {
        throw new Error('Outside the site');
      }
      await send(200, (await stat(file)).isDirectory() ? join(file, 'index.html') : file);
    } catch {
      await send(404, join(folder, '404.html')).catch(() => response.writeHead(404).end());
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = async () => {
    server.closeAllConnections();
    await once(server.close(), 'close');
  };
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    served,
    close,
  };
}
