// Runs in the browser. A score is a penalty: 0 is an exact name, and lower is better.
import { editDistance } from '../model/suggestion.ts';
import type { Manifest, SearchEntry, Shard } from './entries.ts';

export interface Match {
  entry: SearchEntry;
  score: number;
}

/** Matches under this are what the reader typed, but for case. */
export const EXACT = 10;
/** Matches from this up are guesses, which a match in the text beats. */
export const GUESS = 30;
/** Bounds what one query fetches. */
const MOST_SHARDS = 8;
const LONGEST_QUERY = 200;

/** A way to read a query: a name, and the names before it. `strict`: a symbol outside those scopes is no match. */
interface Reading {
  name: string;
  qualifiers: string[];
  strict: boolean;
}

function readingsOf(query: string): Reading[] {
  const readings: Reading[] = [{ name: query, qualifiers: [], strict: true }];
  // `append()`, `scale(_:by:)` and `List[Int].append` are looked up without their brackets.
  const bare = query
    .replace(/(?<=\w)(?:\([^()]*\)?|\[[^[\]]*\]|<[^<>]+>)/g, '')
    .replace(/^`|`$/g, '');
  const parts = bare.split(/(?<=[\p{L}\p{N}_])(?:\.|::|\/(?=\w))|\s+/u).filter(Boolean);
  const name = parts.pop()?.replace(/^\.(?=\w)/, '');
  if (name && name !== query) readings.push({ name, qualifiers: parts, strict: /\s/.test(bare) });
  return readings;
}

/** How far `key` is from `typed`; both are in lower case. */
function nameScore(typed: string, key: string): number {
  if (key === typed) return 0;
  const longer = key.length - typed.length;
  const reach = typed.length < 3 ? 0 : typed.length < 9 ? 1 : 2;
  if (key.startsWith(typed)) {
    return longer === 1 || reach === 0 ? EXACT + 1 : EXACT + 4 + Math.min(longer, 20) / 2;
  }
  if (key === `__${typed}__`) return EXACT + 2;
  const distance = Math.abs(longer) <= reach ? editDistance(typed, key) : Infinity;
  if (distance <= reach) {
    return GUESS + (distance - 1) * 15 + (key[0] === typed[0] ? 0 : 2) + (longer < 0 ? 1 : 0);
  }
  if (reach > 0 && key.includes(typed)) return GUESS + 5 + Math.min(longer, 18) / 2;
  // The words of a name, as in `read bytes` for `read_bytes`.
  return typed.includes(' ') && key.replace(/[_-]/g, '') === typed.replaceAll(' ', '')
    ? EXACT
    : Infinity;
}

/** How well the qualifiers name a scope. They must occur in it in order, and should end it. */
function scopeScore(qualifiers: readonly string[], scope: readonly string[]): number {
  let [score, at] = [0, scope.length];
  for (const qualifier of qualifiers.toReversed()) {
    const costs = scope
      .slice(0, at)
      .map(
        (part, index) =>
          (part === qualifier
            ? 0
            : 1 + nameScore(qualifier.toLowerCase(), part.toLowerCase()) / 2) +
          (index === at - 1 ? 0 : 2),
      );
    const least = Math.min(...costs);
    if (least === Infinity) return Infinity;
    score += least;
    at = costs.lastIndexOf(least);
  }
  return score;
}

/** What it costs that the case differs. A capital is typed on purpose: `Lst` means `List` sooner than `lstat`. */
function caseScore(typed: string, key: string): number {
  if (key.toLowerCase() === typed.toLowerCase()) return key === typed ? 0 : 0.5;
  if (key[0] === typed[0]) return key.slice(0, 2) === typed.slice(0, 2) ? 0 : 0.25;
  return /^\p{Lu}/u.test(typed) && key.startsWith(typed.toLowerCase()) && !key.includes(' ')
    ? GUESS - EXACT - 3
    : 0.5;
}

function entryScore(entry: SearchEntry, { name, qualifiers, strict }: Reading): number {
  const spelling = caseScore(name, entry.key ?? entry.name);
  const standing = entry.removed ? 0.75 : entry.kind === 'page' ? 0.6 : 0;
  if (qualifiers.length === 0) return spelling + standing;
  const scoped = Math.min(Infinity, ...entry.scopes.map((scope) => scopeScore(qualifiers, scope)));
  return spelling + standing + (strict ? scoped : Math.min(scoped, GUESS + 10));
}

/** The entries that a query may mean, best first. */
export async function findNames(
  typed: string,
  manifest: Pick<Manifest, 'shards'>,
  load: (file: string) => Promise<Shard>,
): Promise<Match[]> {
  const query = typed.trim().replace(/\s+/g, ' ').normalize();
  if (query === '' || query.length > LONGEST_QUERY) return [];
  const candidates = readingsOf(query)
    .flatMap((reading) => {
      const name = reading.name.toLowerCase();
      return manifest.shards.flatMap(({ file, keys }) =>
        keys.flatMap((key, place) => {
          const score = nameScore(name, key);
          return score === Infinity ? [] : [{ reading, file, place, score }];
        }),
      );
    })
    .sort((a, b) => a.score - b.score);
  const files = new Set([...new Set(candidates.map(({ file }) => file))].slice(0, MOST_SHARDS));
  const lists = await Promise.all(
    candidates
      .filter(({ file }) => files.has(file))
      .map(async ({ reading, file, place, score }) =>
        ((await load(file))[place] ?? []).map((entry) => ({
          entry,
          score: score + entryScore(entry, reading),
        })),
      ),
  );
  const best = new Map<string, Match>();
  for (const match of lists
    .flat()
    .filter(({ score }) => score < Infinity)
    .sort((a, b) => a.score - b.score)) {
    const identity = `${match.entry.url} ${match.entry.name}`;
    if (!best.has(identity)) best.set(identity, match);
  }
  return [...best.values()];
}
