import type { Problem } from '../model/diagnostic.ts';
import type { CodeBlock, Heading } from '../model/document.ts';
import { html } from '../model/html.ts';
import type { Link } from '../model/site.ts';
import type { Span } from '../model/source.ts';
import type { Document } from './document.ts';
import type { HtmlAttributes } from './html/attributes.ts';
import { Footnotes } from './html/footnotes.ts';
import { headingLevels, type HeadingOptions } from './html/heading-levels.ts';
import type { RenderHooks } from './html/hooks.ts';
import type { DocumentLeaf, Output, PlacedHeading } from './html/output.ts';
import { writeNodes } from './html/serialize.ts';
import { Writer } from './html/writer.ts';
import { PageScript } from './mdx/page-script.ts';
import {
  attributeText,
  type Code,
  type Element,
  element,
  type HeadingNode,
  walk,
} from './tree/nodes.ts';

export interface OutputOptions extends HeadingOptions {
  /** Starts every id, so that several documents can share a page. */
  idPrefix?: string;
}

const DEEPEST_LEVEL_IN_CONTENTS = 3;

/** The state of one rendering of a document: its ids, headings, footnotes and script. */
export class DocumentOutput implements Output {
  readonly writer = new Writer();
  readonly hooks: RenderHooks;
  readonly trusted: boolean;
  readonly script: PageScript;
  readonly footnotes: Footnotes;
  /** The headings and the ids that have been written so far. */
  readonly headings: Heading[] = [];
  readonly anchors = new Set<string>();
  readonly notes: Problem[] = [];

  readonly #document: Document;
  readonly #idPrefix: string;
  readonly #levelsById: Map<string, number>;
  readonly #titleId: string | undefined;
  readonly #blockIndexes: Map<CodeBlock, number>;

  constructor(document: Document, hooks: RenderHooks, options: OutputOptions) {
    const { idPrefix = '', omitHeading = -1 } = options;
    this.hooks = hooks;
    this.trusted = document.trusted;
    this.script = new PageScript(document.bindings, hooks);
    this.footnotes = new Footnotes(idPrefix);
    this.#document = document;
    this.#idPrefix = idPrefix;
    this.#levelsById = headingLevels(document.headings, options);
    this.#titleId = document.headings[omitHeading]?.id;
    this.#blockIndexes = new Map(document.blocks.map((block, index) => [block, index]));
  }

  /** Returns links to the main headings, for a table of contents inside the page. */
  contents(): Link[] {
    const listed = this.#document.headings.filter(({ id }) => {
      const level = this.#levelsById.get(id);
      return level !== undefined && level <= DEEPEST_LEVEL_IN_CONTENTS;
    });
    return listed.map(({ id, text }) => ({ label: text, url: `#${id}` }));
  }

  claimId(id: string): string | undefined {
    const fullId = this.#idPrefix + id.replace(/\s/g, '-');
    if (id === '' || this.anchors.has(fullId)) return undefined;
    this.anchors.add(fullId);
    return fullId;
  }

  placeHeading(node: HeadingNode): PlacedHeading | undefined {
    const id = this.#idPrefix + node.id;
    const level = this.#levelsById.get(node.id);
    this.anchors.add(id);
    if (level === undefined) {
      this.#keepLinkTargets(node, id);
      return undefined;
    }
    this.headings.push({ depth: level, id, text: node.text });
    return { level, id };
  }

  writeLeaf(node: DocumentLeaf): void {
    if (node.type === 'block') {
      const index = this.#blockIndexes.get(node.block) ?? -1;
      this.writer.write(this.hooks.code(index));
    } else if (node.type === 'footnote') {
      this.footnotes.writeMark(this, node.label);
    } else {
      this.#writeExpression(node.code, node.span);
    }
  }

  slotFor(node: Element, known?: HtmlAttributes): number | undefined {
    return known ? this.script.addElementSlot(node, known) : this.script.addComponentSlot(node);
  }

  /** Keeps the ids of a heading that is left out. The page's title already has its own. */
  #keepLinkTargets(heading: HeadingNode, fullId: string): void {
    if (heading.id !== this.#titleId) this.writer.write(html`<span id="${fullId}"></span>`);
    walk(heading.children, (node) => {
      const id = node.type === 'element' ? attributeText(node, 'id', 'name') : undefined;
      if (id !== undefined) writeNodes(this, [element('span', { id })]);
    });
  }

  /** An expression with a name that the page lacks, such as `{placeholder}`, is shown as text. */
  #writeExpression(code: Code, span: Span): void {
    const { script, writer } = this;
    const mayBeProse = this.#document.format === 'md';
    const canRun = script.checkRunnable(code, span, mayBeProse);
    if (canRun) {
      const slot = script.addValueSlot(code, span);
      writer.writeSlot(slot);
    } else if (script.usesUndefinedName(code) && !code.hasJsx) {
      writer.writeText(`{${code.source}}`);
    }
  }
}
