/** Writes expanded nodes as HTML. */
import { attribute, type Html, html, trustedHtml } from '../../model/html.ts';
import { fill } from '../../model/strings.ts';
import { symbolAnchor } from '../../model/symbol-link.ts';
import {
  BLOCK_ELEMENTS,
  isComponent,
  REPLACED_ELEMENTS,
  VOID_ELEMENTS,
} from '../tree/html-elements.ts';
import type { Element, HeadingNode, Node, Reference } from '../tree/nodes.ts';
import { htmlAttributes, htmlName, isSafeUrl } from './attributes.ts';
import type { RenderHooks } from './hooks.ts';
import { renderMath } from './math.ts';
import type { Writer } from './writer.ts';

/** What the serializer leaves to the document around the nodes. */
export interface Output {
  writer: Writer;
  hooks: Pick<RenderHooks, 'strings' | 'link' | 'image' | 'reference'>;
  trusted: boolean;
  /** The id of the heading last written. */
  section?: string;
  inLink?: boolean;
  inSvg?: boolean;
  /** The id to write for one of the document's, or undefined if it is written already. */
  claimId(id: string): string | undefined;
  /** The level and the id of a heading; undefined leaves it out. */
  heading(node: HeadingNode): { level: number; id: string } | undefined;
  leaf(node: Extract<Node, { type: 'block' | 'footnote' | 'expression' }>): void;
  /** The hole for an element that only the page's script can make. `known` are the attributes that need no script. */
  slot(node: Element, known?: Map<string, string | true>): number | undefined;
}

const LINK_ATTRIBUTES = new Set(['href', 'xlink:href', 'action', 'formaction', 'cite']);
const MEDIA_ATTRIBUTES = new Set(['src', 'poster', 'data']);
const THEME_FRAGMENT = /#(?:gh-)?(light|dark)(?:-mode-only)?$/;

export function write(out: Output, nodes: readonly Node[]): void {
  const { writer } = out;
  for (const node of nodes) {
    if (node.type === 'text') writeText(writer, node.value);
    else if (node.type === 'element') writeElement(out, node);
    else if (node.type === 'reference') writeReference(out, node);
    else if (node.type === 'heading') writeHeading(out, node);
    else if (node.type === 'math') writeMath(out, node);
    else out.leaf(node);
  }
}

function writeText(writer: Writer, value: string): void {
  writer.write(html`${value}`);
  addPlainText(writer, value);
}

function addPlainText(writer: Writer, value: string): void {
  writer.text += value.includes('\n') ? value.replaceAll('\n', ' ') : value;
}

/** The start tag of a box that scrolls sideways, by keyboard too. */
function scrollBox(className: string, label: string): Html {
  return html`<div class="${className}" tabindex="0" role="group" aria-label="${label}">`;
}

function writeMath(
  { writer, hooks }: Output,
  { tex, display }: Extract<Node, { type: 'math' }>,
): void {
  const math = renderMath(tex, display);
  if (display) writer.write(html`${scrollBox('math', hooks.strings.formulaLabel)}${math}</div>\n`);
  else writer.write(math);
}

function writeHeading(out: Output, node: HeadingNode): void {
  const { writer } = out;
  const placed = out.heading(node);
  if (!placed) return;
  const { id, level } = placed;
  const textBefore = writer.text;
  out.section = id;
  writer.write(html`<h${level} id="${id}">`);
  write(out, node.children);
  if (!out.inLink) {
    const label = fill(out.hooks.strings.headingLink, { title: node.text });
    writer.write(html`<a class="heading-anchor" href="#${id}" aria-label="${label}"></a>`);
  }
  writer.write(html`</h${level}>\n`);
  writer.text = `${textBefore}\n${node.text}\n`;
}

function writeReference(out: Output, { form, text, label, span, link: settled }: Reference): void {
  const { writer } = out;
  const link = out.inLink
    ? undefined
    : (settled ?? out.hooks.reference(form, text, span, out.section));
  if (!link && form === 'brackets') return writeText(writer, `[${text}]`);
  // In `[.Name]` the dots only say where to look, and what follows a space is the text to show.
  const [, name = text, words] =
    (form === 'brackets' ? /^\.*(\S+)(?:\s+(.+))?$/s.exec(text) : undefined) ?? [];
  const shown = words ?? label ?? name;
  const content = words ? html`${shown}` : html`<code>${shown}</code>`;
  addPlainText(writer, shown);
  if (link) writer.write(symbolAnchor(link, content));
  else if (form === 'explicit' && label === undefined) writer.write(html`[${content}]`);
  else writer.write(content);
}

