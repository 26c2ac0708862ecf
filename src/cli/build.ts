import { join } from 'node:path';
import { openCache } from '../cache/cache.ts';
import { workFolder } from '../cache/folder.ts';
import { addressOf } from '../hosting/address.ts';
import { checkOutputFolder } from '../output/output-folder.ts';
import { asText, foundLine, plural, severityCounts } from '../report/diagnostics.ts';
import { createProgress } from '../report/progress.ts';
import { projectFolder } from '../system/files.ts';
import { loadTheme, type Theme } from '../theme/theme.ts';
import { parseCommand } from './arguments.ts';

export async function run(args: string[]): Promise<number> {
  const {
    values,
    positionals: [folder = '.'],
  } = parseCommand('build', args);
  const address = addressOf(values);
  const root = projectFolder(folder);
  const shownOut = values.out ?? join(folder, 'dist');
  checkOutputFolder(shownOut, [root]);
  const cacheFolder = workFolder(root);
  const progress = createProgress();
  const stop = new AbortController();
  const themeWith = (scripts: Record<string, string>): Promise<Theme> => {
    const theme = loadTheme(
      { root, base: address.base, scripts, components: {} },
      cacheFolder,
      stop.signal,
    );
    // Its failure is reported where it is awaited, unless the build ends before that.
    theme.catch(() => undefined);
    return theme;
  };

  // Most sites need only the plain theme, so Astro starts on it while the rest of langtour loads.
  const plainTheme = themeWith({});
  try {
    const [{ readProject, inputsOf }, { assembleSite }, { writeSite }] = await Promise.all([
      import('../project/project.ts'),
      import('../pipeline/site.ts'),
      import('../output/write-site.ts'),
    ]);
    const project = await readProject(root);
    process.stderr.write(foundLine(project.found));
    const out = checkOutputFolder(shownOut, inputsOf(project));
    const cache = openCache(cacheFolder);
    const site = await assembleSite(project, {
      address,
      html: true,
      cache,
      progress: progress.report,
    });
    const { diagnostics, scripts } = site;
    progress.clear();
    process.stderr.write(asText(diagnostics, process.stderr));
    if (diagnostics.some(({ severity }) => values.strict || severity === 'error')) {
      process.stderr.write(`${severityCounts(diagnostics)}. Nothing was written to ${shownOut}.\n`);
      return 1;
    }
    const theme = Object.keys(scripts).length > 0 ? themeWith(scripts) : plainTheme;
    await writeSite(site, { out, theme, cache, cacheFolder, progress: progress.report });
    cache.prune();
    progress.clear();
    const warnings = diagnostics.length > 0 ? `, with ${severityCounts(diagnostics)}` : '';
    process.stderr.write(
      `Wrote ${plural(site.pages.length, 'page')} to ${shownOut} in ${process.uptime().toFixed(1)} s${warnings}.\n`,
    );
    return 0;
  } finally {
    progress.clear();
    stop.abort();
  }
}
