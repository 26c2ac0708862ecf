/** `langtour check`: reports diagnostics and writes no site. `--run` runs the examples too. */
import { openCache } from '../cache/cache.ts';
import { addressOf } from '../hosting/address.ts';
import { sortDiagnostics } from '../model/diagnostic-order.ts';
import type { Progress } from '../model/progress.ts';
import { applySeverities, type Findings } from '../model/severities.ts';
import { assembleSite, type Site } from '../pipeline/site.ts';
import { readProject } from '../project/project.ts';
import { readUntrustedProject } from '../project/untrusted.ts';
import { coverageAsText, coverageReport } from '../report/coverage.ts';
import {
  asAnnotations,
  asRecords,
  asText,
  foundLine,
  plural,
  severityCounts,
} from '../report/diagnostics.ts';
import { createProgress } from '../report/progress.ts';
import { UsageError } from '../system/usage-error.ts';
import { type FlagValues, parseCommand } from './arguments.ts';
import { applyFixes, type Check, printFixes } from './fix.ts';

type Flags = FlagValues<'check'>;

interface CheckResult extends Findings {
  /** The lines to print on stderr before the totals. */
  report: string[];
}

const FLAGS_OF_RUN = ['update', 'force', 'only'] as const;

function checkFlags(flags: Flags): void {
  if (flags.untrusted && (flags.run || (flags.fix && !flags['dry-run']))) {
    const other = flags.run ? '--run' : '--fix';
    throw new UsageError(`\`--untrusted\` runs and writes nothing. Leave out \`${other}\`.`);
  }
  if (flags['dry-run'] && (!flags.fix || flags.run || flags.format || flags.coverage)) {
    throw new UsageError(
      '`--dry-run` prints what `--fix` would change, and nothing else. Give just those two flags.',
    );
  }
  const given = FLAGS_OF_RUN.find((flag) => flags[flag]);
  if (given && !flags.run) {
    throw new UsageError(
      `\`--${given}\` belongs to \`--run\`. Give both: nothing is run without \`--run\`.`,
    );
  }
}

/** Returns the site's diagnostics together with those of the run. */
async function checkWithRun(site: Site, flags: Flags, progress: Progress): Promise<CheckResult> {
  const { diagnostics, notes } = site;
  if (diagnostics.some(({ severity }) => severity === 'error')) {
    return { diagnostics, notes, report: ['No example was run. Mend the errors first.'] };
  }

  const { runExamples } = await import('../run/run-examples.ts');
  const options = { update: flags.update, force: flags.force, languages: flags.only, progress };
  const result = await runExamples(site.context, site.programs, options);
  const all = sortDiagnostics([...notes, ...diagnostics, ...result.diagnostics]);
  const levels = site.context.project.config.diagnostics;
  return { ...applySeverities(all, levels), report: result.report };
}

/** Returns what goes to stdout: the diagnostics, and the coverage if that was asked for. */
function formatOutput(site: Site, { diagnostics, notes }: Findings, flags: Flags): string {
  const coverage = flags.coverage ? coverageReport(site) : undefined;
  if (flags.format === 'json') {
    const records = { diagnostics: asRecords(diagnostics), notes: asRecords(notes), coverage };
    return `${JSON.stringify(records, undefined, 2)}\n`;
  }
  const all = [...notes, ...diagnostics];
  const text =
    flags.format === 'github'
      ? asAnnotations(all, site.context.project.root)
      : asText(all, process.stdout);
  return coverage ? text + coverageAsText(coverage) : text;
}

function totalsLine(site: Site, { diagnostics, notes }: Findings): string {
  const authoredPages = site.pages.filter(({ file }) => file);
  const sourceFiles = site.context.project.libraries.flatMap(({ files }) => files);
  const pages = plural(authoredPages.length, 'page');
  const sources = plural(sourceFiles.length, 'source file');
  return `Checked ${pages} and ${sources}: ${severityCounts([...notes, ...diagnostics])}.`;
}

function fixHint({ diagnostics }: Findings, flags: Flags): string[] {
  const count = diagnostics.filter(({ fix }) => fix).length;
  if (count === 0 || flags.fix) return [];
  return [`\`langtour check --fix\` can mend ${plural(count, 'warning')}.`];
}

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseCommand('check', args);
  const [folder = '.'] = positionals;
  checkFlags(flags);

  const project = await (flags.untrusted ? readUntrustedProject(folder) : readProject(folder));
  process.stderr.write(foundLine(project.found));

  const progress = createProgress();
  const options = { address: addressOf({}), html: false, progress: progress.report };
  const check: Check = (each) => assembleSite(each, { ...options, cache: openCache() });
  let site = await check(project);
  if (flags['dry-run']) return printFixes(site, check, progress);
  if (flags.fix) site = await applyFixes(site, check, progress);

  const { report, ...findings } = flags.run
    ? await checkWithRun(site, flags, progress.report)
    : { diagnostics: site.diagnostics, notes: site.notes, report: [] };
  progress.clear();

  process.stdout.write(formatOutput(site, findings, flags));
  const summary = [...report, ...fixHint(findings, flags), totalsLine(site, findings)];
  process.stderr.write(`${summary.join('\n')}\n`);
  return findings.diagnostics.length > 0 ? 1 : 0;
}
