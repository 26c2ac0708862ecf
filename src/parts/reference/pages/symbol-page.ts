/** The page of a package, a module, a namespace, a type or a trait. */
import { type Entry, isModule } from '../../../api/symbols/outline.ts';
import type { Heading } from '../../../model/document.ts';
import type { EntryView, GraphView, SymbolPage } from '../../../model/reference-page.ts';
import type { Strings } from '../../../model/strings.ts';
import type { Effect } from '../../../model/symbol.ts';
import type { ReferenceContext } from './context.ts';
import { entryView } from './entry-view.ts';
import { type Group, groupEntries, kindLabel } from './groups.ts';
import { inlineMarkdown } from './inline-markdown.ts';
import { libraryGraph } from './library-graph.ts';
import { memberIndex } from './member-index.ts';
import { moduleGraph } from './module-graph.ts';
import { inheritedMembers, relationsOf } from './relations.ts';
import { isMarked, shownParameters } from './signature.ts';
import { memberHeading } from './table-of-contents.ts';

interface BuiltPage {
  page: SymbolPage;
  /** The page's prose for search. Each member's name starts a line, and is among `headings`. */
  text: string;
  headings: Heading[];
}

export async function symbolPage(context: ReferenceContext, entry: Entry): Promise<BuiltPage> {
  const { strings, languages } = context;
  const { language, module } = entry.symbol;
  const groups = groupEntries(entry.children, strings, languages);
  const subject = await entryView(context, entry);
  const { details, texts } = await memberDetails(context, groups);
  const facts = (module?.facts ?? []).map(({ label, text }) => ({
    label,
    body: inlineMarkdown(text).html.toString(),
  }));

  const page: SymbolPage = {
    view: 'symbol',
    kind: entry.kind,
    kindLabel: kindLabel(strings, entry.kind),
    languageName: languages.named(language)?.name ?? language,
    subject: subject.view,
    facts,
    relations: relationsOf(context, entry),
    index: memberIndex(context, entry, groups),
    details,
    inherited: inheritedMembers(context, entry),
    legend: legendOf(groups, strings),
    graph: graphOf(context, entry),
    absences: context.versions?.absences(entry) ?? [],
    versions: context.versions?.picker(entry),
  };

  const text = [subject.text, ...texts].filter((line) => line !== '').join('\n');
  const headings = details.flatMap(({ entries }) => entries.map(memberHeading));
  return { page, text, headings };
}

function groupId({ key }: Group): string {
  return `lt-${key}`;
}

/** Returns the entries of a group that are shown in full, having no page of their own. */
function inlineMembers({ entries }: Group): Entry[] {
  return entries.filter(({ isPage }) => !isPage);
}

/** Returns the views of the members by group, and the name and text of each member for search. */
async function memberDetails(
  context: ReferenceContext,
  groups: readonly Group[],
): Promise<{ details: SymbolPage['details']; texts: string[] }> {
  const details: SymbolPage['details'] = [];
  const texts: string[] = [];
  for (const group of groups) {
    const entries: EntryView[] = [];
    for (const member of inlineMembers(group)) {
      const { view, text } = await entryView(context, member);
      entries.push(view);
      texts.push(view.name, text);
    }
    if (entries.length > 0) details.push({ id: groupId(group), title: group.title, entries });
  }
  return { details, texts };
}

/** A package that is a whole library shows the library's graph. Other modules show their own. */
function graphOf(context: ReferenceContext, entry: Entry): GraphView | undefined {
  if (!isModule(entry)) return undefined;
  const library = context.libraries.find(({ key }) => key === entry.symbol.library);
  const isOnlyRoot = !entry.parent && library?.roots.length === 1;
  const isLibrary = isOnlyRoot && entry.children.some(isModule);
  return isLibrary ? libraryGraph(context, entry.name, [entry]) : moduleGraph(context, entry);
}

function markedEffects(group: Group): Effect[] {
  return inlineMembers(group)
    .flatMap(({ symbols }) => symbols.flatMap(shownParameters))
    .map(({ effect }) => effect)
    .filter(isMarked);
}

/** The legend explains the marks that the page uses, above the first group that has any. */
function legendOf(groups: readonly Group[], strings: Strings): SymbolPage['legend'] {
  const firstMarked = groups.find((group) => markedEffects(group).length > 0);
  if (!firstMarked) return undefined;

  const used = new Set(groups.flatMap(markedEffects));
  const effects = [
    { effect: 'mutate', label: strings.signatureMutates },
    { effect: 'consume', label: strings.signatureConsumes },
    { effect: 'initialize', label: strings.signatureInitializes },
  ] as const;
  return { group: groupId(firstMarked), effects: effects.filter(({ effect }) => used.has(effect)) };
}
