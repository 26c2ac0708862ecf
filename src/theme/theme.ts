import { spawn } from 'node:child_process';
import { hash } from 'node:crypto';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { constants, getPriority, setPriority } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { cacheKey } from '../cache/key.ts';
import type { Asset, Route, SiteMeta } from '../model/site.ts';
import { clearAbandoned } from '../system/abandoned.ts';
import { relativePath, statOf } from '../system/files.ts';
import { PACKAGE_ROOT, packageStamp } from '../system/package.ts';
import type { CompileRequest } from './compile.ts';

/** The theme as Astro compiled it. */
export interface Theme {
  /** Changes when the same route might render differently. */
  stamp: string;
  /** Its styles, scripts and fonts. */
  assets: Asset[];
  render(site: SiteMeta, route: Route): Promise<Buffer>;
}

/** A fault in an author's component, or in what a page passes to one. */
export class ThemeError extends Error {
  override name = 'ThemeError';
}

const THEMES_KEPT = 12;
const CHECKSUM = 'checksum';
/** The linter keeps `site/` from importing values from anywhere else. */
const THEME_SOURCES = ['site', 'src/model', 'src/search', 'src/hosting', 'src/theme'];
const DRAFT = 'draft-';

function filesBelow(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return entries.map((entry) => relativePath(folder, join(entry.parentPath, entry.name))).sort();
}

function checksumOf(folder: string): string {
  return cacheKey(
    ...filesBelow(folder)
      .filter((path) => path !== CHECKSUM)
      .flatMap((path) => [path, hash('sha1', readFileSync(join(folder, path)))]),
  );
}

function isWhole(folder: string): boolean {
  try {
    return readFileSync(join(folder, CHECKSUM), 'utf8') === checksumOf(folder);
  } catch {
    return false;
  }
}

/** A large site is not ready for the theme until long after, and a small one leaves a core idle anyway. */
function yieldProcessor(pid: number | undefined): void {
  try {
    if (pid !== undefined) {
      setPriority(pid, Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
    }
  } catch {
    // It costs only time.
  }
}

/** Astro runs in a process of its own: it works beside the build, and its memory goes when it is done. */
async function compile(
  request: CompileRequest,
  home: string,
  key: string,
  signal?: AbortSignal,
): Promise<string> {
  mkdirSync(home, { recursive: true });
  clearAbandoned(home, DRAFT);
  const draft = mkdtempSync(join(home, `${DRAFT}${process.pid}-`));
  try {
    writeFileSync(join(draft, 'request.json'), JSON.stringify(request));
    const script = [
      '--import',
      pathToFileURL(join(PACKAGE_ROOT, 'bin/typescript.js')).href,
      join(PACKAGE_ROOT, 'src/theme/compile.ts'),
    ];
    const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' };
    const child = spawn(process.execPath, [...script, join(draft, 'request.json')], {
      cwd: draft,
      env,
      signal,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    yieldProcessor(child.pid);
    const [complaint, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    if (status !== 0) {
      throw new ThemeError(`Astro could not compile the site's components.\n${complaint.trim()}`);
    }
    const out = join(draft, 'out');
    const checksum = checksumOf(out);
    writeFileSync(join(out, CHECKSUM), checksum);
    // Each result has its own folder, since Node.js never loads a path twice.
    const folder = join(home, `${key}.${checksum}`);
    if (!isWhole(folder)) {
      rmSync(folder, { recursive: true, force: true });
      renameSync(out, folder);
    }
    prune(home);
    return folder;
  } finally {
    rmSync(draft, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Keeps the latest few, which another build or a `dev` server of this project may be using. */
function prune(home: string): void {
  const folders = readdirSync(home)
    .filter((name) => !name.startsWith(DRAFT))
    .map((name) => join(home, name));
  const age = (folder: string): number => statOf(folder)?.mtimeMs ?? 0;
  for (const folder of folders.sort((a, b) => age(b) - age(a)).slice(THEMES_KEPT)) {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Compiles the theme, unless the cache has it. With pages' own components it always compiles: their imports are not tracked. */
export async function loadTheme(
  request: CompileRequest,
  cacheFolder: string,
  signal?: AbortSignal,
): Promise<Theme> {
  const home = join(cacheFolder, 'theme');
  const key = cacheKey(packageStamp(THEME_SOURCES), request.base, JSON.stringify(request.scripts));
  mkdirSync(home, { recursive: true });
  const reusable =
    Object.keys(request.scripts).length === 0
      ? readdirSync(home).filter((name) => name.startsWith(key))
      : [];
  const folder =
    reusable.map((name) => join(home, name)).find(isWhole) ??
    (await compile(request, home, key, signal));
  const { app }: typeof import('./server-entry.ts') = await import(
    pathToFileURL(join(folder, 'server/entry.mjs')).href
  );
  const visit = new Request(`http://localhost${request.base}`);
  const routeData = app.match(visit);
  return {
    stamp: folder,
    assets: filesBelow(join(folder, 'client')).map((path) => ({
      path,
      bytes: readFileSync(join(folder, 'client', path)),
    })),
    async render(site, route) {
      const response = await app.render(visit, { routeData, locals: { site, route } });
      if (response.ok) return Buffer.from(await response.arrayBuffer());
      const page = route.kind !== 'reference' && route.script ? route.script : route.url;
      throw new ThemeError(
        `${page}: a component or an expression failed while the page was rendered. Mend the fault shown above.`,
      );
    },
  };
}
