/** Runs a query against the index of names and the full-text index, and merges their results. */
import { INDEX_FOLDER, type Manifest, type Shard } from '../../../src/search/entries.ts';
import { EXACT, findNames, GUESS, type Match, WEAK_GUESS } from '../../../src/search/ranking.ts';
import { loadJson } from '../platform/on-demand.ts';
import { findText } from './full-text.ts';
import { nameRow, textRow } from './results.ts';

/** Renders one result, after fetching its details if need be. */
export type Row = () => HTMLLIElement | Promise<HTMLLIElement>;

export interface QueryResult {
  /** The matching names, which are known before the text is searched. */
  names: Row[];
  /** Whether the first name stays first, whatever the text holds. */
  isFirstFinal: boolean;
  /** Searches the text too, and returns both kinds of result in their final order. */
  withText(): Promise<Row[]>;
}

// The order is: the best names, the best matches in the text, the other names, the other text.
const MAX_LEADING_EXACT_NAMES = 10;
const MAX_LEADING_INEXACT_NAMES = 6;
const MAX_LEADING_TEXT_MATCHES = 5;

const DOTTED_PATH = /^\S+\.\S+$/;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** `language` is the id of a programming language, or `''` for all. */
export async function runQuery(
  query: string,
  language: string,
  manifest: Manifest,
): Promise<QueryResult> {
  const loadShard = (file: string): Promise<Shard> => loadJson(`${INDEX_FOLDER}/${file}`);
  const found = await findNames(query, manifest, loadShard);
  const matches = found.filter(({ entry }) => !language || entry.language === language);
  const names = matches.map(({ entry }): Row => {
    return () => nameRow(entry, manifest);
  });
  const leadingCount = countLeading(matches, query);

  async function withText(): Promise<Row[]> {
    // Pagefind knows only words, not signs, and cannot improve on an exact path.
    const isExactPath = DOTTED_PATH.test(query) && matches.some(({ score }) => score < EXACT);
    if (isExactPath || !LETTER_OR_DIGIT.test(query)) return names;

    const textMatches = await findText(query, language);
    const texts = textMatches.map((load): Row => {
      return () => load().then(textRow);
    });
    return [
      ...names.slice(0, leadingCount),
      ...texts.slice(0, MAX_LEADING_TEXT_MATCHES),
      ...names.slice(leadingCount),
      ...texts.slice(MAX_LEADING_TEXT_MATCHES),
    ];
  }

  return { names, isFirstFinal: leadingCount > 0, withText };
}

/** Counts the names, from the best, that come before any match in the text. */
function countLeading(matches: readonly Match[], query: string): number {
  // One word with one typo most likely means a name. Pagefind would match only the word's start.
  const scoreLimit = /\s/.test(query) ? GUESS : WEAK_GUESS;
  const leading = matches.filter(({ score }, index) => {
    const maxCount = score < EXACT ? MAX_LEADING_EXACT_NAMES : MAX_LEADING_INEXACT_NAMES;
    return score < scoreLimit && index < maxCount;
  });
  return leading.length;
}
