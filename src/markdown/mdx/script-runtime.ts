/**
 * The JSX runtime of a page's script. It runs when Astro renders the page, and only for a page that
 * computes JSX, as in `{items.map((item) => <Badge text={item} />)}`. The module that
 * script-module.ts writes imports `JSX_RUNTIME` and `withJsx` from here by name.
 *
 * It turns that JSX into our own tree, and sends it through the same components and serializer as
 * the rest of the page. So computed markup gives the same HTML as if the page had spelled it out:
 * built-in components work, links get the site's base, and `javascript:` URLs are dropped. Astro's
 * own JSX runtime would do none of these. What only Astro can render, such as an `.astro`
 * component, is handed back as a nested slot, which site/components/Content.astro fills.
 */
import type { Content, Slot, SlotValue } from '../../model/document.ts';
import { DEFAULT_STRINGS, type Strings } from '../../model/strings.ts';
import { withBase } from '../../model/url.ts';
import { BUILT_IN_COMPONENTS } from '../components/built-in.ts';
import { expand, type ExpandContext } from '../components/expand.ts';
import type { Output } from '../html/output.ts';
import { writeNodes } from '../html/serialize.ts';
import { Writer } from '../html/writer.ts';
import { attribute, type Element, element, type Node, text } from '../tree/nodes.ts';

type Props = Record<string, unknown>;
type FunctionComponent = (props: Props) => unknown;

/** The value of a JSX expression. */
class JsxElement {
  /** A tag's name, a built-in component as `.Name`, a function or an Astro component. */
  readonly type: unknown;
  readonly props: Props;

  constructor(type: unknown, props: Props) {
    this.type = type;
    this.props = props;
  }
}

/** The name of an element that is left to Astro. Its `slotValue` attribute says what to render. */
const NESTED_SLOT = 'NestedSlot';

function jsx(type: unknown, props: Props): JsxElement {
  return new JsxElement(type, props);
}

/** What compiled JSX calls, in the shape of React's automatic runtime. */
export const JSX_RUNTIME = { Fragment: '.Fragment', jsx, jsxs: jsx };

/** Wraps a page's slots, so that each gives finished HTML, with nested slots only for Astro. */
export function withJsx(
  slots: readonly Slot[],
  { base, words }: { base: string; words: Partial<Strings> },
): Slot[] {
  const strings = { ...DEFAULT_STRINGS, ...words };
  return slots.map((slot) => (children = [], pageSlots = []) => {
    const slotValue = slot();
    const isForAstro = 'component' in slotValue && isAstroComponent(slotValue.component);
    if (isForAstro || 'named' in slotValue) return slotValue;
    return renderNodes(nodesOf(asJsx(slotValue, children, pageSlots)), base, strings);
  });
}

/** `children` is the HTML that the page has between a component's tags, already rendered. */
function asJsx(slotValue: SlotValue, children: Content, pageSlots: readonly Slot[]): unknown {
  if (!('component' in slotValue)) return 'value' in slotValue ? slotValue.value : undefined;

  const rendered: SlotValue = { content: children, slots: pageSlots };
  const childrenProp = children.length > 0 ? jsx(NESTED_SLOT, { slotValue: rendered }) : undefined;
  return jsx(slotValue.component, { children: childrenProp, ...slotValue.props });
}

/** Turns any value that JSX allows as a child into nodes, and calls function components. */
function nodesOf(value: unknown): Node[] {
  if (value === null || value === undefined || typeof value === 'boolean') return [];
  if (typeof value === 'string' || typeof value === 'number') return [text(String(value))];
  if (Array.isArray(value)) return value.flatMap(nodesOf);
  if (typeof value === 'object' && '$$typeof' in value) throw new Error('it needs React');
  if (!(value instanceof JsxElement)) return [nestedSlot({ value })];

  const { type } = value;
  if (isFunctionComponent(type)) return nodesOf(type(value.props));

  const { children, ...props } = value.props;
  if (typeof type === 'string') return [element(type, props, nodesOf(children))];
  return [nestedSlot({ component: type, props }, nodesOf(children))];
}

function isAstroComponent(type: unknown): boolean {
  return typeof type === 'function' && 'isAstroComponentFactory' in type;
}

function isFunctionComponent(type: unknown): type is FunctionComponent {
  return typeof type === 'function' && !isAstroComponent(type);
}

/** Makes a node that becomes a slot, so that Astro renders it. */
export function nestedSlot(slotValue: SlotValue, children: Node[] = []): Element {
  return element(NESTED_SLOT, { slotValue }, children);
}

/** The site's pages and symbols are not known here, so a link only gets the base path. */
export function renderNodes(
  nodes: readonly Node[],
  base: string,
  strings: Strings,
): { content: Content; slots: Slot[] } {
  const context: ExpandContext = {
    strings,
    componentFor: ({ name }) =>
      name === NESTED_SLOT ? undefined : BUILT_IN_COMPONENTS.get(name.slice('.'.length)),
    contents: () => [],
    childPages: () => [],
  };

  const addBase = (url: string): string => (url.startsWith(base) ? url : withBase(base, url));
  const nestedSlots: Slot[] = [];
  const out: Output = {
    writer: new Writer(),
    trusted: true,
    hooks: { strings, link: addBase, image: addBase, reference: () => undefined },
    claimId: (id) => id,
    // JSX makes only elements and text, so these two are never called.
    placeHeading: () => undefined,
    writeLeaf: () => undefined,
    slotFor(node) {
      if (node.name !== NESTED_SLOT) return undefined;
      nestedSlots.push(() => attribute(node, 'slotValue')?.value as SlotValue);
      return nestedSlots.length - 1;
    },
  };

  writeNodes(out, expand(nodes, context));
  return { content: out.writer.finish(), slots: nestedSlots };
}
