/** Rewrites the paths in a document's tree, so that they lead from the page that shows it. */
import { posix } from 'node:path';
import type { Bindings } from '../markdown/mdx/bindings.ts';
import { missingName } from '../markdown/mdx/missing-names.ts';
import type { Element, Node } from '../markdown/tree/nodes.ts';
import type { Problem } from '../model/diagnostic.ts';
import type { CodeBlock } from '../model/document.ts';
import { unreadableFile } from './failures.ts';
import { importFailure } from './follow.ts';
import { resolveFile, splitQuery } from './resolve.ts';
import { relativeSpecifier, type SourceTree } from './source-tree.ts';

/** Where some Markdown is written, and where it is shown. Both are paths in the project. */
export interface Origin {
  tree: SourceTree;
  file: string;
  page: string;
}

const PATH_ATTRIBUTES = new Set(['src', 'href', 'img', 'poster', 'to', 'sources']);
const ALIAS = /^[~@$]/;
const NOT_RELATIVE = /^(?:[/#?]|[a-z][a-z\d+.-]*:|$)/i;
const INCLUDE_OPTION = /(?<=^|\s)include=(?:"([^"]+)"|(\S+))/;

/** Returns the path unchanged unless it leads to a file, by an alias or from a partial's folder. */
function pathFromPage({ tree, file, page }: Origin, written: string): string {
  const isAlias = ALIAS.test(written);
  if (!isAlias && (file === page || NOT_RELATIVE.test(written))) return written;

  const [name = ''] = written.split(/[?#]/, 1);
  const path = isAlias ? resolveFile(tree, name, file) : posix.join(posix.dirname(file), name);
  if (path === undefined || !tree.isFile(path)) return written;
  return relativeSpecifier(page, path) + written.slice(name.length);
}

/** Returns an import's specifier as the page would write it. */
export function specifierFromPage({ tree, file, page }: Origin, specifier: string): string {
  const { name, query } = splitQuery(specifier);
  const path = resolveFile(tree, name, file);
  return path === undefined ? specifier : relativeSpecifier(page, path) + query;
}

function rewriteAttributes(origin: Origin, { attributes }: Element): void {
  const rewrite = (value: unknown): unknown =>
    typeof value === 'string' ? pathFromPage(origin, value) : value;
  for (const attribute of attributes) {
    const { name, value } = attribute;
    if (!PATH_ATTRIBUTES.has(name)) continue;
    // `sources` has a path for each theme.
    const isTable = name === 'sources' && typeof value === 'object' && value !== null;
    attribute.value = isTable
      ? Object.fromEntries(Object.entries(value).map(([key, path]) => [key, rewrite(path)]))
      : rewrite(value);
  }
}

/** Returns a problem if the block shows an imported file that cannot be read. */
function rewriteInclude(origin: Origin, block: CodeBlock, bindings: Bindings): Problem | undefined {
  const [option, quoted, bare] = INCLUDE_OPTION.exec(block.meta) ?? [];
  const written = quoted ?? bare;
  if (option === undefined || written === undefined) return undefined;

  const { tree, file, page } = origin;
  const specifier = `${written}?raw`;
  const isImported =
    !block.fenced && bindings.imports.values().some((each) => each.specifier === specifier);
  let path = pathFromPage(origin, written);
  if (isImported) {
    const found = resolveFile(tree, written, file);
    if (found === undefined || !tree.isPublishable(found)) {
      const failure = importFailure(tree, specifier, file) ?? unreadableFile(written);
      return missingName(written, failure, block.span, 'so its code is not shown');
    }
    path = relativeSpecifier(page, found);
  }
  if (path !== written) block.meta = block.meta.replace(option, () => `include="${path}"`);
  return undefined;
}

/** Changes the nodes in place. A block whose imported file cannot be read is reported and removed. */
export function rewritePaths(origin: Origin, nodes: Node[], bindings: Bindings): Problem[] {
  const problems: Problem[] = [];
  nodes.forEach((node, index) => {
    if (node.type === 'element') rewriteAttributes(origin, node);
    if ('children' in node) problems.push(...rewritePaths(origin, node.children, bindings));
    const problem = node.type === 'block' && rewriteInclude(origin, node.block, bindings);
    if (!problem) return;
    problems.push(problem);
    nodes[index] = { type: 'text', value: '' };
  });
  return problems;
}
