import { readDocument } from '../../src/markdown/document.ts';
import type { RenderHooks } from '../../src/markdown/html/hooks.ts';
import { renderDocument, type RenderOptions } from '../../src/markdown/render.ts';
import { locate } from '../../src/model/diagnostic.ts';
import type { Content } from '../../src/model/document.ts';
import type { Generator, GeneratorId } from '../../src/model/generator.ts';
import { html } from '../../src/model/html.ts';
import { DEFAULT_STRINGS } from '../../src/model/strings.ts';

interface Options extends RenderOptions {
  format?: 'md' | 'mdx';
  trusted?: boolean;
  generator?: Generator;
  hooks?: Partial<RenderHooks>;
}

/** Joins content into one string, with each slot as `«index:children»`. */
const flat = (content: Content): string =>
  content
    .map((part) => (typeof part === 'string' ? part : `«${part.slot}:${flat(part.children)}»`))
    .join('');

/**
 * Renders with hooks that change nothing. `whole` is the HTML as written, and `html` is that
 * without heading anchors or line breaks after tags. `reported` has each diagnostic as
 * `line:column code`.
 */
export function render(
  text: string,
  { format = 'md', trusted = true, generator, hooks, ...options }: Options = {},
) {
  const document = readDocument(text, { format, trusted, generator });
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
    reported: diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`),
  };
}

/** Renders a page that was written for a generator, with some of its extensions turned on. */
export const renderFor = (id: GeneratorId, text: string, ...extensions: string[]) =>
  render(text, { generator: { id, name: id, folder: '.', extensions } });

export const renderMdx = (text: string, options: Options = {}) =>
  render(text, { format: 'mdx', ...options });
