/** `langtour check --fix`, with and without `--dry-run`. */
import type { FixPlan } from '../fix/fix-project.ts';
import type { Site } from '../pipeline/site.ts';
import type { Project } from '../project/project.ts';
import { plural } from '../report/diagnostics.ts';
import type { ProgressDisplay } from '../report/progress.ts';

export type Check = (project: Project) => Promise<Site>;

async function plan(site: Site, check: Check, progress: ProgressDisplay): Promise<FixPlan> {
  const { planFixes } = await import('../fix/fix-project.ts');
  const result = await planFixes(site, check);
  progress.clear();
  return result;
}

function totals({ count, files }: FixPlan): string {
  return `${plural(count, 'problem')} in ${plural(files.length, 'file')}`;
}

/** Writes the fixed files, and returns the site as it then is. */
export async function applyFixes(
  site: Site,
  check: Check,
  progress: ProgressDisplay,
): Promise<Site> {
  const fixes = await plan(site, check, progress);
  const { saveFixes } = await import('../fix/save.ts');
  saveFixes(fixes.files);
  process.stderr.write(`Fixed ${totals(fixes)}.\n`);
  return fixes.site;
}

/** Returns the exit status, which is that of `check` on the files as they are. */
export async function printFixes(
  site: Site,
  check: Check,
  progress: ProgressDisplay,
): Promise<number> {
  const fixes = await plan(site, check, progress);
  const { unifiedDiff } = await import('../fix/save.ts');
  const { diff, folder } = unifiedDiff(fixes.files, site.context.project.root);
  process.stdout.write(diff);
  const where = folder && ` The paths start at \`${folder}\`, above the project's folder.`;
  process.stderr.write(`Would fix ${totals(fixes)}. Nothing was written.${where}\n`);
  return site.diagnostics.length > 0 ? 1 : 0;
}
