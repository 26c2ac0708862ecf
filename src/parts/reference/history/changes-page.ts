/** The page that shows what one version changed in a library's API. */
import { type ApiDiff, type Change, CHANGE_KINDS } from '../../../api/diff/changes.ts';
import { differingSpans } from '../../../api/diff/marking.ts';
import {
  CHANGE_TITLES,
  changesSummary,
  remarksOn,
  showsBothSignatures,
} from '../../../api/diff/remarks.ts';
import { codeSpan } from '../../../api/symbols/markdown-text.ts';
import { ancestorsOf, isModule, qualifiedName } from '../../../api/symbols/outline.ts';
import type { Decoration } from '../../../highlight/decoration.ts';
import type { HtmlString } from '../../../model/html.ts';
import type { ChangeRow, ChangesPage, NameLink } from '../../../model/reference-page.ts';
import { fill } from '../../../model/strings.ts';
import type { ApiEntry } from '../../../model/symbol.ts';
import { withBase } from '../../../model/url.ts';
import { findRelease } from '../../releases/changelog/find-release.ts';
import type { ReferenceContext } from '../pages/context.ts';
import { kindLabel } from '../pages/groups.ts';
import { inlineMarkdown } from '../pages/inline-markdown.ts';
import { fragmentOf } from '../pages/links.ts';
import type { HistoryContext } from './context.ts';
import type { LibraryHistory } from './library-history.ts';

export type ChangesContext = HistoryContext &
  Pick<ReferenceContext, 'highlight' | 'languages' | 'section'>;

/** Two consecutive versions of a library. */
export interface Comparison {
  history: LibraryHistory;
  /** The later of the two. */
  version: number;
  diff: ApiDiff;
  /** The name of the earlier version. */
  from: string;
  /** The name of the later version. */
  to: string;
  url: string;
}

/** A row, and the module under whose heading it is listed. */
interface ModuleRow<Row = ChangeRow> {
  module: string;
  row: Row;
}

type RowHead = NameLink & Pick<ChangeRow, 'id' | 'kindLabel'>;

export function changesPage(context: ChangesContext, comparison: Comparison): ChangesPage {
  const { strings } = context;
  const { changes, deprecations } = comparison.diff;

  const byKind = Map.groupBy(changes, ({ change }) => change);
  const groups = CHANGE_KINDS.map((kind) => {
    const rows = (byKind.get(kind) ?? []).map((each) => changeRow(context, comparison, each));
    return rowGroup(kind, strings[CHANGE_TITLES[kind]], rows);
  });
  const deprecationRows = deprecations.map((each) => deprecationRow(context, comparison, each));
  groups.push(rowGroup('deprecated', strings.changesDeprecated, deprecationRows));

  return {
    view: 'changes',
    summary: changesSummary(changes, strings),
    links: relatedLinks(context, comparison),
    groups: groups.filter(({ modules }) => modules.length > 0),
  };
}

/** Links to the later version's release notes, and to the reference of both versions. */
function relatedLinks(
  { strings, base, releases }: ChangesContext,
  { history, version, to }: Comparison,
): NameLink[] {
  const links: NameLink[] = [];
  const release = findRelease(releases, to, history.library.key);
  if (release) links.push({ label: strings.changesNotes, href: withBase(base, release.url) });

  for (const { name, snapshot } of history.versions.slice(version - 1, version + 1)) {
    if (!snapshot) continue;
    const label = fill(strings.versionOfReference, { version: name });
    links.push({ label, href: withBase(base, snapshot.root) });
  }
  return links;
}

function rowGroup(
  kind: string,
  title: string,
  rows: readonly ModuleRow[],
): ChangesPage['groups'][number] {
  const byModule = Map.groupBy(rows, ({ module }) => module);
  const modules = Array.from(byModule, ([name, inModule]) => ({
    name,
    rows: inModule.map(({ row }) => row),
  }));
  return { id: `lt-${kind}`, title: `${title} (${rows.length})`, modules };
}

function lineHtml(markdown = ''): HtmlString {
  return inlineMarkdown(markdown).html.toString();
}

function changeRow(context: ChangesContext, comparison: Comparison, change: Change): ModuleRow {
  const { module, row } = rowHead(context, comparison, change);
  const details = {
    breaking: change.breaking,
    remarks: remarksOn(change, context.strings, codeSpan).map(lineHtml),
    summary: lineHtml(changeSummary(change)),
    ...signaturesOf(context, comparison.history.library.language, change),
  };
  return { module, row: { ...row, ...details } };
}

/** An added symbol shows its summary, and a removed one the advice of its deprecation. */
function changeSummary({ change, before, after }: Change): string | undefined {
  if (change === 'added') return after?.summary;
  if (change === 'removed') return before?.deprecated;
  return undefined;
}

function deprecationRow(
  context: ChangesContext,
  comparison: Comparison,
  entry: ApiEntry,
): ModuleRow {
  const { module, row } = rowHead(context, comparison, entry);
  const summary = lineHtml(entry.deprecated);
  return { module, row: { ...row, breaking: false, remarks: [], summary } };
}

/** Splits a path into a module and a name, and links the name to the version that has it. */
function rowHead(
  { strings }: ChangesContext,
  { history, version }: Comparison,
  subject: Change | ApiEntry,
): ModuleRow<RowHead> {
  const { path } = subject;
  const isChange = 'change' in subject;
  const entry = isChange ? (subject.after ?? subject.before) : subject;
  const entryVersion = isChange && !subject.after ? version - 1 : version;
  const link = entry && history.versions[entryVersion]?.snapshot?.urls.link([entry.id]);

  // A re-export's path is not its symbol's, so it is split before its last name.
  const declared =
    entry?.path === path ? history.outline(entryVersion)?.entryOf(entry.id) : undefined;
  const module = declared && ancestorsOf(declared).findLast(isModule);
  const nameStart = Math.min(module?.symbol.path.length ?? Infinity, path.length - 1);
  // A top-level module is listed under its own name.
  const moduleEnd = Math.max(1, nameStart);

  return {
    module: qualifiedName({ path: path.slice(0, moduleEnd) }),
    row: {
      id: fragmentOf(history.changeUrl(version, subject)) ?? '',
      label: qualifiedName({ path: path.slice(Math.min(moduleEnd, path.length - 1)) }),
      ...link,
      kindLabel: kindLabel(strings, subject.kind),
    },
  };
}

/** Shows both signatures with their differences marked, or the one that was added or removed. */
function signaturesOf(
  { highlight, languages }: ChangesContext,
  language: string,
  change: Change,
): Pick<ChangeRow, 'before' | 'after'> {
  const { before, after } = change;
  const code = ({ signature }: ApiEntry, marks: Decoration[] = []): HtmlString =>
    highlight(signature, language, marks).toString();

  if (before && after) {
    if (!showsBothSignatures(change)) return {};
    const canonical = languages.named(language)?.canonicalSignature;
    const [lost, gained] = differingSpans(before.signature, after.signature, canonical);
    const deletions = lost.map((span): Decoration => ({ span, tag: 'del' }));
    const insertions = gained.map((span): Decoration => ({ span, tag: 'ins' }));
    return { before: code(before, deletions), after: code(after, insertions) };
  }
  if (isModule(change) || change.reexport) return {};
  return { before: before && code(before), after: after && code(after) };
}
