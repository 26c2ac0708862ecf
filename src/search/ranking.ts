/**
 * Finds and ranks the names that a query may mean. This runs in the browser. Every score is a
 * penalty: 0 is an exact name, lower is better, and `Infinity` is no match.
 */
import { editDistance } from '../model/suggestion.ts';
import type { Manifest, SearchEntry, Shard } from './entries.ts';

export interface Match {
  entry: SearchEntry;
  score: number;
}

/** A match that scores less is what the reader typed, apart from case. Completions start here. */
export const EXACT = 10;
/** A match that scores this or more is a guess, which a match in the text of a page beats. */
export const GUESS = 30;
/** A guess that scores less is one typo away from what the reader typed. */
export const WEAK_GUESS = GUESS + 5;

// Penalties for a misspelled name, beyond `GUESS`.
const SECOND_TYPO = 15;
const WRONG_FIRST_LETTER = 2;
const SHORTER_THAN_TYPED = 1;

// Penalties for the case of letters. A dropped capital turns most completions into guesses.
const SECOND_LETTER_DIFFERS = 0.25;
const CASE_DIFFERS = 0.5;
const DROPPED_CAPITAL = GUESS - EXACT - 3;

// Penalties for a scope that is not quite the one typed.
const INEXACT_QUALIFIER = 1;
const SKIPPED_SCOPE = 2;
const OTHER_SCOPE = GUESS + 10;

// Penalties that put pages and removed symbols after current symbols of the same name.
const IS_PAGE = 0.6;
const IS_REMOVED = 0.75;

/** Bounds what one query fetches. */
const MAX_SHARDS = 8;
const MAX_QUERY_LENGTH = 200;

/** Arguments after a name, as in `append()`, `scale(_:by:)`, `List[Int]` and `Array<T>`. */
const ARGUMENTS = /(?<=\w)(?:\([^()]*\)?|\[[^[\]]*\]|<[^<>]+>)/g;
/** White space, or `.`, `::` or `/` after a name. Elsewhere these signs are part of an operator. */
const PATH_SEPARATOR = /(?<=[\p{L}\p{N}_])(?:\.|::|\/(?=\w))|\s+/u;

/** One way to read a query: as a name, and the names of the scopes before it. */
interface ParsedQuery {
  name: string;
  qualifiers: string[];
  /** Whether a symbol outside those scopes is no match at all. */
  strict: boolean;
}

/** A key of the index that fits the query. Its entries are in a shard that is yet to be fetched. */
interface KeyMatch {
  query: ParsedQuery;
  file: string;
  /** The key's index in that shard. */
  index: number;
  score: number;
}

const byScore = (a: { score: number }, b: { score: number }): number => a.score - b.score;

/** Returns the entries that a query may mean, best first. */
export async function findNames(
  typed: string,
  manifest: Pick<Manifest, 'shards'>,
  load: (file: string) => Promise<Shard>,
): Promise<Match[]> {
  const text = typed.trim().replace(/\s+/g, ' ').normalize();
  if (text === '' || text.length > MAX_QUERY_LENGTH) return [];

  const keys = parseQuery(text).flatMap((query) => matchKeys(query, manifest.shards));
  keys.sort(byScore);
  const files = [...new Set(keys.map(({ file }) => file))].slice(0, MAX_SHARDS);

  async function loadMatches({ query, file, index, score }: KeyMatch): Promise<Match[]> {
    const shard = await load(file);
    const entries = shard[index] ?? [];
    return entries.map((entry) => ({ entry, score: score + entryScore(entry, query) }));
  }
  const lists = await Promise.all(keys.filter(({ file }) => files.includes(file)).map(loadMatches));
  const matches = lists.flat().filter(({ score }) => score < Infinity);
  return withoutRepeats(matches.sort(byScore));
}

/** A query is always tried whole, as an operator or a title, and then as a qualified name. */
function parseQuery(text: string): ParsedQuery[] {
  const whole: ParsedQuery = { name: text, qualifiers: [], strict: true };
  const path = text.replace(ARGUMENTS, '').replace(/^`|`$/g, '');
  const parts = path.split(PATH_SEPARATOR).filter(Boolean);
  const name = parts.at(-1)?.replace(/^\.(?=\w)/, '');
  if (!name || name === text) return [whole];

  // Words with spaces between them may be prose, so they match only if all of them fit.
  return [whole, { name, qualifiers: parts.slice(0, -1), strict: /\s/.test(path) }];
}