function writeElement(out: Output, node: Element): void {
  const { writer } = out;
  if (isComponent(node.name)) {
    const slot = out.slot(node);
    return slot === undefined
      ? write(out, node.children)
      : writer.slot(slot, () => write(out, node.children));
  }
  const name = REPLACED_ELEMENTS.get(node.name) ?? node.name;
  const attributes =
    node.attributes.length > 0 || /^(?:center|img|pre)$/.test(node.name)
      ? finalAttributes(out, node)
      : undefined;
  const slot = node.attributes.some(({ value, code }) => code && value === undefined)
    ? out.slot(node, attributes)
    : undefined;
  if (slot === undefined && name === 'img' && !attributes?.has('src')) {
    return writeText(writer, String(attributes?.get('alt') ?? ''));
  }
  if (
    name === 'a' &&
    (out.inLink || (slot === undefined && !attributes?.has('href') && !attributes?.has('id')))
  ) {
    return write(out, node.children);
  }

  const { inLink, inSvg } = out;
  const isBlock = BLOCK_ELEMENTS.has(name);
  out.inLink ||= name === 'a';
  out.inSvg ||= name === 'svg';
  if (isBlock) writer.text += '\n';
  const scrolls = name === 'table' && slot === undefined;
  if (scrolls) writer.write(scrollBox('table-scroll', out.hooks.strings.tableLabel));
  if (slot !== undefined) writer.slot(slot, () => write(out, node.children));
  else {
    writer.write(startTag(name, attributes));
    if (name === 'script' || name === 'style') writer.write(rawText(node.children));
    else if (!VOID_ELEMENTS.has(name)) write(out, node.children);
    if (!VOID_ELEMENTS.has(name)) writer.write(html`</${name}>`);
  }
  if (scrolls) writer.write(html`</div>`);
  if (isBlock) writer.write(html`\n`);
  if (isBlock || name === 'br') writer.text += '\n';
  [out.inLink, out.inSvg] = [inLink, inSvg];
}

function startTag(name: string, attributes: Map<string, string | true> | undefined): Html {
  if (!attributes) return html`<${name}>`;
  return html`<${name}${Array.from(attributes, ([key, value]) => attribute(key, value))}>`;
}

/** The content of a `<script>` or `<style>`, which only a trusted document can have. */
function rawText(nodes: readonly Node[]): Html {
  const texts = nodes.map((node) => (node.type === 'text' ? node.value : ''));
  // Browsers decode no entity here, so it is enough that the text cannot close the element.
  return trustedHtml(texts.map((text) => text.replace(/<\/(?=script|style)/gi, '<\\/')).join(''));
}

/** Sends every URL through the hooks, and leaves out those that they refuse. */
function finalAttributes(out: Output, node: Element): Map<string, string | true> {
  const attributes = htmlAttributes(node, out.inSvg ?? false);
  const set = (name: string, value: string | undefined): unknown =>
    value === undefined ? attributes.delete(name) : attributes.set(name, value);
  const theme = node.name === 'img' ? THEME_FRAGMENT.exec(String(attributes.get('src'))) : null;
  if (theme) {
    set('src', theme.input.slice(0, theme.index));
    set('class', `${attributes.get('class') ?? ''} only-${theme[1]}`.trim());
  }
  for (const [name, value] of attributes) {
    const resolve = (url: string, hook: 'link' | 'image'): string | undefined => {
      const span =
        node.attributes.find((given) => htmlName(given.name) === name)?.span ?? node.span;
      return isSafeUrl(url, { trusted: out.trusted, media: hook === 'image' })
        ? out.hooks[hook](url, span)
        : undefined;
    };
    const url = value === true ? '' : value.trim();
    if (name === 'id') set(name, out.claimId(url));
    else if (LINK_ATTRIBUTES.has(name) || (name === 'src' && node.name === 'iframe')) {
      set(name, url === '' ? undefined : resolve(url, 'link'));
    } else if (MEDIA_ATTRIBUTES.has(name)) {
      set(name, url === '' ? undefined : resolve(url, 'image'));
    } else if (name === 'srcset' && !url.startsWith('data:')) {
      const candidates = url.split(/,\s+/).flatMap((candidate) => {
        const [source = '', ...size] = candidate.split(/\s+/);
        const resolved = resolve(source.replace(THEME_FRAGMENT, ''), 'image');
        return resolved === undefined ? [] : [[resolved, ...size].join(' ')];
      });
      set(name, candidates.join(', ') || undefined);
    }
  }
  const defaults =
    node.name === 'img'
      ? { alt: '', loading: 'lazy', decoding: 'async' }
      : node.name === 'pre'
        ? { tabindex: '0' }
        : {};
  for (const [name, value] of Object.entries(defaults)) {
    if (typeof attributes.get(name) !== 'string') attributes.set(name, value);
  }
  return attributes;
}
