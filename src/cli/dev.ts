/** `langtour dev`: serves the site from memory, and renders each page when it is asked for. */
import { workFolder } from '../cache/folder.ts';
import { addressOf } from '../hosting/address.ts';
import { html } from '../model/html.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { contentOf } from '../output/file-writer.ts';
import { failurePrinter } from '../serve/failure-printer.ts';
import { createLiveReload, type LiveReload } from '../serve/live-reload.ts';
import { type LiveSite, openLiveSite } from '../serve/live-site.ts';
import { parsePort, serve, type ServedSite } from '../serve/server.ts';
import { projectFolder } from '../system/files.ts';
import { messageOf } from '../system/usage-error.ts';
import { hasOwnCode, loadTheme, type Theme } from '../theme/theme.ts';
import { themeInputs } from '../theme/theme-inputs.ts';
import type { ThemeInputs } from '../theme/virtual-modules.ts';
import { parseCommand } from './arguments.ts';

/** Keeps the last compiled theme for as long as what it is compiled with stays the same. */
interface ThemeLoader {
  load(inputs: ThemeInputs): Promise<Theme>;
  /** Forgets the theme if one of these changed files may be compiled into it. */
  invalidate(paths: readonly string[]): void;
}

function createThemeLoader(base: string, cacheFolder: string): ThemeLoader {
  let last: { key: string; hasOwnCode: boolean; theme: Promise<Theme> } | undefined;
  return {
    load(inputs) {
      const key = JSON.stringify([inputs.scripts, inputs.components]);
      if (last?.key !== key) {
        const theme = loadTheme({ ...inputs, base }, cacheFolder);
        last = { key, hasOwnCode: hasOwnCode(inputs), theme };
      }
      return last.theme;
    },
    invalidate(paths) {
      // The author's code may import any file that is not a page.
      if (last?.hasOwnCode && paths.some((path) => !PAGE_EXTENSION.test(path))) last = undefined;
    },
  };
}

function errorPage(errorText: string, reload: LiveReload): string {
  const page = html`<!doctype html><html lang="en"><meta charset="utf-8"><title>langtour</title>
    <pre>${errorText}</pre>${reload.tag()}`;
  return page.toString();
}

/** Returns the content of a file of the site. A page that cannot be made shows the error. */
async function contentAt(
  path: string,
  live: LiveSite,
  themes: ThemeLoader,
  reload: LiveReload,
): Promise<string | Uint8Array | undefined> {
  const snapshot = await live.current();
  if (!snapshot) return path.endsWith('.html') ? errorPage(live.errorText(), reload) : undefined;

  const page = snapshot.page(path);
  try {
    const { context, scripts, meta } = snapshot.site;
    const theme = await themes.load(themeInputs(context.project, scripts));
    if (page) {
      const rendered = await theme.render(
        meta,
        page.route(),
        failurePrinter(context.project, page),
      );
      return `${rendered}${reload.tag()}`;
    }
    const themeAsset = theme.assets.find((candidate) => candidate.path === path);
    const asset = themeAsset ?? (await snapshot.asset(path));
    return asset && contentOf(asset);
  } catch (error) {
    process.stderr.write(`error: ${messageOf(error)}\n`);
    return page && errorPage(messageOf(error), reload);
  }
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand('dev', args);
  const [folder = '.'] = positionals;
  const port = parsePort(values.port);
  const address = addressOf(values);
  const root = projectFolder(folder);
  const cacheFolder = workFolder(root);

  const themes = createThemeLoader(address.base, cacheFolder);
  // Astro starts on the plain theme at once. A failure shows on the page that needs the theme.
  themes.load({ root, scripts: {}, components: {} }).catch(() => undefined);

  const reload = createLiveReload();
  const live = openLiveSite({
    root,
    address,
    cacheFolder,
    log: (text) => process.stderr.write(text),
    changed(paths) {
      themes.invalidate(paths);
      reload.announce(live.errorText());
    },
  });
  const site: ServedSite = {
    base: address.base,
    file: (path) => contentAt(path, live, themes, reload),
    intercept: reload.intercept,
  };

  try {
    await live.current();
    reload.announce(live.errorText());
    const { url } = await serve(site, port);
    process.stdout.write(`Serving ${folder} at ${url}\n`);
    return 0;
  } catch (error) {
    live.close();
    throw error;
  }
}
