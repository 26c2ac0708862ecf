/**
 * Writes a tree, whose built-in components are already expanded, as HTML. The same pass resolves
 * links and references, collects the plain text for search, and leaves a slot wherever only the
 * page's script can give the HTML.
 */
import { notCarriedOver } from '../../model/diagnostic.ts';
import { attribute, type Html, html, trustedHtml } from '../../model/html.ts';
import { fill } from '../../model/strings.ts';
import { symbolAnchor, type SymbolLink } from '../../model/symbol-link.ts';
import {
  BLOCK_ELEMENTS,
  isComponent,
  REPLACED_ELEMENTS,
  VOID_ELEMENTS,
} from '../tree/html-elements.ts';
import {
  type Element,
  type HeadingNode,
  isComputed,
  type MathNode,
  type Node,
  type Reference,
} from '../tree/nodes.ts';
import type { HtmlAttributes } from './attributes.ts';
import { finalAttributes } from './final-attributes.ts';
import { renderMath } from './math.ts';
import type { Output } from './output.ts';

/** In `[..Name some words]`, the dots only say where to look, and the words are the link's text. */
const BRACKETED_NAME_AND_WORDS = /^\.*(\S+)(?:\s+(.+))?$/s;
const RAW_TEXT_END_TAG = /<\/(?=script|style)/gi;

export function writeNodes(out: Output, nodes: readonly Node[]): void {
  for (const node of nodes) {
    if (node.type === 'text') out.writer.writeText(node.value);
    else if (node.type === 'element') writeElement(out, node);
    else if (node.type === 'reference') writeReference(out, node);
    else if (node.type === 'heading') writeHeading(out, node);
    else if (node.type === 'math') writeMath(out, node);
    else out.writeLeaf(node);
  }
}

function writeMath({ writer, hooks, notes }: Output, { tex, display, span }: MathNode): void {
  const { markup: math, failure } = renderMath(tex, display);
  if (failure !== undefined && span) {
    const message = `This formula is shown as its TeX. ${failure}. Correct it, or write it as code.`;
    notes?.push(notCarriedOver(span, 'formula', message));
  }
  if (display) {
    writer.write(html`${scrollBoxStart('math', hooks.strings.formulaLabel)}${math}</div>\n`);
  } else {
    writer.write(math);
  }
}

/** Returns the start tag of a box that scrolls sideways, by keyboard too. */
function scrollBoxStart(className: string, label: string): Html {
  return html`<div class="${className}" tabindex="0" role="group" aria-label="${label}">`;
}

function writeHeading(out: Output, node: HeadingNode): void {
  const placed = out.placeHeading(node);
  if (!placed) return;

  const { writer } = out;
  const { id, level } = placed;
  const plainTextBefore = writer.plainText;
  out.section = id;

  writer.write(html`<h${level} id="${id}">`);
  writeNodes(out, node.children);
  if (!out.inLink) {
    const label = fill(out.hooks.strings.headingLink, { title: node.text });
    writer.write(html`<a class="heading-anchor" href="#${id}" aria-label="${label}"></a>`);
  }
  writer.write(html`</h${level}>\n`);

  // The plain text gets the heading as the outline has it, in place of what its children added.
  writer.plainText = `${plainTextBefore}\n${node.text}\n`;
}

/** A reference that does not resolve keeps its brackets. Inside a link, none is resolved. */
function writeReference(out: Output, reference: Reference): void {
  const { writer } = out;
  const { form, text, label, span } = reference;
  const link = out.inLink
    ? undefined
    : (reference.link ?? out.hooks.reference(form, text, span, out.section));
  if (!link && form === 'brackets') {
    writer.writeText(`[${text}]`);
    return;
  }

  if (reference.isProse) {
    writeLabelledReference(out, reference, link);
    return;
  }

  const match = form === 'brackets' ? BRACKETED_NAME_AND_WORDS.exec(text) : null;
  const name = match?.[1] ?? text;
  const words = match?.[2];
  const shown = words ?? label ?? name;
  const content = words ? html`${shown}` : html`<code>${shown}</code>`;

  writer.addPlainText(shown);
  if (link) writer.write(symbolAnchor(link, content));
  else if (form === 'explicit' && label === undefined) writer.write(html`[${content}]`);
  else writer.write(content);
}

