import { type ApiDiff, type Change, CHANGE_KINDS } from '../../../api/diff/changes.ts';
import { differingSpans } from '../../../api/diff/marking.ts';
import {
  CHANGE_TITLES,
  changesSummary,
  remarksOn,
  showsBothSignatures,
} from '../../../api/diff/remarks.ts';
import { diffAsMarkdown } from '../../../api/diff/reports.ts';
import { codeSpan } from '../../../api/symbols/markdown-text.ts';
import { ancestorsOf, isModule, qualifiedName } from '../../../api/symbols/outline.ts';
import { markdownUrlOf } from '../../../hosting/page-markdown.ts';
import { html, type HtmlString, NO_HTML } from '../../../model/html.ts';
import type {
  ChangeRow,
  ChangesPage,
  IndexGroup,
  NameLink,
} from '../../../model/reference-page.ts';
import type { Asset, NavNode, ReferenceRoute } from '../../../model/site.ts';
import type { Span } from '../../../model/source.ts';
import { fill } from '../../../model/strings.ts';
import type { ApiEntry } from '../../../model/symbol.ts';
import { withBase } from '../../../model/url.ts';
import { findRelease } from '../../releases/changelog/find-release.ts';
import type { ReferenceContext } from '../pages/context.ts';
import { kindLabel } from '../pages/groups.ts';
import { inlineMarkdown } from '../pages/inline-markdown.ts';
import { libraryAnchor, windowAround } from '../pages/navigation.ts';
import type { ReferenceRoutes } from '../pages/routes.ts';
import type { LibraryHistory } from './library-history.ts';
import type { HistoryContext } from './version-facts.ts';

const MOST_IN_SIDEBAR = 30;

type Context = HistoryContext & Pick<ReferenceContext, 'highlight' | 'languages' | 'section'>;

/** One pair of neighbouring versions; `version` is the later one's position. */
interface Step {
  history: LibraryHistory;
  version: number;
  diff: ApiDiff;
  from: string;
  to: string;
  url: string;
}

function stepsOf(history: LibraryHistory): Step[] {
  return history.timeline.diffs
    .flatMap((diff, version) => {
      const [from = '', to = ''] = history.versions
        .slice(version - 1, version + 1)
        .map(({ name }) => name);
      return diff ? [{ history, version, diff, from, to, url: history.changeUrl(version) }] : [];
    })
    .reverse();
}

/** A page for each pair of neighbouring versions, and one at `listUrl` that lists them. */
export function changesRoutes(
  context: Context,
  histories: readonly LibraryHistory[],
  listUrl: string,
): ReferenceRoutes {
  const { strings, base, section } = context;
  const libraries = histories.map((history) => ({
    library: history.library,
    steps: stepsOf(history),
  }));
  const label = ({ from, to }: Step): string => `${from} → ${to}`;
  const nav = (current?: Step): NavNode[] => [
    { label: strings.reference, url: section },
    { label: strings.changesTitle, url: listUrl, ...(!current && { current: true }) },
    ...libraries
      .filter(({ steps }) => !current || steps.includes(current))
      .slice(0, MOST_IN_SIDEBAR)
      .map(({ library, steps }) => ({
        label: library.name,
        children: windowAround(steps, current ? steps.indexOf(current) : 0, MOST_IN_SIDEBAR).map(
          (step) => ({
            label: label(step),
            url: step.url,
            ...(step === current && { current: true }),
          }),
        ),
      })),
  ];
  const common = { kind: 'reference', section } as const;
  const crumbs = [
    { label: strings.reference, url: section },
    { label: strings.changesTitle, url: listUrl },
  ];

  const groups = libraries.map(({ library, steps }): IndexGroup => ({
    id: libraryAnchor(library.key),
    title: library.name,
    rows: steps.map((step) => ({
      label: label(step),
      href: withBase(base, step.url),
      summary: html`${changesSummary(step.diff.changes, strings)}`.toString(),
    })),
  }));
  const routes: ReferenceRoute[] = [
    {
      ...common,
      url: listUrl,
      title: strings.changesTitle,
      nav: nav(),
      breadcrumbs: crumbs.slice(0, 1),
      toc: [],
      markdownUrl: markdownUrlOf(listUrl),
      reference: { view: 'change-list', groups },
    },
  ];
  const listing = groups.map(
    ({ title, rows }) =>
      `## ${codeSpan(title)}\n\n${rows.map((row) => `- [${codeSpan(row.label)}](${row.href})\n`).join('')}`,
  );
  const assets: Asset[] = [
    {
      path: markdownUrlOf(listUrl).slice(1),
      text: `# ${strings.changesTitle}\n\n${listing.join('\n')}`,
    },
  ];
  for (const step of libraries.flatMap(({ steps }) => steps)) {
    const page = changesPage(context, step);
    const title = fill(strings.changesBetween, {
      library: step.history.library.name,
      from: step.from,
      to: step.to,
    });
    const toc = page.groups.map(({ id, title: text }) => ({ depth: 2, id, text }));
    const markdownUrl = markdownUrlOf(step.url);
    const placement = { nav: nav(step), breadcrumbs: crumbs };
    routes.push({
      ...common,
      ...placement,
      url: step.url,
      title,
      description: page.summary,
      toc,
      markdownUrl,
      reference: page,
    });
    assets.push({
      path: markdownUrl.slice(1),
      text: `# ${codeSpan(title)}\n\n## ${strings.changesTitle}\n\n${diffAsMarkdown(step.diff)}`,
    });
  }
  return { routes, assets, records: [] };
}

