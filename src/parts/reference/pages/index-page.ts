import type { Entry } from '../../../api/symbols/outline.ts';
import { NO_HTML } from '../../../model/html.ts';
import type { IndexPage, LibraryView } from '../../../model/reference-page.ts';
import type { CatalogLibrary } from '../../../model/symbol.ts';
import { entryLink, type ReferenceContext } from './context.ts';
import { groupEntries } from './groups.ts';
import { docLine } from './inline-markdown.ts';
import { indexRow } from './member-index.ts';
import { libraryGraph } from './module-graphs.ts';
import { libraryAnchor } from './navigation.ts';

/** The page from which every library is reached. */
export function indexPage(context: ReferenceContext): IndexPage {
  const roots = Map.groupBy(context.outline.roots, ({ symbol }) => symbol.library);
  const libraries = context.libraries.map((library) =>
    libraryView(context, library, roots.get(library.key) ?? []),
  );
  return {
    view: 'index',
    libraries,
    absences: context.versions?.absences(undefined) ?? [],
    notice: libraries[0]?.versions?.notice,
  };
}

/** A library that is one package or module is shown by what that holds. */
function libraryView(
  context: ReferenceContext,
  library: CatalogLibrary,
  roots: readonly Entry[],
): LibraryView {
  const { strings, languages } = context;
  const only = roots.length === 1 ? roots[0] : undefined;
  const listed = groupEntries(only?.children ?? roots, strings, languages).flatMap(
    ({ entries }) => entries,
  );
  return {
    id: libraryAnchor(library.key),
    name: only?.name ?? library.name,
    languageName: languages.named(library.language)?.name ?? library.language,
    summary: (only ? docLine(context, only.symbol) : NO_HTML).toString(),
    href: only && entryLink(context, only).href,
    rows: listed.map((entry) => ({
      ...indexRow(context, entry),
      href: entryLink(context, entry).href,
    })),
    graph: libraryGraph(context, library.name, roots),
    versions: context.versions?.picker(library),
  };
}