/** Writes a reference whose label is words. With no link, the symbol's name follows them. */
function writeLabelledReference(
  { writer }: Output,
  { text, label = text }: Reference,
  link: SymbolLink | undefined,
): void {
  writer.addPlainText(label);
  if (link) writer.write(symbolAnchor(link, label));
  else if (text.includes('.')) writer.write(html`${label} (<code>${text}</code>)`);
  else writer.write(html`${label}`);
}

function writeElement(out: Output, node: Element): void {
  if (isComponent(node.name)) {
    writeComponent(out, node);
    return;
  }

  const attributes = finalAttributes(out, node);
  const slot = node.attributes.some(isComputed) ? out.slotFor(node, attributes) : undefined;
  const isStatic = slot === undefined;

  // An image or a link whose URL was refused leaves its text, and so does a link inside a link.
  if (node.name === 'img' && isStatic && !attributes?.has('src')) {
    out.writer.writeText(String(attributes?.get('alt') ?? ''));
  } else if (node.name === 'a' && (out.inLink || (isStatic && !isLinkOrTarget(attributes)))) {
    writeNodes(out, node.children);
  } else {
    writeHtmlElement(out, node, attributes, slot);
  }
}

function isLinkOrTarget(attributes: HtmlAttributes | undefined): boolean {
  return attributes !== undefined && (attributes.has('href') || attributes.has('id'));
}

function writeComponent(out: Output, node: Element): void {
  const slot = out.slotFor(node);
  if (slot === undefined) writeNodes(out, node.children);
  else out.writer.writeSlot(slot, () => writeNodes(out, node.children));
}

function writeHtmlElement(
  out: Output,
  node: Element,
  attributes: HtmlAttributes | undefined,
  slot: number | undefined,
): void {
  const { writer, inLink, inSvg } = out;
  const name = REPLACED_ELEMENTS.get(node.name) ?? node.name;
  const isBlock = BLOCK_ELEMENTS.has(name);
  out.inLink ||= name === 'a';
  out.inSvg ||= name === 'svg';
  if (isBlock) writer.endPlainTextLine();

  if (slot !== undefined) {
    writer.writeSlot(slot, () => writeNodes(out, node.children));
  } else if (name === 'table') {
    writer.write(scrollBoxStart('table-scroll', out.hooks.strings.tableLabel));
    writeTagsAround(out, name, attributes, node.children);
    writer.write(html`</div>`);
  } else {
    writeTagsAround(out, name, attributes, node.children);
  }

  if (isBlock) writer.write(html`\n`);
  if (isBlock || name === 'br') writer.endPlainTextLine();
  out.inLink = inLink;
  out.inSvg = inSvg;
}

function writeTagsAround(
  out: Output,
  name: string,
  attributes: HtmlAttributes | undefined,
  children: readonly Node[],
): void {
  const { writer } = out;
  writer.write(startTag(name, attributes));
  if (VOID_ELEMENTS.has(name)) return;

  if (name === 'script' || name === 'style') writer.write(rawText(children));
  else writeNodes(out, children);
  writer.write(html`</${name}>`);
}

function startTag(name: string, attributes: HtmlAttributes | undefined): Html {
  if (!attributes) return html`<${name}>`;
  return html`<${name}${Array.from(attributes, ([key, value]) => attribute(key, value))}>`;
}

/** Returns the content of a `<script>` or `<style>`, which only a trusted document can have. */
function rawText(nodes: readonly Node[]): Html {
  const texts = nodes.map((node) => (node.type === 'text' ? node.value : ''));
  // Browsers decode no entity here, so it is enough that the text cannot close the element.
  return trustedHtml(texts.map((text) => text.replace(RAW_TEXT_END_TAG, '<\\/')).join(''));
}
