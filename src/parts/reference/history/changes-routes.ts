/** The routes of the API changes: a page for each two consecutive versions, and a list of those. */
import { changesSummary } from '../../../api/diff/remarks.ts';
import { diffAsMarkdown } from '../../../api/diff/reports.ts';
import { codeSpan } from '../../../api/symbols/markdown-text.ts';
import { html } from '../../../model/html.ts';
import type { IndexGroup, IndexRow } from '../../../model/reference-page.ts';
import type { NavNode } from '../../../model/site.ts';
import { fill } from '../../../model/strings.ts';
import type { CatalogLibrary } from '../../../model/symbol.ts';
import { withBase } from '../../../model/url.ts';
import { libraryAnchor, windowAround } from '../pages/navigation.ts';
import { collectRoutes, type PageOutput, type ReferenceRoutes } from '../pages/routes.ts';
import { type ChangesContext, changesPage, type Comparison } from './changes-page.ts';
import type { LibraryHistory } from './library-history.ts';

const MOST_IN_SIDEBAR = 30;

interface LibraryChanges {
  library: CatalogLibrary;
  /** Newest first. */
  comparisons: Comparison[];
}

/** Makes the list at `listUrl`, and the page of each comparison. */
export function changesRoutes(
  context: ChangesContext,
  histories: readonly LibraryHistory[],
  listUrl: string,
): ReferenceRoutes {
  const libraries = histories.map(libraryChanges);
  const pages = libraries.flatMap((changes) =>
    changes.comparisons.map((each) => comparisonOutput(context, changes, each, listUrl)),
  );
  return collectRoutes([listOutput(context, libraries, listUrl), ...pages]);
}

function libraryChanges(history: LibraryHistory): LibraryChanges {
  const comparisons = history.timeline.diffs.flatMap((diff, version) => {
    if (!diff) return [];
    const from = history.versionName(version - 1);
    const to = history.versionName(version);
    return [{ history, version, diff, from, to, url: history.changeUrl(version) }];
  });
  return { library: history.library, comparisons: comparisons.reverse() };
}

function labelOf({ from, to }: Comparison): string {
  return `${from} → ${to}`;
}

/** Lists a library's comparisons around the current one, or else its newest. */
function sidebarGroup({ library, comparisons }: LibraryChanges, current?: Comparison): NavNode {
  const position = current ? comparisons.indexOf(current) : 0;
  const children = windowAround(comparisons, position, MOST_IN_SIDEBAR).map((comparison) => {
    const node = { label: labelOf(comparison), url: comparison.url };
    return comparison === current ? { ...node, current: true } : node;
  });
  return { label: library.name, children };
}

function listOutput(
  context: ChangesContext,
  libraries: readonly LibraryChanges[],
  url: string,
): PageOutput {
  const { strings, section } = context;
  const title = strings.changesTitle;
  const referenceLink = { label: strings.reference, url: section };
  const sidebarGroups = libraries.slice(0, MOST_IN_SIDEBAR).map((each) => sidebarGroup(each));
  const groups = libraries.map(({ library, comparisons }) => ({
    id: libraryAnchor(library.key),
    title: library.name,
    rows: comparisons.map((comparison) => listRow(context, comparison)),
  }));

  return {
    route: {
      section,
      url,
      title,
      nav: [referenceLink, { label: title, url, current: true }, ...sidebarGroups],
      breadcrumbs: [referenceLink],
      toc: [],
      reference: { view: 'change-list', groups },
    },
    markdown: `# ${title}\n\n${groups.map(groupMarkdown).join('\n')}`,
  };
}

function listRow({ strings, base }: ChangesContext, comparison: Comparison): IndexRow {
  const summary = html`${changesSummary(comparison.diff.changes, strings)}`;
  const href = withBase(base, comparison.url);
  return { label: labelOf(comparison), href, summary: summary.toString() };
}

function groupMarkdown({ title, rows }: IndexGroup): string {
  const lines = rows.map(({ label, href }) => `- [${codeSpan(label)}](${href})\n`);
  return `## ${codeSpan(title)}\n\n${lines.join('')}`;
}

function comparisonOutput(
  context: ChangesContext,
  changes: LibraryChanges,
  comparison: Comparison,
  listUrl: string,
): PageOutput {
  const { strings, section } = context;
  const { from, to, url, diff } = comparison;
  const page = changesPage(context, comparison);
  const title = fill(strings.changesBetween, { library: changes.library.name, from, to });
  const breadcrumbs = [
    { label: strings.reference, url: section },
    { label: strings.changesTitle, url: listUrl },
  ];

  return {
    route: {
      section,
      url,
      title,
      description: page.summary,
      nav: [...breadcrumbs, sidebarGroup(changes, comparison)],
      breadcrumbs,
      toc: page.groups.map((group) => ({ depth: 2, id: group.id, text: group.title })),
      reference: page,
    },
    markdown: `# ${codeSpan(title)}\n\n## ${strings.changesTitle}\n\n${diffAsMarkdown(diff)}`,
  };
}
