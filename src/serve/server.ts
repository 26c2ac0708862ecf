import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { lookup } from 'mrmime';
import { messageOf, UsageError } from '../system/usage-error.ts';

type Body = string | Uint8Array;

export interface Served {
  base: string;
  /** The content of a file of the site. `path` is decoded, relative to the site's root, and has no `..`. */
  file(path: string): Promise<Body | undefined>;
  /** Sees each request first, and says whether it took it. */
  intercept?(request: IncomingMessage, response: ServerResponse): boolean;
}

const DEFAULT_PORT = 4321;
const PORTS_TO_TRY = 50;
/** A page on another site must not read this one by pointing its own name at the loopback address. */
const LOCAL_HOST = /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i;

function send(response: ServerResponse, status: number, path: string, body: Body): void {
  const type = lookup(path) ?? 'application/octet-stream';
  response.writeHead(status, {
    'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'cache-control': 'no-cache',
  });
  response.end(body);
}

function redirect(response: ServerResponse, location: string): void {
  response.writeHead(302, { location }).end();
}

function decodePath(encoded: string): string | undefined {
  try {
    const path = decodeURIComponent(encoded);
    return /[\0\\]|(^|\/)\.\.(\/|$)|^\//.test(path) ? undefined : path;
  } catch {
    return undefined;
  }
}

/** Answers as static hosts do: `index.html` for a folder, a redirect to its trailing slash, else `404.html`. */
async function answer(
  served: Served,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!LOCAL_HOST.test(request.headers.host ?? '')) {
    return send(response, 403, '.txt', 'This server answers to localhost alone.\n');
  }
  if (served.intercept?.(request, response)) return;
  const { pathname, search } = new URL(`http://localhost${request.url}`);
  const { base } = served;
  if (base !== '/' && (pathname === '/' || `${pathname}/` === base)) {
    return redirect(response, base + search);
  }
  const path = pathname.startsWith(base) ? decodePath(pathname.slice(base.length)) : undefined;
  if (path !== undefined) {
    const file = path === '' || path.endsWith('/') ? `${path}index.html` : path;
    const body = await served.file(file);
    if (body !== undefined) return send(response, 200, file, body);
    if (file === path && (await served.file(`${path}/index.html`)) !== undefined) {
      return redirect(response, `${pathname}/${search}`);
    }
  }
  send(response, 404, '404.html', (await served.file('404.html')) ?? 'Not found\n');
}

export function parsePort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) < 65_536) return Number(text);
  throw new UsageError(`\`--port\` takes a number from 0 to 65535, not \`${text}\`.`);
}

/** Listens on the loopback address. Without a port, it takes the first free one from 4321. */
export async function serve(
  served: Served,
  port?: number,
): Promise<{ server: Server; url: string }> {
  const server = createServer((request, response) => {
    answer(served, request, response).catch((error: unknown) =>
      send(response, 500, '.txt', `${messageOf(error)}\n`),
    );
  });
  for (let attempt = 0; ; attempt++) {
    try {
      await once(server.listen(port ?? DEFAULT_PORT + attempt, '127.0.0.1'), 'listening');
      return {
        server,
        url: `http://localhost:${(server.address() as AddressInfo).port}${served.base}`,
      };
    } catch (error) {
      if (port === undefined && attempt < PORTS_TO_TRY) continue;
      throw new UsageError(
        `Port ${port ?? DEFAULT_PORT} cannot be used (${messageOf(error)}). Choose another with \`--port\`.`,
      );
    }
  }
}
