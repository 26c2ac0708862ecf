/** The names that only earlier versions have, so that search can say what became of them. */
import { type Entry, isModule } from '../../../api/symbols/outline.ts';
import type { RemovedName } from '../../../search/entries.ts';
import { explainingEvent, otherVersions } from './absences.ts';
import { deprecationAdvice, type LibraryHistory, pathKey } from './library-history.ts';
import type { HistoryEvent } from './timeline.ts';

/** Captures the name in advice such as "use `length`" or "replaced by List.extend". */
const RECOMMENDATION =
  /\b(?:use|renamed to|replaced (?:by|with)|in favou?r of|prefer) +[`'"]?([\p{L}\p{N}_.]*[\p{L}\p{N}_])/giu;

export function removedNames(history: LibraryHistory): RemovedName[] {
  const latest = history.versions.length - 1;
  const latestNames = new Set(history.entries(latest).map(({ name }) => name));
  const removed = new Map<string, RemovedName>();

  for (const version of otherVersions(history, latest)) {
    for (const entry of history.entries(version)) {
      const counterpart = history.counterpart(version, entry, latest);
      const stillExists = counterpart && (counterpart.name === entry.name || isModule(entry));
      if (stillExists || removed.has(pathKey(entry))) continue;

      const renaming = counterpart && nextRenaming(history, entry, version);
      const event = renaming ?? explainingEvent(history, entry, version, latest);
      if (!event) continue;

      const { name, path, kind, language, signature } = entry.symbol;
      removed.set(pathKey(entry), {
        name,
        path,
        kind,
        language,
        signature,
        url: history.changeUrl(event.version, event.change),
        removedIn: history.versionName(event.version),
        replacement: counterpart?.name ?? recommendedName(entry, latestNames),
      });
    }
  }
  return [...removed.values()];
}

function nextRenaming(
  history: LibraryHistory,
  entry: Entry,
  version: number,
): HistoryEvent | undefined {
  return history
    .lineages(version, entry)
    .flatMap(({ events }) => events)
    .find((each) => each.event === 'renamed' && each.version > version);
}

/** Returns the name that an entry's deprecation recommends, if the latest version has it. */
function recommendedName(entry: Entry, latestNames: ReadonlySet<string>): string | undefined {
  const advice = deprecationAdvice(entry) ?? '';
  for (const [, name = ''] of advice.matchAll(RECOMMENDATION)) {
    const lastSegment = name.split('.').at(-1) ?? '';
    if (name !== entry.name && latestNames.has(lastSegment)) return name;
  }
  return undefined;
}
