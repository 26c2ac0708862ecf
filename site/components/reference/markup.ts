// What repeats thousands of times in a large reference is built as strings, at a fraction of the cost of a component each.
import { escapeHtml } from '../../../src/model/html.ts';
import type {
  Bounded,
  DeclarationView,
  DocSectionView,
  EntryView,
  HistoryNote,
  IndexRow,
  NameLink,
  NameList,
} from '../../../src/model/reference-page.ts';
import { fill, type Strings } from '../../../src/model/strings.ts';

const OPEN_NOTES = 3;

/** Lets a long name wrap after a dot or an underscore rather than anywhere. */
function code(name: string): string {
  const text = escapeHtml(name);
  return `<code>${name.length > 24 ? text.replace(/(?<=[^._][._])(?![._])/g, '<wbr>') : text}</code>`;
}

export function link({ label, href, card }: NameLink, content: string = escapeHtml(label)): string {
  return href === undefined
    ? content
    : `<a href="${escapeHtml(href)}"${card ? ` data-card="${card}"` : ''}>${content}</a>`;
}

export function nameLink(name: NameLink): string {
  return link(name, code(name.label));
}

function badge(text: string, tone = ''): string {
  return `<span class="badge${tone && ` ${tone}`}">${escapeHtml(text)}</span>`;
}

function list<Item>(
  { items, more }: Bounded<Item>,
  show: (item: Item) => string,
  strings: Strings,
  name = 'ref-names',
): string {
  const rest =
    more > 0 ? `<li class="soft">${escapeHtml(fill(strings.andMore, { count: more }))}</li>` : '';
  return `<ul class="${name}">${items.map((item) => `<li>${show(item)}</li>`).join('')}${rest}</ul>`;
}

/** A term and its description, for a `<dl class="ref-facts">`. */
export function fact(term: string, html: string): string {
  return `<div><dt>${escapeHtml(term)}</dt><dd>${html}</dd></div>`;
}

export function nameLists(lists: readonly NameList[], strings: Strings): string {
  return lists.map(({ title, names }) => fact(title, list(names, nameLink, strings))).join('');
}

/** The rows of a `<dl class="ref-index">`. A row has the summary beside it, so its link needs no card. */
export function indexRows(rows: readonly IndexRow[], strings: Strings): string {
  return rows
    .map(({ label, href, aside, summary, deprecated }) => {
      const remark =
        aside === undefined ? '' : ` <span class="ref-aside">${escapeHtml(aside)}</span>`;
      const warning = deprecated ? `${badge(strings.deprecatedLabel, 'warn')} ` : '';
      return `<div><dt>${nameLink({ label, href })}${remark}</dt><dd>${warning}${summary}</dd></div>`;
    })
    .join('');
}

function historyNote({ event, label, href, compareHref }: HistoryNote, strings: Strings): string {
  const compare =
    compareHref === undefined
      ? ''
      : ` (${link({ label: strings.historyCompare, href: compareHref })})`;
  return `<span class="ref-event" data-event="${event}">${link({ label, href })}${compare}</span>`;
}

/** The small print of a declaration: badges, history, and where its source is. */
export function smallPrint(
  { badges, extension, history, source }: DeclarationView,
  strings: Strings,
): string {
  const origin =
    source?.href === undefined
      ? escapeHtml(source?.label ?? '')
      : link(
          source,
          `<span class="sr">${escapeHtml(strings.sourceLink)}: </span>${escapeHtml(source.label)}`,
        );
  return [
    ...badges.map((text) => badge(text)),
    ...(extension === undefined
      ? []
      : [`<code class="ref-extension">${escapeHtml(extension)}</code>`]),
    ...history.map((note) => historyNote(note, strings)),
    ...(origin ? [`<span class="ref-source">${origin}</span>`] : []),
  ].join(' ');
}

