/** The first page of the reference, which lists every library. */
import type { Entry } from '../../../api/symbols/outline.ts';
import { NO_HTML } from '../../../model/html.ts';
import type { IndexPage, LibraryView } from '../../../model/reference-page.ts';
import type { CatalogLibrary } from '../../../model/symbol.ts';
import type { ReferenceContext } from './context.ts';
import { groupEntries } from './groups.ts';
import { docLine } from './inline-markdown.ts';
import { libraryGraph } from './library-graph.ts';
import { entryLink } from './links.ts';
import { indexRow } from './member-index.ts';
import { libraryAnchor, rootsByLibrary } from './navigation.ts';

export function indexPage(context: ReferenceContext): IndexPage {
  const roots = rootsByLibrary(context.outline);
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

/** Lists a library's top-level modules. If it has only one, that module's members are listed. */
function libraryView(
  context: ReferenceContext,
  library: CatalogLibrary,
  roots: readonly Entry[],
): LibraryView {
  const { strings, languages } = context;
  const onlyRoot = roots.length === 1 ? roots[0] : undefined;
  const summary = onlyRoot ? docLine(context, onlyRoot.symbol) : NO_HTML;
  const groups = groupEntries(onlyRoot?.children ?? roots, strings, languages);
  // `indexRow` links a member by its anchor alone, which works only on the member's own page.
  const rows = groups
    .flatMap(({ entries }) => entries)
    .map((entry) => ({ ...indexRow(context, entry), href: entryLink(context, entry).href }));

  return {
    id: libraryAnchor(library.key),
    name: onlyRoot?.name ?? library.name,
    languageName: languages.named(library.language)?.name ?? library.language,
    summary: summary.toString(),
    href: onlyRoot && entryLink(context, onlyRoot).href,
    rows,
    graph: libraryGraph(context, library.name, roots),
    versions: context.versions?.picker(library),
  };
}
