/**
 * The shape of `tables/history.json`, which says in brief which releases have each standard name.
 *
 * A name is listed under each of its owners: the dotted path of a package, the bare name of a type
 * (types move between modules), `PRELUDE` and `ANY_MODULE`. Its value has one character for each of
 * `RELEASES`: `ABSENT`, or a letter. Releases with the same letter accept the same calls, and a
 * capital means that the name is deprecated.
 */
export type HistoryData = Record<string, Record<string, string>>;

export const ABSENT = '-';
/** The owner of the names that need no import. */
export const PRELUDE = '(prelude)';
/** The owner of every top-level name. */
export const ANY_MODULE = '(any)';
/** Not an owner: it maps `owner.name` to the new name that a deprecation gave it. */
export const RENAMED = '(renamed)';
