/** The tags of Jekyll and GitBook (`{% name %}`) and the shortcodes of Hugo (`{{< name >}}`), as components. */
import type { Span } from '../../model/source.ts';
import { type Attribute, element, text } from '../tree/nodes.ts';
import type { Meaning } from './masks.ts';

export interface TemplateTag {
  hugo: boolean;
  /** Without `end` or `/`. */
  name: string;
  closing: boolean;
  /** All that follows the name. */
  rest: string;
}

/** A tag's component, and the attribute that its first bare argument fills. */
const COMPONENTS = new Map<string, [component: string, first?: string]>([
  ['hint', ['.Aside', 'type']],
  ['callout', ['.Aside', 'type']],
  ['notice', ['.Aside', 'type']],
  ['alert', ['.Aside', 'type']],
  ['tabs', ['.Tabs']],
  ['tab', ['.TabItem', 'label']],
  ['details', ['.Details', 'summary']],
  ['expand', ['.Details', 'summary']],
  ['stepper', ['.Steps']],
  ['steps', ['.Steps']],
  ['step', ['li']],
  ['cards', ['.CardGrid']],
  ['card', ['.Card', 'title']],
  ['columns', ['.Fragment']],
  ['column', ['.Fragment']],
  ['content-ref', ['.Fragment']],
  ['code', ['.Fragment']],
  ['badge', ['.Badge', 'text']],
  ['embed', ['.Embed', 'url']],
  ['file', ['.Embed', 'url']],
  ['figure', ['.Figure', 'src']],
]);

/** Marks a tag that has no component here. No JSX name starts so. */
export const UNKNOWN_TAG = '%.';

export function readTemplateTag(written: string): TemplateTag | undefined {
  const hugo = written.startsWith('{{');
  const inside = hugo ? written.slice(3, -3) : written.slice(2, -2).replace(/^-|-$/g, '');
  const [, end, name, rest = ''] =
    (hugo ? /^(\/\s*)?([\w./-]+)(.*)$/s : /^(end)?([\w-]+)(.*)$/s).exec(inside.trim()) ?? [];
  return name === undefined
    ? undefined
    : { hugo, name, closing: end !== undefined, rest: rest.trim() };
}

export function readArguments(written: string): { named: Attribute[]; bare: string[] } {
  const named: Attribute[] = [];
  const bare: string[] = [];
  for (const [, name, double, single, word] of written.matchAll(
    /(?:([\w-]{1,40})=)?(?:"([^"]*)"|'([^']*)'|(\S+))/g,
  )) {
    const value = double ?? single ?? word ?? '';
    if (name === undefined) bare.push(value);
    else named.push({ name, value });
  }
  return { named, bare };
}

/** Undefined for a tag that stays as text. `paired`: the page closes tags of this name. */
export function meaningOfTag(
  { hugo, name, closing, rest }: TemplateTag,
  span: Span,
  paired: boolean,
): Meaning | undefined {
  if (!hugo && name === 'raw') return { kind: 'nodes', nodes: [] };
  const { named, bare } = readArguments(rest);
  const [first, ...others] = bare;
  if (first !== undefined && (hugo ? name === 'ref' || name === 'relref' : name === 'link')) {
    return { kind: 'nodes', nodes: [text(hugo ? first : `/${first.replace(/^\//, '')}`)] };
  }
  if (hugo && name === 'api' && first !== undefined) {
    return {
      kind: 'nodes',
      nodes: [
        {
          type: 'reference',
          form: 'explicit',
          text: first,
          label: others.join(' ') || first,
          span,
        },
      ],
    };
  }
  const known = COMPONENTS.get(name);
  if (!known && !hugo && name !== 'include') return undefined;
  const closer = `%${name}`;
  if (closing) return { kind: 'close', closer };
  const [component, firstName] = known ?? [UNKNOWN_TAG + name];
  const attributes =
    firstName !== undefined && first !== undefined
      ? [...named, { name: firstName, value: first }]
      : named;
  if (paired && !rest.endsWith('/')) return { kind: 'open', name: component, closer, attributes };
  return { kind: 'nodes', nodes: [{ ...element(component, {}, [], span), attributes }] };
}
