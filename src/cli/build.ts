/** `langtour build`: writes the site. */
import { join } from 'node:path';
import { openCache } from '../cache/cache.ts';
import { workFolder } from '../cache/folder.ts';
import { type Address, addressOf } from '../hosting/address.ts';
import { checkOutputFolder } from '../output/output-folder.ts';
import { asText, foundLine, plural, severityCounts } from '../report/diagnostics.ts';
import { createProgress, type ProgressDisplay } from '../report/progress.ts';
import { projectFolder } from '../system/files.ts';
import { loadTheme, type Theme } from '../theme/theme.ts';
import { parseCommand } from './arguments.ts';

interface Build {
  root: string;
  /** The output folder as the author wrote it, which is how messages show it. */
  shownOut: string;
  address: Address;
  cacheFolder: string;
  strict: boolean;
  progress: ProgressDisplay;
  /** It stops a theme that is still compiling when the build ends. */
  signal: AbortSignal;
}

function startTheme(
  { root, address, cacheFolder, signal }: Build,
  scripts: Record<string, string>,
): Promise<Theme> {
  const request = { root, base: address.base, scripts, components: {} };
  const theme = loadTheme(request, cacheFolder, signal);
  // A failure is reported where the theme is awaited, and must not count as unhandled before that.
  theme.catch(() => undefined);
  return theme;
}

/** Returns the exit status. */
async function buildSite(build: Build): Promise<number> {
  const { root, shownOut, address, cacheFolder, strict, progress } = build;

  // Most sites need only the plain theme, so Astro starts on it while the rest of langtour loads.
  const plainTheme = startTheme(build, {});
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
  const reported = [...site.notes, ...diagnostics];
  progress.clear();
  process.stderr.write(asText(reported, process.stderr));
  if (diagnostics.some(({ severity }) => strict || severity === 'error')) {
    process.stderr.write(`${severityCounts(diagnostics)}. Nothing was written to ${shownOut}.\n`);
    return 1;
  }

  const theme = Object.keys(scripts).length > 0 ? startTheme(build, scripts) : plainTheme;
  await writeSite(site, { out, theme, cache, cacheFolder, progress: progress.report });
  cache.prune();
  progress.clear();

  const pages = plural(site.pages.length, 'page');
  const seconds = process.uptime().toFixed(1);
  const warnings = reported.length > 0 ? `, with ${severityCounts(reported)}` : '';
  process.stderr.write(`Wrote ${pages} to ${shownOut} in ${seconds} s${warnings}.\n`);
  return 0;
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand('build', args);
  const [folder = '.'] = positionals;
  const address = addressOf(values);
  const root = projectFolder(folder);
  const shownOut = values.out ?? join(folder, 'dist');
  // A bad output folder is refused before any work, and checked again once all inputs are known.
  checkOutputFolder(shownOut, [root]);

  const progress = createProgress();
  const controller = new AbortController();
  try {
    return await buildSite({
      root,
      shownOut,
      address,
      cacheFolder: workFolder(root),
      strict: values.strict ?? false,
      progress,
      signal: controller.signal,
    });
  } finally {
    progress.clear();
    controller.abort();
  }
}
