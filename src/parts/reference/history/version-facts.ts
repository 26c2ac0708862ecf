/** Provides the history notes, version pickers and absent names on the pages of one version. */
import { qualifiedName } from '../../../api/symbols/outline.ts';
import type { Absence, NameLink } from '../../../model/reference-page.ts';
import { fill } from '../../../model/strings.ts';
import { withBase } from '../../../model/url.ts';
import type { VersionFacts } from '../pages/context.ts';
import { byName } from '../pages/groups.ts';
import { inlineMarkdown } from '../pages/inline-markdown.ts';
import { type AbsentName, absentNames, explainingEvent, nameOnHost } from './absences.ts';
import type { HistoryContext, HistoryPosition } from './context.ts';
import { EVENT_LABELS, historyNotes } from './history-notes.ts';
import { deprecationAdvice } from './library-history.ts';
import { versionPicker } from './version-picker.ts';

/** `positions` has one item for each library that has both this version and others. */
export function createVersionFacts(
  context: HistoryContext,
  positions: readonly HistoryPosition[],
): VersionFacts {
  const byLibrary = new Map(positions.map((position) => [position.history.library.key, position]));
  const allAbsent = positions.flatMap((position) => {
    const names = absentNames(position.history, position.at);
    return Array.from(names.values(), (name) => ({ position, name }));
  });
  const absentByHost = Map.groupBy(allAbsent, ({ name }) => name.host);

  return {
    history(symbol) {
      const position = byLibrary.get(symbol.library);
      return position ? historyNotes(context, position, symbol) : [];
    },

    picker(subject) {
      const isPage = 'symbol' in subject;
      const position = byLibrary.get(isPage ? subject.symbol.library : subject.key);
      return position && versionPicker(context, position, isPage ? subject : undefined);
    },

    absences(page) {
      const absent = absentByHost.get(page) ?? [];
      return absent.map(({ position, name }) => absenceView(context, position, name)).sort(byName);
    },
  };
}

function absenceView(
  context: HistoryContext,
  position: HistoryPosition,
  name: AbsentName,
): Absence {
  const isOlder = name.version < position.at;
  const advice = isOlder ? deprecationAdvice(name.entry) : undefined;
  return {
    id: name.anchor,
    name: nameOnHost(name),
    explanation: explanationOf(context, position, name),
    advice: advice === undefined ? undefined : inlineMarkdown(advice).html.toString(),
    links: absenceLinks(context, position, name),
  };
}

function explanationOf(
  { strings }: HistoryContext,
  { history, at }: HistoryPosition,
  { entry, version }: AbsentName,
): string {
  const cause = explainingEvent(history, entry, version, at);
  if (!cause) return strings.absentUndeclared;
  const key = cause.event === 'renamed' ? 'absentRenamed' : EVENT_LABELS[cause.event];
  return fill(strings[key], { version: history.versionName(cause.version) });
}

/** Links to the symbol's new name or place in this version, and to a version that has it. */
function absenceLinks(
  { strings, base }: HistoryContext,
  { history, at }: HistoryPosition,
  { entry, version, counterpart }: AbsentName,
): NameLink[] {
  const links: NameLink[] = [];
  function add(label: string, url: string | undefined): void {
    if (url !== undefined) links.push({ label, href: withBase(base, url) });
  }

  if (counterpart) {
    const wasMoved = counterpart.name === entry.name;
    const name = wasMoved ? qualifiedName(counterpart.symbol) : counterpart.name;
    add(fill(strings.absentNow, { name }), history.url(at, counterpart));
  }
  const label = fill(strings.absentSee, { version: history.versionName(version) });
  add(label, history.url(version, entry));
  return links;
}