function matchKeys(query: ParsedQuery, shards: Manifest['shards']): KeyMatch[] {
  const name = query.name.toLowerCase();
  return shards.flatMap(({ file, keys }) =>
    keys.flatMap((key, index) => {
      const score = nameScore(name, key);
      return score === Infinity ? [] : [{ query, file, index, score }];
    }),
  );
}

/** Several keys can lead to one result. This keeps its first match. */
function withoutRepeats(matches: readonly Match[]): Match[] {
  const first = new Map<string, Match>();
  for (const match of matches) {
    const identity = `${match.entry.url} ${match.entry.name}`;
    if (!first.has(identity)) first.set(identity, match);
  }
  return [...first.values()];
}

/** Scores how far `key` is from `typed`. Both are in lower case. */
function nameScore(typed: string, key: string): number {
  if (key === typed) return 0;
  const extraLength = key.length - typed.length;
  const maxTypos = typosAllowed(typed);

  // A completion: the shorter the better, unless too little was typed for length to matter.
  if (key.startsWith(typed)) {
    if (extraLength === 1 || maxTypos === 0) return EXACT + 1;
    return EXACT + 4 + Math.min(extraLength, 20) / 2;
  }
  if (key === `__${typed}__`) return EXACT + 2;

  // A misspelling.
  const typos = Math.abs(extraLength) <= maxTypos ? editDistance(typed, key) : Infinity;
  if (typos <= maxTypos) {
    let score = GUESS;
    if (typos > 1) score += SECOND_TYPO;
    if (key[0] !== typed[0]) score += WRONG_FIRST_LETTER;
    if (extraLength < 0) score += SHORTER_THAN_TYPED;
    return score;
  }

  // A part of a longer name.
  if (maxTypos > 0 && key.includes(typed)) return WEAK_GUESS + Math.min(extraLength, 18) / 2;

  // The words of a name, as in `read bytes` for `read_bytes`.
  const hasSameWords =
    typed.includes(' ') && key.replace(/[_-]/g, '') === typed.replaceAll(' ', '');
  return hasSameWords ? EXACT : Infinity;
}

function typosAllowed({ length }: string): number {
  if (length < 3) return 0;
  return length < 9 ? 1 : 2;
}

/** Scores what a key does not show of an entry: its case, its kind and its scope. */
function entryScore(entry: SearchEntry, { name, qualifiers, strict }: ParsedQuery): number {
  let score = caseScore(name, entry.key ?? entry.name);
  if (entry.removed) score += IS_REMOVED;
  else if (entry.kind === 'page') score += IS_PAGE;
  if (qualifiers.length === 0) return score;

  const scopeScores = entry.scopes.map((scope) => scopeScore(qualifiers, scope));
  return score + Math.min(strict ? Infinity : OTHER_SCOPE, ...scopeScores);
}

function caseScore(typed: string, name: string): number {
  if (name.toLowerCase() === typed.toLowerCase()) return name === typed ? 0 : CASE_DIFFERS;
  if (name[0] === typed[0]) return name[1] === typed[1] ? 0 : SECOND_LETTER_DIFFERS;

  // A capital is typed on purpose: `Lst` is more likely to mean `List` than `lstat`.
  const dropsCapital =
    /^\p{Lu}/u.test(typed) && name.startsWith(typed.toLowerCase()) && !name.includes(' ');
  return dropsCapital ? DROPPED_CAPITAL : CASE_DIFFERS;
}

/** Scores how well qualifiers name a scope. They must occur in it in order, and should end it. */
function scopeScore(qualifiers: readonly string[], scope: readonly string[]): number {
  let total = 0;
  let end = scope.length;
  for (const qualifier of qualifiers.toReversed()) {
    const scores = scope
      .slice(0, end)
      .map(
        (part, index) => qualifierScore(qualifier, part) + (index === end - 1 ? 0 : SKIPPED_SCOPE),
      );
    const best = Math.min(...scores);
    if (best === Infinity) return Infinity;
    total += best;
    end = scores.lastIndexOf(best);
  }
  return total;
}

/** A mistake in a qualifier counts half as much as one in the name. */
function qualifierScore(qualifier: string, part: string): number {
  if (part === qualifier) return 0;
  return INEXACT_QUALIFIER + nameScore(qualifier.toLowerCase(), part.toLowerCase()) / 2;
}
