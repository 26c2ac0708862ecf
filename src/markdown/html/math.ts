import { type Html, html, trustedHtml } from '../../model/html.ts';
import { lazy } from '../../system/lazy-require.ts';

/** The part of Temml's MathML tree that is used here. */
interface MathMlNode {
  attributes?: Record<string, unknown>;
  style?: Record<string, string>;
  children?: MathMlNode[];
  toMarkup(): string;
}

const temml = lazy<{ __renderToMathMLTree(tex: string, options: object): MathMlNode }>('temml');

/** These limits keep one formula from stalling the build or covering the page. */
const MAX_TEX_LENGTH = 20_000;
const MAX_MACRO_EXPANSIONS = 500;
const MAX_SIZE = { em: 20, pt: 200 };

/** Renders TeX as MathML, or as its source if it is invalid or too large. */
export function renderMath(tex: string, display: boolean): Html {
  const mathMl = tex.length <= MAX_TEX_LENGTH ? toMathMl(tex, display) : undefined;
  return mathMl ?? html`<code class="math-source">${tex}</code>`;
}

function toMathMl(tex: string, display: boolean): Html | undefined {
  try {
    const root = temml().__renderToMathMLTree(tex, {
      displayMode: display,
      throwOnError: true,
      maxExpand: MAX_MACRO_EXPANSIONS,
      maxSize: [MAX_SIZE.em, MAX_SIZE.pt],
    });
    dropStylesAndIds(root);
    // Temml escapes text, and allows no link or raw HTML unless its `trust` option is set.
    return trustedHtml(root.toMarkup());
  } catch {
    // The text is not valid TeX, or nests too deep.
    return undefined;
  }
}

/** A strict CSP blocks style attributes, and an id could clash with one of the page's. */
function dropStylesAndIds(node: MathMlNode): void {
  if (node.attributes) {
    delete node.attributes.style;
    delete node.attributes.id;
    if (node.style?.color) node.attributes.mathcolor = node.style.color;
  }
  if (node.style) node.style = {};
  node.children?.forEach(dropStylesAndIds);
}
