import { type Html, html, trustedHtml } from '../../model/html.ts';
import { lazy } from '../../system/lazy-require.ts';

interface MathNode {
  type?: string;
  attributes?: Record<string, unknown>;
  classes?: string[];
  style?: Record<string, string>;
  children?: MathNode[];
  toMarkup(): string;
}

const temml = lazy<{ __renderToMathMLTree(tex: string, options: object): MathNode }>('temml');
const LONGEST = 20_000;

/** MathML with no style attributes or ids, or the source where it is not TeX. */
export function renderMath(tex: string, display: boolean): Html {
  if (tex.length <= LONGEST) {
    try {
      const root = temml().__renderToMathMLTree(tex, {
        displayMode: display,
        throwOnError: true,
        maxExpand: 500,
        maxSize: [20, 200],
      });
      dropStyles(root);
      // Temml escapes text, and allows no link or raw HTML unless it is told to trust the source.
      return trustedHtml(root.toMarkup());
    } catch {
      // Not TeX, or nested too deep.
    }
  }
  return html`<code class="math-source">${tex}</code>`;
}

function dropStyles(node: MathNode): void {
  if (node.attributes) {
    delete node.attributes.style;
    delete node.attributes.id;
    if (node.style?.color) node.attributes.mathcolor = node.style.color;
  }
  if (node.style) node.style = {};
  node.children?.forEach(dropStyles);
}
