/** What the graph of a library and the graph of one module have in common. */
import type { GraphNode } from '../../../graphs/svg.ts';
import type { NameList } from '../../../model/reference-page.ts';
import { fill, type Strings } from '../../../model/strings.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import { compareText } from '../../../model/text-order.ts';
import type { ReferenceContext } from './context.ts';
import { moduleLink, nameList } from './links.ts';

const MOST_MODULES_IN_LIST = 100;

/** Returns the node of a module. If it represents several modules, it is drawn as a package. */
export function moduleNode(
  { urls, strings }: ReferenceContext,
  module: CatalogSymbol,
  label: string,
  moduleCount = 1,
): GraphNode {
  const node: GraphNode = { id: module.id, label, href: urls.link([module.id])?.href };
  if (moduleCount > 1) {
    node.role = 'package';
    node.description = fill(strings.graphModuleCount, { count: moduleCount });
  }
  return node;
}

/**
 * Whether the catalog lists any re-export of a module. Some languages let every module pass on its
 * imports, so an import is drawn as a re-export only if this holds too.
 */
export function hasReexports({ module }: CatalogSymbol): boolean {
  return (module?.reexports.length ?? 0) > 0;
}

/** Explains the arrows, and says if packages were folded or something was left out. */
export function graphCaption(
  strings: Strings,
  nodes: readonly GraphNode[],
  isReduced: boolean,
): string {
  const sentences = [strings.graphKey];
  if (nodes.some(({ role }) => role === 'package')) sentences.push(strings.graphFolded);
  if (isReduced) sentences.push(strings.graphReduced);
  return sentences.filter((sentence) => sentence !== '').join(' ');
}

/** Returns a list for the text form of a graph, or none if there are no modules. */
export function moduleList(
  context: ReferenceContext,
  title: string,
  modules: readonly CatalogSymbol[],
): NameList[] {
  const links = modules.map((module) => moduleLink(context, module));
  links.sort((a, b) => compareText(a.label, b.label));
  return nameList(title, links, MOST_MODULES_IN_LIST);
}
