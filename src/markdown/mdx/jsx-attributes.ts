import type { RootContent } from 'mdast';
import type { Span } from '../../model/source.ts';
import type { Masks } from '../dialects/masks.ts';
import type { Attribute } from '../tree/nodes.ts';
import { type Bindings, readExpression } from './bindings.ts';

export type Jsx = Extract<RootContent, { type: 'mdxJsxFlowElement' | 'mdxJsxTextElement' }>;

/** `whole` is the element's span. The parser gives attributes no position, so they are looked for in it. */
export function jsxAttributes(
  node: Jsx,
  whole: Span,
  { bindings, masks, source }: { bindings: Bindings; masks: Masks; source: string },
): Attribute[] {
  const head = source.slice(whole.start, Math.min(whole.end, whole.start + 4096));
  return node.attributes.map((given): Attribute => {
    if (given.type === 'mdxJsxExpressionAttribute') {
      return {
        name: '...',
        value: undefined,
        code: readExpression(bindings, masks.reveal(given.value).replace('...', ''))?.code,
      };
    }
    const { name, value } = given;
    if (typeof value === 'object' && value !== null) {
      return { name, value: undefined, ...readExpression(bindings, masks.reveal(value.value)) };
    }
    if (typeof value !== 'string') return { name, value: true };
    const at = head.indexOf(value, head.indexOf(`${name}=`) + name.length);
    return {
      name,
      value: masks.target(value),
      span: at < 0 ? undefined : { start: whole.start + at, end: whole.start + at + value.length },
    };
  });
}
