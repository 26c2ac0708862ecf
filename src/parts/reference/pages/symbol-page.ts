import { type Entry, isModule } from '../../../api/symbols/outline.ts';
import type { Heading } from '../../../model/document.ts';
import {
  type EntryView,
  type GraphView,
  SECTION_IDS,
  type SymbolPage,
} from '../../../model/reference-page.ts';
import type { Strings } from '../../../model/strings.ts';
import type { Effect } from '../../../model/symbol.ts';
import type { ReferenceContext } from './context.ts';
import { entryView } from './entry-view.ts';
import { type Group, groupEntries, kindLabel } from './groups.ts';
import { inlineMarkdown } from './inline-markdown.ts';
import { memberIndex } from './member-index.ts';
import { libraryGraph, moduleGraph } from './module-graphs.ts';
import { inheritedMembers, relationsOf } from './relations.ts';
import { isMarked, shownParameters } from './signature.ts';

/** With more members than this, the table of contents lists only their groups. */
const MOST_IN_CONTENTS = 80;

export interface BuiltPage {
  page: SymbolPage;
  /** Its prose for search. Each member's name starts a line, and is among `headings`. */
  text: string;
  headings: Heading[];
}

export async function symbolPage(context: ReferenceContext, entry: Entry): Promise<BuiltPage> {
  const { strings, languages } = context;
  const { language, module } = entry.symbol;
  const groups = groupEntries(entry.children, strings, languages);
  const subject = await entryView(context, entry);
  const texts = [subject.text];
  const details: SymbolPage['details'] = [];
  for (const { key, title, entries } of groups) {
    const views: EntryView[] = [];
    for (const member of entries.filter(({ isPage }) => !isPage)) {
      const { view, text } = await entryView(context, member);
      views.push(view);
      texts.push(view.name, text);
    }
    if (views.length > 0) details.push({ id: `lt-${key}`, title, entries: views });
  }
  const page: SymbolPage = {
    view: 'symbol',
    kind: entry.kind,
    kindLabel: kindLabel(strings, entry.kind),
    languageName: languages.named(language)?.name ?? language,
    subject: subject.view,
    facts: (module?.facts ?? []).map(({ label, text }) => ({
      label,
      body: inlineMarkdown(text).html.toString(),
    })),
    relations: relationsOf(context, entry),
    index: memberIndex(context, entry, groups),
    details,
    inherited: inheritedMembers(context, entry),
    legend: legendOf(groups, strings),
    graph: graphOf(context, entry),
    absences: context.versions?.absences(entry) ?? [],
    versions: context.versions?.picker(entry),
  };
  const headings = details.flatMap(({ entries }) =>
    entries.map(({ id, name }) => ({ depth: 3, id, text: name })),
  );
  return { page, text: texts.filter(Boolean).join('\n'), headings };
}

/** The package that is a whole library shows the library's graph. */
function graphOf(context: ReferenceContext, entry: Entry): GraphView | undefined {
  if (!isModule(entry)) return undefined;
  const roots = context.libraries.find(({ key }) => key === entry.symbol.library)?.roots;
  const isLibrary = !entry.parent && roots?.length === 1 && entry.children.some(isModule);
  return isLibrary ? libraryGraph(context, entry.name, [entry]) : moduleGraph(context, entry);
}

function legendOf(groups: readonly Group[], strings: Strings): SymbolPage['legend'] {
  const effectsIn = ({ entries }: Group): Effect[] =>
    entries
      .filter(({ isPage }) => !isPage)
      .flatMap(({ symbols }) => symbols.flatMap(shownParameters))
      .map(({ effect }) => effect)
      .filter(isMarked);
  const first = groups.find((group) => effectsIn(group).length > 0);
  const marked = new Set(groups.flatMap(effectsIn));
  const effects = [
    { effect: 'mutate', label: strings.signatureMutates },
    { effect: 'consume', label: strings.signatureConsumes },
    { effect: 'initialize', label: strings.signatureInitializes },
  ] as const;
  return (
    first && {
      group: `lt-${first.key}`,
      effects: effects.filter(({ effect }) => marked.has(effect)),
    }
  );
}

export function contentsOf(
  { index, details, inherited, graph, absences }: SymbolPage,
  strings: Strings,
): Heading[] {
  const detailed = new Set(details.map(({ title }) => title));
  const listsMembers =
    details.reduce((count, { entries }) => count + entries.length, 0) <= MOST_IN_CONTENTS;
  const section = (present: unknown, id: string, text: string): Heading[] =>
    present ? [{ depth: 2, id, text }] : [];
  return [
    ...section(index.length, SECTION_IDS.index, strings.memberIndex),
    ...index
      .filter(({ title }) => !detailed.has(title))
      .map(({ id, title }) => ({ depth: 3, id, text: title })),
    ...details.flatMap(({ id, title, entries }) => [
      { depth: 2, id, text: title },
      ...(listsMembers
        ? entries.map((entry) => ({ depth: 3, id: entry.id, text: entry.name }))
        : []),
    ]),
    ...section(inherited.length, SECTION_IDS.inherited, strings.inheritedMembers),
    ...section(graph, SECTION_IDS.graph, strings.graphTitle),
    ...section(absences.length, SECTION_IDS.absences, strings.absentTitle),
  ];
}
