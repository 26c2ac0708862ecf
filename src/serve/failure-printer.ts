import type { OnSlotFailure } from '../model/document.ts';
import { applySeverities } from '../model/severities.ts';
import { failureReporter } from '../output/slot-failures.ts';
import type { SitePage } from '../pages/site-page.ts';
import type { Project } from '../project/project.ts';
import { asText } from '../report/diagnostics.ts';

/** Returns a function that prints each failure of a page's components as it happens. */
export function failurePrinter(
  project: Project,
  page: SitePage,
  onWarning?: () => void,
): OnSlotFailure {
  return failureReporter(project, page, (failure) => {
    const { notes, diagnostics } = applySeverities([failure], project.config.diagnostics);
    process.stderr.write(asText([...notes, ...diagnostics], process.stderr));
    if (diagnostics.length > 0) onWarning?.();
  });
}