function changesPage(context: Context, step: Step): ChangesPage {
  const { strings, base } = context;
  const { history, version, diff } = step;
  const kinds = Map.groupBy(diff.changes, ({ change }) => change);
  const sections = [
    ...CHANGE_KINDS.map((kind) => ({
      kind,
      title: strings[CHANGE_TITLES[kind]],
      rows: (kinds.get(kind) ?? []).map((each) => changeRow(context, step, each)),
    })),
    {
      kind: 'deprecated',
      title: strings.changesDeprecated,
      rows: diff.deprecations.map((entry) => deprecationRow(context, step, entry)),
    },
  ];
  const release = findRelease(context.releases, step.to, history.library.key);
  const links: NameLink[] = [
    ...(release ? [{ label: strings.changesNotes, href: withBase(base, release.url) }] : []),
    ...history.versions.slice(version - 1, version + 1).flatMap(({ name, snapshot }) =>
      snapshot
        ? [
            {
              label: fill(strings.versionOfReference, { version: name }),
              href: withBase(base, snapshot.root),
            },
          ]
        : [],
    ),
  ];
  return {
    view: 'changes',
    summary: changesSummary(diff.changes, strings),
    links,
    groups: sections
      .filter(({ rows }) => rows.length > 0)
      .map(({ kind, title, rows }) => ({
        id: `lt-${kind}`,
        title: `${title} (${rows.length})`,
        modules: [...Map.groupBy(rows, ({ module }) => module)].map(([name, placed]) => ({
          name,
          rows: placed.map(({ row }) => row),
        })),
      })),
  };
}

interface PlacedRow {
  module: string;
  row: ChangeRow;
}

/** The start of a row: a name within its module, linked to its entry in the version that has it. */
function placedRow(
  context: Context,
  { history, version }: Step,
  subject: Change | ApiEntry,
  rest: Partial<ChangeRow>,
): PlacedRow {
  const entry = 'change' in subject ? (subject.after ?? subject.before) : subject;
  const side = 'change' in subject && !subject.after ? version - 1 : version;
  const place = entry && history.outline(side)?.entryOf(entry.id);
  const declared =
    place && entry.path === subject.path
      ? ancestorsOf(place).findLast(isModule)?.symbol.path.length
      : undefined;
  const cut = Math.max(1, Math.min(declared ?? Infinity, subject.path.length - 1));
  return {
    module: qualifiedName({ path: subject.path.slice(0, cut) }),
    row: {
      id: history.changeUrl(version, subject).split('#')[1] ?? '',
      label: qualifiedName({ path: subject.path.slice(Math.min(cut, subject.path.length - 1)) }),
      ...(entry && history.versions[side]?.snapshot?.urls.link([entry.id])),
      kindLabel: kindLabel(context.strings, subject.kind),
      breaking: false,
      remarks: [],
      summary: NO_HTML.toString(),
      ...rest,
    },
  };
}

function changeRow(context: Context, step: Step, change: Change): PlacedRow {
  const { before, after } = change;
  const { language } = step.history.library;
  const code = (
    entry: ApiEntry | undefined,
    spans: readonly Span[] = [],
    tag: 'ins' | 'del' = 'ins',
  ): HtmlString | undefined =>
    entry &&
    context
      .highlight(
        entry.signature,
        language,
        spans.map((span) => ({ span, tag })),
      )
      .toString();
  let signatures: Partial<ChangeRow> = {};
  if (before && after && showsBothSignatures(change)) {
    const [lost, gained] = differingSpans(
      before.signature,
      after.signature,
      context.languages.named(language)?.canonicalSignature,
    );
    signatures = { before: code(before, lost, 'del'), after: code(after, gained) };
  } else if (!isModule(change) && !change.reexport && !(before && after)) {
    signatures = { before: code(before), after: code(after) };
  }
  const note =
    change.change === 'added'
      ? after?.summary
      : change.change === 'removed'
        ? before?.deprecated
        : undefined;
  return placedRow(context, step, change, {
    ...signatures,
    breaking: change.breaking,
    remarks: remarksOn(change, context.strings, codeSpan).map((remark) =>
      inlineMarkdown(remark).html.toString(),
    ),
    summary: inlineMarkdown(note ?? '').html.toString(),
  });
}

function deprecationRow(context: Context, step: Step, entry: ApiEntry): PlacedRow {
  return placedRow(context, step, entry, {
    summary: inlineMarkdown(entry.deprecated ?? '').html.toString(),
  });
}
