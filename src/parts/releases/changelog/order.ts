/** Sorts releases, newest first, with unreleased notes before all of them. */
import { compareText } from '../../../model/text-order.ts';
import { naturalKey } from '../../../pages/folders.ts';
import type { Release } from './release.ts';
import { canonicalVersion, compareVersions, majorOf } from './version.ts';

type Sortable = Pick<Release, 'name' | 'slug' | 'version' | 'date' | 'unreleased'>;
type Compare = (a: string, b: string) => number;

/** A changelog's own order is kept, whatever its numbers. It is only reversed if it ascends. */
export function orderChangelog<Item extends Sortable>(releases: readonly Item[]): Item[] {
  const dates = releases.flatMap(({ date }) => date ?? []);
  const versions = releases.flatMap(({ version }) => version ?? []);
  const direction = trend(dates, compareText) || trend(versions, versionOrder(releases, []));
  return unreleasedFirst(direction > 0 ? releases.toReversed() : releases);
}

/**
 * Sorts releases that each have their own file, by date. One without a date stays next to the
 * version before it. `configuredVersions` is oldest first.
 */
export function orderFiles<Item extends Sortable>(
  releases: readonly Item[],
  configuredVersions: readonly string[],
): Item[] {
  const compare = versionOrder(releases, configuredVersions);
  const byVersion = releases.toSorted(
    (a, b) =>
      compare(a.version ?? '', b.version ?? '') ||
      compareText(a.date ?? '', b.date ?? '') ||
      compareText(naturalKey(a.slug), naturalKey(b.slug)),
  );

  const dated: { release: Item; date: string }[] = [];
  for (const release of byVersion) {
    dated.push({ release, date: release.date ?? dated.at(-1)?.date ?? '' });
  }
  dated.sort((a, b) => compareText(a.date, b.date));
  return unreleasedFirst(dated.map(({ release }) => release).reverse());
}

function unreleasedFirst<Item extends Sortable>(releases: readonly Item[]): Item[] {
  return [
    ...releases.filter(({ unreleased }) => unreleased),
    ...releases.filter(({ unreleased }) => !unreleased),
  ];
}

/** Returns how many more times the values go up than down. */
function trend(values: readonly string[], compare: Compare): number {
  let total = 0;
  let previous: string | undefined;
  for (const value of values) {
    if (previous !== undefined) total += Math.sign(compare(value, previous));
    previous = value;
  }
  return total;
}

/** Compares versions, older first, even across a change of numbering scheme. `''` comes first. */
function versionOrder(releases: readonly Sortable[], configured: readonly string[]): Compare {
  const majors = new Set(releases.flatMap(({ version }) => version ?? []).map(majorOf));
  const guessed = guessMajorOrder([...majors]);

  // The majors that the config lists trade places among themselves, to follow the config's order.
  const numbered = configured.filter((name) => canonicalVersion(name) !== undefined);
  const listed = [...new Set(numbered.map(majorOf))].filter((major) => majors.has(major));
  const ranks = new Map(guessed.map((major, rank) => [major, rank]));
  const listedRanks = guessed.flatMap((major, rank) => (listed.includes(major) ? [rank] : []));
  listed.forEach((major, index) => ranks.set(major, listedRanks[index] ?? 0));

  const rankOf = (version: string): number =>
    version === '' ? -1 : (ranks.get(majorOf(version)) ?? 0);
  return (a, b) => rankOf(a) - rankOf(b) || compareVersions(a, b);
}

/**
 * Sorts major numbers, oldest first. Among only 0.x and 1.x, numbers that look like years, such as
 * 24.6, are taken to lead up to 1.0, as Mojo's did.
 */
function guessMajorOrder(majors: readonly number[]): number[] {
  const ascending = majors.toSorted((a, b) => a - b);
  const looksLikeYear = (major: number): boolean => major >= 20 && major < 40;
  const endsAtOne = majors.includes(1) && majors.every((each) => each <= 1 || looksLikeYear(each));
  return endsAtOne ? [...ascending.filter((major) => major !== 1), 1] : ascending;
}
