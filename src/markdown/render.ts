import type { Heading } from '../model/document.ts';
import { attribute, html } from '../model/html.ts';
import { fill } from '../model/strings.ts';
import { expand, type ExpandContext } from './dialects/expand.ts';
import type { Document } from './document.ts';
import type { RenderedDocument, RenderHooks } from './html/hooks.ts';
import { intoRows } from './html/rows.ts';
import { type Output, write } from './html/serialize.ts';
import { Writer } from './html/writer.ts';
import { PageScript } from './mdx/page-script.ts';
import {
  attributeText,
  element,
  type HeadingNode,
  isElement,
  type Node,
  text,
  walk,
} from './tree/nodes.ts';

export interface RenderOptions {
  /** Starts every id, so that several documents can share a page. */
  idPrefix?: string;
  /** The level of the heading under which the document stands. Its own start one lower, and never above `h2`. */
  headingShift?: number;
  /** The index of the heading that became the page's title. Level 1 headings before it go with it. */
  omitHeading?: number;
  /** `split` groups the blocks into rows of prose and code. */
  layout?: 'split';
}

/** Footnotes in order of first use, each with its number and the count of its uses. */
type Notes = Map<string, { number: number; uses: number }>;

export function renderDocument(
  document: Document,
  hooks: RenderHooks,
  options: RenderOptions = {},
): RenderedDocument {
  const { idPrefix = '' } = options;
  const writer = new Writer();
  const script = new PageScript(document.bindings, hooks);
  const anchors = new Set<string>();
  const headings: Heading[] = [];
  const notes: Notes = new Map();
  const blockIndex = new Map(document.blocks.map((block, index) => [block, index]));
  const levels = headingLevels(document.headings, options);
  const titleId = document.headings[options.omitHeading ?? -1]?.id;
  let ownIds: Set<string> | undefined;
  const isOwnFragment = (target: string): boolean =>
    target.startsWith('#') && (ownIds ??= idsOf(document)).has(target.slice(1));

  const out: Output = {
    writer,
    trusted: document.trusted,
    hooks:
      idPrefix === ''
        ? hooks
        : {
            ...hooks,
            link: (target, span) =>
              isOwnFragment(target) ? `#${idPrefix}${target.slice(1)}` : hooks.link(target, span),
          },
    claimId(id) {
      const full = idPrefix + id.replace(/\s/g, '-');
      return id === '' || anchors.has(full) ? undefined : (anchors.add(full), full);
    },
    heading(node) {
      const [id, level] = [idPrefix + node.id, levels.get(node.id)];
      anchors.add(id);
      if (level === undefined && node.id !== titleId) {
        writer.write(html`<span id="${id}"></span>`);
      }
      if (level === undefined) return void writeAnchorsOf(out, node);
      headings.push({ depth: level, id, text: node.text });
      return { level, id };
    },
    leaf(node) {
      if (node.type === 'block') writer.write(hooks.code(blockIndex.get(node.block) ?? -1));
      else if (node.type === 'footnote') writeFootnoteMark(out, node.label, notes, idPrefix);
      else if (script.canRun(node.code, node.span, document.format === 'md')) {
        writer.slot(script.value(node.code), () => undefined);
      } else if (script.isUnbound(node.code) && !node.code.jsx) {
        write(out, [text(`{${node.code.source}}`)]);
      }
    },
    slot: (node, known) => script.element(node, known),
  };
  const context: ExpandContext = {
    strings: hooks.strings,
    component: (node) => script.component(node),
    childPages: () => hooks.childPages?.() ?? [],
    contents: () =>
      document.headings
        .filter(({ id }) => (levels.get(id) ?? 6) <= 3)
        .map(({ id, text: label }) => ({ label, url: `#${id}` })),
  };
  const nodes = expand(document.nodes, context);
  write(out, options.layout === 'split' ? intoRows(nodes) : nodes);
  if (notes.size > 0) {
    writeFootnotes(
      out,
      notes,
      (label) => expand(document.footnotes.get(label) ?? [], context),
      options,
    );
  }

  const plain = writer.text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '')
    .join('\n');
  return {
    content: writer.finish(),
    headings,
    anchors: [...anchors],
    text: plain,
    script: script.module(),
    problems: script.problems,
  };
}

