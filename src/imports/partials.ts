/**
 * Puts the Markdown files that an MDX page imports in the place of their tags. The result is one
 * document, so a partial's headings and examples are the page's. Each partial is read as if its
 * text came after the page's, so a span tells which file it is in.
 */
import { type Document, excerpt, formatOf, readDocument } from '../markdown/document.ts';
import type { Bindings } from '../markdown/mdx/bindings.ts';
import { missingName } from '../markdown/mdx/missing-names.ts';
import type { Element, Node } from '../markdown/tree/nodes.ts';
import { type Diagnostic, locate, type Problem } from '../model/diagnostic.ts';
import type { ImportFailure } from '../model/import-failure.ts';
import { problemInOrigin } from '../model/mapped-problem.ts';
import type { SourceFile } from '../model/source.ts';
import * as failures from './failures.ts';
import { rewritePaths } from './file-paths.ts';
import { importFailure } from './follow.ts';
import { bindValues, isChildrenPlace, partialSpecifier, shareNames } from './partial-scope.ts';
import { resolveFile } from './resolve.ts';
import type { SourceTree } from './source-tree.ts';

/** A partial, whose spans start at `offset`. */
export interface PartialFile extends SourceFile {
  offset: number;
}

interface Assembly {
  tree: SourceTree;
  page: SourceFile;
  document: Document;
  partials: Map<string, PartialFile>;
  problems: Problem[];
  /** The number of characters that may still be parsed. */
  budget: number;
}

/** The file whose nodes are being looked at. `path` is the last of `ancestors`. */
interface Scope {
  path: string;
  ancestors: string[];
  bindings: Bindings;
}

const MAX_DEPTH = 8;
const PARSE_BUDGET = 32 * 1024 * 1024;
/** What parsing costs however short the text is, in characters. */
const PARSE_OVERHEAD = 16 * 1024;

function openPartial(
  { tree, page, partials }: Assembly,
  specifier: string,
  { path: from, ancestors }: Scope,
): PartialFile | ImportFailure {
  const path = resolveFile(tree, specifier, from);
  if (path === undefined || !tree.isPublishable(path)) {
    return importFailure(tree, `${specifier}?raw`, from) ?? failures.unreadableFile(specifier);
  }
  if (ancestors.includes(path)) return failures.PARTIAL_CYCLE;
  if (ancestors.length > MAX_DEPTH) return failures.TOO_MANY_PARTIALS;

  const last = [...partials.values()].at(-1) ?? { ...page, offset: 0 };
  const offset = last.offset + last.text.length + 1;
  const partial = partials.get(path) ?? { path, text: tree.text(path) ?? '', offset };
  partials.set(path, partial);
  return partial;
}

function readPartial({ document }: Assembly, partial: PartialFile, tag: Element): Document {
  const known = tag.attributes.filter(({ value }) => value !== undefined);
  return readDocument(`${' '.repeat(partial.offset - 1)}\n${partial.text}`, {
    format: formatOf(partial.path),
    trusted: true,
    generator: document.generator,
    props: Object.fromEntries(known.map(({ name, value }) => [name, value])),
  });
}

/** Returns the nodes of the partial that `tag` shows, or why it cannot be shown. */
function partialNodes(
  assembly: Assembly,
  tag: Element,
  specifier: string,
  outer: Scope,
): Node[] | ImportFailure {
  const partial = openPartial(assembly, specifier, outer);
  if ('reason' in partial) return partial;
  assembly.budget -= partial.offset + partial.text.length + PARSE_OVERHEAD;
  if (assembly.budget < 0) return failures.TOO_MANY_PARTIALS;

  const { tree, page, document } = assembly;
  const { path } = partial;
  const { nodes, footnotes, bindings, problems } = readPartial(assembly, partial, tag);
  const origin = { tree, file: path, page: page.path };
  for (const problem of problems) assembly.problems.push(problem);
  for (const each of [nodes, ...footnotes.values()]) {
    assembly.problems.push(...rewritePaths(origin, each, bindings));
  }
  const names = bindValues(nodes, bindings, tag);
  const clash = shareNames(origin, names, bindings, document.bindings);
  if (clash !== undefined) return failures.nameClash(clash);

  for (const [label, body] of footnotes) {
    if (!document.footnotes.has(label)) document.footnotes.set(label, body);
  }
  const scope = { path, ancestors: [...outer.ancestors, path], bindings };
  // The tag's children are shown where the partial first asks for them.
  return replaceTags(assembly, nodes, scope, [...tag.children]);
}

function replaceTags(assembly: Assembly, nodes: Node[], scope: Scope, children?: Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (children && isChildrenPlace(node)) return children.splice(0);
    if ('children' in node) node.children = replaceTags(assembly, node.children, scope, children);
    const specifier = partialSpecifier(node, scope.bindings);
    if (node.type !== 'element' || specifier === undefined) return [node];

    const shown = partialNodes(assembly, node, specifier, scope);
    if (Array.isArray(shown)) return shown;
    const effect = 'so only its children are shown';
    assembly.problems.push(missingName(node.name, shown, node.span, effect));
    return node.children;
  });
}

/**
 * Returns the page's document with its partials, and with the files that it names by an alias.
 * `document` was read from `page`, and must not be used afterwards.
 */
export function withPartials(
  tree: SourceTree,
  page: SourceFile,
  document: Document,
): { document: Document; partials: PartialFile[] } {
  const { path } = page;
  const { bindings } = document;
  const problems = rewritePaths({ tree, file: path, page: path }, document.nodes, bindings);
  if (bindings.imports.size === 0) return { document, partials: [] };

  const partials = new Map<string, PartialFile>();
  const assembly: Assembly = { tree, page, document, partials, problems, budget: PARSE_BUDGET };
  const nodes = replaceTags(assembly, document.nodes, { path, ancestors: [path], bindings });
  return {
    document: excerpt({ ...document, problems: [...document.problems, ...problems] }, nodes),
    partials: [...partials.values()],
  };
}

/** Returns a diagnostic for each problem, in order. `locateOwn` takes those of the page itself. */
export function locateWithPartials(
  partials: readonly PartialFile[],
  problems: readonly Problem[],
  locateOwn: (problems: readonly Problem[]) => Diagnostic[],
): Diagnostic[] {
  if (partials.length === 0) return locateOwn(problems);
  const partialOf = ({ span }: Problem): PartialFile | undefined =>
    partials.findLast(({ offset }) => offset <= span.start);

  const located = new Map<Problem, Diagnostic | undefined>();
  for (const [partial, group] of Map.groupBy(problems, partialOf)) {
    const diagnostics = partial ? locateInPartial(partial, group) : locateOwn(group);
    group.forEach((problem, index) => located.set(problem, diagnostics[index]));
  }
  return problems.flatMap((problem) => located.get(problem) ?? []);
}

function locateInPartial(partial: PartialFile, problems: readonly Problem[]): Diagnostic[] {
  const { text, offset } = partial;
  const mapping = { text, segments: [{ at: offset, from: 0, length: text.length }] };
  const moved = problems.map((problem) => problemInOrigin(mapping, problem));
  return locate(partial, moved);
}