function section({ title, body, items }: DocSectionView): string {
  const rows = items.map(({ name, type, convention, body: text }) => {
    const passing = convention
      ? `<span class="ref-convention">${escapeHtml(convention)}</span> `
      : '';
    const typed = type ? ` <code class="ref-type">${type}</code>` : '';
    return `<div><dt>${passing}<code>${escapeHtml(name)}</code>${typed}</dt><dd>${text}</dd></div>`;
  });
  return fact(title, body + (rows.length > 0 ? `<dl class="ref-items">${rows.join('')}</dl>` : ''));
}

export function declaration(view: DeclarationView, strings: Strings, footer: string): string {
  const { signature, attributes, deprecated, body, sections } = view;
  const decorators =
    attributes.length > 0
      ? `<code class="ref-attributes">${attributes.map((each) => link(each)).join(' ')}</code>`
      : '';
  const warning = `<strong>${escapeHtml(strings.deprecatedLabel)}.</strong>`;
  return (
    '<div class="ref-declaration">' +
    (signature && `<div class="ref-signature">${decorators}<code>${signature}</code></div>`) +
    (footer && `<p class="ref-small">${footer}</p>`) +
    (deprecated === undefined ? '' : `<p class="ref-deprecated">${warning} ${deprecated}</p>`) +
    (body && `<div class="ref-doc">${body}</div>`) +
    (sections.length > 0
      ? `<dl class="ref-facts ref-sections">${sections.map(section).join('')}</dl>`
      : '') +
    '</div>'
  );
}

export function importCode({ importLine }: EntryView): string {
  return importLine ? `<code class="ref-import">${importLine}</code>` : '';
}

export function exportFact({ exportedAs }: EntryView, strings: Strings): string {
  return exportedAs.length > 0
    ? fact(strings.exportedAs, list({ items: exportedAs, more: 0 }, nameLink, strings))
    : '';
}

/** The newest few, and the rest on request. */
function notes({ items, more }: EntryView['mentions'], strings: Strings): string {
  const shown = items.length > OPEN_NOTES + 1 ? OPEN_NOTES : items.length;
  const part = (some: typeof items, hidden: number): string =>
    list(
      { items: some, more: hidden },
      (note) => `${link(note)} <span>${escapeHtml(note.excerpt)}</span>`,
      strings,
      'ref-notes',
    );
  const summary = escapeHtml(fill(strings.earlierNotes, { count: items.length - shown + more }));
  return (
    part(items.slice(0, shown), 0) +
    (shown < items.length
      ? `<details class="ref-rest"><summary>${summary}</summary>${part(items.slice(shown), more)}</details>`
      : '')
  );
}

export function backlinkFacts({ usedIn, mentions }: EntryView, strings: Strings): string {
  return (
    (usedIn
      ? fact(
          strings.usedIn,
          list(usedIn, (lesson) => link(lesson), strings, 'ref-lessons'),
        )
      : '') + (mentions.items.length > 0 ? fact(strings.mentionedIn, notes(mentions, strings)) : '')
  );
}

export function member(entry: EntryView, strings: Strings): string {
  const { id, name, operator, declarations } = entry;
  const facts =
    (entry.importLine ? fact(strings.importLabel, importCode(entry)) : '') +
    exportFact(entry, strings) +
    backlinkFacts(entry, strings);
  const remarks = [
    operator,
    declarations.length > 1
      ? fill(strings.overloadCount, { count: declarations.length })
      : undefined,
  ];
  return (
    `<div class="ref-member" id="${escapeHtml(id)}"><h3>${nameLink({ label: name, href: `#${id}` })}` +
    remarks
      .map((remark) =>
        remark === undefined ? '' : ` <span class="ref-aside">${escapeHtml(remark)}</span>`,
      )
      .join('') +
    `</h3>${declarations.map((each) => declaration(each, strings, smallPrint(each, strings))).join('')}` +
    `${facts && `<dl class="ref-facts ref-links">${facts}</dl>`}</div>`
  );
}
