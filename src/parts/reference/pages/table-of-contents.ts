import type { Heading } from '../../../model/document.ts';
import { type EntryView, SECTION_IDS, type SymbolPage } from '../../../model/reference-page.ts';
import type { Strings } from '../../../model/strings.ts';

/** With more members than this, the table of contents lists only their groups. */
const MOST_MEMBERS = 80;

export function memberHeading({ id, name }: EntryView): Heading {
  return { depth: 3, id, text: name };
}

function sectionHeading(id: string, text: string): Heading {
  return { depth: 2, id, text };
}

/** Lists the headings of a symbol's page, in the order in which SymbolPage.astro shows them. */
export function tableOfContents(page: SymbolPage, strings: Strings): Heading[] {
  const toc = [...indexHeadings(page, strings), ...detailHeadings(page)];
  if (page.inherited.length > 0) {
    toc.push(sectionHeading(SECTION_IDS.inherited, strings.inheritedMembers));
  }
  if (page.graph) toc.push(sectionHeading(SECTION_IDS.graph, strings.graphTitle));
  if (page.absences.length > 0) toc.push(sectionHeading(SECTION_IDS.absences, strings.absentTitle));
  return toc;
}

/** A group of the index is listed only if it has no section of its own further down. */
function indexHeadings({ index, details }: SymbolPage, strings: Strings): Heading[] {
  if (index.length === 0) return [];
  const titlesWithSection = new Set(details.map(({ title }) => title));
  const groups = index
    .filter(({ title }) => !titlesWithSection.has(title))
    .map(({ id, title }) => ({ depth: 3, id, text: title }));
  return [sectionHeading(SECTION_IDS.index, strings.memberIndex), ...groups];
}

function detailHeadings({ details }: SymbolPage): Heading[] {
  const memberCount = details.reduce((count, { entries }) => count + entries.length, 0);
  return details.flatMap(({ id, title, entries }) => {
    const members = memberCount <= MOST_MEMBERS ? entries.map(memberHeading) : [];
    return [sectionHeading(id, title), ...members];
  });
}
