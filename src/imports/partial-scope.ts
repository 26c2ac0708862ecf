/** Moves the JavaScript of a partial into the scope of the page that shows it. */
import { type Bindings, isBound, withDependencies } from '../markdown/mdx/bindings.ts';
import { builtInComponent, builtInName } from '../markdown/mdx/component-names.ts';
import { parenthesize } from '../markdown/mdx/javascript.ts';
import { variableOf } from '../markdown/mdx/page-script.ts';
import { toSource } from '../markdown/mdx/script-module.ts';
import { isComponent } from '../markdown/tree/html-elements.ts';
import { type Code, type Element, isComputed, type Node, walk } from '../markdown/tree/nodes.ts';
import { type Origin, specifierFromPage } from './file-paths.ts';
import { MARKDOWN_FILE } from './resolve.ts';

const FRONT_MATTER_NAMES = ['frontmatter', 'frontMatter'];
const CHILDREN = 'props.children';

/** Returns the specifier of the Markdown file that an element shows, if it shows one. */
export function partialSpecifier(node: Node, { imports }: Bindings): string | undefined {
  const found = node.type === 'element' ? imports.get(node.name) : undefined;
  // Astro also exports a Markdown file's body as `Content`.
  const isBody = found?.imported === 'default' || found?.imported === 'Content';
  return isBody && MARKDOWN_FILE.test(found.specifier) ? found.specifier : undefined;
}

export function isChildrenPlace(node: Node): boolean {
  return node.type === 'expression' && node.code.source.trim() === CHILDREN;
}

function propsCode({ attributes }: Element): Code {
  const entries = attributes.map((attribute) => {
    const key = attribute.name === '...' ? '...' : `${JSON.stringify(attribute.name)}: `;
    const code = isComputed(attribute) ? attribute.code : undefined;
    return { code, source: key + (code ? parenthesize(code.source) : toSource(attribute.value)) };
  });
  return {
    source: `{ ${entries.map(({ source }) => source).join(', ')} }`,
    names: entries.flatMap(({ code }) => code?.names ?? []),
    hasJsx: entries.some(({ code }) => code?.hasJsx),
  };
}

/** Wraps code in a function call that gives it the values which differ from the page's. */
function withValues(code: Code, values: ReadonlyMap<string, Code>): Code {
  const used = [...values].filter(([name]) => code.names.includes(name));
  if (used.length === 0) return code;
  const parameters = used.map(([name]) => name).join(', ');
  const given = used.map(([, value]) => value);
  const call = given.map(({ source }) => source).join(', ');
  return {
    source: `((${parameters}) => ${parenthesize(code.source)})(${call})`,
    names: [
      ...code.names.filter((name) => !values.has(name)),
      ...given.flatMap(({ names }) => names),
    ],
    hasJsx: code.hasJsx || given.some(({ hasJsx }) => hasJsx),
  };
}

/**
 * Binds the partial's code to its own front matter and to the props of `tag`, in place. Returns the
 * other names that the code needs.
 */
export function bindValues(nodes: Node[], bindings: Bindings, tag: Element): Set<string> {
  const frontMatter = toSource(bindings.constants.get('frontMatter'));
  const values = new Map<string, Code>([['props', propsCode(tag)]]);
  for (const name of FRONT_MATTER_NAMES) {
    values.set(name, { source: frontMatter, names: [], hasJsx: false });
  }

  const needed = new Set<string>();
  const bind = (code: Code): Code => {
    for (const name of code.names) needed.add(name);
    return withValues(code, values);
  };
  walk(nodes, (node) => {
    if (node.type === 'expression' && !isChildrenPlace(node)) node.code = bind(node.code);
    if (node.type !== 'element') return;

    const isBuiltIn = builtInComponent(node.name, bindings) !== undefined;
    if (isBuiltIn) node.name = `.${builtInName(node.name, bindings)}`;
    const isOwn = !isBuiltIn && isComponent(node.name) && !partialSpecifier(node, bindings);
    if (isOwn) needed.add(variableOf(node));
    for (const attribute of node.attributes) {
      const code = isOwn || isComputed(attribute) ? attribute.code : undefined;
      attribute.code = code && bind(code);
    }
  });
  return withDependencies(bindings, needed);
}

/** Adds some of a partial's names to the page's. Returns the first that the page defines otherwise. */
export function shareNames(
  origin: Origin,
  names: ReadonlySet<string>,
  partial: Bindings,
  page: Bindings,
): string | undefined {
  for (const [name, { specifier: written, imported }] of partial.imports) {
    if (!names.has(name)) continue;
    const specifier = specifierFromPage(origin, written);
    const other = page.imports.get(name);
    const otherSpecifier =
      other && specifierFromPage({ ...origin, file: origin.page }, other.specifier);
    const isSame = otherSpecifier === specifier && other?.imported === imported;
    if (isBound(page, name) && !isSame) return name;
    page.imports.set(name, { specifier, imported });
  }
  for (const [name, code] of partial.declarations) {
    if (!names.has(name)) continue;
    if (!isBound(page, name)) page.declarations.set(name, code);
    else if (page.declarations.get(name)?.source !== code.source) return name;
  }
  return undefined;
}
