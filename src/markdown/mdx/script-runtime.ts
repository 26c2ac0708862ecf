/** Runs beside a page's script, and turns the JSX that the script makes into HTML, as if the page had spelled it out. */
import type { Content, Slot, SlotValue } from '../../model/document.ts';
import { DEFAULT_STRINGS, type Strings } from '../../model/strings.ts';
import { withBase } from '../../model/url.ts';
import { COMPONENTS } from '../dialects/components.ts';
import { expand } from '../dialects/expand.ts';
import { write } from '../html/serialize.ts';
import { Writer } from '../html/writer.ts';
import { attribute, type Element, element, type Node, text } from '../tree/nodes.ts';

type Props = Record<string, unknown>;

/** What a JSX expression gives. A `type` of `.Name` is a built-in component. */
class Jsx {
  readonly type: unknown;
  readonly props: Props;

  constructor(type: unknown, props: Props) {
    this.type = type;
    this.props = props;
  }
}

/** Stands for something that only Astro can render. */
const HOLE = 'Hole';
const jsx = (type: unknown, props: Props): Jsx => new Jsx(type, props);

export const JSX_RUNTIME = { Fragment: '.Fragment', jsx, jsxs: jsx };

function nodesOf(value: unknown): Node[] {
  if (value === null || value === undefined || typeof value === 'boolean') return [];
  if (typeof value === 'string' || typeof value === 'number') return [text(String(value))];
  if (Array.isArray(value)) return value.flatMap(nodesOf);
  if (!(value instanceof Jsx)) return [element(HOLE, { filling: { value } })];
  const { type, props } = value;
  if (typeof type === 'function' && !('isAstroComponentFactory' in type)) {
    return nodesOf((type as (props: Props) => unknown)(props));
  }
  const { children, ...rest } = props;
  return [
    typeof type === 'string'
      ? element(type, rest, nodesOf(children))
      : element(HOLE, { filling: { component: type, props: rest } }, nodesOf(children)),
  ];
}

/** Wraps a page's slots, so that each gives finished HTML with holes for Astro's components only. */
export function withJsx(
  slots: readonly Slot[],
  { base, words }: { base: string; words: Partial<Strings> },
): Slot[] {
  const strings = { ...DEFAULT_STRINGS, ...words };
  const url = (target: string): string =>
    target.startsWith(base) ? target : withBase(base, target);
  const component = (node: Element): ReturnType<typeof COMPONENTS.get> =>
    COMPONENTS.get(node.name.slice(1));

  return slots.map((slot) => (content: Content = [], outer: readonly Slot[] = []): SlotValue => {
    const given = slot();
    const children =
      content.length > 0 ? jsx(HOLE, { filling: { content, slots: outer } }) : undefined;
    const value =
      'component' in given
        ? jsx(given.component, { children, ...given.props })
        : 'value' in given
          ? given.value
          : undefined;
    const writer = new Writer();
    const holes: Slot[] = [];
    write(
      {
        writer,
        trusted: true,
        hooks: { strings, link: url, image: url, reference: () => undefined },
        claimId: (id) => id,
        heading: () => undefined,
        leaf: () => undefined,
        slot: (node) =>
          node.name === HOLE
            ? holes.push(() => attribute(node, 'filling')?.value as SlotValue) - 1
            : undefined,
      },
      expand(nodesOf(value), {
        strings,
        component: (node) => (node.name === HOLE ? undefined : component(node)),
        contents: () => [],
        childPages: () => [],
      }),
    );
    return { content: writer.finish(), slots: holes };
  });
}
