/** The HTTP server of `langtour dev` and `langtour preview`. */
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { lookup } from 'mrmime';
import { messageOf, UsageError } from '../system/usage-error.ts';
import { isPrivatePath } from './served-file.ts';

type Body = string | Uint8Array;

export interface ServedSite {
  base: string;
  /** Returns a file's content. `path` is decoded, relative to the site's root, and has no `..`. */
  file(path: string): Promise<Body | undefined>;
  /** Sees each request first, and returns whether it has answered it. */
  intercept?(request: IncomingMessage, response: ServerResponse): boolean;
}

const DEFAULT_PORT = 4321;
const MAX_PORT = 65_535;
const PORT_RETRIES = 50;
/** Other names are refused, so that a foreign page cannot read the site by DNS rebinding. */
const LOCAL_HOST = /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i;
/** A zero byte, a backslash, a `..` segment or a leading slash. */
const UNSAFE_PATH = /[\0\\]|(^|\/)\.\.(\/|$)|^\//;

/** The extension of `path` decides the content type. */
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

/** Returns the decoded path below the base, or undefined if it is outside, malformed or unsafe. */
function pathInSite(pathname: string, base: string): string | undefined {
  if (!pathname.startsWith(base)) return undefined;
  try {
    const path = decodeURIComponent(pathname.slice(base.length));
    return UNSAFE_PATH.test(path) || isPrivatePath(path) ? undefined : path;
  } catch {
    return undefined;
  }
}

/**
 * Answers as static hosts do: with `index.html` for a folder, with a redirect if a folder's URL
 * lacks its trailing slash, and otherwise with `404.html`.
 */
async function answer(
  site: ServedSite,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!LOCAL_HOST.test(request.headers.host ?? '')) {
    return send(response, 403, '.txt', 'This server answers to localhost alone.\n');
  }
  const intercepted = site.intercept?.(request, response);
  if (intercepted) return;

  const { pathname, search } = new URL(`http://localhost${request.url}`);
  const { base } = site;
  if (base !== '/' && (pathname === '/' || `${pathname}/` === base)) {
    return redirect(response, base + search);
  }

  const path = pathInSite(pathname, base);
  if (path !== undefined) {
    const isFolderUrl = path === '' || path.endsWith('/');
    const file = isFolderUrl ? `${path}index.html` : path;
    const body = await site.file(file);
    if (body !== undefined) return send(response, 200, file, body);

    const folderIndex = isFolderUrl ? undefined : await site.file(`${path}/index.html`);
    if (folderIndex !== undefined) return redirect(response, `${pathname}/${search}`);
  }

  const notFoundPage = await site.file('404.html');
  send(response, 404, '404.html', notFoundPage ?? 'Not found\n');
}

/** Parses the value of `--port`. Throws a `UsageError` if it is not a port number. */
export function parsePort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  throw new UsageError(`\`--port\` takes a number from 0 to ${MAX_PORT}, not \`${text}\`.`);
}

/** Returns the port that the server got. Without `port`, it is the first free one from 4321. */
async function listen(server: Server, port: number | undefined): Promise<number> {
  for (let attempt = 0; ; attempt++) {
    try {
      server.listen(port ?? DEFAULT_PORT + attempt, '127.0.0.1');
      await once(server, 'listening');
      return (server.address() as AddressInfo).port;
    } catch (error) {
      if (port === undefined && attempt < PORT_RETRIES) continue;
      throw new UsageError(
        `Port ${port ?? DEFAULT_PORT} cannot be used (${messageOf(error)}). ` +
          'Choose another with `--port`.',
      );
    }
  }
}

/** Serves the site on the loopback address. `url` ends with the site's base. */
export async function serve(
  site: ServedSite,
  port?: number,
): Promise<{ server: Server; url: string }> {
  const server = createServer((request, response) => {
    answer(site, request, response).catch((error: unknown) =>
      send(response, 500, '.txt', `${messageOf(error)}\n`),
    );
  });
  const boundPort = await listen(server, port);
  return { server, url: `http://localhost:${boundPort}${site.base}` };
}
