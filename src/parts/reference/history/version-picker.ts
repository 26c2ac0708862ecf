/** The links from a page to the same page in each other version. */
import type { Entry } from '../../../api/symbols/outline.ts';
import type { VersionChoice, VersionsView } from '../../../model/reference-page.ts';
import { fill } from '../../../model/strings.ts';
import { withBase } from '../../../model/url.ts';
import { absentNames } from './absences.ts';
import type { HistoryContext, HistoryPosition } from './context.ts';
import { type LibraryHistory, pathKey } from './library-history.ts';

/** Makes the picker of a page. If `page` is undefined, it is the library's picker in the index. */
export function versionPicker(
  { strings, base }: HistoryContext,
  position: HistoryPosition,
  page: Entry | undefined,
): VersionsView {
  const { history, at } = position;
  const choices = history.versions.map((_, version) => choiceOf(base, position, page, version));
  choices.reverse();
  // The oldest version has no page of changes, so it links to that of the next.
  const changesUrl = history.changeUrl(Math.max(at, 1));
  const view: VersionsView = { choices, changesHref: withBase(base, changesUrl) };

  const [latest] = choices;
  if (latest && !latest.current) {
    const text = fill(strings.oldVersionNotice, { version: history.versionName(at) });
    const label = latest.absent ? strings.oldVersionFate : strings.oldVersionLatest;
    view.notice = { text, link: { label, href: latest.href } };
  }
  return view;
}

/** Links to the same symbol in a version, or else to the reason why it is not there. */
function choiceOf(
  base: string,
  { history, at }: HistoryPosition,
  page: Entry | undefined,
  version: number,
): VersionChoice {
  const name = history.versionName(version);
  const current = version === at;
  const counterpart = page && history.counterpart(at, page, version);
  const isMissing = page && !counterpart;
  const url = isMissing ? undefined : history.url(version, counterpart);
  if (url !== undefined) return { name, current, href: withBase(base, url) };

  const href = withBase(base, explanationUrl(history, page, version));
  return { name, current, absent: true, href };
}

function explanationUrl(history: LibraryHistory, page: Entry | undefined, version: number): string {
  const absent = page && absentNames(history, version).get(pathKey(page));
  const hostUrl = absent && history.url(version, absent.host);
  if (absent && hostUrl) return `${hostUrl}#${absent.anchor}`;

  // The whole library is missing, so the link leads to the changes of the version that added it.
  const addedIn = history.versions.findIndex(({ snapshot }, index) => index > version && snapshot);
  return history.changeUrl(addedIn);
}
