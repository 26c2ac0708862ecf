import { workFolder } from '../cache/folder.ts';
import { addressOf } from '../hosting/address.ts';
import { html } from '../model/html.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { contentOf } from '../output/file-writer.ts';
import { createLiveReload } from '../serve/live-reload.ts';
import { openLiveSite } from '../serve/live-site.ts';
import { parsePort, serve } from '../serve/server.ts';
import { projectFolder } from '../system/files.ts';
import { messageOf } from '../system/usage-error.ts';
import { loadTheme, type Theme } from '../theme/theme.ts';
import { parseCommand } from './arguments.ts';

function faultPage(fault: string): string {
  return html`<!doctype html><html lang="en"><meta charset="utf-8"><title>langtour</title><pre>${fault}</pre>`.toString();
}

export async function run(args: string[]): Promise<number> {
  const {
    values,
    positionals: [folder = '.'],
  } = parseCommand('dev', args);
  const port = parsePort(values.port);
  const address = addressOf(values);
  const root = projectFolder(folder);
  const cacheFolder = workFolder(root);
  const reload = createLiveReload();

  let compiled: { scripts: string; theme: Promise<Theme> } | undefined;
  const themeWith = (scripts: Record<string, string>): Promise<Theme> => {
    const wanted = JSON.stringify(scripts);
    if (compiled?.scripts !== wanted) {
      compiled = {
        scripts: wanted,
        theme: loadTheme({ root, base: address.base, scripts, components: {} }, cacheFolder),
      };
    }
    return compiled.theme;
  };
  // A failure shows on the page that needs the theme.
  themeWith({}).catch(() => undefined);

  const live = openLiveSite({
    root,
    address,
    cacheFolder,
    log: (text) => process.stderr.write(text),
    changed(paths) {
      // Any other file may be one that a page's script imports.
      if (compiled?.scripts !== '{}' && paths.some((path) => !PAGE_EXTENSION.test(path))) {
        compiled = undefined;
      }
      reload.announce(live.errorText());
    },
  });

  const file = async (path: string): Promise<string | Uint8Array | undefined> => {
    const edition = await live.current();
    if (!edition) {
      return path.endsWith('.html') ? faultPage(live.errorText()) + reload.tag() : undefined;
    }
    const page = edition.page(path);
    try {
      const theme = await themeWith(edition.site.scripts);
      if (page) return `${await theme.render(edition.site.meta, page.route())}${reload.tag()}`;
      const asset = theme.assets.find((each) => each.path === path) ?? (await edition.asset(path));
      return asset && contentOf(asset);
    } catch (error) {
      process.stderr.write(`error: ${messageOf(error)}\n`);
      return page && faultPage(messageOf(error)) + reload.tag();
    }
  };

  try {
    await live.current();
    reload.announce(live.errorText());
    const { url } = await serve({ base: address.base, file, intercept: reload.intercept }, port);
    process.stdout.write(`Serving ${folder} at ${url}\n`);
    return 0;
  } catch (error) {
    live.close();
    throw error;
  }
}
