// What repeats thousands of times in a large reference is made with templates, at a fraction of
// the cost of an Astro component each.
import {
  asHtml,
  attribute,
  type Html,
  html,
  type HtmlValue,
  joinHtml,
  NO_HTML,
} from '../../src/model/html.ts';
import type {
  Bounded,
  DeclarationView,
  DocItemView,
  DocSectionView,
  EntryView,
  HistoryNote,
  IndexRow,
  NameLink,
  NameList,
} from '../../src/model/reference-page.ts';
import { fill, type Strings } from '../../src/model/strings.ts';

/** How many release notes an entry shows before the rest are folded away. */
const OPEN_NOTES = 3;
const LONGEST_UNBROKEN_NAME = 24;
const AFTER_SEPARATOR = /(?<=[^._][._])(?![._])/;

/** Lets a long name wrap after a dot or an underscore rather than anywhere. */
function code(name: string): Html {
  if (name.length <= LONGEST_UNBROKEN_NAME) return html`<code>${name}</code>`;
  const words = name.split(AFTER_SEPARATOR).map((word, index) => [index > 0 && html`<wbr>`, word]);
  return html`<code>${words}</code>`;
}

export function link({ label, href, card }: NameLink, content: HtmlValue = label): Html {
  if (href === undefined) return html`${content}`;
  return html`<a href="${href}"${attribute('data-card', card)}>${content}</a>`;
}

export function nameLink(name: NameLink): Html {
  return link(name, code(name.label));
}

export function linkList(links: readonly NameLink[], separator: string): Html {
  return joinHtml(
    links.map((each) => link(each)),
    separator,
  );
}

function aside(text: string | undefined): Html {
  return text === undefined ? NO_HTML : html` <span class="ref-aside">${text}</span>`;
}

function list<Item>(
  { items, more }: Bounded<Item>,
  show: (item: Item) => Html,
  strings: Strings,
  className = 'ref-names',
): Html {
  return html`
    <ul class="${className}">
      ${items.map((item) => html`<li>${show(item)}</li>`)}
      ${more > 0 && html`<li class="soft">${fill(strings.andMore, { count: more })}</li>`}
    </ul>`;
}

/** A term and its description, for a `<dl>`. */
export function fact(term: HtmlValue, description: HtmlValue): Html {
  return html`<div><dt>${term}</dt><dd>${description}</dd></div>`;
}

export function nameLists(lists: readonly NameList[], strings: Strings): Html {
  return html`${lists.map(({ title, names }) => fact(title, list(names, nameLink, strings)))}`;
}

/** The rows of a `<dl class="ref-index">`. A row shows the summary, so its link needs no card. */
export function indexRows(rows: readonly IndexRow[], strings: Strings): Html {
  const warning = html`<span class="badge warn">${strings.deprecatedLabel}</span> `;
  const items = rows.map((row) => {
    const name = nameLink({ label: row.label, href: row.href });
    return fact([name, aside(row.aside)], [row.deprecated && warning, asHtml(row.summary)]);
  });
  return joinHtml(items);
}

function historyNote({ event, label, href, compareHref }: HistoryNote, strings: Strings): Html {
  const compare = link({ label: strings.historyCompare, href: compareHref });
  return html`
    <span class="ref-event" data-event="${event}">
      ${link({ label, href })}${compareHref !== undefined && html` (${compare})`}
    </span>`;
}

function sourceLink(source: NameLink, strings: Strings): Html {
  if (source.href === undefined) return html`${source.label}`;
  return link(source, html`<span class="sr">${strings.sourceLink}: </span>${source.label}`);
}

/** The small print of a declaration: badges, history, and where its source is. */
export function smallPrint(
  { badges, extension, history, source }: DeclarationView,
  strings: Strings,
): Html {
  const parts = badges.map((text) => html`<span class="badge">${text}</span>`);
  if (extension !== undefined) parts.push(html`<code class="ref-extension">${extension}</code>`);
  parts.push(...history.map((note) => historyNote(note, strings)));
  if (source) parts.push(html`<span class="ref-source">${sourceLink(source, strings)}</span>`);
  return joinHtml(parts, ' ');
}

