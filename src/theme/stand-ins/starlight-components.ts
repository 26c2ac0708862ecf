/** Stands in for `@astrojs/starlight/components`: the built-in components, as Astro's. */
import {
  type AstroComponentFactory,
  createComponent,
  render,
  unescapeHTML,
} from 'astro/runtime/server/index.js';
import { parseDocument } from 'htmlparser2';
import { nestedSlot, renderNodes } from '../../markdown/mdx/script-runtime.ts';
import { element, type Node, text } from '../../markdown/tree/nodes.ts';
import type { SiteMeta } from '../../model/site.ts';

type HtmlNode = ReturnType<typeof parseDocument>['children'][number];

/** The components that change their children's markup. The others only put theirs around it. */
const READS_CHILDREN = new Set(['FileTree', 'Tabs', 'CardGrid']);
/** What those look into. Anything else is kept as it was rendered. */
const STRUCTURE = new Set(['ul', 'li', 'p']);
const OWN_BOX = /^(?:tab|card|card link-card)$/;
/** The components whose children may be blocks. */
const HAS_BODY = new Set(['Aside', 'Card', 'TabItem']);

function finishedHtml(markup: string): Node {
  return nestedSlot({ value: markup });
}

function nodesOf(source: string, nodes: readonly HtmlNode[]): Node[] {
  return nodes.map((node) => {
    if (node.type === 'text') return text(node.data);
    const isRead =
      'attribs' in node && (STRUCTURE.has(node.name) || OWN_BOX.test(node.attribs.class ?? ''));
    if (isRead) return element(node.name, node.attribs, nodesOf(source, node.children));
    return finishedHtml(source.slice(node.startIndex ?? 0, (node.endIndex ?? 0) + 1));
  });
}

function childNodes(name: string, markup: string): Node[] {
  if (markup.trim() === '') return [];
  if (READS_CHILDREN.has(name)) {
    const { children } = parseDocument(markup, { withStartIndices: true, withEndIndices: true });
    return nodesOf(markup, children);
  }
  // A `div` keeps the markup from being put in a paragraph.
  const finished = finishedHtml(markup);
  return [HAS_BODY.has(name) ? element('div', {}, [finished]) : finished];
}

function standIn(name: string): AstroComponentFactory {
  return createComponent(async (result, props, slots) => {
    const astro = result.createAstro(props, slots);
    const { base, strings } = (astro.locals as { langtour: SiteMeta }).langtour;
    const markup = String((await astro.slots.render('default')) ?? '');

    const node = element(`.${name}`, props, childNodes(name, markup));
    const { content, slots: finished } = renderNodes([node], base, strings);
    const pieces = content.map((part) => {
      if (typeof part === 'string') return part;
      const filled = finished[part.slot]?.();
      return filled && 'value' in filled ? String(filled.value) : '';
    });
    return render`${unescapeHTML(pieces.join(''))}`;
  });
}

export const Aside = standIn('Aside');
export const Badge = standIn('Badge');
export const Card = standIn('Card');
export const CardGrid = standIn('CardGrid');
export const Code = standIn('Code');
export const FileTree = standIn('FileTree');
export const Icon = standIn('Icon');
export const LinkButton = standIn('LinkButton');
export const LinkCard = standIn('LinkCard');
export const Steps = standIn('Steps');
export const TabItem = standIn('TabItem');
export const Tabs = standIn('Tabs');
