/** Has Astro compile `site/` to a server bundle, with which the commands render their pages. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { constants, getPriority, setPriority } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { cacheKey } from '../cache/key.ts';
import type { OnSlotFailure } from '../model/document.ts';
import type { Asset, Route, SiteMeta } from '../model/site.ts';
import { stoppedError } from '../system/children.ts';
import { relativePath } from '../system/files.ts';
import { PACKAGE_ROOT, packageStamp } from '../system/package.ts';
import { messageOf } from '../system/usage-error.ts';
import type { CompileRequest } from './compile.ts';
import { addCachedTheme, filesBelow, findCachedTheme } from './theme-cache.ts';
import type { ThemeInputs } from './virtual-modules.ts';

/** The theme as Astro compiled it. */
export interface Theme {
  /** A text that changes whenever the same route might render differently. */
  stamp: string;
  /** The theme's styles, scripts and fonts. */
  assets: Asset[];
  /** A slot that throws shows its children, and is passed to `onFailure`. */
  render(site: SiteMeta, route: Route, onFailure?: OnSlotFailure): Promise<Buffer>;
}

/** An error in one of the components that replace the theme's. */
export class ThemeError extends Error {
  override name = 'ThemeError';
}

/** The folders in the cache key. The linter keeps `site/` from importing values from any other. */
const THEME_SOURCES = ['site', 'src/model', 'src/search', 'src/hosting', 'src/theme'];

/**
 * Lets the build come before the theme's compiler. A large site needs the theme only much later,
 * and a small one leaves a core idle anyway.
 */
function lowerPriority(pid: number): void {
  try {
    setPriority(pid, Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  } catch {
    // Without the lower priority the build is only slower.
  }
}

/**
 * Runs compile.ts, and returns the folder of its result. In a child process, Astro works in
 * parallel with the build, and its memory is freed when it ends.
 */
async function compileInChild(
  request: CompileRequest,
  workFolder: string,
  signal?: AbortSignal,
): Promise<string> {
  const requestFile = join(workFolder, 'request.json');
  writeFileSync(requestFile, JSON.stringify(request));

  const typeScriptHook = pathToFileURL(join(PACKAGE_ROOT, 'bin/typescript.js')).href;
  const script = join(PACKAGE_ROOT, 'src/theme/compile.ts');
  const child = spawn(process.execPath, ['--import', typeScriptHook, script, requestFile], {
    cwd: workFolder,
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' },
    signal,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  // A process that could not start has no streams, and its error comes later.
  if (child.pid === undefined) await once(child, 'spawn');
  else lowerPriority(child.pid);

  const [stderr, [status, killedBy]] = await Promise.all([
    text(child.stderr),
    once(child, 'close'),
  ]);
  if (killedBy) throw stoppedError('Astro', status, killedBy);
  if (status !== 0) {
    throw new ThemeError(`Astro could not compile the site's components.\n${stderr.trim()}`);
  }
  return join(workFolder, 'out');
}

function renderError({ root, components }: ThemeInputs, { url }: Route, thrown: unknown): Error {
  const files = Object.values(components).map((file) => relativePath(root, file));
  const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
  const reason = thrown === undefined ? 'no reason was given' : messageOf(thrown);
  if (files.length === 0) {
    return new Error(`The page ${url} could not be rendered: ${stack || reason}`);
  }
  return new ThemeError(
    `A replaced component failed on the page ${url}: ${reason}\n` +
      `Mend ${files.join(' or ')}, or remove it from \`components\`.`,
  );
}

async function importTheme(folder: string, inputs: CompileRequest): Promise<Theme> {
  const entryUrl = pathToFileURL(join(folder, 'server/entry.mjs')).href;
  const { app }: typeof import('./server-entry.ts') = await import(entryUrl);
  // The bundle has one route, which renders the page that is passed to it in `locals`.
  const request = new Request(`http://localhost${inputs.base}`);
  const routeData = app.match(request);

  const clientFolder = join(folder, 'client');
  const assets = filesBelow(clientFolder).map((path) => ({
    path,
    bytes: readFileSync(join(clientFolder, path)),
  }));

  return {
    stamp: folder,
    assets,
    async render(site, route, onFailure) {
      let thrown: unknown;
      const onError = (error: unknown): void => {
        thrown = error;
      };
      const locals = { site, route, onFailure, onError };
      const response = await app.render(request, { routeData, locals });
      if (response.ok) return Buffer.from(await response.arrayBuffer());
      throw renderError(inputs, route, thrown);
    },
  };
}

/** Whether the theme has the author's code in it: a page's script, or a replaced component. */
export function hasOwnCode({ scripts, components }: ThemeInputs): boolean {
  return Object.keys(scripts).length > 0 || Object.keys(components).length > 0;
}

/** Compiles the theme, unless the cache has it. Throws a `ThemeError` if Astro fails. */
export async function loadTheme(
  request: CompileRequest,
  cacheFolder: string,
  signal?: AbortSignal,
): Promise<Theme> {
  const themesFolder = join(cacheFolder, 'theme');
  const ownCode = JSON.stringify([request.scripts, request.components]);
  const key = cacheKey(packageStamp(THEME_SOURCES), request.base, ownCode);
  // The key does not cover the author's files and what they import, so those are always compiled.
  const cached = hasOwnCode(request) ? undefined : findCachedTheme(themesFolder, key);

  const compile = (workFolder: string): Promise<string> =>
    compileInChild(request, workFolder, signal);
  const folder = cached ?? (await addCachedTheme(themesFolder, key, compile));
  return importTheme(folder, request);
}