function docItem({ name, type, convention, body }: DocItemView): Html {
  const term = html`
    ${convention && html`<span class="ref-convention">${convention}</span> `}
    <code>${name}</code>
    ${type ? html` <code class="ref-type">${asHtml(type)}</code>` : NO_HTML}`;
  return fact(term, asHtml(body));
}

function docSection({ title, body, items }: DocSectionView): Html {
  const itemList = items.length > 0 && html`<dl class="ref-items">${items.map(docItem)}</dl>`;
  return fact(title, [asHtml(body), itemList]);
}

function signatureBlock({ signature, attributes }: DeclarationView): Html {
  if (signature === '') return NO_HTML;
  const decorators = html`<code class="ref-attributes">${linkList(attributes, ' ')}</code>`;
  return html`
    <div class="ref-signature">
      ${attributes.length > 0 && decorators}
      <code>${asHtml(signature)}</code>
    </div>`;
}

function deprecationNotice({ deprecated }: DeclarationView, strings: Strings): Html {
  if (deprecated === undefined) return NO_HTML;
  const label = html`<strong>${strings.deprecatedLabel}.</strong>`;
  return html`<p class="ref-deprecated">${label} ${asHtml(deprecated)}</p>`;
}

export function declaration(view: DeclarationView, strings: Strings, footer: Html): Html {
  const sections = view.sections.map(docSection);
  return html`
    <div class="ref-declaration">
      ${signatureBlock(view)}
      ${!footer.isEmpty && html`<p class="ref-small">${footer}</p>`}
      ${deprecationNotice(view, strings)}
      ${view.body !== '' && html`<div class="ref-doc">${asHtml(view.body)}</div>`}
      ${sections.length > 0 && html`<dl class="ref-facts ref-sections">${sections}</dl>`}
    </div>`;
}

export function importCode({ importLine }: EntryView): Html {
  return importLine ? html`<code class="ref-import">${asHtml(importLine)}</code>` : NO_HTML;
}

export function exportFact({ exportedAs }: EntryView, strings: Strings): Html {
  if (exportedAs.length === 0) return NO_HTML;
  return fact(strings.exportedAs, list({ items: exportedAs, more: 0 }, nameLink, strings));
}

function noteList(notes: EntryView['mentions'], strings: Strings): Html {
  return list(
    notes,
    (note) => html`${link(note)} <span>${note.excerpt}</span>`,
    strings,
    'ref-notes',
  );
}

/** The newest release notes, with the rest folded away. A single one is not worth folding. */
function mentionList({ items, more }: EntryView['mentions'], strings: Strings): Html {
  if (items.length <= OPEN_NOTES + 1) return noteList({ items, more: 0 }, strings);
  const older = items.slice(OPEN_NOTES);
  return html`
    ${noteList({ items: items.slice(0, OPEN_NOTES), more: 0 }, strings)}
    <details class="ref-rest">
      <summary>${fill(strings.earlierNotes, { count: older.length + more })}</summary>
      ${noteList({ items: older, more }, strings)}
    </details>`;
}

/** The lessons that use an entry, and the release notes that mention it. */
export function backlinkFacts({ usedIn, mentions }: EntryView, strings: Strings): Html {
  const lessons = usedIn && list(usedIn, (lesson) => link(lesson), strings, 'ref-lessons');
  return html`
    ${lessons && fact(strings.usedIn, lessons)}
    ${mentions.items.length > 0 && fact(strings.mentionedIn, mentionList(mentions, strings))}`;
}

export function member(entry: EntryView, strings: Strings): Html {
  const { id, name, operator, declarations } = entry;
  const count = declarations.length;
  const overloads = count > 1 ? fill(strings.overloadCount, { count }) : undefined;
  const facts = html`
    ${entry.importLine ? fact(strings.importLabel, importCode(entry)) : NO_HTML}
    ${exportFact(entry, strings)}
    ${backlinkFacts(entry, strings)}`;
  return html`
    <div class="ref-member" id="${id}">
      <h3>${nameLink({ label: name, href: `#${id}` })}${aside(operator)}${aside(overloads)}</h3>
      ${declarations.map((each) => declaration(each, strings, smallPrint(each, strings)))}
      ${!facts.isEmpty && html`<dl class="ref-facts ref-links">${facts}</dl>`}
    </div>`;
}
