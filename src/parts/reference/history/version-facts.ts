import { type Entry, qualifiedName } from '../../../api/symbols/outline.ts';
import type {
  Absence,
  HistoryNote,
  VersionChoice,
  VersionsView,
} from '../../../model/reference-page.ts';
import { fill, type Strings } from '../../../model/strings.ts';
import type { CatalogLibrary, CatalogSymbol, SymbolId } from '../../../model/symbol.ts';
import { withBase } from '../../../model/url.ts';
import { findRelease, type ReleaseLink } from '../../releases/changelog/find-release.ts';
import type { Mention } from '../../releases/mentions.ts';
import type { VersionFacts } from '../pages/context.ts';
import { byName } from '../pages/groups.ts';
import { inlineMarkdown } from '../pages/inline-markdown.ts';
import { type AbsentName, absentNames, eventBetween, nameFromHost } from './absences.ts';
import { type LibraryHistory, placeOf } from './library-history.ts';
import type { HistoryEvent, Lineage } from './timeline.ts';

const EVENT_LABELS = {
  added: 'historyAdded',
  changed: 'historyChanged',
  moved: 'historyMoved',
  renamed: 'historyRenamed',
  deprecated: 'historyDeprecated',
  removed: 'historyRemoved',
} as const satisfies Record<HistoryNote['event'], keyof Strings>;

export interface HistoryContext {
  base: string;
  strings: Strings;
  releases: readonly ReleaseLink[];
  /** By the ids of the latest version. */
  mentions: ReadonlyMap<SymbolId, readonly Mention[]>;
}

/** A library's history, and the position of the version whose pages are being made. */
export interface HistoryPosition {
  history: LibraryHistory;
  at: number;
}

const absences = new WeakMap<LibraryHistory, Map<number, Map<string, AbsentName>>>();

function absentFrom(history: LibraryHistory, at: number): Map<string, AbsentName> {
  const byVersion = absences.get(history) ?? new Map<number, Map<string, AbsentName>>();
  const names = byVersion.get(at) ?? absentNames(history, at);
  absences.set(history, byVersion.set(at, names));
  return names;
}

export function createVersionFacts(
  context: HistoryContext,
  positions: readonly HistoryPosition[],
): VersionFacts {
  const byLibrary = new Map(positions.map((position) => [position.history.library.key, position]));
  const hosted = Map.groupBy(
    positions.flatMap((position) =>
      [...absentFrom(position.history, position.at).values()].map((name) => ({
        position,
        name,
      })),
    ),
    ({ name }) => name.host,
  );
  return {
    history(symbol) {
      const position = byLibrary.get(symbol.library);
      return position ? historyNotes(context, position, symbol) : [];
    },
    picker(subject) {
      const position = byLibrary.get('symbol' in subject ? subject.symbol.library : subject.key);
      return position && picker(context, position, subject);
    },
    absences: (page) =>
      (hosted.get(page) ?? [])
        .map(({ position, name }) => absence(context, position, name))
        .sort(byName),
  };
}

/** The very item of a release's notes that mentions the symbol, else the release. */
function noteUrl(
  { releases, mentions }: HistoryContext,
  history: LibraryHistory,
  version: number,
  lineage: Lineage,
): string | undefined {
  const release = findRelease(releases, history.versions[version]?.name ?? '', history.library.key);
  const latest = lineage.entries[history.versions.length - 1];
  const mention =
    release &&
    latest &&
    mentions.get(latest.id)?.find(({ url }) => url.split('#')[0] === release.url);
  return mention?.url ?? release?.url;
}

