import { type Html, html, trustedHtml } from '../../model/html.ts';
import { once } from '../../model/once.ts';
import { lazy } from '../../system/lazy-require.ts';
import { missingPrivateApi } from '../../system/private-api.ts';

/** The part of Temml's MathML tree that is used here. */
interface MathMlNode {
  attributes?: Record<string, unknown>;
  style?: Record<string, string>;
  children?: MathMlNode[];
  toMarkup(): string;
}

type RenderTree = (tex: string, options: object) => MathMlNode;

const temml = lazy<{ __renderToMathMLTree?: RenderTree }>('temml');

/** The tree is private to Temml, so its shape is checked before the first formula. */
const treeRenderer = once((): RenderTree => {
  const renderTree = temml().__renderToMathMLTree;
  const sample: Partial<MathMlNode> | undefined = renderTree?.('x', {});
  const hasKnownShape = sample?.toMarkup && sample.attributes && sample.style && sample.children;
  if (!renderTree || !hasKnownShape) throw missingPrivateApi('temml', '`__renderToMathMLTree`');
  return renderTree;
});

/** These limits keep one formula from stalling the build or covering the page. */
const MAX_TEX_LENGTH = 20_000;
const MAX_MACRO_EXPANSIONS = 500;
const MAX_SIZE = { em: 20, pt: 200 };
const TEXT_COMMAND = /\\text(?:rm|tt|bf|it|sf)?\{[^{}$]{1,500}\}/g;
const TEX_SPECIAL = /(?<!\\)[_#%&]/g;
/** What follows the reason in Temml's messages. */
const ERROR_POSITION = / at (?:position|end of input)|\n/;

/** Renders TeX as MathML. If it is invalid or too large, returns its source and the reason. */
export function renderMath(tex: string, display: boolean): { markup: Html; failure?: string } {
  const source = html`<code class="math-source">${tex}</code>`;
  if (tex.length > MAX_TEX_LENGTH) return { markup: source, failure: 'It is too long' };
  const renderTree = treeRenderer();
  try {
    return { markup: toMathMl(renderTree, tex, display) };
  } catch (error) {
    // The text is not valid TeX, or nests too deep.
    const [reason = ''] = (error as Error).message.split(ERROR_POSITION, 1);
    return { markup: source, failure: reason.trim() };
  }
}

function toMathMl(renderTree: RenderTree, tex: string, display: boolean): Html {
  const root = renderTree(withLiteralText(tex), {
    displayMode: display,
    throwOnError: true,
    maxExpand: MAX_MACRO_EXPANSIONS,
    maxSize: [MAX_SIZE.em, MAX_SIZE.pt],
  });
  dropStylesAndIds(root);
  // Temml escapes text, and allows no link or raw HTML unless its `trust` option is set.
  return trustedHtml(root.toMarkup());
}

/** MathJax takes what is in `\text{…}` literally, as in `\text{WARP_SIZE}`, and TeX does not. */
function withLiteralText(tex: string): string {
  return tex.replace(TEXT_COMMAND, (command) => command.replace(TEX_SPECIAL, '\\$&'));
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