/** The level of each heading that is shown, by id. No level is skipped, whatever the author's depths. */
function headingLevels(
  all: readonly HeadingNode[],
  { headingShift = 0, omitHeading = -1 }: RenderOptions,
): Map<string, number> {
  const shown = all.filter(
    ({ depth, children }, index) =>
      index !== omitHeading && (index > omitHeading || depth > 1) && children.length > 0,
  );
  // A lone `#` heading is a second title, not the parent of all the others.
  const lowest = shown.filter(({ depth }) => depth === 1).length === 1 ? 2 : 1;
  const open: number[] = [];
  return new Map(
    shown.map(({ id, depth }) => {
      while ((open.at(-1) ?? 0) >= Math.max(depth, lowest)) open.pop();
      return [id, Math.min(6, Math.max(1, headingShift) + open.push(Math.max(depth, lowest)))];
    }),
  );
}

/** Keeps the `<a name>` targets of a heading that is left out. */
function writeAnchorsOf(out: Output, heading: HeadingNode): void {
  walk(heading.children, (node) => {
    const id = node.type === 'element' ? attributeText(node, 'id', 'name') : undefined;
    if (id !== undefined) write(out, [element('span', { id })]);
  });
}

/** The ids that a link into a document may name. */
export function idsOf({ nodes, footnotes }: Document): Set<string> {
  const ids = new Set([...footnotes.keys()].map((label) => footnoteId(label)));
  walk(nodes, (node) => {
    const id =
      node.type === 'heading'
        ? node.id
        : node.type === 'element'
          ? attributeText(node, 'id', 'name')
          : undefined;
    if (id !== undefined) ids.add(id);
  });
  return ids;
}

/** As GitHub and Astro have them, since authors link to these. `use` gives the id of a mark, from 1. */
function footnoteId(label: string, use?: number): string {
  return `user-content-fn${use ? 'ref' : ''}-${label.replace(/\s/g, '-')}${use && use > 1 ? `-${use}` : ''}`;
}

function writeFootnoteMark(out: Output, label: string, notes: Notes, idPrefix: string): void {
  const note = notes.get(label) ?? { number: notes.size + 1, uses: 0 };
  notes.set(label, note);
  const id = out.claimId(footnoteId(label, ++note.uses));
  const mark = out.inLink
    ? note.number
    : html`<a href="#${idPrefix + footnoteId(label)}">${note.number}</a>`;
  out.writer.write(html`<sup class="footnote-ref"${attribute('id', id)}>${mark}</sup>`);
}

function writeFootnotes(
  out: Output,
  notes: Notes,
  bodyOf: (label: string) => Node[],
  { idPrefix = '', headingShift = 0 }: RenderOptions,
): void {
  const {
    writer,
    hooks: { strings },
  } = out;
  const level = Math.min(6, Math.max(1, headingShift) + 1);
  const title = html`<h${level} class="footnotes-title">${strings.footnotes}</h${level}>`;
  writer.write(html`<section class="footnotes">${title}<ol>`);
  // A footnote may use another, which then joins the end of the list.
  for (const [label, { number }] of notes) {
    const id = out.claimId(footnoteId(label));
    const body = bodyOf(label);
    const last = body.at(-1);
    writer.write(html`<li${attribute('id', id)}>`);
    write(out, isElement(last, 'p') ? body.slice(0, -1) : body);
    writer.write(html`<p>`);
    write(out, isElement(last, 'p') ? last.children : []);
    const name = fill(strings.footnoteBack, { number });
    const mark = idPrefix + footnoteId(label, 1);
    writer.write(html` <a class="footnote-back" href="#${mark}" aria-label="${name}">↩\uFE0E</a>`);
    writer.write(html`</p></li>`);
    writer.text += '\n';
  }
  writer.write(html`</ol></section>\n`);
}
