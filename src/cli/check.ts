import { openCache } from '../cache/cache.ts';
import { addressOf } from '../hosting/address.ts';
import { assembleSite, inOrder } from '../pipeline/site.ts';
import { readProject } from '../project/project.ts';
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
import { parseCommand } from './arguments.ts';

export async function run(args: string[]): Promise<number> {
  const {
    values,
    positionals: [folder = '.'],
  } = parseCommand('check', args);
  const { format = 'text', update, force, only } = values;
  const needsRun = (['update', 'force', 'only'] as const).find((flag) => values[flag]);
  if (needsRun && !values.run) {
    throw new UsageError(
      `\`--${needsRun}\` belongs to \`--run\`. Give both: nothing is run without \`--run\`.`,
    );
  }
  const project = await readProject(folder);
  process.stderr.write(foundLine(project.found));
  const progress = createProgress();
  const site = await assembleSite(project, {
    address: addressOf({}),
    html: false,
    cache: openCache(),
    progress: progress.report,
  });

  let { diagnostics } = site;
  const report: string[] = [];
  if (values.run && diagnostics.some(({ severity }) => severity === 'error')) {
    report.push('No example was run. Mend the errors first.');
  } else if (values.run) {
    const { runExamples } = await import('../run/run-examples.ts');
    const outcome = await runExamples(site.context, site.programs, {
      update,
      force,
      languages: only,
      progress: progress.report,
    });
    diagnostics = inOrder([...diagnostics, ...outcome.diagnostics]);
    report.push(...outcome.report);
  }
  progress.clear();

  const coverage = values.coverage ? coverageReport(site) : undefined;
  if (format === 'json') {
    process.stdout.write(
      `${JSON.stringify({ diagnostics: asRecords(diagnostics), coverage }, undefined, 2)}\n`,
    );
  } else {
    process.stdout.write(
      format === 'github'
        ? asAnnotations(diagnostics, project.root)
        : asText(diagnostics, process.stdout),
    );
    if (coverage) process.stdout.write(coverageAsText(coverage));
  }
  const pages = plural(site.pages.filter(({ file }) => file).length, 'page');
  report.push(
    `Checked ${pages} and ${plural(project.libraries.flatMap(({ files }) => files).length, 'source file')}: ${severityCounts(diagnostics)}.`,
  );
  process.stderr.write(`${report.join('\n')}\n`);
  return diagnostics.length > 0 ? 1 : 0;
}
