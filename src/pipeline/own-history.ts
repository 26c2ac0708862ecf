/** Tells the checks what became of the names that only a library's earlier versions have. */
import { fateOf, type OwnFate } from '../api/diff/fates.ts';
import { compareVersions, type Step } from '../api/diff/trail.ts';
import { apiFile } from '../api/symbols/api-file.ts';
import type { Languages } from '../model/languages.ts';
import type { LibrarySource } from '../model/library.ts';
import { once } from '../model/once.ts';
import type { ApiEntry, Catalog } from '../model/symbol.ts';
import type { Project } from '../project/project.ts';
import type { ProjectLibrary } from '../project/project-libraries.ts';
import { createResolver } from '../resolve/create-resolver.ts';

export interface LibraryFate extends OwnFate {
  /** The key of the library that had the name. */
  library: string;
}

/** The arguments are the fields of a `MissingName`. */
export type OwnHistory = (
  language: string,
  owner: readonly string[],
  name: string,
) => LibraryFate | undefined;

function apiOf({ libraries, symbols }: Catalog, key: string, languages: Languages): ApiEntry[] {
  const own = symbols.filter(({ library }) => library === key);
  return apiFile({ libraries, symbols: own }, { url: () => '' }, languages).symbols;
}

function earlierApi(library: LibrarySource | undefined, languages: Languages): ApiEntry[] {
  if (!library) return [];
  const { catalog } = createResolver({ libraries: [library], inventories: [], languages });
  return apiOf(catalog, library.key, languages);
}

/** `steps` goes from the newest to the oldest, and parses a version only when it gets there. */
function versionsOf(library: ProjectLibrary, latest: () => Catalog, languages: Languages) {
  const { key, language, earlier, config } = library;
  const current = { name: config.version, api: once(() => apiOf(latest(), key, languages)) };
  const former = earlier.map((version) => ({
    name: version.name,
    api: once(() => earlierApi(version.library, languages)),
  }));
  const comparisons = former.map((older, index) => {
    const newer = former[index + 1] ?? current;
    return once(() => compareVersions(older.api(), newer.api(), newer.name, languages));
  });
  return {
    key,
    language,
    roots: once(() => new Set(current.api().map(({ path }) => path[0]))),
    *steps(): Generator<Step> {
      for (const compare of comparisons.toReversed()) yield compare();
    },
  };
}

/** Nothing is computed until a name is asked for. */
export function createOwnHistory(project: Project, latest: () => Catalog): OwnHistory {
  const libraries = project.libraries
    .filter(({ earlier }) => earlier.length > 0)
    .map((library) => versionsOf(library, latest, project.languages));
  const answers = new Map<string, LibraryFate | undefined>();

  const search: OwnHistory = (language, owner, name) => {
    for (const library of libraries) {
      if (library.language !== language) continue;
      if (owner.length > 0 && !library.roots().has(owner[0])) continue;
      const fate = fateOf({ owner, name }, library.steps());
      if (fate) return { ...fate, library: library.key };
    }
    return undefined;
  };
  return (language, owner, name) => {
    const key = [language, ...owner, name].join('\n');
    if (!answers.has(key)) answers.set(key, search(language, owner, name));
    return answers.get(key);
  };
}
