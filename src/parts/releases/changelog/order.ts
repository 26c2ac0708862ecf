import { compareText } from '../../../model/text-order.ts';
import { naturalKey } from '../../../pages/folders.ts';
import type { Release } from './release.ts';
import { canonicalVersion, compareVersions, majorOf } from './version.ts';

type Named = Pick<Release, 'name' | 'slug' | 'version' | 'date' | 'unreleased'>;

function unreleasedFirst<Item extends Named>(releases: readonly Item[]): Item[] {
  return [
    ...releases.filter(({ unreleased }) => unreleased),
    ...releases.filter(({ unreleased }) => !unreleased),
  ];
}

/** Newest first. A changelog's own order is right, whatever its numbers; only its direction has to be found. */
export function orderChangelog<Item extends Named>(releases: readonly Item[]): Item[] {
  const rise = (
    values: (string | undefined)[],
    compare: (a: string, b: string) => number,
  ): number =>
    values
      .filter((value) => value !== undefined)
      .reduce((sum, value, at, all) => sum + Math.sign(compare(value, all[at - 1] ?? value)), 0);
  const compare = versionOrder(releases, []);
  const rises =
    rise(
      releases.map(({ date }) => date),
      compareText,
    ) ||
    rise(
      releases.map(({ version }) => version),
      compare,
    );
  return unreleasedFirst(rises > 0 ? releases.toReversed() : releases);
}

/** Newest first: by date, and one without a date stays next to the version before it. `known` names versions, oldest first. */
export function orderFiles<Item extends Named>(
  releases: readonly Item[],
  known: readonly string[],
): Item[] {
  const compare = versionOrder(releases, known);
  const byVersion = releases.toSorted(
    (a, b) =>
      compare(a.version ?? '', b.version ?? '') ||
      compareText(a.date ?? '', b.date ?? '') ||
      compareText(naturalKey(a.slug), naturalKey(b.slug)),
  );
  let last = '';
  const dated = byVersion.map((release) => ({ release, date: (last = release.date ?? last) }));
  return unreleasedFirst(
    dated
      .sort((a, b) => compareText(a.date, b.date))
      .map(({ release }) => release)
      .reverse(),
  );
}

/**
 * Compares versions across a change of scheme. The config's list says which major number came first. Failing
 * that, numbers like years (24.6) among only 0.x and 1.x are taken to lead up to 1.0, as Mojo's did.
 */
function versionOrder(
  releases: readonly Named[],
  known: readonly string[],
): (a: string, b: string) => number {
  const majors = [
    ...new Set(
      releases.flatMap(({ version }) => (version === undefined ? [] : [majorOf(version)])),
    ),
  ].sort((a, b) => a - b);
  const isYear = (major: number): boolean => major >= 20 && major < 40;
  const guessed = majors.every((major) => major <= 1 || isYear(major))
    ? majors.toSorted((a, b) => Number(a === 1) - Number(b === 1))
    : majors;
  const listed = [
    ...new Set(known.filter((name) => canonicalVersion(name) !== undefined).map(majorOf)),
  ].filter((major) => majors.includes(major));
  const queue = [...listed];
  const ranks = new Map(
    guessed.map((major, rank) => [listed.includes(major) ? queue.shift() : major, rank]),
  );
  const rankOf = (version: string): number =>
    version === '' ? -1 : (ranks.get(majorOf(version)) ?? 0);
  return (a, b) => rankOf(a) - rankOf(b) || compareVersions(a, b);
}
