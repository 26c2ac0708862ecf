import { INDEX_FOLDER, type Manifest, type Shard } from '../../../src/search/entries.ts';
import { EXACT, findNames, GUESS, type Match } from '../../../src/search/ranking.ts';
import { loadJson } from '../platform/on-demand.ts';
import { findText } from './full-text.ts';
import { nameRow, textRow } from './results.ts';

/** A result whose details may have yet to be fetched. */
export type Row = () => HTMLLIElement | Promise<HTMLLIElement>;

export interface Answer {
  /** The names, which are known first. */
  names: Row[];
  /** The first name stays first, whatever the text holds. */
  decided: boolean;
  /** Names and text together. */
  withText(): Promise<Row[]>;
}

/** How many inexact names, and how many exact ones, come before the first match in the text. */
const LEADING = { inexact: 6, exact: 10 };
const TEXT_BEFORE_OTHER_NAMES = 5;

export async function answer(query: string, language: string, manifest: Manifest): Promise<Answer> {
  const found = await findNames(query, manifest, (file) =>
    loadJson<Shard>(`${INDEX_FOLDER}/${file}`),
  );
  const matches = found.filter(({ entry }) => !language || entry.language === language);
  const rows = (some: Match[]): Row[] =>
    some.map(
      ({ entry }) =>
        () =>
          nameRow(entry, manifest),
    );
  // One word that is a slip away from a name most likely means that name: Pagefind would match a mere part of it.
  const bar = /\s/.test(query) ? GUESS : GUESS + 5;
  const leading = matches.filter(
    ({ score }, place) => score < bar && place < (score < EXACT ? LEADING.exact : LEADING.inexact),
  );
  const exactPath = /^\S+\.\S+$/.test(query) && matches.some(({ score }) => score < EXACT);
  return {
    names: rows(matches),
    decided: leading.length > 0,
    async withText() {
      // Pagefind knows words, not signs, and an exact path needs no second opinion.
      if (exactPath || !/[\p{L}\p{N}]/u.test(query)) return rows(matches);
      const text = (await findText(query, language)).map(
        (load): Row =>
          async () =>
            textRow(await load()),
      );
      const others = rows(matches.slice(leading.length));
      return [
        ...rows(leading),
        ...text.slice(0, TEXT_BEFORE_OTHER_NAMES),
        ...others,
        ...text.slice(TEXT_BEFORE_OTHER_NAMES),
      ];
    },
  };
}
