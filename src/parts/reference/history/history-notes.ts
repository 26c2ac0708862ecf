/** The notes below a declaration, such as "Added in 2.0". */
import type { HistoryNote } from '../../../model/reference-page.ts';
import { fill, type Strings } from '../../../model/strings.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import { withBase } from '../../../model/url.ts';
import { findRelease } from '../../releases/changelog/find-release.ts';
import { withoutFragment } from '../pages/links.ts';
import type { HistoryContext, HistoryPosition } from './context.ts';
import type { LibraryHistory } from './library-history.ts';
import type { HistoryEvent, Lineage } from './timeline.ts';

export const EVENT_LABELS = {
  added: 'historyAdded',
  changed: 'historyChanged',
  moved: 'historyMoved',
  renamed: 'historyRenamed',
  deprecated: 'historyDeprecated',
  removed: 'historyRemoved',
} as const satisfies Record<HistoryNote['event'], keyof Strings>;

/** A note links to the release notes if its version has any, and else to the page of changes. */
export function historyNotes(
  context: HistoryContext,
  position: HistoryPosition,
  symbol: CatalogSymbol,
): HistoryNote[] {
  const { base, strings } = context;
  const { history, at } = position;
  const lineage = history.timeline.lineage(at, symbol.id);
  if (!lineage) return [];

  return lineage.events.map((each) => {
    const { event, version, change } = each;
    const changeUrl = history.changeUrl(version, change ?? lineage.entries[version]);
    const notesUrl = releaseNotesUrl(context, history, version, lineage);
    const label = eventLabel(strings, position, each);
    const note: HistoryNote = { event, label, href: withBase(base, notesUrl ?? changeUrl) };

    const isComparable = event === 'changed' || event === 'moved';
    if (isComparable && notesUrl !== undefined) note.compareHref = withBase(base, changeUrl);
    return note;
  });
}

/** A renaming in a later version gives the new name, and any other gives the old one. */
function eventLabel(
  strings: Strings,
  { history, at }: HistoryPosition,
  { event, version, change }: HistoryEvent,
): string {
  const isLater = version > at;
  const key = event === 'renamed' && isLater ? 'historyRenamedTo' : EVENT_LABELS[event];
  const otherSide = isLater ? change?.after : change?.before;
  return fill(strings[key], { version: history.versionName(version), name: otherSide?.name ?? '' });
}

/** Returns the URL of the item in a release's notes that mentions a symbol, or of the release. */
function releaseNotesUrl(
  { releases, mentions }: HistoryContext,
  history: LibraryHistory,
  version: number,
  lineage: Lineage,
): string | undefined {
  const release = findRelease(releases, history.versionName(version), history.library.key);
  if (!release) return undefined;
  const latest = lineage.entries[history.versions.length - 1];
  const items = latest && mentions.get(latest.id);
  const item = items?.find(({ url }) => withoutFragment(url) === release.url);
  return item?.url ?? release.url;
}
