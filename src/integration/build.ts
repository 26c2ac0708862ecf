/** langtour's two steps in `astro build`: one before Astro renders the pages, and one after. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { openCache } from '../cache/cache.ts';
import { makeCacheFolder } from '../cache/folder.ts';
import type { Address } from '../hosting/address.ts';
import { derivedFiles, summarizeRoute, textIndexFiles } from '../output/derived-files.ts';
import { createFileWriter, type FileWriter } from '../output/file-writer.ts';
import { checkHoldsNoInput, checkOutputFolder } from '../output/output-folder.ts';
import { outputPathOf } from '../pages/site-page.ts';
import type { assembleSite, Site } from '../pipeline/site.ts';
import { inputsOf, readProject } from '../project/project.ts';
import { asText, foundLine, severityCounts } from '../report/diagnostics.ts';
import { statOf } from '../system/files.ts';
import { UsageError } from '../system/usage-error.ts';

interface BuildOptions {
  root: string;
  /** Replacements for keys of `langtour.yaml`. */
  overrides: object;
  address: Address;
  out: string;
  /** True if a host or an adapter lays out the output folder, which then has no mark at its top. */
  isOutShared: boolean;
  strict: boolean;
  assemble: typeof assembleSite;
}

/** Makes the site and prints its diagnostics. It throws before Astro empties the output folder. */
export async function prepareSite(options: BuildOptions): Promise<Site> {
  const { root, overrides, address, out, strict, assemble } = options;
  const project = await readProject(root, overrides);
  const checkOutput = options.isOutShared ? checkHoldsNoInput : checkOutputFolder;
  checkOutput(out, inputsOf(project));

  const cache = openCache(makeCacheFolder(root));
  const site = await assemble(project, { address, html: true, cache });
  const { diagnostics } = site;
  const report = asText([...site.notes, ...diagnostics], process.stderr);
  process.stderr.write(foundLine(site.context.project.found) + report);
  if (diagnostics.some(({ severity }) => strict || severity === 'error')) {
    throw new UsageError(`langtour found ${severityCounts(diagnostics)}.`);
  }

  cache.prune();
  return site;
}

/** Astro leaves `#` and `?` escaped in a page's file name, where no host looks for it. */
function unescapeFileName(out: string, path: string, writer: FileWriter): void {
  const escaped = path.replace(/[#?]/g, encodeURIComponent);
  const written = join(out, escaped);
  if (escaped === path || !statOf(written)) return;
  writer.writeAsset({ path, copyOf: written });
  rmSync(written);
}

/** Adds the files that are not pages to Astro's output. */
export async function finishSite(site: Site, root: string, out: string): Promise<void> {
  const writer = createFileWriter(out);
  for (const { url } of site.pages) unescapeFileName(out, outputPathOf(url), writer);

  const markdown = site.pages.flatMap((page) => page.markdown?.() ?? []);
  const summaries = site.pages.map((page) => summarizeRoute(page.route()));
  const derived = derivedFiles(site, summaries);
  const textIndex = await textIndexFiles(site, makeCacheFolder(root));

  for (const asset of [...site.assets, ...markdown, ...derived, ...textIndex]) {
    // A file from the project's own `public/` or pages wins.
    if (!statOf(join(out, asset.path))) writer.writeAsset(asset);
  }
}
