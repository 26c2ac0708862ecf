/** Turns what an author's components throw into diagnostics at the lines that use them. */
import type { Diagnostic } from '../model/diagnostic.ts';
import type { OnSlotFailure } from '../model/document.ts';
import type { SitePage } from '../pages/site-page.ts';
import type { Project } from '../project/project.ts';
import { messageOf } from '../system/usage-error.ts';

const MAX_REASON_LENGTH = 300;

function reasonOf(error: unknown): string {
  const [firstLine = ''] = messageOf(error).trim().split('\n', 1);
  return firstLine.slice(0, MAX_REASON_LENGTH).toWellFormed().replace(/\.$/, '');
}

/** A component of another generator's site may need that generator, which is not its fault. */
function slotFailure({ generator }: Project, place: Diagnostic, error: unknown): Diagnostic {
  const cause = `${place.message}: ${reasonOf(error)}.`;
  if (!generator) return { ...place, message: `${cause} Mend it, or remove it.` };
  return {
    ...place,
    severity: 'note',
    code: 'not-carried-over',
    topic: 'components that fail when they run',
    message: `${cause} Mend it, or make it work without ${generator.name}.`,
  };
}

/** Returns the handler for one rendering of a page. It reports each distinct failure once. */
export function failureReporter(
  project: Project,
  { slotFailures = [] }: SitePage,
  report: (failure: Diagnostic) => void,
): OnSlotFailure {
  const reported = new Set<string>();
  return (slot, error) => {
    const place = slotFailures[slot];
    const failure = place && slotFailure(project, place, error);
    if (!failure || reported.has(failure.message)) return;
    reported.add(failure.message);
    report(failure);
  };
}
