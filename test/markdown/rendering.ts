import { readDocument } from '../../src/markdown/document.ts';
import type { RenderHooks } from '../../src/markdown/html/hooks.ts';
import { renderDocument, type RenderOptions } from '../../src/markdown/render.ts';
import { locate } from '../../src/model/diagnostic.ts';
import type { Content } from '../../src/model/document.ts';
import { html } from '../../src/model/html.ts';
import { DEFAULT_STRINGS } from '../../src/model/strings.ts';

interface Options extends RenderOptions {
  format?: 'md' | 'mdx';
  trusted?: boolean;
  hooks?: Partial<RenderHooks>;
}

const flat = (content: Content): string =>
  content
    .map((part) => (typeof part === 'string' ? part : `«${part.slot}:${flat(part.children)}»`))
    .join('');

/** Renders with hooks that change nothing. `html` has no line breaks after tags and no heading anchors; `faults` are `line:column code`. */
export function render(
  text: string,
  { format = 'md', trusted = true, hooks, ...options }: Options = {},
) {
  const document = readDocument(text, { format, trusted });
  const rendered = renderDocument(
    document,
    {
      strings: DEFAULT_STRINGS,
      code: (index) => html`<pre>${document.blocks[index]!.code.text}</pre>`,
      link: (target) => target,
      image: (target) => target,
      reference: () => undefined,
      ...hooks,
    },
    options,
  );
  const diagnostics = locate({ path: 'page', text }, [...document.problems, ...rendered.problems]);
  const whole = flat(rendered.content);
  return {
    ...rendered,
    document,
    diagnostics,
    whole,
    html: whole.replace(/>\n+/g, '>').replace(/<a class="heading-anchor".*?<\/a>/g, ''),
    faults: diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`),
  };
}

export const renderMdx = (text: string, options: Options = {}) =>
  render(text, { format: 'mdx', ...options });