function historyNotes(
  context: HistoryContext,
  { history, at }: HistoryPosition,
  symbol: CatalogSymbol,
): HistoryNote[] {
  const lineage = history.timeline.lineage(at, symbol.id);
  return (lineage?.events ?? []).map(({ event, version, change }) => {
    const row = withBase(
      context.base,
      history.changeUrl(version, change ?? lineage?.entries[version]),
    );
    const note = lineage && noteUrl(context, history, version, lineage);
    const isAhead = version > at;
    const template =
      context.strings[event === 'renamed' && isAhead ? 'historyRenamedTo' : EVENT_LABELS[event]];
    const name = (isAhead ? change?.after : change?.before)?.name ?? '';
    const label = fill(template, { version: history.versions[version]?.name ?? '', name });
    const compares = note !== undefined && (event === 'changed' || event === 'moved');
    return {
      event,
      label,
      href: note === undefined ? row : withBase(context.base, note),
      ...(compares && { compareHref: row }),
    };
  });
}

function urlIn(
  history: LibraryHistory,
  version: number,
  entry: Entry | undefined,
): string | undefined {
  const snapshot = history.versions[version]?.snapshot;
  return entry ? snapshot?.urls.url(entry.symbol.id) : snapshot?.root;
}

/** Where a reader of `page` goes in another version: to the same symbol, else to the line that says why it is not there. */
function choice(
  { base }: HistoryContext,
  { history, at }: HistoryPosition,
  page: Entry | undefined,
  version: number,
): VersionChoice {
  const common = { name: history.versions[version]?.name ?? '', current: version === at };
  const counterpart = page && history.counterpart(at, page, version);
  const url = page && !counterpart ? undefined : urlIn(history, version, counterpart);
  if (url !== undefined) return { ...common, href: withBase(base, url) };
  const absent = page && absentFrom(history, version).get(placeOf(page));
  const host = absent && urlIn(history, version, absent.host);
  const arrival = history.versions.findIndex(({ snapshot }, index) => index > version && snapshot);
  return {
    ...common,
    absent: true,
    href: withBase(base, absent && host ? `${host}#${absent.anchor}` : history.changeUrl(arrival)),
  };
}

function picker(
  context: HistoryContext,
  position: HistoryPosition,
  subject: Entry | CatalogLibrary,
): VersionsView {
  const { strings, base } = context;
  const { history, at } = position;
  const page = 'symbol' in subject ? subject : undefined;
  const choices = history.versions
    .map((_, version) => choice(context, position, page, version))
    .reverse();
  const latest = choices[0];
  const notice = latest &&
    !latest.current && {
      text: fill(strings.oldVersionNotice, { version: history.versions[at]?.name ?? '' }),
      link: {
        label: latest.absent ? strings.oldVersionFate : strings.oldVersionLatest,
        href: latest.href,
      },
    };
  return {
    choices,
    changesHref: withBase(base, history.changeUrl(Math.max(at, 1))),
    ...(notice && { notice }),
  };
}

function absence(
  { strings, base }: HistoryContext,
  { history, at }: HistoryPosition,
  name: AbsentName,
): Absence {
  const { entry, version, counterpart } = name;
  const event = eventBetween(history, entry, version, at);
  const versionName = (position: number): string => history.versions[position]?.name ?? '';
  const explain = (each: HistoryEvent): string =>
    fill(strings[each.event === 'renamed' ? 'absentRenamed' : EVENT_LABELS[each.event]], {
      version: versionName(each.version),
    });
  const advice =
    version < at ? entry.symbols.find(({ deprecated }) => deprecated)?.deprecated : undefined;
  const here =
    counterpart &&
    (counterpart.name === entry.name ? qualifiedName(counterpart.symbol) : counterpart.name);
  const link = (label: string, url: string | undefined): Absence['links'] =>
    url === undefined ? [] : [{ label, href: withBase(base, url) }];
  return {
    id: name.anchor,
    name: nameFromHost(name),
    explanation: event ? explain(event) : strings.absentUndeclared,
    advice: advice === undefined ? undefined : inlineMarkdown(advice).html.toString(),
    links: [
      ...(here === undefined
        ? []
        : link(fill(strings.absentNow, { name: here }), urlIn(history, at, counterpart))),
      ...link(
        fill(strings.absentSee, { version: versionName(version) }),
        urlIn(history, version, entry),
      ),
    ],
  };
}
