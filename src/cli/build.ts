/** `langtour build`: writes the site. */
import { join } from 'node:path';
import { openCache } from '../cache/cache.ts';
import { workFolder } from '../cache/folder.ts';
import { type Address, addressOf } from '../hosting/address.ts';
import type { Findings } from '../model/severities.ts';
import type { SourceFile } from '../model/source.ts';
import { checkOutputFolder } from '../output/output-folder.ts';
import type { Project } from '../project/project.ts';
import { asText, foundLine, plural, severityCounts } from '../report/diagnostics.ts';
import { createProgress, type ProgressDisplay } from '../report/progress.ts';
import { projectFolder } from '../system/files.ts';
import { hasOwnCode, loadTheme, type Theme } from '../theme/theme.ts';
import { themeInputs } from '../theme/theme-inputs.ts';
import type { ThemeInputs } from '../theme/virtual-modules.ts';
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

/** An import that makes a page need a script, for all that can be told before it is parsed. */
const COMPONENT_IMPORT = /^import .*\.astro["'];?$/m;

function startTheme(build: Build, inputs: ThemeInputs, signal = build.signal): Promise<Theme> {
  const theme = loadTheme({ ...inputs, base: build.address.base }, build.cacheFolder, signal);
  // A failure is reported where the theme is awaited, and must not count as unhandled before that.
  theme.catch(() => undefined);
  return theme;
}

function mayNeedOwnTheme({ config, pages }: Project): boolean {
  const importsComponent = ({ text }: SourceFile): boolean =>
    text.includes('.astro') && COMPONENT_IMPORT.test(text);
  return Object.keys(config.components).length > 0 || pages.files.some(importsComponent);
}

/** Prints the findings, and returns whether the site may be written. */
function report(build: Build, { notes, diagnostics }: Findings): boolean {
  build.progress.clear();
  process.stderr.write(asText([...notes, ...diagnostics], process.stderr));
  if (!diagnostics.some(({ severity }) => build.strict || severity === 'error')) return true;
  process.stderr.write(
    `${severityCounts(diagnostics)}. Nothing was written to ${build.shownOut}.\n`,
  );
  return false;
}

/** Returns the exit status. */
async function buildSite(build: Build): Promise<number> {
  const { root, shownOut, address, cacheFolder, progress } = build;

  // Most sites need only the plain theme, so Astro starts on it while the rest of langtour loads.
  const early = new AbortController();
  const earlySignal = AbortSignal.any([build.signal, early.signal]);
  const plainTheme = startTheme(build, { root, scripts: {}, components: {} }, earlySignal);
  const [{ readProject, inputsOf }, { assembleSite }, { writeSite }] = await Promise.all([
    import('../project/project.ts'),
    import('../pipeline/site.ts'),
    import('../output/write-site.ts'),
  ]);

  const project = await readProject(root);
  if (mayNeedOwnTheme(project)) early.abort();
  process.stderr.write(foundLine(project.found));
  const out = checkOutputFolder(shownOut, inputsOf(project));

  const cache = openCache(cacheFolder);
  const shared = { cache, progress: progress.report };
  const site = await assembleSite(project, { ...shared, address, html: true });
  if (!report(build, site)) return 1;

  const inputs = themeInputs(project, site.scripts);
  if (hasOwnCode(inputs)) early.abort();
  const theme = early.signal.aborted ? startTheme(build, inputs) : plainTheme;
  const reported = [...site.notes, ...site.diagnostics];
  const accept = (failures: Findings): boolean => {
    reported.push(...failures.notes, ...failures.diagnostics);
    return report(build, failures);
  };
  const isWritten = await writeSite(site, { ...shared, out, theme, cacheFolder, accept });
  if (!isWritten) return 1;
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
